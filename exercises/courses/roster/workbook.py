"""Read the sheets of an xlsx workbook, with each cell as Excel shows it."""

import re
import warnings
from collections.abc import Iterator
from datetime import datetime
from io import BytesIO
from typing import Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from exercises.courses.roster.sheets import (
    MEGABYTE,
    TOO_LARGE,
    Sheet,
    Unreadable,
    tidy,
    tidy_rows,
)
from exercises.courses.roster.styles import with_few_styles
from exercises.courses.roster.text_encodings import NOT_A_LIST
from solver.text import Text

MAX_UNPACKED = 12 * MEGABYTE
MAX_PARTS = 300
# Over all sheets, blank ones included: a few bytes can place a cell a long way off.
MAX_CELLS = 2_000_000

_DAMAGED = Text(
    "This workbook is damaged or incomplete. Open it in a spreadsheet and save it again, as xlsx "
    "or CSV.",
    "Ce classeur est endommagé ou incomplet. Ouvrez-le dans un tableur et enregistrez-le de "
    "nouveau, en xlsx ou en CSV.",
)


def read_workbook(content: bytes) -> list[Sheet]:
    try:
        with warnings.catch_warnings(action="ignore"):  # on styles and extensions
            return list(_sheets(_unpacked(content)))
    except (Unreadable, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise Unreadable(_DAMAGED) from error


def _unpacked(content: bytes) -> BytesIO:
    """Copy the zip without compression, so that no part can exceed the size that it declares."""
    plain = BytesIO()
    with ZipFile(BytesIO(content)) as archive, ZipFile(plain, "w") as copy:
        parts = archive.infolist()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED:
            raise Unreadable(TOO_LARGE)
        # Python can bound what these two methods unpack to, and not the others.
        is_usual = all(part.compress_type in (ZIP_STORED, ZIP_DEFLATED) for part in parts)
        if not is_usual or not any(part.filename.startswith("xl/") for part in parts):
            raise Unreadable(NOT_A_LIST)
        contents = {}
        for part in parts:
            with archive.open(part) as member:
                contents[part.filename] = member.read(part.file_size + 1)
        for name, part_content in with_few_styles(contents).items():
            copy.writestr(name, part_content)
    return plain


def _sheets(file: BytesIO) -> Iterator[Sheet]:
    from openpyxl import load_workbook  # slow to import, and seldom needed

    cells_left = MAX_CELLS

    def rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
        nonlocal cells_left
        sheet.reset_dimensions()  # some programs declare them wrongly
        for line, cells in enumerate(sheet.iter_rows(), 1):
            cells_left -= len(cells) + 1
            if cells_left < 0:
                raise Unreadable(TOO_LARGE)
            if cells:
                yield line, [_shown(cell) for cell in cells]

    workbook = load_workbook(file, read_only=True, data_only=True, keep_links=False)
    # Several sheets can name one part, which would then be parsed as many times.
    if len(workbook.worksheets) > 50:
        raise Unreadable(TOO_LARGE)
    for sheet in workbook.worksheets:
        if sheet.sheet_state == "visible":
            yield Sheet(tidy(sheet.title), tidy_rows(rows(sheet)))


def _shown(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime):
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        if abs(value) >= 1e15:
            return f"{value:E}"  # Excel keeps 15 digits: the others are lost
        if value == int(value):
            return _formatted(int(value), cell.number_format or "")
    return str(value)


def _formatted(number: int, pattern: str) -> str:
    r"""
    >>> _formatted(4217, "000000"), _formatted(4217, r'"E"00\-0000'), _formatted(4217, "0.00")
    ('004217', 'E00-4217', '4217')
    """
    pattern = pattern.partition(";")[0][:100]
    pieces = re.findall(r'"[^"]*"|\\.|.', pattern)
    if number < 0 or "0" not in pieces or any(len(p) == 1 and p not in "0- " for p in pieces):
        return str(number)
    places = pieces.count("0")
    digits = str(number).zfill(places)
    split = len(digits) - places + 1  # the first place takes what the others cannot hold
    filling = iter([digits[:split], *digits[split:]])
    return "".join(next(filling) if p == "0" else p.strip('"').removeprefix("\\") for p in pieces)
