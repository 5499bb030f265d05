"""Charts for data that a slider moves: one size, and axes that seldom change.

They do not search for room, so that no label changes sides from one drawing to the next.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from solver.figures.drawing.canvas import GREY, PALE, Canvas
from solver.figures.drawing.geometry import LEFT, Box
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import Pen, draw_legend
from solver.figures.drawing.placement import fits
from solver.figures.drawing.scales import TICK_LENGTH, Scale, add_frame, scale_in
from solver.figures.drawing.text import Line
from solver.figures.plots.legends import head_title
from solver.quantities.units import Unit

_PANEL_HEIGHT = 212
_HEIGHT = 352


@dataclass(frozen=True)
class Extent:
    """The range of values that an axis covers."""

    low: float
    high: float

    @classmethod
    def around(cls, start: Sequence[float], others: Iterable[float], reach: float) -> "Extent":
        """Cover all of `start`, and `others` as far as `reach` times its span beyond it.

        >>> Extent.around([0, 10], [-2, 500], reach=1)
        Extent(low=-2, high=20)
        """
        low, high = min(start), max(start)
        if high - low < 1e-9:
            low, high = low - 0.5, high + 0.5
        furthest, every = reach * (high - low), [low, high, *others]
        return cls(max(min(every), low - furthest), min(max(every), high + furthest))

    @property
    def span(self) -> float:
        return self.high - self.low

    def holding(self, values: Sequence[float]) -> "Extent":
        """Return an extent that holds these values: the same one if they fit.

        Otherwise it grows by a large step, to stay still for a while again.

        >>> [Extent(0, 10).holding([top]).high for top in (10, 11, 15, 16)]
        [10.0, 15.0, 15.0, 22.5]
        """

        def growth(excess: float) -> float:
            steps = math.ceil(math.log(1 + max(excess, 0) / self.span, 1.5) - 1e-6)
            return self.span * (1.5**steps - 1)

        return Extent(
            self.low - growth(self.low - min(values)), self.high + growth(max(values) - self.high)
        )

    def scale(self, unit: Unit, notation: FigureNotation, margins: tuple[float, float]) -> Scale:
        """Build a scale in SI, with round ticks in `unit`. The margins are shares of the span."""
        low, high = self.low - margins[0] * self.span, self.high + margins[1] * self.span
        return scale_in(unit, low, high, notation, 7)


def head_axis(heads: Extent, notation: FigureNotation, floating: bool) -> tuple[Scale, Line]:
    """Return the scale and the title of the head axis.

    The grade lines and the bars share it, so that side by side they can be read across.
    """
    scale = heads.scale(notation.unit("length"), notation, (0.12, 0.12))
    return scale, head_title(notation, floating)


class SteadyChart:
    def __init__(self, x: Scale, y: Scale, titles: tuple[Line, Line]) -> None:
        self.canvas = canvas = Canvas()
        self.frame = add_frame(canvas, x, y, titles, _PANEL_HEIGHT)
        self.box = self.frame.box
        canvas.line(self.box.corners[:3], GREY, 1)
        for tick in self.frame.ticks():
            canvas.line([tick.foot, tick.foot + tick.side * TICK_LENGTH], GREY, 1)
            if fits(canvas, tick.box):
                canvas.write([tick.text], tick.box, "end" if tick.side == LEFT else "middle")
        for value, _ in y.ticks:
            self.stroke([self.frame.spot(end, value) for end in (x.low, x.high)], Pen(PALE, 0.5))

    def legend(self, entries: Iterable[tuple[Pen, Line]]) -> None:
        draw_legend(self.canvas, entries)

    def stroke(self, spots: Sequence[complex], pen: Pen) -> None:
        """Draw a polyline, cut at the edges of the panel."""
        pen.draw(self.canvas, self.box.clip_line(spots))

    def svg(self) -> str:
        top = self.canvas.ink.span()[0]
        self.canvas.ink.take(Box(0, top, 1, top + _HEIGHT - 16))
        return self.canvas.svg()
