"""Where everything stands on the page, and the sizes that every kind of layout shares."""

import math
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from solver.figures.drawing.canvas import WIDTH
from solver.figures.drawing.geometry import Box, Pose, arc, clamp, unit
from solver.formulas.tree import Expr, is_zero
from solver.grade_lines.course import is_corner
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import (
    Fitting,
    Installation,
    Junction,
    Machine,
    Outlet,
    Part,
    Pipe,
    Point,
    Reservoir,
    is_tank,
)

FREEBOARD = 12.0  # of a tank's wall above its surface
GAS_SPACE = 30.0  # the same, in a closed tank
SHAPED_HEIGHT = 150.0  # of a cone or a round tank
OVERHANG = 24.0  # of a pipe beyond the section where the drawing stops
MACHINE_RADIUS = 15.0


@dataclass
class Track:
    """The axis of a pipe from its start, and where each of its parts is drawn."""

    corners: list[complex]
    width: float
    poses: dict[int, list[Pose]] = field(default_factory=dict)
    on_corners: set[int] = field(default_factory=set)
    slants: list[tuple[complex, Expr]] = field(default_factory=list)  # angles to mark, by vertex

    def end(self, end: int) -> Pose:
        """Return the pose at the start (0) or at the end (-1)."""
        first, second = self.corners[-2:] if end else self.corners[:2]
        return Pose(self.corners[end], unit(second - first))

    def rounding(self, index: int) -> float:
        """Return how far from a corner its curve begins."""
        before, here, after = self.corners[index - 1 : index + 2]
        return min(self.width * 0.9 + 5, abs(here - before) / 2, abs(after - here) / 2)

    def seat_between(
        self, pipe: Pipe, index: int, ranks: list[int], pads: tuple[float, float]
    ) -> None:
        """Spread parts along the leg that starts at a corner, clear of `pads` at its two ends."""
        start, end = self.corners[index : index + 2]
        rooms = [room_for(pipe.along[rank]) for rank in ranks]
        free = abs(end - start) - pads[0] - pads[1]
        squeeze = clamp(free / (sum(rooms) or 1), 0.2, 1)
        gap = max(0.0, free - sum(rooms)) / (len(ranks) + 1)
        direction, travelled = unit(end - start), pads[0]
        for rank, room in zip(ranks, rooms, strict=True):
            travelled += gap + room * squeeze / 2
            self.poses[rank] = [Pose(start + direction * travelled, direction)]
            travelled += room * squeeze / 2

    def seat_on(self, pipe: Pipe, index: int, ranks: list[int]) -> None:
        """Put parts on a corner. A point beside a bend goes to its own side of the curve."""
        if index in (0, len(self.corners) - 1):
            self.poses.update({rank: [self.end(-1 if index else 0)] for rank in ranks})
            return
        before, here, after = self.corners[index - 1 : index + 2]
        inward, outward, reach = unit(here - before), unit(after - here), self.rounding(index)
        bend = next((rank for rank in ranks if is_corner(pipe.along[rank])), None)
        for rank in ranks:
            if bend is None or rank == bend:
                pose = Pose(here + (outward - inward) * reach / 4, unit(inward + outward))
                if isinstance(pipe.along[rank], Machine):
                    pose = Pose(here, outward if abs(outward.real) > 0.9 else inward)
            else:
                direction = inward if rank < bend else outward
                pose = Pose(here + direction * (reach if rank > bend else -reach), direction)
            self.poses.setdefault(rank, []).append(pose)
            if abs(outward - inward) > 0.1:
                self.on_corners.add(rank)

    def clear_spots(self, pipe: Pipe, ignored: Part | None) -> list[Pose]:
        """Return the middles of the stretches that carry no part, the longest first."""
        taken = [
            (pose.spot, 0 if rank in self.on_corners else room_for(pipe.along[rank]) / 2 - 5)
            for rank, poses in self.poses.items()
            for pose in poses
            if pipe.along[rank] is not ignored
        ]
        stretches = []
        for start, end in pairwise(self.corners):
            direction, length = unit(end - start), abs(end - start)
            offsets = [((spot - start) / direction, half) for spot, half in taken]
            cuts = sorted(
                (o.real, half)
                for o, half in offsets
                if abs(o.imag) < 3 and -1 < o.real < length + 1
            )
            for (low, after), (high, before) in pairwise([(0, 4), *cuts, (length, 4)]):
                middle = start + direction * (low + after + high - before) / 2
                stretches.append((high - before - low - after, Pose(middle, direction)))
        stretches.sort(key=lambda stretch: -round(stretch[0]))
        return [pose for rank, (size, pose) in enumerate(stretches) if size > 30 or not rank]


@dataclass
class Tank:
    box: Box
    surface: float
    walls: list[complex] = field(default_factory=list)  # from top left, where they are not upright


@dataclass
class Layout:
    view: Literal["elevation", "plan", "diagram"]
    tracks: dict[str, Track]
    spots: dict[str, complex]  # of the nodes
    tanks: dict[str, Tank]
    levels: dict[float, float] = field(default_factory=dict)  # the y of each z, in an elevation
    width: float = WIDTH

    def pose(self, installation: Installation, place: str) -> Pose:
        if place in installation.parts:
            pipe, rank = installation.parts[place]
            return self.tracks[pipe.name].poses[rank][0]
        pipe = installation.pipes_at[place][0]
        return Pose(self.spots[place], self.tracks[pipe.name].end(-(pipe.end == place)).direction)

    def radius(self, installation: Installation, place: str) -> float:
        """Return half the drawn width of the pipe at a place."""
        if place in installation.parts:
            return self.tracks[installation.parts[place][0].name].width / 2
        return max(self.tracks[pipe.name].width for pipe in installation.pipes_at[place]) / 2


def room_for(part: Part) -> float:
    if isinstance(part, Machine):
        if part.count > 1 and part.arrangement == "parallel":
            return 76
        return 8 + 34 * min(part.count, 3)
    if isinstance(part, Fitting):
        return 8 + 22 * min(part.count, 3)
    return 22 if isinstance(part, Point) else 8


def small_tank(node: Reservoir, spot: complex) -> Tank:
    """Lay a tank out as a small symbol, for a view without elevations."""
    above = FREEBOARD if node.pressure is None else GAS_SPACE
    return Tank(
        Box(spot.real - 30, spot.imag - 14 - above, spot.real + 30, spot.imag + 18), spot.imag - 14
    )


def fullness(flow: Flow, tank: Reservoir) -> float:
    """Return the share of a shaped tank's height that is drawn full. It gives no answer away."""
    assert tank.shape is not None
    if flow.installation.unknowns_in(tank.z, tank.shape):
        return 0.7
    height = tank.shape.size if tank.shape.kind == "cone" else tank.shape.diameter
    return clamp(flow.value((tank.z - tank.shape.bottom) / height), 0.4, 0.9)


def shaped_tank(flow: Flow, tank: Reservoir, spot: complex, bottom: float, width: float) -> Tank:
    """Lay out a cone, or the circle that is a sphere or the end of a lying cylinder."""
    assert tank.shape is not None
    height = (bottom - spot.imag) / fullness(flow, tank)
    if tank.shape.kind == "cone":
        foot, top = 5 if is_zero(tank.shape.bottom_diameter) else width / 6, width / 2
        if (
            not flow.installation.unknowns_in(tank.shape)
            and flow.value(tank.shape.bottom_diameter - tank.shape.diameter) > 0
        ):
            foot, top = top, width / 4
        corners = ((-top, height), (-foot, 0), (foot, 0), (top, height))
        walls = [complex(spot.real + x, bottom - y) for x, y in corners]
    else:
        walls = arc(complex(spot.real, bottom - height / 2), height / 2, math.pi / 2, 2.5 * math.pi)
    return Tank(Box.around(walls), spot.imag, walls)


def pipe_widths(flow: Flow) -> dict[str, float]:
    """Choose each pipe's drawn width, in the order of the bores.

    An unknown bore shows only as wider or narrower.
    """
    installation = flow.installation
    close_up = len(installation.pipes) <= 3 and not any(
        is_tank(node) for node in installation.nodes.values()
    )
    nozzles = any(isinstance(n, Outlet) and n.bore for n in installation.nodes.values())
    probed = any(reading.kind == "pitot" for reading in installation.readings)
    if any(pipe.free_stream for pipe in installation.pipes.values()):
        return dict.fromkeys(installation.pipes, 64.0)
    if close_up:
        widest = 42.0 if len(installation.pipes) > 1 or probed else 30.0 if nozzles else 20.0
    else:
        alone = len(installation.pipes) == 1
        widest = (24.0 if alone else 18.0) if nozzles else (12.0 if alone else 15.0)
    known = {
        name: flow.pipes[name].diameter
        for name, pipe in installation.pipes.items()
        if pipe.bore.is_stated and not installation.unknowns_in(pipe.bore)
    }
    largest = max(known.values(), default=1.0)
    widths = {
        name: max(widest * 0.36, widest * math.pow(diameter / largest, 0.8))
        for name, diameter in known.items()
    }
    for name, pipe in installation.pipes.items():
        if name not in known:
            widths[name] = widest * (0.75 if known else 1)
            for node in (pipe.start, pipe.end):
                other = installation.neighbour(pipe, node)
                if other and other.name in known:
                    wider = flow.pipes[name].diameter > known[other.name]
                    widths[name] = widths[other.name] * (1.7 if wider else 0.6)
    return widths


def taper_length(wide: float, narrow: float) -> float:
    return 8 + 1.3 * abs(wide - narrow)


def is_fork(installation: Installation, name: str) -> bool:
    return isinstance(installation.nodes[name], Junction) and len(installation.pipes_at[name]) > 2
