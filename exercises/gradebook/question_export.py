"""The rows of the export that has one column for each question."""

from django.utils.translation import gettext as _

from exercises.courses.workbooks import Value
from exercises.gradebook.export import identity_header, identity_of
from exercises.gradebook.final.marks import FinalMarks
from exercises.gradebook.table import Column, Table
from exercises.homework.models import Part
from exercises.homework.number_formats import hundredths, points_text


def rows_by_question(table: Table, final: FinalMarks | None) -> list[list[Value]]:
    """Return the header, then each student's identity and points, assignment by assignment."""
    rows: list[list[Value]] = [[*identity_header(), _("Username")]]
    rows += [[*identity_of(row.student), row.student.user.username] for row in table.rows]
    for place, column in enumerate(table.columns):
        for row, more in zip(rows, _block(table, place, column), strict=True):
            row += more
    if final:
        rows[0].append(f"{_('Final mark')} (/{table.course.scale})")
        for row, weighed in zip(rows[1:], final.rows, strict=True):
            row.append(weighed.final.mark)
    return rows


def _block(table: Table, place: int, column: Column) -> list[list[Value]]:
    """Return one assignment's columns: its questions, its total, its mark and its state."""
    title = column.assignment.title
    header: list[Value] = []
    questions = []
    for rank, item in enumerate(column.assignment.items.all(), 1):
        for number, (key, worth) in enumerate(item.worth.items(), 1):
            if key in item.left_out:
                continue
            is_voided = key in item.voided
            out_of = _("voided") if is_voided else f"/{points_text(worth)}"
            header.append(f"{title} · {rank}.{number} {key} ({out_of})")
            questions.append((item.pk, key, is_voided))
    header += [
        _("%(title)s: points (/%(most)s)") % {"title": title, "most": points_text(column.out_of)},
        f"{title} (/{table.course.scale})",
        _("%(title)s: state") % {"title": title},
    ]
    parts = Part.objects.filter(item__assignment=column.assignment)
    points = {
        (member, item, key): float(hundredths(result["points"]))
        for member, item, results in parts.values_list("paper__member", "item", "results")
        for key, result in results.items()
    }
    pool = {item.pk for item in column.assignment.items.all() if item.in_pool}
    drawn = dict(column.assignment.papers.values_list("member", "drawn")) if pool else {}
    block = [header]
    for row in table.rows:
        cell, student = row.cells[place], row.student.pk
        not_drawn = pool.difference(drawn.get(student, ()))
        earned = (
            None
            if cell.points is None or is_voided or item in not_drawn
            else points.get((student, item, key), 0.0)
            for item, key, is_voided in questions
        )
        total = None if cell.points is None else hundredths(cell.points)
        block.append([*earned, total, cell.mark, cell.description])
    return block
