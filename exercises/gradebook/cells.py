"""Render the gradebook's rows as HTML. A template would take seconds over a large class."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache
from html import escape

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from exercises.courses.models import Group
from exercises.gradebook.final.marks import FinalMarks, FinalRow
from exercises.gradebook.table import State, Table, describe
from exercises.homework.number_formats import points_text


def rows_html(table: Table, final: FinalMarks | None, group: Group | None) -> SafeString:
    """Render the table's rows as HTML.

    Each mark links to its paper, by an address relative to the gradebook's.
    """
    written, pattern, number = cache(_written), cache(_pattern), cache(_number)
    query = f"?group={group.pk}" if group else ""
    starts = [f'<td><a href="{column.assignment.pk}/' for column in table.columns]
    namesakes = Counter(str(row.student).casefold() for row in table.rows)
    html = []
    for place, row in enumerate(table.rows):
        student, weighed = row.student, final.rows[place] if final else None
        name, aside, paper = escape(str(student)), "", f'{student.pk}/{query}"'
        if namesakes[str(student).casefold()] > 1:
            aside += f' <span class="aside">{escape(student.student_id or student.email)}</span>'
        if student.group_names and not group:
            aside += f' <span class="aside">{escape(student.group_names)}</span>'
        total = number(weighed.final.mark if weighed else row.average)
        html.append(
            f'\n<tr><th scope="row"><a href="students/{student.pk}/">{name}</a>{aside}</th>'
        )
        html.append(f'<td class="average">{total}</td>')
        for part in weighed.final.subtotals if weighed else ():
            html.append(f'<td class="subtotal">{number(part.mark)}</td>')
        for start, cell in zip(starts, row.cells, strict=True):
            link = pattern(cell.state, cell.is_late, cell.is_by_hand, cell.awaits_marking)
            html.append(f"{start}{paper}{link.format(written(cell.mark))}</a></td>")
        if final and weighed:
            html += _offline_cells(final, weighed, number)
        html.append("</tr>")
    return SafeString("".join(html))


def _offline_cells(
    final: FinalMarks, row: FinalRow, number: Callable[[float | None], str]
) -> Iterator[str]:
    for work, given, mark in zip(final.offline, row.offline, final.offline_marks(row), strict=True):
        if mark is None:
            yield f'<td class="unstarted">{escape(given.text) or "–"}</td>'
        elif work.is_released:
            yield f"<td>{number(mark)}</td>"
        else:
            yield f"<td><i>({number(mark)})</i></td>"


def _number(mark: float | None) -> str:
    return "" if mark is None else points_text(mark)


def _written(mark: float | None) -> str:
    return escape(_("voided")) if mark is None else points_text(mark)


def _pattern(state: State, is_late: bool, is_by_hand: bool, awaits_marking: bool) -> str:
    """Return a cell link's last attributes and its text, with {0} for the mark."""
    description = escape(describe(state, is_late, is_by_hand, awaits_marking))
    if state == "excused":
        return f' class="unstarted" title="{description}">{escape(_("EX"))}'
    if state == "not_started":
        return f' class="unstarted" aria-label="{description}">–'
    # Translators: one letter each, for "late" and "marked by hand".
    signs = escape(_("L") * is_late + _("H") * is_by_hand + "?" * awaits_marking)
    if state == "final" and not signs:
        return ">{0}"
    mark = "{0}" if state == "final" else "<i>({0})</i>"
    return f' aria-label="{{0}}, {description}">{mark}{signs and f"<sup>{signs}</sup>"}'
