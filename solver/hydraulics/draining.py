"""A tank that empties slowly enough for each instant to be a steady flow."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import numpy as np
from numpy.polynomial import Chebyshev
from numpy.typing import NDArray

from solver.formulas.tree import Symbol
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Installation, Reservoir
from solver.hydraulics.network import solve
from solver.hydraulics.sizes import Impossible
from solver.text import Text

_LEVEL = "level now"  # no datum can have this name

_NOT_DRAINING = Text(
    "The level of {name} never gets there: the tank must be emptying, and the final level below"
    " the first.",
    "Le niveau de {name} n’y arrive jamais : le réservoir doit se vider, et le niveau final être"
    " sous le niveau initial.",
)
_UNSTEADY = Text(
    "The time to drain {name} cannot be found accurately: the flow changes regime or stops on the"
    " way.",
    "La durée de vidange de {name} ne peut pas être calculée avec précision : l’écoulement change"
    " de régime ou s’arrête en route.",
)


@lru_cache(maxsize=64)
def _with_free_level(installation: Installation, name: str) -> Installation:
    """The same pipes, with the sizes found at the start now fixed and the givens released."""
    tank = replace(installation.nodes[name], z=Symbol(_LEVEL))
    pipes = {key: replace(pipe, flow=None, speed=None) for key, pipe in installation.pipes.items()}
    if not installation.unknowns:
        return replace(installation, nodes=installation.nodes | {name: tank})
    return replace(
        installation, nodes=installation.nodes | {name: tank}, pipes=pipes, unknowns=(), readings=()
    )


def outflow(flow: Flow, name: str, level: float) -> float:
    """The flow that leaves a tank when its surface has fallen to `level`."""
    later = solve(_with_free_level(flow.installation, name), {**flow.values, _LEVEL: level})
    return sum(
        later.pipes[pipe.name].flow * (1 if pipe.start == name else -1)
        for pipe in flow.installation.pipes_at[name]
    )


def _clock(flow: Flow, name: str, final_level: float) -> Callable[[float], float]:
    """The time at which the surface reaches a level: the integral of S dz / Q."""
    tank = flow.installation.nodes[name]
    assert isinstance(tank, Reservoir) and tank.area is not None
    first, area = flow.elevation(name), flow.value(tank.area)
    if final_level >= first or (start := outflow(flow, name, first)) <= 0:
        raise Impossible(_NOT_DRAINING.fill(name=name))
    # Q² is nearly linear in the level. Extended to zero it gives a floor, and in the root of the
    # height above that floor the integrand is smooth, even when the tank runs dry.
    middle = (first + final_level) / 2
    fall = 1 - (outflow(flow, name, middle) / start) ** 2
    floor = first - (first - middle) / max(fall, 1e-3)
    if floor > final_level + 1e-9 * (first - final_level):
        outflow(flow, name, final_level + 1e-6 * (first - final_level))
    floor = min(floor, final_level)
    span = math.sqrt(final_level - floor), math.sqrt(first - floor)

    def pace(roots: NDArray[np.float64]) -> NDArray[np.float64]:
        return 2 * area * roots / [outflow(flow, name, floor + r**2) for r in roots.tolist()]

    for degree in (2, 16, 64):
        series = Chebyshev.interpolate(pace, degree, span)
        if np.abs(series.coef[-2:]).max() < (1e-9 if degree == 2 else 1e-5) * series.coef[0]:
            elapsed = -series.integ(lbnd=span[1])
            return lambda level: float(elapsed(math.sqrt(max(level - floor, 0.0))))
    raise Impossible(_UNSTEADY.fill(name=name))


def drain_time(flow: Flow, name: str, final_level: float) -> float:
    return _clock(flow, name, final_level)(final_level)


def level_history(flow: Flow, name: str, final_level: float) -> list[tuple[float, float]]:
    """Times and levels, from the start to `final_level`."""
    clock, fall = _clock(flow, name, final_level), flow.elevation(name) - final_level
    levels = [final_level + fall * (1 - n / 60) ** 2 for n in range(61)]
    return [(max(clock(level), 0.0), level) for level in levels]
