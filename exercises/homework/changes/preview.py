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
from exercises.courses.team import within_reach
from exercises.homework.changes.labels import Line, line_of
from exercises.homework.changes.notices import tracking_changes
from exercises.homework.changes.positions import MARK_ASPECTS, Change, Effect, MorePositions, Scope
from hydraulics_site.web.form_tags import ONCE_FIELD

_CONFIRMED, _BACK = "confirmed", "back"

# What the apps above add to every preview, from their `ready()`.
MORE_POSITIONS: list[MorePositions] = []


@dataclass(frozen=True)
class MarkRow:
    student: Member
    gain: float  # as a share of the whole mark
    mark: Line | None
    late: Line | None
    is_final: bool


@dataclass(frozen=True)
class Section:
    title: str  # none for the course itself
    marks: list[MarkRow]  # the worst fall first
    # Students to whom the same things happen: those named, how many more, and what.
    groups: list[tuple[list[Member], int, list[Line]]]


def guard(
    request: HttpRequest, teacher: Member, assignment_id: UUID | None, previewed: bool
) -> AbstractContextManager[None]:
    """Return a context manager that undoes an action which affects students, unless confirmed.

    `courses.confirmation.confirming` runs it.
    """
    scope = Scope(teacher.course_id, assignment_id, more=tuple(MORE_POSITIONS))
    return guard_scope(request, teacher, scope, previewed)


def guard_scope(
    request: HttpRequest, teacher: Member, scope: Scope, previewed: bool = False
) -> AbstractContextManager[None]:
    """Do as `guard` does, for an action that says itself what it may touch."""

    def check(effects: list[Effect]) -> None:
        if effects and not previewed and request.POST.get(_CONFIRMED) != _digest(effects):
            raise Unconfirmed(_page(request, teacher, effects))

    return tracking_changes(scope, by=teacher, now=timezone.now(), check=check)


def _digest(effects: Sequence[Effect]) -> str:
    """Hash the effects that the teacher agrees to.

    The marks of those still working are left out, since they would never hold still.
    """
    agreed = sorted(
        json.dumps([one.student.pk, str(one.assignment and one.assignment.pk), one.title, change])
        for one in effects
        for change in one.changes
        if not (one.is_working and change.aspect in MARK_ASPECTS)
    )
    return hashlib.sha256(" ".join(agreed).encode()).hexdigest()


def _page(request: HttpRequest, teacher: Member, effects: Sequence[Effect]) -> HttpResponse:
    by_assignment = defaultdict(list)
    for effect in sorted(effects, key=lambda one: alphabetical(one.student)):
        by_assignment[effect.assignment, effect.title].append(effect)
    order = sorted(
        by_assignment,
        key=lambda one: (one[0].due_at.timestamp(), one[0].title) if one[0] else (0, one[1]),
    )
    # An assistant's extension can hold back the correction for students of other groups.
    named = set(within_reach(teacher)) if teacher.assists else {one.student for one in effects}
    sections = [_section(by_assignment[one], named) for one in order]
    rows = [row for section in sections for row in section.marks]
    gains = [row.gain for row in rows if not row.is_final]
    own = ("csrfmiddlewaretoken", ONCE_FIELD, _CONFIRMED, _BACK)
    context = {
        "member": teacher,
        "count": len({one.student for one in effects}),
        "ups": sum(gain > 0 for gain in gains),
        "downs": sum(gain < 0 for gain in gains),
        "final_ups": sum(row.gain > 0 for row in rows if row.is_final),
        "final_downs": sum(row.gain < 0 for row in rows if row.is_final),
        "sections": sections,
        "advice": list(_advice(effects, teacher)),
        "is_stale": _CONFIRMED in request.POST,
        "are_working": any(one.is_working and _marks(one) for one in effects),
        "fields": [(n, v) for n, values in request.POST.lists() if n not in own for v in values],
        "digest": _digest(effects),
        "back": _way_back(request, teacher),
    }
    return render(request, "homework/confirm.html", context)


def _section(effects: Sequence[Effect], named: set[Member]) -> Section:
    rows, groups = [], defaultdict(list)
    for effect in effects:
        if effect.student in named and (marks := _marks(effect)):
            lines = {aspect: line_of(change) for aspect, change in marks.items()}
            moved = "final" if "final" in marks else "mark"
            gain = _gain(marks[moved]) if moved in marks else 0
            late = lines.get("late")
            rows.append(MarkRow(effect.student, gain, lines.get(moved), late, moved == "final"))
        if terms := tuple(one for one in effect.changes if one.aspect not in MARK_ASPECTS):
            groups[terms].append(effect.student)
    return Section(
        effects[0].assignment.title if effects[0].assignment else effects[0].title,
        sorted(rows, key=lambda row: row.gain),
        [
            (shown, len(students) - len(shown), [line_of(one) for one in terms])
            for terms, students in groups.items()
            for shown in [[student for student in students if student in named]]
        ],
    )


def _marks(effect: Effect) -> dict[str, Change]:
    return {one.aspect: one for one in effect.changes if one.aspect in MARK_ASPECTS}


def _gain(change: Change) -> float:
    before, after = (mark[0] / mark[1] if mark else 0.0 for mark in change[1:])
    return round(after - before, 9)


def _advice(effects: Sequence[Effect], by: Member) -> Iterator[str]:
    """Yield warnings about the consequences that a table of changes does not show by itself."""
    changes = [(one, change) for one in effects for change in one.changes]
    reopened = {
        one.student for one, (aspect, old, _new) in changes if (aspect, old) == ("stage", "closed")
    }
    if any(one.student in reopened and _has_seen_marks(one) for one in effects):
        yield _(
            "Students for whom it opens again keep their numbers, and may already have seen their"
            " marks and the correction."
        )
    if any(
        (aspect, old) == ("correction", "out") and one.student not in reopened
        for one, (aspect, old, _new) in changes
    ):
        yield (
            _("The correction is taken away from students who have it. A teacher can prevent that.")
            if by.assists
            else _(
                "The correction is taken away from students who have it. To leave it with them,"
                " first set the corrections to come out at a time that has passed, under “Dates and"
                " rules”."
            )
        )
    places = {change[1:] for _one, change in changes if change.aspect == "place"}
    if ("student", "assistant") in places:
        yield _(
            "An assistant’s own papers leave the gradebook and become trials, which they can erase."
            " They can read every correction."
        )
    if ("assistant", "student") in places:
        yield _("An assistant’s trials become their papers. They may have read every correction.")
    if any(aspect == "stage" and new == "closed" for _one, (aspect, _old, new) in changes):
        yield _("Once it is closed, work that was not started counts as zero in the average.")
    if any(change[::2] in (("verdicts", True), ("correction", "out")) for _one, change in changes):
        yield _("Marks and corrections that students have seen cannot be taken back.")


def _has_seen_marks(reopened: Effect) -> bool:
    """Tell whether a student could see their marks before it opened again, as a test may not."""
    is_test = reopened.assignment is not None and reopened.assignment.is_test
    return not is_test or Change("verdicts", True, False) in reopened.changes


def _way_back(request: HttpRequest, teacher: Member) -> str:
    address = request.POST.get(_BACK) or request.headers.get("Referer", "")
    is_ours = url_has_allowed_host_and_scheme(address, {request.get_host()})
    return address if is_ours else reverse("course", args=[teacher.course_id])
