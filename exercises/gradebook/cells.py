"""Render the gradebook's rows as HTML. A template would take seconds over a large class."""

from collections import Counter
from functools import cache
from html import escape

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from exercises.courses.models import Group
from exercises.gradebook.table import State, Table, describe
from exercises.homework.number_formats import points_text


def rows_html(table: Table, group: Group | None) -> SafeString:
    """Render the table's rows as HTML.

    Each mark links to its paper, by an address relative to the gradebook's.
    """
    written, pattern = cache(_written), cache(_pattern)
    query = f"?group={group.pk}" if group else ""
    starts = [f'<td><a href="{column.assignment.pk}/' for column in table.columns]
    namesakes = Counter(str(row.student).casefold() for row in table.rows)
    html = []
    for row in table.rows:
        student, average = row.student, "" if row.average is None else written(row.average)
        name, paper = escape(str(student)), f'{student.pk}/{query}"'
        if namesakes[str(student).casefold()] > 1:
            name += f' <span class="aside">{escape(student.student_id or student.email)}</span>'
        if student.group and not group:
            name += f' <span class="aside">{escape(student.group.name)}</span>'
        html.append(f'\n<tr><th scope="row">{name}</th><td class="average">{average}</td>')
        for start, cell in zip(starts, row.cells, strict=True):
            link = pattern(cell.state, cell.is_late, cell.is_by_hand).format(written(cell.mark))
            html.append(f"{start}{paper}{link}</a></td>")
        html.append("</tr>")
    return SafeString("".join(html))


def _written(mark: float | None) -> str:
    return escape(_("voided")) if mark is None else points_text(mark)


def _pattern(state: State, is_late: bool, is_by_hand: bool) -> str:
    """Return a cell link's last attributes and its text, with {0} for the mark."""
    description = escape(describe(state, is_late, is_by_hand))
    if state == "not_started":
        return f' class="unstarted" aria-label="{description}">–'
    # Translators: one letter each, for "late" and "marked by hand".
    signs = escape(_("L") * is_late + _("H") * is_by_hand)
    if state == "final" and not signs:
        return ">{0}"
    mark = "{0}" if state == "final" else "<i>({0})</i>"
    return f' aria-label="{{0}}, {description}">{mark}{signs and f"<sup>{signs}</sup>"}'
