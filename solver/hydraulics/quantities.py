"""What can be asked of an installation, and each thing's value in the numerical solution."""

import cmath
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from scipy.optimize import brentq

from solver.formulas.tree import Expr
from solver.hydraulics.draining import drain_time
from solver.hydraulics.equations import plan
from solver.hydraulics.flow import Flow
from solver.hydraulics.friction import darcy
from solver.hydraulics.installation import Outlet
from solver.hydraulics.momentum import balance
from solver.hydraulics.paths import NO_WAY, Stretch, along_the_flow, machines_on, path_of
from solver.hydraulics.pipes import SizedPipe
from solver.hydraulics.sizes import Impossible
from solver.quantities import dimensions as dims
from solver.quantities.dimensions import Dimension
from solver.text import Text


@dataclass(frozen=True)
class Quantity:
    """A quantity to find, such as pressure(M), loss(A, B) or drain_time(tank, z_A)."""

    kind: str
    names: tuple[str, ...]
    formulas: tuple[Expr, ...] = ()


# What a quantity's names must be. A stream is a pipe or a place with one speed; a path is a pipe
# or two places. A wetted place is not a junction; a pressured one may be a fork or a draw-off.
Subject = Literal[
    "stream",
    "pipe",
    "place",
    "wetted",
    "pressured",
    "pair",
    "path",
    "machine",
    "volume",
    "tank",
    "outlet",
]


@dataclass(frozen=True)
class Kind:
    subject: Subject
    dimension: Dimension
    measure: Callable[..., float]  # of the flow, the names, then the formulas' values
    formulas: tuple[Dimension, ...] = ()


_TOO_SMOOTH = Text(
    "No roughness gives this friction factor by Colebrook’s equation: it is below that of a"
    " smooth pipe, or far above any real pipe’s.",
    "Aucune rugosité ne donne ce coefficient de frottement par la formule de Colebrook : il est"
    " inférieur à celui d’une conduite lisse, ou bien supérieur à celui de toute conduite réelle.",
)
_UNDER_GROUND = Text(
    "The outlet must be above the ground.", "La sortie doit être au-dessus du sol."
)


def reversed_pipes(flow: Flow) -> frozenset[str]:
    return frozenset(name for name, pipe in flow.pipes.items() if pipe.flow < 0)


def _losses(flow: Flow, names: tuple[str, ...]) -> tuple[float, float]:
    """Return the total loss along a path, and the part of it due to friction."""
    path = path_of(along_the_flow(flow.installation, reversed_pipes(flow)), names)
    if path is None:
        raise Impossible(NO_WAY.fill(a=names[0], b=names[1]))
    given = sum(
        flow.machine_head(part.name) * (1 if part.kind == "pump" else -1)
        for part in machines_on(path)
    )
    lost = flow.heads[path[0].start] - flow.heads[path[-1].end] + given
    friction = sum(_friction(flow, stretch) for stretch in path)
    noise = 1e-11 * max(map(abs, flow.heads.values()))  # what the iteration leaves on a head
    return friction if abs(lost - friction) < noise else lost, friction


def _friction(flow: Flow, stretch: Stretch) -> float:
    pipe = flow.pipes[stretch.pipe.name]
    return pipe.friction_loss * flow.value(stretch.length) / pipe.length if pipe.length else 0.0


def _head(flow: Flow, place: str) -> float:
    """Return the total head at a place.

    Where only differences are known, heads are counted from that of the first pipe's start.
    """
    first = next(iter(flow.installation.pipes.values())).start
    return flow.heads[place] - (flow.heads[first] if flow.installation.floating else 0.0)


def _implied_roughness(flow: Flow, name: str) -> float:
    pipe = flow.pipes[name]
    try:
        relative = brentq(
            lambda r: darcy("colebrook", pipe.reynolds, r) - pipe.friction_factor,
            0,
            0.5,
            xtol=1e-18,
        )
    except ValueError:
        raise Impossible(_TOO_SMOOTH) from None
    return float(relative) * pipe.diameter


def _head_above_vapour(flow: Flow, place: str) -> float:
    return (
        flow.pressure_head(place)
        + (flow.values["p_atm"] - flow.values["p_v"]) / flow.specific_weight
    )


def _hydraulic_power(flow: Flow, name: str) -> float:
    return flow.specific_weight * flow.discharge(name) * flow.machine_head(name)


def _shaft_power(flow: Flow, name: str) -> float:
    machine = flow.installation.machines[name]
    efficiency = flow.value(machine.efficiency)
    return _hydraulic_power(flow, name) * (1 / efficiency if machine.kind == "pump" else efficiency)


def _system_coefficient(flow: Flow, name: str) -> float:
    installation, discharge = flow.installation, flow.discharge(name)
    network, _ = plan(installation)
    chain = network.chain_through[installation.parts[name][0].name]
    end = installation.nodes[chain[-1].end]
    slowing = flow.value(end.speed_coefficient) if isinstance(end, Outlet) else 1.0
    kinetic = flow.velocity_head(end.name) / slowing**2 - flow.velocity_head(chain[0].start)
    lost = sum(SizedPipe(installation, pipe, flow.values).lost(discharge) for pipe in chain)
    return (kinetic + lost) / discharge**2


def _force(flow: Flow, name: str) -> complex:
    return balance(flow, flow.installation.volumes[name]).force


def _jet_range(flow: Flow, name: str) -> float:
    outlet = flow.installation.nodes[name]
    assert isinstance(outlet, Outlet) and outlet.ground is not None
    fall = flow.elevation(name) - flow.value(outlet.ground)
    if fall <= 0:
        raise Impossible(_UNDER_GROUND)
    return 2 * math.sqrt(flow.velocity_head(name) * fall)


KINDS = {
    "flow": Kind("stream", dims.FLOW, Flow.discharge),
    "speed": Kind("stream", dims.SPEED, Flow.speed),
    "area": Kind("stream", dims.AREA, Flow.area),
    "velocity_head": Kind("stream", dims.LENGTH, Flow.velocity_head),
    "direction": Kind("pipe", dims.NONE, lambda flow, name: -1 if flow.pipes[name].flow < 0 else 1),
    "reynolds": Kind("pipe", dims.NONE, lambda flow, name: flow.pipes[name].reynolds),
    "friction_factor": Kind("pipe", dims.NONE, lambda flow, name: flow.pipes[name].friction_factor),
    "roughness": Kind("pipe", dims.LENGTH, _implied_roughness),
    "loss": Kind("path", dims.LENGTH, lambda flow, *names: _losses(flow, names)[0]),
    "friction_loss": Kind("path", dims.LENGTH, lambda flow, *names: _losses(flow, names)[1]),
    "fitting_loss": Kind(
        "path", dims.LENGTH, lambda flow, *names: operator.sub(*_losses(flow, names))
    ),
    "head": Kind("place", dims.LENGTH, _head),
    "piezometric_head": Kind(
        "pressured", dims.LENGTH, lambda flow, at: flow.elevation(at) + flow.pressure_head(at)
    ),
    "pressure_head": Kind("pressured", dims.LENGTH, Flow.pressure_head),
    "pressure": Kind("pressured", dims.PRESSURE, Flow.pressure),
    "absolute_pressure": Kind(
        "pressured", dims.PRESSURE, lambda flow, at: flow.pressure(at) + flow.values["p_atm"]
    ),
    "pressure_drop": Kind(
        "pair", dims.PRESSURE, lambda flow, a, b: flow.pressure(a) - flow.pressure(b)
    ),
    "npsh": Kind(
        "wetted",
        dims.LENGTH,
        lambda flow, at: _head_above_vapour(flow, at) + flow.velocity_head(at),
    ),
    "highest_elevation": Kind(
        "wetted", dims.LENGTH, lambda flow, at: flow.elevation(at) + _head_above_vapour(flow, at)
    ),
    "machine_head": Kind("machine", dims.LENGTH, Flow.machine_head),
    "hydraulic_power": Kind("machine", dims.POWER, _hydraulic_power),
    "shaft_power": Kind("machine", dims.POWER, _shaft_power),
    "cost": Kind(
        "machine",
        dims.MONEY,
        lambda flow, name, time, price: _shaft_power(flow, name) * time * price,
        (dims.TIME, dims.MONEY / dims.ENERGY),
    ),
    "system_coefficient": Kind("machine", dims.LENGTH / dims.FLOW**2, _system_coefficient),
    "force_x": Kind("volume", dims.FORCE, lambda flow, name: _force(flow, name).real),
    "force_z": Kind("volume", dims.FORCE, lambda flow, name: _force(flow, name).imag),
    "force": Kind("volume", dims.FORCE, lambda flow, name: abs(_force(flow, name))),
    "force_angle": Kind("volume", dims.ANGLE, lambda flow, name: cmath.phase(_force(flow, name))),
    "jet_range": Kind("outlet", dims.LENGTH, _jet_range),
    "drain_time": Kind("tank", dims.TIME, drain_time, (dims.LENGTH,)),
}


def measure(flow: Flow, quantity: Quantity) -> float:
    if quantity.kind == "unknown":
        return flow.values[quantity.names[0]]
    return KINDS[quantity.kind].measure(flow, *quantity.names, *map(flow.value, quantity.formulas))
