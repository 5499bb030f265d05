"""Read the rows of a CSV file, with whichever separator it has."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from io import StringIO
from itertools import islice

from exercises.courses.roster.columns import columns_in_header
from exercises.courses.roster.sheets import Sheet, Unreadable, tidy_rows
from solver.text import Text

_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[\t;,]*(?=[\r\n])', re.IGNORECASE)  # Excel's first line
_END = "\uffff"

_OPEN_QUOTE = Text(
    "A quotation mark on line {line} is not closed, so the lines below run into it. Remove it.",
    "Un guillemet de la ligne {line} n’est pas refermé et englobe les lignes suivantes. "
    "Supprimez-le.",
)


def read_delimited(text: str, guessed_encoding: str) -> Sheet:
    if not text.strip(f"{_SEPARATORS} \r\n"):  # how Excel saves cells that were cleared
        return Sheet("", [])
    if (declared := _DECLARED.match(text)) and declared[1] in _SEPARATORS:
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _fitness(text, candidate))
    return Sheet("", tidy_rows(_rows(text, separator)), guessed_encoding)


def _fitness(text: str, separator: str) -> tuple[int, int]:
    """Score a separator: the most headers it sets apart in one row, then the rows it cuts alike."""
    rows: list[list[str]] = []
    with suppress(csv.Error):
        reader = csv.reader(StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
        rows.extend(islice(filter(any, reader), 50))
    widths = Counter(len(row) for row in rows if len(row) > 1)
    headers = max((len(columns_in_header(row)) for row in rows), default=0)
    if headers == 1 and any(len(row) == 1 and columns_in_header(row) for row in rows):
        # One column, in which a comma is part of a name.
        return headers, 0 if separator == "," else 1
    return headers, max(widths.values(), default=0)


def _rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    lines = StringIO(f"{text}\n{_END}", newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = 1
    with suppress(csv.Error):  # a cell of over 128 kB
        for cells in reader:
            if cells == [_END]:
                return
            if any(_swallows_rows(cell, separator, len(cells)) for cell in cells):
                break
            yield line, cells
            line = reader.line_num + 1
    raise Unreadable(_OPEN_QUOTE.fill(line=line))


def _swallows_rows(cell: str, separator: str, width: int) -> bool:
    """Tell whether an unclosed quotation mark has run the rows below into this cell.

    A cell may hold a line break, as an address does, but not a row's worth of cells with it.
    """
    if _END in cell:
        return True
    return len(cell.strip().splitlines()) > 1 and cell.count(separator) >= max(width - 1, 1)
