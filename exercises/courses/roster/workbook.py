"""Read the sheets of an xlsx, xls or ods workbook, with each cell as a spreadsheet shows it."""

import re
from collections.abc import Iterator, Sequence
from datetime import datetime
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    CellError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from exercises.courses.roster.ods import completed, survey_ods
from exercises.courses.roster.sheets import (
    MEGABYTE,
    TOO_LARGE,
    Sheet,
    Unreadable,
    tidy,
    tidy_rows,
)
from exercises.courses.roster.survey import Patterns, Survey
from exercises.courses.roster.text_encodings import NOT_A_LIST
from exercises.courses.roster.xls import Locked, survey_xls
from exercises.courses.roster.xlsx import survey_xlsx
from solver.text import Text

MAX_UNPACKED = 12 * MEGABYTE
MAX_PARTS = 300
ZIP, COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

DAMAGED = Text(
    "This workbook is damaged or incomplete. Open it in a spreadsheet and save it again, as xlsx "
    "or CSV.",
    "Ce classeur est endommagé ou incomplet. Ouvrez-le dans un tableur et enregistrez-le de "
    "nouveau, en xlsx ou en CSV.",
)
_LOCKED = Text(
    "This workbook has a password. Save it again with none.",
    "Ce classeur est protégé par un mot de passe. Enregistrez-le de nouveau sans mot de passe.",
)


def read_workbook(content: bytes) -> list[Sheet]:
    try:
        if content.startswith(COMPOUND_FILE):
            return list(_sheets(content, survey_xls(content)))
        return list(_sheets(*_prepared(_unpacked(content))))
    except Locked:
        raise Unreadable(_LOCKED) from None
    except (Unreadable, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine is no `Exception`
        raise Unreadable(DAMAGED) from error


def _unpacked(content: bytes) -> dict[str, bytes]:
    """Unpack a zip, in which no part can exceed the size that it declares."""
    with ZipFile(BytesIO(content)) as archive:
        parts = archive.infolist()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED:
            raise Unreadable(TOO_LARGE)
        # Python can bound what these two methods unpack to, and not the others.
        if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in parts):
            raise Unreadable(NOT_A_LIST)
        contents = {}
        for part in parts:
            with archive.open(part) as member:
                contents[part.filename] = member.read(part.file_size + 1)
    return contents


def _packed(parts: dict[str, bytes]) -> bytes:
    """Zip the parts again, so that calamine reads the very ones that were surveyed."""
    with ZipFile(plain := BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return plain.getvalue()


def _prepared(parts: dict[str, bytes]) -> tuple[bytes, Survey]:
    """Return an xlsx or ods workbook as calamine is to read it, and its survey."""
    if "xl/workbook.xml" in parts:
        return _packed(parts), survey_xlsx(parts)
    if b"opendocument.spreadsheet" not in parts.get("mimetype", b""):
        raise Unreadable(NOT_A_LIST)
    if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
        raise Locked
    content = completed(parts["content.xml"])
    return _packed(parts | {"content.xml": content}), survey_ods(content)


def _sheets(content: bytes, survey: Survey) -> Iterator[Sheet]:
    with CalamineWorkbook.from_filelike(BytesIO(content)) as book:
        for index, about in enumerate(book.sheets_metadata):
            if about.visible == SheetVisibleEnum.Visible and about.typ == SheetTypeEnum.WorkSheet:
                sheet = book.get_sheet_by_index(index, load_merged_cells=False)
                rows = _rows(sheet, survey.patterns.get(about.name, {}))
                yield Sheet(tidy(about.name), tidy_rows(rows))


def _rows(sheet: CalamineSheet, patterns: Patterns) -> Iterator[tuple[int, list[str]]]:
    table = sheet.to_python(skip_empty_area=False, preserve_errors=True)
    for row, values in enumerate[Sequence[object]](table):
        yield row + 1, [_shown(one, patterns.get((row, at), "")) for at, one in enumerate(values)]


def _shown(value: object, pattern: str) -> str:
    if isinstance(value, CellError):
        return value.value
    if isinstance(value, datetime):
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        if abs(value) >= 1e15:
            return f"{value:E}"  # Excel keeps 15 digits: the others are lost
        if value == int(value):
            return _formatted(int(value), pattern)
    return str(value)


def _formatted(number: int, pattern: str) -> str:
    r"""Write a whole number as its cell's format shows it, if that format only pads it.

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
