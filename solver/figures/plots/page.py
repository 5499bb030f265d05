"""Lay a plot out on its page, in pixels: its panels, and a free place for each label.

matplotlib cannot keep labels apart, so they are placed as a schematic's are.
"""

from dataclasses import dataclass

from solver.figures.drawing.canvas import Canvas, Caption
from solver.figures.drawing.geometry import LEFT, RIGHT, Box
from solver.figures.drawing.pens import Swatch, write_legend
from solver.figures.drawing.placement import (
    Anchor,
    Label,
    box_beside,
    fits,
    place,
    write_footnotes,
    write_paragraph,
)
from solver.figures.drawing.scales import TICK_LENGTH, Frame, Tick, add_frame
from solver.figures.drawing.text import LINE_HEIGHT, width_of
from solver.figures.plots.model import Area, Curve, Dot, Gap, Note, Panel, Part, Plot, SurfaceMark


@dataclass(frozen=True)
class PlacedPanel:
    panel: Panel
    frame: Frame
    labelled: list[Tick]  # the ticks whose axis writes their label


@dataclass(frozen=True)
class Page:
    box: Box
    swatches: list[Swatch]
    panels: list[PlacedPanel]
    captions: list[Caption]


def lay_out(plot: Plot) -> Page:
    canvas = Canvas()
    swatches = write_legend(canvas, plot.legend)
    panels = [_place_panel(canvas, panel) for panel in plot.panels]
    write_footnotes(canvas)
    top, bottom = canvas.ink.span()
    return Page(Box(0, top - 8, canvas.width, bottom + 8), swatches, panels, canvas.captions)


def _place_panel(canvas: Canvas, panel: Panel) -> PlacedPanel:
    for heading in panel.headings:
        write_paragraph(canvas, heading, canvas.next_top() + 6)
    right = 62 if panel.margin else 12
    frame = add_frame(canvas, panel.x, panel.y, panel.titles, panel.height, right)
    labelled = _place_axes(canvas, frame)
    for part in panel.parts:
        _take_room(canvas, frame, part)
    for value, line in panel.margin:
        size = complex(width_of(line), LINE_HEIGHT - 3)
        if fits(canvas, box := box_beside(frame.spot(panel.x.high, value) + 6, RIGHT, size)):
            canvas.write([line], box)
    within = frame.box
    if not panel.margin:
        within = within._replace(top=within.top - 8, right=canvas.width)

    def label(note: Note) -> Label:
        anchors = [Anchor(frame.spot(*p.point) + p.shift, p.reach, p.sides) for p in note.pins]
        return Label(
            note.lines,
            anchors,
            note.colour,
            within=within,
            foldable=True,
            pointed=note.pointed,
            id=f"{panel.id}-{note.id}",
        )

    for note in panel.notes:
        if note.first:
            place(canvas, label(note))
    others = [label(note) for note in panel.notes if not note.first]
    place(canvas, *others, tries=5 if len(others) < 12 else 1)
    return PlacedPanel(panel, frame, labelled)


def _place_axes(canvas: Canvas, frame: Frame) -> list[Tick]:
    canvas.take_line(frame.box.corners[:3], 1)
    labelled = []
    for tick in frame.ticks():
        canvas.take_line([tick.foot, tick.foot + tick.side * TICK_LENGTH], 1)
        if not fits(canvas, tick.box):
            continue
        if len(tick.text) > 1:  # a power of ten, which an axis could write only with mathtext
            canvas.write([tick.text], tick.box, "end" if tick.side == LEFT else "middle")
        else:
            canvas.take_text(tick.box)
            labelled.append(tick)
    return labelled


def _take_room(canvas: Canvas, frame: Frame, part: Part) -> None:
    match part:
        case Curve():
            for piece in frame.box.clip_line(frame.spot(*point) for point in part.points):
                canvas.take_line(piece, part.pen.width)
        case Area(reserved=True):
            spots = [frame.box.nearest(frame.spot(*point)) for point in part.outline]
            canvas.reserved.take(Box.around(spots))
        case Dot():
            canvas.ink.take(Box.around([frame.spot(*part.point)], part.radius))
        case SurfaceMark():
            spot = frame.spot(*part.point)
            canvas.ink.take(Box.around([spot - 5 - 9j, spot + 5 + 5j], 0.5))
        case Gap():
            top, bottom = (frame.spot(*end) + part.shift for end in (part.top, part.bottom))
            canvas.take_line([top, bottom], 1)
            for head in (top + 4j, bottom - 4j) if part.arrows else ():
                canvas.ink.take(Box.around([head], 3))
