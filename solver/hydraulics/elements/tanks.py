"""Reservoirs: the head of their surface, and its area at any level."""

import math
from collections.abc import Iterator

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import Expr, call
from solver.hydraulics.elements.laws import NodeLaws, Stream
from solver.hydraulics.elements.rules import (
    NOT_NEGATIVE,
    POSITIVE,
    Rule,
    bore_rules,
    bounded,
    rule,
)
from solver.hydraulics.installation import (
    P_ATM,
    RHO,
    Installation,
    Reservoir,
    Shape,
)
from solver.text import Text

_VACUUM = Text(
    "A gauge pressure cannot be below a full vacuum.",
    "Une pression relative ne peut pas descendre sous le vide absolu.",
)
_OUTSIDE = Text(
    "The surface must lie between the bottom of the tank and its top.",
    "La surface doit se trouver entre le fond du réservoir et son sommet.",
)


def surface_head(tank: Reservoir, values: Values, stream: Stream) -> float:
    above = evaluator(tank.pressure)(values) / values["rho"] / values["g"] if tank.pressure else 0.0
    return evaluator(tank.z)(values) + above


def surface_area(tank: Reservoir, values: Values, level: float) -> float:
    """Return the area of a tank's surface when it stands at this level."""
    if tank.shape is None:
        assert tank.area is not None
        return evaluator(tank.area)(values)
    diameter, size, foot = (evaluator(one)(values) for one in tank.shape.sizes)
    depth, radius = level - evaluator(tank.shape.bottom)(values), diameter / 2
    if tank.shape.kind == "cone":
        return math.pi * (foot / 2 + (radius - foot / 2) * depth / size) ** 2
    half_chord = math.sqrt(max(radius**2 - (depth - radius) ** 2, 0))
    return math.pi * half_chord**2 if tank.shape.kind == "sphere" else 2 * half_chord * size


def holds(shape: Shape, level: Expr) -> Rule:
    """Make the rule that a level is inside a tank."""
    top = shape.bottom + (shape.size if shape.kind == "cone" else shape.diameter)
    test = call("and", call(">=", level + 1e-12, shape.bottom), call("<=", level, top + 1e-12))
    return rule(test, _OUTSIDE)


def _rules(tank: Reservoir, installation: Installation) -> Iterator[Rule]:
    yield from bore_rules(tank.bore)
    yield from bounded(tank.inflow, NOT_NEGATIVE, "A flow rate", "Un débit")
    if tank.pressure is not None:
        yield rule(call(">", tank.pressure + P_ATM, 0), _VACUUM)
    if shape := tank.shape:
        yield from bounded(shape.diameter, POSITIVE, "A diameter", "Un diamètre")
        yield from bounded(shape.bottom_diameter, NOT_NEGATIVE, "A diameter", "Un diamètre")
        yield from bounded(shape.size, POSITIVE, "A length", "Une longueur")
        yield holds(shape, tank.z)


LAWS = NodeLaws(surface_head, lambda tank: (tank.z, tank.pressure, tank.pressure and RHO), _rules)
