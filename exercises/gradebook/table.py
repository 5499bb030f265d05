"""The gradebook's table of students by assignments, built from the papers' stored points.

The number of queries does not depend on the size of the class.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NamedTuple

from django.db.models import Exists, QuerySet
from django.utils.translation import gettext as _

from exercises.courses import people, team
from exercises.courses.models import Course, Group, Member
from exercises.gradebook.models import Category, Excuse
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.models import Assignment, Paper
from exercises.homework.number_formats import hundredths
from exercises.homework.papers import on_scale
from exercises.homework.timetable import Timetable

State = Literal["not_started", "in_progress", "final", "excused"]


class Cell(NamedTuple):
    state: State
    points: float | None
    mark: float | None  # on the course's scale; none if not started, excused, or worth no points
    is_closed: bool  # for this student
    is_late: bool = False
    is_by_hand: bool = False
    is_missed: bool = False  # it is worth points, and closed without being started
    awaits_marking: bool = False

    @property
    def description(self) -> str:
        return describe(self.state, self.is_late, self.is_by_hand, self.awaits_marking)


def describe(state: State, is_late: bool, is_by_hand: bool, awaits_marking: bool) -> str:
    if state == "excused":
        return _("excused")
    states = {"not_started": _("not started"), "in_progress": _("in progress"), "final": _("final")}
    notes = [_("late")] * is_late + [_("marked by hand")] * is_by_hand
    if awaits_marking and state == "final":  # it has closed, but its mark will move
        return ", ".join([_("to be marked"), *notes])
    notes += [_("to be marked")] * awaits_marking
    return ", ".join([states[state], *notes])


@dataclass(frozen=True)
class Column:
    assignment: Assignment
    out_of: float
    timetable: Timetable

    @classmethod
    def of(cls, assignment: Assignment) -> "Column":
        return cls(assignment, assignment.out_of, Timetable(assignment))


@dataclass(frozen=True)
class Row:
    student: Member
    cells: list[Cell]
    average: float | None


@dataclass(frozen=True)
class Table:
    course: Course
    columns: list[Column]
    rows: list[Row]
    skips_missing: bool  # work that was never started is left out of averages, and not a zero
    now: datetime

    @property
    def means(self) -> list[float | None]:
        """The mean of each assignment's final marks, then the mean of the students' averages."""
        columns = zip(*(row.cells for row in self.rows), strict=True)
        finals = [[cell.mark for cell in cells if cell.is_closed] for cells in columns]
        return [mean_of(marks) for marks in (*finals, [row.average for row in self.rows])]

    @property
    def rule(self) -> str:
        return " ".join(
            [
                _("The average covers the assignments that have closed, weighted by their points."),
                _("One that was not started is left out.")
                if self.skips_missing
                else _("One that was not started counts as zero."),
            ]
        )


def sorted_students(
    course: Course, group: Group | None = None, seen_by: Member | None = None
) -> list[Member]:
    """Return the active students of a course or group, in the gradebook's alphabetical order.

    An assistant sees only those of their own groups.
    """
    present = people.students_of(course).filter(active=True)
    if seen_by and not seen_by.teaches:
        present = present.filter(pk__in=team.students_of(seen_by))
    if group:
        present = present.filter(team.in_group(group))
    return sorted(present, key=people.alphabetical)


def excuses_in_force(course: Course) -> QuerySet[Excuse]:
    """Return the excuses from assignments. They rest while the course has no categories."""
    is_weighted = Exists(Category.objects.filter(course=course))
    return Excuse.objects.filter(is_weighted, assignment__course=course)


def table_of(
    course: Course,
    group: Group | None = None,
    *,
    now: datetime,
    only: Assignment | None = None,
    skips_missing: bool = False,
    seen_by: Member | None = None,
    student: Member | None = None,
) -> Table:
    """Build the table of marks for the published assignments, or for `only` that one.

    It has a row for each student of the course or group, or for that one `student`.
    """
    published = course.assignments.filter(published=True).prefetch_related("items", "extensions")
    columns = [Column.of(assignment) for assignment in ([only] if only else published)]
    papers = Paper.objects.filter(assignment__in=[column.assignment for column in columns])
    if student:
        papers = papers.filter(member=student)
    bring_up_to_date(papers, now=now)

    students = [student] if student else sorted_students(course, group, seen_by)
    excused = set(excuses_in_force(course).values_list("assignment", "member"))
    by_column = [_cells(column, students, course.scale, now) for column in columns]
    rows = []
    for place, one in enumerate(students):
        cells = [column[place] for column in by_column]
        for at, column in enumerate(columns if excused else ()):
            if (column.assignment.pk, one.pk) in excused:
                cells[at] = Cell("excused", cells[at].points, None, is_closed=False)
        rows.append(Row(one, cells, _average(cells, columns, course.scale, skips_missing)))
    return Table(course, columns, rows, skips_missing, now)


def _cells(column: Column, students: Sequence[Member], scale: int, now: datetime) -> list[Cell]:
    # A query for each assignment is quicker than reading its id back from every paper.
    papers = column.assignment.papers.values_list(
        "member", "points", "is_late", "is_marked_by_hand", "awaits_marking"
    )
    if len(students) == 1:
        papers = papers.filter(member=students[0])
    stored = {paper[0]: paper[1:] for paper in papers}
    timetable = column.timetable
    are_alike = not timetable.usual.open_until < now <= timetable.last_closing
    is_closed = now > timetable.usual.open_until
    return [
        _cell(
            stored.get(student.pk),
            column.out_of,
            scale,
            is_closed=is_closed if are_alike else now > timetable.times_of(student).open_until,
        )
        for student in students
    ]


def _cell(
    stored: tuple[float | None, bool, bool, bool] | None,
    out_of: float,
    scale: int,
    *,
    is_closed: bool,
) -> Cell:
    points, is_late, is_by_hand, awaits = stored or (None, False, False, False)
    if points is None:
        return Cell("not_started", None, None, is_closed, is_missed=is_closed and out_of > 0)
    mark = on_scale(points, out_of, scale) if out_of else None
    state: State = "final" if is_closed else "in_progress"
    return Cell(state, points, mark, is_closed, is_late, is_by_hand, awaits_marking=awaits)


def _average(
    cells: Sequence[Cell], columns: Sequence[Column], scale: int, skips_missing: bool
) -> float | None:
    points = out_of = 0.0
    for cell, column in zip(cells, columns, strict=True):
        if cell.is_closed and not (skips_missing and cell.points is None):
            points += cell.points or 0
            out_of += column.out_of
    return on_scale(points, out_of, scale) if out_of else None


def mean_of(marks: Sequence[float | None]) -> float | None:
    given = [mark for mark in marks if mark is not None]
    return hundredths(sum(given) / len(given)) if given else None
