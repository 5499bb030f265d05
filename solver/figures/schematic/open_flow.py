"""The side view of a flow with a free surface: a channel, a sluice gate or a weir."""

from solver.figures.drawing.canvas import BLUE, GREY, INK, METAL, RED, WATER, WHITE, WIDTH, Canvas
from solver.figures.drawing.geometry import DOWN, RIGHT, UP, arc
from solver.figures.drawing.measures import draw_dimension_line, draw_extension
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.placement import Anchor, Label, place, write_footnotes
from solver.figures.drawing.text import Line, bold, plain
from solver.figures.schematic.jets import draw_hatching
from solver.figures.schematic.layout import Layout
from solver.figures.schematic.pipework import draw_surface_mark
from solver.figures.schematic.scene import Scene
from solver.formulas.algebra import tidy
from solver.formulas.tree import Expr, Symbol, is_zero, names_in
from solver.grade_lines.names import is_shown
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import RHO, Channel, Gate, Node, Pipe, Weir
from solver.text import Text

_LEFT, _RIGHT = 10.0, WIDTH - 10.0
_SECTIONS = (70.0, 310.0)  # the x of each
_CHANGE = (165.0, 255.0)  # the stretch over which the bed and the surface change
_GATE = 205.0
_BED, _DEPTH, _STEP = 170.0, 100.0, 34.0

_FRONT = Text("front view", "vue de face")
_ENERGY_LINE = Text("energy line", "ligne de charge")

Pair = tuple[float, float]  # the y of something at the two sections


def _ends(flow: Flow) -> tuple[Pipe, Node, Node]:
    (pipe,), nodes = flow.installation.pipes.values(), flow.installation.nodes
    return pipe, nodes[pipe.start], nodes[pipe.end]


def _scene(flow: Flow, notation: FigureNotation) -> Scene:
    return Scene(flow, Layout("elevation", {}, {}, {}), notation, Canvas())


def bare_open_flow(flow: Flow, notation: FigureNotation | None = None) -> Scene:
    """Draw an open flow, not to scale, with its labels still to be placed."""
    scene = _scene(flow, notation or FigureNotation())
    pipe, start, end = _ends(flow)
    if isinstance(end, Weir):
        _draw_weir(scene, start, end)
    else:
        assert isinstance(end, Channel)
        _draw_stated_channel(scene, start, end)
    given = [Symbol(name) for name in names_in(pipe.flow, pipe.speed) if name != RHO.name]
    losses = [getattr(part, "head_loss", None) for part in pipe.along]
    scene.label(
        scene.new_sizes([*given, *losses]), [Anchor(scene.layout.spots[start.name], 26, (UP,))]
    )
    return scene


def open_flow(flow: Flow, notation: FigureNotation) -> Scene:
    """Draw the schematic of an open flow. It prints the data and nothing else."""
    return _labelled(bare_open_flow(flow, notation))


def _labelled(scene: Scene) -> Scene:
    for name, spot in scene.layout.spots.items():
        if is_shown(name):
            scene.canvas.disc(spot, 2.9, INK, WHITE, 0.8)
            place(scene.canvas, Label([bold(name)], [Anchor(spot, 2, (UP, RIGHT))]))
    place(scene.canvas, *scene.labels)
    write_footnotes(scene.canvas)
    return scene


def _measure(scene: Scene, size: Line, x: float, top: float, bottom: float) -> None:
    """Draw and label an upright dimension line, if it has something to say."""
    if size:
        anchors = draw_dimension_line(scene.canvas, complex(x, top), complex(x, bottom))
        under = Anchor(complex(x, max(top, bottom)), 12, (DOWN,))
        scene.labels.append(Label([size], [*anchors, under], foldable=True))


def _eased(levels: Pair, span: Pair = _CHANGE) -> list[complex]:
    """Return a line across the page that passes smoothly from one level to another."""
    (first, last), (start, end) = levels, span
    shares = (n / 12 for n in range(13))
    bend = (
        complex(start + (end - start) * t, first + (last - first) * t * t * (3 - 2 * t))
        for t in shares
    )
    return [complex(_LEFT, first), *bend, complex(_RIGHT, last)]


def _draw_channel(
    scene: Scene, beds: Pair, surfaces: Pair, lip: float | None, dash: str = ""
) -> None:
    """Draw the bed and the water. `lip` is the y of a gate's lower edge."""
    canvas, bed, surface = scene.canvas, _eased(beds), _eased(surfaces)
    if lip is not None:
        jet = (
            complex(_GATE + 5 * n, surfaces[1] + (lip - surfaces[1]) * (1 - n / 10) ** 2)
            for n in range(11)
        )
        surface = [surface[0], complex(_GATE, surfaces[0]), *jet, surface[-1]]
    canvas.fill([*surface, *bed[::-1]], WATER)
    floor = max(beds)
    canvas.fill([*bed, complex(_RIGHT, floor), complex(_LEFT, floor)], METAL)
    canvas.line(surface[:2], BLUE, 1.1)
    canvas.line(surface[1:], BLUE, 1.1, dash)
    canvas.line(bed, INK, 1.5)
    draw_hatching(canvas, complex(_LEFT, floor), complex(_RIGHT, floor))
    draw_surface_mark(canvas, surface[0] + 16)
    if lip is not None:
        top = surfaces[0] - 22
        corners = ((-5, top), (0, top), (0, lip), (-5, lip))
        canvas.solid([complex(_GATE + x, y) for x, y in corners], METAL)
    middle = complex(_LEFT + 8, (beds[0] + surfaces[0]) / 2 + 3)
    canvas.arrow(middle, middle + 30, BLUE, 1.6)
    _, start, end = _ends(scene.flow)
    for node, x, y in zip((start, end), _SECTIONS, surfaces, strict=True):
        scene.layout.spots[node.name] = complex(x, y)


def _sign(scene: Scene, difference: Expr, otherwise: int) -> int:
    """Return the sign of a difference, if the data alone tell it."""
    if scene.installation.unknowns_in(difference):
        return otherwise
    value = round(scene.flow.value(difference), 9)
    return (value > 0) - (value < 0)


def _draw_stated_channel(scene: Scene, start: Node, end: Channel) -> None:
    rise = tidy(end.bed - start.bed) if isinstance(start, Channel) else end.bed
    beds = _BED, _BED - _STEP * _sign(scene, rise, 1)
    top, is_known = _BED - _DEPTH, not scene.installation.unknowns_in(start.z, end.z)
    if isinstance(end, Gate):
        surfaces, lip = (top - 15, beds[1] - 32), beds[1] - 48
        _draw_channel(scene, beds, surfaces, lip)
        _measure(scene, scene.size(end.opening), _GATE - 14, lip, beds[1])
        scene.label(
            [scene.size(end.contraction)], [Anchor(complex(_GATE + 8, lip - 16), 2, (RIGHT,))]
        )
    else:
        # Whether the surface dips or swells may be the question.
        surfaces = top, top - 18 * _sign(scene, end.z - start.z, 0)
        _draw_channel(scene, beds, surfaces, None, "" if is_known else "5 4")
    for node, x, bed, surface in zip((start, end), _SECTIONS, beds, surfaces, strict=True):
        if not isinstance(node, Channel):
            scene.label([scene.size(node.z)], [Anchor(complex(x, surface), 4, (DOWN,))])
            continue
        _measure(scene, scene.size(node.depth), x, surface, bed)
        if bed < max(beds):
            _measure(scene, scene.size(node.bed) or scene.size(tidy(-rise)), x, bed, max(beds))
        under = Anchor(complex(x, max(beds)), 10, (DOWN,))
        scene.label(scene.new_sizes([node.width, node.bed, tidy(-node.bed)]), [under])


def channel_to_scale(flow: Flow, notation: FigureNotation) -> str:
    """Draw a solved channel as SVG, with its heights to scale, under its energy line."""
    scene, (_, start, end) = _scene(flow, notation), _ends(flow)
    assert isinstance(end, Channel)
    floors = [
        flow.value(node.bed if isinstance(node, Channel) else end.bed) for node in (start, end)
    ]
    scale = _BED / (flow.heads[start.name] - min(floors))

    def heights(first: float, second: float) -> Pair:
        return _BED - (first - min(floors)) * scale, _BED - (second - min(floors)) * scale

    beds, surfaces = heights(*floors), heights(flow.elevation(start.name), flow.elevation(end.name))
    lip = beds[1] - scale * flow.value(end.opening or end.depth) if isinstance(end, Gate) else None
    _draw_channel(scene, beds, surfaces, lip)
    energy = _eased(heights(flow.heads[start.name], flow.heads[end.name]))
    scene.canvas.line(energy, RED, 2)
    scene.labels.append(
        Label([notation.words(_ENERGY_LINE)], [Anchor(energy[-1] - 52, 3, (UP,))], RED)
    )
    length = notation.unit("length")
    for node, x, bed, surface in zip((start, end), _SECTIONS, beds, surfaces, strict=True):
        if isinstance(node, Channel):
            draw_dimension_line(scene.canvas, complex(x, surface), complex(x, bed))
            depth = notation.quantity(flow.value(node.depth), length)
            kinetic = notation.quantity(flow.velocity_head(node.name), length)
            lines = [
                notation.equation("y", depth, node.name.strip("_")),
                plain(f"v²/2g = {kinetic}"),
            ]
            scene.label(lines, [Anchor(complex(x, _BED), 10, (DOWN,))])
    return _labelled(scene).canvas.svg()


def _draw_weir(scene: Scene, pool: Node, weir: Weir) -> None:
    canvas, surface, crest, face = scene.canvas, 50.0, 108.0, 176.0
    back = face + (44 if weir.shape == "broad_crested" else 5)
    shares = [n / 12 for n in range(13)]
    upper = [
        complex(face - 46 + (back - face + 106) * t, surface + (_BED - surface) * t**3)
        for t in shares
    ]
    lower = [complex(back + 36 * t, crest + (_BED - crest) * t * t) for t in shares]
    edge = [complex(face, crest), complex(face, _BED), complex(_LEFT, _BED)]
    canvas.fill([complex(_LEFT, surface), *upper, *lower[::-1], *edge], WATER)
    canvas.line([complex(_LEFT, surface), *upper], BLUE, 1.1)
    canvas.line(lower, BLUE, 1.1)
    plate = ((face, crest), (back, crest), (back, _BED), (face, _BED))
    canvas.solid([complex(*corner) for corner in plate], METAL)
    draw_hatching(canvas, complex(_LEFT, _BED), complex(back + 70, _BED))
    draw_surface_mark(canvas, complex(_LEFT + 16, surface))
    scene.layout.spots |= {
        pool.name: complex(_SECTIONS[0] + 20, surface),
        weir.name: complex(face + 2, crest),
    }
    draw_extension(canvas, complex(44, crest), complex(face, crest))
    _measure(scene, scene.size(tidy(pool.z - weir.z)), 50, surface, crest)
    if not is_zero(weir.z):
        _measure(scene, scene.size(weir.z), 50, crest, _BED)
    sizes = [
        pool.z,
        getattr(pool, "inflow", None),
        *map(Symbol, names_in(getattr(pool, "area", None))),
    ]
    scene.label(scene.new_sizes(sizes), [Anchor(complex(80, _BED), 10, (DOWN,))])
    _draw_notch(scene, weir, surface, crest)


def _draw_notch(scene: Scene, weir: Weir, surface: float, crest: float) -> None:
    """Draw a weir as it is seen from downstream."""
    canvas, middle, top, wall, rim = scene.canvas, _RIGHT - 62, surface - 14, 60, 44
    foot = 0 if weir.shape == "v_notch" else rim

    def at(*corners: Pair) -> list[complex]:
        return [complex(middle + x, y) for x, y in corners]

    wet = foot + (rim - foot) * (crest - surface) / (crest - top)
    canvas.fill(at((-wet, surface), (-foot, crest), (foot, crest), (wet, surface)), WATER)
    canvas.line(at((-wet, surface), (wet, surface)), BLUE, 1.1)
    plate = at(
        (-wall, top),
        (-rim, top),
        (-foot, crest),
        (foot, crest),
        (rim, top),
        (wall, top),
        (wall, _BED),
        (-wall, _BED),
    )
    canvas.fill(plate, METAL)
    canvas.line([*plate, plate[0]], INK, 1.2)
    if size := scene.size(weir.size):
        if foot:
            anchors = draw_dimension_line(canvas, *at((-rim, top - 6), (rim, top - 6)))
        else:
            canvas.line(arc(complex(middle, crest), 30, 1.02, 2.12), GREY, 1)
            anchors = [Anchor(complex(middle, top), 2, (UP,))]
        scene.label([size], anchors)
    under = Anchor(complex(middle, _BED), 4, (DOWN,))
    scene.label([scene.notation.words(_FRONT), scene.size(weir.discharge_coefficient)], [under])
