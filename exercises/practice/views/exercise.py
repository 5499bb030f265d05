"""The page where a student works, and what its buttons do, with htmx or without JavaScript."""

from collections.abc import Mapping
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from exercises.catalog.versions import version_or_404
from exercises.practice.asking import ask_label
from exercises.practice.attempts import (
    find_attempt,
    latest_attempt,
    record_answers,
    record_steps,
    reveal_hint,
    reveal_rung,
    save_working,
    work_on,
)
from exercises.practice.drafts import drafts_for, forget_drafts, keep_drafts, keep_working
from exercises.practice.links import Problem, data_in, variant_url
from exercises.practice.models import Attempt
from exercises.practice.pauses import is_closed, pause_on
from exercises.practice.views.decorators import with_problem
from exercises.questions.component import (
    aid_response,
    questions_of,
    steps_response,
    with_ask_links,
)
from exercises.questions.figures import statement_of
from exercises.questions.pad import pad_of, pad_response
from exercises.questions.posted import filled_in, is_scripted, typed_answers, typed_working
from exercises.questions.rules import Work
from hydraulics_site.accounts.visitors import owner_for_writing, owner_of
from hydraulics_site.ratelimits.rates import ANSWERS, NUMBERS, limited
from hydraulics_site.web.language import page_language
from solver.presentation import pages
from solver.tutor.rungs import DERIVED


@limited(NUMBERS)
@require_safe
@never_cache
def exercise(request: HttpRequest, slug: str) -> HttpResponse:
    """Show the current version of an exercise.

    Whoever began an exercise that is now closed to them is redirected to their latest attempt.
    """
    if not version_or_404(slug).exercise.opens_to(request.user):
        mine = Attempt.objects.filter(owner_of(request).rows, version__exercise__slug=slug)
        if latest := mine.order_by("worked_at").last():
            return redirect(variant_url("variant", latest.version, latest.data))
    return _current_version(request, slug=slug)


@with_problem
def _current_version(request: HttpRequest, problem: Problem) -> HttpResponse:
    """Show the variant that the URL's data name.

    With no data, show the variant last worked on, or else the nominal one.
    """
    version = problem.version
    if not data_in(request.GET, version) and (latest := latest_attempt(owner_of(request), version)):
        last, pause = Problem.with_data(version, latest.data), pause_on(request, version.exercise)
        problem = problem if pause and is_closed(request, last, pause) else last
    return _render_page(request, problem)


@limited(NUMBERS)
@require_safe
@never_cache
@with_problem
def variant(request: HttpRequest, problem: Problem) -> HttpResponse:
    return _render_page(request, problem)


@limited(writes=ANSWERS)
@require_POST
@with_problem
def check(request: HttpRequest, problem: Problem, key: str | None = None) -> HttpResponse:
    """Check one answer. With no key, all those that are filled in."""
    typed = typed_answers(request.POST, problem.exercise)
    if key is None:
        sent = filled_in(typed)
    elif key in problem.exercise.questions:
        sent = {key: typed.get(key, "")}
    else:
        raise Http404
    owner, now = owner_for_writing(request), timezone.now()
    work = work_on(record_answers(owner, problem, sent, language=page_language(), now=now), problem)
    new = (one for one in sent if work.ledger.latest[one].submission.submitted_at == now)
    return _respond(request, problem, work, key or next(new, None))


@limited(writes=ANSWERS)
@require_POST
@with_problem
def hint(request: HttpRequest, problem: Problem, key: str, number: int) -> HttpResponse:
    if key not in problem.exercise.questions:
        raise Http404
    attempt = reveal_hint(owner_for_writing(request), problem, key, number, now=timezone.now())
    return _respond(request, problem, work_on(attempt, problem), key, hinted=key)


@limited(writes=ANSWERS)
@require_POST
@with_problem
def rung(request: HttpRequest, problem: Problem, key: str, rung: str) -> HttpResponse:
    if key not in problem.exercise.questions or rung not in DERIVED:
        raise Http404
    owner, typed = owner_for_writing(request), typed_answers(request.POST, problem.exercise)
    attempt = reveal_rung(
        owner, problem, key, rung, filled_in(typed), language=page_language(), now=timezone.now()
    )
    return _respond(request, problem, work_on(attempt, problem), key, hinted=key)


@limited(writes=ANSWERS)
@require_POST
@with_problem
def steps(request: HttpRequest, problem: Problem, key: str) -> HttpResponse:
    """Check the smaller questions of one question."""
    if key not in problem.exercise.questions:
        raise Http404
    owner, language = owner_for_writing(request), page_language()
    attempt = record_steps(owner, problem, key, request.POST, language=language, now=timezone.now())
    if is_scripted(request):
        return steps_response(work_on(attempt, problem), key, problem.url)
    return _back_to_page(request, problem, work_on(attempt, problem), f"steps-{key}")


@limited(writes=ANSWERS)
@require_POST
@with_problem
def working(request: HttpRequest, problem: Problem) -> HttpResponse:
    """Save the working pad, and judge its lines."""
    owner, text = owner_for_writing(request), typed_working(request.POST)
    attempt = find_attempt(owner, problem)
    if text is not None:
        attempt = save_working(owner, problem, text, now=timezone.now())
    if is_scripted(request):
        return pad_response(work_on(attempt, problem), problem.url)
    return _back_to_page(request, problem, work_on(attempt, problem), "pad")


@limited(writes=ANSWERS)
@require_POST
@with_problem
def aid(request: HttpRequest, problem: Problem, key: str) -> HttpResponse:
    return aid_response(request, problem.variant, key)


@limited(writes=ANSWERS)
@require_POST
@with_problem
def keep(request: HttpRequest, problem: Problem, key: str) -> HttpResponse:
    """Show the page again with what was typed, unmarked: the aid, without JavaScript."""
    if key not in problem.exercise.questions:
        raise Http404
    work = work_on(find_attempt(owner_of(request), problem), problem)
    return _respond(request, problem, work, key)


def statement_context(problem: Problem) -> dict[str, Any]:
    return statement_of(problem.variant, page_language(), problem.url) | {"problem": problem}


def _questions_context(
    problem: Problem, work: Work, drafts: Mapping[str, str] | None = None, asking: str = ""
) -> dict[str, Any]:
    questions = questions_of(work, page_language(), problem.url, drafts=drafts)
    return {
        "problem": problem,
        "questions": with_ask_links(questions, problem.url, asking),
        "judged_count": sum(question.field.kind != "written" for question in questions),
        "right_count": sum(question.has_full_credit for question in questions),
    }


def _render_page(request: HttpRequest, problem: Problem) -> HttpResponse:
    attempt = find_attempt(owner_of(request), problem)
    work = work_on(attempt, problem)
    context = {
        **statement_context(problem),
        **_questions_context(problem, work, drafts_for(request, problem), ask_label(request)),
        "left_out": pages.left_out(problem.variant, page_language()),
        "pad": pad_of(work, page_language(), problem.url),
        "correction_opened": attempt and attempt.correction_opened_at,
    }
    return render(request, "practice/exercise.html", context)


def _respond(
    request: HttpRequest, problem: Problem, work: Work, key: str | None, *, hinted: str = ""
) -> HttpResponse:
    if is_scripted(request):
        forget_drafts(request)
        context = _questions_context(problem, work) | {"hinted": hinted}
        return render(request, "practice/update.html", context)
    return _back_to_page(request, problem, work, f"question-{key}" if key else "questions")


def _back_to_page(request: HttpRequest, problem: Problem, work: Work, anchor: str) -> HttpResponse:
    keep_drafts(request, problem, work)
    keep_working(request, problem)
    return redirect(f"{problem.url()}#{anchor}")
