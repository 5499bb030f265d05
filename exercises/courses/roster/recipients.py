"""Read the recipients of a mail, `Name <address>`, as a list of one column."""

import re
from collections.abc import Iterator

from exercises.courses.roster.columns import columns_in_header
from exercises.courses.roster.sheets import Sheet, tidy_rows

_ADDRESS = re.compile(r"<[^<>\s@]{1,100}@[^<>\s]{1,300}>")
_LABEL = re.compile(r"^\s{0,9}(to|cc|bcc|cci|à|a|pour)\s?:", re.IGNORECASE)
# Not `email.utils.getaddresses`: Outlook writes `Lovelace, Ada <…>; Pascal, Blaise <…>`.
_END_OF_ONE = re.compile(r"((?<=>)|@[\w.-]{1,255}(?=\s{0,9}[,;]))")


def are_recipients(text: str) -> bool:
    """Tell whether most lines hold `Name <address>`, and are not the rows of a table."""
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    cells = [re.split("[\t;,|]", line) for line in lines[:30]]
    if any(len(columns_in_header(row)) > 1 for row in cells):
        return False
    last_pieces = [_pieces(line)[-1] for line in _unfolded(lines)]
    return 2 * sum("@" in piece for piece in last_pieces) >= len(last_pieces) and any(
        map(_ADDRESS.search, lines)
    )


def read_recipients(text: str, guessed_encoding: str) -> Sheet:
    return Sheet("", tidy_rows(_rows(text)), guessed_encoding)


def _rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """Number the recipients in order, since a line may hold several."""
    pieces = (piece for line in _unfolded(text.splitlines()) for piece in _pieces(line))
    return ((number, [piece]) for number, piece in enumerate(pieces, 1))


def _unfolded(lines: list[str]) -> list[str]:
    """Join the lines that a mail program broke within a recipient."""
    joined: list[list[str]] = []
    for line in lines:
        before = joined[-1][-1] if joined else ""
        is_cut = "@" in before and "@" not in _pieces(before)[-1] and "@" in line
        is_cut = is_cut and not before.rstrip().endswith((",", ";")) and len(before) > 50
        if before and (is_cut or (line.lstrip().startswith("<") and "@" not in before)):
            joined[-1].append(line)
        else:
            joined.append([line])
    return [" ".join(parts) for parts in joined]


def _pieces(line: str) -> list[str]:
    cut = _END_OF_ONE.sub("\\1\n", _LABEL.sub("", line)).split("\n")
    return [piece for one in cut if (piece := one.strip(" \t,;"))] or [""]
