"""The route of each pipe between elevations: its corners, and the parts between them.

The schematic and the grade lines both draw this course, so they agree.
"""

import math
from dataclasses import dataclass, field, replace
from typing import Literal

from solver.formulas.tree import Apply, Expr, bare, walk
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import (
    Fitting,
    Installation,
    Junction,
    Machine,
    Part,
    Pipe,
    Point,
    is_tank,
)

Shape = Literal["level", "upright", "slope"]
Join = Literal["node", "wall", "rim", "floor"]

# Pixels below a surface, where the installation gives no elevation.
SUBMERGED = 30.0
FLOOR = 46.0
_OVER_THE_RIM = -38.0
_STUB = 56.0

_AT_THE_START = ("entrance", "strainer", "contraction", "expansion", "convergent", "tee")
_AT_THE_END = ("exit", "contraction", "expansion", "convergent", "tee")


@dataclass
class Knot:
    """An end or a corner of a pipe, or a part whose elevation is given."""

    z: float
    drop: float = 0.0  # pixels below the level of z
    stated: bool = False  # whether the installation gives this elevation
    ranks: list[int] = field(default_factory=list)  # of the parts that sit here
    at: float | None = None
    sketched: bool = False  # whether the drop only opens an angle, and stands for no height

    def level_with(self, other: "Knot") -> bool:
        return self.z == other.z and self.drop == other.drop

    def guessed(self) -> "Knot":
        return Knot(self.z, self.drop)


@dataclass
class Leg:
    """A straight piece of pipe between two knots. Its `riders` are the ranks of its parts."""

    shape: Shape
    riders: list[int] = field(default_factory=list)
    angle: Expr | None = None  # of a slope that the exercise fixes
    stub: bool = False  # a short level piece, by which a slope meets a wall or a machine


@dataclass
class Course:
    """The route of one pipe, and how each of its ends meets its node."""

    pipe: Pipe
    knots: list[Knot]
    legs: list[Leg]  # one fewer than the knots
    joins: tuple[Join, Join]


def level(flow: Flow, z: Expr) -> float:
    """Evaluate an elevation, rounded so that two formulas for one level give one number."""
    return round(flow.value(z), 7)


def is_bend(part: Part) -> bool:
    return isinstance(part, Fitting) and part.kind == "bend"


def is_corner(part: Part) -> bool:
    return is_bend(part) or type(part) is Part


def is_hole(flow: Flow, pipe: Pipe) -> bool:
    return pipe.length is not None and flow.pipes[pipe.name].length == 0


def turns(part: Part) -> int:
    return (part.count if isinstance(part, Fitting) else 1) if is_corner(part) else 0


def port_angles(installation: Installation) -> dict[str, Expr]:
    """Return the angle of each pipe that a control volume cuts."""
    return {
        pipe.name: angle
        for volume in installation.volumes.values()
        if volume.kind == "fitting"
        for place, angle in volume.ports
        if (pipe := installation.pipes.get(place) or installation.pipe_of(place))
    }


def courses(flow: Flow) -> dict[str, Course]:
    angles = port_angles(flow.installation)
    return {
        name: _Planner(flow, pipe, angles.get(name)).course()
        for name, pipe in flow.installation.pipes.items()
    }


class _Planner:
    def __init__(self, flow: Flow, pipe: Pipe, angle: Expr | None) -> None:
        self.flow, self.pipe, self.parts = flow, pipe, pipe.along
        self.nodes = flow.installation.nodes[pipe.start], flow.installation.nodes[pipe.end]
        self.length = flow.pipes[pipe.name].length if pipe.length is not None else None
        tilted = angle is not None and abs(math.sin(flow.value(angle))) > 0.02
        self.angle = angle if tilted else None
        hints = [flow.value(node.x) for node in self.nodes if node.x is not None]
        self.plumb = len(hints) == 2 and hints[0] == hints[1]

    def course(self) -> Course:
        knots, spans = self._stated_knots()
        joins = self._join(knots, spans, 0), self._join(knots, spans, -1)
        course = Course(self.pipe, [knots[0]], [], joins)
        for rank, riders in enumerate(spans):
            rims = rank == 0 and joins[0] == "rim", rank == len(spans) - 1 and joins[1] == "rim"
            self._add_span(course, knots[rank + 1], riders, rims)
        for end in (0, -1):
            if joins[end] == "wall" and course.legs[end].shape != "level":
                self._add_stub(course, end)
        return course

    @staticmethod
    def _add_stub(course: Course, end: int) -> None:
        elbow = replace(course.knots[end], ranks=[])
        course.knots.insert(-1 if end else 1, elbow)
        course.legs.insert(len(course.legs) if end else 0, Leg("level", stub=True))

    def _at(self, rank: int) -> float | None:
        at = self.parts[rank].at
        return None if at is None else round(self.flow.value(at), 7)

    def _has_machine(self, ranks: list[int]) -> bool:
        return any(isinstance(self.parts[rank], Machine) for rank in ranks)

    def _turns_at(self, knot: Knot) -> bool:
        return any(is_corner(self.parts[rank]) for rank in knot.ranks)

    def _sits_at_end(self, rank: int, end: int) -> bool:
        part, node, at = self.parts[rank], self.nodes[end], self._at(rank)
        there = at is not None and math.isclose(at, (self.length or 0) if end else 0, abs_tol=1e-6)
        if at is not None and not there:
            return False
        if isinstance(part, Fitting):
            between_pipes = part.kind in _AT_THE_START and part.kind in _AT_THE_END
            if between_pipes and not there and not isinstance(node, Junction):
                return False
            if part.kind == "strainer" and not is_tank(node):
                return False
            return part.kind in (_AT_THE_END if end else _AT_THE_START)
        if not is_tank(node) or isinstance(part, Machine) or part.z is None:
            return False
        # A point under water, next to one above it, is the mouth of a siphon.
        surface = level(self.flow, node.z)
        others = [p.z for p in (self.parts[:rank] if end else self.parts[rank + 1 :]) if p.z]
        climbs = bool(others) and level(self.flow, others[end]) > surface
        return level(self.flow, part.z) <= surface and (there or climbs or type(part) is Part)

    def _stated_knots(self) -> tuple[list[Knot], list[list[int]]]:
        """Return knots for the ends and the parts with an elevation, and the parts between."""
        first, last = (Knot(level(self.flow, node.z), stated=True) for node in self.nodes)
        first.at, last.at = 0.0, self.length
        ranks = list(range(len(self.parts)))
        while ranks and self._sits_at_end(ranks[0], 0):
            first.ranks.append(ranks.pop(0))
        while ranks and self._sits_at_end(ranks[-1], -1):
            last.ranks.insert(0, ranks.pop())
        knots: list[Knot] = [first]
        spans: list[list[int]] = [[]]
        for rank in ranks:
            part, at = self.parts[rank], self._at(rank)
            marks_a_bend = (
                at is not None
                and rank > ranks[0]
                and at == self._at(rank - 1)
                and any(map(is_corner, self.parts[rank - 1 : rank + 1]))
                and any(isinstance(p, Point) for p in self.parts[rank - 1 : rank + 1])
            )
            if marks_a_bend and not spans[-1]:
                knots[-1].ranks.append(rank)
            elif part.z is None and getattr(part, "kind", "") == "turbine" and last.z < first.z:
                knots.append(Knot(last.z, FLOOR * is_tank(self.nodes[1]), False, [rank], at))
                spans.append([])
            elif part.z is None or (self.angle is not None and isinstance(part, Point)):
                spans[-1].append(rank)
            else:
                here = [spans[-1].pop(), rank] if marks_a_bend else [rank]
                knots.append(Knot(level(self.flow, part.z), 0, True, here, at))
                spans.append([])
        return [*knots, last], spans

    def _join(self, knots: list[Knot], spans: list[list[int]], end: int) -> Join:
        """Decide how an end enters its tank, and move its knot there."""
        tank, mouth = self.nodes[end], knots[end]
        if not is_tank(tank):
            return "node"
        surface, neighbour = mouth.z, knots[-2 if end else 1]
        inner = len(knots) > 2
        to_tank = not inner and is_tank(self.nodes[end + 1])
        depths = [level(self.flow, z) for rank in mouth.ranks if (z := self.parts[rank].z)]
        floor = level(self.flow, tank.bottom) if tank.bottom else None
        if tank.shape and floor is not None and neighbour.z <= floor:
            mouth.z = floor
            return "floor"
        if depths and depths[0] < surface:
            mouth.z = depths[0]
        else:
            mouth.drop, mouth.stated = SUBMERGED, bool(depths)
        if neighbour.z > surface and (inner or self._dips(mouth, neighbour, spans[end], end)):
            return "rim"
        if mouth.stated:
            return "floor" if self.plumb and neighbour.z < mouth.z else "wall"
        if neighbour.z < surface and (
            self.plumb
            or (floor is not None and self._is_upright(Knot(floor, at=mouth.at), neighbour))
        ):
            mouth.z, mouth.drop = (surface, FLOOR) if floor is None else (floor, 0)
            return "floor"
        if floor is not None and neighbour.z < floor < surface:
            mouth.z, mouth.drop = floor, -14
        elif neighbour.z < surface and not to_tank and (floor is not None or self._is_deep(end)):
            mouth.z, mouth.drop = neighbour.z, neighbour.drop
        return "wall"

    def _dips(self, mouth: Knot, neighbour: Knot, riders: list[int], end: int) -> bool:
        """Tell whether a pipe that leads to a node above the surface comes in over the rim."""
        if self.plumb or self._is_upright(mouth, neighbour):
            return True
        if end or self.pipe.reversible:
            return False
        if not self._has_machine(riders):
            return not is_tank(self.nodes[1]) and self._is_pumped()
        bends = sum(turns(self.parts[rank]) for rank in riders)
        return bends % 2 == 1 or (bends != 2 and any(self._is_strainer(r) for r in mouth.ranks))

    def _is_strainer(self, rank: int) -> bool:
        return getattr(self.parts[rank], "kind", "") == "strainer"

    def _is_pumped(self) -> bool:
        return any(machine.kind == "pump" for machine in self.flow.installation.machines.values())

    def _is_deep(self, end: int) -> bool:
        """Tell whether the tank reaches down to a level pipe, rather than sits atop a slope."""
        nodes = self.flow.installation.nodes.values()
        few = sum(is_tank(node) for node in nodes) <= 2
        return is_hole(self.flow, self.pipe) or (few and not (end and self._is_pumped()))

    @staticmethod
    def _is_upright(start: Knot, end: Knot) -> bool:
        if start.at is None or end.at is None or start.z == end.z:
            return False
        return math.isclose(abs(end.at - start.at), abs(end.z - start.z), rel_tol=1e-3)

    def _incline(self) -> Expr | None:
        """Find the angle in an elevation written as L sin(alpha), unless that is what is asked."""
        for node in self.nodes:
            for piece in walk(node.z):
                if isinstance(piece, Apply) and piece.op == "sin":
                    angle = bare(piece.args[0])
                    return None if self.flow.installation.unknowns_in(angle) else angle
        return None

    def _add_span(
        self, course: Course, end: Knot, riders: list[int], rims: tuple[bool, bool]
    ) -> None:
        start = course.knots[-1]
        corners = self._corners(course, end, riders, rims)
        knots = [start, *corners, end]
        legs: list[Leg] = []
        for rank in range(len(knots) - 1):
            here, there = knots[rank : rank + 2]
            square = (
                (rank == 0 and (rims[0] or course.joins[0] == "floor") and not course.legs)
                or (rank == len(corners) and rims[1])
                or self._is_square(course, start, end, riders)
            )
            flat = here.level_with(there)
            legs.append(Leg("level" if flat else "upright" if square else "slope"))
        slopes = [leg for leg in legs if leg.shape == "slope"]
        for leg, knot in ((legs[0], start), (legs[-1], end)):
            beside_a_machine = self._has_machine(knot.ranks) and not self._has_machine(riders)
            leg.stub |= bool(slopes) and leg.shape == "level" and beside_a_machine
        if self.angle is not None and slopes:
            slopes[0 if isinstance(self.nodes[0], Junction) else -1].angle = self.angle
        elif len(legs) == 1 and slopes and (incline := self._incline()):
            slopes[0].angle = incline if end.z > start.z else -incline
        self._seat(riders, legs, corners)
        course.knots += knots[1:]
        course.legs += legs

    def _is_square(self, course: Course, start: Knot, end: Knot, riders: list[int]) -> bool:
        """Tell whether this span changes level by an upright leg rather than by a slope."""
        if self.angle is not None:
            return False
        bends = [start.ranks, riders, end.ranks]
        return (
            self.plumb
            or self._is_upright(start, end)
            or any(is_bend(self.parts[rank]) for ranks in bends for rank in ranks)
            or (course.joins[0] == "rim" and end.z < start.z)
        )

    def _corners(
        self, course: Course, end: Knot, riders: list[int], rims: tuple[bool, bool]
    ) -> list[Knot]:
        """Return the corners to add between the last knot and `end`."""
        start = course.knots[-1]
        low, high = start.guessed(), end.guessed()
        if self.angle is not None:
            sine = math.sin(self.flow.value(self.angle))
            if (end.z - start.z) * sine > 0:
                return []
            if isinstance(self.nodes[0], Junction):
                return [replace(low, drop=low.drop - _STUB * sine, sketched=True)]
            return [replace(high, drop=high.drop + _STUB * sine, sketched=True)]
        if start.level_with(end) or self.plumb or self._is_upright(start, end):
            return []
        bends = sum(turns(self.parts[rank]) for rank in riders)
        if rims[0] and self._has_machine(riders):
            shelf = Knot(level(self.flow, self.nodes[0].z), _OVER_THE_RIM)
            riser = [high] if bends >= 3 or rims[1] or (bends == 0 and end.ranks) else []
            return [shelf, shelf.guessed(), *riser]
        if rims[0] or (course.joins[0] == "floor" and not course.legs):
            return [] if self._turns_at(end) else [high]
        if rims[1]:
            return [] if self._turns_at(start) else [low]
        if not self._is_square(course, start, end, riders):
            # A machine stands on a level piece, and not on the turn.
            leaves_level = self._has_machine(start.ranks + riders)
            return [low] * leaves_level + [high] * self._has_machine(end.ranks)
        leaves_level = not (
            self._turns_at(start) and course.legs and course.legs[-1].shape == "level"
        )
        arrives_level = not self._turns_at(end) and (bends > leaves_level or is_tank(self.nodes[1]))
        return [low] * leaves_level + [high] * arrives_level

    def _seat(self, riders: list[int], legs: list[Leg], corners: list[Knot]) -> None:
        """Put bends on corners and machines on level legs, keeping the parts in order."""
        current = 0
        for index, rank in enumerate(riders):
            part = self.parts[rank]
            waiting = self._has_machine(riders[index + 1 :])
            last_level = max((i for i, leg in enumerate(legs) if leg.shape == "level"), default=0)
            if is_corner(part) and current < (last_level if waiting else len(corners)):
                for corner in corners[current : current + (1 if waiting else turns(part))]:
                    corner.ranks.append(rank)
                    current += 1
                continue
            if legs[current].stub or (isinstance(part, Machine) and legs[current].shape != "level"):
                current = min(current + 1, len(legs) - 1)
            legs[current].riders.append(rank)
