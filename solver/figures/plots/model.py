"""What a plot shows, as plain data in SI. Nothing here says where it goes on the page.

In the SVG, a part's id follows its panel's, as in `path1-energy-line`.
"""

from dataclasses import dataclass

from solver.figures.drawing.canvas import INK, WHITE
from solver.figures.drawing.pens import GUIDE, POINT, Pen
from solver.figures.drawing.scales import Pair, Scale
from solver.figures.drawing.text import Line


@dataclass(frozen=True)
class Curve:
    id: str
    points: tuple[Pair, ...]
    pen: Pen


@dataclass(frozen=True)
class Area:
    id: str
    outline: tuple[Pair, ...]
    colour: str
    reserved: bool = False  # whether labels keep out of it


@dataclass(frozen=True)
class Dot:
    id: str
    point: Pair
    radius: float = POINT.width
    fill: str = INK
    edge: str = WHITE


@dataclass(frozen=True)
class SurfaceMark:
    """The triangle that stands on a free surface."""

    id: str
    point: Pair


@dataclass(frozen=True)
class Gap:
    """The height between two points, one over the other."""

    id: str
    top: Pair
    bottom: Pair
    arrows: bool
    shift: float = 0  # pixels to the right


Part = Curve | Area | Dot | SurfaceMark | Gap


@dataclass(frozen=True)
class Pin:
    """A point that a note may stand beside, beyond `reach` pixels, on `sides` if it can."""

    point: Pair
    reach: float
    sides: tuple[complex, ...]
    shift: float = 0  # pixels to the right


@dataclass(frozen=True)
class Note:
    """A label inside a panel."""

    id: str
    lines: tuple[Line, ...]
    pins: tuple[Pin, ...]
    colour: str = INK
    pointed: bool = False  # whether its subject is so small that only a leader makes it clear
    first: bool = False  # whether it chooses its place before the others


@dataclass(frozen=True)
class Panel:
    id: str
    x: Scale
    y: Scale
    titles: tuple[Line, Line]
    height: float  # in pixels
    parts: tuple[Part, ...]  # each kind is drawn in this order
    notes: tuple[Note, ...] = ()
    headings: tuple[Line, ...] = ()
    grid: bool = False
    margin: tuple[tuple[float, Line], ...] = ()  # what is written on its right, at each height


@dataclass(frozen=True)
class Plot:
    """A legend, then panels stacked down the page."""

    legend: tuple[tuple[Pen, Line], ...]
    panels: tuple[Panel, ...]


def marked_point(name: str, point: Pair, x: Scale, y: Scale) -> tuple[Curve, Dot]:
    """Return the guide lines from a point to the two axes, and the point's dot."""
    corners = (x.low, point[1]), point, (point[0], y.low)
    return Curve(f"{name}-guides", corners, GUIDE), Dot(name, point)
