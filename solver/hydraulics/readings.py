"""What each instrument's reading means, as a head of the flowing fluid."""

import math

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import Expr
from solver.hydraulics.installation import Reading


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
