"""Formulas of the steps, rewritten as a student would meet them on paper."""

import math
from functools import partial

from solver.derivation.program import sides_of
from solver.derivation.steps import Step
from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import (
    Apply,
    Expr,
    Number,
    Symbol,
    bare,
    call,
    operands,
    rewrite,
    tag_of,
    walk,
)


def _colebrook_law(result: Expr, reynolds: Expr, roughness: Expr) -> Expr:
    root = call("sqrt", result)
    return call("=", 1 / root, -(2 * call("log10", roughness / 3.7 + 2.51 / (reynolds * root))))


def as_learnt(equation: Expr) -> Expr:
    """Write out Colebrook's equation for the page, where the steps have it as a function."""
    left, right = sides_of(equation)
    law = bare(right)
    return (
        _colebrook_law(left, *law.args)
        if isinstance(law, Apply) and law.op == "colebrook"
        else equation
    )


def as_arctangent(rise: Expr, run: Expr, values: Values) -> Expr | None:
    """Rewrite atan2, which calculators lack, as an arctangent.

    Half a turn is added or taken away where `run` is negative.
    """
    y, x = (evaluator(side)(values) for side in (rise, run))
    if abs(x) <= 1e-9 * abs(y):
        return None
    angle, half_turn = call("atan", rise / run), Number(math.pi, "deg")
    return angle if x > 0 else angle + half_turn if y >= 0 else angle - half_turn


_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def negation(test: Expr) -> Expr:
    if isinstance(test, Apply) and test.op in _OPPOSITES:
        return Apply(_OPPOSITES[test.op], test.args)
    if isinstance(test, Apply) and test.op in ("and", "or"):
        return Apply("or" if test.op == "and" else "and", tuple(map(negation, test.args)))
    left, right = test.args if isinstance(test, Apply) and test.op == "=" else (test, Number(0))
    return (
        call("or", call("<", left, right), call(">", left, right))
        if left is not test
        else call("=", left, right)
    )


def _bounds_alike(first: Expr, second: Expr) -> bool:
    match first, second:
        case Apply(">", (a, Number(low))), Apply(">", (b, Number(high))):
            return a == b and low < high
    return False


def law_of(step: Step, values: Values, tests: list[Expr]) -> Expr:
    """Return a step's equation as it is written on paper, for these values.

    Each `if` is reduced to the branch that applies, and `tests` collects why.
    """

    def rule(node: Expr) -> Expr | None:
        if isinstance(node, Apply) and node.op == "atan2":
            return as_arctangent(node.args[0], node.args[1], values)
        if not (isinstance(node, Apply) and node.op == "if"):
            return None
        holds = evaluator(node.args[0])(values)
        test = node.args[0] if holds else negation(node.args[0])
        if tests and _bounds_alike(tests[-1], test):  # the later bound is the tighter
            tests.pop()
        tests.append(test)
        return rewrite(node.args[1 if holds else 2], rule)

    assert step.formula is not None
    return _equation(step, rewrite(step.formula, rule))


def general_law(step: Step) -> Expr:
    """Return a step's equation for any values, so that it tells no regime and no quadrant."""
    assert step.formula is not None
    match bare(step.formula):
        case Apply("atan2", (rise, run)):
            return call("=", call("tan", Symbol(step.name)), rise / run)
    return _equation(step, rewrite(step.formula, partial(_between_two_rows, step.name)))


def _between_two_rows(name: str, node: Expr) -> Expr | None:
    """Write the reading of a table as one straight line, between any rows a and b."""
    is_a_choice = isinstance(node, Apply) and node.op == "if"
    if not (is_a_choice and any(tag_of(part) == "interpolation" for part in walk(node))):
        return None
    assert isinstance(node, Apply)
    flow = operands(node.args[0], "<=")[0]
    low, high, first, second = (
        Symbol(f"{of}_{row}") for of in ("Q", name.partition("_")[0]) for row in "ab"
    )
    return first + (second - first) * ((flow - low) / (high - low))


def _equation(step: Step, formula: Expr) -> Expr:
    return as_learnt(formula if step.implicit else call("=", Symbol(step.name), formula))
