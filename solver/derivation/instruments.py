"""The steps that turn an instrument's reading into a pressure or a velocity head."""

from solver.derivation.losses import velocity_head
from solver.derivation.worksheet import Working, subscripted
from solver.formulas.algebra import tidy
from solver.formulas.tree import ONE, Expr, call, tagged
from solver.hydraulics.installation import RHO, G, Reading, pressure_in
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import LENGTH, PRESSURE
from solver.text import Text

_HYDROSTATIC = Text(
    "The liquids in the manometer are at rest. Over the height of the reading, one leg holds"
    " the gauge liquid and the other the flowing fluid, so only the difference of densities"
    " counts.",
    "Dans le manomètre, les liquides sont au repos. Sur la hauteur lue, une branche contient"
    " le liquide manométrique et l’autre le fluide de la conduite : seule compte la"
    " différence des masses volumiques.",
)
_OPEN = Text(
    "The manometer is at rest, and its open end is at zero gauge pressure. From there, the pressure"
    " rises down through the gauge liquid, and falls up through the flowing fluid.",
    "Le manomètre est au repos, et sa branche ouverte est à la pression atmosphérique. De là, la"
    " pression croît en descendant dans le liquide manométrique, puis décroît en remontant dans le"
    " fluide de la conduite.",
)
JET_PATHS = {
    "jet_range": Text(
        "Each drop falls freely and keeps its horizontal speed, so the range of the jet tells how"
        " fast it leaves.",
        "Chaque goutte est en chute libre et garde sa vitesse horizontale : la portée du jet donne"
        " donc sa vitesse de sortie.",
    ),
    "jet_height": Text(
        "Each drop rises until its vertical speed is spent, so the height of the jet tells how"
        " fast it leaves.",
        "Chaque goutte monte jusqu’à perdre sa vitesse verticale : la hauteur du jet donne donc sa"
        " vitesse de sortie.",
    ),
}
_INCLINED = Text(
    "The reading is a length along the inclined tube. Only its height counts.",
    "La lecture est une longueur le long du tube incliné. Seule sa hauteur compte.",
)


def column(work: Working, reading: Reading) -> Expr:
    """Return the height that a tube reads, after a step for it if the tube is inclined."""
    if reading.angle is None:
        return work.ready(reading.value)
    height = work.ready(reading.value * call("sin", reading.angle))
    return work.aside("h_v", height, LENGTH, "column", _INCLINED)


def _density_gap(reading: Reading) -> Expr:
    assert reading.density is not None
    if reading.is_inverted:
        return RHO - reading.density
    return reading.density - tagged("displaced", RHO)


def manometer(work: Working, reading: Reading) -> Expr:
    """Write the step for the difference in p + ρ g z that a manometer reads.

    Between places on one level, it is the difference of the pressures.
    """
    formula = work.ready(_density_gap(reading) * G * column(work, reading))
    first, second = (work.installation.places[place].z for place in reading.places)
    if first == second:
        return work.define(Quantity("pressure_drop", reading.places), "dp", formula, _HYDROSTATIC)
    return work.aside("dp_g", formula, PRESSURE, "manometer", _HYDROSTATIC)


def open_manometer(work: Working, reading: Reading) -> Expr:
    """Write the step for the gauge pressure that a manometer with one open end reads."""
    assert reading.density is not None and reading.depth is not None
    above = reading.density * G * column(work, reading)
    formula = work.ready(above - tagged("displaced", RHO * G * reading.depth))
    name = subscripted("p", reading.places[0])
    return work.define(Quantity("pressure", reading.places), name, formula, _OPEN)


def jet_speed(work: Working, reading: Reading) -> Expr:
    """Return the speed at which a jet leaves, from its measured range or height."""
    measured, aim = reading.value, reading.aim
    if reading.fall is None:
        assert aim is not None
        return work.ready(tidy(call("sqrt", 2 * G * measured) / call("sin", aim)))
    if aim is None:
        return work.ready(measured * call("sqrt", G / (2 * reading.fall)))
    drop = reading.fall + measured * call("tan", aim)
    return work.ready(measured / call("cos", aim) * call("sqrt", G / (2 * drop)))


def pitot_sides(work: Working, reading: Reading, speed: Expr) -> tuple[Expr, Expr]:
    """Return the kinetic term at a Pitot tube, and the head or the pressure that it reads."""
    pressure = pressure_in(reading.value)
    shown = pressure or column(work, reading)
    if reading.density is not None:
        shown = shown * _density_gap(reading) / RHO
    if reading.coefficient != ONE:
        shown = tagged("speed_coefficient", reading.coefficient) ** 2 * shown
    return RHO * speed**2 / 2 if pressure else velocity_head(speed), work.ready(shown)
