"""Solve an exercise's installation the usual way round, to judge an inverse of it."""

import math
from collections.abc import Mapping
from itertools import pairwise

from solver.formulas.evaluation import OUT_OF_DOMAIN
from solver.hydraulics.installation import Installation
from solver.hydraulics.network import solve
from solver.hydraulics.quantities import Quantity, measure
from solver.hydraulics.sizes import Impossible

# An error of 1 % in the result may move the answer by this many. More, and a student who rounds
# to three figures on the way would be marked wrong.
MOST_MAGNIFIED = 4.0
LEAST_MAGNIFIED = 0.1  # less, and the tolerance would accept an answer that ignores the result
_NUDGE = 1e-4
_FACTORS = [2 ** (n / 2) for n in range(-8, 9)]


def result_with(
    installation: Installation, values: Mapping[str, float], result: Quantity
) -> float | None:
    """Return a result for these data, or None if they have no flow."""
    try:
        return measure(solve(installation, dict(values)), result)
    except (Impossible, *OUT_OF_DOMAIN):
        return None


def is_telling(
    installation: Installation, values: Mapping[str, float], result: Quantity, datum: str
) -> bool:
    """Tell whether a result moves neither too little nor too much with a datum."""
    here = result_with(installation, values, result)
    near = result_with(installation, {**values, datum: values[datum] * (1 + _NUDGE)}, result)
    if not (here and near) or here == near:
        return False
    return LEAST_MAGNIFIED <= _NUDGE / abs(near / here - 1) <= MOST_MAGNIFIED


def is_one_to_one(
    installation: Installation, values: Mapping[str, float], result: Quantity, datum: str
) -> bool:
    """Tell whether a result only rises, or only falls, from 1/16 to 16 times a datum."""
    trials = ({**values, datum: values[datum] * factor} for factor in _FACTORS)
    found = [one for data in trials if (one := result_with(installation, data, result)) is not None]
    return len({math.copysign(1, b - a) if a != b else 0 for a, b in pairwise(found)}) == 1
