"""The pieces of a correction."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from solver.derivation.looped_network import LoopedNetwork
from solver.formulas.tree import Expr, names_in
from solver.hydraulics.installation import Installation
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import ANGLE, Dimension
from solver.quantities.units import Unit, coherent_unit, parse_unit
from solver.text import EMPTY, Refusal, Text, join


class Underivable(Refusal):
    """The steps cannot be written as the exercise asks."""

    rank = 0  # of the outline's item that was being written


@dataclass(frozen=True)
class Setup:
    """Bernoulli's equation between two places: in full, what drops and why, then what is left."""

    start: str
    end: str
    full: Expr
    struck: tuple[Expr, ...]
    reasons: tuple[tuple[Text, Expr | None], ...]
    reduced: Expr | None


@dataclass(frozen=True)
class Wording:
    """What is said of a derived step. Either part may be empty."""

    law: Text = EMPTY  # for a student who has not seen the formula
    caption: Text = EMPTY  # above the formula, so only what that does not show

    @classmethod
    def of(cls, *parts: "Wording | Text") -> "Wording":
        """Join wordings. A plain text serves as both the law and the caption."""
        whole = [part if isinstance(part, Wording) else cls(part, part) for part in parts]
        return cls(join(one.law for one in whole), join(one.caption for one in whole))

    def fill(self, **values: Text | str) -> "Wording":
        return Wording(self.law.fill(**values), self.caption.fill(**values))


@dataclass(frozen=True, eq=False)
class Balanced:
    """The flows that Hardy Cross's method finds together."""

    network: LoopedNetwork
    pipes: Mapping[str, tuple[str, ...]]  # for each flow's step, the pipes that carry it


@dataclass(frozen=True, eq=False)
class Step:
    name: str
    formula: Expr | None  # None where only the numerical solution gives the value
    dimension: Dimension
    role: str = ""  # what it is physically; known mistakes look for it
    reason: Text = EMPTY  # in the author's own words
    unit: Unit | None = None
    implicit: bool = False  # `formula` is an equation that the value must satisfy
    start: Expr | None = None  # a first guess, where the installation gives none
    premise: Expr | None = None  # the law as it is learnt, from which `formula` follows
    setup: Setup | None = None
    metric: bool = False  # an empirical formula that holds in SI units only
    # What it is in each case of the installation, for the numerical solution to confirm.
    quantities: tuple[tuple[str, Quantity], ...] = ()
    wording: Wording = Wording()
    balanced: Balanced | None = None  # in place of a formula; only `by_hand` writes such steps

    @cached_property
    def uses(self) -> tuple[str, ...]:
        if self.balanced:
            return (*self.balanced.network.names, *self.balanced.pipes)
        return names_in(self.formula)

    def usual_unit(self, system: str) -> Unit:
        """Return the unit in which the next formula takes the value: degrees for an angle."""
        if self.dimension == ANGLE:
            return parse_unit("deg")
        return coherent_unit(self.dimension, system)


@dataclass(frozen=True, eq=False)
class Loop:
    """Steps that depend on each other. Trial values of `unknowns` give those of `inner`, in
    order."""

    unknowns: tuple[Step, ...]
    inner: tuple[Step, ...]
    installation: Installation | None = None  # with every pipe pointing along its flow


@dataclass(frozen=True)
class Remark:
    text: Text
    heading: bool = False
    setup: Setup | None = None
    directions_in: str | None = None  # the case whose directions of flow it tells


Entry = Step | Loop | Remark


def steps_of(entry: Entry) -> tuple[Step, ...]:
    if isinstance(entry, Loop):
        return entry.unknowns + entry.inner
    return (entry,) if isinstance(entry, Step) else ()


def behind(
    steps: Mapping[str, Step], names: Iterable[str], stop: Collection[str] = ()
) -> list[str]:
    """List these names and all that they are computed from, not looking behind those in `stop`."""
    found = list(dict.fromkeys(names))
    seen = set(found)
    for name in found:
        if name in steps and name not in stop:
            for used in steps[name].uses:
                if used not in seen:
                    seen.add(used)
                    found.append(used)
    return found
