"""Find what one energy balance gives to someone who knows the data but has solved nothing.

Every flow, pressure and unknown size is let go, and each relation is linearised around the
solution. The givens and continuity leave some freedoms; a balance gives a quantity if that
quantity cannot move without breaking it.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from solver.hydraulics.elements.instruments import read_head
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Junction, Outlet, Point, Reading, Reservoir
from solver.hydraulics.paths import Path, Stretch, along_the_flow, machines_on, path_of
from solver.hydraulics.pipes import SizedPipe
from solver.hydraulics.quantities import Quantity, measure, plain_kind, reversed_pipes

Vector = NDArray[np.float64]
Gauge = Callable[[Flow], float]
_Variable = tuple[str, str]  # "flow", "pressure" or "unknown", and whose

_STEP = 1e-4  # of a central difference, which is then good to about 1e-8
_NOISE = 1e-6
_LOSSES = ("loss", "friction_loss", "fitting_loss")


@dataclass(frozen=True)
class _Trial(Flow):
    """A state that need not balance: its pressures are free."""

    pressure_heads: dict[str, float]

    def pressure_head(self, place: str) -> float:
        return self.pressure_heads[place]


def machine_head(flow: Flow, path: Path, kind: str) -> float:
    return sum(flow.machine_head(one.name) for one in machines_on(path) if one.kind == kind)


def _fall(flow: Flow, stretch: Stretch) -> float:
    pipe, state = flow.installation.pipes[stretch.pipe.name], flow.pipes[stretch.pipe.name]
    heads = {s.part.name: s.before for s in state.stops if isinstance(s.part, Point)}
    taken = sum(stop.before - stop.after for stop in state.stops)
    friction = state.friction_loss if state.flow >= 0 else -state.friction_loss
    heads |= {pipe.start: state.end_head + taken + friction, pipe.end: state.end_head}
    return heads[stretch.start] - heads[stretch.end]


def head_lost(flow: Flow, path: Path) -> float:
    """Return the head lost along a path.

    It follows from the laws of the pipes and fittings on the way, whatever the heads at its ends.
    """
    lost = sum(_fall(flow, stretch) for stretch in path)
    lost += machine_head(flow, path, "pump") - machine_head(flow, path, "turbine")
    if isinstance(end := flow.installation.places[path[-1].end], Outlet):
        lost += (1 / flow.value(end.speed_coefficient) ** 2 - 1) * flow.mean_speed_head(end.name)
    return lost


def _measured(flow: Flow, quantity: Quantity) -> float:
    quantity = replace(quantity, kind=plain_kind(quantity.kind))  # they vary together
    if quantity.kind in ("drain_time", "steady_level"):  # no one balance gives or needs a history
        return 0.0
    if quantity.kind not in _LOSSES:
        return measure(flow, quantity)
    path = path_of(along_the_flow(flow.installation, reversed_pipes(flow)), quantity.names)
    whole = head_lost(flow, path) if path else 0.0
    friction = measure(flow, Quantity("friction_loss", quantity.names)) if path else 0.0
    return {"loss": whole, "friction_loss": friction}.get(quantity.kind, whole - friction)


def _misreading(flow: Flow, reading: Reading) -> float:
    """Return the gap between a flow and a reading of it, in metres."""
    shown, place = read_head(reading, flow.values), reading.places[0]
    if reading.gives_a_speed:
        return flow.mean_speed_head(place) - shown
    if len(reading.places) == 2:
        first, second = (flow.elevation(at) + flow.pressure_head(at) for at in reading.places)
        return first - second - shown
    return flow.pressure_head(place) - shown


def _imbalance(flow: Flow, name: str) -> float:
    node = flow.installation.nodes[name]
    if isinstance(node, Junction):
        return -flow.net_outflow(name) - (flow.value(node.demand) if node.demand else 0.0)
    if isinstance(node, Reservoir) and node.pressure is not None:
        return flow.pressure(name) - flow.value(node.pressure)
    return flow.pressure(name) if isinstance(node, Reservoir | Outlet) else 0.0


def _off_its_flow(flow: Flow, name: str) -> float:
    pipe, state = flow.installation.pipes[name], flow.pipes[name]
    if pipe.speed is not None:
        return state.flow / state.area - flow.value(pipe.speed)
    return state.flow - flow.value(pipe.flow) if pipe.flow is not None else 0.0


def _givens(flow: Flow) -> Iterator[Gauge]:
    installation = flow.installation
    yield from (partial(_imbalance, name=name) for name in installation.nodes)
    yield from (partial(_off_its_flow, name=name) for name in installation.pipes)
    yield from (partial(_misreading, reading=reading) for reading in installation.readings)


def _sizeable_heads(flow: Flow) -> Iterator[float]:
    for place in flow.installation.places:
        yield from (flow.pressure_head(place), flow.elevation(place), flow.velocity_head(place))
    yield from map(flow.machine_head, flow.installation.machines)
    yield from (head_lost(flow, (Stretch.whole(p),)) for p in flow.installation.pipes.values())


def _moved(flow: Flow, variable: _Variable, by: float) -> Flow:
    installation, (kind, name) = flow.installation, variable
    values = dict(flow.values)
    flows = {key: pipe.flow for key, pipe in flow.pipes.items()}
    pressures = {place: flow.pressure_head(place) for place in installation.places}
    moving = {"unknown": values, "flow": flows, "pressure": pressures}[kind]
    moving[name] += by * (1.0 if kind == "pressure" else abs(moving[name]) or 1.0)
    pipes = {
        key: SizedPipe(installation, pipe, values).describe(flows[key], 0.0)
        for key, pipe in installation.pipes.items()
    }
    trial = _Trial(installation, values, pipes, {}, pressures)
    for place, pressure in pressures.items():
        trial.heads[place] = trial.elevation(place) + pressure + trial.velocity_head(place)
    return trial


def _unit(vector: Vector) -> Vector:
    return vector / (float(np.linalg.norm(vector)) or 1.0)


class Freedoms:
    """The ways in which an installation's state may still vary, with `known` quantities held."""

    def __init__(self, flow: Flow, known: Iterable[Quantity]) -> None:
        installation = flow.installation
        variables = [
            *(("flow", name) for name in installation.pipes),
            *(("pressure", name) for name in installation.places),
            *(("unknown", name) for name in installation.unknowns),
        ]
        self._trials = [(_moved(flow, v, _STEP), _moved(flow, v, -_STEP)) for v in variables]
        # Each variable is counted in the metres of head that it moves, so that none is dwarfed.
        self._scales = np.array(
            [
                max(abs(a - b) for a, b in zip(*map(_sizeable_heads, pair), strict=True)) or 1.0
                for pair in self._trials
            ]
        )
        held = list(_givens(flow))
        held += [partial(_measured, quantity=one) for one in known]
        _, sizes, axes = np.linalg.svd(np.array([_unit(self._slope(one)) for one in held]))
        self._free = axes[int((sizes > _NOISE).sum()) :]

    def _slope(self, gauge: Gauge) -> Vector:
        pairs = np.array([(gauge(above), gauge(below)) for above, below in self._trials])
        changes = pairs[:, 0] - pairs[:, 1]
        changes[abs(changes) <= 1e-13 * abs(pairs).max()] = 0.0  # rounding alone
        slope: Vector = changes / self._scales
        return slope

    def play(self, gauge: Gauge) -> Vector:
        """Return how a value varies with each freedom, up to a factor. All zero if it is known."""
        play = self._free @ _unit(self._slope(gauge))
        return _unit(play) if np.linalg.norm(play) > _NOISE else 0 * play

    def play_of(self, quantity: Quantity) -> Vector:
        return self.play(partial(_measured, quantity=quantity))


def independent(plays: Iterable[Vector]) -> int:
    """Count the independent unknowns among these values."""
    rows = np.array(list(plays))
    return int(np.linalg.matrix_rank(rows, tol=100 * _NOISE)) if rows.size else 0
