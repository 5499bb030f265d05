"""The worked correction, and the figures. Opening a correction is recorded, so it takes a POST."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.catalog.svg import svg_response
from exercises.practice.asking import ask_label
from exercises.practice.attempts import find_attempt, open_correction, work_on
from exercises.practice.drafts import forget_drafts, keep_working
from exercises.practice.links import Problem
from exercises.practice.views.decorators import with_problem
from exercises.practice.views.exercise import statement_context
from exercises.questions.correction import correction_context
from exercises.questions.figures import correction_figures, is_in_statement, plot_response
from exercises.questions.posted import filled_in, typed_answers
from hydraulics_site.accounts.visitors import owner_for_writing, owner_of
from hydraulics_site.ratelimits.rates import ANSWERS, FIGURES, NUMBERS, PLOTS, limited
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import require_safe_or_post
from solver.presentation import pages


@limited(NUMBERS, ANSWERS)
@require_safe_or_post
@never_cache
@with_problem
def correction(request: HttpRequest, problem: Problem) -> HttpResponse:
    language, variant = page_language(), problem.variant
    if request.method == "POST":
        owner, typed = owner_for_writing(request), typed_answers(request.POST, problem.exercise)
        open_correction(owner, problem, filled_in(typed), language=language, now=timezone.now())
        keep_working(request, problem)
        forget_drafts(request)
        return redirect(problem.url("correction"))

    attempt, context = find_attempt(owner_of(request), problem), statement_context(problem)
    if not (attempt and attempt.correction_opened_at):
        return render(request, "practice/correction_closed.html", context)
    work = work_on(attempt, problem)
    context |= correction_context(work, language, problem.url, ask_label(request))
    context |= correction_figures(variant, language, problem.url)
    return render(request, "practice/correction.html", context)


@limited(FIGURES)
@require_safe
@with_problem
def figure(request: HttpRequest, problem: Problem, key: str, language: str) -> HttpResponse:
    if not is_in_statement(problem.variant, key, language):
        raise Http404
    is_public = problem.version.exercise.built_in
    return svg_response(pages.draw(problem.variant, key, language), public=is_public)


@limited(PLOTS)
@require_safe
@with_problem
def plot(
    request: HttpRequest, problem: Problem, language: str, key: str, extension: str
) -> HttpResponse:
    attempt = find_attempt(owner_of(request), problem)
    if not (attempt and attempt.correction_opened_at):
        raise Http404
    return plot_response(problem.variant, language, key, extension)
