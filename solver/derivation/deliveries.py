"""The steps between a flow rate and a mass flow rate, or a volume and a time."""

from solver.derivation.worksheet import Working
from solver.formulas.tree import Expr
from solver.hydraulics.installation import RHO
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
# By the tag of a pipe's given flow.
MEASURED_FLOWS = {
    "mass_flow": _MASS,
    "volume": _VOLUME,
    "per_width": Text(
        "The flow rate is the flow per unit width times the width.",
        "Le débit est le produit du débit par unité de largeur par la largeur.",
    ),
}


def _flow(work: Working, key: Quantity) -> Expr:
    return work.value(work.flow_of(key.names[0]))


def mass_flow(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "q_m", RHO * _flow(work, key), _MASS)


def volume(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "V", _flow(work, key) * key.formulas[0], _VOLUME)


def delivery_time(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "t", key.formulas[0] / _flow(work, key), _VOLUME)
