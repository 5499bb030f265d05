"""Bring final marks, excuses and marks on paper into the preview that guards marks."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from datetime import datetime
from uuid import UUID

from django.http import HttpRequest

from exercises.courses.models import Course, Member
from exercises.gradebook.final.marks import FinalMarks, weighted_or_average
from exercises.gradebook.table import table_of
from exercises.homework.changes.positions import Position, Positions, Scope
from exercises.homework.changes.preview import guard_scope


def confirming_final_marks(request: HttpRequest, teacher: Member) -> AbstractContextManager[None]:
    """Do as `confirming` does, for a write of weights, excuses or work on paper.

    The plain average stands for the final mark before the first category, and after the last.
    """
    scope = Scope(teacher.course_id, more=(_everything,), touches_assignments=False)
    return guard_scope(request, teacher, scope)


def final_positions(course: Course, now: datetime) -> Positions:
    """Return the final marks, for the preview of any change to a course that has categories."""
    return _finals(_marks(course, now)) if course.categories.exists() else {}


def _marks(course: Course, now: datetime) -> FinalMarks:
    return weighted_or_average(table_of(course, now=now))


def _finals(marks: FinalMarks) -> Positions:
    course = marks.table.course
    return {
        (row.student.pk, "final"): Position(
            row.student, None, {}, {"final": _on(row.final.mark, course)}
        )
        for row in marks.rows
    }


def _everything(course: Course, now: datetime) -> Positions:
    marks = _marks(course, now)
    positions = _finals(marks)
    positions.update(((one.student.pk, f"work {key}"), one) for key, one in _by_work(marks))
    return positions


def _by_work(marks: FinalMarks) -> Iterator[tuple[UUID, Position]]:
    table = marks.table
    for row, assigned in zip(marks.rows, table.rows, strict=True):
        for column, cell in zip(table.columns, assigned.cells, strict=True):
            excused = {"excused": cell.state == "excused"}
            yield column.assignment.pk, Position(row.student, column.assignment, excused, {})
        on_paper = zip(marks.offline, row.offline, marks.offline_marks(row), strict=True)
        for work, given, mark in on_paper:
            terms, points = {"verdicts": work.is_released}, {}
            if work.is_released:  # or a notice would tell the student what is withheld
                terms["excused"], points["mark"] = given.is_excused, _on(mark, table.course)
            yield work.pk, Position(row.student, None, terms, points, work.title)


def _on(mark: float | None, course: Course) -> tuple[float, int] | None:
    return None if mark is None else (mark, course.scale)
