"""The steps between a flow rate and a mass flow rate, or a volume and a time."""

from solver.derivation.worksheet import Working
from solver.formulas.tree import Expr
from solver.hydraulics.installation import RHO, G
from solver.hydraulics.quantities import Quantity
from solver.text import Text

_MASS = Text(
    "The mass flow rate is the density times the flow rate.",
    "Le débit massique est le produit de la masse volumique par le débit volumique.",
)
_VOLUME = Text(
    "A flow rate is a volume divided by the time that it takes to pass.",
    "Un débit est le quotient d’un volume par la durée qu’il met à s’écouler.",
)
_WEIGHT = Text(
    "The weight flow rate is the specific weight times the flow rate.",
    "Le débit en poids est le produit du poids volumique par le débit volumique.",
)
# By the tag of a pipe's given flow or speed.
MEASURED_FLOWS = {
    "mass_flow": _MASS,
    "volume": _VOLUME,
    "reynolds": Text(
        "The Reynolds number ties the speed to the diameter and the viscosity.",
        "Le nombre de Reynolds relie la vitesse au diamètre et à la viscosité.",
    ),
    "per_width": Text(
        "The flow rate is the flow per unit width times the width.",
        "Le débit est le produit du débit par unité de largeur par la largeur.",
    ),
}


def _flow(work: Working, key: Quantity) -> Expr:
    return work.value(work.flow_of(key.names[0]))


def mass_flow(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "q_m", RHO * _flow(work, key), _MASS)


def weight_flow(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "q_w", RHO * G * _flow(work, key), _WEIGHT)


def volume(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "V", _flow(work, key) * key.formulas[0], _VOLUME)


def delivery_time(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "t", key.formulas[0] / _flow(work, key), _VOLUME)
