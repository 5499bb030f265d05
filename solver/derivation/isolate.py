"""Turning any equation into the step that gives its unknown."""

from dataclasses import replace

from solver.derivation.program import sides_of
from solver.derivation.steps import Setup, Wording
from solver.derivation.worksheet import Working
from solver.formulas.algebra import is_negated, isolate, linear, occurrences, terms_of, tidy
from solver.formulas.tree import ZERO, Expr, Symbol, call, names_in, substitute
from solver.hydraulics.quantities import Quantity
from solver.text import Text

_NOTHING_SAID = Wording()
_COLLECT = Text("Collect the terms in [[{name}]].", "On regroupe les termes en [[{name}]].")
IMPLICIT = Text("[[{name}]] cannot be isolated.", "On ne peut pas isoler [[{name}]].")


def _carries(work: Working, formula: Expr, name: str) -> list[str]:
    """List the names in a formula through which it depends on `name`."""
    trials = {key for key, step in work.book.steps.items() if step.implicit}
    return [used for used in names_in(formula) if name in work.book.reach([used], trials)]


def _inlined(work: Working, residual: Expr, name: str) -> Expr | None:
    """Expand in a formula each step that depends on `name`.

    Return None if one of these steps has no formula, or has a set-up of Bernoulli's equation.
    """
    while inner := {
        used: work.book.steps[used] for used in _carries(work, residual, name) if used != name
    }:
        if any(step.formula is None or step.setup for step in inner.values()):
            return None
        residual = substitute(
            residual, {used: step.formula or ZERO for used, step in inner.items()}
        )
    return residual


def _collected(equation: Expr, name: str) -> Expr | None:
    left, right = sides_of(equation)
    if (parts := linear(left - right, name)) is None:
        return None
    slope, rest = tidy(parts[0]), tidy(-parts[1])
    return tidy(-rest) / tidy(-slope) if all(map(is_negated, terms_of(slope))) else rest / slope


def solve_for(
    work: Working,
    variable: Quantity,
    left: Expr,
    right: Expr,
    said: Wording = _NOTHING_SAID,
    setup: Setup | None = None,
) -> None:
    """Write the step that solves left = right for `variable`.

    Undo the equation where the unknown enters it once, through any chain of steps; collect it where
    it is linear; else leave the equation to iteration.
    """
    symbol = work.known[variable]
    assert isinstance(symbol, Symbol)
    name, metric = symbol.name, False
    premise = None if setup else call("=", left, right)
    while len(carriers := _carries(work, left - right, name)) == 1:
        carrier = carriers[0]
        sides = (left, right) if occurrences(left, carrier) else (right, left)
        formula = isolate(*sides, carrier) if occurrences(left - right, carrier) == 1 else None
        if formula is None:
            break
        premise = None if sides[0] == Symbol(carrier) else premise
        if carrier == name:
            work.close(variable, formula, said, setup=setup, premise=premise, metric=metric)
            return
        # The step that would have been computed from the unknown now leads to it.
        step = work.book.steps[carrier]
        assert step.formula is not None
        work.book.steps[carrier] = replace(
            step, formula=formula, wording=said, setup=setup, premise=premise, metric=metric
        )
        left, right, said, setup = Symbol(carrier), step.formula, step.wording, None
        premise, metric = call("=", left, right), step.metric
    premise = _inlined(work, call("=", left, right), name)
    formula = premise and _collected(premise, name)
    how = (IMPLICIT if formula is None else _COLLECT).fill(name=name)
    said = Wording.of(said.law, Wording(caption=how))
    if formula is None:
        work.close(
            variable, call("=", left, right), said, setup=setup, implicit=True, metric=metric
        )
    else:
        metric = metric or any(
            work.book.steps[n].metric
            for n in work.book.reach(names_in(left - right))
            if n in work.book.steps
        )
        work.close(variable, formula, said, setup=setup, premise=premise, metric=metric)
