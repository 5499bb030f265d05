"""The shapes of a schematic that can be clicked, for an editor to lay over it."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from solver.figures.drawing.canvas import Caption, through
from solver.figures.drawing.geometry import Box
from solver.figures.schematic.annotations import place_spot
from solver.figures.schematic.highlight import between
from solver.figures.schematic.scene import Scene

_NODE_RADIUS, _PART_RADIUS, _MARGIN = 15, 13, 14


class Target(NamedTuple):
    """SVG shapes, and what they stand for: an entry of the installation, or a size by its name."""

    shapes: str
    where: tuple[str | int, ...] = ()
    slot: int = 0  # on a pipe, how many of its parts come before this stretch
    size: str = ""


def _disc(centre: complex, radius: float) -> str:
    return f'<circle cx="{centre.real:.1f}" cy="{centre.imag:.1f}" r="{radius}"/>'


def _rectangle(box: Box) -> str:
    size = f'width="{box.right - box.left:.1f}" height="{box.bottom - box.top:.1f}"'
    return f'<rect x="{box.left:.1f}" y="{box.top:.1f}" {size} rx="3"/>'


def targets(scene: Scene) -> Iterator[Target]:
    """Yield the targets from the bottom up: the smaller lie over the larger."""
    installation, layout = scene.installation, scene.layout
    for name, tank in layout.tanks.items():
        yield Target(_rectangle(tank.box), ("nodes", name))
    for name, track in layout.tracks.items():
        placed = sorted(track.poses)
        cuts = [track.corners[0], *(track.poses[n][0].spot for n in placed), track.corners[-1]]
        for slot, ends in zip([0, *(n + 1 for n in placed)], pairwise(cuts), strict=True):
            line = through(between(track.corners, *ends))
            shape = f'<path class="stretch" d="{line}" stroke-width="{track.width + _MARGIN:.0f}"/>'
            yield Target(shape, ("pipes", name), slot)
    for where, shapes in scene.shapes.items():
        if shapes:
            yield Target(f'<g class="traced">{"".join(shapes)}</g>', where)
    for name in (one for one in installation.nodes if one not in layout.tanks):
        spot = layout.spots[name] if installation.is_open else place_spot(scene, name)
        yield Target(_disc(spot, _NODE_RADIUS), ("nodes", name))
    for name, track in layout.tracks.items():
        for rank, poses in track.poses.items():
            discs = "".join(_disc(pose.spot, _PART_RADIUS) for pose in poses)
            yield Target(discs, ("pipes", name, "along", rank))
    for caption in scene.canvas.captions:
        yield from _of_a_label(scene, caption)


def _of_a_label(scene: Scene, caption: Caption) -> Iterator[Target]:
    installation, shape = scene.installation, _rectangle(caption.box)
    for line in caption.lines:
        for name in (*scene.notation.data, *installation.unknowns):
            symbol = scene.notation.symbol(name)
            starts = (
                n for n in range(len(line) - len(symbol)) if line[n : n + len(symbol)] == symbol
            )
            if any(line[n + len(symbol)].text.startswith(" = ") for n in starts):
                yield Target(shape, size=name)
                return
    words = caption.lines[0][-1].text.strip() if caption.lines[0] else ""
    if words in installation.nodes:
        yield Target(shape, ("nodes", words))
    elif words in installation.parts:
        pipe, rank = installation.parts[words]
        yield Target(shape, ("pipes", pipe.name, "along", rank))
