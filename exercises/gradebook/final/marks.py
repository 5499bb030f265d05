"""Each student's final mark, from the gradebook's table, in a fixed number of queries.

Only what a student may see counts, so they and their teachers always read the same figure.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from django.utils.translation import gettext as _

from exercises.courses.models import Member
from exercises.gradebook.final.arithmetic import Entry, FinalMark, Status, Work, final_mark
from exercises.gradebook.final.offline import NO_MARK, Given, given_in
from exercises.gradebook.final.weights import categories_by_assignment
from exercises.gradebook.models import Category, OfflineWork
from exercises.gradebook.table import Cell, Column, Table, mean_of, table_of
from exercises.homework.papers import on_scale
from exercises.homework.timetable import Standing


@dataclass(frozen=True)
class FinalRow:
    student: Member
    entries: list[Entry]  # the assignments, then the released work on paper
    offline: list[Given]  # released or not
    final: FinalMark


@dataclass(frozen=True)
class FinalMarks:
    table: Table
    categories: list[Category]  # none, in a course that keeps its plain average
    works: list[Work]
    offline: list[OfflineWork]
    rows: list[FinalRow]  # in the order of the table's

    @property
    def uncounted(self) -> list[str]:
        return [work.title for work in self.works if work.category is None]

    @property
    def awaiting_marking(self) -> int:
        return sum(one.awaits_marking for row in self.rows for one in row.entries)

    @property
    def without_mark(self) -> int:
        """How many marks are empty in released work on paper. Each may hide an absence."""
        return sum(one.status == "no_mark" for row in self.rows for one in row.entries)

    def offline_marks(self, row: FinalRow) -> list[float | None]:
        """Return a student's marks for work on paper, on the course's scale."""
        scale = self.table.course.scale
        return [
            None if one.points is None or one.is_excused else on_scale(one.points, w.out_of, scale)
            for w, one in zip(self.offline, row.offline, strict=True)
        ]

    @property
    def means(self) -> list[float | None]:
        """The mean of each column: the final mark, the categories, assignments, work on paper."""
        totals = ([r.final.mark, *(one.mark for one in r.final.subtotals)] for r in self.rows)
        return [
            *map(mean_of, zip(*totals, strict=True)),
            *self.table.means[:-1],
            *map(mean_of, zip(*map(self.offline_marks, self.rows), strict=True)),
        ]

    @property
    def rule(self) -> str:
        return " ".join(
            [
                _(
                    "The final mark weighs the categories. It covers the work that has closed and"
                    " whose marks are out, less what is excused or dropped."
                ),
                _("An assignment that was not started is left out.")
                if self.table.skips_missing
                else _("An assignment that was not started counts as zero."),
            ]
        )


def weighted(table: Table) -> FinalMarks | None:
    """Return the final marks of a table's students, or None if the course has no categories."""
    categories = list(table.course.categories.all())
    return _final_marks(table, categories) if categories else None


def weighted_or_average(table: Table) -> FinalMarks:
    """Return the final marks. With no categories, every assignment counts by its points."""
    return weighted(table) or _final_marks(table, [])


def marks_of(student: Member, now: datetime) -> FinalMarks:
    """Return one student's row, and what it is made from."""
    return weighted_or_average(table_of(student.course, now=now, student=student))


def _final_marks(table: Table, categories: list[Category]) -> FinalMarks:
    course = table.course
    assignments = [column.assignment for column in table.columns]
    placed: dict[UUID, Category | None]
    if categories:
        parts, placed = categories, categories_by_assignment(assignments, categories)
        offline = list(course.offline_work.all())
    else:
        parts = [Category(name=_("Assignments"), weight=1)]
        placed, offline = {one.pk: parts[0] for one in assignments}, []
    online = [
        Work(one.assignment.pk, one.assignment.title, one.out_of, placed[one.assignment.pk])
        for one in table.columns
    ]
    by_key: dict[int | None, Category] = {category.pk: category for category in categories}
    released = [
        Work(one.pk, one.title, one.out_of, by_key.get(one.category_id), is_offline=True)
        for one in offline
        if one.is_released
    ]
    given = given_in(offline)
    standings = [_standings(column, table) for column in table.columns]
    rows = []
    for place, row in enumerate(table.rows):
        student = row.student
        entries = [
            _entry(work, column[place], cell, table.skips_missing)
            for work, column, cell in zip(online, standings, row.cells, strict=True)
        ]
        entries += [_offline_entry(w, given.get((w.pk, student.pk), NO_MARK)) for w in released]
        theirs = [given.get((one.pk, student.pk), NO_MARK) for one in offline]
        rows.append(FinalRow(student, entries, theirs, final_mark(entries, parts, course.scale)))
    return FinalMarks(table, categories, [*online, *released], offline, rows)


def _standings(column: Column, table: Table) -> list[Standing]:
    """Return each student's stage and what they may see: the same for all, once all have closed."""
    timetable, rows = column.timetable, table.rows
    if rows and table.now > timetable.last_closing:
        return [timetable.standing_of(rows[0].student, table.now)] * len(rows)
    return [timetable.standing_of(row.student, table.now) for row in rows]


def _entry(work: Work, standing: Standing, cell: Cell, skips_missing: bool) -> Entry:
    if cell.state == "excused":
        return Entry(work, "excused")
    if standing.stage == "upcoming":
        return Entry(work, "upcoming")
    if standing.stage != "closed":
        is_overdue = standing.stage == "late" and cell.points is None
        return Entry(work, "overdue" if is_overdue else "not_due")
    if not standing.shows_marks:
        return Entry(work, "withheld")
    if not work.out_of:
        return Entry(work, "voided")
    if cell.points is None:
        return Entry(work, "missed", None if skips_missing else 0.0)
    return Entry(work, "marked", cell.points, cell.awaits_marking)


def _offline_entry(work: Work, given: Given) -> Entry:
    if given.is_excused:
        return Entry(work, "excused")
    status: Status = "no_mark" if given.points is None else "marked"
    return Entry(work, status, given.points)


def describe_offline(works: Sequence[OfflineWork], row: FinalRow) -> list[str]:
    """Return the state of each of a student's marks for work on paper, for an export."""
    return [
        _("excused")
        if given.is_excused
        else _("no mark")
        if given.points is None
        else _("final")
        if work.is_released
        else _("not released")
        for work, given in zip(works, row.offline, strict=True)
    ]
