"""The scales of a chart, and the room that it takes on a canvas."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from solver.figures.drawing.canvas import Canvas
from solver.figures.drawing.geometry import DOWN, LEFT, Box
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.placement import box_beside, write_paragraph
from solver.figures.drawing.text import LINE_HEIGHT, Line, plain, width_of
from solver.quantities.formatter import write_decimals
from solver.quantities.units import Unit

Pair = tuple[float, float]

TICK_LENGTH = 4.0
TICK_GAP = 5.0  # from a tick to its label


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: tuple[tuple[float, Line], ...] = ()
    log: bool = False

    def share(self, value: float) -> float:
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def shows(self, value: float) -> bool:
        return -1e-9 <= self.share(value) <= 1 + 1e-9


def scale_in(unit: Unit, low: float, high: float, notation: FigureNotation, most: int) -> Scale:
    """Build a scale in SI, with at most `most` intervals between ticks that are round in `unit`."""
    first, last = unit.from_si(low), unit.from_si(high)
    power = math.floor(math.log10((last - first) / most))
    step = next(m * 10.0**power for m in (1, 2, 5, 10) if m * 10.0**power * most >= last - first)
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    ticks = (
        (unit.to_si(n * step), plain(write_decimals(n * step, decimals)(notation.language)))
        for n in range(math.ceil(first / step - 1e-9), math.floor(last / step + 1e-9) + 1)
    )
    return Scale(low, high, tuple(ticks))


class Tick(NamedTuple):
    value: float
    foot: complex
    side: complex  # LEFT of the vertical axis, or DOWN from the horizontal one
    text: Line
    box: Box  # the room of its label


@dataclass(frozen=True)
class Frame:
    """A chart's box on the page and its two scales, which turn values into pixels."""

    box: Box
    x: Scale
    y: Scale

    def spot(self, x: float, y: float) -> complex:
        left, top, right, bottom = self.box
        return complex(
            left + self.x.share(x) * (right - left), bottom + self.y.share(y) * (top - bottom)
        )

    def ticks(self) -> Iterator[Tick]:
        for scale, side in ((self.y, LEFT), (self.x, DOWN)):
            for value, text in scale.ticks:
                point = (self.x.low, value) if side == LEFT else (value, self.y.low)
                foot, size = self.spot(*point), complex(width_of(text), LINE_HEIGHT - 2)
                box = box_beside(foot + side * (TICK_LENGTH + TICK_GAP), side, size)
                yield Tick(value, foot, side, text, box)


def add_frame(
    canvas: Canvas, x: Scale, y: Scale, titles: tuple[Line, Line], height: float, right: float = 12
) -> Frame:
    """Make room for a chart under what is drawn, and write the titles of its two axes."""
    top = write_paragraph(canvas, titles[1], canvas.next_top()) + 10
    left = max([22.0, *(width_of(text) for _, text in y.ticks)]) + 14
    box = Box(left, top, canvas.width - right, top + height)
    below = complex(box.centre.real, box.bottom + (28 if x.ticks else 10))
    size = complex(width_of(titles[0]), LINE_HEIGHT)
    canvas.write([titles[0]], box_beside(below, DOWN, size), "middle")
    return Frame(box, x, y)
