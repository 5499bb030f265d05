"""Free jets, and the ground, vanes and plates that they strike."""

import math

from solver.figures.drawing.canvas import BLUE, GREY, INK, METAL, WATER, WHITE, Canvas, through
from solver.figures.drawing.geometry import DOWN, UP, Pose, clamp, heading, unit
from solver.figures.drawing.measures import draw_angle
from solver.figures.drawing.placement import Anchor
from solver.figures.schematic.pipework import opening_width
from solver.figures.schematic.scene import Scene
from solver.formulas.tree import ONE, is_zero
from solver.grade_lines.course import level
from solver.hydraulics.installation import ControlVolume, Outlet

_REACH = 54.0
_RANGE = 150.0  # to the ground: the same for every jet, so that it tells nothing


def draw_stream(canvas: Canvas, axis: list[complex], width: float, arrow: bool = True) -> None:
    outline = through(axis)
    canvas.path(outline, BLUE, width + 1.4)
    canvas.path(outline, WATER, width)
    canvas.take_line(axis, width + 1.4)
    if arrow:
        direction = unit(axis[-1] - axis[-2])
        canvas.arrow(axis[-1] - direction * 9, axis[-1] + direction * 10, BLUE, 1.3)


def draw_hatching(canvas: Canvas, start: complex, end: complex) -> None:
    """Draw a fixed surface, hatched on its right as seen from `start`."""
    along = unit(end - start)
    feet = [start + along * (6 + 8 * n) for n in range(int(abs(end - start) / 8))]
    strokes = (through([foot, foot + along * (-5 + 6j)]) for foot in feet)
    canvas.path("".join(strokes), GREY, 0.8)
    canvas.take_line([start + along * 3j, end + along * 3j], 7)
    canvas.line([start, end], INK, 1.5)


def draw_vane(
    canvas: Canvas, start: complex, hit: complex, angle: float, width: float, tail: float = 44
) -> Pose:
    """Draw a jet from `start`, and a vane that turns it from `hit` on. Return its exit pose."""
    radius, turn = 30 + width, math.copysign(1, angle)
    centre = hit + UP * radius * turn
    spokes = [DOWN * turn * heading(angle * n / 14) for n in range(15)]
    curve = [centre + spoke * radius for spoke in spokes]
    leaving = Pose(curve[-1], heading(angle))
    draw_stream(canvas, [start, *curve, leaving.at(tail)], width, arrow=tail > 30)
    blade = [centre + spoke * (radius + width / 2 + 3) for spoke in spokes]
    canvas.line(blade, INK, 6.5)
    canvas.line(blade, METAL, 4)
    return leaving


def draw_plate(
    canvas: Canvas, start: complex, hit: complex, angle: float, width: float, arrows: bool = True
) -> None:
    """Draw a plate, and a jet from `start` that spreads both ways along it."""
    along = heading(angle)
    behind = along * 1j * math.copysign(1, angle)
    for sense in (1, -1):
        draw_stream(canvas, [hit, hit + along * 58 * sense], width * 0.55, arrows)
    draw_stream(canvas, [start, hit - 1], width, arrow=False)
    canvas.line([hit - along * 40, hit + along * 40], WATER, width * 0.55)
    face = hit + behind * (width * 0.275 + 0.7)
    edges = [face + along * 50, face - along * 50]
    canvas.path(
        through([*edges, *(e + behind * 7 for e in edges[::-1])]) + "Z",
        fill=METAL,
    )
    canvas.take_line([edge + behind * 3.5 for edge in edges], 9)


def _draw_target(scene: Scene, volume: ControlVolume, start: complex, width: float) -> None:
    canvas, formula = scene.canvas, volume.ports[0][1]
    angle, hit = scene.flow.value(formula), start + 78
    if volume.kind == "vane":
        leaving = draw_vane(canvas, start, hit, angle, width)
        vertex, front = leaving.at(14), hit + 44 + width + 2j
    else:
        draw_plate(canvas, start, hit, angle, width)
        vertex, front = hit, hit + 34 + 22j
    if scene.name_of(formula):
        scene.label([scene.size(formula)], draw_angle(canvas, vertex, angle, 26))
    scene.label([scene.size(volume.slowing)], [Anchor(hit + 30, 50, (DOWN, UP))])
    if not is_zero(volume.speed):
        canvas.arrow(front, front + 36, INK, 1.6)
        scene.label([scene.size(volume.speed)], [Anchor(front + 18, 4, (DOWN, UP))])


def draw_jet(scene: Scene, outlet: Outlet) -> None:
    pipe = scene.installation.pipes_at[outlet.name][0]
    spot, direction = scene.pose(outlet.name)
    direction *= 1 if pipe.end == outlet.name else -1
    opening = opening_width(scene.flow, scene.layout, outlet)
    width = opening * (1 if outlet.contraction == ONE else 0.7) - 0.6
    start = spot - direction * 1.5
    steps = [n / 10 for n in range(11)] if outlet.angle is None else [n / 30 for n in range(31)]
    for volume in scene.installation.volumes.values():
        if volume.kind != "fitting" and volume.ports[0][0] == outlet.name:
            _draw_target(scene, volume, start, width)
            return
    sense, slope = math.copysign(1, direction.real), 0.0
    if outlet.angle is not None:
        # A steep jet is drawn narrower, to stay on the page.
        slope = math.tan(clamp(scene.flow.value(outlet.angle), -1.2, 1.5))
        anchors = draw_angle(scene.canvas, start, math.atan(slope), 34) if sense > 0 else []
        scene.label([scene.size(outlet.angle)], anchors or [Anchor(start, 20, (UP,))])
    run = sense * min(_RANGE, 2 * _RANGE / max(slope, 1))
    has_ground = outlet.ground is not None and scene.layout.view == "elevation"
    if slope and not has_ground:
        arch = [
            complex(run * t, -abs(run) * slope * t * (1 - 0.7 * t * (slope > 0))) for t in steps
        ]
        draw_stream(scene.canvas, [start + one for one in arch], width)
        return
    if outlet.ground is not None and has_ground:
        ground = scene.layout.levels[level(scene.flow, outlet.ground)]
        rise = max(abs(run) * slope, (spot.imag - ground) * 0.8)
        axis = [
            start + complex(run * t, (ground - spot.imag + rise) * t * t - rise * t) for t in steps
        ]
        draw_stream(scene.canvas, axis, width, arrow=False)
        left, right = sorted((spot.real, spot.real + run * 1.1))
        corners = [complex(left, ground), complex(right + 8, ground)]
        scene.canvas.fill([*corners, *(corner + 12j for corner in corners[::-1])], WHITE)
        draw_hatching(scene.canvas, *corners)
        return
    fall = (
        11j
        if scene.layout.view == "elevation"
        and not scene.flow.is_a_gas
        and abs(direction.real) > 0.1
        else 0
    )
    reach = _REACH if abs(direction.real) > 0.1 else 36
    draw_stream(scene.canvas, [start + direction * reach * t + fall * t * t for t in steps], width)
