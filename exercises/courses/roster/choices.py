"""Describe a teacher's choice of columns so that it can be applied to their next list."""

from collections import Counter
from collections.abc import Iterable, Sequence
from hashlib import sha256
from typing import NamedTuple

from exercises.courses.roster.columns import Layout, header_key
from exercises.courses.roster.layouts import ROWS_ABOVE_A_HEADER, header_layout
from exercises.courses.roster.sheets import Sheet


class Choice(NamedTuple):
    # Each header's digest, and its field or "". Digests, since a line taken for the header may be
    # a student's.
    fields: dict[str, str]
    side_by_side: bool


def choice_of(sheet: Sheet, layout: Layout) -> Choice:
    digests = _digests(sheet.cells_at(layout.header), sheet.width)
    chosen = {digests[index]: field for field, index in layout.columns.items()}
    return Choice(dict.fromkeys(digests, "") | chosen, layout.side_by_side)


def chosen_layout(sheet: Sheet, choices: Iterable[Choice]) -> Layout | None:
    """Apply the first choice whose columns are all in one row, in any order."""
    width = sheet.width
    rows = [(row, _digests(row.cells, width)) for row in sheet.rows[:ROWS_ABOVE_A_HEADER]]
    for choice in choices:
        wanted = {digest: field for digest, field in choice.fields.items() if field}
        for row, digests in rows:
            titled = any(digest in wanted and row.cell(at) for at, digest in enumerate(digests))
            if not (titled and wanted.keys() <= set(digests)):
                continue
            guess = header_layout(sheet, row).columns
            new = {field: at for field, at in guess.items() if digests[at] not in choice.fields}
            if not Layout(row.line, new).has_names:  # or else this is another kind of list
                columns = {field: digests.index(digest) for digest, field in wanted.items()}
                return Layout(row.line, new | columns, choice.side_by_side)
    return None


def _digests(titles: Sequence[str], width: int) -> list[str]:
    """Return a digest for each column. Like titles, blank ones too, differ by their order."""
    seen: Counter[str] = Counter()
    digests = []
    for title in [*titles, *[""] * (width - len(titles))]:
        seen[key := header_key(title)] += 1
        digests.append(sha256(f"{key} {seen[key]}".encode()).hexdigest()[:12])
    return digests
