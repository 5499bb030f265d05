"""Export marks as the CSV files that Moodle's and Canvas's grade imports take unchanged.

Programs read these, so an identifier is written as it is or not at all.
"""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from django.utils.translation import gettext as _

from exercises.courses import people
from exercises.courses.models import Member
from exercises.gradebook.export import without_formula
from exercises.gradebook.final.marks import FinalMarks
from exercises.gradebook.table import Cell, Table, sorted_students

IDENTIFIERS: dict[str, Callable[[Member], str]] = {
    "email": lambda student: student.email,
    "number": lambda student: student.student_id,
    "username": lambda student: student.user.username,
}
_MOODLE_HEADERS = {"email": "Email address", "number": "ID number", "username": "Username"}
_CANVAS_HEADERS = ("Student", "ID", "SIS User ID", "SIS Login ID", "Integration ID", "Section")
# Canvas takes a row or a column that contains one of these for its own.
_CANVAS_PHRASES = re.compile("Points Possible|(Current|Final|Override) (Score|Points|Grade)")


def identifiers(students: Sequence[Member], kind: str) -> dict[Member, str]:
    """Return each student's identifier of this kind, without those that cannot be relied on.

    Students who join by code type their own, so two may have the same.
    """
    given = {student: IDENTIFIERS[kind](student).strip() for student in students}
    counts = Counter(text.casefold() for text in given.values())
    return {
        student: text
        for student, text in given.items()
        # To Moodle's PHP, "0" is empty too.
        if text not in ("", "0") and counts[text.casefold()] == 1 and without_formula(text) == text
    }


def unidentified(table: Table) -> dict[str, list[Member]]:
    """Return the table's students whom Moodle's file leaves out, for each kind of identifier."""
    everyone = _everyone(table)
    known = {kind: identifiers(everyone, kind) for kind in IDENTIFIERS}
    students = [row.student for row in table.rows]
    return {kind: [one for one in students if one not in known[kind]] for kind in known}


def for_moodle(table: Table, final: FinalMarks | None, kind: str) -> bytes:
    """Write the file for Moodle, whose first column is the identifier of this kind.

    A student who lacks it has no row: Moodle would give their marks to the row above, or stop.
    """
    everyone = _everyone(table)
    kinds = sorted(IDENTIFIERS, key=lambda other: other != kind)
    known = [identifiers(everyone, other) for other in kinds]
    titles = _distinct(f"{title} (/{table.course.scale})" for title in _titles(table, final))
    rows = [[*(_MOODLE_HEADERS[other] for other in kinds), _("First name"), _("Last name")]]
    rows[0] += map(without_formula, titles)
    for place, row in enumerate(table.rows):
        if (student := row.student) in known[0]:
            names = map(without_formula, (student.first_name, student.last_name))
            marks = (mark or "-" for mark in _marks(table, final, place, excused=""))
            rows.append([*(one.get(student, "") for one in known), *names, *marks])
    return _csv(rows)


def for_canvas(table: Table, final: FinalMarks | None) -> bytes:
    """Write the file for Canvas, which finds a student by number, then by login, then by name.

    Any column after Section would become an assignment, so the username is in one that it ignores.
    """
    everyone = _everyone(table)
    emails, numbers, usernames = (identifiers(everyone, kind) for kind in IDENTIFIERS)
    titles = [_canvas_title(title) for title in _titles(table, final)]
    header = _distinct([*_CANVAS_HEADERS, *titles])
    blanks = [""] * (len(_CANVAS_HEADERS) - 1)
    rows = [header, ["Points Possible", *blanks, *[str(table.course.scale)] * len(titles)]]
    for place, row in enumerate(table.rows):
        student = row.student
        name = ", ".join(filter(None, [student.last_name, student.first_name])) or str(student)
        username = usernames.get(student, "")
        who = [_canvas_text(name), "", numbers.get(student, ""), emails.get(student, username)]
        section = without_formula(student.group_names)
        rows.append([*who, username, section, *_marks(table, final, place, excused="EX")])
    return _csv(rows)


def _everyone(table: Table) -> list[Member]:
    """Return the whole class, since a student may share an identifier with another group's."""
    shown = [row.student for row in table.rows]
    is_whole = len(shown) == people.students_of(table.course).filter(active=True).count()
    return shown if is_whole else sorted_students(table.course)


def _titles(table: Table, final: FinalMarks | None) -> list[str]:
    titles = [column.assignment.title for column in table.columns]
    if final:
        titles += [*(work.title for work in final.offline if work.is_released), _("Final mark")]
    return titles


def _marks(table: Table, final: FinalMarks | None, place: int, *, excused: str) -> list[str]:
    """Write a student's marks under `_titles`. An LMS would show work that is not released."""
    cells = table.rows[place].cells
    marks = [excused if cell.state == "excused" else _mark(cell, table) for cell in cells]
    if final:
        row = final.rows[place]
        on_paper = zip(final.offline, row.offline, final.offline_marks(row), strict=True)
        marks += [
            excused if given.is_excused else _number(mark)
            for work, given, mark in on_paper
            if work.is_released
        ]
        marks.append(_number(row.final.mark))
    return marks


def _number(mark: float | None) -> str:
    return "" if mark is None else f"{mark:g}"


def _mark(cell: Cell, table: Table) -> str:
    """Write a mark. The LMS works out its own average, so missed work is a zero if it is here."""
    return "0" if cell.is_missed and not table.skips_missing else _number(cell.mark)


def _canvas_title(title: str) -> str:
    """
    >>> _canvas_title("Tanks (2)")  # to Canvas, that would be the assignment whose ID is 2
    'Tanks [2]'
    """
    return re.sub(r"(?<=\s)\((\d+)\)$", r"[\1]", _canvas_text(title))


def _canvas_text(text: str) -> str:
    line = without_formula(" ".join(text.split()))
    return _CANVAS_PHRASES.sub(lambda found: found[0].replace(" ", "\u00a0"), line)


def _distinct(titles: Iterable[str]) -> list[str]:
    """
    >>> _distinct(["Jets", "Jets"])
    ['Jets', 'Jets - 2']
    """
    distinct: list[str] = []
    for title in titles:
        free, number = title, 1
        while free in distinct:
            number += 1
            free = f"{title} - {number}"
        distinct.append(free)
    return distinct


def _csv(rows: Iterable[Sequence[str]]) -> bytes:
    csv.writer(file := io.StringIO()).writerows(rows)
    return file.getvalue().encode()
