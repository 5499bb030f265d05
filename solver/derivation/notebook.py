"""The steps written so far, their names, and the order in which a reader meets them."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from itertools import count

from solver.derivation.steps import Entry, Loop, Step, behind
from solver.formulas.tree import Expr, Symbol, call
from solver.hydraulics.installation import Bore, Installation
from solver.quantities.dimensions import Dimension

# A step of a later case takes this and a number after its name, and is shown without them.
CASE_MARK = "__"


class Notebook:
    def __init__(
        self, dimensions: Mapping[str, Dimension], reserved: Iterable[str], form: str
    ) -> None:
        self.dimensions = dimensions  # of the data and the unknowns
        self.form = form  # Bernoulli's equation is in "m", "Pa" or "J/kg"
        self.steps: dict[str, Step] = {}
        self.entries: list[Entry] = []
        self.areas: dict[Bore, Expr] = {}
        self._owners: dict[str, str | None] = dict.fromkeys([*dimensions, *reserved])
        self.solved: set[str] = set()  # the steps that Bernoulli's equation was solved for
        self.placed: set[str] = set()
        self.installations: dict[str, Installation] = {}  # by case, along the flow

    def claim(self, name: str, case: str) -> str:
        """Reserve and return a free step name, as near as possible to the usual one."""
        while name in self._owners and self._owners[name] in (None, case):
            name += "_b"
        names = (f"{name}{CASE_MARK}{n}" if n else name for n in count())
        free = next(candidate for candidate in names if candidate not in self._owners)
        self._owners[free] = case
        return free

    def reach(self, names: Iterable[str], stop: Collection[str] = ()) -> list[str]:
        return behind(self.steps, names, stop)

    def amend(self, step: Step) -> None:
        """Replace a step, wherever it already stands."""
        old, self.steps[step.name] = self.steps[step.name], step
        for rank, entry in enumerate(self.entries):
            if isinstance(entry, Loop):
                groups = (entry.unknowns, entry.inner)
                unknowns, inner = (tuple(step if s is old else s for s in g) for g in groups)
                self.entries[rank] = replace(entry, unknowns=unknowns, inner=inner)
            elif entry is old:
                self.entries[rank] = step

    def place(self, name: str) -> None:
        """Put a step in the correction, after all that it needs."""
        if name in self.placed or name not in self.steps:
            return
        needed = self.reach(self.steps[name].uses, self.placed)
        cycle = [
            other
            for other in needed
            if other in self.steps and name in self.reach(self.steps[other].uses, self.placed)
        ]
        self.placed.update([name, *cycle])
        for member in cycle or [name]:
            for used in self.steps[member].uses:
                self.place(used)
        self.entries.append(self._loop(cycle) if cycle else self.steps[name])

    def _loop(self, cycle: list[str]) -> Loop:
        """Build a `Loop` from steps that depend on each other, choosing which to iterate on.

        Cut the cycle at its implicit equations, then at the results of Bernoulli's equation that
        still need themselves.
        """
        outside = set(self.steps) - set(cycle)
        cuts = [name for name in cycle if self.steps[name].implicit]
        for name in sorted(cycle, key=lambda name: name not in self.solved):
            step = self.steps[name]
            if name not in cuts and name in self.reach(step.uses, outside.union(cuts)):
                assert step.formula is not None
                self.steps[name] = replace(
                    step, formula=call("=", Symbol(name), step.formula), implicit=True
                )
                cuts.append(name)
        inner: dict[str, Step] = {}

        def visit(name: str) -> None:
            for used in self.steps[name].uses:
                if used in cycle and used not in cuts and used not in inner:
                    visit(used)
                    inner[used] = self.steps[used]

        for name in cuts:
            visit(name)
        unknowns = tuple(self.steps[name] for name in cuts)
        cases = (case for step in unknowns for case, _ in step.quantities)
        installation = next(map(self.installations.get, cases), None)
        return Loop(unknowns, tuple(inner.values()), installation)
