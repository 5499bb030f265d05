"""Darcy's friction factor by each law, and the range in which the law holds."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from fluids.friction import Blasius, Clamond, Haaland

from solver.hydraulics.installation import Law
from solver.text import Text

# The turbulent laws are singular near Re = 7. Below this, they are continued as 1/Re.
CREEPING = 100.0


def swamee_jain(reynolds: float, relative_roughness: float) -> float:
    """An explicit form of Colebrook's law, with the published 5.74, which `fluids` rounds
    otherwise.

    >>> round(swamee_jain(1e5, 1e-3), 5)
    0.02234
    """
    return 0.25 / math.log10(relative_roughness / 3.7 + 5.74 / reynolds**0.9) ** 2


def hazen_williams_gradient(flow: float, diameter: float, coefficient: float) -> float:
    """Head lost per metre, 10.67 Q^1.852 / (C^1.852 D^4.87), in SI. For turbulent cold water.

    >>> round(hazen_williams_gradient(0.1, 0.3, 130.0), 5)
    0.00642
    """
    return 10.67 * math.pow(flow / coefficient, 1.852) / math.pow(diameter, 4.87)


@dataclass(frozen=True)
class Correlation:
    title: Text
    factor: Callable[[float, float], float]
    reynolds_range: tuple[float, float]
    roughest: float  # the largest relative roughness


CORRELATIONS = {
    "laminar": Correlation(
        Text("Poiseuille’s law", "la loi de Poiseuille"), lambda re, _: 64 / re, (0, 2300), math.inf
    ),
    "blasius": Correlation(
        Text("Blasius’s law", "la loi de Blasius"), lambda re, _: Blasius(re), (3e3, 1e5), math.inf
    ),
    "colebrook": Correlation(
        Text("Colebrook’s equation", "la formule de Colebrook"), Clamond, (4e3, 1e8), 0.05
    ),
    "haaland": Correlation(
        Text("Haaland’s formula", "la formule de Haaland"), Haaland, (4e3, 1e8), 0.05
    ),
    "swamee_jain": Correlation(
        Text("the Swamee-Jain formula", "la formule de Swamee-Jain"), swamee_jain, (5e3, 1e8), 0.05
    ),
}


def darcy(law: str, reynolds: float, relative_roughness: float) -> float:
    """Return Darcy's friction factor by one of the `CORRELATIONS`.

    >>> round(darcy("colebrook", 1e5, 1e-3), 5)
    0.02217
    """
    if not 0 <= relative_roughness <= 1:
        raise ValueError("a roughness lies between nothing and the diameter")
    floor = max(reynolds, CREEPING)
    return float(CORRELATIONS[law].factor(floor, relative_roughness)) * floor / reynolds


def law_at(rule: tuple[Law, ...], reynolds: float) -> Law:
    for law in rule:
        if law.below is None or reynolds < law.below:
            return law
    return rule[-1]
