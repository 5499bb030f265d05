"""Views that give an exercise other data: drawn, or the student's own."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

import solver
from exercises.catalog.models import Version
from exercises.practice.links import Problem, data_in, variant_with
from exercises.practice.pauses import draw, pause_on, render_paused
from exercises.practice.views.decorators import with_problem, with_version
from exercises.practice.views.numbers_form import render_form
from hydraulics_site.ratelimits.rates import NUMBERS, limited
from hydraulics_site.web.language import page_language


@limited(NUMBERS)
@require_safe
@never_cache
@with_version
def new_numbers(request: HttpRequest, version: Version) -> HttpResponse:
    if problem := draw(request, version):
        return redirect(problem.url())
    return render_paused(request, version, pause_on(request, version.exercise), may_draw=False)


@limited(NUMBERS)
@require_safe
@never_cache
@with_problem
def own_numbers(request: HttpRequest, problem: Problem) -> HttpResponse:
    if not problem.version.exercise.opens_to(request.user):
        raise Http404
    if pause := pause_on(request, problem.version.exercise):
        return render_paused(request, problem.version, pause)
    return render_form(request, problem, typed={}, causes={})


@limited(NUMBERS)
@require_safe
@never_cache
@with_version
def use_numbers(request: HttpRequest, version: Version) -> HttpResponse:
    if pause := pause_on(request, version.exercise):
        return render_paused(request, version, pause)
    typed = data_in(request.GET, version)
    try:
        variant = variant_with(version.source, typed, page_language())
    except solver.ImpossibleData as refusal:
        return render_form(request, Problem.with_data(version, {}), typed, refusal.causes)
    return redirect(Problem(version, variant).url())
