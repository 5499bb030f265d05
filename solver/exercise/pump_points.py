"""Fit a pump's curve to points on it."""

import numpy as np

from solver.exercise.data import round_as_shown
from solver.formulas.evaluation import Values, evaluate
from solver.formulas.tree import Expr, names_in
from solver.hydraulics.sizes import Impossible
from solver.text import Text

_SAME_FLOWS = Text(
    "The points of a pump’s curve need three different flows.",
    "Les points de la courbe d’une pompe demandent trois débits différents.",
)


def fit_coefficient(points: tuple[tuple[Expr, Expr], ...], rank: int, values: Values) -> float:
    """Fit a, b or c in H = a - b Q - c Q², by least squares, to the four digits that are shown."""
    flows, heads = ([evaluate(point[axis], values) for point in points] for axis in (0, 1))
    if len(set(flows)) < 3:
        raise Impossible(_SAME_FLOWS, names_in(*(point[0] for point in points)))
    coefficient = float(np.polynomial.polynomial.polyfit(flows, heads, 2)[rank])
    negligible = abs(coefficient) * max(flows) ** rank < 1e-9 * max(heads)
    return 0.0 if negligible else round_as_shown(-coefficient if rank else coefficient, 4)
