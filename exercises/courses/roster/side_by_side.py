"""Find the tables that stand side by side under one header line."""

from collections.abc import Sequence
from itertools import pairwise

from exercises.courses.roster.columns import Layout, columns_in_header, header_key
from exercises.courses.roster.sheets import Row, Sheet

Columns = dict[str, int]


def _spans_by_repeats(header: Sequence[str], columns: Columns) -> list[range]:
    """Return the columns of each table, from the one whose names are in `columns`.

    Another starts where the headers of the names come again.
    """
    names = sorted(index for field, index in columns.items() if field.endswith("name"))
    keys = [header_key(title) for title in header]
    if not names or names[-1] >= len(keys) or not all(keys[index] for index in names):
        return [range(len(header))]
    anchors, reach = [names[0]], names[-1] - names[0]
    wanted = {keys[index] for index in names}
    for index in range(names[-1] + 1, len(keys)):
        if index > anchors[-1] + reach and keys[index] in wanted and wanted <= set(keys[index:]):
            anchors.append(index)
    starts = [0]
    for left, right in pairwise(anchors):
        gaps = [index + 1 for index in range(left + reach + 1, right) if not keys[index]]
        lead = 0  # the columns before the names, such as a rank, come again with them
        while right - lead - 1 > left + reach and keys[right - lead - 1] in keys[starts[-1] : left]:
            lead += 1
        starts.append(gaps[-1] if gaps else right - lead)
    return [range(*ends) for ends in pairwise([*starts, len(header)])]


def _spans_by_gaps(header: Sequence[str]) -> list[range]:
    """Return the runs of headers between blank ones, if several have names of their own."""
    starts = [at for at, title in enumerate(header) if title and (at == 0 or not header[at - 1])]
    runs = [range(*ends) for ends in pairwise([*starts, len(header)])]
    named = [run.start for run in runs if _has_whole_names(header[run.start : run.stop])]
    return [range(*ends) for ends in pairwise([0, *named[1:], len(header)])]


def _has_whole_names(titles: Sequence[str]) -> bool:
    fields = columns_in_header(titles).keys()
    return {"first_name", "last_name"} <= fields or "reversed_name" in fields


def spans_of(header: Sequence[str], columns: Columns) -> list[range]:
    """Return the columns of each table under this header: one range, if there is one table."""
    return max(_spans_by_gaps(header), _spans_by_repeats(header, columns), key=len)


def tables_in(sheet: Sheet, layout: Layout) -> list[tuple[Sheet, Columns]]:
    """Cut a sheet into the layout's table and those to its right, each with its own columns."""
    header = sheet.cells_at(layout.header)
    spans = spans_of(header, layout.columns)
    if len(spans) == 1 or any(index not in spans[0] for index in layout.columns.values()):
        return [(sheet, layout.columns)]
    tables = [(_cut(sheet, spans[0]), layout.columns)]
    known = {header_key(title) for title in header[: spans[0].stop]}
    for span in spans[1:]:
        titles = header[span.start : span.stop]
        keys = [header_key(title) for title in titles]
        # The same header means the same field, whether it was guessed or chosen.
        columns = {f: at for f, at in columns_in_header(titles).items() if keys[at] not in known}
        for field, index in layout.columns.items():
            if (key := header_key(header[index])) and key in keys:
                columns[field] = keys.index(key)
        stop = sheet.width if span is spans[-1] else span.stop
        tables.append((_cut(sheet, range(span.start, stop)), columns))
    return tables


def _cut(sheet: Sheet, span: range) -> Sheet:
    rows = [Row(row.line, row.cells[span.start : span.stop]) for row in sheet.rows]
    for row in rows:
        while row.cells and not row.cells[-1]:
            row.cells.pop()
    # A rank may go on below the end of the shorter table.
    kept = [row for row in rows if row.cells and not (len(row.cells) == 1 and _is_rank(row))]
    return sheet._replace(rows=kept)


def _is_rank(row: Row) -> bool:
    return row.cells[0].isdigit() and len(row.cells[0]) < 4
