"""Marks that go over the grade lines, to light a drop, a rise or a height."""

from collections.abc import Iterator
from itertools import pairwise

from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.scales import Pair
from solver.figures.plots.grade_lines import grade_lines
from solver.figures.plots.page import lay_out
from solver.figures.schematic.highlight import Outline, Spot, spot_id
from solver.grade_lines.profile import Station
from solver.grade_lines.traces import Trace, traces
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Machine, Point

FRICTION, FITTINGS, MACHINE = "friction", "fittings", "machine"
HEAD, PRESSURE, VELOCITY = "head", "pressure", "velocity"

_LINE, _DROP = 10.0, 14.0  # widths, in pixels
_MOST_PARTS = 60  # of all pipes; laying out more would hold up the page

Mark = tuple[str, Spot, Pair, Pair]


def mark_id(aspect: str, spot: Spot) -> str:
    return f"{aspect}-{spot_id(spot)}"


def outlines(flow: Flow, notation: FigureNotation) -> tuple[str, list[tuple[str, Outline]]]:
    """Return the plot's view box, and each mark with its id. A very large plot has no mark."""
    if sum(1 + len(pipe.along) for pipe in flow.installation.pipes.values()) > _MOST_PARTS:
        return "", []
    page, found = lay_out(grade_lines(flow, notation)), []
    marks = {f"path{n}": list(_marks(flow, trace)) for n, trace in enumerate(traces(flow), 1)}
    for placed in page.panels:
        frame = placed.frame
        for aspect, spot, *ends in marks[placed.panel.id.partition("-")[0]]:
            width = _LINE if aspect == FRICTION else _DROP
            for piece in frame.box.clip_line(frame.spot(*end) for end in ends):
                # What is too short to see as a stroke is lit by a disc.
                is_short = abs(piece[-1] - piece[0]) < width
                corners = [(piece[0] + piece[-1]) / 2] if is_short else piece
                found.append((mark_id(aspect, spot), Outline(corners, width)))
    _, top, width, bottom = page.box
    return f"0 {top:.1f} {width:.1f} {bottom - top:.1f}", found


def _marks(flow: Flow, trace: Trace) -> Iterator[Mark]:
    for station in trace.stations:
        x, place = station.distance, (station.place, None)
        if station.place:
            yield HEAD, place, (x, station.energy), (x, station.energy)
            yield VELOCITY, place, (x, station.energy), (x, station.hydraulic)
            yield PRESSURE, place, (x, station.hydraulic), (x, flow.elevation(station.place))
    longest: dict[Spot, tuple[Station, Station]] = {}
    for stretch, a, b in _steps(flow, trace):
        ends = (a.distance, a.energy), (b.distance, b.energy)
        if isinstance(b.past, Machine):
            yield MACHINE, (b.past.name, None), *ends
        elif b.distance > a.distance:
            yield FRICTION, stretch, *ends
            runs = longest.get(stretch, (a, a)), (a, b)
            longest[stretch] = max(runs, key=lambda run: run[1].distance - run[0].distance)
        elif a.energy - b.energy > 1e-7:
            yield FITTINGS, stretch, *ends
    for stretch, (a, b) in longest.items():
        x, top = (a.distance + b.distance) / 2, (a.energy + b.energy) / 2
        yield VELOCITY, stretch, (x, top), (x, top - b.velocity_head)


def _steps(flow: Flow, trace: Trace) -> Iterator[tuple[Spot, Station, Station]]:
    """Yield each two stations that follow each other in a pipe, with their stretch of it."""
    ahead: dict[str, list[int]] = {}
    for name in trace.pipes:
        along = flow.installation.pipes[name].along
        ranks = [-1, *(rank for rank, part in enumerate(along) if isinstance(part, Point))]
        ahead[name] = ranks if flow.pipes[name].flow >= 0 else ranks[::-1]
    for a, b in pairwise(trace.stations):
        if a.pipe:
            if isinstance(flow.installation.places.get(a.place), Point):
                del ahead[a.pipe][0]
            yield (a.pipe, ahead[a.pipe][0]), a, b
