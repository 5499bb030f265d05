"""Elevations on a schematic: dimension lines between levels, and labels for the others."""

import math
import re
from collections import Counter
from functools import lru_cache
from itertools import chain, pairwise, permutations

from solver.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP
from solver.figures.drawing.measures import draw_dimension_line, draw_extension
from solver.figures.drawing.placement import Anchor, Label, box_beside, fits
from solver.figures.drawing.text import Line, plain
from solver.figures.schematic.scene import Scene, beside
from solver.formulas.tree import Expr, bare, is_zero, operands
from solver.grade_lines.course import is_hole, level
from solver.grade_lines.names import is_shown
from solver.hydraulics.installation import Dimension, Installation, Junction, Outlet, is_tank

Span = tuple[float, float]

_AN_ELEVATION = re.compile(r"[zZ](_|\d|$)|H(_|\d)")


@lru_cache(maxsize=64)
def _levels(installation: Installation) -> dict[Expr, str]:
    """Map the formula of each elevation to a place that has it: a named one if possible."""
    places = sorted(installation.places.values(), key=lambda place: not is_shown(place.name))
    places = [one for one in places if not isinstance(one, Junction) or one.has_elevation]
    found = [(place.z, place.name) for place in places]
    found += [(machine.z, machine.name) for machine in installation.machines.values() if machine.z]
    found += [(n.ground, n.name) for n in places if isinstance(n, Outlet) and n.ground]
    found += [(n.bottom, n.name) for n in places if is_tank(n) and n.bottom]
    found += [(p.z, pipe.start) for pipe in installation.pipes.values() for p in pipe.along if p.z]
    levels: dict[Expr, str] = {}
    for formula, name in found:
        levels.setdefault(bare(formula), name)
    return levels


@lru_cache(maxsize=64)
def _rises(installation: Installation) -> list[tuple[Expr, Expr, Expr]]:
    """List each two elevations that differ by one term, as z_1 and z_1 + h do, with that term."""
    terms = {z: Counter(() if is_zero(z) else operands(z, "+")) for z in _levels(installation)}
    found = []
    for low, high in permutations(terms, 2):
        if abs(len(terms[high]) - len(terms[low])) == 1:
            extra = [*(terms[high] - terms[low]).elements()]
            extra += [-term for term in (terms[low] - terms[high]).elements()]
            if len(extra) == 1:
                found.append((low, high, extra[0]))
    return found


def _implied_dimensions(scene: Scene) -> list[Dimension]:
    levels = _levels(scene.installation)
    found: dict[str, Dimension] = {}
    for low, high, rise in _rises(scene.installation):
        name = scene.name_of(rise)
        if name and not (_AN_ELEVATION.match(name) and (is_zero(low) or is_zero(high))):
            near = levels[low if levels[high] in scene.layout.tanks else high]
            found.setdefault(name, Dimension(value=rise, low=low, high=high, near=near))
    return list(found.values())


def _things_at(scene: Scene, y: float) -> list[Span]:
    """Return the spans of x in which something is drawn at this height."""
    layout = scene.layout
    spans = [
        (tank.box.left, tank.box.right)
        for tank in layout.tanks.values()
        if y in (tank.surface, tank.box.bottom)
    ]
    for track in layout.tracks.values():
        spans += [(corner.real, corner.real) for corner in track.corners if corner.imag == y]
        spans += [
            (min(a.real, b.real), max(a.real, b.real))
            for a, b in pairwise(track.corners)
            if a.imag == b.imag == y
        ]
    for node in scene.installation.nodes.values():
        if (
            isinstance(node, Outlet)
            and node.ground
            and layout.levels[level(scene.flow, node.ground)] == y
        ):
            spans.append((layout.spots[node.name].real, layout.spots[node.name].real + 180))
    return spans


def _nearest(spans: list[Span], x: float) -> float:
    """Return the point of these spans nearest to `x`, where an extension line to `x` starts."""
    best = math.inf
    for left, right in spans:
        edge = left if x < left else right if x > right else x
        if abs(edge - x) < abs(best - x):
            best = edge
    return best


def _best_abscissa(scene: Scene, things: dict[float, list[Span]], near: float, size: Line) -> float:
    """Choose the x of a dimension line between the two heights of `things`."""
    canvas, layout = scene.canvas, scene.layout
    (top, bottom), extent = things, Label([size], []).size
    boxes = [tank.box for tank in layout.tanks.values()]
    roomy = any(box.right - box.left > 140 for box in boxes)
    # The line keeps off walls and surface marks, and off the parts at its two ends.
    walls = [x for box in boxes for x in (box.left, box.left + 26, box.right)]
    for track in layout.tracks.values():
        poses = chain.from_iterable(track.poses.values())
        walls += [pose.spot.real for pose in poses if pose.spot.imag in things]

    def cost(x: float, starts: tuple[float, float], limit: float) -> float:
        """Score what is in the way of a line at x, giving up once that is past `limit`."""
        total = 120.0 * any(abs(x - wall) < 14 for wall in walls)
        for start, y in zip(starts, things, strict=True):
            total += 1.5 * canvas.ink.count_across(min(start, x), max(start, x), y)
        if total < limit:
            total += 12 * canvas.ink.count_rows((x - 9, top + 14, x + 9, bottom - 14))
        if total < limit:
            total += 0.5 * canvas.ink.count_rows((x - 24, top + 14, x + 24, bottom - 14))
            total += (0 if roomy else 0.5) * canvas.reserved.count_rows((x, top, x, bottom))
            middle = complex(x, (top + bottom) / 2)
            places = (box_beside(middle + side * 5, side, extent) for side in (RIGHT, LEFT))
            total += 200 * (not any(fits(canvas, box, indoors=True) for box in places))
        return total

    candidates = []
    for x in range(10, int(canvas.width) - 8, 12):
        upper, lower = _nearest(things[top], x), _nearest(things[bottom], x)
        remoteness = 0.3 * abs(x - near) + 0.5 * (abs(upper - x) + abs(lower - x))
        candidates.append((remoteness, x, (upper, lower)))
    best = (math.inf, near)
    for remoteness, x, starts in sorted(candidates):
        if remoteness < best[0]:
            best = min(best, (remoteness + cost(x, starts, best[0] - remoteness), x))
    return best[1]


def _draw_dimension(scene: Scene, dimension: Dimension) -> Label:
    canvas, layout = scene.canvas, scene.layout
    top, bottom = sorted(
        layout.levels[level(scene.flow, z)] for z in (dimension.low, dimension.high)
    )
    size = scene.size(dimension.value)
    near = scene.pose(dimension.near).spot
    if top == bottom:
        return Label([size], [Anchor(near, scene.radius(dimension.near) + 2)])
    things = {y: _things_at(scene, y) or [(near.real, near.real)] for y in (top, bottom)}
    x = _best_abscissa(scene, things, near.real, size)
    for y, spans in things.items():
        if (start := _nearest(spans, x)) != x:
            draw_extension(canvas, complex(start, y), complex(x + (5 if x > start else -5), y))
        elif not any(y == tank.surface for tank in layout.tanks.values()):
            draw_extension(canvas, complex(x - 9, y), complex(x + 9, y))
    anchors = draw_dimension_line(canvas, complex(x, top), complex(x, bottom))
    return Label([size], anchors, indoors=True, foldable=True)


def draw_dimensions(scene: Scene) -> list[Label]:
    """Draw the dimension lines of a side view, and return their labels."""
    if scene.layout.view != "elevation":
        return []
    by_name: dict[str | None, list[Dimension]] = {}
    for dimension in scene.installation.dimensions:
        by_name.setdefault(scene.name_of(dimension.value), []).append(dimension)
    for dimension in _implied_dimensions(scene):
        if (name := scene.name_of(dimension.value)) not in scene.said:
            by_name.setdefault(name, [dimension])
    return [_draw_dimension(scene, each) for name in by_name if name for each in by_name[name]]


def elevation_labels(scene: Scene) -> dict[str, Line]:
    """Return the label of each elevation, keyed by the first place that has it."""
    labels = {}
    levels = _levels(scene.installation)
    for formula, name in levels.items():
        owner = scene.installation.places.get(name) or scene.installation.machines[name]
        if owner.z and bare(owner.z) == formula and (sizes := scene.new_sizes([formula])):
            named_as_one = _AN_ELEVATION.match(scene.name_of(formula) or "")
            labels[name] = sizes[0] if named_as_one else scene.notation.equation("z", "") + sizes[0]
    datum = next((name for formula, name in levels.items() if is_zero(formula)), None)
    if labels and datum in scene.layout.tanks and is_zero(scene.installation.nodes[datum].z):
        labels[datum] = scene.notation.symbol("z") + plain(" = 0")
    return labels


def level_anchors(scene: Scene, name: str) -> list[Anchor]:
    box = scene.names.get(name)
    if tank := scene.layout.tanks.get(name):
        middle = complex(tank.box.centre.real, tank.surface)
        by_its_name = complex(box.right, tank.surface - 12) if box else middle
        # Between two stacked tanks, a label could be the level of either.
        gap = tank.box._replace(top=tank.box.top - 70, bottom=tank.box.top)
        stacked = any(gap.meets(other.box) for other in scene.layout.tanks.values())
        under = Anchor(complex(middle.real, tank.box.bottom), 1, (DOWN,))
        return [
            Anchor(by_its_name, 11, (RIGHT,)),
            Anchor(middle, 10, (DOWN,)),
            Anchor(complex(tank.box.left, tank.surface), 2, (LEFT,)),
            Anchor(complex(tank.box.right, tank.surface), 2, (RIGHT,)),
            *[under] * stacked,
            Anchor(middle, 24, (UP,)),
            Anchor(complex(tank.box.left + 20, tank.surface), 24, (UP,)),
            Anchor(complex(tank.box.right - 20, tank.surface), 24, (UP,)),
        ]
    pose, reach = scene.pose(name), scene.radius(name) + 2
    anchors = [beside(pose, reach, below=True)]
    if box:
        edges = {
            UP: 14,
            RIGHT: box.right - box.left + 18,
            LEFT: box.right - box.left + 18,
            DOWN: 14,
        }
        anchors += [Anchor(box.centre, size / 2, (side,)) for side, size in edges.items()]
    if isinstance(scene.installation.nodes.get(name), Outlet):
        anchors.insert(1, Anchor(pose.spot, reach + 7, (DOWN,)))
        if is_hole(scene.flow, scene.installation.pipes_at[name][0]):
            anchors.insert(0, Anchor(pose.at(6, reach), 2, (pose.direction + UP,)))
    return anchors
