"""Read the tables of a web page or of Excel's 2003 XML, which some systems save as “.xls”."""

import re
from html.parser import HTMLParser

from exercises.courses.roster.sheets import (
    MAX_COLUMNS,
    MAX_SHEETS,
    TOO_LARGE,
    Sheet,
    Unreadable,
    tidy,
    tidy_rows,
)
from exercises.courses.roster.text_encodings import NOT_A_LIST

MARKUP = re.compile(
    r"\s*<(\?xml|!doctype|!--|(html|head|meta|body|style|div|table|workbook)[\s>])", re.IGNORECASE
)
_UNSEEN = ("script", "style", "comment")


def read_markup(text: str, guessed_encoding: str) -> list[Sheet]:
    """Read each table as a sheet."""
    if text.count("<") > text.count(">") + 100:  # HTMLParser starts again at each unclosed tag
        raise Unreadable(NOT_A_LIST)
    parser = _Parser()
    try:
        parser.feed(text)
        parser.close()
    except AssertionError:  # how HTMLParser refuses a declaration
        raise Unreadable(NOT_A_LIST) from None
    if not parser.tables:
        raise Unreadable(NOT_A_LIST)
    return [
        Sheet(table.name, tidy_rows(table.texts()), guessed_encoding) for table in parser.tables
    ]


class _Table:
    def __init__(self, name: str) -> None:
        self.name, self.line, self.column = name, 0, 0
        self.rows: dict[int, dict[int, list[str]]] = {}
        self.spans: dict[int, tuple[int, list[str]]] = {}  # by column: a last line, and its text
        self.cell: list[str] | None = None

    def start_row(self, line: int) -> None:
        self.line, self.column, self.cell = max(line, self.line + 1), 0, None
        self.spans = {at: span for at, span in self.spans.items() if span[0] >= self.line}
        self.rows[self.line] = {at: text for at, (_, text) in self.spans.items()}
        if len(self.rows) > 20_000:
            raise Unreadable(TOO_LARGE)

    def start_cell(self, column: int, width: int, height: int) -> None:
        row = self.rows.setdefault(self.line, {})
        self.column = max(column - 1, self.column)
        while self.column in row:
            self.column += 1
        if self.column > MAX_COLUMNS:
            raise Unreadable(TOO_LARGE)
        self.cell = row[self.column] = []
        if height > 1:  # such as a group's name, beside all its students
            self.spans[self.column] = (self.line + height - 1, self.cell)
        self.column += min(width, MAX_COLUMNS)

    def texts(self) -> list[tuple[int, list[str]]]:
        return [
            (line, ["".join(row.get(at, [])[:200])[:2000] for at in range(max(row) + 1)])
            for line, row in self.rows.items()
            if row and line
        ]


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self._open: list[_Table] = []
        self._name, self._is_unseen = "", False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.rpartition(":")[2]
        given = {key.rpartition(":")[2]: value or "" for key, value in attrs}

        def number(key: str) -> int:
            return int(given[key]) if re.fullmatch("[0-9]{1,7}", given.get(key, "")) else 0

        if tag in _UNSEEN:
            self._is_unseen = True
        elif tag == "worksheet":
            self._name = tidy(given.get("name", ""))
        elif tag == "table":
            self.tables.append(_Table(self._name or str(len(self.tables) + 1)))
            self._open.append(self.tables[-1])
            if len(self.tables) > MAX_SHEETS:
                raise Unreadable(TOO_LARGE)
        elif self._open and tag in ("tr", "row"):
            self._open[-1].start_row(number("index"))
        elif self._open and tag in ("td", "th", "cell"):
            width = number("colspan") or number("mergeacross") + 1
            height = number("rowspan") or number("mergedown") + 1
            self._open[-1].start_cell(number("index"), width, height)
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in _UNSEEN:
            self._is_unseen = False
        elif self._open and tag == "table":
            self._open.pop()
        elif self._open and tag in ("td", "th", "cell"):
            self._open[-1].cell = None

    def handle_data(self, data: str) -> None:
        if self._open and not self._is_unseen and (cell := self._open[-1].cell) is not None:
            cell.append(data)

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))
