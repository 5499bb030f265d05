"""Read one side of an equation: symbols, numbers and units, as they are written on paper."""

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from solver.formulas.algebra import is_negated
from solver.formulas.dimensions import Dimensions, dimension_of
from solver.formulas.doubts import Line
from solver.formulas.grammar import FormulaError, Token
from solver.formulas.student_parser import likely_readings
from solver.formulas.student_tokens import Alphabet, Written
from solver.formulas.tree import Expr, Number, Symbol, names_in, operands, rewrite, total, walk
from solver.formulas.typography import plain_line
from solver.hydraulics.effort import spend
from solver.quantities.dimensions import ANGLE, NONE, Dimension
from solver.quantities.units import Unit, UnitError, coherent_unit, parse_unit
from solver.reading.quantity import Context, Typed, read
from solver.reading.refusals import Unreadable

_RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
_NUMBER = (
    r"(?<![\w.,^])\d+(?:[.,]\d+)?(?:[eE][-+−]?\d+)?"
    rf"(?:\s*[×x*·.]\s*10(?:\^\(?[-−]?\d+\)?|[{_RAISED}]+))?"
)
_FACTOR = rf"[^\W\d_{_RAISED}]+(?:\^?-?\d(?![\d.,]\d)|[{_RAISED}]+)?"
_UNIT = rf"(?:{_FACTOR}|[€$£])(?:[/.·]{_FACTOR})*|%"
_QUANTITY = re.compile(rf"(?P<number>{_NUMBER})\s*(?P<unit>{_UNIT})(?![\w(])")
_LAST_UNIT = re.compile(rf"(?P<body>.*[\d){_RAISED}])\s*(?P<unit>{_UNIT})")
_LONE = re.compile(rf"[-−+]?\s*(?:{_NUMBER}|\d{{1,3}}(?:,\d{{3}})+(?:\.\d+)?)\s*(?P<rest>\D.*)?")
_GROUPED = re.compile(r"(?<![\w.,^])\d{1,3}(?:[ \u202f\u00a0]\d{3})+(?!\d)")
_DOTTED_POWER = re.compile(  # 9.10^4, as French writes 9 × 10⁴
    rf"(?<![\w.,])(\d+(?:,\d+)?)\.10(\^\([-−]?\d+\)|\^[-−]?\d+|[{_RAISED}]+)"
)
_MOST_READINGS = 6
_GAP = "\ue000"  # stands for a number with its unit, while the rest is cut into tokens


@dataclass(frozen=True)
class Side:
    """One side of an equation, with each way in which it may be read."""

    readings: tuple[Expr, ...]  # the likeliest first; in `unit` if there is one
    unit: Unit | None = None  # written after the whole side
    digits: Mapping[float, int] = field(default_factory=dict)  # significant, of each number
    is_lone: bool = False  # it is one number, and no calculation

    @property
    def formula(self) -> Expr:
        return self.readings[0]

    @property
    def symbol(self) -> str:
        """The name of the symbol that stands alone on this side, or else ""."""
        return self.formula.name if isinstance(self.formula, Symbol) else ""

    @property
    def is_numeric(self) -> bool:
        return not names_in(self.formula)


@dataclass(frozen=True)
class SideReader:
    alphabet: Alphabet
    dimensions: Dimensions  # a name that is not here may have any
    context: Context

    def read(self, typed: str, wanted: Dimension | None) -> Side:
        """Read a side, which should have the `wanted` dimension. Raises `FormulaError`."""
        text = _GROUPED.sub(lambda group: "".join(group[0].split()), typed.strip())
        text = _DOTTED_POWER.sub(_with_e, text)
        return self._lone(text, wanted) or self._calculation(text) or self._formula(text, wanted)

    def dimension(self, formula: Expr) -> Dimension | None:
        """Return a formula's dimension, or None if its terms disagree or one is not known."""
        try:
            return dimension_of(formula, self.dimensions)
        except FormulaError:
            return None

    def _lone(self, text: str, wanted: Dimension | None) -> Side | None:
        if not (match := _LONE.fullmatch(text)):
            return None
        rest = match["rest"] or ""
        units = [NONE] if not rest else [] if wanted is None else [wanted]
        if rest and (unit := self._unit(rest)):
            units.append(unit.dimension)
        for dimension in units:
            found = list(self._numbers(text, coherent_unit(dimension)))
            if found and found[0].digits and found[0].has_unit == bool(rest):
                # Metres of water are converted with the exercise's own g.
                is_plain = found[0].unit.dimension == dimension and not found[0].unit.water
                unit = found[0].unit if is_plain else coherent_unit(dimension)
                numbers = {unit.from_si(one.value): one.digits or 3 for one in found}
                return Side(tuple(map(Number, numbers)), unit if rest else None, numbers, True)
        return None

    def _numbers(self, text: str, unit: Unit) -> Iterator[Typed]:
        try:
            yield read(text, unit, self.alphabet.language, self.context)
        except Unreadable as doubt:
            for reading in doubt.readings:
                with suppress(Unreadable):
                    yield read(reading, unit, self.alphabet.language, self.context)

    def _unit(self, text: str) -> Unit | None:
        """Read a unit, unless its letters are symbols of the exercise: 2g is not two grams."""
        with suppress(FormulaError):
            self.alphabet.tokens(plain_line(text), strictly=True)
            return None
        with suppress(UnitError):
            return parse_unit(text)
        return None

    def _calculation(self, text: str) -> Side | None:
        """Read a calculation in bare numbers that ends with the unit of its result."""
        if not ((match := _LAST_UNIT.fullmatch(text)) and (unit := self._unit(match["unit"]))):
            return None
        if any(self._unit(one["unit"]) for one in _QUANTITY.finditer(match["body"])):
            return None
        with suppress(FormulaError):
            if (side := self._formula(match["body"], None)).is_numeric:
                return Side(side.readings, unit, side.digits)
        return None

    def _formula(self, text: str, wanted: Dimension | None) -> Side:
        written = self._tokens(text)
        tokens = [one.token for one in written]
        digits = {one.number.value: _digits(one.text) for one in tokens if one.number}
        line = Line(written)
        doubts = list(line.doubts())
        spend(len(written) * min(len(doubts) ** 2 + 1, 64))  # for the readings to try
        readings = []
        if any(one.kind == "name" for one in tokens) and doubts:
            readings = likely_readings(line, lambda one: self._fits(one, wanted))
        readings = readings or likely_readings(line, lambda one: True)
        readings = sorted(readings, key=_in_degrees, reverse=True)[:_MOST_READINGS]
        if wanted == ANGLE:
            readings = list(map(_terms_in_degrees, readings))
        return Side(tuple(readings or [line.read([d[0] for d in doubts])]), None, digits)

    def _fits(self, formula: Expr, wanted: Dimension | None) -> bool:
        spend(sum(1 for _ in walk(formula)))
        return (found := self.dimension(formula)) is not None and wanted in (None, found)

    def _tokens(self, text: str) -> list[Written]:
        quantities: list[Written] = []

        def set_aside(match: re.Match[str]) -> str:
            unit = self._unit(match["unit"])
            number = unit and next(self._numbers(match["number"], coherent_unit(NONE)), None)
            if not (unit and number):
                return match[0]
            figures = re.split(r"[^\d.,]", match["number"])[0]
            value = Number(unit.to_si(number.value), unit.text)
            quantities.append(Written(Token("number", figures, value)))
            return _GAP

        line = plain_line(_QUANTITY.sub(set_aside, text.replace(_GAP, "?")))
        first, *others = line.split(_GAP)
        written = self.alphabet.tokens(first)
        for quantity, after in zip(quantities, others, strict=False):
            written += [quantity, *self.alphabet.tokens(after)]
        return written


def _with_e(power: re.Match[str]) -> str:
    exponent = unicodedata.normalize("NFKC", power[2]).strip("^()")
    return f"{power[1]}e{exponent.replace('−', '-')}"


def _terms_in_degrees(angle: Expr) -> Expr:
    """Read the bare numbers of a sum of angles as degrees, if one is over a turn in radians."""
    sizes = {term: -term if is_negated(term) else term for term in operands(angle, "+")}
    bare = {size for size in sizes.values() if isinstance(size, Number) and not size.unit}
    if len(sizes) < 2 or not any(number.value > math.tau for number in bare):
        return angle

    def rule(node: Expr) -> Expr | None:
        if isinstance(node, Number) and node in bare:
            return Number(math.radians(node.value), parse_unit("deg").text)
        return None

    return total(rewrite(term, rule) if size in bare else term for term, size in sizes.items())


def _in_degrees(formula: Expr) -> int:
    """Count the angles in degrees that would be more than a turn in radians."""
    numbers = (node for node in walk(formula) if isinstance(node, Number) and node.unit)
    angles = (one.value for one in numbers if parse_unit(one.unit).dimension == ANGLE)
    return sum(math.tau < math.degrees(angle) <= 360 for angle in angles)


def _digits(figures: str) -> int:
    """Count a number's significant digits.

    >>> _digits("0.0250"), _digits("3,2e5"), _digits("318000")
    (3, 2, 3)
    """
    mantissa = re.split("[eE]", figures)[0]
    digits = re.sub(r"\D", "", mantissa).lstrip("0")
    return len(digits if re.search("[.,]", mantissa) else digits.rstrip("0"))


def last_place(value: float, digits: int) -> float:
    """Return half a unit of a number's last digit. A round whole number is taken to have three.

    >>> last_place(1.6, 2), last_place(8, 1), last_place(30000, 1)
    (0.05, 0.005, 50.0)
    """
    if not value:
        return 0.0
    size = math.floor(math.log10(abs(value)))
    digits = max(digits, 3 if digits < 2 or digits <= size else 2)
    return 0.5 * 10.0 ** (size - digits + 1)
