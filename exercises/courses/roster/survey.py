"""Measure a workbook and collect its number formats, before calamine opens it.

Calamine gives no number formats, which hold a student number's leading zeros. It also fills the
whole rectangle around a sheet's cells, and a few bytes can place a cell a long way off.
"""

from collections.abc import Iterator
from io import BytesIO
from xml.etree.ElementTree import Element, iterparse

from exercises.courses.roster.sheets import MAX_SHEETS, MEGABYTE, TOO_LARGE, Unreadable

MAX_CELLS = 2_000_000  # over all sheets, blank cells included
MAX_TEXT = 50 * MEGABYTE  # one stored text can fill any number of cells

Patterns = dict[tuple[int, int], str]  # number formats, by row and column from 0


class Survey:
    """Collects the number formats of each sheet, and raises `Unreadable` past the limits."""

    def __init__(self) -> None:
        self.patterns: dict[str, Patterns] = {}
        self._current: Patterns = {}
        self._sheets = self._earlier_cells = self._height = self._width = self._text = 0

    def start_sheet(self, name: str) -> None:
        self._sheets += 1
        self._earlier_cells += self._height * self._width
        self._height = self._width = 0
        self._current = self.patterns[name] = {}
        if self._sheets > MAX_SHEETS:
            raise Unreadable(TOO_LARGE)

    def add(self, row: int, column: int, length: int = 0, pattern: str = "") -> None:
        """Note a cell that is filled, with the length of its text and its number format."""
        self._height, self._width = max(self._height, row + 1), max(self._width, column + 1)
        self._text += length
        if self._earlier_cells + self._height * self._width > MAX_CELLS or self._text > MAX_TEXT:
            raise Unreadable(TOO_LARGE)
        if pattern:
            self._current[row, column] = pattern


def elements(xml: bytes | None, *tags: str) -> Iterator[tuple[str, Element]]:
    """Yield the elements that have these tags in any namespace, and empty each once it is used."""
    if xml is None:
        return
    if b"<!DOCTYPE" in xml or b"\0" in xml:  # the second would hide the first, in UTF-16
        raise ValueError("A workbook declares no entities.")
    for _, element in iterparse(BytesIO(xml)):
        if (tag := element.tag.rpartition("}")[2]) in tags:
            yield tag, element
            element.clear()
