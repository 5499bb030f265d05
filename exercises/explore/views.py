"""Pages of sliders, and the fragments that follow them. Nothing here writes to the database."""

from functools import cache, partial

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.catalog.search import find_exercises
from exercises.catalog.svg import svg_response
from exercises.explore import studies
from exercises.explore.access import attempt_under_way, with_corrected_problem
from exercises.explore.bench import Bench, bench_for
from exercises.practice.links import Problem, variant_url
from hydraulics_site.accounts.visitors import owner_of
from hydraulics_site.ratelimits.rates import FIGURES, SLIDERS, limited
from hydraulics_site.web.language import page_language
from solver.presentation import pages
from solver.presentation.study import Study
from solver.presentation.theorem import theorem as theorem_sections

DEMONSTRATIONS = "demonstrations"


@limited(SLIDERS)
@require_safe
def explore(request: HttpRequest) -> HttpResponse:
    language = page_language()
    exercises = (studies.explorer(slug).exercise for slug in studies.EXPLORERS)
    context = {
        "explorers": [(one.slug, one.title(language), one.summary(language)) for one in exercises],
        "demonstrations": find_exercises(topic=DEMONSTRATIONS),
    }
    return render(request, "explore/index.html", context)


@limited(SLIDERS)
@require_safe
def theorem(request: HttpRequest) -> HttpResponse:
    return render(request, "explore/theorem.html", {"sections": theorem_sections(page_language())})


@limited(SLIDERS)
@require_safe
def explorer(request: HttpRequest, slug: str) -> HttpResponse:
    study, language = _explorer_or_404(slug), page_language()
    context = {
        "title": study.exercise.title(language),
        "summary": study.exercise.summary(language),
        "topic": study.exercise.topic,
        "statement_html": pages.statement(study.start, language),
        "bench": bench_for(study, request.GET, language),
        "start_url": request.path,
        "update_url": reverse("explorer-update", args=[slug]),
    }
    return render(request, "explore/explorer.html", context)


@limited(SLIDERS)
@require_safe
def explorer_update(request: HttpRequest, slug: str) -> HttpResponse:
    return _update(request, bench_for(_explorer_or_404(slug), request.GET, page_language()))


@limited(FIGURES)
@require_safe
def explorer_thumbnail(request: HttpRequest, slug: str) -> HttpResponse:
    return svg_response(_thumbnail(_explorer_or_404(slug)), public=True)


@limited(SLIDERS)
@require_safe
@never_cache
@with_corrected_problem
def what_if(request: HttpRequest, problem: Problem) -> HttpResponse:
    context = {
        "problem": problem,
        "title": problem.exercise.title(page_language()),
        "bench": _what_if_bench(request, problem),
        "fixed": problem.variant.data,
        "start_url": problem.url("what-if"),
        "update_url": variant_url("what-if-update", problem.version, {}),
    }
    return render(request, "explore/what_if.html", context)


@limited(SLIDERS)
@require_safe
@never_cache
@with_corrected_problem
def what_if_update(request: HttpRequest, problem: Problem) -> HttpResponse:
    return _update(request, _what_if_bench(request, problem))


def _what_if_bench(request: HttpRequest, problem: Problem) -> Bench:
    guard = partial(attempt_under_way, owner_of(request), problem)
    return bench_for(studies.what_if(problem), request.GET, page_language(), guard)


def _update(request: HttpRequest, bench: Bench) -> HttpResponse:
    return render(request, "explore/update.html", {"shown": bench.shown})


def _explorer_or_404(slug: str) -> Study:
    if slug not in studies.EXPLORERS:
        raise Http404
    return studies.explorer(slug)


@cache
def _thumbnail(study: Study) -> str:
    return pages.thumbnail(study.exercise) or ""
