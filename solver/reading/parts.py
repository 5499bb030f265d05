"""Values given in several parts: 1 h 30, 15 min 39 s, 40°42′, 5 ft 3 in, 29 € 50."""

import re
from dataclasses import dataclass

from solver.quantities.dimensions import ANGLE, LENGTH, MONEY, TIME
from solver.quantities.units import Unit, UnitError, parse_unit, parse_unit_for
from solver.reading import refusals
from solver.reading.numerals import numeral_at
from solver.reading.refusals import Unreadable, two_readings


@dataclass(frozen=True)
class _Ladder:
    """The units in which a value's parts may be written, largest first.

    Each rung has its spellings, and its size in `unit`.
    """

    unit: str
    example: str
    rungs: tuple[tuple[tuple[str, ...], float], ...]


_METRIC = _Ladder("m", "1 m 50 cm", ((("m",), 1), (("cm",), 0.01)))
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
_METRES_FIRST = re.compile(r"[-+]? ?[\d.,]+ ?m", re.IGNORECASE)
_AFTER_FEET = re.compile(r"(?<=\d)( ?(?:'|ft|feet|foot))(?:\.? ?- ?|\. ?)(?=\d)", re.IGNORECASE)
_INCH_FRACTION = re.compile(r"(?<=[' ])(?:(\d+)(?: |- ?))?(\d+)/(2|4|8|16|32|64)(?![\d.,/])")
_CLOCK = re.compile(r"(\d+):(\d\d)(?::(\d\d(?:[.,]\d+)?))?")


def read_parts(text: str, asked: Unit, language: str) -> tuple[float, Unit] | None:
    """Add up a value written in parts. Return the total and its unit, or None if it has no parts.

    >>> read_parts("1 h 30", parse_unit("s"), "fr")[0]
    5400.0
    """
    ladder = _LADDERS.get(asked.dimension)
    if asked.dimension == TIME and (clock := _CLOCK.fullmatch(text)):
        text = _from_clock(clock)
    if asked.dimension == LENGTH:
        ladder, text = (_METRIC, text) if _METRES_FIRST.match(text) else (ladder, _as_drawn(text))
    if not ladder or not _SEVERAL.match(text):
        return None
    parts = _split(text, ladder, asked)
    if not parts or (ladder is _METRIC and len(parts) == 1):
        return None
    total, above = 0.0, None
    for place, (part, rung) in enumerate(parts, start=1):
        try:
            numeral = numeral_at(part[1], 0, language)
        except Unreadable as doubt:
            if not doubt.readings:
                raise
            raise two_readings(text, part.span(1), *doubt.readings) from None
        assert numeral
        size = ladder.rungs[rung][1]
        fits = above is None or (
            rung > above and round(numeral.value * size / ladder.rungs[above][1], 9) < 1
        )
        if not fits or (place < len(parts) and not part[1].isdigit()):
            raise Unreadable(refusals.BAD_PARTS.fill(typed=text, example=ladder.example))
        total, above = total + numeral.value * size, rung
    return -total if text.startswith("-") else total, parse_unit(ladder.unit)


def _as_drawn(text: str) -> str:
    """Rewrite feet and inches, as plans show them, with a space and decimal inches.

    >>> _as_drawn("5'-6 1/2 in")
    "5' 6.5 in"
    """
    return _INCH_FRACTION.sub(
        lambda inches: str(int(inches[1] or 0) + int(inches[2]) / int(inches[3])),
        _AFTER_FEET.sub(r"\1 ", text),
    )


def _from_clock(clock: re.Match[str]) -> str:
    if not clock[3]:
        hours, minutes = clock.expand(r"\1 h \2 min"), clock.expand(r"\1 min \2 s")
        raise two_readings(clock.string, clock.span(), hours, minutes)
    return clock.expand(r"\1 h \2 min \3 s")


def _split(text: str, ladder: _Ladder, asked: Unit) -> list[tuple[re.Match[str], int]] | None:
    """Split a text into its parts, each with its rung, or return None if that fails."""
    parts: list[tuple[re.Match[str], int]] = []
    place = len(text) - len(text.lstrip("+- "))
    while place < len(text):
        if not (part := _PART.match(text, place)):
            return None
        if part[2]:
            rung = _rung(part[2].replace("''", '"'), ladder, asked)
        else:
            rung = parts[-1][1] + 1 if parts and _may_go_unnamed(part, asked) else None
        if rung is None or rung == len(ladder.rungs):
            return None
        parts.append((part, rung))
        place = part.end()
    return parts


def _may_go_unnamed(part: re.Match[str], asked: Unit) -> bool:
    """Tell whether a last part may omit its unit.

    The 30 of "1 h 30" or "1 m 30" may; the 2 of "5 ft2" and the 5 of "29 € 5" may not.
    """
    if part.end() < len(part.string):
        return False
    before = part.string[part.start() - 1]
    if asked.dimension == LENGTH:
        named = part.string[: part.start()].rstrip()
        is_feet = named.endswith("'") or (before == " " and named.endswith(("ft", "feet")))
        return is_feet or (named.endswith("m") and bool(re.fullmatch(r"\d\d", part[1])))
    return len(part[1]) == 2 or (before == " " and asked.dimension != MONEY)


def _rung(spelling: str, ladder: _Ladder, asked: Unit) -> int | None:
    if spelling not in ("'", '"'):
        try:
            spelling = parse_unit_for(spelling, asked.dimension).text
        except UnitError:
            return None
    return next((n for n, (names, _) in enumerate(ladder.rungs) if spelling in names), None)
