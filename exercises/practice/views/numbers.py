"""Other data for the same exercise: drawn, or the student's own."""

import secrets

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse
from exercises.practice.links import Problem, data_in
from exercises.practice.pauses import note_draw, paused_until
from exercises.practice.views.numbers_form import render_form
from exercises.practice.views.opening import render_paused, with_problem, with_version
from hydraulics_site.language import page_language


@require_safe
@never_cache
@with_version
def new_numbers(request: HttpRequest, version: Version) -> HttpResponse:
    problem = Problem(version, parse(version.source).variant(seed=secrets.randbits(32)))
    if paused_until(request, version.exercise):
        note_draw(request, problem)
    return redirect(problem.url())


@require_safe
@never_cache
@with_problem
def own_numbers(request: HttpRequest, problem: Problem) -> HttpResponse:
    if not problem.version.exercise.opens_to(request.user):
        raise Http404
    if until := paused_until(request, problem.version.exercise):
        return render_paused(request, problem.version, until)
    return render_form(request, problem, typed={}, causes={})


@require_safe
@never_cache
@with_version
def use_numbers(request: HttpRequest, version: Version) -> HttpResponse:
    if until := paused_until(request, version.exercise):
        return render_paused(request, version, until)
    typed = data_in(request.GET, version)
    try:
        variant = parse(version.source).variant(given=typed, language=page_language())
    except solver.ImpossibleData as refusal:
        return render_form(request, Problem.with_data(version, {}), typed, refusal.causes)
    return redirect(Problem(version, variant).url())
