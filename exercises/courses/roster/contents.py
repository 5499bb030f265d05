"""Guess a list's columns from what they hold, where no header is known."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from exercises.courses.roster.columns import Layout, columns_in_header
from exercises.courses.roster.sheets import EMAIL, Row, Sheet, plain_words

_KINDS = {
    "email": re.compile(f"<?{EMAIL.pattern}>?"),
    "recipient": re.compile(f"[^<>@]+[ <]{EMAIL.pattern}>?"),
    "group": re.compile(r"(td|tp|g|gr|grp|groupe?|section|lab)[ .-]?(\d{1,2}\w?| \w)", re.I),
    "student_id": re.compile(r"#?[A-Za-z]{0,3}\d{4,}[A-Za-z]{0,2}"),
    "name": re.compile(r"[^\W\d_]{1,40}([ ,.'’-]{1,2}[^\W\d_]{1,40})*\.?"),
}
_TITLES = {"m", "mr", "mme", "mlle", "mrs", "ms", "f", "h", "monsieur", "madame", "yes", "oui"}


def layout_by_contents(sheet: Sheet) -> Layout:
    """Find the addresses, numbers and groups, and the names where little else could be meant.

    A first row that is unlike the others is an unknown header. The teacher then says which names
    are which.
    """
    rows = sheet.rows[:60]
    kinds = [_usual_kind(rows, index) for index in range(sheet.width)]
    found = [kind for kind in ("email", "student_id", "group") if kinds.count(kind) == 1]
    columns = {kind: kinds.index(kind) for kind in found}
    names = [index for index, kind in enumerate(kinds) if kind in ("name", "recipient")]
    if header := _unknown_header(rows, columns, names):
        return Layout(header.line, columns)
    in_capitals = [index for index in names if _mostly(rows, index, str.isupper)]
    has_addresses = "email" in columns or "recipient" in kinds
    if len(names) == 1 and (has_addresses or sheet.width == 1 or shows_order(rows, names[0])):
        columns["reversed_name" if in_capitals else "full_name"] = names[0]
    elif len(names) == 2 and len(in_capitals) == 1:
        names.remove(in_capitals[0])
        columns |= {"first_name": names[0], "last_name": in_capitals[0]}
    elif len(names) == 2 and "email" in columns:
        names.sort(key=lambda index: -_addresses_starting_with(rows, index, columns["email"]))
        columns |= {"first_name": names[0], "last_name": names[1]}
    return Layout(0, columns)


def shows_order(rows: Sequence[Row], index: int) -> bool:
    """Tell whether most full names of a column mark the last one, by a comma or by capitals."""

    def is_marked(name: str) -> bool:
        words = [word for word in name.split() if len(word) > 1 and "." not in word]
        return "," in name or len({word.isupper() for word in words}) == 2

    return _mostly(rows, index, is_marked)


def _mostly(rows: Sequence[Row], index: int, holds: Callable[[str], bool]) -> bool:
    cells = [cell for row in rows if (cell := row.cell(index))]
    return 2 * sum(map(holds, cells)) > len(cells)


def _kind(cell: str) -> str:
    if cell.casefold().rstrip(".") in _TITLES:
        return ""
    return next((kind for kind, form in _KINDS.items() if form.fullmatch(cell[:150])), "")


def _usual_kind(rows: Sequence[Row], index: int) -> str:
    kinds = Counter(_kind(cell) for row in rows if (cell := row.cell(index)))
    if kinds["recipient"] and kinds["recipient"] + kinds["email"] >= kinds.total() / 2:
        return "recipient"
    # A header is a name by its looks, and may be one row of two.
    ranked = sorted(kinds, key=lambda kind: (-kinds[kind], kind == "name"))
    return ranked[0] if ranked else ""


def _unknown_header(rows: Sequence[Row], columns: dict[str, int], names: list[int]) -> Row | None:
    """Return the first row that spans the columns, if it has words where the others have data."""
    used = [*columns.values(), *names]
    first = next((row for row in rows if all(row.cell(index) for index in used)), None)
    if first is None or not used or any("@" in cell for cell in first.cells):
        return None
    below = [row for row in rows if row.line > first.line]
    if columns:
        is_header = all(_kind(first.cell(index)) != kind for kind, index in columns.items())
    else:
        capitals = [_mostly(below, index, str.isupper) for index in names]
        is_header = len(names) > 1 and capitals != [first.cell(at).isupper() for at in names]
        is_header = is_header or (len(names) == 1 and " " not in first.cell(names[0]))
    return first if below and (is_header or columns_in_header(first.cells)) else None


def _addresses_starting_with(rows: Sequence[Row], index: int, email: int) -> int:
    starts = ((plain_words(row.cell(email))[:1], plain_words(row.cell(index))[:1]) for row in rows)
    return sum(address == name for address, name in starts)
