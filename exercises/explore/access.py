"""Decide who may use an exercise's sliders. They give answers, so are guarded like corrections."""

from collections.abc import Callable, Mapping
from functools import wraps

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect

import solver
from exercises.catalog.versions import version_or_404
from exercises.practice.attempts import find_attempt
from exercises.practice.links import Problem, data_in
from exercises.practice.models import Attempt
from exercises.practice.pauses import pause_on, render_paused
from exercises.practice.retired import render_retired
from hydraulics_site.accounts.visitors import Owner, owner_of
from solver.exercise.variant import as_text
from solver.text import Text

_UNDER_WAY = Text(
    "You have begun this exercise with these very numbers, so their answers stay hidden here. Move"
    " a slider, or open their own correction.",
    "Vous avez commencé cet exercice avec ces valeurs-là : leurs réponses restent donc masquées"
    " ici. Déplacez un curseur, ou ouvrez leur corrigé.",
)


def with_corrected_problem(
    view: Callable[[HttpRequest, Problem], HttpResponse],
) -> Callable[..., HttpResponse]:
    """Call the view with the address's `Problem`, once its correction has been opened.

    Moving a slider is choosing the data, so a pause closes even the nominal ones, and having begun
    an exercise that is now private gives no right to it.
    """

    @wraps(view)
    def opened(request: HttpRequest, slug: str, digest: str) -> HttpResponse:
        version = version_or_404(slug, digest)
        if not version.exercise.opens_to(request.user):
            raise Http404
        if pause := pause_on(request, version.exercise):
            return render_paused(request, version, pause)
        try:
            problem = Problem.with_data(version, data_in(request.GET, version))
        except solver.InvalidExercise:
            return render_retired(request, version)
        except solver.ImpossibleData:
            raise Http404 from None
        attempt = find_attempt(owner_of(request), problem)
        if attempt is None or attempt.correction_opened_at is None:
            return redirect(problem.url("correction"))
        return view(request, problem)

    return opened


def attempt_under_way(owner: Owner, start: Problem, numbers: Mapping[str, float]) -> Text | None:
    """Return a refusal if the sliders stand on the data of an attempt that still counts, or None.

    Conventions are not compared: most answers would not notice another density.
    """
    wanted = as_text(start.exercise, {**start.variant.numbers, **numbers})
    names = start.variant.given
    mine = Attempt.objects.filter(owner.rows, version__exercise=start.version.exercise_id)
    openings = [
        opened_at
        for data, opened_at in mine.values_list("data", "correction_opened_at")
        if all(data.get(name) == wanted[name] for name in names)
    ]
    return _UNDER_WAY if openings and not any(openings) else None
