"""Reading a typed answer as a value in SI, or giving the reason why it has none."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from solver.quantities.dimensions import (
    ANGLE,
    LENGTH,
    NONE,
    PRESSURE,
    SPECIFIC_WEIGHT,
    TIME,
    describe,
)
from solver.quantities.formatter import MINUS, with_unit, write_number, write_quantity
from solver.quantities.references import Reference, split_prefix, split_suffix
from solver.quantities.spellings import OF_THE_FLUID
from solver.quantities.units import Unit, UnitError, parse_unit, parse_unit_for
from solver.reading import refusals
from solver.reading.alternatives import alternatives
from solver.reading.ambiguities import unambiguous
from solver.reading.arithmetic import calculate
from solver.reading.normalise import clean
from solver.reading.numerals import numeral_at
from solver.reading.parts import read_parts
from solver.reading.pressure_words import require_reference, split_reference
from solver.reading.refusals import Unreadable, two_readings
from solver.text import Text, join

MAX_LENGTH = 200

# These two define the metre of water, where an exercise gives no g.
STANDARD_GRAVITY = 9.80665
WATER_DENSITY = 1000.0
# A liquid this close to 1000 kg/m³ is water, so a head in metres of it is in metres of water.
_WATER_SPREAD = 10.0
_MERCURY = (13_500, 13_650)  # the densities that books give it
_CALCULATED_DIGITS = 6
_EXACT_DIGITS = 12

_FIGURES = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_RATIO = re.compile(r"1 ?(?::| in | sur ) ?(\d+)")  # a slope
_OF_MERCURY = re.compile(r"[a-z]+Hg")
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


@dataclass(frozen=True, slots=True)
class Context:
    """What the exercise knows about the value asked, in SI."""

    g: float | None = None  # with `density`, turns metres of water into a pressure or a head
    density: float | None = None
    reference: Reference | None = None  # of a pressure or a pressure head, where it is known
    manometer: float | None = None  # for a manometer's reading, the density of its liquid


_NO_CONTEXT = Context()


def read_quantity(
    typed: str,
    unit: str = "",
    language: str = "en",
    g: float | None = None,
    density: float | None = None,
) -> float:
    """Return the value of `typed` in `unit`, which is also the unit of a bare number.

    >>> read_quantity("4,63 l/s", unit="m3/s", language="fr")
    0.00463
    """
    asked = parse_unit(unit)
    # No reference is asked here, so any is taken, and a vacuum is a negative gauge pressure.
    text, said = split_prefix(typed[:MAX_LENGTH])
    is_vacuum = "vacuum" in (said, split_suffix(clean(text))[1])
    answer = read(typed, asked, language, Context(g, density, "gauge" if is_vacuum else None))
    return answer.number if answer.unit == asked else asked.from_si(answer.value)


@lru_cache(maxsize=512)  # earlier answers are read again with each later one
def read(typed: str, unit: Unit, language: str, context: Context = _NO_CONTEXT) -> Typed:
    """Read a text as its writer meant it, or raise `Unreadable`, with its readings if in doubt."""

    def value_of(text: str, language: str) -> float:
        return _as_meant(text, unit, language, context).value

    try:
        return _as_meant(typed, unit, language, context)
    except Unreadable as refusal:
        offered = alternatives(refusal.readings, language, value_of)
        raise Unreadable(refusal.message, language, offered) from None


def read_literally(typed: str, unit: Unit, language: str, context: Context = _NO_CONTEXT) -> Typed:
    """Read a text as `read` does, but 2-3 is a subtraction and psig is psi, with no question asked.

    This is for stored text, in files and in answers already marked, whose value must never change.
    """
    _require_short(typed)
    return _typed(typed, unit, language, context, clean)


def _require_short(typed: str) -> None:
    if len(typed) > MAX_LENGTH:
        raise Unreadable(refusals.TOO_LONG.fill(limit=MAX_LENGTH))


def _as_meant(typed: str, unit: Unit, language: str, context: Context) -> Typed:
    _require_short(typed)
    may_have_reference = unit.dimension in (PRESSURE, LENGTH) and not _FIGURES.fullmatch(typed)
    text, said, suffix = split_reference(typed) if may_have_reference else (typed, None, "")
    if said:
        require_reference(said, context.reference, typed)
    try:
        answer = _typed(text, unit, language, context, partial(unambiguous, asked=unit))
    except Unreadable as refusal:
        readings = [reading + suffix for reading in refusal.readings]
        raise Unreadable(refusal.message, readings=readings) from None
    if unit.water and context.density and OF_THE_FLUID.search(text) and not answer.unit.water:
        ratio = 1 if is_water(context.density) else context.density / WATER_DENSITY
        answer = replace(answer, value=answer.value * ratio)
    return _from_vacuum(answer, context.reference, typed) if said == "vacuum" else answer


def _from_vacuum(answer: Typed, asked: Reference | None, typed: str) -> Typed:
    """Give a value typed as a vacuum the sign that is asked for, or refuse it if in doubt.

    The sign is in doubt after "−38 kPa vacuum", or where we do not know what is asked.
    """
    if answer.number < 0 or (asked is None and answer.number):
        size = write_number(abs(answer.number), answer.digits or _EXACT_DIGITS)
        value = (with_unit(size, answer.unit) if answer.has_unit else size).en
        raise two_readings(typed.strip(), (0, len(typed)), MINUS + value, value)
    if asked == "vacuum":
        return answer
    return replace(answer, value=0 - answer.value, number=0 - answer.number)


def _typed(
    typed: str, unit: Unit, language: str, context: Context, prepare: Callable[[str], str]
) -> Typed:
    number, typed_unit, digits = _number_and_unit(typed, unit, language, prepare)
    number += 0.0  # no negative zero
    value = _in_si(number, typed_unit or unit, unit, context)
    if not math.isfinite(unit.from_si(value)):
        raise Unreadable(refusals.OUT_OF_RANGE.fill(typed=typed.strip()))
    return Typed(value, number, typed_unit or unit, typed_unit is not None, digits, unit)


def _number_and_unit(
    typed: str, asked: Unit, language: str, prepare: Callable[[str], str]
) -> tuple[float, Unit | None, int | None]:
    # Most answers, and all stored data, are plain figures in the unit asked.
    figures, _, spelling = typed.partition(" ")
    is_usual = spelling in ("", asked.text, asked.label.en) and _FIGURES.fullmatch(figures)
    if is_usual and (numeral := numeral_at(figures, 0, language)):
        return numeral.value, asked if spelling else None, numeral.digits
    text = prepare(typed)
    if not text:
        shown = "".join(filter(str.isprintable, typed)).strip()
        raise Unreadable(refusals.NO_NUMBER.fill(typed=shown) if shown else refusals.EMPTY)
    if total := read_parts(text, asked, language):
        return *total, None
    if not asked.text and (ratio := _RATIO.fullmatch(text)):
        text = f"1/{ratio[1]}"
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
        return parse_unit("s" if asked.dimension == TIME else "in")
    if spelling == "'" and asked.dimension in (TIME, LENGTH):
        return parse_unit("min" if asked.dimension == TIME else "ft")
    try:
        unit = parse_unit_for(spelling, asked.dimension)
    except UnitError as error:
        if not _ANOTHER_VALUE.search(spelling):
            number = text.removesuffix(spelling)
            readings = [number + reading for reading in error.readings]
            raise Unreadable(error.message, readings=readings) from None
    else:
        if unit.text:
            return unit
    raise Unreadable(refusals.NOT_ONE_VALUE.fill(typed=text))


def is_water(density: float) -> bool:
    return abs(density - WATER_DENSITY) <= _WATER_SPREAD


def _in_si(number: float, unit: Unit, asked: Unit, context: Context) -> float:
    value, g, density = unit.to_si(number), context.g or STANDARD_GRAVITY, context.density
    if unit is asked:
        return value
    if context.manometer and asked.dimension == LENGTH:
        # A height of the manometer's own liquid is its reading, whatever flows in the pipe.
        if unit.water and is_water(context.manometer):
            density = None
        elif _OF_MERCURY.fullmatch(unit.text) and _MERCURY[0] <= context.manometer <= _MERCURY[1]:
            return parse_unit(unit.text.removesuffix("Hg")).to_si(number)
    if unit.dimension == asked.dimension and unit.currency == asked.currency:
        is_water_head = unit.water and not asked.water
        if is_water_head and density and not is_water(density):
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
