"""An SVG drawing that remembers where its ink is, so that labels can keep clear of it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from solver.figures.drawing.geometry import Box, unit
from solver.figures.drawing.occupancy import Occupancy
from solver.figures.drawing.text import FONT, LINE_HEIGHT, SIZE, Line, markup

WIDTH = 440

INK = "#1f2933"
GREY = "#5f6b76"
PALE = "#d5dae0"
METAL = "#aab3bc"
WHITE = "#fff"
WATER = "#cfe6f7"
BLUE = "#14609f"
RED = "#b5321e"
GREEN = "#1d7044"
AMBER = "#fbe3ab"

Align = Literal["start", "middle", "end"]


def coordinates(spot: complex) -> str:
    return f"{spot.real:.1f} {spot.imag:.1f}"


def through(spots: Iterable[complex]) -> str:
    """Return the SVG path data of a polyline through these spots."""
    return "M" + "L".join(map(coordinates, spots))


class Caption(NamedTuple):
    """A label's text, with the box in which it has been placed."""

    lines: Sequence[Line]
    box: Box
    align: Align
    colour: str
    id: str = ""
    leader: tuple[complex, ...] = ()  # the two ends of a line to its subject

    def baselines(self) -> Iterator[tuple[Line, complex]]:
        """Yield each line, with the spot of its baseline on which it is aligned."""
        box = self.box
        x = {"start": box.left, "middle": box.centre.real, "end": box.right}[self.align]
        for rank, line in enumerate(self.lines):
            yield line, complex(x, box.top + rank * LINE_HEIGHT + 12.5)

    def svg(self) -> str:
        style = f' text-anchor="{self.align}"' if self.align != "start" else ""
        style += f' fill="{self.colour}"' if self.colour != INK else ""
        return "".join(
            f'<text x="{spot.real:.1f}" y="{spot.imag:.1f}"{style}>{markup(line)}</text>'
            for line, spot in self.baselines()
        )


class Canvas:
    def __init__(self, width: float = WIDTH) -> None:
        self.width = width
        self.ink = Occupancy()  # lines, solids and text
        self.reserved = Occupancy()  # areas that only their own labels may enter
        self.text_boxes: list[Box] = []
        self.shapes: list[str] = []
        self.captions: list[Caption] = []
        self.footnotes: list[Line] = []

    def copy(self) -> "Canvas":
        twin = Canvas(self.width)
        twin.adopt(self)
        return twin

    def adopt(self, other: "Canvas") -> None:
        self.ink, self.reserved = other.ink.copy(), other.reserved.copy()
        self.text_boxes, self.footnotes = list(other.text_boxes), list(other.footnotes)
        self.shapes, self.captions = list(other.shapes), list(other.captions)

    def path(
        self, outline: str, stroke: str = INK, width: float = 1.2, fill: str = "", dash: str = ""
    ) -> None:
        """Draw an SVG path without marking its room as taken."""
        style = f' stroke="{stroke}" stroke-width="{width:.3g}"' if stroke else ""
        style += f' fill="{fill}"' if fill else ""
        style += f' stroke-dasharray="{dash}"' if dash else ""
        self.shapes.append(f'<path d="{outline}"{style}/>')

    def take_line(self, spots: Sequence[complex], width: float = 1.2) -> None:
        for start, end in pairwise(spots):
            self.ink.take_segment(start, end, width / 2)

    def line(
        self, spots: Sequence[complex], stroke: str = INK, width: float = 1.2, dash: str = ""
    ) -> None:
        self.path(through(spots), stroke, width, dash=dash)
        self.take_line(spots, width)

    def fill(self, spots: Sequence[complex], colour: str) -> None:
        """Tint an area, over which text may go."""
        self.path(through(spots) + "Z", "", fill=colour)

    def solid(
        self, spots: Sequence[complex], fill: str = WHITE, stroke: str = INK, width: float = 1.2
    ) -> None:
        self.path(through(spots) + "Z", stroke, width, fill)
        self.ink.take(Box.around(spots, 0.5))

    def disc(
        self,
        centre: complex,
        radius: float,
        fill: str = WHITE,
        stroke: str = INK,
        width: float = 1.2,
    ) -> None:
        self.shapes.append(
            f'<circle cx="{centre.real:.1f}" cy="{centre.imag:.1f}" r="{radius:.1f}" '
            f'fill="{fill}" stroke="{stroke}" stroke-width="{width:.3g}"/>'
        )
        self.ink.take(Box.around([centre], radius))

    def arrowhead(self, tip: complex, direction: complex, colour: str, size: float = 7) -> None:
        back = tip - direction * size
        wing = direction * 0.36j * size
        self.solid([tip, back + wing, back - wing], colour, "")

    def arrow(
        self, start: complex, tip: complex, colour: str = INK, width: float = 1.2, dash: str = ""
    ) -> None:
        direction, size = unit(tip - start), min(5 + 2 * width, abs(tip - start))
        self.line([start, tip - direction * size * 0.8], colour, width, dash)
        self.arrowhead(tip, direction, colour, size)

    def write(
        self, lines: Sequence[Line], box: Box, align: Align = "start", colour: str = INK
    ) -> None:
        self.add_caption(Caption(lines, box, align, colour))

    def add_caption(self, caption: Caption) -> None:
        if caption.leader:
            self.line(caption.leader, GREY, 0.7)
        self.captions.append(caption)
        self.take_text(caption.box)

    def take_text(self, box: Box) -> None:
        self.ink.take(box, 4)
        self.text_boxes.append(box)

    def next_top(self) -> float:
        """Return the y at which the next thing may start, under all that is drawn."""
        return self.ink.span()[1] + 6

    def svg(self) -> str:
        """Return the SVG document, cut to the height of its content."""
        top, bottom = self.ink.span()
        top, height = top - 8, bottom - top + 16
        size = f'width="{self.width:.0f}" height="{height:.0f}"'
        text = "".join(caption.svg() for caption in self.captions)
        text = text and f'<g font-family="{FONT}" font-size="{SIZE}" fill="{INK}">{text}</g>'
        shapes = "".join(self.shapes)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} '
            f'viewBox="0 {top:.0f} {self.width:.0f} {height:.0f}">'
            f'<rect y="{top:.0f}" {size} fill="{WHITE}"/>'
            f'<g fill="none" stroke-linejoin="round">{shapes}</g>{text}</svg>'
        )
