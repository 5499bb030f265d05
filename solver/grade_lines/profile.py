"""The elevation and the heads along one pipe, at each corner and on each side of each part."""

from dataclasses import dataclass, replace
from itertools import pairwise
from math import inf

from solver.grade_lines.course import SUBMERGED, Course, Knot, level
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Machine, Part, Point


@dataclass(frozen=True)
class Station:
    """The elevation and the heads at one spot of a path."""

    distance: float
    z: float
    stated: bool  # whether the installation gives z, or it is only where the pipe is drawn
    energy: float
    velocity_head: float
    pipe: str = ""  # none in a tank or a jet
    place: str = ""
    past: Fitting | Machine | None = None  # what changed the head since the station before

    @property
    def hydraulic(self) -> float:
        return self.energy - self.velocity_head

    @property
    def pressure_head(self) -> float:
        return self.hydraulic - self.z


@dataclass
class _Item:
    """A knot, or a part between two knots."""

    ranks: list[int]
    knot: Knot | None
    rise: float | None  # the distance from the item before, where the course suggests one
    distance: float | None


def vapour_head(flow: Flow) -> float:
    """The gauge pressure head at which the liquid boils: about -10 m for cold water."""
    return (flow.values["p_v"] - flow.values["p_atm"]) / flow.specific_weight


def _guessed_depth(flow: Flow) -> float:
    """Guess how far under its surface a pipe leaves a tank, where the installation does not say."""
    levels = [level(flow, place.z) for place in flow.installation.places.values()]
    return min(0.1 * (max(levels) - min(levels)) or 0.5, 2.0)


def _items(flow: Flow, course: Course, length: float) -> list[_Item]:
    pipe, solved = course.pipe, flow.pipes[course.pipe.name]

    def distance(ranks: list[int]) -> float | None:
        for rank in ranks if solved.length else ():
            if pipe.along[rank].at is not None or isinstance(pipe.along[rank], Point):
                return solved.stops[rank].distance
        return None

    items = [_Item(course.knots[0].ranks, course.knots[0], None, 0.0)]
    pumps = [rank for rank, part in enumerate(pipe.along) if getattr(part, "kind", "") == "pump"]
    for leg, (start, end) in zip(course.legs, pairwise(course.knots), strict=True):
        rise = 0.0 if leg.stub else None
        if pumps and course.joins[0] == "rim" and max(end.ranks, default=inf) <= pumps[0]:
            rise = min(2.0, 0.03 * length)  # a suction pipe is kept short
        if leg.shape == "upright" and solved.length:
            rise = (abs(end.z - start.z) or _guessed_depth(flow)) / (len(leg.riders) + 1)
        for rank in leg.riders:
            # A point rides a leg only at a fork, where it is drawn aside but keeps its elevation.
            part, there = pipe.along[rank], distance([rank])
            knot = Knot(level(flow, part.z), stated=True) if isinstance(part, Point) else None
            if knot and there is None:
                there = length * (0.15 if knot.z == start.z else 0.85)
            items.append(_Item([rank], knot, rise, there))
        items.append(_Item(end.ranks, end, rise, distance(end.ranks)))
    items[-1].distance = length
    return items


def _distances(items: list[_Item]) -> list[float]:
    """Return each item's distance along the pipe.

    Upright legs are as long as they are high, and the others share what is left.
    """
    distances = [0.0]
    anchors = [index for index, item in enumerate(items) if item.distance is not None]
    for first, last in pairwise(anchors):
        rises = [item.rise for item in items[first + 1 : last + 1]]
        room = max((items[last].distance or 0) - distances[-1], 0)
        free, climb = rises.count(None), sum(rise or 0 for rise in rises)
        climbed = min(climb, room * 0.95) if free else room
        for rise in rises:
            step = (room - climbed) / free if rise is None else rise and rise / climb * climbed
            distances.append(distances[-1] + step)
    return distances


def pipe_profile(flow: Flow, course: Course, length: float) -> list[Station]:
    """List the stations along one pipe from its start, with their elevations and heads.

    `length` stands in for that of a pipe which has none.
    """
    pipe, solved = course.pipe, flow.pipes[course.pipe.name]
    items = _items(flow, course, length)
    distances = _distances(items)
    start_head, velocity_head = flow.heads[pipe.start], flow.velocity_head(pipe.name)
    changes = [stop.after - stop.before for stop in solved.stops]
    gradient = (start_head + sum(changes) - solved.end_head) / length if solved.length else 0.0
    owners: list[int] = []
    stations: list[Station] = []
    gained, seen = 0.0, set()
    for index, (item, distance) in enumerate(zip(items, distances, strict=True)):
        head = start_head - gradient * distance
        here = Station(distance, 0, False, head + gained, velocity_head, pipe.name)
        stations.append(here)
        for rank in item.ranks:
            part: Part = pipe.along[rank]
            if isinstance(part, Point):
                stations.append(replace(here, energy=head + gained, place=part.name))
            elif isinstance(part, Fitting | Machine):
                corners = sum(rank in other.ranks for other in items)
                if isinstance(part, Fitting) and corners == part.count:
                    gained, part = gained + changes[rank] / corners, replace(part, count=1)
                elif rank in seen:
                    continue
                else:
                    gained += changes[rank]
                seen.add(rank)
                stations.append(replace(here, energy=head + gained, past=part))
        owners += [index] * (len(stations) - len(owners))
    levels = _levels(flow, items, distances, stations)
    return [
        replace(station, z=flow.elevation(station.place), stated=True)
        if station.place
        else replace(station, z=levels[index][0], stated=levels[index][1])
        for station, index in zip(stations, owners, strict=True)
    ]


def _levels(
    flow: Flow, items: list[_Item], distances: list[float], stations: list[Station]
) -> list[tuple[float, bool]]:
    """Return each item's elevation, and whether it is stated.

    A guessed elevation never makes a false suction.
    """
    knots = {index: item.knot for index, item in enumerate(items) if item.knot}
    depth = _guessed_depth(flow)

    def elevation(knot: Knot) -> float:
        if knot.stated or knot.sketched or not knot.drop:
            return knot.z
        alike = [distances[index] for index, other in knots.items() if other.level_with(knot)]
        lowest = min(s.hydraulic for s in stations if min(alike) <= s.distance <= max(alike))
        guess = knot.z - depth * knot.drop / SUBMERGED
        if knot.drop > 0:
            return min(guess, lowest - depth / 4)
        return min(guess, lowest - 0.4 * vapour_head(flow))

    levels = {index: (elevation(knot), knot.stated) for index, knot in knots.items()}
    for first, last in pairwise(knots):
        (low, low_stated), (high, high_stated) = levels[first], levels[last]
        span = distances[last] - distances[first]
        for index in range(first + 1, last):
            share = (distances[index] - distances[first]) / span if span else 0
            levels[index] = low + (high - low) * share, low == high and low_stated and high_stated
    return [levels[index] for index in range(len(items))]
