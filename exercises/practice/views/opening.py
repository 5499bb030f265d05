"""From a request's address to the variant that it names, or to the reason why there is none."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse, version_or_404
from exercises.practice.links import Problem, data_in
from exercises.practice.views.numbers_form import render_form

View = Callable[..., HttpResponse]


def with_version(view: View) -> View:
    """Call the view with a `Version` in place of the address's slug and digest."""

    @wraps(view)
    def opened(
        request: HttpRequest, slug: str, digest: str | None = None, **parts: Any
    ) -> HttpResponse:
        version = version_or_404(slug, digest)
        try:
            parse(version.source)
        except solver.InvalidExercise:
            return render(request, "practice/retired.html", {"version": version}, status=410)
        return view(request, version, **parts)

    return opened


def with_problem(view: View) -> View:
    """Call the view with a `Problem`: that version, with the data in the address's query."""

    @with_version
    @wraps(view)
    def opened(request: HttpRequest, version: Version, **parts: Any) -> HttpResponse:
        data = data_in(request.GET, version)
        try:
            problem = Problem.with_data(version, data)
        except solver.ImpossibleData as refusal:
            return render_form(request, Problem.with_data(version, {}), data, refusal.causes)
        return view(request, problem, **parts)

    return opened
