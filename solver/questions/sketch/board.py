"""The board on which grade lines are sketched: stations across, and whole heights upwards.

It has no scale. Elevations keep only their order, and the room between them follows from what the
installation is made of, so that a board tells nothing of the solved flow.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from string import ascii_lowercase
from typing import Literal

from solver.grade_lines.names import DOWNSTREAM, JUNCTION, UPSTREAM, fitting_name, machine_name
from solver.grade_lines.profile import Station
from solver.grade_lines.traces import Trace
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Machine, Outlet, Reservoir
from solver.questions.sketch.stations import Pick, picks
from solver.text import EMPTY, Text, join

MOST_STATIONS = len(ascii_lowercase)

_LEAST_TOP = 48
_MARGIN = 10  # above and below everything, so that a line can be put on the wrong side too

_TANK = Text("reservoir", "réservoir")
_CLOSED_TANK = Text("closed tank", "réservoir fermé")
_JET = Text("free jet", "jet libre")
_IN_PIPE = Text("in the pipe", "dans la conduite")
_PIPE_START = Text("start of the pipe", "début de la conduite")
_PIPE_END = Text("end of the pipe", "fin de la conduite")
_NOZZLE = Text("nozzle", "buse")
_ORIFICE = Text("orifice", "orifice")
_NARROWING = Text("narrowing", "rétrécissement")
_WIDENING = Text("widening", "élargissement")
_FITTINGS = Text("{count} fittings", "{count} singularités")


@dataclass(frozen=True)
class Post:
    """A station, as the student sees it."""

    letter: str
    kind: Literal["tank", "closed_tank", "pipe", "jet"]
    title: Text
    places: tuple[str, ...]
    axis: int  # the height of the pipe
    surface: int | None  # that of a tank's liquid
    bore: int  # 1 for the narrowest section of the path, then 2 and so on; 0 in a tank


@dataclass(frozen=True)
class Span:
    """From one station to the next: a length of pipe, a part, or a smooth change of section."""

    kind: Literal["run", "step", "taper"]
    label: Text
    machine: str  # "pump", "turbine" or nothing
    fittings: int
    forks: bool  # whether some of the flow leaves or joins here
    corners: tuple[int, ...]  # the heights of the pipe on the way


@dataclass(frozen=True)
class Board:
    posts: tuple[Post, ...]
    spans: tuple[Span, ...]
    top: int  # heights go from 0 to this


@dataclass(frozen=True)
class Survey:
    """A board with what it hides: the solved heads at each of its stations."""

    board: Board
    heads: tuple[Station, ...]
    has_friction: tuple[bool, ...]  # for each span
    gas_heads: tuple[float, ...]  # the pressure head over each station that is a closed tank
    gauged: tuple[bool, ...]  # whether the statement gives the pressure at each station


def _level(z: float) -> float:
    return round(z, 7)


def _heights(flow: Flow, trace: Trace, count: int) -> tuple[dict[float, int], int]:
    """Return the height on the board of each elevation, and the top of the board."""
    nodes = [flow.installation.nodes[name] for name in (trace.nodes[0], trace.nodes[-1])]
    low, high = sorted(_level(flow.elevation(node.name)) for node in nodes)
    levels = sorted({low, high, *(_level(station.z) for station in trace.stations)})
    room = 2 * count + 6  # for a visible step at each station, and a gap
    between = sum(low <= level < high for level in levels)
    usual = max(2, min(6, 24 // len(levels)))
    # Where the path stops in mid-pipe, nothing holds the lines up.
    is_cut = not isinstance(nodes[-1], Reservoir | Outlet) and isinstance(nodes[0], Reservoir)
    heights = [room if is_cut else max(_MARGIN, count + 2)]
    for level in levels[:-1]:
        share = -(-room // between) if low <= level < high else 0
        heights.append(heights[-1] + max(usual, share))
    source = nodes[0]
    pumped = any(isinstance(s.past, Machine) and s.past.kind == "pump" for s in trace.stations)
    by_gravity = isinstance(source, Reservoir) and source.pressure is None and not pumped
    top = heights[-1] + (_MARGIN if by_gravity else room)
    spare = max(0, _LEAST_TOP - top)
    lift = spare // 2 if by_gravity else spare // 4
    return {z: height + lift for z, height in zip(levels, heights, strict=True)}, top + spare


def _area(flow: Flow, station: Station) -> float:
    if not station.pipe and isinstance(flow.installation.nodes[station.place], Reservoir):
        return 0.0
    return float(f"{flow.area(station.pipe or station.place):.9g}")


def _label(parts: Sequence[Fitting | Machine]) -> Text:
    if machine := next((part for part in parts if isinstance(part, Machine)), None):
        return machine_name(machine, brief=True)
    fittings = [part for part in parts if isinstance(part, Fitting)]
    count = sum(part.count for part in fittings)
    if len({part.kind for part in fittings}) > 1:
        return _FITTINGS.fill(count=count)
    return fitting_name(replace(fittings[0], count=count)) if fittings else EMPTY


def _span(flow: Flow, trace: Trace, start: Pick, end: Pick, heights: dict[float, int]) -> Span:
    passed = trace.stations[start.rank : end.rank + 1]
    first, last, installation = passed[0], passed[-1], flow.installation
    parts = [station.past for station in passed[1:] if station.past]
    machine = next((part.kind for part in parts if isinstance(part, Machine)), "")
    forks = any(
        installation.neighbour(installation.pipes[a.pipe], installation.pipes[a.pipe].end) is None
        for a, b in pairwise(passed)
        if a.pipe and b.pipe and a.pipe != b.pipe
    )
    before, after = _area(flow, first), _area(flow, last)
    kind: Literal["run", "step", "taper"] = "run" if start.site != end.site else "step"
    label = _label(parts)
    if kind == "step" and not parts:
        if isinstance(installation.nodes.get(last.place), Outlet):
            kind, label = ("taper", _NOZZLE) if first.pipe else ("step", _ORIFICE)
        elif forks or before == after:
            label = JUNCTION
        elif before and after:
            kind, label = "taper", _NARROWING if after < before else _WIDENING
    corners = tuple({s.distance: heights[_level(s.z)] for s in passed}.values())[1:-1]
    fittings = sum(part.count for part in parts if isinstance(part, Fitting))
    return Span(kind, label, machine, fittings, forks, corners if kind == "run" else ())


def _title(rank: int, spans: Sequence[Span], posts: Sequence[Post]) -> Text:
    if (kind := posts[rank].kind) != "pipe":
        return {"tank": _TANK, "closed_tank": _CLOSED_TANK, "jet": _JET}[kind]
    if rank and (span := spans[rank - 1]).kind != "run":
        return DOWNSTREAM.fill(part=span.label) if span.label else _PIPE_START
    if rank < len(spans) and (span := spans[rank]).kind != "run":
        return UPSTREAM.fill(part=span.label) if span.label else _PIPE_END
    return _IN_PIPE


def survey(flow: Flow, trace: Trace) -> Survey:
    picked, installation = picks(trace), flow.installation
    heads = tuple(trace.stations[pick.rank] for pick in picked)
    heights, top = _heights(flow, trace, len(picked))
    spans = tuple(_span(flow, trace, *ends, heights) for ends in pairwise(picked))
    areas = sorted({0.0, *(_area(flow, station) for station in heads)})
    posts = []
    for rank, (pick, station) in enumerate(zip(picked, heads, strict=True)):
        node = installation.nodes.get(station.place)
        letter = ascii_lowercase[rank % MOST_STATIONS] + "′" * (rank // MOST_STATIONS)
        bore = areas.index(_area(flow, station))
        post = Post(letter, "pipe", EMPTY, pick.places, heights[_level(station.z)], None, bore)
        if isinstance(node, Reservoir):
            surface = heights[_level(flow.elevation(node.name))]
            closed = node.pressure is not None
            post = replace(post, kind="closed_tank" if closed else "tank", surface=surface)
        posts.append(replace(post, kind="jet") if isinstance(node, Outlet) else post)
    titled = (
        replace(post, title=join([join(post.places, ", "), _title(rank, spans, posts)], ", "))
        for rank, post in enumerate(posts)
    )
    has_friction = tuple(
        span.kind == "run" and flow.pipes[station.pipe].friction_loss > 0
        for span, station in zip(spans, heads, strict=False)
    )
    gas = tuple(
        flow.pressure_head(station.place) if post.kind == "closed_tank" else 0.0
        for post, station in zip(posts, heads, strict=True)
    )
    given = {
        reading.places[0]
        for reading in installation.readings
        if reading.gives_a_pressure and not installation.unknowns_in(reading.value)
    }
    gauged = tuple(station.place in given for station in heads)
    return Survey(Board(tuple(titled), spans, top), heads, has_friction, gas, gauged)
