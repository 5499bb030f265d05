"""Gauges, piezometers, manometers and Pitot tubes. No column is to scale."""

import math

from solver.figures.drawing.canvas import AMBER, BLUE, GREY, INK, WATER, WHITE, Canvas, through
from solver.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, clamp, heading
from solver.figures.drawing.measures import draw_dimension_line, draw_extension
from solver.figures.drawing.placement import Anchor
from solver.figures.drawing.text import plain
from solver.figures.schematic.scene import Scene, beside
from solver.hydraulics.installation import Reading, pressure_in
from solver.text import Text

_BORE = 5.0
_COLUMN = 52.0
_DIFFERENCE = 38.0
_ABSOLUTE = Text("(absolute)", "(absolue)")


def draw_dial(canvas: Canvas, foot: complex, outward: complex) -> Anchor:
    centre = foot + outward * 22
    canvas.line([foot, centre], INK, 2)
    canvas.disc(centre, 11, WHITE, INK, 1.4)
    ticks = (heading(0.75 * n + 0.07) for n in range(5))
    marks = "".join(through([centre + tick * 7, centre + tick * 10]) for tick in ticks)
    canvas.path(marks, GREY, 0.8)
    canvas.line([centre - 2 * heading(1), centre + 8 * heading(1)], INK, 1.3)
    return Anchor(centre, 12, (UP, outward, LEFT, RIGHT))


def _draw_tube(canvas: Canvas, axis: list[complex], colour: str = WATER) -> None:
    canvas.line(axis, INK, _BORE + 2)
    canvas.line(axis, colour, _BORE)


def _draw_column(canvas: Canvas, axis: list[complex], surface: float, top: float) -> complex:
    """Draw a tube that carries on up from the end of `axis`. Return the spot of its meniscus."""
    meniscus = complex(axis[-1].real, surface)
    _draw_tube(canvas, [*axis, complex(meniscus.real, top)], WHITE)
    canvas.line([*axis, meniscus], WATER, _BORE)
    canvas.line([meniscus - _BORE / 2, meniscus + _BORE / 2], BLUE, 1.2)
    return meniscus


def _tapping(scene: Scene, place: str, vertical: complex, reach: float = 24) -> list[complex]:
    """Return the route from a pipe's wall to where a tube can run straight up or down."""
    pose, radius = scene.pose(place), scene.radius(place)
    if abs(pose.direction.real) > 0.4:
        # On a slope the tube starts a little inside, so that both its sides reach the wall.
        inside = _BORE / 2 * abs(pose.direction.imag)
        return [pose.spot + vertical * (radius - inside) / abs(pose.direction.real)]
    return [pose.spot + radius, pose.spot + radius + reach]


def _measure_between(scene: Scene, reading: Reading, first: complex, second: complex) -> None:
    """Draw and label the dimension line for the difference in height of two menisci."""
    left, right = sorted((first, second), key=lambda spot: spot.real)
    x = left.real + 24 if right.real - left.real > 110 else right.real + 18
    for spot in (left, right):
        sense = 1 if x > spot.real else -1
        draw_extension(scene.canvas, spot + 5 * sense, complex(x + 5 * sense, spot.imag))
    anchors = draw_dimension_line(scene.canvas, complex(x, left.imag), complex(x, right.imag))
    scene.label([scene.size(reading.value)], anchors)


def _rise(scene: Scene, reading: Reading) -> float:
    """Return how much higher the first column is drawn than the second. Only its sign is true."""
    return _DIFFERENCE if scene.flow.value(reading.value) >= 0 else -_DIFFERENCE


def _gauge(scene: Scene, reading: Reading) -> None:
    pose = scene.pose(reading.places[0])
    side = pose.side if abs(pose.direction.real) > 0.4 else RIGHT  # with the tubes
    dial = draw_dial(scene.canvas, pose.spot + side * scene.radius(reading.places[0]), side)
    scene.label([scene.size(reading.value)], [dial])


def _stated(scene: Scene, reading: Reading) -> None:
    if size := scene.size(reading.value):
        if reading.kind == "absolute_pressure":
            size += plain(" ") + scene.notation.words(_ABSOLUTE)
        place = reading.places[0]
        scene.label([size], [beside(scene.pose(place), scene.radius(place) + 2)])


def _is_shortened(scene: Scene, reading: Reading, height: float) -> bool:
    """Tell whether a given column is taller than the installation, yet drawn shorter."""
    levels, installation = scene.layout.levels, scene.installation
    sizes = (reading.value, *(place.z for place in installation.places.values()))
    if not levels or installation.unknowns_in(*sizes):
        return False
    rise, drawn = max(levels) - min(levels), max(levels.values()) - min(levels.values())
    return scene.flow.value(reading.value) > rise and height < drawn


def _draw_cut(canvas: Canvas, spot: complex) -> None:
    """Draw the two slanted strokes that show that a length of upright tube is left out."""
    slant = 7 - 3j
    canvas.line([spot - slant, spot + slant], WHITE, 4)
    for edge in (spot - 2.5j, spot + 2.5j):
        canvas.line([edge - slant, edge + slant], INK, 1)


def _piezometer(scene: Scene, reading: Reading) -> None:
    if pressure_in(reading.value):  # no column of the fluid itself is that high
        _gauge(scene, reading)
        return
    place = reading.places[0]
    spot, tapping = scene.pose(place).spot, _tapping(scene, place, UP)
    heights = sorted(
        scene.flow.value(other.value)
        for other in scene.installation.readings
        if other.kind == "piezometer"
    )
    height = scene.radius(place) + 70 + 28 * heights.index(scene.flow.value(reading.value))
    meniscus = _draw_column(scene.canvas, tapping, spot.imag - height, spot.imag - height - 18)
    if _is_shortened(scene, reading, height):
        _draw_cut(scene.canvas, meniscus + 24j)
    if size := scene.size(reading.value):
        sense = 1 if meniscus.real < scene.canvas.width - 120 or len(tapping) > 1 else -1
        x = meniscus.real + sense * 30
        for start in (meniscus + 5 * sense, complex(tapping[-1].real, spot.imag)):
            draw_extension(scene.canvas, start, complex(x + 5 * sense, start.imag))
        ends = complex(x, meniscus.imag), complex(x, spot.imag)
        scene.label([size], draw_dimension_line(scene.canvas, *ends))


def _draw_columns(scene: Scene, reading: Reading, axes: list[list[complex]]) -> None:
    rise = _rise(scene, reading)
    low = min(axis[-1].imag for axis in axes) - _COLUMN
    surfaces, top = (low - max(rise, 0), low + min(rise, 0)), low - _DIFFERENCE - 18
    menisci = [_draw_column(scene.canvas, a, y, top) for a, y in zip(axes, surfaces, strict=True)]
    _measure_between(scene, reading, *menisci)


def _draw_u_tube(scene: Scene, reading: Reading, axes: list[list[complex]], way: complex) -> None:
    """Draw a U-tube manometer, with a heavy liquid under the pipe or a light one above it.

    A positive reading pushes the liquid away from the first place.
    """
    canvas, sense, rise = scene.canvas, way.imag, _rise(scene, reading)
    near = sense * max(sense * axis[-1].imag for axis in axes) + sense * 46
    levels = near + sense * max(rise, 0), near - sense * min(rise, 0)
    menisci = [complex(axis[-1].real, y) for axis, y in zip(axes, levels, strict=True)]
    turn = [complex(spot.real, near + sense * (_DIFFERENCE + 22)) for spot in menisci]
    _draw_tube(canvas, [*axes[0], *turn, *axes[1][::-1]])
    canvas.line([menisci[0], *turn, menisci[1]], GREY if sense > 0 else AMBER, _BORE)
    _measure_between(scene, reading, *menisci)
    scene.label([scene.size(reading.density)], [Anchor(sum(turn) / 2, 4, (way,))])


def _draw_well(scene: Scene, reading: Reading, legs: list[list[complex]]) -> None:
    """Draw an inclined manometer: a well under the first leg, and a tube that climbs to the other.

    With one leg, the tube is open.
    """
    canvas, start = scene.canvas, legs[0][-1]
    well = complex(start.real, max(leg[-1].imag for leg in legs) + 104)
    run = legs[-1][-1].real - well.real or 130
    along = heading(0.4 if run > 0 else math.pi - 0.4)
    end = well + along * clamp(abs(run), 130, 190) / abs(along.real)
    back = [complex(legs[1][-1].real, end.imag), *legs[1][::-1]] if legs[1:] else []
    _draw_tube(canvas, [*legs[0], well])
    _draw_tube(canvas, [well, end, *back], WATER if back else WHITE)
    zero, meniscus = well + along * 26, well + (end - well) * 0.8
    canvas.line([well, meniscus], GREY, _BORE)
    top = zero.imag
    corners = [
        complex(well.real + x, y)
        for x, y in ((-14, top), (14, top), (14, top + 20), (-14, top + 20))
    ]
    canvas.solid(corners, GREY)
    beside_it = along * (-12j if run > 0 else 12j)
    scene.label(
        [scene.size(reading.value)],
        draw_dimension_line(canvas, zero + beside_it, meniscus + beside_it),
    )
    sizes = scene.new_sizes([reading.density, reading.angle, reading.depth])
    scene.label(sizes, [Anchor(well + 12j, 4, (DOWN,))])


def _open_manometer(scene: Scene, reading: Reading, leg: list[complex]) -> None:
    canvas, rise, start = scene.canvas, _rise(scene, reading), leg[-1]
    sense = 1 if start.real < canvas.width / 2 else -1
    inner = start + DOWN * (46 + max(rise, 0) + 22)
    outer = inner + 44 * sense + UP * rise
    turn = [complex(spot.real, max(inner.imag, outer.imag) + 22) for spot in (inner, outer)]
    _draw_tube(canvas, [*turn, outer + UP * 20], WHITE)
    _draw_tube(canvas, [*leg, *turn])
    canvas.line([inner, *turn, outer], GREY, _BORE)
    _measure_between(scene, reading, inner, outer)
    scene.label([scene.size(reading.density)], [Anchor(sum(turn) / 2, 4, (DOWN,))])
    if size := scene.size(reading.depth):
        x, axis = min(inner.real, outer.real) - 20, scene.pose(reading.places[0]).spot.imag
        draw_extension(canvas, inner - 5, complex(x - 5, inner.imag))
        scene.label([size], draw_dimension_line(canvas, complex(x, axis), complex(x, inner.imag)))


def _draw_dial_between(
    scene: Scene, reading: Reading, axes: list[list[complex]], way: complex
) -> None:
    """Draw a gauge that reads the difference between two tubes."""
    y = way.imag * (max(way.imag * axis[-1].imag for axis in axes) + 26)
    turn = [complex(axis[-1].real, y) for axis in axes]
    _draw_tube(scene.canvas, [*axes[0], *turn, *axes[1][::-1]])
    dial = draw_dial(scene.canvas, sum(turn) / 2 + way * 3, way)
    scene.label([scene.size(reading.value)], [dial])


def _way(scene: Scene, reading: Reading) -> complex:
    density = reading.density
    return DOWN if density and scene.flow.value(density) > scene.flow.values["rho"] else UP


def _tubes(scene: Scene, reading: Reading) -> None:
    way = _way(scene, reading)
    # On an upright pipe, the tube that has further to go passes outside the other.
    inner = max(reading.places, key=lambda place: scene.pose(place).spot.imag * way.imag)
    axes = [_tapping(scene, place, way, 30 if place == inner else 70) for place in reading.places]
    if pressure_in(reading.value):
        _draw_dial_between(scene, reading, axes, way)
    elif reading.angle is not None:
        _draw_well(scene, reading, axes)
    elif len(axes) == 1:
        _open_manometer(scene, reading, axes[0])
    elif reading.kind == "manometer":
        _draw_u_tube(scene, reading, axes, way)
    else:
        _draw_columns(scene, reading, axes)


def _pitot(scene: Scene, reading: Reading) -> None:
    place, way = reading.places[0], _way(scene, reading)
    pose, radius = scene.pose(place), scene.radius(place)
    level, pipe = abs(pose.direction.real) > 0.4, scene.installation.pipe_of(place)
    if pipe and pipe.free_stream:  # with no wall, the probe carries both openings
        probe = [pose.at(4), pose.at(58), pose.at(58) + way * (radius + 4)]
        static = [pose.at(24) + way * 9, pose.at(24) + way * (radius + 4)]
    elif level:
        probe = [pose.at(4), pose.at(20), pose.at(20) + way * (radius + 4)]
        static = [pose.at(-22) + way * radius / abs(pose.direction.real)]
    else:
        outer = (pose.direction * way.conjugate()).real < 0
        probe = [pose.at(4), pose.at(20), pose.at(20) + radius + (66 if outer else 26)]
        static = [pose.at(-10) + radius, pose.at(-10) + radius + (26 if outer else 66)]
    if pressure_in(reading.value):
        _draw_dial_between(scene, reading, [probe, static], way)
    elif reading.density is None:
        _draw_columns(scene, reading, [probe, static])
    elif reading.angle is not None:
        _draw_well(scene, reading, [probe, static])
    else:
        _draw_u_tube(scene, reading, [probe, static], way)
    scene.label([scene.size(reading.coefficient)], [Anchor(probe[-1], 4, (RIGHT,))])


def _of_a_jet(scene: Scene, reading: Reading) -> None:
    pose = scene.pose(reading.places[0])
    scene.label([scene.size(reading.value)], [Anchor(pose.at(45), 14, (RIGHT, UP, DOWN))])


_INSTRUMENTS = {
    "gauge": _gauge,
    "pressure": _stated,
    "absolute_pressure": _stated,
    "piezometer": _piezometer,
    "piezometers": _tubes,
    "manometer": _tubes,
    "pitot": _pitot,
    "jet_range": _of_a_jet,
    "jet_height": _of_a_jet,
}


def draw_reading(scene: Scene, reading: Reading) -> None:
    _INSTRUMENTS[reading.kind](scene, reading)
