"""Running the steps: on the data, from a student's own values, or with a mistake in them."""

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from solver.derivation.steps import Entry, Loop, Step, behind, steps_of
from solver.formulas.evaluation import OUT_OF_DOMAIN, Values, evaluator
from solver.formulas.tree import Apply, Expr, Symbol
from solver.hydraulics.effort import spend
from solver.hydraulics.roots import newton

# Changes the values in place. The second argument has first guesses for what is found by iteration.
Runner = Callable[[dict[str, float], Values], None]

_MOST_HALVINGS = 6


def sides_of(formula: Expr | None) -> tuple[Expr, Expr]:
    assert isinstance(formula, Apply) and formula.op == "="
    return formula.args[0], formula.args[1]


class _Cycle:
    """A loop's equations as a function of its unknowns."""

    def __init__(
        self, loop: Loop, formulas: Mapping[str, Expr], held: Collection[str], hasty: bool = False
    ) -> None:
        unknowns = [step for step in loop.unknowns if step.name not in held]
        self.names = [step.name for step in unknowns]
        self.feeds_back = all(sides_of(step.formula)[0] == Symbol(step.name) for step in unknowns)
        self.hasty = hasty
        self.equations = [
            tuple(map(evaluator, sides_of(formulas.get(step.name, step.formula))))
            for step in unknowns
        ]
        self.inner = [
            (step.name, evaluator(formulas.get(step.name, step.formula)))
            for step in loop.inner
            if step.name not in held and step.formula is not None
        ]

    def residuals(self, values: dict[str, float], trial: Sequence[float]) -> list[float]:
        spend((len(self.inner) + len(self.equations)) / 5)
        values.update(zip(self.names, trial, strict=True))
        for name, function in self.inner:
            values[name] = function(values)
        return [left(values) - right(values) for left, right in self.equations]

    def iterates(self, values: dict[str, float], start: Sequence[float]) -> list[list[float]]:
        if not self.names:
            return [[]]
        scales = [abs(x) * 1e-3 or 1.0 for x in start]
        path = newton(lambda trial: self.residuals(values, trial), start, scales, limit=40)
        if path is None:
            raise ArithmeticError("the iteration does not converge")
        return path

    def _secant(self, values: dict[str, float], x: float) -> bool:
        """Solve for one unknown by the quick secant method, and tell whether it converged.

        The root is left in `values`.

        A step that leaves the equation's domain is halved, a few times in all.
        """
        try:
            (now,) = self.residuals(values, [x])
        except OUT_OF_DOMAIN:
            return False
        # Where the equation reads x = g(x), feeding the result back in reaches even a far root.
        change, halvings = max(x * 1e-3, now if self.feeds_back else 0, key=abs), 0
        for _ in range(30):
            try:
                (after,) = self.residuals(values, [x - change])
                x, before, now = x - change, now, after
                change = now * change / (before - now) if now else 0.0
            except OUT_OF_DOMAIN:
                change, halvings = change / 2, halvings + 1
                if halvings > _MOST_HALVINGS:
                    break
            else:
                if abs(change) <= 1e-11 * abs(x):
                    return True
        return False

    def __call__(self, values: dict[str, float], guesses: Values) -> None:
        start = [guesses[name] for name in self.names]
        if len(start) == 1 and self._secant(values, start[0]):
            return
        if len(start) == 1 and self.hasty:
            raise ArithmeticError("the iteration does not converge quickly")
        self.residuals(values, self.iterates(values, start)[-1])


def runner(entry: Step | Loop, formulas: Mapping[str, Expr], held: Collection[str] = ()) -> Runner:
    """Build the function that computes a step or a loop.

    `formulas` stand in for those of the same steps; `held` steps keep the values that they have.
    """
    if isinstance(entry, Loop):
        return _Cycle(entry, formulas, held)
    formula = formulas.get(entry.name, entry.formula)
    name, function = entry.name, None if formula is None else evaluator(formula)

    def run(values: dict[str, float], guesses: Values) -> None:
        values[name] = function(values) if function else guesses[name]

    return run


@dataclass(frozen=True, eq=False)
class Program:
    entries: tuple[Entry, ...]

    @cached_property
    def steps(self) -> dict[str, Step]:
        return {step.name: step for entry in self.entries for step in steps_of(entry)}

    @cached_property
    def runners(self) -> list[tuple[Step | Loop, Runner]]:
        return [
            (entry, runner(entry, {})) for entry in self.entries if isinstance(entry, Step | Loop)
        ]

    def behind(self, names: Iterable[str], stop: Collection[str] = ()) -> set[str]:
        """Return these names and all they are computed from, not looking behind those in `stop`."""
        return set(behind(self.steps, names, stop))

    def rerun(
        self,
        targets: Iterable[str],
        changed: Collection[str],
        formulas: Mapping[str, Expr],
        held: Collection[str] = (),
    ) -> list[Runner]:
        """List what to rerun for `targets` once `changed` names get a new value or formula."""
        needed, stale = self.behind(targets, held), set(changed)
        runners: list[Runner] = []
        for entry, usual in self.runners:
            steps = [
                step for step in steps_of(entry) if step.name in needed and step.name not in held
            ]
            if any(step.name in stale or stale.intersection(step.uses) for step in steps):
                names = {step.name for step in steps_of(entry)}
                special = names.intersection(formulas) or names.intersection(held)
                if formulas and isinstance(entry, Loop):
                    # Many mistakes leave an equation with no root, and searching for it is slow.
                    runners.append(_Cycle(entry, formulas, held, hasty=True))
                else:
                    runners.append(runner(entry, formulas, held) if special else usual)
                stale |= names
        return runners


def iteration_rows(loop: Loop, solution: Values) -> tuple[list[dict[str, float]], bool]:
    """Return the trials that a hand calculation of a loop would make from a rough guess.

    They go on until four digits are right. Also return whether each trial is the result of the one
    before.
    """
    cycle, values = _Cycle(loop, {}, ()), dict(solution)
    root = [solution[name] for name in cycle.names]

    def is_root(trial: Sequence[float], precision: float) -> bool:
        return all(math.isclose(a, b, rel_tol=precision) for a, b in zip(trial, root, strict=True))

    starts = [
        [float(f"{x * by:.{digits}g}") for x in root] for digits in (1, 2, 3, 4) for by in (1, 0.9)
    ]
    path, fed_back = [root], None
    for start in (start for start in starts if not is_root(start, 1e-3)):
        with suppress(*OUT_OF_DOMAIN):
            fed_back = (
                _substitutions(cycle, values, start[0])
                if len(root) == 1 and cycle.feeds_back
                else None
            )
            tried = fed_back or cycle.iterates(values, start)
            if is_root(tried[-1], 1e-4):
                path = tried
                break
    rows = []
    for trial in path:
        cycle.residuals(values, trial)
        rows.append(dict(values))
        if is_root(trial, 5e-5):
            break
    return rows, path is fed_back


def _substitutions(cycle: _Cycle, values: dict[str, float], x: float) -> list[list[float]] | None:
    """List the trials made by feeding each result back in; None unless they settle quickly."""
    path = []
    for _ in range(8):
        path.append([x])
        try:
            (change,) = cycle.residuals(values, [x])
        except OUT_OF_DOMAIN:
            break
        if abs(change) < 1e-5 * abs(x):
            return path
        x -= change
    return None
