"""For each quantity that can be asked for, the function that writes its steps."""

from collections.abc import Callable
from dataclasses import replace

from solver.derivation import forces, losses, pressures, sections, unknowns
from solver.derivation.bernoulli import (
    Balance,
    curve_head,
    has_given_pressure,
    is_anchor,
    sum_terms,
    usual_machine_name,
)
from solver.derivation.steps import Underivable, Wording
from solver.derivation.worksheet import Working, head, subscripted
from solver.formulas.algebra import isolate, tidy
from solver.formulas.tree import ONE, Expr, Number, Symbol, call, is_zero, tagged, untagged
from solver.hydraulics.draining import partner
from solver.hydraulics.installation import RHO, Fitting, G, Outlet, Reservoir
from solver.hydraulics.paths import NO_WAY, Stretch, path_of
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import AREA, LENGTH
from solver.text import Text, join

_VELOCITY_HEAD = Text(
    "The velocity head is the kinetic energy per unit weight.",
    "La hauteur cinétique est l’énergie cinétique par unité de poids.",
)
_ROUGHNESS = Text(
    "Solve Colebrook’s equation for the roughness.",
    "On tire la rugosité de la formule de Colebrook.",
)
_POWER = Text(
    "The hydraulic power is the head times the weight of liquid that passes each second.",
    "La puissance hydraulique est le produit de la hauteur par le poids de liquide débité"
    " chaque seconde.",
)
_HEAD_FROM_POWER = Text(
    "The head is the hydraulic power divided by the weight of liquid that passes each second.",
    "La hauteur est le quotient de la puissance hydraulique par le poids de liquide débité"
    " chaque seconde.",
)
_SHAFT = {
    "pump": Text(
        "Because of its efficiency, the pump draws more power than it gives to the liquid.",
        "Compte tenu de son rendement, la pompe absorbe plus de puissance qu’elle n’en fournit au"
        " liquide.",
    ),
    "turbine": Text(
        "Because of its efficiency, the turbine delivers less power than it takes from the liquid.",
        "Compte tenu de son rendement, la turbine fournit moins de puissance qu’elle n’en reçoit"
        " du liquide.",
    ),
}
_COST = Text(
    "The energy used is the power times the running time. Multiply it by its price.",
    "L’énergie consommée est le produit de la puissance par la durée. On la multiplie par son"
    " prix.",
)
_NO_SYSTEM = Text(
    "A system curve needs one pump on a line between two known heads, with losses that grow as"
    " the square of the speed.",
    "Une courbe de réseau demande une seule pompe sur une ligne entre deux charges connues, avec"
    " des pertes qui croissent comme le carré de la vitesse.",
)
_RANGE = Wording(
    Text(
        "The jet keeps its horizontal speed while it falls freely.",
        "Le jet garde sa vitesse horizontale pendant sa chute libre.",
    ),
    Text(
        "The jet keeps its horizontal speed while it falls freely. The square root is the time of"
        " that fall.",
        "Le jet garde sa vitesse horizontale pendant sa chute libre. La racine carrée représente"
        " la durée de cette chute.",
    ),
)
_DOWNHILL = Text(
    "The liquid flows towards the lower head: from {a} to {b}.",
    "Le liquide s’écoule vers la charge la plus faible : de {a} vers {b}.",
)
_TWO_TANKS = Text(
    "One surface falls as the other rises, so the head changes as it would in one tank of this"
    " section.",
    "Une surface baisse pendant que l’autre monte : la charge varie comme dans un seul réservoir"
    " qui aurait cette section.",
)
_FIRST_HEAD = Text("Head at the start:", "Charge initiale :")
_LAST_HEAD = Text("Head at the end:", "Charge finale :")
_DRAINING = Text(
    "The level changes slowly, so Bernoulli’s equation holds at each instant: under a head"
    " $h$, the flow is [[Q = Q_0*sqrt(h/h_0)]]. Conservation of volume gives $-S\\,\\mathrm{d}h"
    " = Q\\,\\mathrm{d}t$.",
    "Le niveau variant lentement, le théorème de Bernoulli s’applique à chaque instant : sous"
    " une charge $h$, le débit vaut [[Q = Q_0*sqrt(h/h_0)]]. La conservation du volume"
    " s’écrit $-S\\,\\mathrm{d}h = Q\\,\\mathrm{d}t$.",
)
_TO_THE_LAST = Text(
    "Integrate from the initial head to the final one.",
    "On intègre de la charge initiale à la charge finale.",
)
_TO_ZERO = Text(
    "Integrate until the head is zero.", "On intègre jusqu’à ce que la charge s’annule."
)
_INTEGRATED = Text(
    "The level changes slowly, so the steady flow $Q(z)$ holds at each level. Here it does"
    " not go as the square root of the head, so $t = \\int S\\,\\mathrm{d}z / Q(z)$ is"
    " integrated numerically.",
    "Le niveau variant lentement, le débit $Q(z)$ est à chaque instant celui du régime"
    " permanent. Ici, il ne varie pas comme la racine de la charge : on calcule donc $t ="
    " \\int S\\,\\mathrm{d}z / Q(z)$ numériquement.",
)


def _velocity_head(work: Working, key: Quantity, origin: str) -> Expr:
    name = subscripted("h_v", work.subscript(key.names[0], len(work.sections)))
    return work.define(
        key, name, losses.velocity_head(sections.speed(work, key.names[0])), _VELOCITY_HEAD
    )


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


def _machine_head(work: Working, key: Quantity, origin: str) -> Expr:
    machine = work.installation.machines[key.names[0]]
    if machine.head is not None:
        return work.ready(machine.head)
    if machine.power is None:
        return curve_head(work, machine)
    formula = work.ready(machine.power) / (RHO * G * work.value(work.flow_of(machine.name)))
    return work.define(key, usual_machine_name(work, machine), formula, _HEAD_FROM_POWER)


def _hydraulic_power(work: Working, key: Quantity, origin: str) -> Expr:
    machine = work.installation.machines[key.names[0]]
    if machine.power is not None:
        return work.ready(machine.power)
    height = write(work, replace(key, kind="machine_head"))
    return work.define(
        key, "P_h", RHO * G * work.value(work.flow_of(machine.name)) * height, _POWER
    )


def _shaft_power(work: Working, key: Quantity, origin: str) -> Expr:
    machine = work.installation.machines[key.names[0]]
    power = write(work, replace(key, kind="hydraulic_power"))
    efficiency = tagged("efficiency", work.ready(machine.efficiency))
    formula = power / efficiency if machine.kind == "pump" else efficiency * power
    return work.define(key, "P", formula, _SHAFT[machine.kind])


def _cost(work: Working, key: Quantity, origin: str) -> Expr:
    time, price = key.formulas
    return work.define(
        key, "C", write(work, Quantity("shaft_power", key.names)) * time * price, _COST
    )


def _chain_balance(work: Working, pipe: str) -> Balance | None:
    chain = work.network.chain_through[pipe]
    if is_anchor(work, chain[0].start) and is_anchor(work, chain[-1].end):
        return Balance(work, tuple(map(Stretch.whole, chain)))
    return None


def _system_coefficient(work: Working, key: Quantity, origin: str) -> Expr:
    pump = work.installation.machines[key.names[0]]
    balance = _chain_balance(work, work.pipe(pump.name).name)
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


def _jet_range(work: Working, key: Quantity, origin: str) -> Expr:
    outlet = work.installation.nodes[key.names[0]]
    assert isinstance(outlet, Outlet) and outlet.ground is not None
    fall = work.ready(tidy(outlet.z - outlet.ground))
    return work.define(
        key, "x", sections.speed(work, outlet.name) * call("sqrt", 2 * fall / G), _RANGE
    )


def _drain_time(work: Working, key: Quantity, origin: str) -> Expr:
    tank = work.installation.nodes[key.names[0]]
    assert isinstance(tank, Reservoir) and tank.area is not None
    pipe, *others = work.installation.pipes_at[tank.name]
    balance = None if others else _chain_balance(work, pipe.name)
    if not balance or not _goes_as_a_root(balance):
        return work.define(key, "t", None, _INTEGRATED)
    drive = tidy(untagged(sum_terms([term for term in balance.terms if not term.coefficient], "m")))
    first = (
        drive
        if isinstance(drive, Symbol)
        else work.aside("h_0", drive, LENGTH, "first_head", _FIRST_HEAD)
    )
    travel = tidy(tank.z - key.formulas[0] if pipe.start == tank.name else key.formulas[0] - tank.z)
    surface, left = work.ready(tank.area), tidy(drive - travel)
    if (other := partner(work.installation, tank.name)) and other.area:
        left = first - (1 + surface / work.ready(other.area)) * travel
        surface = work.aside(
            "S_e", surface * other.area / (surface + other.area), AREA, "two_tanks", _TWO_TANKS
        )
    last = (
        left
        if isinstance(left, Symbol | Number)
        else work.aside("h_1", left, LENGTH, "last_head", _LAST_HEAD)
    )
    slowing = ONE if is_zero(last) else tagged("slowing", 1 - call("sqrt", last / first))
    flow = work.value(work.flow_of(pipe.name))
    said = join([_DRAINING, _TO_ZERO if is_zero(last) else _TO_THE_LAST])
    return work.define(key, "t", 2 * surface * first / flow * slowing, said)


def _direction(work: Working, key: Quantity, origin: str) -> Expr:
    """Write a pipe's flow direction: 1 if the head falls the way that it is stated, else -1."""
    pipe = work.pipe(key.names[0])
    stated = (pipe.end, pipe.start) if pipe.name in work.turned else (pipe.start, pipe.end)
    if not pipe.reversible or pipe.friction[0].name == "ideal":
        return Number(-1 if pipe.name in work.turned else 1)
    start, end = (write(work, head(place)) for place in stated)
    reason = _DOWNHILL.fill(a=pipe.start, b=pipe.end)
    return work.define(key, "s", call("if", call(">=", start, end), 1, -1), reason)


def _goes_as_a_root(balance: Balance) -> bool:
    # A pressure that was only found at the first level does not stay as the level moves.
    held = all(has_given_pressure(balance.work, place) for _, place in balance.ends)
    return (
        held
        and not balance.machines
        and all(
            [law.name for law in stretch.pipe.friction] in (["ideal"], ["fixed"])
            and not any(
                isinstance(part, Fitting) and (part.head_loss or part.pressure_loss)
                for part in stretch.parts
            )
            for stretch in balance.path
        )
    )


def _variable(work: Working, key: Quantity, origin: str) -> Expr:
    return work.value(key)


_WRITERS: dict[str, Callable[[Working, Quantity, str], Expr]] = {
    "unknown": _variable,
    "flow": _variable,
    "speed": _variable,
    "area": lambda work, key, _: sections.area(work, key.names[0]),
    "velocity_head": _velocity_head,
    "direction": _direction,
    "reynolds": lambda work, key, _: sections.reynolds(work, work.pipe(key.names[0])),
    "friction_factor": lambda work, key, _: sections.friction_factor(work, work.pipe(key.names[0])),
    "roughness": _roughness,
    "loss": _loss,
    "friction_loss": _loss,
    "fitting_loss": _loss,
    "head": pressures.total_head,
    "piezometric_head": pressures.piezometric_head,
    "pressure_head": pressures.pressure,
    "pressure": pressures.pressure,
    "absolute_pressure": pressures.absolute_pressure,
    "pressure_drop": pressures.pressure_drop,
    "npsh": pressures.npsh,
    "highest_elevation": pressures.highest_elevation,
    "machine_head": _machine_head,
    "hydraulic_power": _hydraulic_power,
    "shaft_power": _shaft_power,
    "cost": _cost,
    "system_coefficient": _system_coefficient,
    "force_x": forces.component,
    "force_z": forces.component,
    "force": forces.resultant,
    "force_angle": forces.resultant,
    "jet_range": _jet_range,
    "drain_time": _drain_time,
}


def write(work: Working, key: Quantity, origin: str = "") -> Expr:
    """Write what is missing of a quantity's steps. A pressure may start from a chosen `origin`."""
    return work.known[key] if key in work.known else _WRITERS[key.kind](work, key, origin)
