"""What each instrument's reading means, as a head of the flowing fluid."""

import math
from collections.abc import Iterator

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import ZERO, Expr, call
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
_NO_SUCH_PATH = Text(
    "No jet at this angle reaches the point that was measured.",
    "Aucun jet lancé sous cet angle n’atteint le point mesuré.",
)
_SLOPE = Text(
    "An inclined tube must rise from the horizontal.",
    "Un tube incliné doit s’élever au-dessus de l’horizontale.",
)


def read_head(reading: Reading, values: Values) -> float:
    """Return the head that a reading shows.

    It is v²/2g for a Pitot tube or a jet, a difference of piezometric heads between two places, and
    else the gauge pressure head.
    """

    def value(formula: Expr) -> float:
        return evaluator(formula)(values)

    shown, rho = value(reading.value), values["rho"]
    if reading.kind in ("gauge", "pressure", "absolute_pressure"):
        return (shown - values["p_atm"] * (reading.kind == "absolute_pressure")) / rho / values["g"]
    if reading.is_of_a_jet:
        aim = value(reading.aim) if reading.aim else 0.0
        if reading.fall is None:
            return shown / math.sin(aim) ** 2
        return (shown / math.cos(aim)) ** 2 / (4 * (value(reading.fall) + shown * math.tan(aim)))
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
    if reading.is_of_a_jet:
        yield from bounded(
            reading.value, POSITIVE, "A jet’s range or height", "La portée ou la hauteur d’un jet"
        )
        slope = call("tan", reading.aim) if reading.aim else ZERO
        rise = (
            call("sin", reading.aim or ZERO)
            if reading.fall is None
            else reading.fall + reading.value * slope
        )
        yield rule(call(">", rise, 0), _NO_SUCH_PATH)
    if reading.angle is not None:
        yield rule(call(">", call("sin", reading.angle), 0), _SLOPE)
    if reading.density is not None and reading.is_inverted:
        yield from bounded(reading.density, NOT_NEGATIVE, "A density", "Une masse volumique")
        yield rule(call("<", reading.density, RHO), _LIGHTER)
    elif reading.density is not None:
        yield rule(call(">", reading.density, RHO), _HEAVIER)
