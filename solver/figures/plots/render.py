"""Draw a laid-out plot with matplotlib. Call it through `files`, which holds the lock.

A pixel of the page is a point of the figure.
"""

import math
from io import BytesIO
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Polygon, Rectangle
from matplotlib.ticker import LogLocator, NullFormatter
from matplotlib.transforms import Affine2D

from solver.figures.drawing.canvas import BLUE, GREY, INK, PALE, WHITE, Caption
from solver.figures.drawing.geometry import DOWN, LEFT
from solver.figures.drawing.pens import POINT, Pen
from solver.figures.drawing.scales import TICK_GAP, TICK_LENGTH, Frame
from solver.figures.plots.model import Area, Curve, Dot, Gap, SurfaceMark
from solver.figures.plots.page import Page, PlacedPanel
from solver.figures.plots.render_text import Group, Typeface

_POINTS_PER_INCH = 72
_PNG_ZOOM, _MOST_PIXELS = 4, 12e6  # sharp on a slide, unless it has very many panels

_SETTINGS: dict[Any, Any] = {
    "text.parse_math": False,
    "svg.fonttype": "none",  # text stays text
    "font.sans-serif": ["Arial"],  # else each text of an SVG lists a dozen more
    "svg.hashsalt": "gradeline",  # else the ids of clip paths are random
    "pdf.fonttype": 42,
    "path.snap": False,
    "lines.scale_dashes": False,
    "lines.solid_capstyle": "butt",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": GREY,
    "axes.linewidth": 1,
    "axes.axisbelow": "line",
    "grid.color": PALE,
    "grid.linewidth": 0.6,
}
_NO_METADATA = {
    "svg": dict.fromkeys(["Creator", "Date", "Format", "Type"]),
    "png": dict.fromkeys(["Software"]),
    "pdf": dict.fromkeys(["Creator", "Producer", "CreationDate"]),
}
_OVER_THE_GRID = 1.75  # matplotlib draws areas at 1, this grid at 1.5 and curves at 2


def render(page: Page, extension: str) -> bytes:
    width, height = page.box.right, page.box.bottom - page.box.top
    zoom = min(_PNG_ZOOM, math.sqrt(_MOST_PIXELS / (width * height))) if extension == "png" else 1
    file = BytesIO()
    with matplotlib.rc_context():
        matplotlib.rcdefaults()  # whatever a matplotlibrc on this machine says
        matplotlib.rcParams.update(_SETTINGS)
        figure = Figure(figsize=(width / _POINTS_PER_INCH, height / _POINTS_PER_INCH))
        _Painter(figure, page, Typeface(embedded=extension != "svg")).draw()
        figure.savefig(
            file, format=extension, dpi=zoom * _POINTS_PER_INCH, metadata=_NO_METADATA[extension]
        )
    return file.getvalue()


def _style(pen: Pen) -> dict[str, Any]:
    dashes = (0, tuple(map(float, pen.dash.split()))) if pen.dash else "solid"
    return {"color": pen.colour, "linewidth": pen.width, "linestyle": dashes}


def _stroke(pen: Pen, *spots: complex) -> Line2D:
    return Line2D([spot.real for spot in spots], [spot.imag for spot in spots], **_style(pen))


def _triangle(tip: complex, back: complex, **style: Any) -> Polygon:
    """Make an isosceles triangle with its tip at `tip`.

    `back` goes from the tip to one of the other corners, and is mirrored for the last.
    """
    corners = tip, tip + back, tip - back.conjugate()
    return Polygon([(corner.real, corner.imag) for corner in corners], **style)


def _disc(centre: complex, dot: Dot) -> Circle:
    return Circle((centre.real, centre.imag), dot.radius, fc=dot.fill, ec=dot.edge, lw=1.1)


def _symbol(part: Dot | SurfaceMark | Gap, frame: Frame) -> list[Artist]:
    """Make the matplotlib shapes of a part whose size is in pixels."""
    if isinstance(part, Dot):
        return [_disc(frame.spot(*part.point), part)]
    if isinstance(part, SurfaceMark):
        tip = frame.spot(*part.point) - 1j
        ripples = (
            _stroke(Pen(BLUE, 0.8), tip - w + d, tip + w + d) for w, d in ((5, 3j), (2.5, 6j))
        )
        return [_triangle(tip, 5 - 8j, fc=WHITE, ec=BLUE, lw=1), *ripples]
    top, bottom = (frame.spot(*end) + part.shift for end in (part.top, part.bottom))
    if not part.arrows:
        return [_stroke(Pen(GREY, 1), top, bottom)]
    return [
        _stroke(Pen(INK, 0.8), top + 4j, bottom - 4j),
        _triangle(top + 1j, 2.3 + 6.5j, fc=INK),
        _triangle(bottom - 1j, 2.3 - 6.5j, fc=INK),
    ]


class _Painter:
    def __init__(self, figure: Figure, page: Page, typeface: Typeface) -> None:
        self.figure, self.page, self.typeface = figure, page, typeface
        _, top, width, bottom = page.box
        self.shares = Affine2D().translate(0, -bottom).scale(1 / width, 1 / (top - bottom))
        self.pixels = self.shares + figure.transFigure

    def draw(self) -> None:
        for placed in self.page.panels:
            self._draw_panel(placed)
        swatches: list[Artist] = [
            _disc((start + end) / 2, Dot("", (0, 0))) if pen == POINT else _stroke(pen, start, end)
            for pen, start, end in self.page.swatches
        ]
        self._add(self._group("swatches", swatches), "legend")
        for caption in self.page.captions:
            self._write(caption)

    def _group(self, name: str, members: list[Artist]) -> Group:
        """Group artists whose coordinates are the page's pixels."""
        for member in members:
            member.set(figure=self.figure, transform=self.pixels)
        return Group(name, members)

    def _add(self, group: Group, gid: str) -> None:
        self.figure.add_artist(group).set(gid=gid or None, zorder=1)

    def _write(self, caption: Caption) -> None:
        members: list[Artist] = [
            self._group("line", [*runs]) for runs in self.typeface.lines(caption)
        ]
        if caption.leader:
            members.append(_stroke(Pen(GREY, 0.7), *caption.leader))
        self._add(self._group("label", members), caption.id)

    def _draw_panel(self, placed: PlacedPanel) -> None:
        panel, axes = placed.panel, self._add_axes(placed)
        for part in panel.parts:
            gid = f"{panel.id}-{part.id}"
            if isinstance(part, Curve):
                axes.plot(*zip(*part.points, strict=True), gid=gid, **_style(part.pen))
            elif isinstance(part, Area):
                axes.fill(*zip(*part.outline, strict=True), gid=gid, facecolor=part.colour)
            else:
                self._add(self._group("symbol", _symbol(part, placed.frame)), gid)
        if panel.grid:
            axes.grid(which="both")
            for caption in self.page.captions:
                if caption.box.meets(placed.frame.box):
                    left, top, right, bottom = caption.box
                    blank = Rectangle((left, top), right - left, bottom - top, facecolor=WHITE)
                    blank.set(transform=self.pixels, zorder=_OVER_THE_GRID)
                    axes.add_artist(blank)

    def _add_axes(self, placed: PlacedPanel) -> Axes:
        panel, box = placed.panel, placed.frame.box
        corners = [(box.left, box.bottom), (box.right, box.top)]
        (left, bottom), (right, top) = self.shares.transform(corners)
        axes = self.figure.add_axes((left, bottom, right - left, top - bottom), gid=panel.id)
        if panel.x.log:
            axes.set_xscale("log")
            axes.xaxis.set_minor_locator(LogLocator(subs=(2, 5), numticks=99))
            axes.xaxis.set_minor_formatter(NullFormatter())
        if panel.y.log:
            axes.set_yscale("log")
            axes.yaxis.set_ticks([], minor=True)
        axes.tick_params(length=TICK_LENGTH, width=1, pad=TICK_GAP, color=GREY, labelcolor=INK)
        axes.tick_params(which="minor", color=GREY)
        for axis, scale, side in ((axes.xaxis, panel.x, DOWN), (axes.yaxis, panel.y, LEFT)):
            texts = {tick.value: tick.text[0].text for tick in placed.labelled if tick.side == side}
            values = [value for value, _ in scale.ticks]
            labels = [texts.get(value, "") for value in values]
            axis.set_ticks(values, labels, fontproperties=self.typeface.upright())
            axis.set_gid(f"{panel.id}-{'x' if side == DOWN else 'y'}-axis")
        axes.set(xlim=(panel.x.low, panel.x.high), ylim=(panel.y.low, panel.y.high))
        return axes
