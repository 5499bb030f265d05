"""Plots: axes, curves and legends. Their labels are placed like a schematic's."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from solver.figures.canvas import GREY, INK, PALE, WHITE, Canvas, through
from solver.figures.geometry import DOWN, LEFT, Box
from solver.figures.lettering import Lettering
from solver.figures.placement import (
    Anchor,
    Label,
    box_beside,
    fits,
    place,
    write_footnotes,
    write_paragraph,
)
from solver.figures.typesetting import LINE_HEIGHT, Line, plain, width_of
from solver.quantities.units import Unit
from solver.quantities.writing import write_decimals

Pair = tuple[float, float]


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float = 2.0
    dash: str = ""  # lengths in pixels, as SVG has them

    def draw(self, canvas: Canvas, pieces: Iterable[Iterable[complex]]) -> None:
        """Broken lines that take no room."""
        if outline := "".join(map(through, pieces)):
            canvas.path(outline, self.colour, self.width, dash=self.dash)


POINT = Pen(INK, 4.5)  # a dot of this radius
GUIDE = Pen(GREY, 0.8, "4 3")  # from a point to the axes
_GRID = Pen(PALE, 0.6)


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: Sequence[tuple[float, Line]] = ()
    log: bool = False

    def share(self, value: float) -> float:
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


def linear_scale(low: float, high: float, lettering: Lettering, most: int = 6) -> Scale:
    """With at most `most` intervals between round ticks."""
    power = math.floor(math.log10((high - low) / most))
    step = next(m * 10.0**power for m in (1, 2, 5, 10) if m * 10.0**power * most >= high - low)
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    ticks = [(n * step, write_decimals(n * step, decimals)(lettering.language)) for n in counts]
    return Scale(low, high, [(value, plain(text)) for value, text in ticks])


def scale_in(unit: Unit, low: float, high: float, lettering: Lettering, most: int) -> Scale:
    """In SI, with round ticks in `unit`."""
    shown = linear_scale(unit.from_si(low), unit.from_si(high), lettering, most)
    return Scale(low, high, [(unit.to_si(value), text) for value, text in shown.ticks])


@dataclass
class Panel:
    canvas: Canvas
    box: Box
    x: Scale
    y: Scale
    curves: list[tuple[Sequence[Pair], Pen]] = field(default_factory=list)
    areas: list[tuple[Sequence[Pair], str]] = field(default_factory=list)

    def spot(self, x: float, y: float) -> complex:
        left, top, right, bottom = self.box
        return complex(
            left + self.x.share(x) * (right - left), bottom + self.y.share(y) * (top - bottom)
        )

    def shows(self, x: float, y: float) -> bool:
        return -1e-9 <= self.x.share(x) <= 1 + 1e-9 and -1e-9 <= self.y.share(y) <= 1 + 1e-9

    def curve(self, points: Sequence[Pair], pen: Pen) -> None:
        self.curves.append((points, pen))
        for piece in self._inside(points):
            self.canvas.take_line(piece, pen.width)

    def _inside(self, points: Iterable[Pair]) -> list[list[complex]]:
        return self.box.clip_line([self.spot(*point) for point in points])

    def area(self, outline: Sequence[Pair], colour: str) -> None:
        """Only an upright rectangle may reach beyond the panel."""
        self.areas.append((outline, colour))

    def mark(
        self, point: Pair, lines: Sequence[Line] = (), sides: tuple[complex, ...] = ()
    ) -> None:
        """A point, its lines to the two axes, and any label."""
        x, y = point
        self.curve([(self.x.low, y), point, (x, self.y.low)], GUIDE)
        self.canvas.disc(self.spot(x, y), POINT.width, POINT.colour, WHITE)
        if lines:
            place(self.canvas, Label(lines, [Anchor(self.spot(x, y), 5, sides)], within=self.box))

    def grid(self, xs: Iterable[float], ys: Iterable[float]) -> None:
        """Faint lines, which a label hides."""
        self.curves += [([(x, self.y.low), (x, self.y.high)], _GRID) for x in xs]
        self.curves += [([(self.x.low, y), (self.x.high, y)], _GRID) for y in ys]

    def draw_data(self, canvas: Canvas) -> None:
        for outline, colour in self.areas:
            canvas.fill([self.box.nearest(self.spot(*point)) for point in outline], colour)
        for points, pen in self.curves:
            pen.draw(canvas, self._inside(points))


class Plot:
    """Headings, legends and panels, stacked down the page."""

    def __init__(self) -> None:
        self.canvas = Canvas()
        self.panels: list[Panel] = []

    def _top(self) -> float:
        return self.canvas.ink.span()[1] + 6

    def heading(self, line: Line) -> None:
        write_paragraph(self.canvas, line, self._top() + 6)

    def legend(self, entries: Iterable[tuple[Pen, Line]]) -> None:
        left, top = 8.0, self._top()
        for pen, line in entries:
            if left > 8 and left + 32 + width_of(line) > self.canvas.width - 8:
                left, top = 8, top + LINE_HEIGHT + 2
            sample = [complex(left + shift, top + 8) for shift in (0, 26)]
            if pen is POINT:
                self.canvas.disc(sum(sample) / 2, pen.width, pen.colour, WHITE)
            else:
                pen.draw(self.canvas, [sample])
                self.canvas.take_line(sample, pen.width)
            box = Box(left + 32, top, left + 32 + width_of(line), top + LINE_HEIGHT)
            self.canvas.write([line], box)
            left = box.right + 12

    def panel(
        self, x: Scale, y: Scale, titles: tuple[Line, Line], height: float, right: float = 12
    ) -> Panel:
        canvas = self.canvas
        top = write_paragraph(canvas, titles[1], self._top()) + 10
        left = max([22.0, *(width_of(text) for _, text in y.ticks)]) + 14
        panel = Panel(canvas, Box(left, top, canvas.width - right, top + height), x, y)
        canvas.line(panel.box.corners[:3], GREY, 1)
        for scale, side in ((y, LEFT), (x, DOWN)):
            for value, text in scale.ticks:
                foot = panel.spot(x.low, value) if scale is y else panel.spot(value, y.low)
                canvas.line([foot, foot + side * 4], GREY, 1)
                box = box_beside(foot + side * 9, side, complex(width_of(text), LINE_HEIGHT - 2))
                if fits(canvas, box):
                    canvas.write([text], box, "end" if scale is y else "middle", INK)
        below = complex(panel.box.centre.real, panel.box.bottom + (28 if x.ticks else 10))
        size = complex(width_of(titles[0]), LINE_HEIGHT)
        canvas.write([titles[0]], box_beside(below, DOWN, size), "middle")
        self.panels.append(panel)
        return panel

    def svg(self) -> str:
        write_footnotes(self.canvas)
        underlay = Canvas()
        for panel in self.panels:
            panel.draw_data(underlay)
        return self.canvas.svg(underlay.shapes)
