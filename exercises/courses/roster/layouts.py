"""Guess which row of a class list is the header, and what each column holds."""

from collections.abc import Sequence

from exercises.courses.roster import webwork
from exercises.courses.roster.columns import (
    Layout,
    columns_in_header,
    field_named,
    header_key,
    is_login,
    names_a_second_group,
)
from exercises.courses.roster.contents import layout_by_contents
from exercises.courses.roster.sheets import EMAIL, Row, Sheet, plain_number
from exercises.courses.roster.side_by_side import spans_of

ROWS_ABOVE_A_HEADER = 30
_APOGEE = "apoL_a01_code"  # starts its header, below a line for each column of marks
_MAY_BE_RANKS = {"n", "no", "num", "numero", "number", "id"}
_FRENCH_NAMES = {"nom", "noms", "nometudiant", "nomeleve", "nomcomplet", "etudiant", "etudiante"}
_FRENCH_NAMES |= {"etudiants", "eleve", "eleves", "apprenant"}


def guess_layout(sheet: Sheet) -> Layout:
    if webwork.is_class_list(sheet):
        return webwork.layout_of(sheet)
    header = _header(sheet)
    return header_layout(sheet, header) if header else layout_by_contents(sheet)


def _header(sheet: Sheet) -> Row | None:
    """Find the row that names most columns. A title such as "Groupe ; TD1" names fewer."""
    rows = sheet.rows[:ROWS_ABOVE_A_HEADER]
    if coded := [row for row in sheet.rows if row.cells[0] == _APOGEE]:
        # Its workbooks put a header in words below the codes.
        rows = [*sheet.below(coded[-1].line)[:ROWS_ABOVE_A_HEADER], coded[-1]]
    layouts = [(Layout(row.line, columns_in_header(row.cells)), row) for row in rows]
    best, header = max(layouts, key=lambda pair: (pair[0].has_names, len(pair[0].columns)))
    # A table of fewer columns may stand above that one.
    for layout, row in layouts:
        is_all_known = all(field_named(cell) for cell in row.cells if cell)
        if row.line < header.line and layout.has_names and len(layout.columns) > 1 and is_all_known:
            return row
    if len(best.columns) > 1:
        return header
    # One known word below rows as full as its own is a cell, such as the last name Student.
    filled = sum(map(bool, header.cells))
    above = [row for row in rows if row.line < header.line and sum(map(bool, row.cells)) >= filled]
    is_a_cell = len(above) > 1 and len(above) >= len(sheet.below(header.line))
    is_a_cell = is_a_cell and (filled > 1 or header is sheet.rows[-1])
    return header if best.has_names and not is_a_cell else None


def header_layout(sheet: Sheet, header: Row) -> Layout:
    """Map the columns under a header, by their titles and then by what they hold."""
    rows = [row for row in sheet.below(header.line) if row.cells != header.cells]
    spans = spans_of(header.cells, columns_in_header(header.cells))
    titles = header.cells[: spans[0].stop]
    unfit = [
        at for at in range(len(titles)) if is_rank(titles, rows, at) or _is_internal(titles, at)
    ]
    columns = columns_in_header(["" if at in unfit else title for at, title in enumerate(titles)])
    if "last_name" in columns:
        columns["last_name"] = _fullest_last_name(titles, rows, columns["last_name"])
    if "email" not in columns and (logins := _logins_that_are_addresses(titles, rows)):
        columns["email"] = logins[0]
    if "group" in columns and not names_a_second_group(titles[columns["group"]]):
        seconds = [at for at, title in enumerate(titles) if names_a_second_group(title)]
        if seconds:
            columns["second_group"] = seconds[0]
    # French registrars write DUPONT HELENE.
    whole = columns.get("full_name")
    if (
        whole is not None
        and header_key(titles[whole]) in _FRENCH_NAMES
        and in_capitals(rows, whole)
    ):
        columns["reversed_name"] = columns.pop("full_name")
    return Layout(header.line, columns, len(spans) > 1 and _are_peers(header.cells, spans))


def is_rank(titles: Sequence[str], rows: Sequence[Row], index: int) -> bool:
    """Tell whether a column with a vague title, such as N°, only counts the rows."""
    key = header_key(titles[index])
    if key not in _MAY_BE_RANKS:
        return False
    cells = [plain_number(cell).rstrip(".") for row in rows if (cell := row.cell(index))]
    numbers = [cell for cell in cells if cell.isdecimal()]
    if key == "id":
        return bool(numbers) and numbers == [str(rank + 1) for rank in range(len(numbers))]
    is_short = all(len(number) <= max(3, len(str(len(rows)))) for number in numbers)
    return is_short and 2 * len(numbers) >= len(cells)


def _is_internal(titles: Sequence[str], index: int) -> bool:
    """Tell whether a column is Canvas's own number for a user, which nothing else knows."""
    return titles[index].casefold() == "id" and "sisloginid" in map(header_key, titles)


def in_capitals(rows: Sequence[Row], index: int) -> bool:
    """Tell whether most names of a column are all in capitals, with no comma to divide them."""
    names = [name for row in rows if (name := row.cell(index))]
    return 2 * sum(name.isupper() and "," not in name for name in names) >= max(len(names), 1)


def _fullest_last_name(titles: Sequence[str], rows: Sequence[Row], likeliest: int) -> int:
    """Of several last-name columns, return the most filled.

    A registrar fills "nom d'usage" only for those who have one, beside everyone's birth name.
    """
    named = [(field_named(title), index) for index, title in enumerate(titles)]
    ranked = sorted((one, index) for one, index in named if one and one[1] == "last_name")
    bare = [index for one, index in named if one and one[1] == "name"]
    return max(
        [likeliest, *(index for _, index in ranked), *bare[:1]],
        key=lambda index: sum(bool(row.cell(index)) for row in rows),
    )


def _logins_that_are_addresses(titles: Sequence[str], rows: Sequence[Row]) -> list[int]:
    logins = (index for index, title in enumerate(titles) if is_login(title))
    return [index for index in logins if any(EMAIL.fullmatch(row.cell(index)) for row in rows)]


def _are_peers(titles: Sequence[str], spans: Sequence[range]) -> bool:
    """Tell whether tables are set apart or alike. Otherwise the second may name tutors."""
    fields = {frozenset(columns_in_header(titles[span.start : span.stop])) for span in spans}
    return len(fields) == 1 or all(not titles[span.start - 1] for span in spans[1:])
