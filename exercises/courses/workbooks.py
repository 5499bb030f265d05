"""Writing xlsx workbooks, in which no text becomes a formula, a number or a date."""

import re
from collections.abc import Sequence
from io import BytesIO
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from openpyxl import Workbook

Value = str | float | None

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


def workbook_of(rows: Sequence[Sequence[Value]], widths: Sequence[int]) -> "Workbook":
    """Build a workbook of one sheet, whose first row is its header."""
    # Slow to import, and seldom needed.
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    sheet = book.worksheets[0]
    for line, row in enumerate(rows, 1):
        for place, value in enumerate(row, 1):
            if isinstance(value, float):
                sheet.cell(line, place, value).number_format = "0.00"
            elif value:
                cell = sheet.cell(line, place, UNWRITABLE.sub(" ", str(value)))
                cell.data_type = "s"  # openpyxl takes "=1+1" for a formula
                cell.number_format = "@"  # and so would Excel, once the cell is edited
    for place, width in enumerate(widths, 1):
        sheet.cell(1, place).font = Font(bold=True)
        sheet.cell(1, place).alignment = Alignment(wrap_text=True, vertical="top")
        sheet.column_dimensions[get_column_letter(place)].width = width
    return book


def content_of(book: "Workbook") -> bytes:
    file = BytesIO()
    book.save(file)
    return file.getvalue()
