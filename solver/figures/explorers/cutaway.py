"""One path of an installation with its heights and bores to scale, under its grade lines.

A statement's schematic must give nothing away, so nothing in it moves. Here everything does.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from solver.figures.drawing.canvas import AMBER, BLUE, GREY, INK, RED, WATER, WHITE, through
from solver.figures.drawing.geometry import RIGHT, Box, Pose, clamp, unit
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import Pen
from solver.figures.drawing.scales import Scale
from solver.figures.drawing.text import LINE_HEIGHT, Line, bold, width_of
from solver.figures.explorers.steady_axes import Extent, SteadyChart, head_axis
from solver.figures.plots.legends import ENERGY, GRADE_LINES, HYDRAULIC, SUCTION, VAPOUR
from solver.figures.schematic.glyphs import draw_fitting, draw_machine
from solver.figures.schematic.jets import draw_stream
from solver.figures.schematic.layout import MACHINE_RADIUS, Track
from solver.figures.schematic.pipework import WALL, draw_surface_mark
from solver.grade_lines.names import is_shown
from solver.grade_lines.profile import Station, vapour_head
from solver.grade_lines.traces import Trace
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Machine, Outlet, Reservoir, is_tank
from solver.text import Text

_EASING = 0.04  # of the page, on each side of a gradual change of section
_POCKET = 42.0  # pixels of pipe on each side of the place that boils
_GUIDE = Pen(GREY, 0.6, "1.5 3")
_UNREACHED = Pen(GREY, 1.2, "6 3")
_DRAWN_FITTINGS = ("valve", "check_valve", "strainer")

_LEGEND = GRADE_LINES | {
    _UNREACHED: Text("hydraulic line if it flowed", "ligne piézométrique supposée")
}
_BROKEN = Text("Vapour at {place}: no flow", "Vapeur en {place} : débit nul")
_ALONG = Text("Along the pipe, unrolled", "Le long de la conduite, développée")


@dataclass(frozen=True)
class Boiling:
    place: str
    breaks: bool  # whether the flow stops, or the exercise only notes the boiling


def heads_of(flow: Flow, trace: Trace, flowing: bool = True) -> list[float]:
    """List the elevations and heads that the cutaway's vertical axis must hold."""
    heads = [station.z for station in trace.stations]
    heads += [flow.elevation(name) for name in trace.nodes]
    if flowing:
        heads += [head for s in trace.hydraulic_stations() for head in (s.hydraulic, s.energy)]
    return heads


def cutaway(
    flow: Flow,
    trace: Trace,
    notation: FigureNotation,
    *,
    heads: Extent,
    widest: float,
    piezometers: Collection[str] = (),
    boiling: Boiling | None = None,
) -> str:
    """Draw one path in section under its grade lines, as SVG.

    `widest` is the diameter that is drawn at full width.
    """
    view = _Cutaway(flow, trace, notation, heads, widest)
    broken = boiling is not None and boiling.breaks
    pens = [_UNREACHED] if broken else [ENERGY, HYDRAULIC]
    if not (broken or flow.installation.floating) and view.shade_suction():
        pens.append(SUCTION)
    view.draw_tanks()
    view.draw_pipe()
    if boiling:
        view.draw_vapour(boiling)
    if not broken:
        view.draw_piezometers(piezometers)
        view.draw_motion()
    view.draw_parts()
    if not flow.installation.floating and view.draw_vapour_limit():
        pens.append(VAPOUR)
    view.draw_lines(broken)
    view.mark_places()
    if boiling and broken:
        view.announce(bold(_BROKEN.fill(place=boiling.place[:12])(notation.language)))
    view.chart.legend((pen, notation.words(_LEGEND[pen])) for pen in pens)
    return view.chart.svg()


def _abscissas(flow: Flow, trace: Trace) -> list[float]:
    """Return each station's x as a share of the page.

    A gradual change of section is given some length.
    """
    nodes = flow.installation.nodes
    left, right = (
        {Reservoir: 0.12, Outlet: 0.1}.get(type(nodes[name]), 0.06)
        for name in (trace.nodes[0], trace.nodes[-1])
    )
    groups = [list(group) for _, group in groupby(trace.stations, lambda s: s.distance)]
    middles = [left + (1 - left - right) * g[0].distance / (trace.length or 1) for g in groups]
    shares = []
    for rank, (group, middle) in enumerate(zip(groups, middles, strict=True)):
        first, last = group[0], group[-1]
        sudden = any(getattr(s.past, "kind", "") in ("contraction", "expansion") for s in group)
        gradual = first.pipe and last.pipe and first.pipe != last.pipe and not sudden
        room = min((b - a for a, b in pairwise(middles[max(rank - 1, 0) : rank + 2])), default=0)
        easing = min(_EASING, room / 2) if gradual else 0
        shares += [middle + (-easing if s.pipe == first.pipe else easing) for s in group]
    return shares


def _name_ticks(shares: dict[str, float]) -> list[tuple[float, Line]]:
    """Make axis ticks of the places' names, joined where they would run into each other."""
    ticks: list[tuple[float, str]] = []
    for name, share in shares.items():
        if ticks and (share - ticks[-1][0]) * 380 < width_of(bold(ticks[-1][1] + name)) / 2 + 8:
            ticks[-1] = ticks[-1][0], f"{ticks[-1][1]}, {name}"
        else:
            ticks.append((share, name))
    return [(share, bold(names)) for share, names in ticks]


def _is_in_suction(leg: tuple[Station, Station]) -> bool:
    return min(station.pressure_head for station in leg) < -1e-6


class _Cutaway:
    def __init__(
        self, flow: Flow, trace: Trace, notation: FigureNotation, heads: Extent, widest: float
    ) -> None:
        self.flow, self.trace, self.nodes = flow, trace, flow.installation.nodes
        self.shares = dict(zip(map(id, trace.stations), _abscissas(flow, trace), strict=True))
        self.ends = trace.stations[0], trace.stations[-1]
        self.tanks = [end for end in self.ends if is_tank(self.nodes[end.place])]
        self.piped = [station for station in trace.stations if station.pipe]
        self.named = {s.place: s for s in trace.stations if s.place and is_shown(s.place)}
        self.pixels_per_metre = (15 if self.tanks else 40) / widest
        y, title = head_axis(heads, notation, flow.installation.floating)
        x = Scale(
            0, 1, tuple(_name_ticks({name: self._share(s) for name, s in self.named.items()}))
        )
        self.chart = SteadyChart(x, y, (notation.words(_ALONG), title))
        self.canvas, self.box = self.chart.canvas, self.chart.box

    def _share(self, station: Station) -> float:
        if any(station is tank for tank in self.tanks):
            return 0.06 if station is self.ends[0] else 0.94
        return self.shares[id(station)]

    def _spot(self, station: Station, head: float | None = None) -> complex:
        return self.chart.frame.spot(self.shares[id(station)], station.z if head is None else head)

    def _y(self, head: float) -> float:
        return self.chart.frame.spot(0, head).imag

    def _width(self, station: Station) -> float:
        diameter = math.sqrt(4 * self.flow.area(station.pipe or station.place) / math.pi)
        return clamp(diameter * self.pixels_per_metre, 2, 44)

    def _direction(self, station: Station) -> complex:
        spot = self._spot(station)
        legs = [(self._spot(a), self._spot(b)) for a, b in pairwise(self.piped)]
        near = (b - a for a, b in legs if abs(b - a) > 1 and b.real >= spot.real - 0.1)
        return unit(next(near, RIGHT))

    def shade_suction(self) -> bool:
        shaded = False
        for a, b in pairwise(self.trace.hydraulic_stations()):
            first, second = a.pressure_head, b.pressure_head
            if min(first, second) > -1e-6 or not (a.pipe or b.pipe):
                continue
            axis = [self._spot(a), self._spot(b)]
            line = [self._spot(a, a.hydraulic), self._spot(b, b.hydraulic)]
            if max(first, second) > 0:
                crossing = axis[0] + (axis[1] - axis[0]) * first / (first - second)
                axis[second > 0] = line[second > 0] = crossing
            self.canvas.fill([*axis, *line[::-1]], AMBER)
            shaded = True
        return shaded

    def _inner_wall(self, tank: Station, surface: float) -> float:
        """Return the x of a tank's wall on the side of the pipe.

        It is at the pipe's mouth, or past where the pipe comes out if it climbs over the rim.
        """
        first = tank is self.ends[0]
        if not self.piped:
            return self._spot(self.ends[first]).real
        spots = [self._spot(s) for s in (self.piped if first else self.piped[::-1])]
        start = spots[0]
        end = next((spot for spot in spots if abs(spot - start) > 1), start)
        if end.imag < surface - 4 < start.imag:
            run = (end.real - start.real) * (start.imag - surface + 18) / (start.imag - end.imag)
            furthest = 0.16 * (self.box.right - self.box.left)
            return start.real + clamp(run, -furthest, furthest) + (12 if first else -12)
        return start.real

    def draw_tanks(self) -> None:
        for tank in self.tanks:
            node, surface = self.nodes[tank.place], self._y(self.flow.elevation(tank.place))
            closed = isinstance(node, Reservoir) and node.pressure is not None
            outer = self.box.left + 6 if tank is self.ends[0] else self.box.right - 2
            left, right = sorted((outer, self._inner_wall(tank, surface)))
            floor = min(max(self._y(tank.z), surface) + 16, self.box.bottom - 2)
            walls = Box(left, surface - (16 if closed else 7), right, floor)
            water = walls._replace(top=surface).corners
            self.canvas.fill(water, WATER)
            self.canvas.line([water[0], water[3]], BLUE, 1.1)
            self.canvas.line(walls.corners + walls.corners[:2] * closed, INK, 1.6)
            x = self.chart.frame.spot(self._share(tank), 0).real
            draw_surface_mark(self.canvas, complex(x, surface))

    def draw_pipe(self) -> None:
        """Draw the pipe: all walls first and all water over them, so that joints are open."""
        runs = [list(run) for _, run in groupby(self.piped, lambda station: station.pipe)]
        joints = [(before[-1], after[0]) for before, after in pairwise(runs)]
        if runs and isinstance(self.nodes[self.ends[1].place], Outlet):
            joints.append((runs[-1][-1], self.ends[1]))
        for colour, extra in ((INK, WALL), (WATER, 0.0)):
            for run in runs:
                spots = [self._spot(station) for station in run]
                for tip, sense in ((0, -1), (-1, 1)):
                    if run[tip] is self.ends[tip]:  # the pipe goes on
                        spots[tip] += sense * 14 * self._direction(run[tip])
                axis = through(spots)
                self.canvas.path(axis, colour, self._width(run[0]) + 2 * extra)
            for first, second in joints:
                start, end = self._spot(first), self._spot(second)
                along = unit(end - start) if abs(end - start) > 1 else self._direction(first)
                overlap = along * (1.2 if extra == 0 else 0 if abs(end - start) > 1 else WALL)
                # Each end of a cone is square to its own pipe, so that their walls meet on a slope.
                wide, narrow = (
                    self._heading(s, runs, along) * 1j * (self._width(s) / 2 + extra)
                    for s in (first, second)
                )
                start, end = start - overlap, end + overlap
                if extra == 0 and abs(end - start) < 3.5:
                    wide = narrow = min(wide, narrow, key=abs)
                self.canvas.fill([start + wide, end + narrow, end - narrow, start - wide], colour)

    def _heading(self, end: Station, runs: list[list[Station]], default: complex) -> complex:
        """Return the direction of a pipe at one of its ends, if it has a length on the page."""
        for run in runs:
            if end is run[0] or end is run[-1]:
                legs = [self._spot(b) - self._spot(a) for a, b in pairwise(run)]
                if long := [leg for leg in legs if abs(leg) > 1]:
                    return unit(long[0] if end is run[0] else long[-1])
        return default

    def draw_vapour(self, boiling: Boiling) -> None:
        """Draw bubbles where the liquid boils.

        Where the flow breaks, also draw the pipe emptied as far as the liquid falls back.
        """
        rank = next((n for n, s in enumerate(self.piped) if s.place == boiling.place), None)
        if rank is None:
            return
        station = self.piped[rank]
        sides = zip((self.piped[rank::-1], self.piped[rank:]), self.ends, strict=True)
        legs = [self._emptied(leg, end) for leg, end in sides]
        if boiling.breaks:
            axis = through(legs[0][::-1] + legs[1])
            self.canvas.path(axis, WHITE, self._width(station))
            for leg in legs:
                across = unit(leg[-1] - leg[max(len(leg) - 2, 0)]) * 0.5j * self._width(station)
                self.canvas.line([leg[-1] - across, leg[-1] + across], BLUE, 1.6)
        radius = clamp(self._width(station) / 2 - 1.5, 1.6, 2.6)
        hidden = any(abs(legs[0][0] - machine) < MACHINE_RADIUS for machine in self._machines())
        for leg in legs[:1] if hidden else legs:
            onward = unit(next((spot for spot in leg if abs(spot - leg[0]) > 1), 0) - leg[0])
            for distance in (20, 26, 32) if hidden else (8, 14):  # before a machine, not under it
                self.canvas.disc(leg[0] + onward * distance, radius, WHITE, BLUE, 0.8)

    def _emptied(self, leg: list[Station], end: Station) -> list[complex]:
        """Return the axis of the emptied pipe, from the boiling place to the liquid.

        The liquid stands at most a barometer's height above a tank.
        """
        stands = self.box.top
        if isinstance(self.nodes[end.place], Reservoir):
            stands = self._y(end.energy - vapour_head(self.flow))
        elif isinstance(self.nodes[end.place], Outlet) and end.z < leg[0].z:
            stands = math.inf  # nothing holds the liquid in
        spots, left = [self._spot(leg[0])], _POCKET
        for station in leg[1:]:
            start, target = spots[-1], self._spot(station)
            if (length := abs(target - start)) < 0.5:
                continue
            share = left / length
            if start.imag < stands:
                fall = target.imag - start.imag
                share = max(share, (stands - start.imag) / fall if fall > 0 else math.inf)
            if share < 1:
                return [*spots, start + (target - start) * max(share, 0)]
            spots.append(target)
            left -= length
        return spots

    def draw_piezometers(self, places: Collection[str]) -> None:
        for station in (s for name, s in self.named.items() if name in places and s.pipe):
            foot = self._spot(station) - (self._width(station) / 2 - 1) * 1j
            top, level = complex(foot.real, self.box.top), self._spot(station, station.hydraulic)
            self.canvas.line([foot - 1j, top], INK, 9)
            self.canvas.line([foot, top], WHITE, 7)
            if level.imag < foot.imag:
                self.canvas.line([foot + 1j, level], WATER, 7)
                self.canvas.line([level - 3.5, level + 3.5], BLUE, 2)
            elif station.pressure_head < 0:
                self.canvas.arrow(foot - 24j, foot - 4j, GREY, 1.2)  # air is drawn in

    def draw_motion(self) -> None:
        """Draw the jet and, in a close-up, arrows whose length shows the speed."""
        jet = self.ends[1]
        if isinstance(self.nodes[jet.place], Outlet):
            steps = [n / 5 for n in range(6)]
            axis = [self._spot(jet) + 22 * t + 5j * t * t for t in steps]
            draw_stream(self.canvas, axis, self._width(jet) - 0.6)
        span = self.chart.frame.y.high - self.chart.frame.y.low
        for station in () if self.tanks else self.named.values():
            if station.pipe:
                length = clamp(90 * math.sqrt(station.velocity_head / span), 9, 70)
                spot = self._spot(station)
                room = self.box.right - spot.real
                self.canvas.arrow(spot, spot + self._direction(station) * min(length, room), BLUE)

    def draw_parts(self) -> None:
        """Draw machines and fittings, one symbol each whatever their count, for lack of room."""
        for station in sorted(self.piped, key=lambda s: isinstance(s.past, Machine)):
            part, spot = station.past, self._spot(station)
            way = RIGHT if isinstance(part, Machine) else self._direction(station)
            track = Track([0j, RIGHT], self._width(station), {0: [Pose(spot, way)]})
            if isinstance(part, Machine):
                draw_machine(self.canvas, track, 0, replace(part, count=1))
            elif isinstance(part, Fitting) and part.kind in _DRAWN_FITTINGS:
                draw_fitting(self.canvas, track, 0, replace(part, count=1))

    def draw_vapour_limit(self) -> bool:
        """Draw the vapour limit, and return whether any of it is within the axes.

        The hydraulic line cannot go under it.
        """
        shown, depth = False, vapour_head(self.flow)
        for sucked, run in groupby(pairwise(self.piped), _is_in_suction):
            if sucked:
                limit = [self._spot(s, s.z + depth) for leg in run for s in leg]
                self.chart.stroke(limit, VAPOUR)
                shown |= any(spot.imag < self.box.bottom for spot in limit)
        return shown

    def draw_lines(self, broken: bool) -> None:
        energy = [self._spot(s, s.energy) for s in self.trace.hydraulic_stations()]
        hydraulic = [self._spot(s, s.hydraulic) for s in self.trace.hydraulic_stations()]
        for tank in self.tanks:
            first = tank is self.ends[0]
            edge = complex(self.box.left + 6 if first else self.box.right - 2, self._y(tank.energy))
            for line in (energy, hydraulic):
                line.insert(0 if first else len(line), edge)
        if not broken:
            self.chart.stroke(energy, ENERGY)
        self.chart.stroke(hydraulic, _UNREACHED if broken else HYDRAULIC)

    def _machines(self) -> list[complex]:
        return [self._spot(s) for s in self.piped if isinstance(s.past, Machine)]

    def mark_places(self) -> None:
        machines = self._machines()
        for station in self.named.values():
            if not any(station is tank for tank in self.tanks):
                spot = self._spot(station)
                self.chart.stroke([spot, complex(spot.real, self.box.bottom)], _GUIDE)
                if all(abs(spot - machine) > MACHINE_RADIUS for machine in machines):
                    self.canvas.disc(spot, 2.8, INK, WHITE, 0.8)

    def announce(self, line: Line) -> None:
        right, top = self.box.right, self.box.top - 6
        box = Box(right - width_of(line), top, right, top + LINE_HEIGHT)
        self.canvas.write([line], box, "end", RED)
