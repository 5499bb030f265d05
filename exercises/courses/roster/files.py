"""Opening a class list by its content, whatever its name."""

import re
from collections.abc import Sequence

from exercises.courses.roster.columns import guess_layout
from exercises.courses.roster.delimited import read_delimited
from exercises.courses.roster.sheets import MAX_BYTES, TOO_LARGE, Sheet, Unreadable
from exercises.courses.roster.text_encodings import NOT_A_LIST
from exercises.courses.roster.workbook import read_workbook
from solver.text import Text

_OTHER_FORMATS = re.compile(
    rb"%PDF|\x89PNG|\xff\xd8\xff|\{\\rtf|(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)",
    re.IGNORECASE,
)
_OLD_OR_LOCKED = Text(
    "This is an old xls workbook, or one with a password. Save it as xlsx or CSV, with no "
    "password.",
    "C’est un ancien classeur xls, ou un classeur protégé. Enregistrez-le en xlsx ou en CSV, sans "
    "mot de passe.",
)
_EMPTY = Text("This file is empty.", "Ce fichier est vide.")


def read_sheets(content: bytes) -> list[Sheet]:
    """Read a file's sheets for a request: run `sheets_in` in a worker, within its limits."""
    # The command has no Django, and needs no limit.
    from hydraulics_site.heavy_work.pool import TEACHERS, Stopped

    try:
        return TEACHERS.run(sheets_in, content)
    except Stopped as stopped:
        raise Unreadable(stopped.message) from None


def sheets_in(content: bytes) -> list[Sheet]:
    """Read the non-empty sheets of a CSV or xlsx file: at least one. Raises `Unreadable`."""
    if len(content) > MAX_BYTES:
        raise Unreadable(TOO_LARGE)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise Unreadable(_OLD_OR_LOCKED)
    if _OTHER_FORMATS.match(content):
        raise Unreadable(NOT_A_LIST)
    is_zip = content.startswith(b"PK\x03\x04")
    sheets = read_workbook(content) if is_zip else [read_delimited(content)]
    if filled := [sheet for sheet in sheets if sheet.rows]:
        return filled
    raise Unreadable(_EMPTY)


def likeliest_sheet(sheets: Sequence[Sheet]) -> int:
    """Return the index of the first sheet that has a column of names, or else 0."""
    return next((i for i, sheet in enumerate(sheets) if guess_layout(sheet).has_names), 0)
