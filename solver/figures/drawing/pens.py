"""Styles of line, and the legend that names them."""

from collections.abc import Iterable
from dataclasses import dataclass

from solver.figures.drawing.canvas import GREY, INK, WHITE, Canvas, through
from solver.figures.drawing.geometry import Box
from solver.figures.drawing.text import LINE_HEIGHT, Line, width_of


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float = 2.0
    dash: str = ""  # lengths in pixels, as SVG has them

    def draw(self, canvas: Canvas, pieces: Iterable[Iterable[complex]]) -> None:
        """Draw polylines with this pen, without marking their room as taken."""
        if outline := "".join(map(through, pieces)):
            canvas.path(outline, self.colour, self.width, dash=self.dash)


POINT = Pen(INK, 4.5)  # a dot of this radius
GUIDE = Pen(GREY, 0.8, "4 3")  # from a point to the axes

Swatch = tuple[Pen, complex, complex]  # a legend's sample of a pen, and its two ends


def write_legend(canvas: Canvas, entries: Iterable[tuple[Pen, Line]]) -> list[Swatch]:
    """Write a legend's words in rows under what is drawn, and keep room for its swatches."""
    left, top = 8.0, canvas.next_top()
    swatches = []
    for pen, line in entries:
        if left > 8 and left + 32 + width_of(line) > canvas.width - 8:
            left, top = 8, top + LINE_HEIGHT + 2
        start, end = (complex(left + shift, top + 8) for shift in (0, 26))
        swatches.append((pen, start, end))
        canvas.take_line([start, end], pen.width)
        box = Box(left + 32, top, left + 32 + width_of(line), top + LINE_HEIGHT)
        canvas.write([line], box)
        left = box.right + 12
    return swatches


def draw_legend(canvas: Canvas, entries: Iterable[tuple[Pen, Line]]) -> None:
    for pen, start, end in write_legend(canvas, entries):
        if pen == POINT:
            canvas.disc((start + end) / 2, pen.width, pen.colour, WHITE)
        else:
            pen.draw(canvas, [[start, end]])
