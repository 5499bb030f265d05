"""Show a teacher whom an action would affect and how, and ask them to confirm it."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils import timezone
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _

from exercises.courses.confirmation import Unconfirmed
from exercises.courses.models import Member
from exercises.courses.people import alphabetical
from exercises.homework.changes.labels import Line, line_of
from exercises.homework.changes.notices import tracking_changes
from exercises.homework.changes.positions import MARK_ASPECTS, Change, Effect, Scope
from exercises.homework.models import Assignment
from hydraulics_site.web.form_tags import ONCE_FIELD

_CONFIRMED, _BACK = "confirmed", "back"


@dataclass(frozen=True)
class MarkRow:
    student: Member
    gain: float  # as a share of the whole mark
    mark: Line | None
    late: Line | None


@dataclass(frozen=True)
class Section:
    assignment: Assignment | None
    marks: list[MarkRow]  # the worst fall first
    groups: list[tuple[list[Member], list[Line]]]  # students to whom the same things happen


def guard(
    request: HttpRequest, teacher: Member, assignment_id: UUID | None, previewed: bool
) -> AbstractContextManager[None]:
    """Return a context manager that undoes an action which affects students, unless confirmed.

    `courses.confirmation.confirming` runs it.
    """

    def check(effects: list[Effect]) -> None:
        if effects and not previewed and request.POST.get(_CONFIRMED) != _digest(effects):
            raise Unconfirmed(_page(request, teacher, effects))

    scope = Scope(teacher.course_id, assignment_id)
    return tracking_changes(scope, by=teacher, now=timezone.now(), check=check)


def _digest(effects: Sequence[Effect]) -> str:
    """Hash the effects that the teacher agrees to.

    The marks of those still working are left out, since they would never hold still.
    """
    agreed = sorted(
        json.dumps([one.student.pk, str(one.assignment and one.assignment.pk), change])
        for one in effects
        for change in one.changes
        if not (one.is_working and change.aspect in MARK_ASPECTS)
    )
    return hashlib.sha256(" ".join(agreed).encode()).hexdigest()


def _page(request: HttpRequest, teacher: Member, effects: Sequence[Effect]) -> HttpResponse:
    by_assignment = defaultdict(list)
    for effect in sorted(effects, key=lambda one: alphabetical(one.student)):
        by_assignment[effect.assignment].append(effect)
    order = sorted(
        by_assignment, key=lambda one: (one.due_at.timestamp(), one.title) if one else ()
    )
    sections = [_section(one, by_assignment[one]) for one in order]
    gains = [row.gain for section in sections for row in section.marks]
    own = ("csrfmiddlewaretoken", ONCE_FIELD, _CONFIRMED, _BACK)
    context = {
        "member": teacher,
        "count": len({one.student for one in effects}),
        "ups": sum(gain > 0 for gain in gains),
        "downs": sum(gain < 0 for gain in gains),
        "sections": sections,
        "advice": list(_advice(effects)),
        "is_stale": _CONFIRMED in request.POST,
        "are_working": any(one.is_working and _marks(one) for one in effects),
        "fields": [(n, v) for n, values in request.POST.lists() if n not in own for v in values],
        "digest": _digest(effects),
        "back": _way_back(request, teacher),
    }
    return render(request, "homework/confirm.html", context)


def _section(assignment: Assignment | None, effects: Sequence[Effect]) -> Section:
    rows, groups = [], defaultdict(list)
    for effect in effects:
        if marks := _marks(effect):
            lines = {aspect: line_of(change) for aspect, change in marks.items()}
            gain = _gain(marks["mark"]) if "mark" in marks else 0
            rows.append(MarkRow(effect.student, gain, lines.get("mark"), lines.get("late")))
        if terms := tuple(one for one in effect.changes if one.aspect not in MARK_ASPECTS):
            groups[terms].append(effect.student)
    return Section(
        assignment,
        sorted(rows, key=lambda row: row.gain),
        [(students, [line_of(one) for one in terms]) for terms, students in groups.items()],
    )


def _marks(effect: Effect) -> dict[str, Change]:
    return {one.aspect: one for one in effect.changes if one.aspect in MARK_ASPECTS}


def _gain(change: Change) -> float:
    before, after = (mark[0] / mark[1] if mark else 0.0 for mark in change[1:])
    return round(after - before, 9)


def _advice(effects: Sequence[Effect]) -> Iterator[str]:
    """Yield warnings about the consequences that a table of changes does not show by itself."""
    changes = [(one, change) for one in effects for change in one.changes]
    reopened = {
        one.student for one, (aspect, old, _new) in changes if (aspect, old) == ("stage", "closed")
    }
    if reopened:
        yield _(
            "Students for whom it opens again keep their numbers, and may already have seen their"
            " marks and the correction."
        )
    if any(
        (aspect, old) == ("correction", "out") and one.student not in reopened
        for one, (aspect, old, _new) in changes
    ):
        yield _(
            "The correction is taken away from students who have it. To leave it with them, first"
            " set the corrections to come out at a time that has passed, under “Dates and rules”."
        )
    if any(aspect == "stage" and new == "closed" for _one, (aspect, _old, new) in changes):
        yield _("Once it is closed, work that was not started counts as zero in the average.")
    if any(change[::2] in (("verdicts", True), ("correction", "out")) for _one, change in changes):
        yield _("Marks and corrections that students have seen cannot be taken back.")


def _way_back(request: HttpRequest, teacher: Member) -> str:
    address = request.POST.get(_BACK) or request.headers.get("Referer", "")
    is_ours = url_has_allowed_host_and_scheme(address, {request.get_host()})
    return address if is_ours else reverse("course", args=[teacher.course_id])
