"""Whether each link of a chain of sides holds, for one set of values."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property

from solver.formulas.evaluation import OPERATIONS, OUT_OF_DOMAIN, Values
from solver.formulas.tree import Expr, Number, Tagged, rewrite, walk
from solver.marking.equivalence import with_exact_constants
from solver.quantities.dimensions import ANGLE
from solver.quantities.units import Unit, coherent_unit, parse_unit
from solver.tutor.working.estimates import Estimate, Estimator, Margins, numbers_in
from solver.tutor.working.lines import Statement, in_course_units
from solver.tutor.working.sides import Side, last_place
from solver.tutor.working.vocabulary import Vocabulary

ROUNDING = 0.01  # how far a number that was worked out may be from its value
_USUAL_NUMBERS = (0.5, 1, 2, 4, 10, 60, 100, 1000, 3600, 1e5)


class Chains:
    """The judge of the signs in one working's statements, within the rounding of their numbers."""

    def __init__(self, vocabulary: Vocabulary, values: Values) -> None:
        self.vocabulary, self.scheme, self.values = vocabulary, vocabulary.scheme, values
        self.accepted: dict[float, float] = {}  # numbers that passed, with how far off each is

    @cached_property
    def _exact(self) -> set[str]:
        """The numbers that are no rounded results: the data, and those of the laws."""
        formulas = (step.formula for step in self.scheme.program.steps.values() if step.formula)
        laws = (node.value for one in formulas for node in walk(one) if isinstance(node, Number))
        data = (
            each.from_si(self.values[name])
            for name, unit in self.scheme.units.items()
            for each in (unit, coherent_unit(unit.dimension), self._coherent(unit))
        )
        return {f"{number:.10g}" for number in (*_USUAL_NUMBERS, *laws, *data)}

    def _coherent(self, unit: Unit) -> Unit:
        return coherent_unit(unit.dimension, self.scheme.system)

    def margins(self, side: Side) -> Margins:
        def margin(number: Number) -> float:
            value = number.value
            is_typed = value in side.digits
            if not is_typed or (not side.is_lone and f"{value:.10g}" in self._exact):
                return 0.0
            rounding = max(last_place(value, side.digits[value]), ROUNDING * abs(value))
            return max(rounding, self.accepted.get(value, 0))

        return margin

    def meanings(self, statement: Statement, side: Side) -> Iterator[Expr]:
        """Yield what a side may mean in SI, by each reading and each likely unit."""
        for reading in side.readings:
            if side.unit:
                yield reading * _exactly(side.unit.factor)
                continue
            formula = reading if side.is_numeric else with_exact_constants(reading)
            if self.scheme.system != "SI":
                yield _with_exact_factors(
                    in_course_units(formula, statement, self.vocabulary), formula
                )
            yield formula
            if side.is_numeric:
                units = [statement.sides[-1].unit]
                if side.is_lone:
                    units.append(self.scheme.shown_unit(statement.sides[0].symbol))
                    units.append(parse_unit("deg") if statement.dimension == ANGLE else None)
                factors = {unit.factor for unit in units if unit} - {1}
                yield from (formula * _exactly(factor) for factor in factors)

    def estimates(
        self, statement: Statement, side: Side, estimator: Estimator
    ) -> list[Estimate | None]:
        found: list[Estimate | None] = []
        for meaning in self.meanings(statement, side):
            found.append(None)
            with suppress(*OUT_OF_DOMAIN):
                estimate = estimator(meaning, self.margins(side))
                found[-1] = estimate if math.isfinite(sum(estimate)) else None
        return found

    def broken_link(self, statement: Statement, estimators: Sequence[Estimator]) -> int | None:
        """Return the rank of the first sign that holds for none of these estimators, or None.

        A side keeps one meaning for the signs on both of its sides.
        """
        first = int(statement.defines)
        tables = [
            [self.estimates(statement, side, estimator) for side in statement.sides[first:]]
            for estimator in estimators
        ]
        meant = {rank for table in tables for rank, one in enumerate(table[0]) if one}
        for link in range(first, len(statement.signs)):
            meant = {
                rank
                for table in tables
                for rank, right in enumerate(table[link + 1 - first])
                for left in (table[link - first][before] for before in meant)
                if left and right and self._holds(statement, link, left, right)
            }
            if not meant:
                return link
        return None if meant else 0

    def _holds(self, statement: Statement, link: int, left: Estimate, right: Estimate) -> bool:
        sign, (before, after) = statement.signs[link], statement.sides[link : link + 2]
        if sign != "=":
            return bool(OPERATIONS[sign][0](left.value, right.value))
        if after.unit and statement.dimension not in (None, after.unit.dimension):
            return False
        gap = left.value - right.value
        gap = abs(math.remainder(gap, math.tau) if statement.dimension == ANGLE else gap)
        if before.is_numeric and after.is_lone:
            return gap <= right.margin + min(left.margin, right.margin)
        question = self.scheme.numeric.get(before.symbol) if after.is_numeric else None
        if question is None:
            return gap <= left.margin + right.margin
        if not after.is_lone:
            return gap <= max(self.scheme.allowance(question, self.values), right.margin)
        # An answer is held to its question's tolerance, unless it is the right one rounded.
        number = next(numbers_in(after.formula)).value
        rounded = last_place(number, after.digits[number]) * abs(right.value / (number or 1))
        return gap <= max(self.scheme.allowance(question, self.values), rounded)


def _exactly(factor: float) -> Expr:
    return Tagged("", Number(factor))


def _with_exact_factors(converted: Expr, typed: Expr) -> Expr:
    own = set(map(id, walk(typed)))
    return rewrite(
        converted,
        lambda node: (
            _exactly(node.value) if isinstance(node, Number) and id(node) not in own else None
        ),
    )
