"""Units, simple and compound, from their spelling."""

import math
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, Literal

from solver.quantities import dimensions as d
from solver.quantities.dimensions import Dimension, Exponent, exact, write_exponent
from solver.quantities.references import ends_in_a_pressure, split_suffix
from solver.quantities.spellings import (
    PHRASES,
    RUN_TOGETHER,
    SECOND_MEANINGS,
    Entry,
    entries_for,
    symbols_in,
)
from solver.text import EMPTY, OR, Refusal, Text, listing

MAX_LENGTH = 60
MAX_EXPONENT = 12

_UNKNOWN = Text(
    "I do not know the unit “{unit}”. Use a symbol such as m, L/s or kPa.",
    "Je ne connais pas l’unité « {unit} ». Utilisez un symbole comme m, L/s ou kPa.",
)
_WHICH_CASE = Text(
    "“{unit}” could be {readings}. Type it with the right capitals.",
    "« {unit} » peut se lire {readings}. Respectez les majuscules et les minuscules.",
)


class UnitError(Refusal):
    """A spelling that names no unit, or more than one: then `readings` spell each of them."""

    def __init__(self, message: Text, readings: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.readings = tuple(readings)


@dataclass(frozen=True, slots=True)
class Unit:
    text: str
    label: Text
    factor: float
    dimension: Dimension
    zero: float = 0.0  # 273.15 for °C
    water: bool = False  # a height of water, which also measures a pressure
    currency: str = ""  # money is never converted, so two currencies do not mix
    _divisor: int = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        # Dividing by 1000 gives the nearest float; multiplying by 0.001 may miss it.
        whole = round(1 / self.factor)
        object.__setattr__(self, "_divisor", whole if whole and 1 / whole == self.factor else 0)

    def __hash__(self) -> int:
        return hash(self.text)

    def to_si(self, number: float) -> float:
        number += self.zero
        return number / self._divisor if self._divisor else number * self.factor

    def from_si(self, value: float) -> float:
        return (value * self._divisor if self._divisor else value / self.factor) - self.zero


NO_UNIT = Unit("", EMPTY, 1.0, d.NONE)


@cache
def _registry() -> Any:
    # Pint takes half a second to load, and metric units never need it.
    import pint

    return pint.UnitRegistry()


def _simple(entry: Entry) -> Unit:
    size = entry.size
    if isinstance(size, str):
        size = _tidy(_registry().Quantity(1.0, size).to_base_units().magnitude)
    label = entry.label or Text.same(entry.text)
    return Unit(
        entry.text, label, float(size), entry.dimension, entry.zero, entry.water, entry.currency
    )


def _tidy(factor: float) -> float:
    """Remove the last bit of noise that a product leaves: 0.3048, not 0.30479999999999996."""
    short = float(f"{factor:.13g}")
    return short if math.isclose(short, factor, rel_tol=1e-15) else factor


_Power = tuple[Unit, Exponent]


def _gathered(powers: list[_Power]) -> list[_Power]:
    """Merge repeats of a unit on one side of the slash: m/s/s is m/s², but m/m stays as it is."""
    totals: dict[tuple[Unit, bool], Exponent] = {}
    for unit, exponent in powers:
        key = unit, exponent > 0
        totals[key] = exact(totals.get(key, 0) + exponent)
    return [(unit, exponent) for (unit, _), exponent in totals.items()]


def _compound(powers: list[_Power]) -> Unit:
    powers = _gathered(powers)
    if len(powers) == 1 and powers[0][1] == 1:
        return powers[0][0]
    dimension = d.NONE
    for unit, exponent in powers:
        dimension *= unit.dimension**exponent
    factor = math.prod(math.pow(unit.factor, exponent) for unit, exponent in powers)
    if not 1e-100 < factor < 1e100:
        raise OverflowError
    return Unit(
        _spell([(unit.text, n) for unit, n in powers], ".", raised=False),
        Text(
            _spell([(unit.label.en, n) for unit, n in powers], "·", raised=True),
            _spell([(unit.label.fr, n) for unit, n in powers], "·", raised=True),
        ),
        _tidy(factor),
        dimension,
        water=sum(n for unit, n in powers if unit.water) == 1,
        currency=" ".join(sorted({unit.currency for unit, _ in powers if unit.currency})),
    )


def _spell(powers: list[tuple[str, Exponent]], times: str, *, raised: bool) -> str:
    def power(symbol: str, exponent: Exponent) -> str:
        is_simple = re.fullmatch(r"[^\d²³⁴-⁹¹/.·^]+|.{1,2}H2O", symbol)
        base = symbol if is_simple else f"({symbol})"
        return base + write_exponent(exponent, raised=raised)

    above = [power(symbol, n) for symbol, n in powers if n > 0]
    below = [power(symbol, -n) for symbol, n in powers if n < 0]
    if not above or not below:
        return times.join(power(symbol, n) for symbol, n in powers)
    return times.join(above) + "/" + (below[0] if len(below) == 1 else f"({times.join(below)})")


_WORD = re.compile(r"°?[^\W\d_]+€?|[°%‰€$£]")
# A bare 1 is no exponent: "1 m 1" must not pass for one metre.
_EXPONENT = re.compile(
    r" ?\^ ?\((-?\d+(?:\.\d+|/[1-9]\d*)?)\)| ?\^ ?(-?\d+(?:\.\d+)?)| ?(-[1-9]\d?|[2-9]|1\d)",
    re.ASCII,
)
_BETWEEN = re.compile(r"\.? ?(/) ?| ?[.-] ?| ")
_PLAIN = str.maketrans("−–‐‑·⋅•∙*×μ’⁄∕{}", "----......u'//()")


class _Scanner:
    """A parser of compound units. Everything after a slash is below it, as in kg/m.s or kg/m/s."""

    def __init__(self, spelling: str, typed: str) -> None:
        self.spelling = self.rest = spelling
        self.unknown = UnitError(_UNKNOWN.fill(unit=typed))

    def take(self, pattern: re.Pattern[str] | str) -> re.Match[str] | None:
        if match := re.match(pattern, self.rest):
            self.rest = self.rest[match.end() :]
        return match

    def quotient(self) -> list[_Power]:
        sign = -1 if self.take(r"1? ?/ ?") else 1
        powers: list[_Power] = []
        while True:
            powers += [(unit, sign * exponent) for unit, exponent in self.factor()]
            if not self.rest or self.rest.startswith(")"):
                return powers
            if (between := self.take(_BETWEEN)) and between[1] == "/":
                sign = -1

    def factor(self) -> list[_Power]:
        if self.take(r"\("):
            inside = self.quotient()
            if not self.take(r"\)"):
                raise self.unknown
            exponent = self.exponent()
            if len(inside) == 1:
                return [(inside[0][0], self.bounded(inside[0][1] * exponent))]
            if exponent == 1 and all(n > 0 for _, n in inside):
                return inside
            return [(_compound(inside), exponent)]
        if not (word := self.take(_WORD)):
            raise self.unknown
        *first, last = RUN_TOGETHER.get(word[0].lower(), (word[0],))
        if not entries_for(last) and _EXPONENT.match(self.rest):
            *first, last = symbols_in(last)
        unit = self.unit(last)
        exponent = 1 if unit.dimension == d.NONE else self.exponent()
        return [*((self.unit(part), 1) for part in first), (unit, exponent)]

    def exponent(self) -> Exponent:
        match = self.take(_EXPONENT)
        return self.bounded(Fraction(match[1] or match[2] or match[3])) if match else 1

    def bounded(self, exponent: Exponent) -> Exponent:
        if not exponent or not -MAX_EXPONENT <= exponent <= MAX_EXPONENT:
            raise self.unknown
        return exact(exponent)

    def unit(self, word: str) -> Unit:
        entries = entries_for(word)
        if len(entries) > 1 and word.startswith("M"):  # Mpa is mega; mpa could be either
            entries = [entry for entry in entries if entry.text.startswith("M")] or entries
        if len(entries) > 1:
            symbols = [entry.text for entry in entries]
            raise UnitError(
                _WHICH_CASE.fill(unit=word, readings=listing(symbols, OR)),
                [self.spelling.replace(word, symbol, 1) for symbol in symbols],
            )
        if not entries:
            raise self.unknown
        return _simple(entries[0])


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°"))
    return " ".join(text.replace("**", "^").translate(_PLAIN).split())


@lru_cache(maxsize=2048)
def parse_unit(text: str) -> Unit:
    """Read a unit from its spelling. Raise `UnitError` if it is unknown or ambiguous.

    >>> parse_unit("mètres cubes par heure").text, parse_unit("kg.m-3").label("fr")
    ('m3/h', 'kg/m³')
    """
    if len(text) > MAX_LENGTH:
        raise UnitError(_UNKNOWN.fill(unit=text[:MAX_LENGTH] + "…"))
    spelling = _plain(text)
    if spelling in ("", "1", "-"):
        return NO_UNIT
    bare, reference = split_suffix(spelling)
    if reference not in (None, "vacuum"):  # a vacuum is not just a unit: it changes the sign
        with suppress(UnitError):
            unit = parse_unit(bare)
            if unit.dimension == d.PRESSURE or unit.water or ends_in_a_pressure(bare):
                return unit
    if spelling == "ms":  # anywhere else, these letters are metres and seconds
        return _simple(entries_for(spelling)[0])
    for phrase, replacement in PHRASES:
        spelling = phrase.sub(replacement, spelling)
    scanner = _Scanner(spelling, text.strip())
    try:
        powers = scanner.quotient()
        if scanner.rest:
            raise scanner.unknown
        return _compound(powers)
    except OverflowError:
        raise scanner.unknown from None


def parse_unit_for(text: str, wanted: Dimension) -> Unit:
    """Read a unit, giving a spelling with two meanings, such as lb, the one that fits `wanted`."""
    unit = parse_unit(text)
    if unit.dimension != wanted:
        for spelling, meaning in SECOND_MEANINGS:
            other = parse_unit(spelling.sub(meaning, _plain(text)))
            if other.dimension == wanted:
                return other
    return unit


# The units of length, mass, time, temperature, angle and money; then those with a usual name.
_SYSTEMS = {
    "SI": (
        ("m", "kg", "s", "K", "rad", "EUR"),
        {
            d.FORCE: "N",
            d.PRESSURE: "Pa",
            d.ENERGY: "J",
            d.POWER: "W",
            d.SPECIFIC_ENERGY: "J/kg",
            d.SPECIFIC_WEIGHT: "N/m3",
            d.DYNAMIC_VISCOSITY: "Pa.s",
            d.MONEY / d.ENERGY: "EUR/J",
        },
    ),
    "US": (
        ("ft", "slug", "s", "degR", "rad", "USD"),
        {
            d.FORCE: "lbf",
            d.PRESSURE: "lbf/ft2",
            d.ENERGY: "ft.lbf",
            d.POWER: "ft.lbf/s",
            d.SPECIFIC_ENERGY: "ft.lbf/slug",
            d.SPECIFIC_WEIGHT: "lbf/ft3",
            d.DYNAMIC_VISCOSITY: "lbf.s/ft2",
            d.MONEY / d.ENERGY: "USD/(ft.lbf)",
        },
    ),
}


@lru_cache(maxsize=512)
def coherent_unit(dimension: Dimension, system: Literal["SI", "US"] = "SI") -> Unit:
    """Return the unit of a dimension in which a law holds with no conversion factor.

    >>> coherent_unit(d.FLOW).text, coherent_unit(d.PRESSURE, "US").text
    ('m3/s', 'lbf/ft2')
    """
    bases, named = _SYSTEMS[system]
    if dimension in named:
        return parse_unit(named[dimension])
    powers = [(parse_unit(base), n) for base, n in zip(bases, dimension.exponents, strict=True)]
    return _compound([(unit, n) for unit, n in powers if n]) if dimension != d.NONE else NO_UNIT
