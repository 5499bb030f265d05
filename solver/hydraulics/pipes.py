"""The heads along one pipe, for a known flow."""

import math
from itertools import pairwise

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import ONE, Expr
from solver.hydraulics.flow import PipeFlow, Stop
from solver.hydraulics.friction import darcy, hazen_williams_gradient, law_at
from solver.hydraulics.installation import (
    Fitting,
    Installation,
    Law,
    Machine,
    Part,
    Pipe,
    Reservoir,
)

# Sudden contraction: K = 0.5 (1 - S₂/S₁), on the narrow pipe's velocity head.
SHARP_CONTRACTION = 0.5
_AT_START = ("entrance", "strainer", "contraction", "expansion", "convergent")


def running_curve(pump: Machine, values: Values) -> tuple[float, float, float]:
    """Return a, b and c of one pump's H = a - b Q - c Q², at the speed at which it runs."""
    assert pump.curve is not None
    a, b, c = (evaluator(coefficient)(values) for coefficient in pump.curve)
    running, rated = (evaluator(one)(values) for one in pump.rotations or (ONE, ONE))
    return a * (running / rated) ** 2, b * running / rated, c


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
        self._area_ratio = self.area / self._value(before.bore.area_formula) if before else 0.0
        self._follows_a_pipe = not isinstance(installation.nodes[pipe.start], Reservoir)
        self._drops = [self._coefficients(part) for part in pipe.along]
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

    def _coefficients(self, part: Part) -> tuple[float, float, float, float, float]:
        """Return the coefficients a to e of the head that a part takes.

        That head is a + b Q + c Q|Q| + d / Q + the friction of a length e.
        """
        weight = self._values["rho"] * self._g
        if isinstance(part, Fitting):
            if part.head_loss is not None:
                return part.count * self._value(part.head_loss), 0, 0, 0, 0
            if part.pressure_loss is not None:
                return part.count * self._value(part.pressure_loss) / weight, 0, 0, 0, 0
            if part.equivalent_length is not None:
                return 0, 0, 0, 0, part.count * self._value(part.equivalent_length)
            return 0, 0, part.count * self._k(part) / (2 * self._g * self.area**2), 0, 0
        if not isinstance(part, Machine):
            return 0, 0, 0, 0, 0
        sign = -1 if part.kind == "pump" else 1
        if part.head is not None:
            return sign * self._value(part.head), 0, 0, 0, 0
        if part.power is not None:
            return 0, 0, 0, sign * self._value(part.power) / weight, 0
        a, b, c = running_curve(part, self._values)
        stages, share = part.stages, 1 / part.abreast
        return -stages * a, stages * b * share, stages * c * share**2, 0, 0

    def _k(self, fitting: Fitting) -> float:
        if fitting.k is not None:
            return self._value(fitting.k)
        if fitting.discharge_coefficient is not None:
            excess = 1 / self._value(fitting.discharge_coefficient) ** 2 - 1
            return excess * (1 - self._area_ratio**2)
        if fitting.kind == "expansion":
            return (self._area_ratio - 1) ** 2
        return SHARP_CONTRACTION * (1 - self._area_ratio)

    def reynolds(self, flow: float) -> float:
        return abs(flow) / self.area * self.diameter / self._values["nu"]

    def _gradient(self, flow: float) -> float:
        """Return the head lost to friction per metre, towards the pipe's end."""
        reynolds = self.reynolds(flow)
        law = law_at(self.pipe.friction, reynolds)
        if law.name == "gradient":
            return self._parameter(law)
        if law.name == "ideal" or not flow:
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
        square = flow * abs(flow)
        return [
            a + b * flow + c * square + (d / flow if d else 0.0) + e * gradient
            for a, b, c, d, e in self._drops
        ]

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
