"""The worked correction, and the figures. Opening a correction is recorded, so it takes a POST."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from exercises.catalog.svg import svg_response
from exercises.practice.attempts import find_attempt, open_correction, work_on
from exercises.practice.drafts import keep_drafts
from exercises.practice.figures import is_in_correction, is_in_statement, plots_of
from exercises.practice.links import Problem
from exercises.practice.questions import questions_of
from exercises.practice.views.exercise import statement_context
from exercises.practice.views.opening import with_problem
from exercises.practice.worked import worked_context
from hydraulics_site.accounts.visitors import owner_for_writing, owner_of
from hydraulics_site.language import page_language
from solver.presentation import pages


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
    context["plots"] = plots_of(variant, language, problem.url)
    return render(request, "practice/correction.html", context)


@require_safe
@with_problem
def figure(request: HttpRequest, problem: Problem, key: str, language: str) -> HttpResponse:
    variant = problem.variant
    if is_in_statement(variant, key, language):
        is_public = problem.version.exercise.built_in
        return svg_response(pages.draw(variant, key, language), public=is_public)
    attempt = find_attempt(owner_of(request), problem)
    if not (attempt and attempt.correction_opened_at and is_in_correction(variant, key, language)):
        raise Http404
    return svg_response(pages.draw(variant, key, language))
