"""Which parts of the grade lines to show: the whole path, then magnified views of details."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from solver.grade_lines.profile import Station, vapour_head
from solver.grade_lines.traces import Trace
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Machine, Outlet

WHOLE_HEIGHT = 250.0
MAGNIFIED_HEIGHT = 170.0
TOLD_APART = 3.0  # pixels between the two lines
_FLAT = 0.2  # of the whole panel: a stretch whose lines fit in this is magnified


@dataclass(frozen=True)
class Window:
    """The distances and heads that one panel shows."""

    kind: Literal["whole", "upstream", "downstream", "stretch", "detail"]
    stations: tuple[Station, ...]  # those whose steps are labelled here, unless magnified later
    start: float
    end: float
    low: float
    high: float

    @property
    def height(self) -> float:
        return WHOLE_HEIGHT if self.kind == "whole" else MAGNIFIED_HEIGHT

    def pixels(self, head: float) -> float:
        return head / (self.high - self.low) * self.height


def nears_vapour(flow: Flow, trace: Trace) -> bool:
    return not flow.installation.floating and any(
        station.stated and station.pressure_head < 0.5 * vapour_head(flow)
        for station in trace.stations
    )


def _padded(heads: list[float], share: float) -> tuple[float, float]:
    spread = max(heads) - min(heads)
    spread = spread if spread > 1e-7 else 1.0
    return min(heads) - spread * share, max(heads) + spread * share


def _whole(flow: Flow, trace: Trace) -> Window:
    heads = [head for s in trace.hydraulic_stations() for head in (s.z, s.hydraulic, s.energy)]
    low, high = _padded(heads, 0.17)
    if nears_vapour(flow, trace):
        limit = max(s.z for s in trace.stations if s.pressure_head < 0) + vapour_head(flow)
        low = min(low, limit - 0.1 * (high - low))
    return Window("whole", trace.stations, 0, trace.length, low, high)


def _stretches(trace: Trace) -> list[tuple[Station, ...]]:
    """Split a path's stations at each machine."""
    cuts = [rank for rank, s in enumerate(trace.stations) if isinstance(s.past, Machine)]
    return [trace.stations[a:b] for a, b in pairwise([0, *cuts, len(trace.stations)])]


def _detail(flow: Flow, trace: Trace) -> Window | None:
    """Find a piece of pipe short enough for its friction not to hide the velocity head."""
    runs = [(a, b) for a, b in pairwise(trace.stations) if b.distance > a.distance and a.pipe]
    if not runs:
        return None
    last = trace.stations[-1]
    ending = tuple(s for s in trace.stations if s.distance == runs[-1][1].distance)
    at_the_end = isinstance(flow.installation.nodes[last.place], Outlet) or any(
        s.past for s in ending
    )
    rubbing = [run for run in runs if flow.pipes[run[0].pipe].friction_loss] or runs
    own = [run for run in rubbing if run[0].pipe == rubbing[-1][0].pipe]
    before, after = (
        runs[-1] if at_the_end else max(own, key=lambda r: r[1].distance - r[0].distance)
    )
    gap, fall = before.velocity_head, before.energy - after.energy
    if gap < 1e-9:
        return None
    run = after.distance - before.distance
    share = min(1.0 if at_the_end else 0.8, 3 * gap / max(fall, 1e-12))
    left = 0 if at_the_end else (1 - share) / 2  # of the run, beyond the window
    end, head = after.distance - left * run, after.energy + left * fall
    here = ending if at_the_end else ()
    heads = [head + share * fall, head - gap, *(s.energy for s in here)]
    return Window("detail", here, end - share * run, end, *_padded(heads, 0.25))


def windows(flow: Flow, trace: Trace) -> list[Window]:
    whole = _whole(flow, trace)
    found, stretches = [whole], _stretches(trace)
    for rank, stations in enumerate(stretches):
        heads = [head for s in stations for head in (s.energy, s.hydraulic)]
        start, end = stations[0].distance, stations[-1].distance
        spread, gap = max(heads) - min(heads), max(s.velocity_head for s in stations)
        if end == start or not 1e-6 < spread < _FLAT * (whole.high - whole.low):
            continue
        kind: Literal["upstream", "downstream", "stretch"] = "stretch"
        if len(stretches) == 2:
            kind = "downstream" if rank else "upstream"
        window = Window(kind, stations, start, end, *_padded(heads, 0.26))
        crowded = sum(isinstance(s.past, Fitting) for s in stations) > 2
        if crowded or whole.pixels(gap) < 1.7 * TOLD_APART < 1.7 * window.pixels(gap):
            found.append(window)
    apart = any(w.pixels(s.velocity_head) >= TOLD_APART for w in found for s in w.stations)
    if not apart and (detail := _detail(flow, trace)):
        found.append(detail)
    return found
