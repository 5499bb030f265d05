"""The page where a student works, and what its buttons do, with htmx or without JavaScript."""

from collections.abc import Mapping
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from exercises.catalog.versions import version_or_404
from exercises.practice.attempts import Work, find_attempt, record_answers, reveal_hint, work_on
from exercises.practice.drafts import drafts_for, forget_drafts, keep_drafts
from exercises.practice.figures import statement_of
from exercises.practice.links import Problem, variant_url
from exercises.practice.models import Attempt
from exercises.practice.questions import aid_response, questions_of, typed_answers
from exercises.practice.views.opening import with_problem
from hydraulics_site.accounts.visitors import owner_for_writing, owner_of
from hydraulics_site.language import page_language


@require_safe
@never_cache
def exercise(request: HttpRequest, slug: str) -> HttpResponse:
    """To whoever began an exercise that is now closed to them, its address gives their attempt."""
    if not version_or_404(slug).exercise.opens_to(request.user):
        mine = Attempt.objects.filter(owner_of(request).rows, version__exercise__slug=slug)
        if latest := mine.order_by("worked_at").last():
            return redirect(variant_url("variant", latest.version, latest.data))
    return _current_version(request, slug=slug)


@with_problem
def _current_version(request: HttpRequest, problem: Problem) -> HttpResponse:
    """With no data in the address: the variant last worked on, or else the nominal one."""
    if not request.GET.keys() & problem.exercise.parameters.keys():
        mine = Attempt.objects.filter(owner_of(request).rows, version=problem.version)
        if latest := mine.order_by("worked_at").last():
            problem = Problem.with_data(problem.version, latest.data)
    return _render_page(request, problem)


@require_safe
@never_cache
@with_problem
def variant(request: HttpRequest, problem: Problem) -> HttpResponse:
    return _render_page(request, problem)


@require_POST
@with_problem
def check(request: HttpRequest, problem: Problem, key: str | None = None) -> HttpResponse:
    """Check one answer. With no key, as when Enter is pressed without JavaScript, all of them."""
    typed = typed_answers(request.POST, problem.exercise)
    if key is None:
        sent = {question: text for question, text in typed.items() if text.strip()}
    elif key in problem.exercise.questions:
        sent = {key: typed.get(key, "")}
    else:
        raise Http404
    owner, now = owner_for_writing(request), timezone.now()
    work = record_answers(owner, problem, sent, language=page_language(), now=now)
    just_checked = (question for question in sent if work.answers[question].submitted_at == now)
    return _respond(request, problem, work, key or next(just_checked, None))


@require_POST
@with_problem
def hint(request: HttpRequest, problem: Problem, key: str, number: int) -> HttpResponse:
    if key not in problem.exercise.questions:
        raise Http404
    attempt = reveal_hint(owner_for_writing(request), problem, key, number, now=timezone.now())
    return _respond(request, problem, work_on(attempt, problem, page_language()), key, hinted=key)


@require_POST
@with_problem
def aid(request: HttpRequest, problem: Problem, key: str) -> HttpResponse:
    return aid_response(request, problem.variant, key)


@require_POST
@with_problem
def keep(request: HttpRequest, problem: Problem, key: str) -> HttpResponse:
    """Show the page again with what was typed, unmarked: the aid, without JavaScript."""
    if key not in problem.exercise.questions:
        raise Http404
    work = work_on(find_attempt(owner_of(request), problem), problem, page_language())
    return _respond(request, problem, work, key)


def statement_context(problem: Problem) -> dict[str, Any]:
    return statement_of(problem.variant, page_language(), problem.url) | {"problem": problem}


def _questions_context(
    problem: Problem, work: Work, drafts: Mapping[str, str] | None = None
) -> dict[str, Any]:
    questions = questions_of(problem.variant, work, page_language(), problem.url, drafts)
    return {
        "problem": problem,
        "questions": questions,
        "right_count": sum(question.has_full_credit for question in questions),
        "correction_opened": work.correction_opened,
    }


def _render_page(request: HttpRequest, problem: Problem) -> HttpResponse:
    work = work_on(find_attempt(owner_of(request), problem), problem, page_language())
    context = {
        **statement_context(problem),
        **_questions_context(problem, work, drafts_for(request, problem)),
    }
    return render(request, "practice/exercise.html", context)


def _respond(
    request: HttpRequest, problem: Problem, work: Work, key: str | None, *, hinted: str = ""
) -> HttpResponse:
    if request.headers.get("HX-Request"):
        forget_drafts(request)
        context = _questions_context(problem, work) | {"hinted": hinted}
        return render(request, "practice/update.html", context)
    keep_drafts(request, problem, work)
    return redirect(problem.url() + (f"#question-{key}" if key else "#questions"))
