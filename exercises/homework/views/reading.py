"""A part's pages: its questions, its correction and their figures. Teachers may read them too."""

import json
import secrets
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.catalog.svg import svg_response
from exercises.courses.models import Course
from exercises.homework import closing
from exercises.homework.answering import Sitting
from exercises.homework.drafts import checksum, texts_of
from exercises.homework.explaining import corrections_rule
from exercises.homework.models import Part
from exercises.homework.opening import items_in
from exercises.homework.showing import questions_in, scores_in
from exercises.homework.views.access import is_own, require_reader
from exercises.homework.views.unsent import take_unsent
from exercises.practice.figures import is_in_correction, is_in_statement, plots_of, statement_of
from exercises.practice.worked import worked_context
from hydraulics_site.language import page_language
from hydraulics_site.statements import prepared
from hydraulics_site.viewing import View
from solver.presentation import pages


@prepared
def _courses(course_id: UUID) -> QuerySet[Course]:
    return Course.objects.filter(pk=course_id)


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
        if closing.is_behind(sitting):
            closing.bring_up_to_date(part.paper.member.papers.all(), now=sitting.now)
            sitting = sitting_or_404(part_id, timezone.now())
        if not is_own(request, part.paper):
            everything = {"stage": "closed", "shows_marks": True, "shows_correction": True}
            sitting.standing = replace(sitting.standing, **everything)  # type: ignore[arg-type]
        elif sitting.standing.stage == "upcoming":
            return redirect(part.paper)
        return view(request, sitting, **parts)

    return opened


def in_its_course(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """For a page, which names the course and gives times in its zone."""

    @wraps(view)
    def opened(request: HttpRequest, sitting: Sitting) -> HttpResponse:
        assignment = sitting.paper.assignment
        (assignment.course,) = _courses(assignment.course_id)
        with timezone.override(assignment.course.zone):
            return view(request, sitting)

    return opened


@never_cache
@with_sitting
@in_its_course
def part(request: HttpRequest, sitting: Sitting) -> HttpResponse:
    saved = texts_of(sitting.part, sitting.ledger)
    unsent = take_unsent(request, sitting.part.pk) if is_own(request, sitting.paper) else {}
    unsent = {key: text for key, text in unsent.items() if text != saved.get(key, "")}
    questions = questions_in(sitting, page_language(), unsent)
    loaded = {one.field.key: checksum(saved.get(one.field.key, "")) for one in questions}
    items = [item.pk for item in items_in(sitting.paper.assignment_id)]
    context = _statement(request, sitting) | {
        "questions": questions,
        "scores": scores_in(sitting),
        "has_unsent": bool(unsent),
        "page": secrets.token_hex(8),
        "loaded": json.dumps(loaded),
        # Once it has closed, text that the browser kept must not pass for the student's answer.
        "scope": f"{sitting.part.pk} {sitting.standing.takes_answers}",
        "keep_url": sitting.part.url("keep"),
        "next_item": next(iter(items[items.index(sitting.part.item_id) + 1 :]), None),
        "corrections_rule": corrections_rule(sitting.paper.assignment),
    }
    return render(request, "homework/part.html", context)


@never_cache
@with_sitting
@in_its_course
def correction(request: HttpRequest, sitting: Sitting) -> HttpResponse:
    if not sitting.standing.shows_correction:
        return redirect(sitting.part)
    language, variant = page_language(), sitting.problem.variant
    marks, standing = sitting.ledger.marks(variant, language), sitting.ledger.standing
    # An unreadable answer does not hide the one before it.
    questions = [
        replace(one, mark=marks[key], checked_text=standing[key].submission.text)
        if (key := one.field.key) in standing
        else one
        for one in questions_in(sitting, language)
    ]
    context = _statement(request, sitting) | worked_context(variant, questions, marks, language)
    context |= {
        "scores": scores_in(sitting),
        "plots": plots_of(variant, language, sitting.part.url),
    }
    return render(request, "homework/correction.html", context)


@with_sitting
def figure(request: HttpRequest, sitting: Sitting, key: str, language: str) -> HttpResponse:
    variant = sitting.problem.variant
    if not (
        is_in_statement(variant, key, language)
        or (sitting.standing.shows_correction and is_in_correction(variant, key, language))
    ):
        raise Http404
    return svg_response(pages.draw(variant, key, language))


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
