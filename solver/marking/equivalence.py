"""Whether two formulas are the same, judged by their values, and how they differ if not."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

from solver.formulas.evaluation import OUT_OF_DOMAIN, Values, evaluate, magnitude
from solver.formulas.tree import Apply, Expr, Number, rewrite
from solver.text import Text

# Rounding alone. A term that is a millionth of the result still counts.
_SAME = 1e-9
# What 3.14, 0.785 or 1.414 stands for.
_CONSTANTS = (
    *(math.pi * k for k in (1 / 4, 1 / 2, 1, 2)),
    *(math.pi**2, 4 / math.pi, 8 / math.pi**2, math.sqrt(2), math.sqrt(0.5), 1 / 3, 2 / 3),
)

_FACTOR = Text(
    "The symbols are in the right places, but a numerical factor is wrong.",
    "Les symboles sont à leur place, mais un facteur numérique est faux.",
)
_SIGN = Text("A sign seems to be wrong.", "Un signe semble faux.")
_TERM = Text("A term seems to be missing.", "Il semble manquer un terme.")


def agree(formula: Expr, key: Expr, points: Sequence[Values]) -> bool:
    try:
        return all(
            abs(evaluate(formula, at) - (value := evaluate(key, at)))
            <= _SAME * max(abs(value), magnitude(key, at))
            for at in points
        )
    except OUT_OF_DOMAIN:
        return False


def with_exact_constants(formula: Expr) -> Expr:
    """Replace each rounded usual constant of three digits or more, such as 3.14, by its value."""

    def rule(node: Expr) -> Expr | None:
        if isinstance(node, Number) and len(f"{node.value:.12g}".replace(".", "").lstrip("0")) > 2:
            decimals = len(f"{node.value:.12g}".partition(".")[2])
            rounded = (one for one in _CONSTANTS if round(one, decimals) == node.value)
            return next(map(Number, rounded), None)
        return None

    return rewrite(formula, rule)


def _slips(key: Expr) -> Iterator[tuple[str, Text, Expr]]:
    """Yield the key with one term dropped, one sign changed, or one number altered."""
    if isinstance(key, Number):
        for factor in (1 / key.value, 2, 0.5) if key.value else ():
            yield "formula_factor", _FACTOR, Number(key.value * factor)
    if not isinstance(key, Apply):
        return
    for rank, arg in enumerate(key.args[: 1 if key.op == "^" else None]):
        before, after = key.args[:rank], key.args[rank + 1 :]
        if key.op == "+":
            yield "formula_term", _TERM, Apply("+", (*before, Number(0), *after))
            yield "formula_sign", _SIGN, Apply("+", (*before, -arg, *after))
        for mistake, message, changed in _slips(arg):
            yield mistake, message, Apply(key.op, (*before, changed, *after))
    if key.op == "+":
        yield "formula_sign", _SIGN, -key


def difference(formula: Expr, key: Expr, points: Sequence[Values]) -> tuple[str, Text] | None:
    """Find the one slip, if there is one, that turns the key into this formula."""
    with suppress(*OUT_OF_DOMAIN):
        ratio = evaluate(formula, points[0]) / evaluate(key, points[0])
        if ratio and agree(formula, Apply("*", (Number(ratio), key)), points):
            is_opposite = math.isclose(ratio, -1)
            return ("formula_sign", _SIGN) if is_opposite else ("formula_factor", _FACTOR)
    found = ((name, said) for name, said, slip in _slips(key) if agree(formula, slip, points))
    return next(found, None)
