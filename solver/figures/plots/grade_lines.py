"""The energy and hydraulic grade lines, over the profile of the pipe."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from solver.figures.drawing.canvas import AMBER, BLUE, RED, WATER
from solver.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, heading
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import Pen
from solver.figures.drawing.scales import Pair, Scale, scale_in
from solver.figures.drawing.text import bold, italic, plain
from solver.figures.plots.legends import (
    ENERGY,
    GRADE_LINES,
    HYDRAULIC,
    PIPE,
    SUCTION,
    VAPOUR,
    head_title,
)
from solver.figures.plots.model import (
    Area,
    Curve,
    Dot,
    Gap,
    Note,
    Panel,
    Part,
    Pin,
    Plot,
    SurfaceMark,
)
from solver.figures.plots.windows import TOLD_APART, Window, nears_vapour, windows
from solver.formulas.tree import ONE
from solver.grade_lines.course import is_hole
from solver.grade_lines.names import is_shown, machine_name, part_name, pipe_name
from solver.grade_lines.profile import Station, vapour_head
from solver.grade_lines.traces import Trace, suction_zones, traces
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Machine, Outlet, is_tank
from solver.quantities.formatter import with_unit, write_decimals
from solver.text import Text, join

_DISTANCE = Text("Distance along the pipe ({unit})", "Distance le long de la conduite ({unit})")
_NOT_TO_SCALE = Text("Along the flow (not to scale)", "Le long de l’écoulement (sans échelle)")
_MAGNIFIED = {
    "upstream": Text("Magnified: upstream {of}", "Agrandissement : en amont {of}"),
    "downstream": Text("Magnified: downstream {of}", "Agrandissement : en aval {of}"),
    "stretch": Text("Magnified: the two lines", "Agrandissement : les deux lignes"),
    "detail": Text("Magnified: a short length of pipe", "Agrandissement : un court tronçon"),
}
_OF_THE = Text("of the {machine}", "de la {machine}")
_OF_THE_FAN = Text("of the {machine}", "du {machine}")
_FRICTION = Text("friction", "frottement")
_ALL_FRICTION = Text("total friction", "frottement total")
_OUTLET = Text("outlet", "orifice")
_NOT_ALL_LABELLED = Text(
    "Not everything is labelled: see the table of heads.",
    "Tout n’est pas indiqué : voir le tableau des charges.",
)
_TANK_WIDTH = 0.11  # of the path's length
_MOST_NAMES, _MOST_VALUES = 10, 12  # in a panel
_COLUMNS = 5  # of a panel with too many values, each of which keeps one
_MOST_IN_A_TITLE = 8
_SEEN = 0.03, 6.0  # the least share of a panel's width, and height in pixels, of shading that shows


def grade_lines(flow: Flow, notation: FigureNotation) -> Plot:
    found = traces(flow)
    pens = [ENERGY, HYDRAULIC]
    pens += [PIPE] * any(station.pipe for trace in found for station in trace.stations)
    panels = []
    shown: set[tuple[object, ...]] = set()
    for number, trace in enumerate(found, 1):
        whole, *magnified = windows(flow, trace)
        elsewhere = {id(s) for w in magnified for s in w.stations if s.past or w.kind != "detail"}
        title = _path_title(trace, found) if len(found) > 1 else None
        panels.append(_View(flow, notation, trace, whole).panel(f"path{number}", title, elsewhere))
        for rank, window in enumerate(magnified, 1):
            # Paths that share their first pipes would repeat the same panel.
            if (key := (window.kind, window.start, window.end, window.low)) not in shown:
                shown.add(key)
                view, title = _View(flow, notation, trace, window), _zoom_title(trace, window)
                panels.append(view.panel(f"path{number}-zoom{rank}", title, set()))
    pens += [SUCTION] * any(map(_shows_suction, panels))
    curves = (part for panel in panels for part in panel.parts if isinstance(part, Curve))
    pens += [VAPOUR] * any(curve.pen == VAPOUR for curve in curves)
    return Plot(tuple((pen, notation.words(GRADE_LINES[pen])) for pen in pens), tuple(panels))


def _shows_suction(panel: Panel) -> bool:
    """Tell whether some shading is large enough to show between the pipe and the lines."""
    for part in panel.parts:
        if isinstance(part, Area) and part.colour == AMBER:
            # Its outline goes out along the pipe, and comes back along the hydraulic line.
            facing = zip(part.outline, reversed(part.outline), strict=True)
            depth = max(z - head for (_, z), (_, head) in facing) / (panel.y.high - panel.y.low)
            length = max(x for x, _ in part.outline) - part.outline[0][0]
            if length / (panel.x.high - panel.x.low) > _SEEN[0] and depth * panel.height > _SEEN[1]:
                return True
    return False


def _abridged(names: Sequence[Text | str]) -> Sequence[Text | str]:
    """Shorten a long list of names to its first and last three.

    >>> "".join(_abridged("ABCDEFGH")), "".join(_abridged("ABCDEFGHI"))
    ('ABCDEFGH', 'ABC…GHI')
    """
    return names if len(names) <= _MOST_IN_A_TITLE else [*names[:3], "…", *names[-3:]]


def _places(trace: Trace) -> list[str]:
    return list(dict.fromkeys(s.place for s in trace.stations if s.place and is_shown(s.place)))


def _path_title(trace: Trace, others: list[Trace]) -> Text:
    """Title a path by its named places, and by its pipes too if another has the same places."""
    names = _abridged(_places(trace))
    places = join(names, " → ")
    if places and sum(_abridged(_places(other)) == names for other in others) == 1:
        return places
    own = [name for name in trace.pipes if any(name not in other.pipes for other in others)]
    pipes = join(_abridged([pipe_name(name) or name.lstrip("_") for name in own]), ", ")
    return join([places, join(["(", pipes, ")"], "")])


def _zoom_title(trace: Trace, window: Window) -> Text:
    machine = next((s.past for s in trace.stations if isinstance(s.past, Machine)), None)
    if machine is None:
        return _MAGNIFIED[window.kind]
    of_the = _OF_THE_FAN if machine.is_fan else _OF_THE
    name = machine_name(replace(machine, count=1))
    return _MAGNIFIED[window.kind].fill(of=of_the.fill(machine=name))


def _between(a: Station, b: Station, share: float, first: float, second: float) -> Pair:
    return a.distance + (b.distance - a.distance) * share, first + (second - first) * share


class _View:
    """Work out one panel. It is in metres, and labelled in the exercise's unit of length."""

    def __init__(self, flow: Flow, notation: FigureNotation, trace: Trace, window: Window) -> None:
        self.flow, self.notation, self.trace, self.window = flow, notation, trace, window
        self.unit, self.span = notation.unit("length"), window.end - window.start
        self.tanks = [
            station
            for station in (trace.stations[0], trace.stations[-1])
            if is_tank(flow.installation.nodes[station.place])
            and any(station is other for other in window.stations)
        ]
        self.x = self._distances()
        most = 7 if window.kind == "whole" else 5
        self.y = scale_in(self.unit, window.low, window.high, notation, most)
        self.parts: list[Part] = []
        self.notes: list[Note] = []
        self.counts: Counter[str] = Counter()
        self.sizes: dict[str, float] = {}  # of what each note measures, by the note's id
        self.is_thinned = False

    def panel(self, name: str, title: Text | None, elsewhere: set[int]) -> Panel:
        """Build the panel, with its lines and labels.

        `elsewhere` are the stations whose losses a magnified panel will label.
        """
        steps = [
            (before, after)
            for before, after in pairwise(self.window.stations)
            if isinstance(after.past, Machine) or id(after) not in elsewhere
        ]
        self._add_lines()
        for before, after in steps:
            self._label_step(before, after)
        self._measure_velocity_heads(steps)
        self._label_friction(elsewhere)
        self._keep_largest_values()
        self._mark_places()
        notation = self.notation
        headings = [bold(title(notation.language))] if title else []
        headings += [notation.words(_NOT_ALL_LABELLED)] * self.is_thinned
        along = (_DISTANCE if self.trace.to_scale else _NOT_TO_SCALE).fill(unit=self.unit.label)
        return Panel(
            name,
            self.x,
            self.y,
            (notation.words(along), head_title(notation, self.flow.installation.floating)),
            self.window.height,
            tuple(self.parts),
            tuple(self.notes),
            headings=tuple(headings),
        )

    def _add_value(self, note: Note, size: float) -> None:
        self.notes.append(note)
        self.sizes[note.id] = size

    def _keep_largest_values(self) -> None:
        """Where a panel has too many values, label only the largest in each of its columns."""
        if len(self.notes) <= _MOST_VALUES:
            return
        largest = {}
        for note in sorted(self.notes, key=lambda note: self.sizes[note.id]):
            share = (note.pins[0].point[0] - self.window.start) / (self.span or 1)
            largest[min(int(share * _COLUMNS), _COLUMNS - 1)] = note.id
        kept, self.is_thinned = set(largest.values()), True
        self.notes = [note for note in self.notes if note.id in kept]
        self.parts = [p for p in self.parts if not isinstance(p, Gap) or f"{p.id}-label" in kept]

    def _distances(self) -> Scale:
        window, trace = self.window, self.trace
        margins = [
            self.span * (_TANK_WIDTH if any(end is tank for tank in self.tanks) else 0.05)
            for end in (trace.stations[0], trace.stations[-1])
        ]
        if self._has_own_jet() and window.pixels(trace.stations[-1].velocity_head) > 34:
            margins[1] = self.span * 0.26
        low, high = window.start - margins[0], window.end + margins[1]
        x = scale_in(self.unit, low, high, self.notation, 6)
        limits = -1e-9, trace.length * (1 + 1e-9)
        ticks = (tick for tick in x.ticks if trace.to_scale and limits[0] <= tick[0] <= limits[1])
        return replace(x, ticks=tuple(ticks))

    def _numbered(self, kind: str) -> str:
        """Return the id of the next part of this kind: `suction1`, then `suction2`."""
        self.counts[kind] += 1
        return f"{kind}{self.counts[kind]}"

    def _has_own_jet(self) -> bool:
        """Tell whether this panel ends in a jet whose speed is not that of a pipe before it."""
        last, jet = self.trace.stations[-2:]
        free = isinstance(self.flow.installation.nodes[jet.place], Outlet)
        faster = not last.pipe or not math.isclose(jet.velocity_head, last.velocity_head)
        return self.window.kind == "whole" and free and faster

    def _written(self, head: float) -> str:
        size = abs(self.unit.from_si(head))
        decimals = 2 if size >= 0.1 else 1 - math.floor(math.log10(max(size, 1e-9)))
        number = write_decimals(self.unit.from_si(head), decimals)
        return with_unit(number, self.unit)(self.notation.language)

    def _edge(self, tank: Station) -> float:
        return self.x.low if tank is self.trace.stations[0] else self.x.high

    def _add_lines(self) -> None:
        parts, trace = self.parts, self.trace
        energy, hydraulic = trace.energy_line(), trace.hydraulic_line()
        for tank in self.tanks:
            self._add_tank(tank)
            for line, head in ((energy, tank.energy), (hydraulic, tank.hydraulic)):
                rank = 0 if tank is trace.stations[0] else len(line)
                line.insert(rank, (self._edge(tank), head))
        if self.window.kind == "whole":
            for zone in suction_zones(trace):
                parts.append(Area(self._numbered("suction"), tuple(zone), AMBER))
                if nears_vapour(self.flow, trace):
                    pipe = zone[: len(zone) // 2]
                    limit = tuple((x, z + vapour_head(self.flow)) for x, z in pipe)
                    parts.append(Curve(self._numbered("vapour-limit"), limit, VAPOUR))
            first_pipe = next((rank for rank, s in enumerate(trace.stations) if s.pipe), -1)
            profile = tuple((s.distance, s.z) for s in trace.stations[first_pipe:])
            parts.append(Curve("pipe", profile, PIPE))
        parts.append(Curve("energy-line", tuple(energy), ENERGY))
        parts.append(Curve("hydraulic-line", tuple(hydraulic), HYDRAULIC))

    def _add_tank(self, tank: Station) -> None:
        flow, pipes, name = self.flow, self.trace.pipes, f"tank-{tank.place}"
        surface, wall, edge = flow.elevation(tank.place), tank.distance, self._edge(tank)
        if len(pipes) == 1 and is_hole(flow, flow.installation.pipes[pipes[0]]):
            wall = self.trace.length - wall if tank.distance == 0 else wall
        floor = min(tank.z, surface) - 0.05 * (self.window.high - self.window.low)
        outline = (edge, surface), (wall, surface), (wall, floor), (edge, floor)
        self.parts.append(Area(name, outline, WATER, reserved=wall == tank.distance))
        if surface != tank.energy:
            self.parts.append(Curve(f"{name}-surface", outline[:2], Pen(BLUE, 0.8)))
        if self.y.shows(surface):
            self.parts.append(SurfaceMark(f"{name}-mark", ((edge + tank.distance) / 2, surface)))

    def _mark_places(self) -> None:
        named = {s.place: s for s in self.window.stations if s.place and is_shown(s.place)}
        if len(named) > _MOST_NAMES:  # both ends, and places at even intervals between them
            names, pitch = list(named), (len(named) - 1) / (_MOST_NAMES - 1)
            kept = (names[round(rank * pitch)] for rank in range(_MOST_NAMES))
            named, self.is_thinned = {name: named[name] for name in kept}, True
        pins = []
        for name, station in named.items():
            x, y, sides = station.distance, station.z, (DOWN, UP)
            if any(station is tank for tank in self.tanks):
                if self.y.shows(surface := self.flow.elevation(name)):
                    middle = (x + self._edge(station)) / 2
                    pins.append((name, Pin((middle, surface), 8, (UP, DOWN))))
                continue
            if self.window.kind != "whole":
                y = station.hydraulic
            elif station.pressure_head < -1e-6:
                sides = (UP, DOWN)
            self.parts.append(Dot(f"point-{name}", (x, y), 3.3))
            pins.append((name, Pin((x, y), 3, sides)))
        for pin, together in groupby(pins, key=lambda named: named[1]):
            names = [name for name, _ in together]
            line = bold(", ".join(names))
            self.notes.append(Note(f"point-{names[0]}-label", (line,), (pin,), first=True))

    def _label_step(self, before: Station, after: Station) -> None:
        change, part, x = after.energy - before.energy, after.past, after.distance
        at_an_outlet = isinstance(self.flow.installation.nodes.get(after.place), Outlet)
        if abs(change) < 1e-7 or not (part or at_an_outlet):
            return
        value = plain(("+" if change > 0 else "") + self._written(change))
        top = max(before.energy, after.energy)
        pins = [Pin((x, top), 2, (heading(0.8), UP))]
        small = self.window.pixels(abs(change)) <= 24
        if small:
            under = min(head for distance, head in self.trace.hydraulic_line() if distance == x)
            if self.y.shows(under):
                pins.append(Pin((x, max(under, after.hydraulic)), 2, (DOWN,)))
        else:
            sides = (RIGHT, LEFT) if change < 0 else (LEFT, RIGHT)
            pins.insert(0, Pin((x, top - abs(change) / 2), 2, sides))
        lines = self.notation.words(part_name(part) if part else _OUTLET), value
        name = self._numbered(part.kind if isinstance(part, Machine) else "local-loss")
        size = math.inf if isinstance(part, Machine) else abs(change)
        self._add_value(Note(f"{name}-label", lines, tuple(pins), RED, pointed=small), size)

    def _label_friction(self, elsewhere: set[int]) -> None:
        """Label each pipe's loss within this panel."""
        steps = [(a, b) for a, b in pairwise(self.window.stations) if a.pipe and a.pipe == b.pipe]
        for pipe, group in groupby(steps, key=lambda step: step[0].pipe):
            own = list(group)
            runs = [(a, b) for a, b in own if b.distance > a.distance]
            loss = sum(a.energy - b.energy for a, b in runs)
            cut = any(
                isinstance(b.past, Machine)
                and own[0][0].distance < b.distance < own[-1][1].distance
                for _, b in own
            )
            if loss < 1e-7 or (not cut and all(id(b) in elsewhere for _, b in runs)):
                continue
            runs.sort(key=lambda run: run[0].distance - run[1].distance)
            pins = tuple(
                Pin(_between(a, b, share, a.energy, b.energy), 2, (heading(1.1), UP))
                for a, b in runs[:2]
                for share in (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
            )
            name = self.notation.words(_ALL_FRICTION if cut else _FRICTION)
            lines = name, plain(self._written(-loss))
            self._add_value(Note(f"friction-{pipe}-label", lines, pins, RED), loss)

    def _room_for_a_gap(self, step: tuple[Station, Station]) -> float:
        """Rate a run by its length, and lower if the pipe lies on its hydraulic line."""
        a, b = step
        pressed = abs(a.pressure_head) + abs(b.pressure_head)
        on_the_pipe = self.window.kind == "whole" and self.window.pixels(pressed / 2) < PIPE.width
        return (b.distance - a.distance) * (0.3 if on_the_pipe else 1)

    def _measure_velocity_heads(self, steps: list[tuple[Station, Station]]) -> None:
        """Mark and label the gap between the lines, once for each speed."""
        window, stations = self.window, self.trace.stations
        if window.kind == "detail":
            steps = [(a, b) for a, b in pairwise(stations) if a.distance < window.end <= b.distance]
        longest: dict[float, tuple[Station, Station]] = {}
        for a, b in sorted(steps, key=self._room_for_a_gap):
            if a.pipe and a.pipe == b.pipe and b.distance > a.distance:
                longest[round(a.velocity_head, 9)] = a, b
        if self._has_own_jet():
            longest[round(stations[-1].velocity_head, 9)] = stations[-1], stations[-1]
        for a, b in longest.values():
            if window.pixels(a.velocity_head) < TOLD_APART:
                continue
            share = 0.42
            if window.kind == "detail":
                share = (window.end - self.span / 2 - a.distance) / (b.distance - a.distance)
            shift = 9 if a is b else 0
            x, top = _between(a, b, share, a.energy, b.energy)
            _, bottom = _between(a, b, share, a.hydraulic, b.hydraulic)
            name = f"velocity-head-{a.pipe or a.place}"
            arrows = window.pixels(top - bottom) > 17
            self.parts.append(Gap(name, (x, top), (x, bottom), arrows, shift))
            pins = [Pin((x, bottom), 2, (heading(-2.2), DOWN), shift)]
            if arrows:
                shaft = (top - bottom) * (1 - 2 / window.pixels(top - bottom))
                heads = ((top + bottom) / 2 + shaft * up for up in (0, 0.2, -0.2))
                pins = [Pin((x, head), 2, (RIGHT, LEFT), shift) for head in heads]
            symbol = self.notation.symbol("v") + plain("²/2") + italic("g")
            symbol = italic("α") * (self.flow.installation.alpha != ONE) + symbol
            line = symbol + plain(f" = {self._written(a.velocity_head)}")
            note = Note(f"{name}-label", (line,), tuple(pins), BLUE, pointed=not arrows)
            self._add_value(note, a.velocity_head)
