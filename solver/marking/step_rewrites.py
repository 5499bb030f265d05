"""Applying a rewrite to an exercise's steps: throughout, in one question, or in one step."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from solver.derivation.steps import Step
from solver.formulas.dimensions import dimension_of
from solver.formulas.grammar import FormulaError
from solver.formulas.tree import (
    ZERO,
    Expr,
    Symbol,
    bare,
    operands,
    product,
    rewrite,
    tag_of,
    walk,
)
from solver.marking.questions import Scheme
from solver.quantities.dimensions import LENGTH, MASS, Dimension
from solver.quantities.units import coherent_unit
from solver.text import EMPTY, Text

Rule = Callable[[Step, Expr], Expr | None]  # what a part of a step's formula becomes, if it changes


@dataclass(frozen=True, eq=False)
class Slip:
    """One way to make a mistake."""

    mistake: str
    formulas: Mapping[str, Expr]  # of the steps that it changes, in their order
    detail: Text = EMPTY
    likely: bool = True  # else it is named only where it fits every digit typed
    # A guess is tried only in the question's own working, and named only if nothing else fits.
    is_guess: bool = False


def unlikely(slips: Iterator[Slip]) -> Iterator[Slip]:
    return (replace(slip, likely=False) for slip in slips)


def factors(node: Expr) -> tuple[Expr, ...]:
    return operands(bare(node), "*")


def has(node: Expr, *wanted: Expr) -> bool:
    return all(factor in factors(node) for factor in wanted)


def without(node: Expr, *unwanted: Expr) -> Expr:
    return product(factor for factor in factors(node) if factor not in unwanted)


class Rewriter:
    """A maker of slips, which applies rules to the formulas of one exercise's steps."""

    def __init__(self, scheme: Scheme) -> None:
        self.scheme = scheme
        self.formulas = {
            step: step.formula for step in scheme.program.steps.values() if step.formula is not None
        }
        # The steps that each question adds to those of the questions before it.
        self.workings: list[set[str]] = []
        for behind in scheme.behind.values():
            self.workings.append(behind.difference(*self.workings))

    def dimension(self, node: Expr) -> Dimension | None:
        try:
            return dimension_of(node, self.scheme.dimensions)
        except FormulaError:
            return None

    def role(self, node: Expr) -> str:
        step = self.scheme.program.steps.get(node.name) if isinstance(node, Symbol) else None
        return step.role if step else ""

    def nodes(self, wanted: Callable[[Expr], object]) -> list[Expr]:
        """List the parts of all formulas that pass a test, each once."""
        parts = (node for formula in self.formulas.values() for node in walk(formula))
        return list(dict.fromkeys(filter(wanted, parts)))

    def _in_course_units(self, rule: Rule, step: Step, node: Expr) -> Expr | None:
        """Apply a rule to a node, rescaling the result if the course works in US units.

        A mistake that breaks the dimensions gives another number in feet than in metres.
        """
        changed = rule(step, node)
        if changed is None or changed is node or self.scheme.system == "SI":
            return changed
        before, after = self.dimension(node), self.dimension(changed)
        if before is None or after is None:
            return changed
        lost = before / after
        foot, slug = (coherent_unit(base, self.scheme.system).factor for base in (LENGTH, MASS))
        return changed * (math.pow(foot, lost.length) * math.pow(slug, lost.mass))

    def everywhere(self, mistake: str, rule: Rule, detail: Text = EMPTY) -> Iterator[Slip]:
        """Yield the slip that makes the mistake in every step that allows it."""
        changed = {
            step.name: mistaken
            for step, formula in self.formulas.items()
            if (mistaken := rewrite(formula, partial(self._in_course_units, rule, step))) != formula
        }
        if changed:
            yield Slip(mistake, changed, detail)

    def anywhere(self, mistake: str, rule: Rule, detail: Text = EMPTY) -> Iterator[Slip]:
        """Yield slips with the mistake throughout, in one question's working, or in one step."""
        for slip in self.everywhere(mistake, rule, detail):
            yield slip
            for working in self.workings:
                if part := {name: f for name, f in slip.formulas.items() if name in working}:
                    yield Slip(mistake, part, detail)
            for name, formula in slip.formulas.items():
                yield Slip(mistake, {name: formula}, detail, likely=False)

    def tags(
        self, mistake: str, tags: tuple[str, ...], change: Callable[[Expr], Expr]
    ) -> Iterator[Slip]:
        return self.anywhere(
            mistake, lambda _, node: change(bare(node)) if tag_of(node) in tags else None
        )

    def omit(self, mistake: str, *tags: str) -> Iterator[Slip]:
        return self.tags(mistake, tags, lambda _: ZERO)

    def swap(self, mistake: str, old: Expr, new: Expr, detail: Text = EMPTY) -> Iterator[Slip]:
        return self.anywhere(mistake, lambda _, node: new if node == old else None, detail)

    def results(
        self, mistake: str, roles: tuple[str, ...], change: Callable[[Expr], Expr]
    ) -> Iterator[Slip]:
        def rule(step: Step, node: Expr) -> Expr:
            return change(node) if step.role in roles and not step.implicit else node

        return self.anywhere(mistake, rule)
