"""The symbols of fittings and machines, drawn over their pipe."""

from collections.abc import Callable

from solver.figures.drawing.canvas import (
    BLUE,
    INK,
    METAL,
    WATER,
    WHITE,
    Canvas,
    coordinates,
    through,
)
from solver.figures.drawing.geometry import Pose, heading
from solver.figures.schematic.layout import MACHINE_RADIUS, OVERHANG, Track
from solver.figures.schematic.pipework import WALL
from solver.hydraulics.installation import Fitting, FittingKind, Machine

# Each draws at a pose on a pipe of some radius, and says how far from the axis it reaches.
Glyph = Callable[[Canvas, Pose, float], float]


def _block(canvas: Canvas, pose: Pose, back: float, front: float, half: float, fill: str) -> None:
    corners = (back, half), (front, half), (front, -half), (back, -half)
    canvas.solid([pose.at(*corner) for corner in corners], fill)


def _valve(canvas: Canvas, pose: Pose, radius: float) -> float:
    half = radius + 3.5
    canvas.solid([pose.at(-9, half), pose.at(9, -half), pose.at(9, half), pose.at(-9, -half)])
    canvas.line([pose.spot, pose.at(0, half + 6)])
    canvas.line([pose.at(-5, half + 6), pose.at(5, half + 6)], INK, 2)
    return half + 7


def _check_valve(canvas: Canvas, pose: Pose, radius: float) -> float:
    half = radius + 3.5
    canvas.solid([pose.at(-7, half), pose.at(7), pose.at(-7, -half)])
    canvas.line([pose.at(7, half), pose.at(7, -half)], INK, 2)
    return half + 1


def _strainer(canvas: Canvas, pose: Pose, radius: float) -> float:
    half = radius + 4
    pose = Pose(pose.at(-3), pose.direction)
    _block(canvas, pose, -13, 2, half, WHITE)
    mesh = [(pose.at(along, half), pose.at(along, -half)) for along in (-9.2, -5.5, -1.8)]
    mesh += [(pose.at(-13, half * share), pose.at(2, half * share)) for share in (-0.5, 0, 0.5)]
    canvas.path("".join(map(through, mesh)), INK, 0.6)
    return half + 1


def _collar(canvas: Canvas, pose: Pose, radius: float) -> float:
    _block(canvas, pose, -3.5, 3.5, radius + 3.5, METAL)
    return radius + 4


def _elbow(canvas: Canvas, pose: Pose, radius: float) -> float:
    """Draw the symbol of a bend, on a run that is drawn straight."""
    _block(canvas, pose, -8, 8, radius + 3.5, WHITE)
    reach = min(radius, 6)
    start, corner, end = pose.at(-4, -reach), pose.at(-4, reach - 1), pose.at(5, reach - 1)
    canvas.path(f"M{coordinates(start)}Q{coordinates(corner)} {coordinates(end)}", INK, 1.8)
    return radius + 4


_GLYPHS: dict[FittingKind, Glyph] = {
    "valve": _valve,
    "check_valve": _check_valve,
    "strainer": _strainer,
    "bend": _elbow,
    "tee": _collar,
    "diffuser": _collar,
    "other": _collar,
}


def _row(pose: Pose, count: int, pitch: float) -> list[Pose]:
    """Return the poses of up to three like symbols in a row. The label gives the true count."""
    shown = min(count, 3)
    return [Pose(pose.at((n - (shown - 1) / 2) * pitch), pose.direction) for n in range(shown)]


def draw_fitting(canvas: Canvas, track: Track, rank: int, fitting: Fitting) -> float:
    """Draw a fitting that the pipe's own shape does not show. Gives its reach from the axis."""
    radius, pose = track.width / 2, track.poses[rank][0]
    at_an_end = pose.spot in (track.corners[0], track.corners[-1])
    glyph = _GLYPHS.get(fitting.kind, None if at_an_end else _collar)
    if glyph is None or (fitting.kind == "tee" and at_an_end):
        return radius + WALL
    if fitting.kind == "bend" and rank in track.on_corners:
        return radius + WALL + 1
    return max(glyph(canvas, each, radius) for each in _row(pose, fitting.count, 22))


def _draw_one_machine(canvas: Canvas, pose: Pose, kind: str, radius: float) -> None:
    canvas.disc(pose.spot, radius, WHITE, INK, 1.6)
    if kind == "pump":
        corners = [pose.spot + pose.direction * heading(n * 2.2) * (radius - 2) for n in (0, 1, -1)]
        canvas.solid(corners, BLUE, "")
        return
    if kind == "fan":
        for sense in (1j, -1j):
            corners = [
                0j,
                pose.direction * sense * (radius - 3) * (1 + 0.35j),
                pose.direction * sense * (radius - 3) * (1 - 0.35j),
            ]
            canvas.solid([pose.spot + corner for corner in corners], BLUE, "")
        return
    for blade in range(6):
        out = heading(blade * 1.0472) * (radius - 2)
        bulge, tip = pose.spot + out * (0.55 + 0.4j), pose.spot + out
        canvas.path(f"M{coordinates(pose.spot)}Q{coordinates(bulge)} {coordinates(tip)}", BLUE, 1.8)
    canvas.disc(pose.spot, 2.5, BLUE, BLUE)


def draw_pump_beyond(canvas: Canvas, track: Track) -> None:
    """Draw a pump whose inlet is the end of this pipe."""
    end = track.end(-1)
    radius = max(MACHINE_RADIUS, track.width / 2 + 5)
    _draw_one_machine(canvas, Pose(end.at(OVERHANG + 4), end.direction), "pump", radius)


def draw_machine(canvas: Canvas, track: Track, rank: int, machine: Machine) -> float:
    pose, radius = track.poses[rank][0], max(MACHINE_RADIUS, track.width / 2 + 5)
    if machine.count == 1 or machine.arrangement == "series":
        for each in _row(pose, machine.count, 34):
            _draw_one_machine(canvas, each, machine.noun, radius)
        return radius + 1
    lanes = (22.0, -22.0) if machine.count == 2 else (34.0, 0.0, -34.0)
    ring = [
        pose.at(along, across * lanes[0])
        for along, across in ((-28, 1), (28, 1), (28, -1), (-28, -1))
    ]
    width = min(track.width, 10)
    if machine.count == 2:
        canvas.fill(ring, WHITE)
    outline = through(ring) + "Z"
    canvas.path(outline, INK, width + 2 * WALL)
    canvas.path(outline, WATER, width)
    for side in (-1, 1):
        inner = 28 if machine.count == 2 else 18
        canvas.line([pose.at(side * inner), pose.at(side * (31 + width / 2))], WATER, track.width)
    canvas.take_line([*ring, ring[0]], width + 2 * WALL)
    for lane in lanes:
        _draw_one_machine(canvas, Pose(pose.at(0, lane), pose.direction), machine.noun, 14)
    return lanes[0] + 15


def draw_flow_arrow(canvas: Canvas, pose: Pose, width: float) -> None:
    if width > 16:
        canvas.arrow(pose.at(-13), pose.at(13), BLUE, 1.6)
    elif width > 8:
        canvas.arrow(pose.at(-10), pose.at(10), BLUE, 1.3)
    else:
        canvas.arrowhead(pose.at(6), pose.direction, BLUE, 12)
