"""Export the gradebook as CSV or XLSX, so that no text becomes a formula, a number or a date."""

import csv
import io
import re
from datetime import date
from functools import cache

from django.utils.text import slugify
from django.utils.translation import gettext as _

from exercises.courses.models import Group
from exercises.courses.workbooks import UNWRITABLE, Value, content_of, workbook_of
from exercises.gradebook.table import Table, describe

_FORMULA = re.compile(r"[\t\r\n]|\s*[-=+@－＝＋＠]")
_NUMBER_OR_DATE = re.compile(r"[0-9][-0-9.,/:%eE ]*")
_KEPT_AS_TYPED = re.compile(r"[1-9][0-9]{0,10}")  # Excel shows a longer one as 1.2E+11


def rows_of(table: Table) -> list[list[Value]]:
    """Return the header, then each student's identity, marks, average and each mark's state.

    Work that was not started has an empty mark.
    """
    scale = table.course.scale
    titles = [column.assignment.title for column in table.columns]
    header: list[Value] = [
        *(_("Last name"), _("First name"), _("Student number"), _("E-mail"), _("Group")),
        *(f"{title} (/{scale})" for title in (*titles, _("Average"))),
        *(_("%(title)s: state") % {"title": title} for title in titles),
    ]
    rows = [header]
    described = cache(describe)
    for row in table.rows:
        student = row.student
        last_name = student.last_name or ("" if student.first_name else student.user.username)
        who = (last_name, student.first_name, student.student_id, student.email)
        marks = (cell.mark for cell in row.cells)
        states = (described(cell.state, cell.is_late, cell.is_by_hand) for cell in row.cells)
        rows.append([*who, str(student.group or ""), *marks, row.average, *states])
    return rows


def as_csv(table: Table, *, french: bool) -> bytes:
    file = io.StringIO()
    writer = csv.writer(file, delimiter=";" if french else ",")
    writer.writerows([_csv_field(value, french) for value in row] for row in rows_of(table))
    return file.getvalue().encode("utf-8-sig")  # without its BOM, Excel misreads accents


def _csv_field(value: Value, french: bool) -> str:
    """Write a value as a CSV field that Excel will not misread.

    A CSV file has no types, and Excel guesses them even between quotes.

    >>> [_csv_field(value, french=True) for value in (12.5, None, "=1+1", "00123", "123")]
    ['12,5', '', "'=1+1", '="00123"', '123']
    """
    if value is None:
        return ""
    if not isinstance(value, str):
        return f"{value:g}".replace(".", "," if french else ".")
    text = UNWRITABLE.sub(" ", value)
    if _FORMULA.match(text):
        return f"'{text}"
    if _NUMBER_OR_DATE.fullmatch(text) and not _KEPT_AS_TYPED.fullmatch(text):
        return f'="{text}"'
    return text


def as_xlsx(table: Table) -> bytes:
    rows = rows_of(table)
    book = workbook_of(rows, widths=[18] * len(rows[0]))
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = _("Marks"), "C2"
    notes = book.create_sheet(_("Remarks"))
    notes.append([table.rule])
    notes.append([_("An empty mark means that the assignment was not started.")])
    return content_of(book)


def file_name(table: Table, group: Group | None, day: date, extension: str) -> str:
    words = slugify(f"{table.course.name[:60]} {group.name[:30] if group else ''}")
    return "-".join(filter(None, [slugify(_("Marks")), words, f"{day}.{extension}"]))
