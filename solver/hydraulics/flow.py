"""A solved installation: the flow in every pipe and the head everywhere, in SI."""

from dataclasses import dataclass

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import Expr
from solver.hydraulics.installation import Installation, Law, Outlet, Part

_DENSEST_GAS = 10  # kg/m³


@dataclass(frozen=True)
class Stop:
    """The total head on each side of a part. `before` is the side of the pipe's start."""

    part: Part
    distance: float  # from the start; parts with no stated place are spread evenly
    before: float
    after: float


@dataclass(frozen=True)
class PipeFlow:
    flow: float  # negative from the pipe's end to its start
    area: float
    diameter: float  # the hydraulic one, where it is not round
    length: float  # 0 where it has none
    speed: float  # never negative
    reynolds: float
    law: Law  # the one that applies at this Reynolds number
    friction_factor: float  # Darcy's
    friction_loss: float  # never negative
    stops: tuple[Stop, ...]
    end_head: float  # inside the pipe at its end, before an outlet's own loss


@dataclass(frozen=True)
class Flow:
    """A solved installation: its flows, heads and unknowns.

    If the installation is `floating`, all heads and pressures are on an arbitrary datum.
    """

    installation: Installation
    values: Values  # the data, the conventions (g, rho, nu, p_atm, p_v) and the solved unknowns
    pipes: dict[str, PipeFlow]
    heads: dict[str, float]  # the total head at each node and named point

    def value(self, formula: Expr) -> float:
        return evaluator(formula)(self.values)

    @property
    def specific_weight(self) -> float:
        return self.values["rho"] * self.values["g"]

    @property
    def is_a_gas(self) -> bool:
        return self.values["rho"] < _DENSEST_GAS

    def elevation(self, place: str) -> float:
        return self.value(self.installation.places[place].z)

    def net_outflow(self, node: str) -> float:
        """Return the flow that leaves a node by its pipes, less the flow that they bring."""
        pipes = self.installation.pipes_at[node]
        return sum(self.pipes[p.name].flow * (1 if p.start == node else -1) for p in pipes)

    def area(self, place: str) -> float:
        """Return the section of a pipe, or of the stream at a place: at an outlet, the jet's."""
        if place in self.pipes:
            return self.pipes[place].area
        node, pipe = self.installation.places[place], self.installation.pipe_of(place)
        assert pipe is not None
        if isinstance(node, Outlet):
            return self.value(node.contraction) * self.value((node.bore or pipe.bore).area_formula)
        if surface := self.installation.surface_of(place):
            return self.value(surface.area_formula)
        return self.pipes[pipe.name].area

    def discharge(self, place: str) -> float:
        """Return the unsigned flow rate in a pipe, or through a place or a machine on one."""
        pipe = self.installation.pipes.get(place) or self.installation.pipe_of(place)
        return abs(self.pipes[pipe.name].flow) if pipe else 0.0

    def speed(self, place: str) -> float:
        """Return the speed in a pipe or at a place.

        It is zero on a wide tank's surface. A junction has no one speed, and gives zero too.
        """
        discharge = self.discharge(place)
        return discharge / self.area(place) if discharge else 0.0

    def velocity_head(self, place: str) -> float:
        """Return α v²/2g: how far the energy line lies above the hydraulic line."""
        return self.value(self.installation.alpha) * self.mean_speed_head(place)

    def mean_speed_head(self, place: str) -> float:
        """Return v²/2g, of which a local loss is a multiple."""
        return self.speed(place) ** 2 / (2 * self.values["g"])

    def pressure_head(self, place: str) -> float:
        return self.heads[place] - self.elevation(place) - self.velocity_head(place)

    def pressure(self, place: str) -> float:
        return self.pressure_head(place) * self.specific_weight

    def machine_head(self, name: str) -> float:
        """Return the head that a pump gives or a turbine takes."""
        pipe, rank = self.installation.parts[name]
        stop = self.pipes[pipe.name].stops[rank]
        rise = stop.after - stop.before
        return rise if self.installation.machines[name].kind == "pump" else -rise
