"""The height on the page of each elevation: in order and in rough proportion, but not to scale."""

import math
from collections.abc import Iterable
from itertools import combinations, pairwise

from solver.figures.schematic.layout import SHAPED_HEIGHT, fullness, room_for
from solver.grade_lines.course import Course, level
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Outlet, is_tank

_SMALLEST_GAP = 42.0
_UNDER_A_MACHINE = 58.0  # room for the labels of a pump and its valves
_NEUTRAL_GAP = 100.0
_LARGEST_GAP = 150.0
_TALLEST = 270.0
_BETWEEN_STACKED_TANKS = 100.0


def _elevations(flow: Flow) -> dict[float, bool]:
    """Map each elevation that is drawn to whether it is known without solving."""
    installation = flow.installation
    formulas = [part.z for pipe in installation.pipes.values() for part in pipe.along]
    for node in installation.nodes.values():
        formulas.append(node.z)
        formulas.append(node.bottom if is_tank(node) else None)
        formulas.append(node.ground if isinstance(node, Outlet) else None)
    formulas += [
        z for dimension in installation.dimensions for z in (dimension.low, dimension.high)
    ]
    known: dict[float, bool] = {}
    for formula in formulas:
        if formula is not None:
            z = level(flow, formula)
            known[z] = known.get(z, False) or not installation.unknowns_in(formula)
    return known


def page_levels(flow: Flow, courses: Iterable[Course], slope_run: float) -> dict[float, float]:
    """Map each elevation to its y on the page, in pixels down from the highest.

    `slope_run` is the width that a pipe at a fixed angle may take.
    """
    known = _elevations(flow)
    order = sorted(known, reverse=True)
    rises = [high - low if known[high] and known[low] else None for high, low in pairwise(order)]
    largest = max((rise for rise in rises if rise), default=1.0)
    extras = [
        (_LARGEST_GAP - _SMALLEST_GAP) * math.pow(rise / largest, 0.9)
        if rise
        else (_NEUTRAL_GAP if len(rises) > 1 else _LARGEST_GAP) - _SMALLEST_GAP
        for rise in rises
    ]
    spare = max(_TALLEST - _SMALLEST_GAP * len(rises), 60)
    gaps = [_SMALLEST_GAP + extra * min(1, spare / sum(extras)) for extra in extras]

    def resize(first: float, second: float, least: float = 0, most: float = math.inf) -> None:
        top, bottom = sorted((order.index(first), order.index(second)))
        if size := sum(gaps[top:bottom]):
            factor = min(max(size, least), most) / size
            gaps[top:bottom] = [max(gap * factor, 30) for gap in gaps[top:bottom]]

    for course in courses:
        for leg, (start, end) in zip(course.legs, pairwise(course.knots), strict=True):
            if leg.angle is not None:
                resize(start.z, end.z, most=slope_run * abs(math.tan(flow.value(leg.angle))))
            elif leg.shape == "upright":
                room = sum(room_for(course.pipe.along[rank]) for rank in leg.riders)
                resize(start.z, end.z, least=room + 30 + abs(start.drop) + abs(end.drop))
    for machine in flow.installation.machines.values():
        if machine.z and (rank := order.index(level(flow, machine.z))) < len(gaps):
            gaps[rank] = max(gaps[rank], _UNDER_A_MACHINE)
    tanks = [n for n in flow.installation.nodes.values() if is_tank(n)]
    for tank in tanks:
        if tank.shape:
            depth = SHAPED_HEIGHT * fullness(flow, tank)
            resize(level(flow, tank.z), level(flow, tank.shape.bottom), depth, depth)
    if len(tanks) > 2:
        for first, second in combinations(tanks, 2):
            resize(level(flow, first.z), level(flow, second.z), least=_BETWEEN_STACKED_TANKS)
    return {z: sum(gaps[:rank]) for rank, z in enumerate(order)}
