"""What each instrument's reading means, as a head of the flowing fluid."""

import math
from collections.abc import Iterator

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import Expr, call
from solver.hydraulics.elements.rules import (
    NOT_NEGATIVE,
    POSITIVE,
    Rule,
    bounded,
    rule,
)
from solver.hydraulics.installation import RHO, Reading
from solver.text import Text

_HEAVIER = Text(
    "The manometer’s liquid must be denser than the fluid that flows.",
    "Le liquide du manomètre doit être plus dense que le fluide qui s’écoule.",
)
_LIGHTER = Text(
    "In an inverted manometer, the gauge liquid must be lighter than the fluid that flows.",
    "Dans un manomètre inversé, le liquide manométrique doit être moins dense que le fluide qui"
    " s’écoule.",
)
_SLOPE = Text(
    "An inclined tube must rise from the horizontal.",
    "Un tube incliné doit s’élever au-dessus de l’horizontale.",
)


def read_head(reading: Reading, values: Values) -> float:
    """Return the head that a reading shows.

    It is v²/2g for a Pitot tube, a difference of piezometric heads between two places, and else the
    gauge pressure head.
    """

    def value(formula: Expr) -> float:
        return evaluator(formula)(values)

    shown, rho = value(reading.value), values["rho"]
    if reading.kind in ("gauge", "pressure", "absolute_pressure"):
        return (shown - values["p_atm"] * (reading.kind == "absolute_pressure")) / rho / values["g"]
    if reading.angle is not None:
        shown *= math.sin(value(reading.angle))
    if reading.density is not None:
        ratio = value(reading.density) / rho
        if reading.depth is not None:
            return shown * ratio - value(reading.depth)
        shown *= 1 - ratio if reading.is_inverted else ratio - 1
    return shown * value(reading.coefficient) ** 2


def reading_rules(reading: Reading) -> Iterator[Rule]:
    yield from bounded(reading.coefficient, POSITIVE, "A coefficient", "Un coefficient")
    if reading.angle is not None:
        yield rule(call(">", call("sin", reading.angle), 0), _SLOPE)
    if reading.density is not None and reading.is_inverted:
        yield from bounded(reading.density, NOT_NEGATIVE, "A density", "Une masse volumique")
        yield rule(call("<", reading.density, RHO), _LIGHTER)
    elif reading.density is not None:
        yield rule(call(">", reading.density, RHO), _HEAVIER)
