"""Marks that go over a schematic, to light some of its places and stretches of pipe."""

from collections.abc import Iterable, Mapping
from itertools import accumulate, pairwise
from typing import NamedTuple

from solver.figures.drawing.canvas import through
from solver.figures.drawing.geometry import clamp
from solver.figures.schematic.annotations import place_spot
from solver.figures.schematic.layout import MACHINE_RADIUS
from solver.figures.schematic.scene import Scene
from solver.hydraulics.installation import Point

# A place or a machine with no rank, or a pipe with the rank of the point where a stretch starts.
Spot = tuple[str, int | None]

_COLOUR, _PLACE_RADIUS, _GLOW = "#9061f9", 13, 10
_STRETCH, _DISC = 'opacity="0.3"', 'opacity="0.5" stroke-linecap="round"'


class Outline(NamedTuple):
    corners: list[complex]  # a single one makes a disc
    width: float


def spot_id(spot: Spot) -> str:
    """Name a spot in letters and digits, whatever its author called it."""
    name, rank = spot
    return name.encode().hex() + ("" if rank is None else f"r{rank + 1}")


def outlines(scene: Scene) -> dict[str, Outline]:
    installation, found = scene.installation, dict[Spot, Outline]()
    for name, pipe in installation.pipes.items():
        track = scene.layout.tracks[name]
        points = [rank for rank, part in enumerate(pipe.along) if isinstance(part, Point)]
        cuts = [track.corners[0], *(track.poses[n][0].spot for n in points), track.corners[-1]]
        for rank, (start, end) in zip([-1, *points], pairwise(cuts), strict=True):
            found[name, rank] = Outline(between(track.corners, start, end), track.width + _GLOW)
    for name in installation.machines:
        pipe, rank = installation.parts[name]
        centre = scene.layout.tracks[pipe.name].poses[rank][0].spot
        found[name, None] = Outline([centre], 2 * MACHINE_RADIUS + _GLOW)
    places = discs({name: place_spot(scene, name) for name in installation.places})
    return {spot_id(spot): outline for spot, outline in found.items()} | places


def discs(places: Mapping[str, complex]) -> dict[str, Outline]:
    return {spot_id((name, None)): Outline([at], 2 * _PLACE_RADIUS) for name, at in places.items()}


def overlay(drawn: Iterable[tuple[str, Outline]]) -> str:
    """Draw these spots as an SVG group, in which each has its id as `data-spot`."""
    marks = "".join(
        f'<path data-spot="{name}" d="{through([*corners, corners[-1]])}"'
        f' stroke-width="{width:.0f}" {_STRETCH if len(corners) > 1 else _DISC}/>'
        for name, (corners, width) in drawn
    )
    return f'<g fill="none" stroke="{_COLOUR}" stroke-linejoin="round">{marks}</g>'


def between(corners: list[complex], start: complex, end: complex) -> list[complex]:
    """Return the part of a broken line between two spots that lie on it."""
    distances = [0.0, *accumulate(abs(b - a) for a, b in pairwise(corners))]

    def along(spot: complex) -> float:
        nearest = []
        for travelled, (a, b) in zip(distances, pairwise(corners), strict=False):
            share = clamp(((spot - a) / (b - a)).real, 0, 1) if a != b else 0
            nearest.append((abs(a + share * (b - a) - spot), travelled + share * abs(b - a)))
        return min(nearest)[1]

    first, last = along(start), along(end)
    inside = (one for one, at in zip(corners, distances, strict=True) if first < at < last)
    return [start, *inside, end]
