"""Prepare and survey an ods workbook: how far its cells reach, and their number formats."""

import re
from itertools import count, product
from xml.etree.ElementTree import Element

from exercises.courses.roster.survey import Survey, elements

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_UNNAMED = re.compile(rb"<table:table(?=[\s>])(?![^<>]*table:name=)")
_UNTYPED = re.compile(rb"<table:table-cell(?![^<>]*office:value-type=)(?=[^<>]*>\s*<text:p)")


def completed(content: bytes) -> bytes:
    """Give each table a name and each text a type. Both are optional, and calamine needs both."""
    numbers = count(1)
    content = _UNNAMED.sub(lambda found: found[0] + b' table:name="%d"' % next(numbers), content)
    return _UNTYPED.sub(rb'\g<0> office:value-type="string"', content)


def survey_ods(content: bytes) -> Survey:
    survey = Survey()
    # A table's name comes with its end, after its rows.
    names = iter([table.get(f"{_TABLE}name", "") for table in _tables(content)])
    row = 0
    for tag, line in elements(content, "table-row", "table"):
        if row == 0:
            survey.start_sheet(next(names, ""))
        if tag == "table":
            row = 0
            continue
        rows, column = range(row, row + _repeats(line, "rows")), 0
        for cell in line:
            columns = range(column, column + _repeats(cell, "columns"))
            if len(cell) or any(key.startswith(_OFFICE) or "formula" in key for key in cell.attrib):
                survey.add(rows[-1], columns[-1])
                length = len("".join([*cell.itertext(), *cell.attrib.values()]))
                pattern = _pattern(cell)
                for place in product(rows, columns):
                    survey.add(*place, length, pattern)
            column = columns.stop
        row = rows.stop
    return survey


def _tables(content: bytes) -> list[dict[str, str]]:
    found = elements(content, "table-row", "table")
    return [dict(element.attrib) for tag, element in found if tag == "table"]


def _repeats(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}-repeated", 1)), 1)


def _pattern(cell: Element) -> str:
    """Return a number's format, in Excel's notation, from the text that is stored beside it."""
    shown = "".join(text for line in cell.iterfind("{*}p") for text in line.itertext())
    found = re.fullmatch(r"([A-Za-z]*)([0-9][-0-9 ]*)", shown)
    if not found or cell.get(f"{_OFFICE}value-type") != "float":
        return ""
    return f'"{found[1]}"' + re.sub("[0-9]", "0", found[2])
