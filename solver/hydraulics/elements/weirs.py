"""Weirs: the head that it takes to pass a flow over one."""

import math
from collections.abc import Iterator
from functools import cache

from scipy.optimize import minimize_scalar
from scipy.special import beta

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import PI, call
from solver.hydraulics.elements.channels import other_end
from solver.hydraulics.elements.laws import NodeLaws, Stream
from solver.hydraulics.elements.rules import (
    POSITIVE,
    Rule,
    bounded,
    rule,
)
from solver.hydraulics.installation import (
    Installation,
    Weir,
)
from solver.text import Text

_DRY = Text(
    "The surface must be above the crest of the weir.",
    "La surface doit être au-dessus de la crête du déversoir.",
)
_ANGLE = Text(
    "The angle of a notch lies between 0 and 180°.",
    "L’angle d’une échancrure est compris entre 0 et 180°.",
)


@cache
def _fullest() -> float:
    """Return the most that y √(1 - y) can be: a broad crest takes the depth that passes most."""
    found = minimize_scalar(
        lambda y: -y * math.sqrt(1 - y), bounds=(0, 1), method="bounded", options={"xatol": 1e-9}
    )
    return -float(found.fun)


def _law(weir: Weir, values: Values) -> tuple[float, float]:
    """Return k and n in Q = k Hⁿ, by adding up Torricelli's speed over the opening."""
    size = evaluator(weir.size)(values)
    if weir.shape == "v_notch":
        under_a_unit_head, power = 2 * math.tan(min(size, math.pi) / 2) * float(beta(2, 1.5)), 2.5
    else:
        share = _fullest() if weir.shape == "broad_crested" else float(beta(1, 1.5))
        under_a_unit_head, power = size * share, 1.5
    under_a_unit_head *= evaluator(weir.discharge_coefficient)(values) * math.sqrt(2 * values["g"])
    return under_a_unit_head, power


def spilt(weir: Weir, values: Values, level: float) -> float:
    """Return the flow over a weir from a pool at this level."""
    under_a_unit_head, power = _law(weir, values)
    return under_a_unit_head * math.pow(level - evaluator(weir.z)(values), power)


def _head(weir: Weir, values: Values, stream: Stream) -> float:
    under_a_unit_head, power = _law(weir, values)
    return evaluator(weir.z)(values) + math.pow(stream.flow / under_a_unit_head, 1 / power)


def _rules(weir: Weir, installation: Installation) -> Iterator[Rule]:
    coefficient = weir.discharge_coefficient
    yield from bounded(coefficient, POSITIVE, "A discharge coefficient", "Un coefficient de débit")
    yield rule(call(">", other_end(installation, weir.name).z, weir.z), _DRY)
    if weir.shape == "v_notch":
        yield rule(call("and", call(">", weir.size, 0), call("<", weir.size, PI)), _ANGLE)
    else:
        yield from bounded(weir.size, POSITIVE, "A width", "Une largeur")


LAWS = NodeLaws(_head, lambda weir: weir, _rules, follows_flow=True)
