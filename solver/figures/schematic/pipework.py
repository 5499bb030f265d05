"""Tanks and pipes. All walls are drawn first and all water over them, so that joints are open."""

from collections.abc import Sequence
from itertools import pairwise

from solver.figures.drawing.canvas import BLUE, INK, WATER, WHITE, Canvas, coordinates, through
from solver.figures.drawing.geometry import Box, Pose, clamp, unit
from solver.figures.schematic.layout import OVERHANG, Layout, Tank, Track, taper_length
from solver.grade_lines.course import is_hole
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import (
    Atmosphere,
    ClosedEnd,
    Fitting,
    Junction,
    Outlet,
    Pipe,
    Section,
    is_tank,
)

WALL = 1.3
_BELL = 20.0  # the length of an intake's mouth


def opening_width(flow: Flow, layout: Layout, outlet: Outlet) -> float:
    pipe = flow.installation.pipes_at[outlet.name][0]
    width = layout.tracks[pipe.name].width
    if outlet.bore is None or is_hole(flow, pipe):
        return width
    if flow.installation.unknowns_in(outlet.bore, pipe.bore):
        return width * 0.5
    ratio = flow.value(outlet.bore.area_formula) / flow.pipes[pipe.name].area
    return width * clamp(ratio**0.45, 0.3, 1.5)


def mark_spot(flow: Flow, layout: Layout, name: str) -> complex:
    """Return the spot of a tank's surface mark, away from any pipe that comes over the rim."""
    tank = layout.tanks[name]
    if tank.walls:
        return _water_of(tank)[0] + 16
    pipe = flow.installation.pipes_at[name][0]
    mouth = layout.tracks[pipe.name].corners[-(pipe.end == name)]
    on_the_right = tank.box.left + 2 < mouth.real < tank.box.centre.real - 2
    return complex(tank.box.right - 14 if on_the_right else tank.box.left + 14, tank.surface)


def draw_surface_mark(canvas: Canvas, spot: complex) -> None:
    canvas.solid([spot, spot - 5 - 8j, spot + 5 - 8j], WHITE, BLUE, 1)
    canvas.line([spot - 5 + 3j, spot + 5 + 3j], BLUE, 0.8)
    canvas.line([spot - 2.5 + 6j, spot + 2.5 + 6j], BLUE, 0.8)


def _water_of(tank: Tank) -> list[complex]:
    """Return the outline of the liquid in a shaped tank, from the left end of its surface."""
    below = Box(tank.box.left - 1, tank.surface, tank.box.right + 1, tank.box.bottom + 1)
    return [spot for piece in below.clip_line(tank.walls) for spot in piece]


def _draw_tank(canvas: Canvas, tank: Tank, closed: bool, mark: complex) -> None:
    if tank.walls:
        liquid = _water_of(tank)
        canvas.fill(liquid, WATER)
        canvas.line([liquid[0], liquid[-1]], BLUE, 1.1)
        canvas.line(tank.walls + tank.walls[:1] * closed, INK, 1.8)
        draw_surface_mark(canvas, mark)
        return
    water = tank.box._replace(top=tank.surface)
    canvas.fill(tank.box.corners, WHITE)
    canvas.fill(water.corners, WATER)
    canvas.line([water.corners[0], water.corners[3]], BLUE, 1.1)
    canvas.line(tank.box.corners + tank.box.corners[:2] * closed, INK, 1.8)
    canvas.reserved.take(water)
    draw_surface_mark(canvas, mark)


def _rounded(track: Track, corners: list[complex], overruns: Sequence[float] = (0, 0)) -> str:
    first, last = unit(corners[0] - corners[1]), unit(corners[-1] - corners[-2])
    outline = "M" + coordinates(corners[0] + first * overruns[0])
    for index in range(1, len(corners) - 1):
        before, here, after = corners[index - 1 : index + 2]
        reach = min(track.rounding(index), abs(here - before), abs(after - here))
        outline += "L" + coordinates(here + unit(before - here) * reach)
        outline += f"Q{coordinates(here)} {coordinates(here + unit(after - here) * reach)}"
    return outline + "L" + coordinates(corners[-1] + last * overruns[-1])


def _funnel(pose: Pose, length: float, first: float, second: float) -> str:
    corners = (0, first / 2), (length, second / 2), (length, -second / 2), (0, -first / 2)
    return through(pose.at(*corner) for corner in corners) + "Z"


def _leaving(track: Track, end: int) -> Pose:
    """Return the pose at an end of a pipe, facing out of it."""
    pose = track.end(end)
    return pose if end else Pose(pose.spot, -pose.direction)


def _is_sudden(pipes: tuple[Pipe, ...], node: str) -> bool:
    nearest = [part for p in pipes for part in (p.along[:2] if p.start == node else p.along[-2:])]
    return any(isinstance(p, Fitting) and p.kind in ("contraction", "expansion") for p in nearest)


class _Pipework:
    def __init__(self, canvas: Canvas, flow: Flow, layout: Layout) -> None:
        self.canvas, self.flow, self.layout = canvas, flow, layout
        self.strokes: list[tuple[str, str, float]] = []  # the wall's axis, the water's, the width
        self.funnels: list[str] = []
        self.hubs: list[tuple[complex, float]] = []

    def add_pipe(self, pipe: Pipe) -> None:
        track = self.layout.tracks[pipe.name]
        corners = list(track.corners)
        overruns = [1.2, 1.2]  # of the water past the walls, which opens a joint
        for end, name in ((0, pipe.start), (-1, pipe.end)):
            node, out = self.flow.installation.nodes[name], _leaving(track, end)
            if isinstance(node, Section):
                corners[end] = out.at(OVERHANG)
            elif isinstance(node, Atmosphere):
                corners[end] = out.at(-_BELL - 16)
                self._add_funnel(
                    Pose(corners[end], out.direction), _BELL, track.width, track.width + 26
                )
            elif isinstance(node, Junction) and self._narrows_at(name, track):
                overruns[end] = 0  # or the water would hide the wall of a sudden step
            elif isinstance(node, Outlet):
                opening = opening_width(self.flow, self.layout, node)
                if abs(opening - track.width) > 0.5:
                    leg = abs(out.spot - corners[-2 if end else 1])
                    length = min(taper_length(track.width, opening), leg * 0.8)
                    corners[end] = out.at(-length)
                    self._add_funnel(
                        Pose(corners[end], out.direction), length, track.width, opening
                    )
        wall, water = _rounded(track, corners), _rounded(track, corners, overruns)
        self.strokes.append((wall, water, track.width))
        self.canvas.take_line(corners, track.width + 2 * WALL)
        for index, corner in enumerate(corners[1:-1], 1):
            self.canvas.ink.take(Box.around([corner], track.width / 2 + WALL))
            if abs(unit(corner - corners[index - 1]) - unit(corners[index + 1] - corner)) > 0.1:
                reach = track.rounding(index)
                chord = [corner + unit(corners[index + i] - corner) * reach for i in (-1, 1)]
                self.canvas.take_line(chord, track.width)

    def _narrows_at(self, name: str, track: Track) -> bool:
        """Tell whether a pipe meets a narrower one in a sudden step at this junction."""
        pipes = self.flow.installation.pipes_at[name]
        widths = [self.layout.tracks[pipe.name].width for pipe in pipes]
        return len(pipes) == 2 and track.width > min(widths) + 0.3 and _is_sudden(pipes, name)

    def _add_funnel(self, pose: Pose, length: float, first: float, second: float) -> None:
        self.funnels.append(_funnel(pose, length, first, second))
        for side in (0.5, -0.5):
            self.canvas.take_line([pose.at(0, first * side), pose.at(length, second * side)], 3)
        self.canvas.take_line([pose.spot, pose.at(length)], min(first, second))

    def add_joint(self, name: str) -> None:
        pipes = self.flow.installation.pipes_at[name]
        tracks = [(self.layout.tracks[pipe.name], -(pipe.end == name)) for pipe in pipes]
        tracks.sort(key=lambda pair: pair[0].width)
        (narrow, narrow_end), (wide, wide_end) = tracks[0], tracks[-1]
        onward = _leaving(wide, wide_end)
        if len(pipes) != 2 or abs(onward.direction + _leaving(narrow, narrow_end).direction) > 0.15:
            self.hubs.append((onward.spot, wide.width / 2))
        elif wide.width - narrow.width > 0.3:
            leg = abs(onward.spot - narrow.corners[-2 if narrow_end else 1])
            length = min(taper_length(wide.width, narrow.width), leg * 0.6)
            self._add_funnel(
                onward, 0 if _is_sudden(pipes, name) else length, wide.width, narrow.width
            )

    def draw(self) -> None:
        canvas = self.canvas
        for wall, _, width in self.strokes:
            canvas.path(wall, INK, width + 2 * WALL)
        for funnel in self.funnels:
            canvas.path(funnel, INK, 2 * WALL, INK)
        for spot, radius in self.hubs:
            canvas.disc(spot, radius + WALL, INK, "none")
        for _, water, width in self.strokes:
            canvas.path(water, WATER, width)
        for funnel in self.funnels:
            canvas.path(funnel, "", fill=WATER)
        for spot, radius in self.hubs:
            canvas.disc(spot, radius, WATER, "none")


def _draw_break(canvas: Canvas, out: Pose, width: float) -> None:
    """Draw the wavy edge that shows that a pipe goes on."""
    edge = [out.at(OVERHANG, width / 2 + WALL), out.at(OVERHANG + 4, width / 4)]
    edge += [out.at(OVERHANG - 4, -width / 4), out.at(OVERHANG, -width / 2 - WALL)]
    curve = f"M{coordinates(edge[0])}C" + " ".join(map(coordinates, edge[1:]))
    beyond = [out.at(OVERHANG + 2, side * (width / 2 + WALL)) for side in (-1, 1)]
    canvas.path(curve + "".join("L" + coordinates(spot) for spot in beyond), "", fill=WHITE)
    canvas.path(curve, BLUE, 0.8)
    for start, end in pairwise(edge):
        canvas.ink.take_segment(start, end, 1)


def _draw_streamlines(canvas: Canvas, track: Track) -> None:
    """Draw a stream that has no walls."""
    start, end = track.end(0), track.end(-1)
    for share in (-0.5, -0.25, 0.25, 0.5):
        across = share * track.width
        if abs(share) == 0.5:
            canvas.line([start.at(-OVERHANG, across), end.at(OVERHANG, across)], BLUE, 0.6)
        canvas.arrow(start.at(-OVERHANG, across), start.at(10, across), BLUE, 1.3)


def draw_pipework(canvas: Canvas, flow: Flow, layout: Layout) -> None:
    installation = flow.installation

    def draw_tanks() -> None:
        for name, tank in layout.tanks.items():
            node = installation.nodes[name]
            closed = is_tank(node) and node.pressure is not None
            _draw_tank(canvas, tank, closed, mark_spot(flow, layout, name))

    if layout.view == "elevation":
        draw_tanks()
    pipework = _Pipework(canvas, flow, layout)
    for pipe in installation.pipes.values():
        if pipe.free_stream:
            _draw_streamlines(canvas, layout.tracks[pipe.name])
        else:
            pipework.add_pipe(pipe)
    for name, node in installation.nodes.items():
        if isinstance(node, Junction):
            pipework.add_joint(name)
    pipework.draw()
    for name, node in installation.nodes.items():
        if isinstance(node, Section):
            pipe = installation.pipes_at[name][0]
            track = layout.tracks[pipe.name]
            out = _leaving(track, -(pipe.end == name))
            if isinstance(node, ClosedEnd):
                cap = [out.at(OVERHANG + 1, side * (track.width / 2 + 4)) for side in (-1, 1)]
                canvas.line(cap, INK, 4)
            elif not pipe.free_stream:
                _draw_break(canvas, out, track.width)
    if layout.view != "elevation":
        draw_tanks()
