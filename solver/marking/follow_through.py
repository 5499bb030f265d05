"""Follow-through: what the steps give from a student's own earlier answers."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from solver.derivation.program import Runner
from solver.derivation.steps import Loop
from solver.formulas.algebra import isolate, occurrences
from solver.formulas.evaluation import OUT_OF_DOMAIN, Evaluator, Values, evaluator
from solver.formulas.tree import Apply, Expr, Symbol, call
from solver.marking.questions import Scheme

Route = tuple[frozenset[str], list[Runner]]  # the student's values that it uses, and what to run


class OwnValues:
    """The student's values that later answers may build on."""

    def __init__(self, scheme: Scheme, right: Values) -> None:
        self._scheme, self._right = scheme, right
        self._values: dict[str, float] = {}
        self.doubted: dict[str, str] = {}  # those from an answer that was not correct, and its key

    def forget(self, name: str) -> None:
        self._values.pop(name, None)
        self.doubted.pop(name, None)

    def remember(self, key: str, value: float, is_correct: bool) -> None:
        """Record a student's answer for later answers to build on.

        Where the steps get this value from a later question's, undo that step as well.
        """
        found = {key: value}
        if undoing := _undoing(self._scheme, key):
            later, undo = undoing
            with suppress(*OUT_OF_DOMAIN):
                found[later] = undo({**self._right, **self._values, **found})
        self._values |= found
        for name in found:
            if is_correct:
                self.doubted.pop(name, None)
            else:
                self.doubted[name] = key

    def routes(self, targets: tuple[str, ...]) -> Iterator[tuple[frozenset[str], Values]]:
        """Yield each likely set of reused answers, with the values that it leads to.

        Each earlier answer may have been reused, or worked afresh.
        """
        behind = _behind(self._scheme, targets)
        names = tuple([name for name in self._values if name in behind])
        wrong = tuple([name for name in names if name in self.doubted])
        for used, runners in _routes(self._scheme, targets, names, wrong):
            values = dict(self._right)
            for name in used:
                values[name] = self._values[name]
            try:
                for run in runners:
                    run(values, self._right)
            except OUT_OF_DOMAIN:
                continue
            if all(math.isfinite(values[target]) for target in targets):
                yield used, values


@lru_cache(maxsize=512)
def _undoing(scheme: Scheme, key: str) -> tuple[str, Evaluator] | None:
    """Find the one later question that a step is computed from, and the inverse formula.

    The inverse gives that question's value from the step's.
    """
    step, keys = scheme.program.steps[key], list(scheme.numeric)
    later = [name for name in step.uses if name in keys[keys.index(key) + 1 :]]
    if (
        step.formula is None
        or step.implicit
        or len(later) != 1
        or occurrences(step.formula, later[0]) > 1
    ):
        return None
    undone = isolate(step.formula, Symbol(key), later[0])
    return None if undone is None else (later[0], evaluator(undone))


@lru_cache(maxsize=512)
def _behind(scheme: Scheme, targets: tuple[str, ...]) -> set[str]:
    return scheme.program.behind(targets)


@lru_cache(maxsize=1024)
def _routes(
    scheme: Scheme, targets: tuple[str, ...], names: tuple[str, ...], wrong: tuple[str, ...]
) -> list[Route]:
    """List the likely choices of values to reuse, the likeliest first."""
    every = frozenset(names)
    options = [every, frozenset(wrong), every.difference(wrong)]
    options += [choice for name in wrong for choice in (every - {name}, frozenset([name]))]
    options += [every - {name} for name in names]
    routes: dict[frozenset[str], Route] = {}
    for option in options:
        route = route_from(scheme, targets, option)
        routes.setdefault(route[0], route)
    return [route for used, route in routes.items() if used]


@lru_cache(maxsize=1024)
def route_from(scheme: Scheme, targets: tuple[str, ...], held: frozenset[str]) -> Route:
    program = scheme.program
    used = held & program.behind(targets, held)
    return used, program.rerun(targets, held, _either_way(scheme, held), held)


def _either_way(scheme: Scheme, held: frozenset[str]) -> dict[str, Expr]:
    """Rewrite the speeds in a loop so that they hold for either direction of flow.

    A student's own head at a junction may turn a flow round. Its speed is then the same root.
    """
    return {
        step.name: call("sqrt", call("abs", step.formula.args[0]))
        for loop in scheme.program.entries
        if isinstance(loop, Loop)
        and all(s.name in held and s.role == "head" for s in loop.unknowns)
        for step in loop.inner
        if step.role == "speed" and isinstance(step.formula, Apply) and step.formula.op == "sqrt"
    }
