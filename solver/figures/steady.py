"""Charts for data that a slider moves: one size, and axes that seldom change.

They do not search for room, so that no label changes sides from one drawing to the next.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from solver.figures.canvas import PALE
from solver.figures.geometry import Box
from solver.figures.legends import head_title
from solver.figures.lettering import Lettering
from solver.figures.plotting import Panel, Pen, Plot, Scale, scale_in
from solver.figures.typesetting import Line
from solver.quantities.units import Unit

_PANEL_HEIGHT = 212
_HEIGHT = 352


@dataclass(frozen=True)
class Extent:
    """What an axis covers."""

    low: float
    high: float

    @classmethod
    def around(cls, start: Sequence[float], others: Iterable[float], reach: float) -> "Extent":
        """All of `start`, and `others` as far as `reach` times its span beyond it.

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
        """The same if they fit. Else it grows by a large step, to stay still for a while again.

        >>> [Extent(0, 10).holding([top]).high for top in (10, 11, 15, 16)]
        [10.0, 15.0, 15.0, 22.5]
        """

        def growth(excess: float) -> float:
            steps = math.ceil(math.log(1 + max(excess, 0) / self.span, 1.5) - 1e-6)
            return self.span * (1.5**steps - 1)

        return Extent(
            self.low - growth(self.low - min(values)), self.high + growth(max(values) - self.high)
        )

    def scale(self, unit: Unit, lettering: Lettering, margins: tuple[float, float]) -> Scale:
        """In SI, with round ticks in `unit`. The margins are shares of the span."""
        low, high = self.low - margins[0] * self.span, self.high + margins[1] * self.span
        return scale_in(unit, low, high, lettering, 7)


def head_axis(heads: Extent, lettering: Lettering, floating: bool) -> tuple[Scale, Line]:
    """The grade lines and the bars share it, so that side by side they can be read across."""
    scale = heads.scale(lettering.unit("length"), lettering, (0.12, 0.12))
    return scale, head_title(lettering, floating)


class SteadyChart:
    def __init__(self, x: Scale, y: Scale, titles: tuple[Line, Line]) -> None:
        self.plot = Plot()
        self.canvas = self.plot.canvas
        self.panel: Panel = self.plot.panel(x, y, titles, _PANEL_HEIGHT)
        self.box = self.panel.box
        for value, _ in y.ticks:
            self.stroke([self.panel.spot(end, value) for end in (x.low, x.high)], Pen(PALE, 0.5))

    def stroke(self, spots: Sequence[complex], pen: Pen) -> None:
        """A line, cut at the edges of the panel."""
        pen.draw(self.canvas, self.box.clip_line(spots))

    def svg(self) -> str:
        top = self.canvas.ink.span()[0]
        self.canvas.ink.take(Box(0, top, 1, top + _HEIGHT - 16))
        return self.canvas.svg()
