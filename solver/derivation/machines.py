"""The steps for a pump, a fan or a turbine: its head, its efficiency and its powers."""

from dataclasses import replace
from itertools import pairwise

from solver.derivation.worksheet import Working, Writer, subscripted
from solver.formulas.tree import ONE, Expr, Number, Symbol, call, tagged
from solver.hydraulics.installation import RHO, G, Machine, pressure_in
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import FLOW, NONE
from solver.text import Text, join

_CURVE = Text(
    "The pump’s curve gives its head at this flow rate.",
    "La caractéristique de la pompe donne sa hauteur à ce débit.",
)
_AFFINITY = Text(
    "By the affinity laws, a pump’s flow goes as its speed, and its head as the square of its"
    " speed. So its curve is scaled by this ratio.",
    "D’après les lois de similitude, le débit d’une pompe varie comme sa vitesse, et sa hauteur"
    " comme le carré de celle-ci. Sa caractéristique se transpose donc avec ce rapport.",
)
_SETS = {
    "series": Text(
        "Pumps in series carry the same flow, and their heads add up.",
        "Des pompes en série sont traversées par le même débit, et leurs hauteurs s’ajoutent.",
    ),
    "parallel": Text(
        "Identical pumps in parallel share the flow equally, under the same head.",
        "Des pompes identiques en parallèle se partagent également le débit, sous la même hauteur.",
    ),
}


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
    "fan": Text(
        "Because of its efficiency, the fan draws more power than it gives to the air.",
        "Compte tenu de son rendement, le ventilateur absorbe plus de puissance qu’il n’en fournit"
        " à l’air.",
    ),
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
_ELECTRIC = {
    "pump": Text(
        "The motor draws more electric power than it gives to the shaft.",
        "Le moteur absorbe plus de puissance électrique qu’il n’en transmet à l’arbre.",
    ),
    "turbine": Text(
        "The generator delivers less electric power than it takes from the shaft.",
        "L’alternateur fournit moins de puissance électrique qu’il n’en reçoit de l’arbre.",
    ),
}
_FROM_POWERS = Text(
    "The efficiency is the power that the machine gives, over the power that it takes.",
    "Le rendement est le rapport de la puissance que la machine fournit à celle qu’elle reçoit.",
)
_ENERGY = Text(
    "The energy is the power times the running time.",
    "L’énergie est le produit de la puissance par la durée.",
)
_COST = Text(
    "The energy used is the power times the running time. Multiply it by its price.",
    "L’énergie consommée est le produit de la puissance par la durée. On la multiplie par son"
    " prix.",
)
_FAN_CURVE = Text(
    "The fan’s curve gives its head at this flow rate.",
    "La caractéristique du ventilateur donne sa hauteur à ce débit.",
)
_FROM_RISE = Text(
    "The power given to the fluid is the rise in pressure times the flow rate.",
    "La puissance fournie au fluide est le produit de la pression fournie par le débit.",
)
_INTERPOLATE = Text(
    "Read {what} in the table, along a straight line between the two rows around this flow rate.",
    "On lit {what} dans le tableau, par interpolation linéaire entre les deux lignes qui encadrent"
    " ce débit.",
)
_HEAD = _INTERPOLATE.fill(what=Text("the head", "la hauteur"))
_EFFICIENCY = _INTERPOLATE.fill(what=Text("the efficiency", "le rendement"))
_NPSH = _INTERPOLATE.fill(what=Text("the required NPSH", "le NPSH requis"))
_RATED_FLOW = Text(
    "The table is for one machine at its rated speed. The flow rate at which to read it is:",
    "Le tableau vaut pour une seule machine à sa vitesse nominale. On le lit au débit :",
)


def _speed_ratio(work: Working, pump: Machine) -> Expr:
    if pump.rotations is None:
        return ONE
    running, rated = map(work.ready, pump.rotations)
    return work.aside("r", running / rated, NONE, "speed_ratio", _AFFINITY)


def _affinity(work: Working, pump: Machine) -> Expr:
    """Return what multiplies a pump's heads at the speed at which it runs."""
    return tagged("affinity", _speed_ratio(work, pump) ** 2) if pump.rotations else ONE


def _running_curve(work: Working, pump: Machine) -> tuple[Expr, Expr, Expr]:
    """Return a, b and c of one pump's curve, by the affinity laws if it runs at another speed."""
    assert pump.curve is not None
    a, b, c = map(work.ready, pump.curve)
    return _affinity(work, pump) * a, _speed_ratio(work, pump) * b, c


def machine_curve(work: Working, pump: Machine) -> tuple[Expr, Expr, Expr]:
    """Return a, b and c of the pump curve H = a - b Q - c Q², for the whole set of pumps."""
    a, b, c = _running_curve(work, pump)
    stages, abreast = Number(pump.stages), Number(pump.abreast)
    return stages * a, stages * b / abreast, stages * c / abreast**2


def curve_reason(pump: Machine) -> Text:
    if pump.count > 1:
        return _SETS[pump.arrangement]
    return _FAN_CURVE if pump.is_fan else _CURVE


def usual_machine_name(work: Working, machine: Machine) -> str:
    several = len(work.installation.machines) > 1
    return subscripted("H", machine.name if several else machine.noun)


def _interpolated(work: Working, pump: Machine, column: tuple[Expr, ...]) -> Expr:
    """Write the reading of a column of a pump's table, as one straight line for each two rows."""
    assert pump.table is not None
    flow = work.value(work.flow_of(pump.name))
    if (share := Number(pump.abreast) * _speed_ratio(work, pump)) != ONE:
        flow = work.aside("Q_t", flow / share, FLOW, "rated_flow", _RATED_FLOW)
    flows, cells = (tuple(map(work.ready, one)) for one in (pump.table.flow, column))
    lines = [
        first + tagged("interpolation", (second - first) * ((flow - low) / (high - low)))
        for (low, high), (first, second) in zip(pairwise(flows), pairwise(cells), strict=True)
    ]
    formula = lines[-1]
    for high, line in zip(flows[-2:0:-1], lines[-2::-1], strict=True):
        formula = call("if", call("<=", flow, high), line, formula)
    return formula


def curve_head(work: Working, pump: Machine) -> Expr:
    if pump.table:
        one = _affinity(work, pump) * _interpolated(work, pump, pump.table.head)
        said = join([curve_reason(pump) if pump.count > 1 else "", _HEAD])
    else:
        a, b, c = _running_curve(work, pump)
        each = work.value(work.flow_of(pump.name)) / Number(pump.abreast)
        one, said = a - b * each - c * each**2, curve_reason(pump)
    key = Quantity("machine_head", (pump.name,))
    return work.define(key, usual_machine_name(work, pump), Number(pump.stages) * one, said)


def _found(work: Working, key: Quantity, kind: str) -> Expr:
    """Return another quantity of the same machine, writing its step first if needed."""
    key = replace(key, kind=kind)
    return work.known.get(key) or WRITERS[kind](work, key, "")


def hydraulic_power(work: Working, machine: Machine) -> Expr:
    return _found(work, Quantity("hydraulic_power", (machine.name,)), "hydraulic_power")


def _head(work: Working, key: Quantity, origin: str) -> Expr:
    machine = work.installation.machines[key.names[0]]
    if machine.head is not None:
        return work.ready(machine.head)
    if machine.power is None:
        return curve_head(work, machine)
    power = hydraulic_power(work, machine)
    formula = power / (RHO * G * work.value(work.flow_of(machine.name)))
    return work.define(key, usual_machine_name(work, machine), formula, _HEAD_FROM_POWER)


def _efficiency(work: Working, key: Quantity, origin: str) -> Expr:
    machine = work.installation.machines[key.names[0]]
    if machine.shaft_power and not machine.power:
        fluid, shaft = _found(work, key, "hydraulic_power"), _found(work, key, "shaft_power")
        formula = fluid / shaft if machine.kind == "pump" else shaft / fluid
        return work.define(key, "eta", formula, _FROM_POWERS)
    if not (machine.table and machine.table.efficiency):
        return work.ready(machine.efficiency)
    return work.define(
        key, "eta", _interpolated(work, machine, machine.table.efficiency), _EFFICIENCY
    )


def _required_npsh(work: Working, key: Quantity, origin: str) -> Expr:
    pump = work.installation.machines[key.names[0]]
    assert pump.table is not None
    formula = _affinity(work, pump) * _interpolated(work, pump, pump.table.npsh)
    return work.define(key, "NPSH_r", formula, _NPSH)


def _hydraulic_power(work: Working, key: Quantity, origin: str) -> Expr:
    machine = work.installation.machines[key.names[0]]
    if machine.power and machine.shaft_power:
        return work.define(key, "P_h", work.ready(machine.power), _SHAFT[machine.noun])
    if machine.power:
        return work.ready(machine.power)
    if rise := pressure_in(machine.head):
        formula = work.ready(rise) * work.value(work.flow_of(machine.name))
        return work.define(key, "P_h", formula, _FROM_RISE)
    height = _found(work, key, "machine_head")
    return work.define(
        key, "P_h", RHO * G * work.value(work.flow_of(machine.name)) * height, _POWER
    )


def _past(machine: Machine, power: Expr, efficiency: Expr) -> Expr:
    """Return the power one stage further from the fluid."""
    efficiency = tagged("efficiency", efficiency)
    return power / efficiency if machine.kind == "pump" else efficiency * power


def _shaft_power(work: Working, key: Quantity, origin: str) -> Expr:
    machine = work.installation.machines[key.names[0]]
    if isinstance(machine.shaft_power, Symbol):
        return work.ready(machine.shaft_power)
    if machine.shaft_power:
        return work.define(key, "P", work.ready(machine.shaft_power), _ELECTRIC[machine.kind])
    power = _found(work, key, "hydraulic_power")
    formula = _past(machine, power, _found(work, key, "efficiency"))
    return work.define(key, "P", formula, _SHAFT[machine.noun])


def _electric_power(work: Working, key: Quantity, origin: str) -> Expr:
    machine, power = work.installation.machines[key.names[0]], _found(work, key, "shaft_power")
    if machine.motor_efficiency == ONE:
        return power
    formula = _past(machine, power, work.ready(machine.motor_efficiency))
    return work.define(key, "P_e", formula, _ELECTRIC[machine.kind])


def _energy(work: Working, key: Quantity, origin: str) -> Expr:
    power = _found(work, replace(key, formulas=()), "electric_power")
    return work.define(key, "E", power * key.formulas[0], _ENERGY)


def _cost(work: Working, key: Quantity, origin: str) -> Expr:
    time, price = key.formulas
    power = _found(work, replace(key, formulas=()), "electric_power")
    return work.define(key, "C", power * time * price, _COST)


WRITERS: dict[str, Writer] = {
    "machine_head": _head,
    "efficiency": _efficiency,
    "required_npsh": _required_npsh,
    "hydraulic_power": _hydraulic_power,
    "shaft_power": _shaft_power,
    "electric_power": _electric_power,
    "energy": _energy,
    "cost": _cost,
}
