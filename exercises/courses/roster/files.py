"""Opening a class list by its content, whatever its name."""

import re
from collections.abc import Sequence

from exercises.courses.roster import webwork
from exercises.courses.roster.columns import Layout
from exercises.courses.roster.delimited import read_delimited
from exercises.courses.roster.markup import MARKUP, read_markup
from exercises.courses.roster.recipients import are_recipients, read_recipients
from exercises.courses.roster.sheets import MAX_BYTES, TOO_LARGE, Sheet, Unreadable
from exercises.courses.roster.text_encodings import NOT_A_LIST, decode
from exercises.courses.roster.workbook import COMPOUND_FILE, DAMAGED, ZIP, read_workbook
from solver.text import Text

_OTHER_FORMATS = re.compile(rb"%PDF|\x89PNG|\xff\xd8\xff|\{\\rtf", re.IGNORECASE)
_EMPTY = Text("This file is empty.", "Ce fichier est vide.")


def read_sheets(content: bytes) -> list[Sheet]:
    """Read a file's sheets for a request: run `sheets_in` in a worker, within its limits."""
    # The command has no Django, and needs no limit.
    from hydraulics_site.heavy_work.pool import TEACHERS, Stopped
    from hydraulics_site.heavy_work.process import WorkerLost

    try:
        return TEACHERS.run(sheets_in, content)
    except Stopped as stopped:
        raise Unreadable(stopped.message) from None
    except WorkerLost:
        if not content.startswith((ZIP, COMPOUND_FILE)):
            raise
        raise Unreadable(DAMAGED) from None  # calamine ends its process when memory runs out


def sheets_in(content: bytes) -> list[Sheet]:
    """Read the non-empty sheets of a workbook or a text: at least one. Raises `Unreadable`."""
    if len(content) > MAX_BYTES:
        raise Unreadable(TOO_LARGE)
    if _OTHER_FORMATS.match(content):
        raise Unreadable(NOT_A_LIST)
    is_workbook = content.startswith((ZIP, COMPOUND_FILE))
    sheets = read_workbook(content) if is_workbook else _read_text(*decode(content))
    if filled := [webwork.without_passwords(sheet) for sheet in sheets if sheet.rows]:
        return filled
    raise Unreadable(_EMPTY)


def _read_text(text: str, guessed_encoding: str) -> list[Sheet]:
    if MARKUP.match(text):
        return read_markup(text, guessed_encoding)
    read = read_recipients if are_recipients(text) else read_delimited
    return [read(text, guessed_encoding)]


def likeliest_sheet(layouts: Sequence[Layout]) -> int:
    """Return the index of the first sheet with a header for names, or else with names, or 0."""
    ranks = [(one.has_names, one.has_names and one.header > 0) for one in layouts]
    return ranks.index(max(ranks))
