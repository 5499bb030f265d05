"""The value of a side, with the margin that the rounding of its numbers leaves."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from solver.formulas.evaluation import OPERATIONS, OUT_OF_DOMAIN
from solver.formulas.tree import Apply, Expr, Number, Symbol, Tagged
from solver.hydraulics.effort import spend

_NOISE = 1e-9  # of binary rounding, and of the numerical solution


class Estimate(NamedTuple):
    value: float
    margin: float

    def times(self, factor: float) -> "Estimate":
        return Estimate(self.value * factor, self.margin * factor)


Margins = Callable[[Number], float]


@dataclass
class Estimator:
    """An evaluator for one set of values. The student's own names come from their definitions."""

    values: Mapping[str, float]
    definitions: Mapping[str, tuple[Expr, Margins]]
    in_place_of: Callable[[float], float] | None = None  # another value for a number typed
    _own: dict[str, Estimate] = field(default_factory=dict)

    def __call__(self, formula: Expr, margins: Margins) -> Estimate:
        """Estimate a formula. Raises one of `OUT_OF_DOMAIN`."""
        match formula:
            case Number(value):
                if self.in_place_of and (other := self.in_place_of(value)) != value:
                    return Estimate(other, margins(formula) * abs(other / value))
                return Estimate(value, margins(formula))
            case Symbol(name) if name in self.values:
                return Estimate(self.values[name], _NOISE * abs(self.values[name]) + 1e-12)
            case Symbol(name):
                if name not in self._own:
                    self._own[name] = self(*self.definitions[name])
                return self._own[name]
            case Tagged(_, content):  # a conversion of ours, which is exact
                return Estimator(self.values, self.definitions)(content, lambda _: 0)
            case Apply("^", (base, exponent)):
                return _applied("^", [self(base, margins), self(Tagged("", exponent), margins)])
        return _applied(formula.op, [self(arg, margins) for arg in formula.args])


def _applied(op: str, args: list[Estimate]) -> Estimate:
    spend(len(args) / 2)
    function, values = OPERATIONS[op][0], [arg.value for arg in args]
    value, margin = function(*values), 0.0
    for rank, arg in enumerate(args):
        for step in (arg.margin, -arg.margin) if arg.margin else ():
            try:
                moved = function(*values[:rank], arg.value + step, *values[rank + 1 :])
            except OUT_OF_DOMAIN:
                continue
            margin += abs(moved - value)
            break
    return Estimate(value, margin + 1e-13 * abs(value))


def numbers_in(formula: Expr) -> Iterator[Number]:
    """Yield a formula's numbers, other than its exponents."""
    if isinstance(formula, Number):
        yield formula
    elif isinstance(formula, Apply):
        for arg in formula.args[:1] if formula.op == "^" else formula.args:
            yield from numbers_in(arg)
