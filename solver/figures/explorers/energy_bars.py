"""The three energies at each point, as bars laid end to end: elevation, pressure, then speed.

They stand side by side and not on one another, so that a negative one can point down.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from solver.figures.drawing.canvas import BLUE, GREY, INK, METAL, RED, WHITE
from solver.figures.drawing.geometry import DOWN, UP, Box, clamp
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import Pen
from solver.figures.drawing.placement import box_beside
from solver.figures.drawing.scales import Scale
from solver.figures.drawing.text import LINE_HEIGHT, bold, plain, width_of
from solver.figures.explorers.steady_axes import Extent, SteadyChart, head_axis
from solver.grade_lines.names import is_shown, machine_name
from solver.grade_lines.traces import Trace
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Junction, Machine, Outlet, Reservoir
from solver.quantities.formatter import write_decimals
from solver.text import EMPTY, Text

ELEVATION, PRESSURE, SPEED = Pen(METAL, 11), Pen(BLUE, 11), Pen("#f0a63a", 11)
_TOTAL = Pen(RED, 2)
_MOST_POINTS = 6

_LEGEND = {
    ELEVATION: Text("elevation z", "cote z"),
    PRESSURE: Text("pressure p/ρg", "pression p/ρg"),
    SPEED: Text("speed v²/2g", "vitesse v²/2g"),
    _TOTAL: Text("total head", "charge totale"),
}
_LEGEND_AT_REST = {
    ELEVATION: _LEGEND[ELEVATION],
    PRESSURE: _LEGEND[PRESSURE],
    _TOTAL: Text("their sum", "leur somme"),
}
_IN, _OUT = Text("in", "amont"), Text("out", "aval")
_UNNAMED = {Reservoir: Text("surface", "surface"), Outlet: Text("jet", "jet")}
_END = Text("end", "bout")


@dataclass(frozen=True)
class Energies:
    """The elevation, pressure head and velocity head at one point, in metres."""

    name: Text
    side: Text  # of a junction or a machine
    z: float
    pressure_head: float
    velocity_head: float
    at_rest: bool = False


def energies_along(flow: Flow, trace: Trace) -> list[Energies]:
    """List the heads at the ends, named places and machines, where the elevation is known."""
    stations, nodes = trace.stations, flow.installation.nodes
    named_at = {s.distance for s in stations if s.place and is_shown(s.place)}
    found = []
    for before, station in pairwise([stations[0], *stations]):
        node, sides = nodes.get(station.place), []
        name = Text.same(station.place)
        if not is_shown(station.place):
            name = _UNNAMED.get(type(node), _END) if node else EMPTY
        if isinstance(node, Reservoir):
            z = flow.elevation(station.place)
            found.append(Energies(name, EMPTY, z, station.energy - z, 0, at_rest=True))
        elif isinstance(station.past, Machine) and station.distance not in named_at:
            name = machine_name(replace(station.past, name="_", count=1))
            sides = [(_IN, before), (_OUT, station)]
        elif isinstance(node, Junction):
            leaving = before.place == station.place
            sides = [(_OUT if leaving else _IN, station)] * is_shown(station.place)
        elif station.place and (node or is_shown(station.place)):
            sides = [(EMPTY, station)]
        found += [
            Energies(name, side, s.z, s.pressure_head, s.velocity_head)
            for side, s in sides
            if s.stated
        ]
    return found


def _thinned(points: Sequence[Energies]) -> Sequence[Energies]:
    """Keep as many points as can be read, including both ends. The table has them all."""
    if len(points) <= _MOST_POINTS:
        return points
    return [points[round(n * (len(points) - 1) / (_MOST_POINTS - 1))] for n in range(_MOST_POINTS)]


def energy_bars(
    flow: Flow, trace: Trace, notation: FigureNotation, *, heads: Extent, flowing: bool = True
) -> str:
    """Draw the bar chart of the heads along a path, as SVG.

    Where the flow has broken, only the surfaces have energies to show.
    """
    points = _thinned(energies_along(flow, trace))
    y, title = head_axis(heads, notation, flow.installation.floating)
    ticks = [(n + 0.5, bold(point.name(notation.language))) for n, point in enumerate(points)]
    chart = SteadyChart(Scale(0, len(points) or 1, tuple(ticks)), y, (plain(""), title))
    chart.stroke([chart.frame.spot(x, 0) for x in (0, len(points))], Pen(GREY, 0.8))
    for rank, point in enumerate(points):
        foot = chart.frame.spot(rank + 0.5, y.low)
        if point.side:
            _write(chart, point.side(notation.language), foot + 25j, DOWN, GREY)
        if flowing or point.at_rest:
            _draw_point(chart, point, foot.real, notation)
        else:
            _write(chart, "—", complex(foot.real, chart.box.centre.imag), UP, GREY)
    is_still = all(abs(station.velocity_head) < 1e-12 for station in trace.stations)
    legend = _LEGEND_AT_REST if is_still else _LEGEND
    chart.legend((pen, notation.words(words)) for pen, words in legend.items())
    return chart.svg()


def _write(chart: SteadyChart, words: str, spot: complex, side: complex, colour: str) -> None:
    box = box_beside(spot, side, complex(width_of(plain(words)), LINE_HEIGHT))
    chart.canvas.write([plain(words)], box, "middle", colour)


def _draw_point(
    chart: SteadyChart, point: Energies, middle: float, notation: FigureNotation
) -> None:
    canvas, box = chart.canvas, chart.box
    width = min(20, (box.right - box.left) / chart.frame.x.high / 4)
    piezometric = point.z + point.pressure_head
    total = piezometric + point.velocity_head
    levels = [
        clamp(chart.frame.spot(0, head).imag, box.top, box.bottom)
        for head in (0, point.z, piezometric, total)
    ]
    left = middle - 1.5 * width
    for rank, pen in enumerate((ELEVATION, PRESSURE, SPEED)):
        start, end = levels[rank : rank + 2]
        x = left + rank * width
        canvas.fill(Box(x, start, x + width, end).corners, pen.colour)
        canvas.line([complex(x, end), complex(x + width * (2 if rank < 2 else 1), end)], INK, 0.5)
        if end - start > 9:
            colour = WHITE if pen is PRESSURE else INK
            canvas.arrowhead(complex(x + width / 2, end - 1.5), DOWN, colour)
    top = complex(middle, levels[3])
    chart.stroke([top - 1.5 * width - 3, top + 1.5 * width + 3], _TOTAL)
    unit = notation.unit("length")
    decimals = 2 if unit.from_si(chart.frame.y.high - chart.frame.y.low) < 100 else 1
    written = write_decimals(unit.from_si(total), decimals)(notation.language)
    if top.imag <= min(levels) + 1:
        _write(chart, written, complex(middle, max(top.imag, box.top + 14) - 2), UP, RED)
    else:
        _write(chart, written, complex(middle, min(max(levels) + 3, box.bottom - 18)), DOWN, RED)
