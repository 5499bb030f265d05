"""What can be asked of an installation, and each thing's value in the numerical solution."""

import cmath
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Literal

import numpy as np
from scipy.optimize import brentq

from solver.formulas.evaluation import Values, evaluate
from solver.formulas.tree import Expr
from solver.hydraulics import jets
from solver.hydraulics.draining import common_level, drain_time, steady_level
from solver.hydraulics.elements.channels import critical_depth, froude, other_end
from solver.hydraulics.elements.machines import speed_ratio, tabled
from solver.hydraulics.flow import Flow
from solver.hydraulics.friction import darcy
from solver.hydraulics.installation import Channel, Fitting, Outlet
from solver.hydraulics.momentum import balance
from solver.hydraulics.paths import NO_WAY, Stretch, along_the_flow, machines_on, path_of
from solver.hydraulics.pipes import SizedPipe
from solver.hydraulics.sizes import Impossible
from solver.hydraulics.solving_order import plan
from solver.quantities import dimensions as dims
from solver.quantities.dimensions import Dimension
from solver.reading.quantity import WATER_DENSITY
from solver.text import Text


@dataclass(frozen=True)
class Quantity:
    """A quantity to find, such as pressure(M), loss(A, B) or drain_time(tank, z_A)."""

    kind: str
    names: tuple[str, ...]
    formulas: tuple[Expr, ...] = ()


# What a quantity's names must be. A stream is a pipe or a place with one speed; a path is a pipe
# or two places. A wetted place is not a junction; a pressured one may be a fork or a draw-off.
# Fittings are a pipe and a kind of fitting on it. A rubbing pipe has friction.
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
    "reservoir",
    "tank",
    "outlet",
    "landing",
    "inclined",
    "channel",
    "gate",
    "tabled",
    "two_tanks",
    "moving",
    "plate",
    "fittings",
    "rubbing",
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
_NO_PARABOLA = Text(
    "The speed on the axis is known only in a round pipe with the laminar law.",
    "La vitesse sur l’axe n’est connue que dans une conduite circulaire, avec la loi laminaire.",
)
_OVER_ONE = Text(
    "These powers would give {name} an efficiency above 1.",
    "Ces puissances donneraient à {name} un rendement supérieur à 1.",
)
_SEVERAL_FLOWS = Text(
    "The flow rate changes on the way, so ask for the power lost in each pipe.",
    "Le débit change en chemin : demandez la puissance perdue dans chaque conduite.",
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


def _loss_at_fittings(flow: Flow, name: str, kind: str) -> float:
    return sum(
        abs(stop.before - stop.after)
        for stop in flow.pipes[name].stops
        if isinstance(stop.part, Fitting) and stop.part.kind == kind
    )


def _gradient(flow: Flow, name: str) -> float:
    return flow.pipes[name].friction_loss / flow.pipes[name].length


def _wall_shear(flow: Flow, name: str) -> float:
    return flow.specific_weight * _gradient(flow, name) * flow.pipes[name].diameter / 4


def _centre_speed(flow: Flow, name: str) -> float:
    pipe = flow.pipes[name]
    if pipe.law.name != "laminar" or flow.installation.pipes[name].bore.perimeter:
        raise Impossible(_NO_PARABOLA)
    return _wall_shear(flow, name) * pipe.diameter / (4 * flow.values["rho"] * flow.values["nu"])


def _equivalent_length(flow: Flow, name: str) -> float:
    lost, friction = _losses(flow, (name,))
    return (lost - friction) / _gradient(flow, name)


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


def _suction_limit(flow: Flow, place: str, required: float) -> float:
    margin = (flow.values["p_atm"] - flow.values["p_v"]) / flow.specific_weight
    return flow.heads[place] + margin - required


def _hydraulic_power(flow: Flow, name: str) -> float:
    return flow.specific_weight * flow.discharge(name) * flow.machine_head(name)


def _efficiency(flow: Flow, name: str) -> float:
    machine = flow.installation.machines[name]
    if machine.table and machine.table.efficiency:
        return tabled(machine, machine.table.efficiency, flow.values, flow.discharge(name))
    if machine.shaft_power and not machine.power:
        ratio = _hydraulic_power(flow, name) / flow.value(machine.shaft_power)
        efficiency = ratio if machine.kind == "pump" else 1 / ratio
        if efficiency > 1:
            raise Impossible(_OVER_ONE.fill(name=name))
        return efficiency
    return flow.value(machine.efficiency)


def _required_npsh(flow: Flow, name: str) -> float:
    pump = flow.installation.machines[name]
    assert pump.table is not None
    rated = tabled(pump, pump.table.npsh, flow.values, flow.discharge(name))
    return rated * speed_ratio(pump, flow.values) ** 2


def _shaft_power(flow: Flow, name: str) -> float:
    machine = flow.installation.machines[name]
    efficiency = _efficiency(flow, name)
    return _hydraulic_power(flow, name) * (1 / efficiency if machine.kind == "pump" else efficiency)


def _system_coefficient(flow: Flow, name: str) -> float:
    installation, discharge = flow.installation, flow.discharge(name)
    network, _ = plan(installation)
    chain = network.chain_through[installation.parts[name][0].name]
    end = installation.nodes[chain[-1].end]
    slowing = flow.value(end.speed_coefficient) if isinstance(end, Outlet) else 1.0
    kinetic = flow.velocity_head(end.name) - flow.velocity_head(chain[0].start)
    kinetic += flow.mean_speed_head(end.name) * (1 / slowing**2 - 1)
    lost = sum(SizedPipe(installation, pipe, flow.values).lost(discharge) for pipe in chain)
    return (kinetic + lost) / discharge**2


def _force(flow: Flow, name: str) -> complex:
    return balance(flow, flow.installation.volumes[name]).force


def _anchoring_force(flow: Flow, name: str) -> complex:
    return 1j * flow.value(flow.installation.volumes[name].weight) - _force(flow, name)


def _vane_power(flow: Flow, name: str) -> float:
    return _force(flow, name).real * flow.value(flow.installation.volumes[name].speed)


def _vane_efficiency(flow: Flow, name: str) -> float:
    jet = flow.installation.volumes[name].ports[0][0]
    return _vane_power(flow, name) / _power_of("velocity_head", flow, jet)


def _along_a_plate(way: int, flow: Flow, name: str) -> float:
    """Return the flow that leaves a fixed plate towards +x, or towards -x if `way` is -1."""
    jet, *leaving = balance(flow, flow.installation.volumes[name]).ports
    port = max(leaving, key=lambda one: way * cmath.rect(1, one.angle).real)
    return flow.discharge(jet.place) * port.momentum_flux / jet.momentum_flux


def _stagnation_pressure(flow: Flow, place: str) -> float:
    return flow.pressure(place) + flow.specific_weight * flow.mean_speed_head(place)


def _power_of(kind: str, flow: Flow, *names: str) -> float:
    """Return ρgQ times a head: the power that a loss dissipates, or that a stream carries."""
    streams = names
    if len(names) == 2:
        path = path_of(along_the_flow(flow.installation, reversed_pipes(flow)), names)
        streams = tuple(stretch.pipe.name for stretch in path or ())
    height = KINDS[kind].measure(flow, *names)
    first, *others = map(flow.discharge, streams)
    if not np.allclose(others, first, rtol=1e-7, atol=0):
        raise Impossible(_SEVERAL_FLOWS)
    return flow.specific_weight * first * height


def _electric_power(flow: Flow, name: str) -> float:
    machine = flow.installation.machines[name]
    efficiency = flow.value(machine.motor_efficiency)
    return _shaft_power(flow, name) * (1 / efficiency if machine.kind == "pump" else efficiency)


def _of_a_channel(law: Callable[[Channel, Values, float], float], flow: Flow, name: str) -> float:
    section = flow.installation.nodes[name]
    assert isinstance(section, Channel)
    return law(section, flow.values, flow.discharge(name))


_depth = partial(_of_a_channel, lambda section, values, _: evaluate(section.depth, values))
_critical_depth = partial(_of_a_channel, critical_depth)


def _specific_head(flow: Flow, name: str) -> float:
    return flow.heads[name] - (flow.elevation(name) - _depth(flow, name))


def _highest_hump(flow: Flow, name: str) -> float:
    critical = _critical_depth(flow, name)
    speed = flow.speed(name) * _depth(flow, name) / critical
    return _specific_head(flow, name) - critical - speed**2 / (2 * flow.values["g"])


def _gate_force(flow: Flow, name: str) -> float:
    def thrust(place: str) -> float:
        heads = _depth(flow, place) / 2 + 2 * flow.mean_speed_head(place)
        return flow.specific_weight * flow.area(place) * heads

    return thrust(other_end(flow.installation, name).name) - thrust(name)


KINDS = {
    "flow": Kind("stream", dims.FLOW, Flow.discharge),
    "mass_flow": Kind(
        "stream", dims.MASS / dims.TIME, lambda flow, at: flow.values["rho"] * flow.discharge(at)
    ),
    "weight_flow": Kind(
        "stream", dims.FORCE / dims.TIME, lambda flow, at: flow.specific_weight * flow.discharge(at)
    ),
    "volume": Kind(
        "stream", dims.VOLUME, lambda flow, at, time: flow.discharge(at) * time, (dims.TIME,)
    ),
    "delivery_time": Kind(
        "stream", dims.TIME, lambda flow, at, volume: volume / flow.discharge(at), (dims.VOLUME,)
    ),
    "hydraulic_diameter": Kind("pipe", dims.LENGTH, lambda flow, name: flow.pipes[name].diameter),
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
    "loss_at_fittings": Kind("fittings", dims.LENGTH, _loss_at_fittings),
    "gradient": Kind("rubbing", dims.NONE, _gradient),
    "wall_shear": Kind("rubbing", dims.PRESSURE, _wall_shear),
    "centre_speed": Kind("rubbing", dims.SPEED, _centre_speed),
    "equivalent_length": Kind("rubbing", dims.LENGTH, _equivalent_length),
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
    "stagnation_pressure": Kind("wetted", dims.PRESSURE, _stagnation_pressure),
    "absolute_stagnation_pressure": Kind(
        "wetted",
        dims.PRESSURE,
        lambda flow, at: _stagnation_pressure(flow, at) + flow.values["p_atm"],
    ),
    "npsh": Kind(
        "wetted",
        dims.LENGTH,
        lambda flow, at: _head_above_vapour(flow, at) + flow.velocity_head(at),
    ),
    "highest_elevation": Kind(
        "wetted", dims.LENGTH, lambda flow, at: flow.elevation(at) + _head_above_vapour(flow, at)
    ),
    "suction_limit": Kind("wetted", dims.LENGTH, _suction_limit, (dims.LENGTH,)),
    "machine_head": Kind("machine", dims.LENGTH, Flow.machine_head),
    "hydraulic_power": Kind("machine", dims.POWER, _hydraulic_power),
    "efficiency": Kind("machine", dims.NONE, _efficiency),
    "required_npsh": Kind("tabled", dims.LENGTH, _required_npsh),
    "shaft_power": Kind("machine", dims.POWER, _shaft_power),
    "electric_power": Kind("machine", dims.POWER, _electric_power),
    "energy": Kind(
        "machine",
        dims.ENERGY,
        lambda flow, name, time: _electric_power(flow, name) * time,
        (dims.TIME,),
    ),
    "cost": Kind(
        "machine",
        dims.MONEY,
        lambda flow, name, time, price: _electric_power(flow, name) * time * price,
        (dims.TIME, dims.MONEY / dims.ENERGY),
    ),
    "system_coefficient": Kind("machine", dims.LENGTH / dims.FLOW**2, _system_coefficient),
    "force_x": Kind("volume", dims.FORCE, lambda flow, name: _force(flow, name).real),
    "force_z": Kind("volume", dims.FORCE, lambda flow, name: _force(flow, name).imag),
    "force": Kind("volume", dims.FORCE, lambda flow, name: abs(_force(flow, name))),
    "force_angle": Kind("volume", dims.ANGLE, lambda flow, name: cmath.phase(_force(flow, name))),
    "anchor_x": Kind("volume", dims.FORCE, lambda flow, name: _anchoring_force(flow, name).real),
    "anchor_z": Kind("volume", dims.FORCE, lambda flow, name: _anchoring_force(flow, name).imag),
    "anchor": Kind("volume", dims.FORCE, lambda flow, name: abs(_anchoring_force(flow, name))),
    "vane_power": Kind("moving", dims.POWER, _vane_power),
    "vane_efficiency": Kind("moving", dims.NONE, _vane_efficiency),
    "onward_flow": Kind("plate", dims.FLOW, partial(_along_a_plate, 1)),
    "backward_flow": Kind("plate", dims.FLOW, partial(_along_a_plate, -1)),
    "jet_range": Kind("landing", dims.LENGTH, jets.jet_range),
    "jet_height": Kind("inclined", dims.LENGTH, jets.jet_height),
    "jet_speed": Kind("outlet", dims.SPEED, jets.speed_above, (dims.LENGTH,)),
    "jet_diameter": Kind("outlet", dims.LENGTH, jets.diameter_above, (dims.LENGTH,)),
    "speed_coefficient": Kind("outlet", dims.NONE, jets.speed_coefficient),
    "contraction_coefficient": Kind("outlet", dims.NONE, jets.contraction_coefficient),
    "discharge_coefficient": Kind("outlet", dims.NONE, jets.discharge_coefficient),
    "thrust": Kind(
        "outlet",
        dims.FORCE,
        lambda flow, at: 2 * flow.specific_weight * flow.area(at) * flow.mean_speed_head(at),
    ),
    "drain_time": Kind("tank", dims.TIME, drain_time, (dims.LENGTH,)),
    "steady_level": Kind("reservoir", dims.LENGTH, steady_level),
    "common_level": Kind("two_tanks", dims.LENGTH, common_level),
    "depth": Kind("channel", dims.LENGTH, _depth),
    "flow_per_width": Kind(
        "channel", dims.FLOW / dims.LENGTH, lambda flow, at: flow.speed(at) * _depth(flow, at)
    ),
    "froude": Kind("channel", dims.NONE, partial(_of_a_channel, froude)),
    "critical_depth": Kind("channel", dims.LENGTH, _critical_depth),
    "specific_head": Kind("channel", dims.LENGTH, _specific_head),
    "highest_hump": Kind("channel", dims.LENGTH, _highest_hump),
    "gate_force": Kind("gate", dims.FORCE, _gate_force),
    "gate_force_per_width": Kind(
        "gate",
        dims.FORCE / dims.LENGTH,
        lambda flow, at: _gate_force(flow, at) * _depth(flow, at) / flow.area(at),
    ),
}


# These may also be asked in another form, as `loss_as_pressure` or `pressure_as_water`.
HEADS = (
    "loss", "friction_loss", "fitting_loss", "velocity_head", "head", "piezometric_head",
    "pressure_head", "machine_head", "npsh", "loss_at_fittings",
)  # fmt: skip
PRESSURES = ("pressure", "absolute_pressure", "pressure_drop", "stagnation_pressure")
FORMS = {
    "pressure": dims.PRESSURE,
    "energy": dims.SPECIFIC_ENERGY,
    "water": dims.LENGTH,
    "power": dims.POWER,
}
IN_OTHER_FORMS = {
    f"{name}_as_{form}": (name, form)
    for form, names in {
        "pressure": HEADS,
        "energy": HEADS,
        "water": (*HEADS, *PRESSURES),
        "power": ("loss", "friction_loss", "fitting_loss", "velocity_head"),
    }.items()
    for name in names
}


def plain_kind(kind: str) -> str:
    """Return the kind of a quantity, whatever the form in which it is asked."""
    return IN_OTHER_FORMS[kind][0] if kind in IN_OTHER_FORMS else kind


def _in_form(kind: str, form: str, flow: Flow, *names: str) -> float:
    if form == "power":
        return _power_of(kind, flow, *names)
    pressure = KINDS[kind].measure(flow, *names) * (flow.specific_weight if kind in HEADS else 1)
    per = {"energy": flow.values["rho"], "water": WATER_DENSITY * flow.values["g"]}
    return pressure / per.get(form, 1)


KINDS |= {
    key: Kind(KINDS[name].subject, FORMS[form], partial(_in_form, name, form))
    for key, (name, form) in IN_OTHER_FORMS.items()
}


def measure(flow: Flow, quantity: Quantity) -> float:
    if quantity.kind == "unknown":
        return flow.values[quantity.names[0]]
    return KINDS[quantity.kind].measure(flow, *quantity.names, *map(flow.value, quantity.formulas))
