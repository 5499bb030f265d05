"""Values given in several parts: 1 h 30, 15 min 39 s, 40°42′, 5 ft 3 in, 29 € 50."""

import re
from dataclasses import dataclass

from solver.quantities.dimensions import ANGLE, LENGTH, MONEY, TIME
from solver.quantities.units import Unit, UnitError, parse_unit, parse_unit_for
from solver.reading import refusals
from solver.reading.numerals import numeral_at
from solver.reading.refusals import Unreadable


@dataclass(frozen=True)
class _Ladder:
    """Each rung has its spellings, and its size in `unit`."""

    unit: str
    example: str
    rungs: tuple[tuple[tuple[str, ...], float], ...]


_LADDERS = {
    TIME: _Ladder(
        "s",
        "1 h 30 min 15 s",
        ((("d",), 86_400), (("h",), 3600), (("min", "m", "'"), 60), (("s", '"'), 1)),
    ),
    ANGLE: _Ladder(
        "deg", "40°42′30″", ((("deg",), 1), (("'", "min"), 1 / 60), (('"', "s"), 1 / 3600))
    ),
    LENGTH: _Ladder("in", "5 ft 3 in", ((("ft", "'"), 12), (("in", '"'), 1))),
    MONEY: _Ladder("EUR", "29 € 50", ((("EUR",), 1), (("cEUR",), 0.01))),
}
_PART = re.compile(r"""(\d+(?:[.,]\d+)?) ?(''|['"°€]|[^\W\d²³]+)?(?:,? (?:and |et )?)?""")
_SEVERAL = re.compile(r"""[-+]? ?[\d.,]+ ?(?:['"]|(?:[°€]|[^\W\d]+)(?:,? (?:and |et )?)?\d)""")
_CLOCK = re.compile(r"(\d+):(\d\d)(?::(\d\d(?:[.,]\d+)?))?")


def read_parts(text: str, asked: Unit, language: str) -> tuple[float, Unit] | None:
    """The total and its unit, or None if `text` is not written in parts.

    >>> read_parts("1 h 30", parse_unit("s"), "fr")[0]
    5400.0
    """
    ladder = _LADDERS.get(asked.dimension)
    if asked.dimension == TIME and (clock := _CLOCK.fullmatch(text)):
        text = _from_clock(clock)
    if not ladder or not _SEVERAL.match(text):
        return None
    parts = _split(text.lstrip("+- "), ladder, asked)
    if not parts:
        return None
    total, above = 0.0, None
    for place, (digits, rung) in enumerate(parts, start=1):
        numeral = numeral_at(digits, 0, language)
        assert numeral
        size = ladder.rungs[rung][1]
        fits = above is None or (
            rung > above and round(numeral.value * size / ladder.rungs[above][1], 9) < 1
        )
        if not fits or (place < len(parts) and not digits.isdigit()):
            raise Unreadable(refusals.BAD_PARTS.fill(typed=text, example=ladder.example))
        total, above = total + numeral.value * size, rung
    return -total if text.startswith("-") else total, parse_unit(ladder.unit)


def _from_clock(clock: re.Match[str]) -> str:
    if not clock[3]:
        hours, minutes = clock.expand(r"\1 h \2 min"), clock.expand(r"\1 min \2 s")
        raise Unreadable(refusals.TWO_READINGS.fill(typed=clock[0], first=hours, second=minutes))
    return clock.expand(r"\1 h \2 min \3 s")


def _split(text: str, ladder: _Ladder, asked: Unit) -> list[tuple[str, int]] | None:
    """The digits of each part, with its rung."""
    parts: list[tuple[str, int]] = []
    place = 0
    while place < len(text):
        if not (part := _PART.match(text, place)):
            return None
        if part[2]:
            rung = _rung(part[2].replace("''", '"'), ladder, asked)
        else:
            rung = parts[-1][1] + 1 if parts and _may_go_unnamed(part, asked) else None
        if rung is None or rung == len(ladder.rungs):
            return None
        parts.append((part[1], rung))
        place = part.end()
    return parts


def _may_go_unnamed(part: re.Match[str], asked: Unit) -> bool:
    """The 30 of "1 h 30" may; the 2 of "5 ft2" and the 5 of "29 € 5" may not."""
    if part.end() < len(part.string):
        return False
    before = part.string[part.start() - 1]
    if asked.dimension == LENGTH:
        return part.string[: part.start()].rstrip().endswith("'")
    return len(part[1]) == 2 or (before == " " and asked.dimension != MONEY)


def _rung(spelling: str, ladder: _Ladder, asked: Unit) -> int | None:
    if spelling not in ("'", '"'):
        try:
            spelling = parse_unit_for(spelling, asked.dimension).text
        except UnitError:
            return None
    return next((n for n, (names, _) in enumerate(ladder.rungs) if spelling in names), None)
