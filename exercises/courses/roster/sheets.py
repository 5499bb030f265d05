"""The sheets that any class list is read into: numbered rows of tidy text."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from solver.text import Refusal, Text

MEGABYTE = 1024 * 1024
MAX_BYTES = 2 * MEGABYTE
MAX_ROWS = 5000
MAX_COLUMNS = 200
MAX_SHEETS = 50
MAX_CELL = 500  # longer than any field, so that a cell that is cut is still too long

EMAIL = re.compile(r"[\w.!#$%&'*+/=?^`{|}~-]+@[\w-]+(\.[\w-]+)+")
DAMAGE = "\ufffd"
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")

TOO_LARGE = Text(
    "This is too large for a class list: at most {size} MB, {rows} rows and {columns} columns. "
    "Keep only the list, or import it in several parts.",
    "Ce fichier est trop gros pour une liste de classe : au plus {size} Mo, {rows} lignes et "
    "{columns} colonnes. Ne gardez que la liste, ou importez-la en plusieurs fois.",
).fill(size=MAX_BYTES // MEGABYTE, rows=MAX_ROWS, columns=MAX_COLUMNS)


class Unreadable(Refusal):
    """The file as a whole cannot be read."""


class Row(NamedTuple):
    line: int  # as an editor or a spreadsheet numbers it
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


class Sheet(NamedTuple):
    name: str
    rows: list[Row]  # none is blank, and none ends with a blank cell
    guessed_encoding: str = ""  # for a text file that does not say how it is encoded

    @property
    def width(self) -> int:
        return max((len(row.cells) for row in self.rows), default=0)

    def cells_at(self, line: int) -> list[str]:
        return next((row.cells for row in self.rows if row.line == line), [])

    def below(self, line: int) -> list[Row]:
        return [row for row in self.rows if row.line > line]


def tidy_rows(rows: Iterable[tuple[int, Iterable[str]]]) -> list[Row]:
    kept: list[Row] = []
    for line, raw in rows:
        cells = [tidy(cell) if cell else "" for cell in raw]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            kept.append(Row(line, cells))
        if len(kept) > MAX_ROWS or len(cells) > MAX_COLUMNS:
            raise Unreadable(TOO_LARGE)
    return kept


def tidy(cell: str) -> str:
    """Normalise a cell's spaces and accents, and mark the characters that cannot be read.

    >>> tidy("  Le\u00a0 Goff ")
    'Le Goff'
    """
    cell = _CONTROL.sub(DAMAGE, _INVISIBLE.sub("", cell))
    return unicodedata.normalize("NFC", " ".join(cell.split()))[:MAX_CELL]


def plain_number(text: str) -> str:
    """Undo what a program does to a student number that it takes for a quantity.

    >>> [plain_number(text) for text in ("21,004,567", "0042.0", "NaN", "21-004-567")]
    ['21004567', '0042', '', '21-004-567']
    """
    text = unicodedata.normalize("NFKC", text)
    if re.fullmatch(r"[1-9]\d{0,2}([ ,.])\d{3}(\1\d{3})*", text):
        return re.sub("[ ,.]", "", text)
    return "" if text.casefold() in ("nan", "null") else re.sub(r"^(\d+)[.,]00?$", r"\1", text)


def plain_words(text: str) -> list[str]:
    """Split text into words without case, accents or punctuation, for comparing.

    >>> plain_words("N° d’Étudiant")
    ['n', 'd', 'etudiant']
    """
    letters = unicodedata.normalize("NFKD", text.casefold())
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))
