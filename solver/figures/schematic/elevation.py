"""The side view of an installation whose pipes form a tree, with or without pipes in parallel."""

import math
from dataclasses import dataclass
from itertools import accumulate, combinations, pairwise

from solver.figures.drawing.canvas import WIDTH
from solver.figures.drawing.geometry import Box, clamp, distance_to_segment, segments_cross
from solver.figures.schematic.layout import (
    FREEBOARD,
    GAS_SPACE,
    Layout,
    Tank,
    Track,
    is_fork,
    pipe_widths,
    room_for,
    shaped_tank,
)
from solver.figures.schematic.levels import page_levels
from solver.grade_lines.course import FLOOR, Course, Knot, courses, is_hole, level
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import (
    Atmosphere,
    Fitting,
    Junction,
    Machine,
    Outlet,
    Section,
    is_tank,
)

_LANE = 66.0
_SPLAY = 20.0  # the run in which parallel pipes part
_STUB = 18.0
_LONGEST_STRETCH = 260.0


@dataclass(frozen=True)
class _Elastic:
    """A horizontal distance that grows with the stretch of the whole drawing."""

    rest: float = 0.0
    give: float = 0.0

    def __add__(self, other: "_Elastic") -> "_Elastic":
        return _Elastic(self.rest + other.rest, self.give + other.give)

    def __mul__(self, factor: float) -> "_Elastic":
        return _Elastic(self.rest * factor, self.give * factor)

    def at(self, stretch: float) -> float:
        return self.rest + self.give * stretch


def elevation(flow: Flow) -> Layout | None:
    """Lay an installation out as a side view.

    Return None if it has a loop, or cannot be drawn across the page untangled.
    """
    installation = flow.installation
    links = {frozenset((pipe.start, pipe.end)) for pipe in installation.pipes.values()}
    if len(links) != len(installation.nodes) - 1 or any(len(link) < 2 for link in links):
        return None
    view = _SideView(flow)
    for tank_width, least_stretch in ((150.0, 110), (104.0, 90), (84.0, 60), (68.0, 10), (56.0, 0)):
        layout = view.layout(tank_width, least_stretch)
        if layout and not _is_tangled(flow, layout):
            return layout
    return None


class _SideView:
    def __init__(self, flow: Flow) -> None:
        self.flow, self.installation = flow, flow.installation
        self.nodes, self.pipes = self.installation.nodes, self.installation.pipes
        self.courses, self.widths = courses(flow), pipe_widths(flow)
        self.tanks = {name: n for name, n in self.nodes.items() if is_tank(n)}
        self.slope_run = 180 if self.tanks else 230
        self.levels = page_levels(flow, self.courses.values(), self.slope_run)
        hints = {name: flow.value(n.x) for name, n in self.nodes.items() if n.x is not None}
        self.columns = {name: sorted(set(hints.values())).index(x) for name, x in hints.items()}
        between: dict[frozenset[str], list[str]] = {}
        for name, pipe in self.pipes.items():
            between.setdefault(frozenset((pipe.start, pipe.end)), []).append(name)
        # For each pipe, those that join the same two nodes.
        self.bundles = {name: bundle for bundle in between.values() for name in bundle}
        self.runs = {name: self._runs(course) for name, course in self.courses.items()}

    def _y(self, knot: Knot) -> float:
        return self.levels[knot.z] + knot.drop

    def _sense(self, name: str) -> int:
        """Return +1 for a pipe that runs to the right from its start, and -1 otherwise."""
        pipe = self.pipes[name]
        first = self.pipes[self.bundles[pipe.name][0]]
        if pipe.start in self.columns and pipe.end in self.columns:
            return -1 if self.columns[pipe.end] < self.columns[pipe.start] else 1
        return 1 if pipe.start == first.start else -1

    def _pad(self, course: Course, index: int) -> float:
        """Return the room that a knot takes on each leg beside it."""
        knot, pipe = course.knots[index], course.pipe
        if 0 < index < len(course.legs):
            return max([10.0, *(room_for(pipe.along[rank]) / 2 for rank in knot.ranks)])
        name = pipe.end if index else pipe.start
        node = self.nodes[name]
        if len(self.bundles[pipe.name]) > 1:
            return _SPLAY + 8
        if isinstance(node, Outlet):
            return 26 if node.bore else 6
        return 16 if isinstance(node, Junction) else 6

    def _runs(self, course: Course) -> list[_Elastic]:
        """Return how far each leg goes across the page."""
        pipe, runs = course.pipe, []
        if is_hole(self.flow, pipe) and pipe.start in self.tanks and len(course.legs) == 1:
            return [
                _Elastic(
                    0.0 if course.joins[0] == "floor" and self.tanks[pipe.start].shape else 2.0
                )
            ]
        for index, leg in enumerate(course.legs):
            start, end = course.knots[index : index + 2]
            room = self._pad(course, index) + self._pad(course, index + 1)
            room += sum(room_for(pipe.along[rank]) for rank in leg.riders)
            if leg.shape == "upright":
                runs.append(_Elastic())
            elif leg.stub:
                by_a_wall = index in (0, len(course.legs) - 1) and not leg.riders
                runs.append(_Elastic((_STUB if by_a_wall else room + 6) * self._sense(pipe.name)))
            elif leg.angle is not None:
                run = (self._y(start) - self._y(end)) / math.tan(self.flow.value(leg.angle))
                runs.append(_Elastic(clamp(run, -1.2 * self.slope_run, 1.2 * self.slope_run)))
            else:
                runs.append(_Elastic(room, self._give(course, index)) * self._sense(pipe.name))
        return runs

    def _give(self, course: Course, index: int) -> float:
        start, end = course.knots[index : index + 2]
        pipe = course.pipe
        if start.at is not None and start.at == end.at:
            return 0.08
        if pipe.length is None and is_fork(self.installation, pipe.end):
            return 0.3
        beside = [pipe.along[rank] for rank in (*start.ranks, *end.ranks)]
        if course.legs[index].shape == "level" and len(course.legs) > 1:
            inner = index > 0 and (
                index < len(course.legs) - 1 or is_fork(self.installation, pipe.end)
            )
            if inner and any(isinstance(part, Machine) for part in beside):
                return 0.5 if any(isinstance(part, Fitting) for part in beside) else 0.15
            if not course.legs[index].riders:
                return 0.6
        if course.legs[index].shape == "slope" and len(self.pipes) > 2:
            return clamp(abs(self._y(start) - self._y(end)) / 110, 0.4, 2)
        if pipe.start in self.columns and pipe.end in self.columns:
            return max(1, abs(self.columns[pipe.end] - self.columns[pipe.start]))
        return 2.0 if len(self.bundles[pipe.name]) > 1 else 1.0

    def _mouth(self, name: str, end: int, tank_width: float) -> float:
        """Return the x offset from the middle of a node to the end of this pipe there."""
        join, run = self.courses[name].joins[end], sum(run.rest for run in self.runs[name])
        share = {"wall": 0.5, "rim": min(0.3, 0.5 - 20 / tank_width) if run else 0}.get(join, 0)
        return share * tank_width * (-1 if end else 1) * (-1 if run < 0 else 1)

    def _span(self, name: str, tank_width: float) -> _Elastic:
        """Return the x offset from the middle of a pipe's start node to that of its end node."""
        mouths = self._mouth(name, 0, tank_width) - self._mouth(name, -1, tank_width)
        return sum(self.runs[name], _Elastic(mouths))

    def _margins(self, name: str, tank_width: float) -> tuple[float, float]:
        """Return the room to keep left and right of a node."""
        node = self.nodes[name]
        if is_tank(node):
            return tank_width / 2 + 10, tank_width / 2 + 10
        if isinstance(node, Outlet):
            struck = any(volume.kind != "fitting" for volume in self.installation.volumes.values())
            jet = 215.0 if struck else 190.0 if node.ground or node.angle else 70.0
            pipe = self.installation.pipes_at[name][0]
            return (jet, 30) if self._sense(pipe.name) < 0 else (30, jet)
        return (62, 62) if isinstance(node, Section | Atmosphere) else (24, 24)

    def _abscissas(self, tank_width: float) -> dict[str, _Elastic]:
        first = next(iter(self.nodes))
        xs, queue = {first: _Elastic()}, [first]
        for here in queue:
            for pipe in self.installation.pipes_at[here]:
                there = pipe.end if pipe.start == here else pipe.start
                if there not in xs:
                    spans = [
                        self._span(name, tank_width) * (1 if self.pipes[name].start == here else -1)
                        for name in self.bundles[pipe.name]
                    ]
                    xs[there] = xs[here] + max(spans, key=lambda span: abs(span.rest))
                    queue.append(there)
        return xs

    def layout(self, tank_width: float, least_stretch: float) -> Layout | None:
        if tank_width > 110 and len(self.tanks) > 1:
            return None
        if len(elastic := self._abscissas(tank_width)) < len(self.nodes):
            return None
        margins = {name: self._margins(name, tank_width) for name in self.nodes}
        stretch = _LONGEST_STRETCH
        for left, x_left in elastic.items():
            for right, x_right in elastic.items():
                spare = WIDTH - margins[left][0] - margins[right][1] - x_right.rest + x_left.rest
                if x_right.give > x_left.give:
                    stretch = min(stretch, spare / (x_right.give - x_left.give))
                elif spare < 0:
                    return None
        give = sum(abs(run.give) for runs in self.runs.values() for run in runs) / len(self.pipes)
        if stretch * max(give, 1) < least_stretch:
            return None
        xs = {name: x.at(stretch) for name, x in elastic.items()}
        first = min(x - margins[name][0] for name, x in xs.items())
        last = max(x + margins[name][1] for name, x in xs.items())
        for name in self.tanks:
            pipe, *others = self.installation.pipes_at[name]
            free = any(run.give for run in self.runs[pipe.name])
            if free and not others and name not in self.columns:
                rightwards = (pipe.end == name) == (self._sense(pipe.name) > 0)
                xs[name] = last - margins[name][1] if rightwards else first + margins[name][0]
        xs = {name: x + (WIDTH - first - last) / 2 for name, x in xs.items()}
        spots = {
            name: complex(xs[name], self.levels[level(self.flow, node.z)])
            for name, node in self.nodes.items()
        }
        tracks = {name: self._track(name, xs, tank_width) for name in self.pipes}
        tanks = {name: self._tank(name, spots[name], tracks, tank_width) for name in self.tanks}
        return Layout("elevation", tracks, spots, tanks, self.levels)

    def _track(self, name: str, xs: dict[str, float], tank_width: float) -> Track:
        course, pipe, runs = self.courses[name], self.pipes[name], self.runs[name]
        start = xs[pipe.start] + self._mouth(name, 0, tank_width)
        end = xs[pipe.end] + self._mouth(name, -1, tank_width)
        whole = sum(runs, _Elastic())
        stretch = (end - start - whole.rest) / whole.give if whole.give else 0
        abscissas = accumulate((run.at(stretch) for run in runs), initial=start)
        corners = [
            complex(x, self._y(knot)) for x, knot in zip(abscissas, course.knots, strict=True)
        ]
        if corners[0] == corners[-1]:  # a hole in the lowest point of a tank
            corners[0] -= 3j
        corners, skipped = self._in_its_lane(name, corners)
        track = Track(corners, self.widths[name])
        for index, knot in enumerate(course.knots):
            at_end = index == len(course.legs)
            track.seat_on(
                pipe, len(corners) - 1 if at_end else index and index + skipped, knot.ranks
            )
        for index, leg in enumerate(course.legs):
            before, after = self._pad(course, index), self._pad(course, index + 1)
            if index == 0 and course.joins[0] == "rim":
                surface = self.levels[level(self.flow, self.nodes[pipe.start].z)]
                before += corners[0].imag - surface + 8
            if leg.angle is not None and is_fork(self.installation, pipe.start):
                # The cut of a control volume stays near its fork.
                before, after = 40, max(after, abs(corners[index + 1] - corners[index]) - 90)
            track.seat_between(pipe, index + skipped, leg.riders, (before, after))
            if leg.angle is not None:
                track.slants.append((corners[index + skipped], leg.angle))
        return track

    def _in_its_lane(self, name: str, corners: list[complex]) -> tuple[list[complex], int]:
        """Move a pipe clear of those in parallel. Also gives how many corners now come first."""
        pipe = self.pipes[name]
        bundle = self.bundles[pipe.name]
        wet = pipe.start in self.tanks, pipe.end in self.tanks
        shift = _LANE * (bundle.index(name) - (0 if any(wet) else (len(bundle) - 1) / 2)) * 1j
        if not shift:
            return corners, 0
        moved = [corner + shift for corner in corners]
        splay = _SPLAY * self._sense(name)
        if not wet[0]:
            moved[:1] = [corners[0], moved[0] + splay]
        if not wet[1]:
            moved[-1:] = [moved[-1] - splay, corners[-1]]
        return moved, int(not wet[0])

    def _tank(self, name: str, spot: complex, tracks: dict[str, Track], width: float) -> Tank:
        node, bottom = self.tanks[name], spot.imag + FLOOR
        if node.bottom is not None:
            bottom = max(self.levels[level(self.flow, node.bottom)], spot.imag + 20)
        if node.shape:
            return shaped_tank(self.flow, node, spot, bottom, width)
        for pipe in self.installation.pipes_at[name]:
            end, track = -(pipe.end == name), tracks[pipe.name]
            join, y = self.courses[pipe.name].joins[end], track.corners[end].imag
            below = {"floor": 0, "rim": 21}.get(join, track.width / 2 + 7)
            bottom = max(bottom, y + below)
        top = spot.imag - (FREEBOARD if node.pressure is None else GAS_SPACE)
        return Tank(Box(spot.real - width / 2, top, spot.real + width / 2, bottom), spot.imag)


def _is_tangled(flow: Flow, layout: Layout) -> bool:
    pipes = flow.installation.pipes
    if any(a.box.meets(b.box) for a, b in combinations(layout.tanks.values(), 2)):
        return True
    legs = [
        (pipes[name], start, end)
        for name, track in layout.tracks.items()
        for start, end in pairwise(track.corners)
    ]
    for pipe, start, end in legs:
        for name, tank in layout.tanks.items():
            mouth = layout.tracks[pipe.name].corners[-(pipe.end == name)]
            enters = name in (pipe.start, pipe.end) and mouth in (start, end)
            if not enters and tank.box.crossed_by(start, end):
                return True
    for (first, a, b), (second, c, d) in combinations(legs, 2):
        if first is not second and (
            segments_cross(a, b, c, d)
            or (abs(b - a) > 30 and distance_to_segment((a + b) / 2, c, d) < 9)
            or (abs(d - c) > 30 and distance_to_segment((c + d) / 2, a, b) < 9)
        ):
            return True
    return False
