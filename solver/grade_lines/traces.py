"""The energy and hydraulic grade lines as numbers, along paths that cover every pipe."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from solver.grade_lines.course import courses, is_hole
from solver.grade_lines.profile import Station, pipe_profile
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Machine, Outlet, Pipe, Reservoir


@dataclass(frozen=True)
class Trace:
    """The stations along one path, in the direction of its flow."""

    nodes: tuple[str, ...]
    pipes: tuple[str, ...]
    stations: tuple[Station, ...]
    to_scale: bool

    @property
    def length(self) -> float:
        return self.stations[-1].distance

    def energy_line(self) -> list[tuple[float, float]]:
        return [(station.distance, station.energy) for station in self.stations]

    def hydraulic_stations(self) -> list[Station]:
        """Return the stations through which the hydraulic grade line is drawn.

        Where speed and head change at one spot, the line takes one step and not two.
        """
        kept = []
        for _, group in groupby(self.stations, key=lambda station: station.distance):
            here = list(group)
            kept += [
                station
                for rank, station in enumerate(here)
                if rank in (0, len(here) - 1)
                or isinstance(station.past, Machine)
                or isinstance(here[rank + 1].past, Machine)
            ]
        return kept

    def hydraulic_line(self) -> list[tuple[float, float]]:
        return [(station.distance, station.hydraulic) for station in self.hydraulic_stations()]


def _ends(flow: Flow, pipe: Pipe) -> tuple[str, str]:
    """Return a pipe's upstream node, then its downstream one."""
    return (pipe.start, pipe.end) if flow.pipes[pipe.name].flow >= 0 else (pipe.end, pipe.start)


def paths(flow: Flow) -> list[list[Pipe]]:
    """Find a few paths from a source to an end, which together pass through every pipe."""
    installation = flow.installation
    left, found = dict(installation.pipes), []
    while left:
        path = [next(iter(left.values()))]
        for side in (1, 0):
            while True:
                node = _ends(flow, path[-side])[side]
                visited = {end for pipe in path for end in (pipe.start, pipe.end)}
                onward = [
                    pipe
                    for pipe in installation.pipes_at[node]
                    if _ends(flow, pipe)[1 - side] == node
                    and _ends(flow, pipe)[side] not in visited
                ]
                if not onward or isinstance(installation.nodes[node], Reservoir):
                    break
                path.insert(len(path) * side, max(onward, key=lambda pipe: pipe.name in left))
        found.append(path)
        for pipe in path:
            left.pop(pipe.name, None)
    return found


def _reversed(stations: list[Station], length: float) -> list[Station]:
    pasts = [station.past for station in stations[1:]] + [None]
    return [
        replace(station, distance=length - station.distance, past=past)
        for station, past in zip(stations[::-1], pasts[::-1], strict=True)
    ]


def _through_a_hole(
    flow: Flow, stations: list[Station], outlet: str, length: float
) -> list[Station]:
    """Return the stations for an orifice: the liquid gathers speed in the tank as it nears it."""
    first, speed_head = stations[0], flow.velocity_head(outlet)
    slow = flow.velocity_head(flow.installation.pipes[first.pipe].start)
    heads = (slow + (speed_head - slow) * (n / 12) ** 5 for n in range(13))
    approach = [
        replace(first, distance=length * n / 12, velocity_head=head, pipe="")
        for n, head in enumerate(heads)
    ]
    return approach + [
        replace(s, distance=length, velocity_head=speed_head, pipe="") for s in stations[1:]
    ]


def _surface(flow: Flow, tank: str) -> tuple[float, float]:
    return flow.heads[tank], flow.velocity_head(tank)


def _trace(flow: Flow, path: list[Pipe], profiles: dict[str, list[Station]]) -> Trace:
    installation = flow.installation
    nodes = (_ends(flow, path[0])[0], *(_ends(flow, pipe)[1] for pipe in path))
    to_scale = all(flow.pipes[pipe.name].length for pipe in path)
    stations: list[Station] = []
    for pipe, (start, end) in zip(path, pairwise(nodes), strict=True):
        own = list(profiles[pipe.name])
        length, offset = own[-1].distance, stations[-1].distance if stations else 0.0
        if start != pipe.start:
            own = _reversed(own, length)
        first, last = installation.nodes[start], installation.nodes[end]
        easing = 0 if to_scale else length * 0.15
        if isinstance(first, Reservoir) and isinstance(last, Outlet) and is_hole(flow, pipe):
            own, easing = _through_a_hole(flow, own, end, length), 0
        if isinstance(first, Reservoir):
            own.insert(0, Station(0, own[0].z, False, *_surface(flow, start), place=start))
        else:
            own.insert(0, replace(own[0], place=start))
            sudden = [s.past for s in (stations[-1:] + own[:4]) if isinstance(s.past, Fitting)]
            if stations and not {"contraction", "expansion"} & {part.kind for part in sudden}:
                offset += easing * (len(installation.pipes_at[start]) == 2)
        if isinstance(last, Reservoir):
            own.append(Station(length, own[-1].z, False, *_surface(flow, end), place=end))
        elif isinstance(last, Outlet):
            reach = length + (easing if last.bore else 0)
            jet = flow.heads[end], flow.velocity_head(end)
            own.append(Station(reach, flow.elevation(end), True, *jet, place=end))
        else:
            own.append(replace(own[-1], place=end, past=None))
        stations += [replace(station, distance=station.distance + offset) for station in own]
    return Trace(nodes, tuple(pipe.name for pipe in path), tuple(stations), to_scale)


def _profiles(flow: Flow) -> dict[str, list[Station]]:
    lengths = [pipe.length for pipe in flow.pipes.values() if pipe.length]
    nominal = 0.3 * sum(lengths) / len(lengths) if lengths else 1.0
    return {
        name: pipe_profile(flow, course, flow.pipes[name].length or nominal)
        for name, course in courses(flow).items()
    }


def traces(flow: Flow) -> list[Trace]:
    profiles = _profiles(flow)
    return [_trace(flow, path, profiles) for path in paths(flow)]


def trace_along(flow: Flow, pipes: Iterable[str]) -> Trace:
    """Build the trace of pipes that follow one another in the direction of their flow."""
    return _trace(flow, [flow.installation.pipes[name] for name in pipes], _profiles(flow))


def suction_zones(trace: Trace) -> list[list[tuple[float, float]]]:
    """Return the outlines of the areas where the pipe lies above the hydraulic line."""
    zones: list[list[tuple[float, float, float]]] = [[]]
    for before, after in pairwise(trace.hydraulic_stations()):
        first, second = before.pressure_head, after.pressure_head
        if after.distance == before.distance or min(first, second) > -1e-9:
            if second > 0 and zones[-1]:
                zones.append([])
            continue
        crossing = first / (first - second) if first * second < 0 else 0.0
        for share in (crossing if first > 0 else 0, crossing if second > 0 else 1):
            z = before.z + (after.z - before.z) * share
            distance = before.distance + (after.distance - before.distance) * share
            zones[-1].append((distance, z, z + first + (second - first) * share))
        if second > 0:
            zones.append([])
    return [
        [(x, z) for x, z, _ in zone] + [(x, head) for x, _, head in reversed(zone)]
        for zone in zones
        if zone
    ]
