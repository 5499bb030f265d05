"""From a request's address to the variant that it names, or to the reason why there is none."""

from datetime import datetime
from functools import wraps
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse, version_or_404
from exercises.practice.attempts import find_attempt
from exercises.practice.links import Problem, data_in
from exercises.practice.pauses import may_be_chosen, paused_until
from exercises.practice.views.numbers_form import render_form
from hydraulics_site.accounts.visitors import owner_of
from hydraulics_site.viewing import View


def with_version(view: View) -> View:
    """Call the view with a `Version` in place of the address's slug and digest."""

    @wraps(view)
    def opened(
        request: HttpRequest, slug: str, digest: str | None = None, **parts: Any
    ) -> HttpResponse:
        version = version_or_404(slug, digest)
        if not version.exercise.opens_to(request.user):
            raise Http404
        return _if_retired(request, version) or view(request, version, **parts)

    return opened


def with_problem(view: View) -> View:
    """Call the view with a `Problem`: that version, with the data in the address's query.

    Of an exercise that is closed to them, people still open the very variants that they began.
    """

    @wraps(view)
    def opened(
        request: HttpRequest, slug: str, digest: str | None = None, **parts: Any
    ) -> HttpResponse:
        version = version_or_404(slug, digest)
        is_open = version.exercise.opens_to(request.user)
        if not (is_open or version.attempt_set.filter(owner_of(request).rows).exists()):
            raise Http404
        if retired := _if_retired(request, version):
            return retired
        data = data_in(request.GET, version)
        until = paused_until(request, version.exercise) if data else None
        try:
            problem = Problem.with_data(version, data)
        except solver.ImpossibleData as refusal:
            if not is_open:
                raise Http404 from None
            if until:  # a refusal may quote computed values
                return render_paused(request, version, until)
            return render_form(request, Problem.with_data(version, {}), data, refusal.causes)
        if not (is_open or find_attempt(owner_of(request), problem)):
            raise Http404
        if until and may_be_chosen(request, problem):
            return render_paused(request, version, until)
        return view(request, problem, **parts)

    return opened


def render_paused(request: HttpRequest, version: Version, until: datetime) -> HttpResponse:
    context = {"exercise": version.exercise, "until": until}
    return render(request, "practice/paused.html", context, status=403)


def _if_retired(request: HttpRequest, version: Version) -> HttpResponse | None:
    try:
        parse(version.source)
    except solver.InvalidExercise:
        return render(request, "practice/retired.html", {"version": version}, status=410)
    return None
