"""Finding a free place for each label: beside its subject, on a leader, or else in a footnote."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from solver.figures.drawing.canvas import INK, Align, Canvas, Caption
from solver.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, Box, Edges, clamp, heading
from solver.figures.drawing.text import LINE_HEIGHT, Line, plain, width_of, wrap

_EDGE = 3
_AWKWARD = 50.0  # the cost, in pixels of leader, past which another order is worth a try
_APART = 13 + 6j  # the room across and down without which two labels read as one
_CROWDED = 30.0  # the cost of doing without it
_AROUND = (UP, DOWN, RIGHT, LEFT, *(heading(math.pi / 4 * odd) for odd in (1, 3, 7, 5)))
_LEADER_DIRECTIONS = tuple(
    heading(math.radians(degrees))
    for degrees in (90, 270, 60, 120, 300, 240, 30, 150, 330, 210, 0, 180)
)
_LEADER_LENGTHS = (16, 28, 42, 60, 82, 110, 150, 200)


class Anchor(NamedTuple):
    """A spot that a label may stand beside, beyond `reach`, on `sides` if it can."""

    spot: complex
    reach: float = 3
    sides: tuple[complex, ...] = ()


class Label(NamedTuple):
    lines: Sequence[Line]
    anchors: Sequence[Anchor]
    colour: str = INK
    indoors: bool = False  # whether it may enter a reserved area
    within: Box | None = None
    tag: Line = ()  # what ties it to its subject, should it end as a footnote
    optional: bool = False  # whether it only repeats another, and can go if there is no room
    foldable: bool = False  # whether it may break in two to stay beside its anchor
    pointed: bool = False  # whether its subject is so small that only a leader makes it clear
    id: str = ""

    @property
    def size(self) -> complex:
        return complex(max(map(width_of, self.lines)), LINE_HEIGHT * len(self.lines))


@lru_cache(maxsize=512)
def _overhang(side: complex) -> tuple[float, float]:
    """Return the shares of a box that lie left of and above the spot which it touches."""
    return (1 - clamp(side.real * 4, -1, 1)) / 2, (1 - clamp(side.imag * 4, -1, 1)) / 2


def _edges_beside(spot: complex, side: complex, size: complex) -> Edges:
    across, down = _overhang(side)
    left, top = spot.real - size.real * across, spot.imag - size.imag * down
    return left, top, left + size.real, top + size.imag


def box_beside(spot: complex, side: complex, size: complex) -> Box:
    """Return the box of this size that touches `spot` from that side."""
    return Box(*_edges_beside(spot, side, size))


def fits(canvas: Canvas, box: Edges, indoors: bool = False, within: Box | None = None) -> bool:
    left, top, right, bottom = box
    if left < _EDGE or right > canvas.width - _EDGE:
        return False
    if within and (
        left < within.left or right > within.right or top < within.top or bottom > within.bottom
    ):
        return False
    return canvas.ink.is_free(box, 1.5) and (indoors or canvas.reserved.is_free(box))


def _alignment(side: complex) -> Align:
    return "start" if side.real > 0.2 else "end" if side.real < -0.2 else "middle"


def _folded(label: Label) -> Label | None:
    """Break a one-line equation in two after its symbol. Return None for any other label."""
    *symbol, value = label.lines[0]
    if len(label.lines) > 1 or not symbol or not value.text.startswith(" = "):
        return None
    return label._replace(lines=[tuple(symbol), plain(value.text[1:])])


def _close_places(label: Label, page: float) -> Iterator[tuple[Label, Edges, complex]]:
    """Yield places for a label near its anchors: on the sides that they ask for, then on any."""
    size, folded = label.size, _folded(label) if label.foldable else None
    shapes = [(label, size), (folded, folded.size)] if folded else [(label, size)]
    for shape, extent in shapes:
        for anchor in label.anchors:
            for side in anchor.sides:
                for gap in (3, 5, 8):
                    spot = anchor.spot + side * (anchor.reach + gap)
                    if abs(side.real) < 0.1:
                        half = extent.real / 2 + _EDGE + 0.1
                        spot = complex(clamp(spot.real, half, page - half), spot.imag)
                    yield shape, _edges_beside(spot, side, extent), side
    for gap in () if label.optional else (3, 7, 11):
        for anchor in label.anchors[:3]:
            for side in (*anchor.sides, *_AROUND) if gap > 7 else _AROUND:
                spot = anchor.spot + side * (anchor.reach + gap)
                yield label, _edges_beside(spot, side, size), side
                if abs(side.real) < 0.1 and size.real > 30:
                    for slide in (size.real / 4, -size.real / 4):
                        yield label, _edges_beside(spot + slide, side, size), side


def _is_a_name(lines: Sequence[Line]) -> bool:
    return all(run.style == "bold" for line in lines for run in line)


def _crowds(canvas: Canvas, label: Label, box: Edges) -> bool:
    """Tell whether a label there would read as one with another. A bold name never does."""
    left, top, right, bottom = box
    around = Box(left - _APART.real, top - _APART.imag, right + _APART.real, bottom + _APART.imag)
    return not _is_a_name(label.lines) and any(
        around.meets(other.box) and not _is_a_name(other.lines) for other in canvas.captions
    )


def place_close(canvas: Canvas, label: Label) -> bool:
    """Place a label beside its subject if it fits there, and apart from other labels if it can."""
    found = None
    for shape, box, side in _close_places(label, canvas.width):
        if fits(canvas, box, label.indoors, label.within):
            crowded = _crowds(canvas, label, box)
            if not (found and crowded):
                found = Caption(shape.lines, Box(*box), _alignment(side), label.colour, label.id)
            if not crowded:
                break
    if found:
        canvas.add_caption(found)
    return found is not None


@lru_cache(maxsize=256)
def _leader_ways(wanted: tuple[complex, ...]) -> list[tuple[complex, float]]:
    """Return each leader direction, with its penalty if it is far from all the wanted sides."""
    return [
        (way, 36.0 * all((way / side).real < 0.3 for side in wanted)) for way in _LEADER_DIRECTIONS
    ]


def _place_on_leader(canvas: Canvas, label: Label) -> float | None:
    """Place a label on a leader line, and return how awkward that is, or None if it has no room.

    The leader may cross a line if it must, but never a text.
    """
    size = label.size
    best: tuple[float, Edges, complex, complex, complex] | None = None
    ways = [(anchor, _leader_ways(anchor.sides)) for anchor in label.anchors[:3]]
    for length in _LEADER_LENGTHS[: None if label.within else 6]:
        if best and best[0] <= length:
            break
        for rank, (anchor, sides) in enumerate(ways):
            for side, penalty in sides:
                cost = length + 8 * rank + penalty
                if best and best[0] <= cost:
                    continue
                start = anchor.spot + side * anchor.reach
                end = start + side * length
                box = _edges_beside(end + side * 2, side, size)
                if not fits(canvas, box, label.indoors, label.within):
                    continue
                cost += 6 * canvas.ink.count_along(start + side * 4, end)
                cost += _CROWDED * _crowds(canvas, label, box)
                if (best is None or cost < best[0]) and not any(
                    text.crossed_by(start, end) for text in canvas.text_boxes
                ):
                    best = (cost, box, side, start, end)
    if best is None:
        return None
    cost, box, side, start, end = best
    canvas.add_caption(
        Caption(label.lines, Box(*box), _alignment(side), label.colour, label.id, (start, end))
    )
    return cost


def in_one_line(lines: Sequence[Line], separator: str = " · ") -> Line:
    return tuple(run for line in lines for run in (*plain(separator), *line))[1:]


def _place_far(canvas: Canvas, label: Label) -> float:
    if label.optional:
        return 0
    if (cost := _place_on_leader(canvas, label)) is not None:
        return cost
    if label.pointed and place_close(canvas, label):
        return _AWKWARD
    if _is_a_name(label.lines):  # away from its point, it would say nothing
        return 10 * _AWKWARD
    if label.tag:
        place_close(canvas, Label([label.tag], label.anchors))
    lines = [line for line in (label.tag, *label.lines) if line]
    canvas.footnotes.append(in_one_line(list(dict.fromkeys(lines))))
    return 10 * _AWKWARD


def _place_all(canvas: Canvas, labels: Sequence[Label], first: list[int]) -> dict[int, float]:
    """Place every label, and return by rank the cost of those not placed beside their subjects.

    The ranks in `first` go first. Then come the labels that fit beside their subjects, so that no
    leader takes their room.
    """
    costs, waiting = {}, []
    for rank in dict.fromkeys([*first, *range(len(labels))]):
        if labels[rank].pointed or not place_close(canvas, labels[rank]):
            if rank in first:
                costs[rank] = _place_far(canvas, labels[rank])
            else:
                waiting.append(rank)
    return costs | {rank: _place_far(canvas, labels[rank]) for rank in waiting}


def place(canvas: Canvas, *labels: Label, tries: int = 1) -> None:
    """Place labels on the canvas, clear of what is drawn, in up to `tries` different orders.

    Each further try starts with the label that fared worst, and the best try is kept.
    """
    if tries == 1:
        _place_all(canvas, labels, [])
        return
    first: list[int] = []
    outcomes = []
    for _ in range(tries):
        trial = canvas.copy()
        costs = _place_all(trial, labels, first)
        outcomes.append((sum(cost**2 for cost in costs.values()), trial))
        worst = max(costs, key=lambda rank: costs[rank], default=None)
        if worst is None or costs[worst] < _AWKWARD or first[:1] == [worst]:
            break
        first.insert(0, worst)
    canvas.adopt(min(outcomes, key=lambda outcome: outcome[0])[1])


def write_paragraph(
    canvas: Canvas, line: Line, top: float, colour: str = INK, left: float = 8
) -> float:
    """Write across the page from `top`, and return the bottom."""
    lines = wrap(line, canvas.width - left - 8)
    bottom = top + LINE_HEIGHT * len(lines)
    canvas.write(lines, Box(left, top, left + max(map(width_of, lines)), bottom), colour=colour)
    return bottom


def write_footnotes(canvas: Canvas) -> None:
    top = canvas.ink.span()[1] + 8
    for note in canvas.footnotes:
        top = write_paragraph(canvas, note, top) + 1
    canvas.footnotes.clear()
