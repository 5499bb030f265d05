"""The worked correction, and the figures. Opening a correction is recorded, so it takes a POST."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from exercises.catalog.svg import svg_response
from exercises.practice.attempts import find_attempt, open_correction, work_on
from exercises.practice.drafts import keep_drafts
from exercises.practice.figures import draw, figures_of
from exercises.practice.links import Problem
from exercises.practice.questions import questions_of
from exercises.practice.views.exercise import statement_context
from exercises.practice.views.opening import with_problem
from exercises.practice.worked import worked_context
from hydraulics_site.accounts.visitors import owner_for_writing, owner_of
from hydraulics_site.language import page_language
from solver.presentation import pages
from solver.text import LANGUAGES


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@with_problem
def correction(request: HttpRequest, problem: Problem) -> HttpResponse:
    language, variant = page_language(), problem.variant
    if request.method == "POST":
        attempt = open_correction(owner_for_writing(request), problem, now=timezone.now())
        keep_drafts(request, problem, work_on(attempt, problem, language))
        return redirect(problem.url("correction"))

    work = work_on(find_attempt(owner_of(request), problem), problem, language)
    context = statement_context(problem)
    if not work.correction_opened:
        return render(request, "practice/correction_closed.html", context)
    questions = questions_of(variant, work, language, problem.url)
    context |= worked_context(variant, questions, work.marks, language)
    context["plots"] = figures_of(problem, pages.correction_figures(variant, language), language)
    return render(request, "practice/correction.html", context)


@require_safe
@with_problem
def figure(request: HttpRequest, problem: Problem, key: str, language: str) -> HttpResponse:
    if language not in LANGUAGES:
        raise Http404
    if any(shown.key == key for shown in pages.statement_figures(problem.variant, language)):
        return svg_response(draw(problem, key, language), public=problem.version.exercise.built_in)
    # The other figures give answers away.
    attempt = find_attempt(owner_of(request), problem)
    if attempt is None or attempt.correction_opened_at is None:
        raise Http404
    if all(shown.key != key for shown in pages.correction_figures(problem.variant, language)):
        raise Http404
    return svg_response(draw(problem, key, language))
