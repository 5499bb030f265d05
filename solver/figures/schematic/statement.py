"""The schematic of a statement. It prints the data and nothing else, and is never to scale."""

from collections.abc import Callable
from typing import Any, NamedTuple

from solver.figures.drawing.canvas import Canvas
from solver.figures.drawing.geometry import clamp
from solver.figures.drawing.measures import draw_angle, draw_axes
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.placement import Label, place, write_footnotes
from solver.figures.schematic import annotations
from solver.figures.schematic.diagram import diagram
from solver.figures.schematic.elevation import elevation
from solver.figures.schematic.glyphs import (
    draw_fitting,
    draw_flow_arrow,
    draw_machine,
    draw_pump_beyond,
)
from solver.figures.schematic.heights import draw_dimensions
from solver.figures.schematic.highlight import Outline, discs, outlines
from solver.figures.schematic.instruments import draw_reading
from solver.figures.schematic.jets import draw_jet
from solver.figures.schematic.layout import Layout
from solver.figures.schematic.open_flow import bare_open_flow, open_flow
from solver.figures.schematic.pipework import draw_pipework
from solver.figures.schematic.plan import plan
from solver.figures.schematic.scene import Scene
from solver.grade_lines.names import is_shown
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import (
    Atmosphere,
    Fitting,
    Junction,
    Machine,
    Node,
    Outlet,
    Pipe,
    Reservoir,
    Section,
)
from solver.text import Text

_FROM_ABOVE = Text("Seen from above.", "Vue de dessus.")
_NO_SCALE = Text("Elevations are not to scale.", "Les hauteurs ne sont pas à l’échelle.")
_NO_LEVELS = Text(
    "This diagram shows neither elevations nor angles.",
    "Ce schéma ne représente ni hauteurs ni angles.",
)


def lay_out(flow: Flow) -> Layout:
    return plan(flow) or elevation(flow) or diagram(flow)


class Schematic(NamedTuple):
    svg: str
    spots: dict[str, complex]  # of the dot of each named place
    outlines: dict[str, Outline]  # of what can be lit

    @property
    def view_box(self) -> str:
        return self.svg.partition('viewBox="')[2].partition('"')[0]


def scene_of(flow: Flow, notation: FigureNotation) -> Scene:
    if flow.installation.is_open:
        return open_flow(flow, notation)
    scene = _drawn(flow, notation)
    _annotate(scene)
    return scene


def schematic(flow: Flow, notation: FigureNotation) -> Schematic:
    scene = scene_of(flow, notation)
    if flow.installation.is_open:
        return Schematic(scene.canvas.svg(), scene.layout.spots, discs(scene.layout.spots))
    shown = filter(is_shown, flow.installation.places)
    spots = {name: annotations.place_spot(scene, name) for name in shown}
    return Schematic(scene.canvas.svg(), spots, outlines(scene))


def thumbnail(flow: Flow) -> str:
    """Draw an installation without labels, as SVG.

    It has no data, so it gets none of the marks that only serve a label.
    """
    if flow.installation.is_open:
        return bare_open_flow(flow).canvas.svg()
    return _drawn(flow, FigureNotation()).canvas.svg()


def _draw_section(scene: Scene, section: Section) -> None:
    if section.into_pump:
        pipe = scene.installation.pipes_at[section.name][0]
        draw_pump_beyond(scene.canvas, scene.layout.tracks[pipe.name])


# What each kind of node adds to the pipework.
_NODES: dict[type[Node], Callable[[Scene, Any], None]] = {
    Reservoir: annotations.draw_over_tank,
    Atmosphere: annotations.draw_intake,
    Junction: annotations.draw_demand,
    Outlet: draw_jet,
    Section: _draw_section,
}


def _drawn(flow: Flow, notation: FigureNotation) -> Scene:
    installation, layout = flow.installation, lay_out(flow)
    scene = Scene(flow, layout, notation, Canvas(layout.width))
    draw_pipework(scene.canvas, flow, layout)
    for node in installation.nodes.values():
        if draw := _NODES.get(type(node)):
            with scene.drawing("nodes", node.name):
                draw(scene, node)
    for rank, reading in enumerate(installation.readings):
        with scene.drawing("readings", rank):
            draw_reading(scene, reading)
    for pipe in installation.pipes.values():
        _draw_along(scene, pipe)
    return scene


def _draw_along(scene: Scene, pipe: Pipe) -> None:
    canvas, track = scene.canvas, scene.layout.tracks[pipe.name]
    lumped = annotations.lumped_loss(scene, pipe)
    for rank, part in enumerate(pipe.along):
        if isinstance(part, Machine):
            reach = draw_machine(canvas, track, rank, part)
            annotations.label_machine(scene, pipe, rank, part, reach)
        elif isinstance(part, Fitting) and part is not lumped:
            reach = draw_fitting(canvas, track, rank, part)
            annotations.label_fitting(scene, pipe, rank, part, reach)
    spots = scene.clear_spots[pipe.name] = track.clear_spots(pipe, lumped)
    is_shown_flowing = not (
        pipe.reversible or pipe.free_stream or pipe.name in scene.installation.still
    )
    if is_shown_flowing and abs(track.corners[-1] - track.corners[0]) > 34:
        for pose in spots[: 2 if len(spots) > 2 else 1]:
            draw_flow_arrow(canvas, pose, track.width)
    for vertex, formula in track.slants:
        if scene.name_of(formula):
            angle = scene.flow.value(formula)
            radius = clamp(42 / abs(angle or 1), 40 + track.width / 2, 100)
            anchors = draw_angle(canvas, vertex, angle, radius)
            scene.angles.append(Label([scene.size(formula)], anchors))


def _annotate(scene: Scene) -> None:
    canvas, view, volumes = scene.canvas, scene.layout.view, scene.installation.volumes
    annotations.draw_dots(scene)
    dimensions = draw_dimensions(scene)
    place(canvas, *scene.angles)
    annotations.write_names(scene)
    place(canvas, *dimensions)
    of_parts, scene.labels = scene.labels, []
    annotations.label_places(scene)
    of_places, scene.labels = scene.labels, []
    annotations.label_pipes(scene)
    place(canvas, *of_places, *of_parts, *scene.labels, tries=2 if view == "elevation" else 1)
    if volumes and view != "diagram":
        draw_axes(canvas, "y" if any(volume.plan for volume in volumes.values()) else "z")
    if view != "elevation":
        canvas.footnotes.append(
            scene.notation.words(
                _FROM_ABOVE if view == "plan" else _NO_SCALE if volumes else _NO_LEVELS
            )
        )
    write_footnotes(canvas)
