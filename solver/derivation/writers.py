"""For each quantity that can be asked for, the function that writes its steps."""

from dataclasses import replace

from solver.derivation import (
    channels,
    deliveries,
    forces,
    jets,
    losses,
    machines,
    pressures,
    sections,
    tanks,
    unknowns,
    wall_friction,
)
from solver.derivation.bernoulli import (
    chain_balance,
)
from solver.derivation.steps import Underivable
from solver.derivation.worksheet import Working, Writer, head, subscripted
from solver.formulas.algebra import isolate
from solver.formulas.tree import Expr, Number, Symbol, call
from solver.hydraulics.installation import RHO, G, pressure_in
from solver.hydraulics.paths import NO_WAY, path_of
from solver.hydraulics.quantities import HEADS, IN_OTHER_FORMS, Quantity
from solver.reading.quantity import WATER_DENSITY
from solver.text import Text

_VELOCITY_HEAD = Text(
    "The velocity head is the kinetic energy per unit weight.",
    "La hauteur cinétique est l’énergie cinétique par unité de poids.",
)
_ROUGHNESS = Text(
    "Solve Colebrook’s equation for the roughness.",
    "On tire la rugosité de la formule de Colebrook.",
)
_TO_WATER = Text(
    "Find the height of water that gives the same pressure.",
    "On cherche la hauteur d’eau qui donne la même pression.",
)
_TO_ENERGY = Text(
    "Multiplying a head by [[g]] gives an energy per unit mass.",
    "On passe de la hauteur à l’énergie massique en multipliant par [[g]].",
)
_TO_POWER = Text(
    "Multiplying a head by the weight of liquid that passes each second gives a power.",
    "On passe de la hauteur à la puissance en multipliant par le poids de liquide qui passe"
    " chaque seconde.",
)
_NO_SYSTEM = Text(
    "A system curve needs one pump on a line between two known heads, with losses that grow as"
    " the square of the speed.",
    "Une courbe de réseau demande une seule pompe sur une ligne entre deux charges connues, avec"
    " des pertes qui croissent comme le carré de la vitesse.",
)
_DOWNHILL = Text(
    "The liquid flows towards the lower head: from {a} to {b}.",
    "Le liquide s’écoule vers la charge la plus faible : de {a} vers {b}.",
)


def _velocity_head(work: Working, key: Quantity, origin: str) -> Expr:
    name = subscripted("h_v", work.subscript(key.names[0], len(work.sections)))
    return work.define(key, name, pressures.kinetic_head(work, key.names[0]), _VELOCITY_HEAD)


def _roughness(work: Working, key: Quantity, origin: str) -> Expr:
    pipe = work.pipe(key.names[0])
    factor, number = sections.friction_factor(work, pipe), sections.reynolds(work, pipe)
    symbol = work.open(key, "eps")
    law = call("colebrook", number, symbol / sections.diameter(work, pipe))
    return work.close(
        key, isolate(law, factor, symbol.name), _ROUGHNESS, premise=call("=", factor, law)
    )


def _loss(work: Working, key: Quantity, origin: str) -> Expr:
    path = path_of(work.installation, key.names)
    if path is None:
        raise Underivable(NO_WAY.fill(a=key.names[0], b=key.names[1]))
    return losses.along(work, key.kind, path)


def _system_coefficient(work: Working, key: Quantity, origin: str) -> Expr:
    pump = work.installation.machines[key.names[0]]
    balance = chain_balance(work, work.pipe(pump.name).name)
    if not balance or not unknowns.has_system_curve(balance):
        raise Underivable(_NO_SYSTEM)
    squares = [term for term in balance.terms if term.coefficient]
    symbol = unknowns.system_coefficient(balance, squares, pump)
    assert isinstance(symbol, Symbol)
    step = work.book.steps[symbol.name]
    work.book.steps[symbol.name] = replace(
        step, setup=unknowns.system_setup(balance, squares, [pump])
    )
    return symbol


def _direction(work: Working, key: Quantity, origin: str) -> Expr:
    """Write a pipe's flow direction: 1 if the head falls the way that it is stated, else -1."""
    pipe = work.pipe(key.names[0])
    stated = (pipe.end, pipe.start) if pipe.name in work.turned else (pipe.start, pipe.end)
    if not pipe.reversible or pipe.friction[0].name == "ideal":
        return Number(-1 if pipe.name in work.turned else 1)
    start, end = (write(work, head(place)) for place in stated)
    reason = _DOWNHILL.fill(a=pipe.start, b=pipe.end)
    return work.define(key, "s", call("if", call(">=", start, end), 1, -1), reason)


def _in_another_form(work: Working, key: Quantity, origin: str) -> Expr:
    kind, form = IN_OTHER_FORMS[key.kind]
    amount = write(work, work.canonical(replace(key, kind=kind)), origin)
    if form == "water":
        density = Number(WATER_DENSITY, "kg/m3")
        height = RHO * amount / density if kind in HEADS else amount / (density * G)
        return work.define(key, "h_w", height, _TO_WATER)
    if form == "power":
        path = path_of(work.installation, key.names) if len(key.names) == 2 else None
        flow = work.value(work.flow_of(path[0].pipe.name if path else key.names[0]))
        return work.define(key, "P", RHO * G * flow * amount, _TO_POWER)
    if form == "pressure":
        return pressure_in(amount) or work.define(
            key, "dp", RHO * G * amount, pressures.TO_PRESSURE
        )
    return work.define(key, "e", G * amount, _TO_ENERGY)


def _variable(work: Working, key: Quantity, origin: str) -> Expr:
    return work.value(key)


_WRITERS: dict[str, Writer] = {
    "unknown": _variable,
    "flow": _variable,
    "speed": _variable,
    "mass_flow": deliveries.mass_flow,
    "weight_flow": deliveries.weight_flow,
    "volume": deliveries.volume,
    "delivery_time": deliveries.delivery_time,
    "hydraulic_diameter": lambda work, key, _: sections.diameter(work, work.pipe(key.names[0])),
    "area": lambda work, key, _: sections.area(work, key.names[0]),
    "velocity_head": _velocity_head,
    "direction": _direction,
    "reynolds": lambda work, key, _: sections.reynolds(work, work.pipe(key.names[0])),
    "friction_factor": lambda work, key, _: sections.friction_factor(work, work.pipe(key.names[0])),
    "roughness": _roughness,
    "loss": _loss,
    "friction_loss": _loss,
    "fitting_loss": _loss,
    "loss_at_fittings": losses.at_fittings,
    **wall_friction.WRITERS,
    "head": pressures.total_head,
    "piezometric_head": pressures.piezometric_head,
    "pressure_head": pressures.pressure,
    "pressure": pressures.pressure,
    "absolute_pressure": pressures.absolute_pressure,
    "pressure_drop": pressures.pressure_drop,
    "stagnation_pressure": pressures.stagnation_pressure,
    "absolute_stagnation_pressure": pressures.absolute_stagnation_pressure,
    "npsh": pressures.npsh,
    "highest_elevation": pressures.highest_elevation,
    "suction_limit": pressures.suction_limit,
    **machines.WRITERS,
    **channels.WRITERS,
    "system_coefficient": _system_coefficient,
    "force_x": forces.component,
    "force_z": forces.component,
    "force": forces.resultant,
    "force_angle": forces.resultant,
    "anchor_x": forces.anchoring_component,
    "anchor_z": forces.anchoring_component,
    "anchor": forces.anchoring_force,
    "vane_power": forces.vane_power,
    "vane_efficiency": forces.vane_efficiency,
    "jet_range": jets.jet_range,
    "jet_height": jets.jet_height,
    "jet_speed": jets.speed_above,
    "jet_diameter": jets.diameter_above,
    "speed_coefficient": jets.coefficient,
    "contraction_coefficient": jets.coefficient,
    "discharge_coefficient": jets.coefficient,
    "onward_flow": forces.flow_along_a_plate,
    "backward_flow": forces.flow_along_a_plate,
    "thrust": jets.thrust,
    "drain_time": tanks.drain_time,
    "common_level": tanks.common_level,
    "steady_level": tanks.steady_level,
    **dict.fromkeys(IN_OTHER_FORMS, _in_another_form),
}


def write(work: Working, key: Quantity, origin: str = "") -> Expr:
    """Write what is missing of a quantity's steps. A pressure may start from a chosen `origin`."""
    return work.known[key] if key in work.known else _WRITERS[key.kind](work, key, origin)
