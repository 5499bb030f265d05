"""Where each student stands with each assignment, and the differences between two such states."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, NamedTuple
from uuid import UUID

from django.db.models import QuerySet

from exercises.courses.models import Course, Member
from exercises.homework.models import Assignment, Corrections, Paper
from exercises.homework.papers import on_scale
from exercises.homework.timetable import Timetable

Facts = Mapping[str, Any]  # by aspect, as JSON. `labels` has each aspect's label.
MARK_ASPECTS = ("mark", "late", "final")


class Change(NamedTuple):
    aspect: str
    before: Any
    after: Any


class Position(NamedTuple):
    student: Member
    assignment: Assignment | None  # none for the course itself
    terms: Facts  # dates, rules, and what is shown
    marks: Facts
    title: str = ""  # of work that is not an assignment


Positions = dict[tuple[int, UUID | str | None], Position]
MorePositions = Callable[[Course, datetime], Positions]


@dataclass(frozen=True)
class Effect:
    student: Member
    assignment: Assignment | None
    changes: tuple[Change, ...]
    is_working: bool  # their mark may move by itself at any moment
    title: str = ""


@dataclass(frozen=True)
class Scope:
    """The part of a course that an action may touch."""

    course_id: UUID
    assignment_id: UUID | None = None
    student_id: int | None = None
    more: tuple[MorePositions, ...] = ()  # from the apps above, such as final marks
    touches_assignments: bool = True  # if not, only `more` can differ

    @property
    def assignments(self) -> QuerySet[Assignment]:
        found = Assignment.objects.filter(course=self.course_id)
        return found.filter(pk=self.assignment_id) if self.assignment_id else found

    @property
    def members(self) -> QuerySet[Member]:
        found = Member.objects.filter(course=self.course_id)
        return found.filter(pk=self.student_id) if self.student_id else found

    @property
    def papers(self) -> QuerySet[Paper]:
        found = Paper.objects.filter(assignment__in=self.assignments)
        return found.filter(member=self.student_id) if self.student_id else found


def positions_in(scope: Scope, now: datetime) -> Positions:
    course = Course.objects.get(pk=scope.course_id)
    members = list(scope.members.select_related("user"))
    positions: Positions = {
        (member.pk, None): Position(member, None, _in_course(member, course), {})
        for member in members
    }
    students = [member for member in members if member.studies and scope.touches_assignments]
    for assignment in scope.assignments.prefetch_related("items", "extensions"):
        assignment.course = course
        if assignment.has_been_published:
            for one in _positions_with(assignment, students, scope, now):
                positions[one.student.pk, assignment.pk] = one
    for more in scope.more:
        positions |= more(course, now)
    return positions


def effects_between(before: Positions, after: Positions) -> list[Effect]:
    """Compare positions before and after an action, and list its effects on students.

    Nothing is compared for a newcomer, nor for an assignment that students have yet to see.
    """
    effects = []
    for key in before.keys() | after.keys():
        old, new, place = before.get(key), after.get(key), (key[0], None)
        if old and new:
            changes = (*_changes(old.terms, new.terms), *_changes(old.marks, new.marks))
        elif (
            new and new.marks.get("mark") and place in before and not before[place].student.studies
        ):
            changes = (Change("mark", None, new.marks["mark"]),)
        elif not all(place in one and one[place].student.studies for one in (before, after)):
            continue
        elif old and old.terms.get("visible"):  # it is deleted
            changes = (Change("visible", True, False),)
        elif new and new.terms.get("stage") == "closed":  # it is published, with a zero for all
            changes = (Change("stage", "unpublished", "closed"),)
        else:
            continue
        studying = [one for one in (old, new) if one and one.student.studies]
        if changes and studying:
            one = studying[0]
            is_working = one.terms.get("stage") in ("open", "late")
            effects.append(Effect(one.student, one.assignment, changes, is_working, one.title))
    return effects


def _in_course(member: Member, course: Course) -> Facts:
    return {"place": _place(member, course), "extra_time": member.extra_time}


def _place(member: Member, course: Course) -> str:
    if not member.active:
        return "removed"
    return "archived" if member.studies and course.archived_at else member.role


def _positions_with(
    assignment: Assignment, students: list[Member], scope: Scope, now: datetime
) -> Iterator[Position]:
    timetable, out_of, scale = Timetable(assignment), assignment.out_of, assignment.course.scale
    rows = scope.papers.filter(assignment=assignment).values_list("member", "points", "is_late")
    papers = {member: (points, is_late) for member, points, is_late in rows}
    terms = {}  # by times, which most of a class shares
    for student in students:
        times = timetable.times_of(student)
        if assignment.is_test:
            terms[times] = _terms_of_test(timetable, student, now, out_of)
        elif times not in terms:
            terms[times] = _terms(timetable, student, now)
        points, is_late = papers.get(student.pk, (None, False))
        mark = None if points is None or not out_of else (on_scale(points, out_of, scale), scale)
        # Someone who was removed sees nothing, but their marks are kept for their return.
        shown = terms[times] if student.active else {}
        yield Position(student, assignment, shown, {"mark": mark, "late": is_late})


def _terms(timetable: Timetable, student: Member, now: datetime) -> Facts:
    """Return the dates, rules and visibility that bear on the student at their present stage."""
    assignment, standing = timetable.assignment, timetable.standing_of(student, now)
    times, release = standing.times, timetable.corrections_at
    terms: dict[str, Any] = {"visible": assignment.published, "stage": standing.stage}
    if standing.stage == "upcoming":
        terms["opens"] = _minute(times.opens_at)
    terms |= {"due": _minute(times.due_at), "closes": _minute(times.closes_at)}
    if standing.stage == "upcoming":
        return terms
    correction = _minute(max(release, times.closes_at)) if release else "held"
    terms |= {
        "verdicts": standing.shows_marks,
        "correction": "out" if standing.shows_correction else correction,
        "out_of": round(assignment.out_of, 6),
        "question_points": tuple(
            (rank, item.points_by_question)
            for rank, item in enumerate(assignment.items.all(), 1)
            if item.has_own_shares
        ),
    }
    if standing.stage != "closed":
        rules: tuple[str, ...] = ("tries", "choices_get_every_try", "try_penalty", "late_penalty")
        rules += ("hints", "highest_rung", "help_cost", "judges_working")
        terms |= {name: getattr(assignment, name) for name in rules}
    return terms


def _terms_of_test(timetable: Timetable, student: Member, now: datetime, out_of: float) -> Facts:
    test, standing = timetable.assignment, timetable.standing_of(student, now)
    terms: dict[str, Any] = {"visible": test.published, "stage": standing.stage}
    terms["ends"] = _minute(standing.times.due_at)
    if standing.stage == "upcoming":
        terms |= {"opens": _minute(standing.times.opens_at), "duration": test.duration}
        return terms | {"stage": "ready"} if standing.may_begin else terms
    # Not the time of the last clock, or a minute added for one student would notify them all.
    waits = "held" if test.corrections == Corrections.HELD else "after_sittings"
    if test.corrections_at and test.corrections_at > timetable.last_closing:
        waits = _minute(test.corrections_at)
    return terms | {
        "verdicts": standing.shows_marks,
        "correction": "out" if standing.shows_correction else waits,
        "out_of": round(out_of, 6),
    }


def _minute(time: datetime) -> str:
    return time.astimezone(UTC).isoformat(timespec="minutes")


def _changes(before: Facts, after: Facts) -> Iterator[Change]:
    if before == after:
        return
    # With no time for late work, the closing time would only repeat the due time.
    is_repeat = all(facts.get("closes") == facts.get("due") for facts in (before, after))
    for aspect, value in before.items():
        if after.get(aspect, value) != value and not (aspect == "closes" and is_repeat):
            yield Change(aspect, value, after[aspect])
