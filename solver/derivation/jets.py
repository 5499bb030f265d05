"""The steps for a free jet: its path, its size, its thrust, and its opening's coefficients."""

from dataclasses import replace

from solver.derivation import sections
from solver.derivation.steps import Wording
from solver.derivation.worksheet import Working
from solver.formulas.algebra import tidy
from solver.formulas.tree import PI, Expr, Symbol, call, is_zero, tagged
from solver.hydraulics.installation import RHO, G, Outlet
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import SPEED, TIME
from solver.text import Text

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
_UPWARD = Text(
    "Resolve the jet’s velocity along the vertical.",
    "On projette la vitesse du jet sur la verticale.",
)
_FLIGHT = Text(
    "Each drop falls freely. It lands after the time at which its height is that of the ground.",
    "Chaque goutte est en chute libre. Elle touche le sol à l’instant où sa cote est celle du sol.",
)
_ACROSS = Text(
    "The jet keeps its horizontal speed all that time.",
    "Le jet garde sa vitesse horizontale pendant tout ce temps.",
)
_TOP = Text(
    "At its top the jet still has its horizontal speed, so only its upward speed turns into"
    " height.",
    "Au sommet, le jet a encore sa vitesse horizontale : seule sa vitesse verticale se convertit en"
    " hauteur.",
)
_THRUST = Text(
    "The jet carries momentum away, and pushes back on what it leaves by as much.",
    "Le jet emporte de la quantité de mouvement, et repousse d’autant ce qu’il quitte.",
)
_IN_THE_AIR = Text(
    "The whole jet is at the pressure of the air, so Bernoulli’s equation trades its speed for"
    " height alone.",
    "Tout le jet est à la pression de l’air : d’après le théorème de Bernoulli, sa vitesse ne"
    " s’échange que contre de la hauteur.",
)
_ROUND = Text(
    "The same flow rate passes through every section of the jet, which is round.",
    "Le même débit traverse toutes les sections du jet, qui est circulaire.",
)
_COEFFICIENTS = Text(
    "The discharge coefficient is the coefficient of contraction times that of speed.",
    "Le coefficient de débit est le produit des coefficients de contraction et de vitesse.",
)


def _outlet(work: Working, key: Quantity) -> Outlet:
    outlet = work.installation.nodes[key.names[0]]
    assert isinstance(outlet, Outlet)
    return outlet


def _upward_speed(work: Working, outlet: Outlet) -> Expr:
    assert outlet.angle is not None
    formula = sections.speed(work, outlet.name) * call("sin", work.ready(outlet.angle))
    return work.aside("v_z", formula, SPEED, "upward_speed", _UPWARD)


def jet_range(work: Working, key: Quantity, origin: str) -> Expr:
    outlet = _outlet(work, key)
    assert outlet.ground is not None
    fall, speed = work.ready(tidy(outlet.z - outlet.ground)), sections.speed(work, outlet.name)
    if outlet.angle is None:
        return work.define(key, "x", speed * call("sqrt", 2 * fall / G), _RANGE)
    up = _upward_speed(work, outlet)
    both_ways = 2 * up if is_zero(fall) else up + call("sqrt", up**2 + 2 * G * fall)
    time = work.aside("t_f", both_ways / G, TIME, "flight_time", _FLIGHT)
    return work.define(key, "x", speed * call("cos", outlet.angle) * time, _ACROSS)


def jet_height(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "y", _upward_speed(work, _outlet(work, key)) ** 2 / (2 * G), _TOP)


def speed_above(work: Working, key: Quantity, origin: str = "") -> Expr:
    squared = sections.speed(work, key.names[0]) ** 2 - 2 * G * work.ready(key.formulas[0])
    return work.define(key, "v_j", call("sqrt", tidy(squared)), _IN_THE_AIR)


def diameter_above(work: Working, key: Quantity, origin: str) -> Expr:
    speed = speed_above(work, replace(key, kind="jet_speed"))
    formula = call("sqrt", 4 * work.value(work.flow_of(key.names[0])) / (PI * speed))
    return work.define(key, "d_j", formula, _ROUND)


def coefficient(work: Working, key: Quantity, origin: str) -> Expr:
    """Write one of an opening's three coefficients, from the two that the file names."""
    outlet = _outlet(work, key)
    name, formula = {
        "speed_coefficient": ("C_v", outlet.speed_coefficient),
        "contraction_coefficient": ("C_c", outlet.contraction),
        "discharge_coefficient": ("C_d", outlet.contraction * outlet.speed_coefficient),
    }[key.kind]
    work.ready(formula)
    return (
        formula if isinstance(formula, Symbol) else work.define(key, name, formula, _COEFFICIENTS)
    )


def thrust(work: Working, key: Quantity, origin: str) -> Expr:
    place = key.names[0]
    flux = RHO * work.value(work.flow_of(place)) * sections.speed(work, place)
    return work.define(key, "F", tagged("momentum", flux), _THRUST)
