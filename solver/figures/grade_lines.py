"""The energy and hydraulic grade lines, over the profile of the pipe."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from solver.figures.canvas import AMBER, BLUE, GREY, INK, RED, WATER, WHITE
from solver.figures.course import is_hole
from solver.figures.geometry import DOWN, LEFT, RIGHT, UP, Box, heading
from solver.figures.legends import ENERGY, GRADE_LINES, HYDRAULIC, PIPE, SUCTION, VAPOUR, head_title
from solver.figures.lettering import Lettering
from solver.figures.measures import draw_dimension_line
from solver.figures.names import is_shown, machine_name, part_name, pipe_name
from solver.figures.pipework import draw_surface_mark
from solver.figures.placement import Anchor, Label, place
from solver.figures.plotting import Panel, Pen, Plot, scale_in
from solver.figures.profile import Station, vapour_head
from solver.figures.traces import Trace, suction_zones, traces
from solver.figures.typesetting import Line, bold, italic, plain
from solver.figures.windows import TOLD_APART, Window, nears_vapour, windows
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Machine, Outlet, Reservoir
from solver.quantities.writing import with_unit, write_decimals
from solver.text import Text, join

_DISTANCE = Text("Distance along the pipe ({unit})", "Distance le long de la conduite ({unit})")
_NOT_TO_SCALE = Text("Along the flow (not to scale)", "Le long de l’écoulement (sans échelle)")
_MAGNIFIED = {
    "upstream": Text(
        "Magnified: upstream of the {machine}", "Agrandissement : en amont de la {machine}"
    ),
    "downstream": Text(
        "Magnified: downstream of the {machine}", "Agrandissement : en aval de la {machine}"
    ),
    "stretch": Text("Magnified: the two lines", "Agrandissement : les deux lignes"),
    "detail": Text("Magnified: a short length of pipe", "Agrandissement : un court tronçon"),
}
_FRICTION = Text("friction", "frottement")
_ALL_FRICTION = Text("total friction", "frottement total")
_OUTLET = Text("outlet", "orifice")
_TANK_WIDTH = 0.11  # of the path's length


def grade_lines(flow: Flow, lettering: Lettering) -> str:
    return plot_grade_lines(flow, lettering).svg()


def plot_grade_lines(flow: Flow, lettering: Lettering) -> Plot:
    plot, found = Plot(), traces(flow)
    pens = [ENERGY, HYDRAULIC]
    pens += [PIPE] * any(station.pipe for trace in found for station in trace.stations)
    pens += [SUCTION] * any(suction_zones(trace) for trace in found)
    pens += [VAPOUR] * any(nears_vapour(flow, trace) for trace in found)
    plot.legend((pen, lettering.words(GRADE_LINES[pen])) for pen in pens)
    shown: set[tuple[object, ...]] = set()
    for trace in found:
        if len(found) > 1:
            plot.heading(bold(_path_title(trace, found)(lettering.language)))
        whole, *magnified = windows(flow, trace)
        elsewhere = {id(s) for w in magnified for s in w.stations if s.past or w.kind != "detail"}
        _View(plot, flow, lettering, trace, whole).draw(elsewhere)
        for window in magnified:
            # Paths that share their first pipes would repeat the same panel.
            if (key := (window.kind, window.start, window.end, window.low)) not in shown:
                shown.add(key)
                _View(plot, flow, lettering, trace, window).draw(set())
    return plot


def _places(trace: Trace) -> list[str]:
    return list(dict.fromkeys(s.place for s in trace.stations if s.place and is_shown(s.place)))


def _path_title(trace: Trace, others: list[Trace]) -> Text:
    """Its named places, and its pipes too where another path passes the same places."""
    places = join(_places(trace), " → ")
    if places and sum(_places(other) == _places(trace) for other in others) == 1:
        return places
    own = [name for name in trace.pipes if any(name not in other.pipes for other in others)]
    pipes = join([pipe_name(name) or name.lstrip("_") for name in own], ", ")
    return join([places, join(["(", pipes, ")"], "")])


class _View:
    """One panel. It is in metres, and lettered in the exercise's unit of length."""

    def __init__(
        self, plot: Plot, flow: Flow, lettering: Lettering, trace: Trace, window: Window
    ) -> None:
        self.flow, self.lettering, self.trace, self.window = flow, lettering, trace, window
        self.canvas, self.unit = plot.canvas, lettering.unit("length")
        self.span = window.end - window.start
        self.tanks = [
            station
            for station in (trace.stations[0], trace.stations[-1])
            if isinstance(flow.installation.nodes[station.place], Reservoir)
            and any(station is other for other in window.stations)
        ]
        self.panel = self._add_panel(plot)

    def _add_panel(self, plot: Plot) -> Panel:
        window, lettering, trace = self.window, self.lettering, self.trace
        margins = [
            self.span * (_TANK_WIDTH if any(end is tank for tank in self.tanks) else 0.05)
            for end in (trace.stations[0], trace.stations[-1])
        ]
        if self._has_own_jet() and window.pixels(trace.stations[-1].velocity_head) > 34:
            margins[1] = self.span * 0.26
        if window.kind != "whole":
            machine = next((s.past for s in trace.stations if isinstance(s.past, Machine)), None)
            name = machine_name(replace(machine, count=1)) if machine else ""
            plot.heading(bold(_MAGNIFIED[window.kind].fill(machine=name)(lettering.language)))
        x = scale_in(self.unit, window.start - margins[0], window.end + margins[1], lettering, 6)
        limits = -1e-9, trace.length * (1 + 1e-9)
        ticks = [tick for tick in x.ticks if trace.to_scale and limits[0] <= tick[0] <= limits[1]]
        along = (_DISTANCE if trace.to_scale else _NOT_TO_SCALE).fill(unit=self.unit.label)
        titles = lettering.words(along), head_title(lettering, self.flow.installation.floating)
        most = 7 if window.kind == "whole" else 5
        y = scale_in(self.unit, window.low, window.high, lettering, most)
        return plot.panel(replace(x, ticks=ticks), y, titles, window.height)

    def _has_own_jet(self) -> bool:
        """Whether this panel ends in a jet whose speed is not that of a pipe before it."""
        last, jet = self.trace.stations[-2:]
        free = isinstance(self.flow.installation.nodes[jet.place], Outlet)
        faster = not last.pipe or not math.isclose(jet.velocity_head, last.velocity_head)
        return self.window.kind == "whole" and free and faster

    def _written(self, head: float) -> str:
        size = abs(self.unit.from_si(head))
        decimals = 2 if size >= 0.1 else 1 - math.floor(math.log10(max(size, 1e-9)))
        number = write_decimals(self.unit.from_si(head), decimals)
        return with_unit(number, self.unit)(self.lettering.language)

    def _label(
        self, lines: list[Line], anchors: list[Anchor], colour: str = INK, pointed: bool = False
    ) -> Label:
        box = self.panel.box
        within = Box(box.left, box.top - 8, self.canvas.width, box.bottom)
        return Label(lines, anchors, colour, within=within, foldable=True, pointed=pointed)

    def draw(self, elsewhere: set[int]) -> None:
        """`elsewhere` are the stations whose losses a magnified panel will label."""
        self._draw_lines()
        stations = self.window.stations
        steps = [
            (before, after)
            for before, after in pairwise(stations)
            if isinstance(after.past, Machine) or id(after) not in elsewhere
        ]
        gaps = self._measure_velocity_heads(steps)
        self._mark_places()
        losses = [self._step_label(before, after) for before, after in steps]
        labels = [*filter(None, losses), *gaps, *self._friction_labels(elsewhere)]
        place(self.canvas, *labels, tries=5 if len(labels) < 12 else 1)

    def _draw_lines(self) -> None:
        panel, trace = self.panel, self.trace
        energy, hydraulic = trace.energy_line(), trace.hydraulic_line()
        for tank in self.tanks:
            first = tank is trace.stations[0]
            edge = panel.x.low if first else panel.x.high
            self._draw_tank(tank, edge)
            for line in (energy, hydraulic):
                line.insert(0 if first else len(line), (edge, tank.energy))
        if self.window.kind == "whole":
            for zone in suction_zones(trace):
                panel.area(zone, AMBER)
                if nears_vapour(self.flow, trace):
                    pipe = zone[: len(zone) // 2]
                    panel.curve([(x, z + vapour_head(self.flow)) for x, z in pipe], VAPOUR)
            first_pipe = next((rank for rank, s in enumerate(trace.stations) if s.pipe), -1)
            panel.curve([(s.distance, s.z) for s in trace.stations[first_pipe:]], PIPE)
        panel.curve(energy, ENERGY)
        panel.curve(hydraulic, HYDRAULIC)

    def _draw_tank(self, tank: Station, edge: float) -> None:
        panel, flow = self.panel, self.flow
        surface, wall = flow.elevation(tank.place), tank.distance
        if len(self.trace.pipes) == 1 and is_hole(
            flow, flow.installation.pipes[self.trace.pipes[0]]
        ):
            wall = self.trace.length - wall if tank.distance == 0 else wall
        floor = min(tank.z, surface) - 0.05 * (self.window.high - self.window.low)
        panel.area([(edge, surface), (wall, surface), (wall, floor), (edge, floor)], WATER)
        if wall == tank.distance:
            self.canvas.reserved.take(
                Box.around([panel.spot(edge, surface), panel.spot(wall, max(floor, panel.y.low))])
            )
        if surface != tank.energy:
            panel.curve([(edge, surface), (wall, surface)], Pen(BLUE, 0.8))
        if panel.shows(edge, surface):
            draw_surface_mark(self.canvas, panel.spot((edge + tank.distance) / 2, surface) - 1j)

    def _mark_places(self) -> None:
        named = {s.place: s for s in self.window.stations if s.place and is_shown(s.place)}
        labels = []
        for name, station in named.items():
            x, y, sides = station.distance, station.z, (DOWN, UP)
            if any(station is tank for tank in self.tanks):
                edge = self.panel.x.low if station is self.trace.stations[0] else self.panel.x.high
                if self.panel.shows(x, self.flow.elevation(name)):
                    spot = self.panel.spot((x + edge) / 2, self.flow.elevation(name))
                    labels.append((name, Anchor(spot, 8, (UP, DOWN))))
                continue
            if self.window.kind != "whole":
                y = station.hydraulic
            elif station.pressure_head < -1e-6:
                sides = (UP, DOWN)
            self.canvas.disc(self.panel.spot(x, y), 3.2, INK, WHITE, 0.8)
            labels.append((name, Anchor(self.panel.spot(x, y), 3, sides)))
        for anchor, names in groupby(labels, key=lambda label: label[1]):
            place(self.canvas, self._label([bold(", ".join(name for name, _ in names))], [anchor]))

    def _step_label(self, before: Station, after: Station) -> Label | None:
        change, part = after.energy - before.energy, after.past
        at_an_outlet = isinstance(self.flow.installation.nodes.get(after.place), Outlet)
        if abs(change) < 1e-7 or not (part or at_an_outlet):
            return None
        name = part_name(part) if part else _OUTLET
        value = plain(("+" if change > 0 else "") + self._written(change))
        top, middle, bottom = (
            self.panel.spot(after.distance, max(before.energy, after.energy) - abs(change) * share)
            for share in (0, 0.5, 1)
        )
        anchors = [Anchor(top, 2, (heading(0.8), UP))]
        small = abs(top - bottom) <= 24
        if small:
            under = min(head for x, head in self.trace.hydraulic_line() if x == after.distance)
            if self.panel.shows(after.distance, under):
                anchors.append(
                    Anchor(self.panel.spot(after.distance, max(under, after.hydraulic)), 2, (DOWN,))
                )
        else:
            anchors.insert(0, Anchor(middle, 2, (RIGHT, LEFT) if change < 0 else (LEFT, RIGHT)))
        return self._label([self.lettering.words(name), value], anchors, RED, pointed=small)

    def _friction_labels(self, elsewhere: set[int]) -> Iterator[Label]:
        """Each pipe's loss within this panel."""
        steps = [(a, b) for a, b in pairwise(self.window.stations) if a.pipe and a.pipe == b.pipe]
        for _, group in groupby(steps, key=lambda step: step[0].pipe):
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
            anchors = [
                Anchor(self._between(a, b, share, a.energy, b.energy), 2, (heading(1.1), UP))
                for a, b in runs[:2]
                for share in (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
            ]
            name = self.lettering.words(_ALL_FRICTION if cut else _FRICTION)
            yield self._label([name, plain(self._written(-loss))], anchors, RED)

    def _between(
        self, a: Station, b: Station, share: float, first: float, second: float
    ) -> complex:
        distance = a.distance + (b.distance - a.distance) * share
        return self.panel.spot(distance, first + (second - first) * share)

    def _measure_velocity_heads(self, steps: list[tuple[Station, Station]]) -> list[Label]:
        """Mark the gap between the lines once for each speed, and give the labels to place."""
        window, stations = self.window, self.trace.stations
        if window.kind == "detail":
            steps = [(a, b) for a, b in pairwise(stations) if a.distance < window.end <= b.distance]
        longest: dict[float, tuple[Station, Station]] = {}
        for a, b in sorted(steps, key=lambda step: step[1].distance - step[0].distance):
            if a.pipe and a.pipe == b.pipe and b.distance > a.distance:
                longest[round(a.velocity_head, 9)] = a, b
        if self._has_own_jet():
            longest[round(stations[-1].velocity_head, 9)] = stations[-1], stations[-1]
        labels = []
        for a, b in longest.values():
            if window.pixels(a.velocity_head) < TOLD_APART:
                continue
            share = 0.42
            if window.kind == "detail":
                share = (window.end - self.span / 2 - a.distance) / (b.distance - a.distance)
            nudge = 9 if a is b else 0
            top = self._between(a, b, share, a.energy, b.energy) + nudge
            bottom = self._between(a, b, share, a.hydraulic, b.hydraulic) + nudge
            anchors = [Anchor(bottom, 2, (heading(-2.2), DOWN))]
            if abs(top - bottom) > 17:
                anchors = draw_dimension_line(self.canvas, top + 1j, bottom - 1j)
            else:
                self.canvas.line([top, bottom], GREY, 1)
            symbol = self.lettering.symbol("v") + plain("²/2") + italic("g")
            line = symbol + plain(f" = {self._written(a.velocity_head)}")
            labels.append(self._label([line], anchors, BLUE, pointed=len(anchors) == 1))
        return labels
