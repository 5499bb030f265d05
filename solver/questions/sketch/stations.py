"""The stations at which a student places the grade lines, along one path of an installation."""

from dataclasses import dataclass
from itertools import pairwise

from solver.grade_lines.names import is_shown
from solver.grade_lines.profile import Station
from solver.grade_lines.traces import Trace
from solver.hydraulics.installation import Fitting, Installation, Machine, Pipe, Reservoir

COMFORTABLE = 10  # stations that a finger can tell apart across a phone

_Spot = list[int]  # ranks in a trace between which nothing happens
_Site = list[_Spot]  # spots with no length of pipe between them


@dataclass(frozen=True)
class Pick:
    """A station of the trace that is chosen for the board."""

    rank: int  # in the trace
    places: tuple[str, ...]  # the names to show there
    site: int  # the same on both sides of a fitting, a machine or a change of section


def sketched_path(installation: Installation, through: str | None = None) -> tuple[Pipe, ...]:
    """Choose the path along which the grade lines are sketched.

    It follows the pipes in their stated direction, by way of `through` or else of a machine.

    A reversible pipe is left out, since drawing it would tell which way it flows.
    """
    pipes = [pipe for pipe in installation.pipes.values() if not pipe.reversible]
    pipes.sort(key=lambda pipe: not any(isinstance(part, Machine) for part in pipe.along))
    path = [pipe for pipe in pipes if through in (None, pipe.name)][:1]
    for downstream in (True, False) if path else ():
        while True:
            node = path[-1].end if downstream else path[0].start
            passed = {end for pipe in path for end in (pipe.start, pipe.end)}
            onward = [
                pipe
                for pipe in pipes
                if (pipe.start if downstream else pipe.end) == node
                and (pipe.end if downstream else pipe.start) not in passed
            ]
            if not onward or isinstance(installation.nodes[node], Reservoir):
                break
            path.insert(len(path) if downstream else 0, onward[0])
    return tuple(path)


def _happens(before: Station, after: Station) -> bool:
    """Tell whether the liquid passes a part, or goes from one pipe, tank or jet to another."""
    if before.pipe and not after.pipe and after.velocity_head:  # a jet: only a nozzle counts
        speeding = abs(after.velocity_head / (before.velocity_head or 1) - 1)
        return speeding > 1e-9 or abs(after.energy - before.energy) > 1e-6
    return bool(after.past) or before.pipe != after.pipe


def _sites(trace: Trace) -> list[_Site]:
    if not any(station.pipe for station in trace.stations):  # a hole in a tank's wall
        return [[[0], [len(trace.stations) - 1]]]
    sites = [[[0]]]
    for rank, (before, after) in enumerate(pairwise(trace.stations), 1):
        if _happens(before, after):
            sites[-1].append([rank])
        elif after.distance > before.distance and after.pipe:
            sites.append([[rank]])
        else:
            sites[-1][-1].append(rank)
    return sites


def _names(trace: Trace, spot: _Spot) -> tuple[str, ...]:
    places = (trace.stations[rank].place for rank in spot)
    return tuple(dict.fromkeys(place for place in places if place and is_shown(place)))


def _kept(trace: Trace, site: _Site) -> _Site:
    """Return the spots of a site that become stations.

    Parts that follow one another make one step, but a machine has its own.
    """
    at_machine = [isinstance(trace.stations[spot[0]].past, Machine) for spot in site] + [True]
    return [
        spot
        for rank, spot in enumerate(site)
        if not rank or at_machine[rank] or at_machine[rank + 1]
    ]


def _lone_fittings(trace: Trace, site: _Site) -> list[Fitting]:
    """Return a site's fittings, if it has nothing else: no name, machine or change of pipe."""
    parts = [trace.stations[spot[0]].past for spot in site[1:]]
    fittings = [part for part in parts if isinstance(part, Fitting)]
    named = any(_names(trace, spot) for spot in site)
    return fittings if len(fittings) == len(parts) and not named else []


def picks(trace: Trace) -> list[Pick]:
    """Choose the stations: the ends, named points, and both sides of whatever changes a head.

    Where that makes too many, fittings are counted with the pipe around them, bends first.
    """
    first, *middle = _sites(trace)
    sites = [first, *(s for s in middle[:-1] if len(s) > 1 or _names(trace, s[0])), *middle[-1:]]
    spare = [site for site in sites[1:-1] if _lone_fittings(trace, site)]
    spare.sort(key=lambda site: all(part.kind == "bend" for part in _lone_fittings(trace, site)))
    while spare and sum(len(_kept(trace, site)) for site in sites) > COMFORTABLE:
        sites.remove(spare.pop())

    def telling(rank: int) -> tuple[bool, bool, int]:
        return bool(trace.stations[rank].place), trace.stations[rank].stated, rank

    return [
        Pick(max(spot, key=telling), _names(trace, spot), number)
        for number, site in enumerate(sites)
        for spot in _kept(trace, site)
    ]
