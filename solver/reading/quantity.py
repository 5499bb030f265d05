"""From what someone typed to a value in SI, or to the reason why there is none."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from solver.quantities.dimensions import ANGLE, NONE, SPECIFIC_WEIGHT, describe
from solver.quantities.units import Unit, UnitError, parse_unit, parse_unit_for
from solver.quantities.writing import with_unit, write_number, write_quantity
from solver.reading import refusals
from solver.reading.arithmetic import calculate
from solver.reading.cleaning import clean
from solver.reading.numerals import numeral_at
from solver.reading.parts import read_parts
from solver.reading.refusals import Unreadable
from solver.text import Text, join

MAX_LENGTH = 200

# These two define the metre of water, where an exercise gives no g.
STANDARD_GRAVITY = 9.80665
WATER_DENSITY = 1000.0
# A liquid this close to 1000 kg/m³ is water, so a head in metres of it is in metres of water.
_WATER_SPREAD = 10.0
_CALCULATED_DIGITS = 6

_FIGURES = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_ANOTHER_VALUE = re.compile(r"[=;:±]|^[\W\d]*\d|[ +*]\d|\b(?:or|ou|to|and|et) ")


@dataclass(frozen=True, slots=True)
class Typed:
    value: float  # in SI, and of the dimension asked
    number: float  # as typed, in `unit`
    unit: Unit  # the one typed, or else the one asked
    has_unit: bool
    digits: int | None  # significant; None for a calculation or a value in parts
    asked: Unit

    @property
    def echo(self) -> Text:
        """How the answer was read, then what that makes in the unit asked."""
        digits = self.digits or _CALCULATED_DIGITS
        as_typed = with_unit(write_number(self.number, digits), self.unit)
        if self.unit == self.asked:
            return as_typed
        return join([as_typed, write_quantity(self.value, self.asked, max(digits, 4))], " = ")


def read_quantity(
    typed: str,
    unit: str = "",
    language: str = "en",
    g: float | None = None,
    density: float | None = None,
) -> float:
    """The value of `typed` in `unit`, which is also the unit of a bare number.

    >>> read_quantity("4,63 l/s", unit="m3/s", language="fr")
    0.00463
    """
    asked = parse_unit(unit)
    answer = read(typed, asked, language, g=g, density=density)
    return answer.number if answer.unit == asked else asked.from_si(answer.value)


@lru_cache(maxsize=512)  # earlier answers are read again with each later one
def read(
    typed: str,
    unit: Unit,
    language: str,
    *,
    g: float | None = None,
    density: float | None = None,
) -> Typed:
    """`g` and `density`, in SI, turn metres of water into a pressure or a head of the liquid."""
    try:
        number, typed_unit, digits = _number_and_unit(typed, unit, language)
        number += 0.0  # no negative zero
        value = _in_si(number, typed_unit or unit, unit, g or STANDARD_GRAVITY, density)
        if not math.isfinite(unit.from_si(value)):
            raise Unreadable(refusals.OUT_OF_RANGE.fill(typed=typed.strip()))
    except (Unreadable, UnitError) as refusal:
        raise Unreadable(refusal.message, language) from None
    return Typed(value, number, typed_unit or unit, typed_unit is not None, digits, unit)


def _number_and_unit(
    typed: str, asked: Unit, language: str
) -> tuple[float, Unit | None, int | None]:
    if len(typed) > MAX_LENGTH:
        raise Unreadable(refusals.TOO_LONG.fill(limit=MAX_LENGTH))
    # Most answers, and all stored data, are plain figures in the unit asked.
    figures, _, spelling = typed.partition(" ")
    is_usual = spelling in ("", asked.text, asked.label.en) and _FIGURES.fullmatch(figures)
    if is_usual and (numeral := numeral_at(figures, 0, language)):
        return numeral.value, asked if spelling else None, numeral.digits
    text = clean(typed)
    if not text:
        shown = "".join(filter(str.isprintable, typed)).strip()
        raise Unreadable(refusals.NO_NUMBER.fill(typed=shown) if shown else refusals.EMPTY)
    if total := read_parts(text, asked, language):
        return *total, None
    calculation = calculate(text, language)
    unit = _unit(calculation.rest, text, asked) if calculation.rest else None
    if calculation.is_angle:
        unit = unit or (asked if asked.dimension == ANGLE else parse_unit("rad"))
        if unit.dimension != ANGLE:
            raise Unreadable(refusals.NOT_ONE_VALUE.fill(typed=text))
        return unit.from_si(calculation.number), unit, None
    return calculation.number, unit, calculation.digits


def _unit(spelling: str, text: str, asked: Unit) -> Unit:
    if spelling == "°" and asked.zero:
        return asked
    if spelling in ('"', "''"):
        return parse_unit("in")
    try:
        unit = parse_unit_for(spelling, asked.dimension)
    except UnitError:
        if not _ANOTHER_VALUE.search(spelling):
            raise
    else:
        if unit.text:
            return unit
    raise Unreadable(refusals.NOT_ONE_VALUE.fill(typed=text))


def _in_si(number: float, unit: Unit, asked: Unit, g: float, density: float | None) -> float:
    value = unit.to_si(number)
    if unit is asked:
        return value
    if unit.dimension == asked.dimension and unit.currency == asked.currency:
        is_water_head = unit.water and not asked.water
        if is_water_head and density and abs(density - WATER_DENSITY) > _WATER_SPREAD:
            return value * WATER_DENSITY / density
        return value
    if unit.water and unit.dimension * SPECIFIC_WEIGHT == asked.dimension:
        return value * WATER_DENSITY * g
    if asked.water and asked.dimension * SPECIFIC_WEIGHT == unit.dimension:
        return value / (WATER_DENSITY * g)
    if unit.dimension == asked.dimension:
        message = refusals.WRONG_CURRENCY
    else:
        is_pure = asked.dimension == NONE and not asked.text
        message = refusals.NOT_PURE if is_pure else refusals.WRONG_DIMENSION
    raise Unreadable(
        message.fill(
            quantity=with_unit(write_number(number, _CALCULATED_DIGITS), unit),
            found=describe(unit.dimension),
            wanted=describe(asked.dimension),
            unit=asked.label,
        )
    )
