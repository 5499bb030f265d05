"""A tank that empties or fills slowly enough for each instant to be a steady flow."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np
from numpy.polynomial import Chebyshev
from numpy.typing import NDArray
from scipy.integrate import quad
from scipy.optimize import brentq

from solver.formulas.tree import Number, Symbol
from solver.hydraulics.elements.tanks import holds, surface_area
from solver.hydraulics.elements.weirs import spilt
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Installation, Junction, Reservoir, Weir, is_tank
from solver.hydraulics.network import solve
from solver.hydraulics.sizes import Impossible
from solver.hydraulics.solving_order import IllPosed, plan
from solver.text import Text

_LEVEL = "level now"  # no datum can have this name

_MOST_TRIES = 80
_BALANCED = 1e-14  # m³/s

_NO_BALANCE = Text(
    "At no level does as much leave {name} as comes in.",
    "À aucun niveau il ne sort de {name} autant qu’il y entre.",
)
_NEVER = Text(
    "The surface of {name} never reaches that level: it moves the other way, or the flow stops"
    " first.",
    "La surface de {name} n’atteint jamais ce niveau : elle évolue dans l’autre sens, ou"
    " l’écoulement s’arrête avant.",
)
_UNSTEADY = Text(
    "The time to drain {name} cannot be found accurately: the flow changes regime or stops on the"
    " way. Choose a final level where it is still well under way.",
    "La durée de vidange de {name} ne peut pas être calculée avec précision : l’écoulement change"
    " de régime ou s’arrête en route. Choisissez un niveau final où il est encore bien établi.",
)
_NOT_FIXED = Text(
    "Nothing fixes the flow once the surface of {name} has moved. Give the pressure at each"
    " section where the installation stops.",
    "Rien ne fixe le débit une fois que la surface de {name} a bougé. Donnez la pression dans"
    " chaque section où s’arrête l’installation.",
)
_SEVERAL_TANKS = Text(
    "Two levels can be followed in time only where two tanks with upright walls exchange all the"
    " flow. Remove the area of {name} to hold its level.",
    "On ne peut suivre deux niveaux dans le temps que si deux réservoirs à parois verticales"
    " échangent tout le débit. Retirez la section de {name} pour fixer son niveau.",
)


def partner(installation: Installation, name: str) -> Reservoir | None:
    """Return the other tank with an area, which exchanges all the flow with this one, or None."""
    nodes = [node for node in installation.nodes.values() if node.name != name]
    others = [node for node in nodes if not isinstance(node, Junction) or node.demand]
    tanks = [node for node in others if isinstance(node, Reservoir) and node.can_drain]
    fed = any(isinstance(node, Reservoir) and node.inflow for node in installation.nodes.values())
    shaped = any(isinstance(node, Reservoir) and node.shape for node in installation.nodes.values())
    if tanks and (len(others) > 1 or fed or shaped):
        raise Impossible(_SEVERAL_TANKS.fill(name=tanks[0].name))
    return tanks[0] if tanks else None


@lru_cache(maxsize=64)
def _with_free_level(installation: Installation, name: str) -> Installation:
    """Copy the installation with a tank's level variable, and the sizes found at first fixed."""
    tank = installation.nodes[name]
    assert isinstance(tank, Reservoir)
    nodes = installation.nodes | {name: replace(tank, z=Symbol(_LEVEL))}
    if (other := partner(installation, name)) and other.area and tank.area:
        rise = (tank.z - Symbol(_LEVEL)) * tank.area / other.area
        nodes[other.name] = replace(other, z=other.z + rise)
    moving = replace(installation.as_built(), nodes=nodes)
    try:
        plan(moving)
    except IllPosed:
        raise Impossible(_NOT_FIXED.fill(name=name)) from None
    return moving


def at_level(flow: Flow, name: str, level: float) -> Flow:
    """Solve the flow once a tank's surface has moved to `level`."""
    return solve(_with_free_level(flow.installation, name), {**flow.values, _LEVEL: level}, flow)


def outflow(flow: Flow, name: str, level: float) -> float:
    """Return the flow out of a tank at `level`: negative if it fills, zero if it has stopped."""
    moving, tank = _with_free_level(flow.installation, name), flow.installation.nodes[name]
    assert isinstance(tank, Reservoir)
    poured = flow.value(tank.inflow) if tank.inflow else 0.0
    end = flow.installation.nodes[flow.installation.pipes_at[name][0].end]
    if isinstance(end, Weir):  # its flow needs no solving
        return spilt(end, flow.values, level) - poured if level > flow.elevation(end.name) else 0.0
    try:
        later = solve(moving, {**flow.values, _LEVEL: level}, flow)
    except Impossible:
        return 0.0
    return later.net_outflow(name) - poured


def steady_level(flow: Flow, name: str) -> float:
    """Find the level at which as much leaves a tank as comes in."""
    level, net = flow.elevation(name), outflow(flow, name, flow.elevation(name))
    step = math.copysign(1e-3, -net)
    for _ in range(_MOST_TRIES):
        further = outflow(flow, name, level + step)
        if further * net < 0:
            return float(brentq(partial(outflow, flow, name), level, level + step, xtol=1e-13))
        # A step that stops the flow has gone past the outlet.
        level, step = (level + step, 2 * step) if further else (level, step / 2)
        if abs(further or net) < _BALANCED:
            return level
    raise Impossible(_NO_BALANCE.fill(name=name))


def common_level(flow: Flow, name: str) -> float:
    """Find the level at which two open tanks come to rest: the one that keeps their volume."""
    tanks = [one for one in flow.installation.nodes.values() if is_tank(one)]
    areas = [surface_area(one, flow.values, flow.elevation(one.name)) for one in tanks]
    return float(np.average([flow.elevation(one.name) for one in tanks], weights=areas))


def _by_level(flow: Flow, tank: Reservoir, final_level: float) -> Callable[[float], float]:
    """Return a tank's net outflow as a function of its level.

    A fed tank's time needs many values of it. Where what leaves has a square that is linear in the
    level, four solutions give them all.
    """
    solved = partial(outflow, flow, tank.name)
    if not tank.inflow or final_level == flow.elevation(tank.name):
        return solved
    poured, levels = (
        flow.value(tank.inflow),
        np.linspace(flow.elevation(tank.name), final_level, 6)[1:-1],
    )
    leaving = np.array([solved(level) + poured for level in levels.tolist()])
    line = Chebyshev.fit(levels, leaving**2, 1)
    if (
        leaving.min() <= 0
        or not np.allclose(line(levels), leaving**2, rtol=1e-11, atol=0)
        or np.ptp(leaving) == 0
    ):
        return solved
    return lambda level: math.sqrt(max(float(line(level)), 0)) - poured


def _clock(flow: Flow, name: str, final_level: float) -> Callable[[float], float]:
    """Return a function giving the time at which the surface reaches a level, ∫ S dz / Q."""
    tank = flow.installation.nodes[name]
    assert isinstance(tank, Reservoir)
    travel = flow.elevation(name) - final_level
    if tank.shape and not flow.value((inside := holds(tank.shape, Number(final_level))).test):
        raise Impossible(inside.message)
    net_outflow = _by_level(flow, tank, final_level)

    def pace(left: float) -> float:
        """Return the time per share of the travel and per square metre, with this share left."""
        discharge = net_outflow(final_level + left * travel)
        if discharge * travel <= 0:
            raise Impossible(_NEVER.fill(name=name))
        return travel / discharge

    # Q² is nearly linear in the level. Extended to zero it gives a floor, and in the root of the
    # distance from that floor the integrand is smooth, even when the tank runs dry.
    floor = 1 - 0.5 / max(1 - (pace(1) / pace(0.5)) ** 2, 1e-3)
    if floor > 1e-9:
        pace(1e-6)  # refuses a level that the flow stops short of
    floor = min(floor, 0)
    span = math.sqrt(-floor), math.sqrt(1 - floor)

    def integrand(roots: NDArray[np.float64]) -> NDArray[np.float64]:
        return np.array([2 * root * pace(floor + root**2) for root in roots.tolist()])

    def clock(series: Chebyshev, level: float) -> float:
        def rate(root: float) -> float:
            area = surface_area(tank, flow.values, final_level + (floor + root**2) * travel)
            return area * float(series(root))

        now = math.sqrt(max((level - final_level) / travel - floor, 0))
        if tank.shape is None:
            return -surface_area(tank, flow.values, level) * float(series.integ(lbnd=span[1])(now))
        return float(quad(rate, now, span[1], epsrel=1e-9, full_output=True)[0])

    # A fed tank or a weir may have a closed form, which this must match to the last digits.
    is_fed = tank.inflow or any(pipe.flow for pipe in flow.installation.pipes_at[name])
    precise = 1e-9 if is_fed or flow.installation.is_open else 1e-5
    for degree, precision in ((2, 1e-9), (16, precise), (64, 1e-5)):
        series = Chebyshev.interpolate(integrand, degree, span)
        if np.abs(series.coef[-2:]).max() < precision * series.coef[0]:
            return partial(clock, series)
    raise Impossible(_UNSTEADY.fill(name=name))


def drain_time(flow: Flow, name: str, final_level: float) -> float:
    return _clock(flow, name, final_level)(final_level)


def level_history(flow: Flow, name: str, final_level: float) -> list[tuple[float, float]]:
    """Return a tank's (time, level) points, from the start to `final_level`."""
    clock, fall = _clock(flow, name, final_level), flow.elevation(name) - final_level
    levels = [final_level + fall * (1 - n / 60) ** 2 for n in range(61)]
    return [(max(clock(level), 0.0), level) for level in levels]
