"""Plots. Matplotlib draws the curves, and the text is placed like a schematic's.

That gives real subscripts without mathtext, which is slow, and one way to keep labels apart.
"""

import io
import math
import re
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from solver.figures.canvas import GREY, INK, PALE, WHITE, Canvas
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
from solver.quantities.writing import write_decimals

Pair = tuple[float, float]

_MATPLOTLIB = threading.Lock()  # its settings and caches belong to the whole process


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float = 2.0
    dashes: tuple[float, ...] = ()  # in pixels


POINT = Pen(INK, 4.5)  # a dot of this radius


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
        for start, end in pairwise(self.spot(*point) for point in points):
            if inside := self.box.clip(start, end):
                self.canvas.ink.take_segment(*inside, pen.width / 2)

    def area(self, outline: Sequence[Pair], colour: str) -> None:
        self.areas.append((outline, colour))

    def mark(
        self, point: Pair, lines: Sequence[Line] = (), sides: tuple[complex, ...] = ()
    ) -> None:
        """A point, its lines to the two axes, and any label."""
        x, y = point
        self.curve([(self.x.low, y), point, (x, self.y.low)], Pen(GREY, 0.8, (4, 3)))
        self.canvas.disc(self.spot(x, y), POINT.width, POINT.colour, WHITE)
        if lines:
            place(self.canvas, Label(lines, [Anchor(self.spot(x, y), 5, sides)], within=self.box))

    def grid(self, xs: Iterable[float], ys: Iterable[float]) -> None:
        """Faint lines, which a label hides."""
        lines = [((x, self.y.low), (x, self.y.high)) for x in xs]
        lines += [((self.x.low, y), (self.x.high, y)) for y in ys]
        gap = (math.nan, math.nan)
        self.curves.append(([point for line in lines for point in (*line, gap)], Pen(PALE, 0.6)))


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
                self.canvas.line(sample, pen.colour, pen.width, " ".join(map(str, pen.dashes)))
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
        return self.canvas.svg(_rendered(self.panels, self.canvas.width, self._top()))


def _rendered(panels: list[Panel], width: float, height: float) -> str:
    """The panels' curves as SVG elements, one unit to a pixel."""
    with _MATPLOTLIB:
        # Imported here, as it takes half a second and only corrections need it.
        import matplotlib
        from matplotlib.figure import Figure
        from matplotlib.lines import Line2D
        from matplotlib.patches import Polygon

        with matplotlib.rc_context({"svg.hashsalt": "gradeline", "lines.scale_dashes": False}):
            figure = Figure(figsize=(width / 72, height / 72), frameon=False)
            for panel in panels:
                left, top, right, bottom = panel.box
                size = (right - left) / width, (bottom - top) / height
                axes = figure.add_axes((left / width, 1 - bottom / height, *size))
                axes.set_axis_off()
                if panel.x.log:
                    axes.set(xscale="log", yscale="log")
                axes.set(xlim=(panel.x.low, panel.x.high), ylim=(panel.y.low, panel.y.high))
                for outline, colour in panel.areas:
                    axes.add_artist(Polygon(outline, facecolor=colour, linewidth=0))
                for points, pen in panel.curves:
                    xs, ys = zip(*points, strict=True)
                    line = Line2D(xs, ys, color=pen.colour, linewidth=pen.width)
                    line.set(
                        linestyle=(0, pen.dashes) if pen.dashes else "-", solid_capstyle="butt"
                    )
                    axes.add_artist(line)
            document = io.StringIO()
            figure.savefig(document, format="svg", metadata={"Date": None})
    return _without_styles(document.getvalue())


def _without_styles(document: str) -> str:
    """A strict content security policy forbids inline styles, but not the same attributes."""

    def attributes(style: re.Match[str]) -> str:
        return " ".join(f'{k}="{v}"' for k, v in re.findall(r"([\w-]+): ([^;]+)", style[1]))

    body = document[document.index('<g id="figure_1"') : document.rindex("</svg>")]
    body = re.sub(r"(\.\d\d)\d+", r"\1", re.sub(r'style="([^"]*)"', attributes, body))
    return '<g stroke-linejoin="round">' + " ".join(body.split()) + "</g>"
