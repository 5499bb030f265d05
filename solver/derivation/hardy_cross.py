"""Balance a looped network by Hardy Cross's method, with the arithmetic of a hand calculation."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from solver.derivation.looped_network import Branch, LoopedNetwork, Route, ends_of, routes_from
from solver.derivation.sections import law_formula
from solver.formulas.evaluation import OUT_OF_DOMAIN, Values, evaluator
from solver.formulas.tree import ZERO, Symbol
from solver.hydraulics.installation import Pipe

HAZEN_WILLIAMS_POWER = 1.852
MOST_ROUNDS = 30
_DIGITS = (4, 5, 6, 7)  # kept of the largest flow; the fewest that are enough

Flows = Mapping[str, float]  # by pipe, in m³/s, positive from its start to its end


class Resistance:
    """A branch with numbers for its sizes, in SI."""

    def __init__(self, branch: Branch, values: Values) -> None:
        self.branch, self._values, pipe = branch, values, branch.pipe
        self.diameter, self.length, self.k, self.roughness = (
            evaluator(size)(values)
            for size in (branch.diameter, branch.length, branch.k, pipe.roughness)
        )
        self._per_velocity_head = 8 / (math.pi**2 * values["g"] * self.diameter**4)
        self._laws = [
            (law.below or math.inf, evaluator(law_formula(law, Symbol("Re"), Symbol("eps_r"))))
            for law in pipe.friction
            if branch.follows_reynolds
        ]

    def reynolds(self, flow: float) -> float:
        return 4 * abs(flow) / (math.pi * self.diameter * self._values["nu"])

    def coefficient(self, flow: float = 0.0) -> float:
        """Return Darcy's factor at this flow, or Hazen-Williams' C."""
        if not self._laws:
            return evaluator(self.branch.pipe.friction[0].value or ZERO)(self._values)
        number = self.reynolds(flow)
        law = next(law for below, law in self._laws if number < below)
        return law({**self._values, "Re": number, "eps_r": self.roughness / self.diameter})

    def r(self, flow: float = 0.0) -> float:
        """Return r of h = r Qⁿ. Under Hazen-Williams it leaves out the fittings, which are `m`."""
        if self.branch.is_hazen_williams:
            below = self.coefficient() ** HAZEN_WILLIAMS_POWER * self.diameter**4.87
            return float(10.67 * self.length / below)
        heads = self.coefficient(flow) * self.length / self.diameter + self.k
        return heads * self._per_velocity_head

    @property
    def m(self) -> float:
        """The coefficient of Q² that a Hazen-Williams pipe's fittings add."""
        return self.k * self._per_velocity_head if self.branch.is_hazen_williams else 0.0

    def loss(self, flow: float) -> float:
        """Return the head lost, with the sign of the flow."""
        if not flow:
            return 0.0
        power = HAZEN_WILLIAMS_POWER if self.branch.is_hazen_williams else 2
        return math.copysign(self.r(flow) * abs(flow) ** power + self.m * flow**2, flow)


class Row(NamedTuple):
    """A pipe in one loop's table. The flow and the loss are positive in the loop's sense."""

    pipe: str
    flow: float
    loss: float

    @property
    def ratio(self) -> float:
        return self.loss / self.flow if self.flow else 0.0


class Correction(NamedTuple):
    """One loop in one round."""

    rows: tuple[Row, ...]
    fall: float  # from a pseudo-loop's first reservoir to its last
    change: float


@dataclass(frozen=True)
class Balancing:
    network: LoopedNetwork
    resistances: Mapping[str, Resistance]
    decimals: int  # to which each correction is rounded, in the unit of the tables
    guess: Flows
    rounds: tuple[tuple[Correction, ...], ...]
    flows: Flows


def exponent(network: LoopedNetwork) -> float:
    """Return n of the correction. Where laws are mixed, 2 is near enough to converge."""
    laws = {law.name for branch in network.branches.values() for law in branch.pipe.friction}
    if laws == {"hazen_williams"}:
        return HAZEN_WILLIAMS_POWER
    has_fittings = any(branch.k != ZERO for branch in network.branches.values())
    return 1 if laws == {"laminar"} and not has_fittings else 2


def balance(
    network: LoopedNetwork, values: Values, unit: float, wanted: Mapping[str, tuple[float, float]]
) -> Balancing | None:
    """Balance the loops, rounding flows to decimals of `unit` m³/s.

    `wanted` has each pipe's true flow and the error allowed. They only decide how many decimals
    are kept. Return None if the rounds do not settle there.
    """
    found = []
    for sources in _choices_of_sources(network, values):
        with suppress(*OUT_OF_DOMAIN):
            resistances = {name: Resistance(one, values) for name, one in network.branches.items()}
            guess = first_guess(network, values, unit, sources)
            size = math.floor(math.log10(max(abs(flow) for flow, _ in wanted.values()) / unit))
            for digits in _DIGITS:
                decimals, flows = max(digits - 1 - size, 0), dict(guess)
                rounds = _rounds(network, values, resistances, flows, unit / 10**decimals)
                if all(abs(flows[name] - flow) <= error for name, (flow, error) in wanted.items()):
                    found.append(Balancing(network, resistances, decimals, guess, rounds, flows))
                    break
    return min(found, key=lambda one: len(one.rounds), default=None)


def _choices_of_sources(network: LoopedNetwork, values: Values) -> list[list[str]]:
    """List what a first guess may draw on: the highest reservoir alone, or all of them."""
    draws = {node: evaluator(draw)(values) for node, draw in network.draws.items()}
    levels = {node: evaluator(level)(values) for node, level in network.levels.items()}
    if not levels:
        return [[min(draws, key=draws.__getitem__)]]
    all_can_supply = len(levels) > 1 and any(draws.values())
    return [[max(levels, key=levels.__getitem__)], *[list(levels)] * all_can_supply]


def _rounds(
    network: LoopedNetwork,
    values: Values,
    resistances: Mapping[str, Resistance],
    flows: dict[str, float],
    grain: float,
) -> tuple[tuple[Correction, ...], ...]:
    """Correct `flows` in place, a loop at a time, until a round changes nothing or is the last."""
    power = exponent(network)

    def correct(loop: Route) -> Correction:
        signed = ((pipe.name, sense * flows[pipe.name]) for pipe, sense in loop)
        rows = tuple(Row(name, flow, resistances[name].loss(flow)) for name, flow in signed)
        first, last = (evaluator(network.levels.get(end, ZERO))(values) for end in ends_of(loop))
        excess = sum(row.loss for row in rows) - (first - last)
        change = -excess / (power * sum(row.ratio for row in rows)) if excess else 0.0
        change = round(change / grain) * grain
        for pipe, sense in loop:
            flow = flows[pipe.name] + sense * change
            flows[pipe.name] = flow if abs(flow) > 1e-6 * grain else 0.0
        return Correction(rows, first - last, change)

    rounds = []
    for _ in range(MOST_ROUNDS):
        rounds.append(tuple(map(correct, network.loops)))
        if not any(one.change for one in rounds[-1]):
            break
    return tuple(rounds)


def _round_step(flow: float) -> float:
    """Return the largest of 1, 2 and 5 times a power of ten that is at most a tenth of `flow`.

    >>> _round_step(90), _round_step(250)
    (5.0, 20.0)
    """
    power = 10.0 ** math.floor(math.log10(flow / 10) + 1e-9)
    return next(n * power for n in (5, 2, 1) if n * power <= flow / 10 * (1 + 1e-6))


def first_guess(
    network: LoopedNetwork, values: Values, unit: float, sources: Sequence[str]
) -> dict[str, float]:
    """Choose round flows that satisfy continuity, with no knowledge of the solution.

    From the far end back to the `sources`, each node's need is shared among the pipes that reach it
    from nearer nodes, and a short, wide pipe takes more.
    """
    needs = {node: evaluator(draw)(values) for node, draw in network.draws.items()}

    def area(pipe: Pipe) -> float:
        return evaluator(pipe.bore.area_formula)(values)

    def ease(pipe: Pipe) -> float:
        return float(area(pipe) ** 1.25 / (evaluator(pipe.length or ZERO)(values) or 1.0) ** 0.5)

    if not any(needs.values()):  # the highest reservoir fills the others, at about 1 m/s
        for node in network.levels.keys() - sources:
            flow = sum(area(pipe) for pipe in network.pipes if node in (pipe.start, pipe.end))
            needs[node] = float(f"{flow / unit:.1g}") * unit
    supply = max(sum(abs(need) for need in needs.values() if need * way > 0) for way in (1, -1))
    step = _round_step(supply / unit) * unit
    routes = [routes_from(source, network.pipes) for source in sources]
    order = sorted(routes[0], key=lambda node: min(len(ways[node]) for ways in routes))
    flows = {pipe.name: 0.0 for pipe in network.pipes}
    for rank in range(len(order) - 1, len(sources) - 1, -1):
        node, nearer = order[rank], order[:rank]
        feeds = [(p, p.start, 1) for p in network.pipes if p.end == node and p.start in nearer]
        feeds += [(p, p.end, -1) for p in network.pipes if p.start == node and p.end in nearer]
        feeds.sort(key=lambda feed: ease(feed[0]))
        need = left = needs.get(node, 0.0)
        for pipe, origin, sense in feeds:
            share = need * ease(pipe) / sum(ease(feed[0]) for feed in feeds)
            grain = step if abs(share) >= step / 2 else step / 5
            flow = left if pipe is feeds[-1][0] else round(share / grain) * grain
            flows[pipe.name], left = sense * flow, left - flow
            needs[origin] = needs.get(origin, 0.0) + flow
    return {name: flow if abs(flow) > 1e-9 * step else 0.0 for name, flow in flows.items()}
