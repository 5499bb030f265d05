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
from exercises.homework.drafts import WORKING, texts_of
from exercises.homework.draws import items_in
from exercises.homework.explanations import corrections_rule
from exercises.homework.models import Part
from exercises.homework.submissions import Sitting
from exercises.homework.timed.lockdown import refusal_of_part
from exercises.homework.views.access import is_own, require_reader
from exercises.homework.views.unsent import take_unsent
from exercises.homework.visibility import questions_in, scores_in
from exercises.questions.component import with_ask_links
from exercises.questions.correction import correction_context
from exercises.questions.drafts import stamp_of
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


def sitting_or_404(part_id: UUID, now: datetime) -> Sitting:
    try:
        return Sitting.read(part_id, now)
    except Part.DoesNotExist:
        raise Http404 from None


def with_sitting(view: Callable[..., HttpResponse]) -> View:
    @require_safe
    @login_required
    @wraps(view)
    def opened(request: HttpRequest, part_id: UUID, **parts: Any) -> HttpResponse:
        sitting = sitting_or_404(part_id, timezone.now())
        part = sitting.part
        require_reader(request, part.paper)
        if refusal := refusal_of_part(request, sitting):
            return refusal
        if hand_ins.is_behind(sitting):
            hand_ins.bring_up_to_date(part.paper.member.papers.all(), now=sitting.now)
            sitting = sitting_or_404(part_id, timezone.now())
        if not is_own(request, part.paper):
            everything = {"stage": "closed", "shows_marks": True, "shows_correction": True}
            sitting.standing = replace(sitting.standing, **everything)  # type: ignore[arg-type]
        elif not sitting.standing.shows_questions:
            return redirect(part.paper)
        with timezone.override(sitting.paper.assignment.course.zone):
            return view(request, sitting, **parts)

    return opened


@homework_lane
@never_cache
@with_sitting
def part(request: HttpRequest, sitting: Sitting) -> HttpResponse:
    saved = texts_of(sitting.part, sitting.ledger)
    unsent = take_unsent(request, sitting.part.pk) if is_own(request, sitting.paper) else {}
    unsent = {key: text for key, text in unsent.items() if text != saved.get(key, "")}
    questions = questions_in(sitting, page_language(), unsent)
    fields = [*(one.field.key for one in questions), WORKING]
    items = [item.pk for item in items_in(sitting.paper.assignment_id) if sitting.paper.has(item)]
    context = _statement(request, sitting) | {
        "questions": with_ask_links(questions, sitting.part.url, _ask_label(request, sitting)),
        "pad": pad_of(sitting.work, page_language(), sitting.part.url, unsent.get(WORKING)),
        "scores": scores_in(sitting),
        "has_unsent": bool(unsent),
        **stamp_of({key: saved.get(key, "") for key in fields}),
        # Once it has closed, text that the browser kept must not pass for the student's answer.
        "scope": f"{sitting.part.pk} {sitting.standing.takes_answers}",
        "keep_url": sitting.part.url("keep"),
        "next_item": next(iter(items[items.index(sitting.part.item_id) + 1 :]), None),
        "deadlines": deadlines_of(
            sitting.paper.assignment, sitting.paper.member, sitting.standing, sitting.now
        ),
        "corrections_rule": corrections_rule(sitting.paper.assignment),
    }
    return render(request, "homework/part.html", context)


@never_cache
@with_sitting
def correction(request: HttpRequest, sitting: Sitting) -> HttpResponse:
    if not sitting.standing.shows_correction:
        return redirect(sitting.part)
    language, variant = page_language(), sitting.problem.variant
    context = _statement(request, sitting)
    asking = _ask_label(request, sitting)
    context |= correction_context(sitting.work, language, sitting.part.url, asking)
    context |= {
        "scores": scores_in(sitting),
        **correction_figures(variant, language, sitting.part.url),
    }
    return render(request, "homework/correction.html", context)


@homework_lane
@with_sitting
def figure(request: HttpRequest, sitting: Sitting, key: str, language: str) -> HttpResponse:
    variant = sitting.problem.variant
    if not is_in_statement(variant, key, language):
        raise Http404
    return svg_response(pages.draw(variant, key, language))


@limited(COURSE_PLOTS)
@with_sitting
def plot(
    request: HttpRequest, sitting: Sitting, language: str, key: str, extension: str
) -> HttpResponse:
    if not sitting.standing.shows_correction:
        raise Http404
    return plot_response(sitting.problem.variant, language, key, extension)


def _ask_label(request: HttpRequest, sitting: Sitting) -> str:
    """Return the words of the link to write to a teacher, or "" for whoever cannot."""
    paper, standing = sitting.paper, sitting.standing
    is_sitting_a_test = standing.takes_answers and paper.assignment.is_test
    if not (is_own(request, paper) and paper.member.studies):
        return ""
    if standing.is_archived or is_sitting_a_test:
        return ""
    if standing.shows_marks:
        return _("Ask for help or contest the mark")
    return _("Ask your teacher")


def _statement(request: HttpRequest, sitting: Sitting) -> dict[str, Any]:
    paper, mine = sitting.paper, is_own(request, sitting.paper)
    marked = [paper.member.course_id, paper.assignment_id, paper.member_id]
    return statement_of(sitting.problem.variant, page_language(), sitting.part.url) | {
        "part": sitting.part,
        "member": paper.member,
        "assignment": paper.assignment,
        "standing": sitting.standing,
        "is_own": mine,
        "back": paper.get_absolute_url() if mine else reverse("marked-paper", args=marked),
    }
