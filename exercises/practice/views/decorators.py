"""View decorators that find the version or variant that a URL names, or say why there is none."""

from functools import wraps
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse

import solver
from exercises.catalog.versions import version_or_404
from exercises.practice.attempts import find_attempt
from exercises.practice.links import Problem, data_in
from exercises.practice.pauses import is_closed, pause_on, render_paused
from exercises.practice.reservations import if_reserved
from exercises.practice.retired import if_retired
from exercises.practice.views.numbers_form import render_form
from hydraulics_site.accounts.visitors import owner_of
from hydraulics_site.web.view_helpers import View


def with_version(view: View) -> View:
    """Call the view with a `Version` in place of the address's slug and digest."""

    @wraps(view)
    def opened(
        request: HttpRequest, slug: str, digest: str | None = None, **parts: Any
    ) -> HttpResponse:
        version = version_or_404(slug, digest)
        if not version.exercise.opens_to(request.user):
            raise Http404
        return if_retired(request, version) or view(request, version, **parts)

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
        if retired := if_retired(request, version):
            return retired
        data = data_in(request.GET, version)
        pause = pause_on(request, version.exercise)
        try:
            problem = Problem.with_data(version, data)
        except solver.ImpossibleData as refusal:
            if not is_open:
                raise Http404 from None
            if pause:  # a refusal may quote computed values
                return render_paused(request, version, pause)
            return render_form(request, Problem.with_data(version, {}), data, refusal.causes)
        if not (is_open or find_attempt(owner_of(request), problem)):
            raise Http404
        if pause and is_closed(request, problem, pause):
            return render_paused(request, version, pause)
        return if_reserved(request, problem) or view(request, problem, **parts)

    return opened
