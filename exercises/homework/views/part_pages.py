"""A part's pages: its questions, its correction and their figures. Teachers may read them too."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.catalog.svg import svg_response
from exercises.homework import hand_ins
from exercises.homework.deadlines import deadlines_of
from exercises.homework.drafts import texts_of
from exercises.homework.draws import items_in
from exercises.homework.explanations import corrections_rule
from exercises.homework.models import Part
from exercises.homework.submissions import PartState
from exercises.homework.timed.lockdown import refusal_of_part
from exercises.homework.views.access import is_own, require_reader
from exercises.homework.views.unsent import take_unsent
from exercises.homework.visibility import questions_in, scores_in
from exercises.questions.component import with_ask_links
from exercises.questions.correction import correction_context
from exercises.questions.drafts import WORKING, stamp_of
from exercises.questions.figures import (
    correction_figures,
    is_in_statement,
    plot_response,
    statement_of,
)
from exercises.questions.pad import pad_of
from hydraulics_site.ratelimits.rates import COURSE_PLOTS, homework_lane, limited
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import View
from solver.presentation import pages


def part_state_or_404(part_id: UUID, now: datetime) -> PartState:
    try:
        return PartState.read(part_id, now)
    except Part.DoesNotExist:
        raise Http404 from None


def with_part_state(view: Callable[..., HttpResponse]) -> View:
    @require_safe
    @login_required
    @wraps(view)
    def opened(request: HttpRequest, part_id: UUID, **parts: Any) -> HttpResponse:
        state = part_state_or_404(part_id, timezone.now())
        part = state.part
        require_reader(request, part.paper)
        if refusal := refusal_of_part(request, state):
            return refusal
        if hand_ins.is_behind(state):
            hand_ins.bring_up_to_date(part.paper.member.papers.all(), now=state.now)
            state = part_state_or_404(part_id, timezone.now())
        if not is_own(request, part.paper):
            everything = {"stage": "closed", "shows_marks": True, "shows_correction": True}
            state.standing = replace(state.standing, **everything)  # type: ignore[arg-type]
        elif not state.standing.shows_questions:
            return redirect(part.paper)
        with timezone.override(state.paper.assignment.course.zone):
            return view(request, state, **parts)

    return opened


@homework_lane
@never_cache
@with_part_state
def part(request: HttpRequest, state: PartState) -> HttpResponse:
    saved = texts_of(state.part, state.ledger)
    unsent = take_unsent(request, state.part.pk) if is_own(request, state.paper) else {}
    unsent = {key: text for key, text in unsent.items() if text != saved.get(key, "")}
    questions = questions_in(state, page_language(), unsent)
    fields = [*(one.field.key for one in questions), WORKING]
    items = [item.pk for item in items_in(state.paper.assignment_id) if state.paper.has(item)]
    context = _statement(request, state) | {
        "questions": with_ask_links(questions, state.part.url, _ask_label(request, state)),
        "pad": pad_of(state.work, page_language(), state.part.url, unsent.get(WORKING)),
        "scores": scores_in(state),
        "has_unsent": bool(unsent),
        **stamp_of({key: saved.get(key, "") for key in fields}, state.now),
        # Once it has closed, text that the browser kept must not pass for the student's answer.
        "scope": f"{state.part.pk} {state.standing.takes_answers}",
        "keep_url": state.part.url("keep"),
        "next_item": next(iter(items[items.index(state.part.item_id) + 1 :]), None),
        "deadlines": deadlines_of(
            state.paper.assignment, state.paper.member, state.standing, state.now
        ),
        "corrections_rule": corrections_rule(state.paper.assignment),
    }
    return render(request, "homework/part.html", context)


@never_cache
@with_part_state
def correction(request: HttpRequest, state: PartState) -> HttpResponse:
    if not state.standing.shows_correction:
        return redirect(state.part)
    language, variant = page_language(), state.problem.variant
    context = _statement(request, state)
    asking = _ask_label(request, state)
    context |= correction_context(state.work, language, state.part.url, asking)
    context |= {
        "scores": scores_in(state),
        **correction_figures(variant, language, state.part.url),
    }
    return render(request, "homework/correction.html", context)


@homework_lane
@with_part_state
def figure(request: HttpRequest, state: PartState, key: str, language: str) -> HttpResponse:
    variant = state.problem.variant
    if not is_in_statement(variant, key, language):
        raise Http404
    return svg_response(pages.draw(variant, key, language))


@limited(COURSE_PLOTS)
@with_part_state
def plot(
    request: HttpRequest, state: PartState, language: str, key: str, extension: str
) -> HttpResponse:
    if not state.standing.shows_correction:
        raise Http404
    return plot_response(state.problem.variant, language, key, extension)


def _ask_label(request: HttpRequest, state: PartState) -> str:
    """Return the words of the link to write to a teacher, or "" for whoever cannot."""
    paper, standing = state.paper, state.standing
    is_sitting_a_test = standing.takes_answers and paper.assignment.is_test
    if not (is_own(request, paper) and paper.member.studies):
        return ""
    if standing.is_archived or is_sitting_a_test:
        return ""
    if standing.shows_marks:
        return _("Ask for help or contest the mark")
    return _("Ask your teacher")


def _statement(request: HttpRequest, state: PartState) -> dict[str, Any]:
    paper, mine = state.paper, is_own(request, state.paper)
    marked = [paper.member.course_id, paper.assignment_id, paper.member_id]
    return statement_of(state.problem.variant, page_language(), state.part.url) | {
        "part": state.part,
        "member": paper.member,
        "assignment": paper.assignment,
        "standing": state.standing,
        "is_own": mine,
        "back": paper.get_absolute_url() if mine else reverse("marked-paper", args=marked),
    }
