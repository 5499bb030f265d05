"""A sketch as the text of an answer: `30/30 29/26 /`.

Each station has the height of the energy line, a slash, and that of the hydraulic line. A point
that is not placed yet is left blank. Stored answers are in this form, so it cannot change.
"""

import re
from collections.abc import Iterable, Sequence

_LONGEST_CELL = 6
_SEPARATORS = re.compile(r"[\s/]")
_HEIGHT = re.compile(r"([0-9]{1,4})([.,]0*)?")


def pack(cells: Iterable[object]) -> str:
    """Build a sketch's answer text from what each field holds, station by station.

    >>> pack([30, 30, " 29", ""]), pack(["", " "]), pack(["1/2", "3 4"])
    ('30/30 29/', '', '1?2/3?4')
    """
    kept = [_SEPARATORS.sub("?", str(cell).strip())[:_LONGEST_CELL] for cell in cells]
    pairs = ("/".join(kept[rank : rank + 2]) for rank in range(0, len(kept), 2))
    return " ".join(pairs) if any(kept) else ""


def unpack(text: str, stations: int) -> list[str]:
    """Split a sketch's answer text into two cells for each station, whatever the text.

    >>> unpack("30/30 29/", 3)
    ['30', '30', '29', '', '', '']
    """
    pairs = (text.split() + [""] * stations)[:stations]
    return [cell for pair in pairs for cell in pair.partition("/")[::2]]


def heights_of(cells: Sequence[str], top: int) -> list[int | None]:
    """Parse each cell as a height, giving None where it is not a height on the board."""
    found = (_HEIGHT.fullmatch(cell) for cell in cells)
    return [int(match[1]) if match and int(match[1]) <= top else None for match in found]
