"""The heads along one pipe, for a known flow."""

import math
from itertools import pairwise

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import Expr
from solver.hydraulics.elements.table import PARTS
from solver.hydraulics.flow import PipeFlow, Stop
from solver.hydraulics.friction import darcy, hazen_williams_gradient, law_at
from solver.hydraulics.installation import (
    Fitting,
    Installation,
    Law,
    Machine,
    Pipe,
    Reservoir,
)

_AT_START = ("entrance", "strainer", "contraction", "expansion", "convergent")


class SizedPipe:
    """A pipe with numbers for its sizes. A negative flow runs from its end to its start."""

    def __init__(self, installation: Installation, pipe: Pipe, values: Values) -> None:
        self.pipe, self._values = pipe, values
        self._g = values["g"]
        self.area = self._value(pipe.bore.area_formula)
        perimeter = self._value(pipe.bore.perimeter) if pipe.bore.perimeter else None
        self.diameter = (
            4 * self.area / perimeter if perimeter else math.sqrt(4 * self.area / math.pi)
        )
        self.length = 0.0 if pipe.length is None else self._value(pipe.length)
        self._relative_roughness = self._value(pipe.roughness) / self.diameter
        before = installation.neighbour(pipe, pipe.start)
        area_before = self._value(before.bore.area_formula) if before else math.inf
        self._is_still = pipe.name in installation.still
        self._follows_a_pipe = not isinstance(installation.nodes[pipe.start], Reservoir)
        self._drops = [
            laws.drop(part, values, self.area, area_before)
            if (laws := PARTS.get(type(part)))
            and not (self._is_still and isinstance(part, Fitting))
            else None
            for part in pipe.along
        ]
        self._last_drop: tuple[float, int | None, float] | None = None

    def _value(self, formula: Expr) -> float:
        return evaluator(formula)(self._values)

    def distances(self) -> list[float]:
        known = {-1: 0.0, len(self.pipe.along): self.length}
        for rank, part in enumerate(self.pipe.along):
            if part.at is not None:
                known[rank] = self._value(part.at)
            elif isinstance(part, Fitting) and part.kind == "exit":
                known[rank] = self.length
            elif (
                isinstance(part, Fitting) and part.kind in _AT_START and known.get(rank - 1) == 0
            ) or (isinstance(part, Machine) and rank == 0 and self._follows_a_pipe):
                known[rank] = 0.0
        return [
            known[low] + (known[high] - known[low]) * (rank - low) / (high - low)
            for low, high in pairwise(sorted(known))
            for rank in range(low, high)
        ][1:]

    def reynolds(self, flow: float) -> float:
        return abs(flow) / self.area * self.diameter / self._values["nu"]

    def _gradient(self, flow: float) -> float:
        """Return the head lost to friction per metre, towards the pipe's end."""
        reynolds = self.reynolds(flow)
        law = law_at(self.pipe.friction, reynolds)
        if law.name == "gradient" and not self._is_still:
            return self._parameter(law)
        if law.name == "ideal" or not flow or self._is_still:
            return 0.0
        if law.name == "hazen_williams":
            size = hazen_williams_gradient(abs(flow), self.diameter, self._parameter(law))
            return math.copysign(size, flow)
        if law.name == "fixed":
            factor = self._parameter(law)
        elif law.name == "formula":
            assert law.value is not None
            local = {**self._values, "Re": reynolds, "eps_r": self._relative_roughness}
            factor = evaluator(law.value)(local)
        else:
            factor = darcy(law.name, reynolds, self._relative_roughness)
        return factor * flow * abs(flow) / (self.diameter * 2 * self._g * self.area**2)

    def _parameter(self, law: Law) -> float:
        assert law.value is not None
        return self._value(law.value)

    def _part_drops(self, flow: float, gradient: float) -> list[float]:
        return [drop(flow, gradient) if drop else 0.0 for drop in self._drops]

    def drop(self, flow: float, rank: int | None = None) -> float:
        """Return the fall in total head from the start to the end, or to the part of that rank."""
        # The search for a head asks the same thing again and again.
        last = self._last_drop  # read once, since threads may share a pipe
        if not last or last[:2] != (flow, rank):
            gradient = self._gradient(flow)
            distance = self.length if rank is None else self.distances()[rank]
            drop = gradient * distance + sum(self._part_drops(flow, gradient)[:rank])
            last = self._last_drop = flow, rank, drop
        return last[2]

    def lost(self, flow: float) -> float:
        """Return the head lost over the whole pipe, machines aside."""
        gradient = self._gradient(flow)
        drops = zip(self.pipe.along, self._part_drops(flow, gradient), strict=True)
        return gradient * self.length + sum(d for part, d in drops if isinstance(part, Fitting))

    def describe(self, flow: float, start_head: float) -> PipeFlow:
        gradient, speed = self._gradient(flow), abs(flow) / self.area
        stops, lost = [], 0.0
        for part, distance, drop in zip(
            self.pipe.along, self.distances(), self._part_drops(flow, gradient), strict=True
        ):
            before = start_head - lost - gradient * distance
            stops.append(Stop(part, distance, before, before - drop))
            lost += drop
        return PipeFlow(
            flow=flow,
            area=self.area,
            diameter=self.diameter,
            length=self.length,
            speed=speed,
            reynolds=self.reynolds(flow),
            law=law_at(self.pipe.friction, self.reynolds(flow)),
            friction_factor=abs(gradient) * self.diameter * 2 * self._g / speed**2 if speed else 0,
            friction_loss=abs(gradient) * self.length,
            stops=tuple(stops),
            end_head=start_head - lost - gradient * self.length,
        )
