"""The gradebook's cells as HTML. A template would take seconds over a large class."""

from functools import cache

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from exercises.courses.models import Group
from exercises.gradebook.table import Cell, Table
from exercises.homework.wording import points_text


def cells_by_row(table: Table, group: Group | None) -> list[SafeString]:
    """Each links to its paper, by an address relative to the gradebook's."""
    ending, query = cache(_ending), f"?group={group.pk}" if group else ""
    starts = [f'<td><a href="{column.assignment.pk}/' for column in table.columns]
    return [
        SafeString(
            "".join(
                f'{start}{row.student.pk}/{query}"{ending(cell._replace(points=None))}'
                for start, cell in zip(starts, row.cells, strict=True)
            )
        )
        for row in table.rows
    ]


def _ending(cell: Cell) -> str:
    if cell.state == "not_started":
        return format_html(' class="unstarted" aria-label="{}">–</a></td>', cell.description)
    mark = _("voided") if cell.mark is None else points_text(cell.mark)
    # Translators: one letter each, for "late" and "marked by hand".
    signs = _("L") * cell.is_late + _("H") * cell.is_by_hand
    if cell.state == "final" and not signs:
        return format_html(">{}</a></td>", mark)
    return format_html(
        ' aria-label="{}, {}">{}{}</a></td>',
        mark,
        cell.description,
        mark if cell.state == "final" else format_html("<i>({})</i>", mark),
        format_html("<sup>{}</sup>", signs) if signs else "",
    )
