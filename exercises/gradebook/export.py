"""Export the gradebook as CSV or XLSX, so that no text becomes a formula, a number or a date."""

import csv
import io
import re
from collections.abc import Sequence
from datetime import date
from functools import cache

from django.utils.text import slugify
from django.utils.translation import gettext as _

from exercises.courses.models import Group, Member
from exercises.courses.workbooks import UNWRITABLE, Value, content_of, workbook_of
from exercises.gradebook.final.marks import FinalMarks, describe_offline
from exercises.gradebook.table import Table, describe
from exercises.homework.number_formats import points_text

_FORMULA = re.compile(r"[\t\r\n]|\s*[-=+@－＝＋＠]")
_NUMBER_OR_DATE = re.compile(r"[0-9][-0-9.,/:%eE ]*")
_KEPT_AS_TYPED = re.compile(r"[1-9][0-9]{0,10}")  # Excel shows a longer one as 1.2E+11


def rows_of(table: Table, final: FinalMarks | None) -> list[list[Value]]:
    """Return the header, then each student's identity, marks, average, states and username.

    Work that was not started has an empty mark. With `final` marks, work on paper follows the
    assignments, and the categories and the final mark take the average's place.
    """
    scale = table.course.scale
    titles = [column.assignment.title for column in table.columns]
    totals = [_("Average")]
    if final:
        titles += [work.title for work in final.offline]
        totals = [*(category.name for category in final.categories), _("Final mark")]
    header: list[Value] = [
        *identity_header(),
        *(f"{title} (/{scale})" for title in (*titles, *totals)),
        *(_("%(title)s: state") % {"title": title} for title in titles),
        _("Username"),
    ]
    rows = [header]
    described = cache(describe)
    for place, row in enumerate(table.rows):
        marks = [cell.mark for cell in row.cells]
        states = [described(c.state, c.is_late, c.is_by_hand, c.awaits_marking) for c in row.cells]
        if final:
            weighed = final.rows[place]
            marks += final.offline_marks(weighed)
            marks += [*(part.mark for part in weighed.final.subtotals), weighed.final.mark]
            states += describe_offline(final.offline, weighed)
        else:
            marks.append(row.average)
        rows.append([*identity_of(row.student), *marks, *states, row.student.user.username])
    return rows


def identity_header() -> list[str]:
    return [_("Last name"), _("First name"), _("Student number"), _("E-mail"), _("Group")]


def identity_of(student: Member) -> list[str]:
    last_name = student.last_name or ("" if student.first_name else student.user.username)
    return [last_name, student.first_name, student.student_id, student.email, student.group_names]


def as_csv(rows: Sequence[Sequence[Value]], *, french: bool) -> bytes:
    file = io.StringIO()
    writer = csv.writer(file, delimiter=";" if french else ",")
    writer.writerows([_csv_field(value, french) for value in row] for row in rows)
    return file.getvalue().encode("utf-8-sig")  # without its BOM, Excel misreads accents


def without_formula(text: str) -> str:
    """Return text that a spreadsheet will not compute, should it open the CSV file."""
    text = UNWRITABLE.sub(" ", text)
    return f"'{text}" if _FORMULA.match(text) else text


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
    text = without_formula(value)
    if _NUMBER_OR_DATE.fullmatch(text) and not _KEPT_AS_TYPED.fullmatch(text):
        return f'="{text}"'
    return text


def as_xlsx(rows: Sequence[Sequence[Value]], remarks: Sequence[str]) -> bytes:
    book = workbook_of(rows, widths=[18] * len(rows[0]))
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = _("Marks"), "C2"
    notes = book.create_sheet(_("Remarks"))
    for remark in remarks:
        notes.append([UNWRITABLE.sub(" ", remark)])
    return content_of(book)


def remarks_on(rule: str, final: FinalMarks | None) -> list[str]:
    """Return a workbook's remarks. Each starts with our own words, so none is a formula."""
    if not final:
        return [rule, _("An empty mark means that the assignment was not started.")]
    weight = _("Weight of “%(name)s”: %(weight)s. Lowest marks dropped: %(drops)d.")
    return [
        rule,
        _("An empty mark is explained by its state: not started, excused, or no mark."),
        *(
            weight % {"name": one.name, "weight": points_text(one.weight), "drops": one.drops}
            for one in final.categories
        ),
    ]


def file_name(table: Table, group: Group | None, day: date, extension: str, shape: str = "") -> str:
    words = slugify(f"{table.course.name[:60]} {group.name[:30] if group else ''} {shape}")
    return "-".join(filter(None, [slugify(_("Marks")), words, f"{day}.{extension}"]))
