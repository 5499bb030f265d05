"""Bernoulli's equation along each path of an installation: which terms drop, what it gives."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial

from solver.formulas.algebra import tidy
from solver.formulas.tree import ONE, is_zero
from solver.grade_lines.names import is_shown
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Outlet, Reservoir
from solver.hydraulics.paths import Path, along_the_flow, machines_on, paths
from solver.hydraulics.quantities import Quantity, reversed_pipes
from solver.hydraulics.sensitivity import (
    Freedoms,
    Gauge,
    Vector,
    head_lost,
    independent,
    machine_head,
)
from solver.questions.set_up.strikes import sides_between

_AT_A_PLACE = {"p": "pressure_head", "z": "elevation", "v": "velocity_head"}


@dataclass(frozen=True)
class Fate:
    """Whether a term of Bernoulli's equation may or must be struck out, and why."""

    reasons: tuple[str, ...] = ()  # all that are true of it, the most usual first
    must_go: bool = False  # false if it stays, or if it goes only by a choice or by chance


def _equal(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12)


class Way:
    """Bernoulli's equation along one path between two named places."""

    def __init__(self, flow: Flow, path: Path, freedoms: Freedoms, sought: Vector) -> None:
        self.flow, self.path, self._freedoms, self._sought = flow, path, freedoms, sought
        self.ends = path[0].start, path[-1].end
        self.sides = sides_between(*self.ends)
        self.machines = machines_on(path)

    def head(self, term: str, flow: Flow) -> float:
        kind, _, place = term.partition(":")
        if place:
            return float(getattr(flow, _AT_A_PLACE[kind])(place))
        return head_lost(flow, self.path) if kind == "loss" else machine_head(flow, self.path, kind)

    def _gauge(self, term: str) -> Gauge:
        return partial(self.head, term)

    def _excess(self, flow: Flow) -> float:
        upstream, downstream = (sum(self.head(t, flow) for t in side) for side in self.sides)
        return upstream - downstream

    @cached_property
    def gives_the_answer(self) -> bool:
        balance = self._freedoms.play(self._excess)
        return bool(
            balance.any() and self._sought.any() and independent([balance, self._sought]) == 1
        )

    @cached_property
    def unknowns(self) -> list[str]:
        """List a term for each unknown of the simplified equation. Losses count as their speed."""
        a, b = self.ends
        terms = [f"p:{a}", f"p:{b}", "pump", "turbine", f"z:{a}", f"z:{b}", f"v:{a}", f"v:{b}"]
        found: dict[str, Vector] = {}
        for term in (term for term in (*terms, "loss") if not self.fates[term].must_go):
            play = self._freedoms.play(self._gauge(term))
            if independent([*found.values(), play]) > len(found):
                found[term] = play
        speeds = (Quantity("speed", (stretch.pipe.name,)) for stretch in self.path)
        by_speed = any(self._freedoms.play_of(speed).any() for speed in speeds)
        return ["v" if t[0] == "v" or (t == "loss" and by_speed) else t for t in found]

    def partner(self, term: str) -> str:
        """Return the same term at the other end of the path."""
        kind, _, place = term.partition(":")
        return f"{kind}:{self.ends[place == self.ends[0]]}"

    @cached_property
    def fates(self) -> dict[str, Fate]:
        fates = {"loss": self._loss()}
        for kind in ("pump", "turbine"):
            absent = all(machine.kind != kind for machine in self.machines)
            fates[kind] = Fate(("no_machine",), True) if absent else Fate()
        for place in self.ends:
            fates[f"p:{place}"], fates[f"v:{place}"] = self._pressure(place), self._speed(place)
            fates[f"z:{place}"] = self._elevation()
        return {term: fates[term] for side in self.sides for term in side}

    def _pressure(self, place: str) -> Fate:
        node = self.flow.installation.places[place]
        is_open = isinstance(node, Outlet) or (isinstance(node, Reservoir) and not node.pressure)
        at_the_air = is_open or (
            isinstance(node, Reservoir) and _equal(self.flow.pressure_head(place), 0)
        )
        a, b = self.ends
        # Pressures that turn out equal cannot be cancelled by someone who has yet to find them.
        alike = (
            _equal(*map(self.flow.pressure_head, self.ends))
            and not self._freedoms.play(lambda flow: flow.pressure(a) - flow.pressure(b)).any()
        )
        return Fate(("open",) * at_the_air + ("same_pressure",) * alike, is_open)

    def _elevation(self) -> Fate:
        """Decide whether an elevation may or must be struck out.

        The datum may be put at either point, whatever the statement counts from.
        """
        a, b = (self.flow.installation.places[place].z for place in self.ends)
        level = _equal(*map(self.flow.elevation, self.ends))
        return Fate(("same_level",) * level + ("datum",), level and is_zero(tidy(a - b)))

    def _speed(self, place: str) -> Fate:
        flow, installation = self.flow, self.flow.installation
        if isinstance(installation.places[place], Reservoir):
            return Fate() if installation.surface_of(place) else Fate(("wide",), True)
        if installation.pipe_of(place) and not installation.moves_at(place):
            return Fate(("wide",), True)
        pipes = [installation.pipe_of(end) for end in self.ends]
        if None in pipes or not (
            _equal(*map(flow.area, self.ends)) and _equal(*map(flow.speed, self.ends))
        ):
            return Fate()
        nozzles = (
            isinstance(node, Outlet) and (node.bore is not None or node.contraction != ONE)
            for node in map(installation.places.get, self.ends)
        )
        bores = {pipe.bore for pipe in pipes if pipe}
        return Fate(("same_diameter",), len(bores) == 1 and not any(nozzles))

    def _loss(self) -> Fate:
        others = sum(abs(self.head(kind, self.flow)) for kind in ("pump", "turbine"))
        scale = max(others, *map(abs, self.flow.heads.values()))
        if abs(head_lost(self.flow, self.path)) > 1e-13 * scale:
            return Fate()
        could_lose = any(
            (stretch.pipe.friction[0].name != "ideal" and not is_zero(stretch.length))
            or any(isinstance(part, Fitting) for part in stretch.parts)
            for stretch in self.path
        )
        return Fate(("ideal",), not could_lose)


def ways_to(flow: Flow, sought: Quantity, known: Iterable[Quantity]) -> Iterator[Way]:
    """Yield every way between two places that a student can name, even if it misses `sought`."""
    freedoms = Freedoms(flow, known)
    play = freedoms.play_of(sought)
    named = frozenset(filter(is_shown, flow.installation.places))
    for path in paths(along_the_flow(flow.installation, reversed_pipes(flow)), named):
        if path[0].start != path[-1].end:
            yield Way(flow, path, freedoms, play)
