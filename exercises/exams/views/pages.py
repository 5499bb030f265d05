"""An exam's pages: its exercises and its summary while it runs, then its mark and corrections."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.catalog.svg import svg_response
from exercises.exams.models import Exam, Part
from exercises.exams.results import marked_work, score_of, skills_to_revise
from exercises.exams.sitting import release
from exercises.exams.views.access import with_exam, with_part
from exercises.exams.visibility import questions_in, tally_of, texts_in
from exercises.practice.attempts import find_attempt, open_correction
from exercises.practice.links import Problem
from exercises.practice.pauses import paused_exercises
from exercises.questions.correction import correction_context
from exercises.questions.drafts import stamp_of
from exercises.questions.figures import correction_figures, is_in_statement, statement_of
from hydraulics_site.ratelimits.rates import FIGURES, NUMBERS, limited
from hydraulics_site.web.language import page_language
from solver.presentation import pages


@limited(NUMBERS)
@require_safe
@never_cache
@with_exam
def exam(request: HttpRequest, exam: Exam) -> HttpResponse:
    context, paused = _exam_context(exam), paused_exercises(timezone.now())
    parts = context["parts"]
    if not exam.ended_at:
        context["tallies"] = [tally_of(part, paused, page_language()) for part in parts]
        return render(request, "exams/summary.html", context)
    context |= {
        "score": score_of(parts),
        "has_written": any(one.version.written_count for one in parts),
        "rows": [(one, score_of([one]), one.version.exercise_id in paused) for one in parts],
        "revisions": skills_to_revise(parts, page_language()),
    }
    return render(request, "exams/results.html", context)


@limited(NUMBERS)
@require_safe
@never_cache
@with_part
def part(request: HttpRequest, part: Part) -> HttpResponse:
    if part.exam.ended_at:
        return redirect(part.exam)
    context, language = _part_context(part), page_language()
    if not (problem := _open_problem(part)):
        return render(request, "exams/set_aside.html", context)
    context |= {
        **statement_of(problem.variant, language, part.url),
        **stamp_of(texts_in(part, problem), timezone.now()),
        "questions": questions_in(part, problem, language),
        "keep_url": part.url("keep"),
    }
    return render(request, "exams/part.html", context)


@limited(NUMBERS)
@require_safe
@never_cache
@with_part
def formulas(request: HttpRequest, part: Part) -> HttpResponse:
    if part.exam.ended_at:
        return redirect(part.exam)
    context = _part_context(part) | {"sections": pages.formula_sheet(page_language())}
    return render(request, "exams/formulas.html", context)


@limited(FIGURES)
@require_safe
@with_part
def figure(request: HttpRequest, part: Part, language: str, key: str) -> HttpResponse:
    problem = _open_problem(part)
    if not (problem and is_in_statement(problem.variant, key, language)):
        raise Http404
    return svg_response(pages.draw(problem.variant, key, language), public=False)


@limited(NUMBERS)
@require_safe
@never_cache
@with_part
def correction(request: HttpRequest, part: Part) -> HttpResponse:
    """Show a part's correction. Practice is told, so that answers copied from it do not count."""
    if not part.exam.ended_at:
        return redirect(part)
    context, language, owner = _part_context(part), page_language(), part.exam.owner
    if not (problem := _open_problem(part)):
        return render(request, "exams/set_aside.html", context)
    attempt = find_attempt(owner, problem)
    if not (attempt and attempt.correction_opened_at):
        release(part, now=timezone.now())
        open_correction(owner, problem, {}, language=language, now=timezone.now())
    context |= {
        **statement_of(problem.variant, language, problem.url),
        **correction_context(marked_work(part, problem), language, problem.url),
        **correction_figures(problem.variant, language, problem.url),
        "score": score_of([part]),
    }
    return render(request, "exams/correction.html", context)


def _open_problem(part: Part) -> Problem | None:
    return None if part.version.exercise_id in paused_exercises(timezone.now()) else part.problem


def _exam_context(exam: Exam) -> dict[str, Any]:
    seconds = exam.seconds_left(timezone.now())
    return {
        "exam": exam,
        "parts": list(exam.parts.select_related("version__exercise")),
        "seconds_left": seconds,
        "time_left": f"{seconds // 60}:{seconds % 60:02}",
    }


def _part_context(part: Part) -> dict[str, Any]:
    context = _exam_context(part.exam)
    return context | {"part": part, "next_part": next(iter(context["parts"][part.number :]), None)}
