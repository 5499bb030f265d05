"""Installations drawn by their directions: a bend, a fork, or a level pipe seen from above."""

import math
from itertools import accumulate, islice

from solver.figures.drawing.canvas import WIDTH
from solver.figures.drawing.geometry import Box, heading
from solver.figures.schematic.layout import (
    Layout,
    Track,
    is_fork,
    pipe_widths,
    room_for,
    small_tank,
)
from solver.formulas.tree import Expr
from solver.grade_lines.course import is_bend, level, port_angles, turns
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Pipe, is_tank

_MARGIN = 72
_ARM = 135
_CHANGES_OF_SECTION = ("contraction", "expansion", "convergent")
_ZIGZAG = (math.pi / 2, -math.pi / 2, -math.pi / 2, math.pi / 2)


def plan(flow: Flow) -> Layout | None:
    """Lay an installation out by the directions of its pipes.

    Return None if a side view shows it better, or if it cannot be laid out this way.
    """
    installation = flow.installation
    volumes = [volume for volume in installation.volumes.values() if volume.kind == "fitting"]
    from_above = any(volume.plan for volume in volumes)
    turning = any(abs(flow.value(angle)) > 0.02 for v in volumes for _, angle in v.ports)
    dry = not any(is_tank(node) for node in installation.nodes.values())
    flat = len({level(flow, place.z) for place in installation.places.values()}) == 1
    bent = any(is_bend(part) for pipe in installation.pipes.values() for part in pipe.along)
    columns = any(
        r.kind in ("piezometer", "piezometers", "manometer") for r in installation.readings
    )
    if not (from_above or (dry and turning) or (dry and flat and bent and not columns)):
        return None
    forks = [name for name in installation.nodes if is_fork(installation, name)]
    tracks = _star(flow, forks[0]) if len(forks) == 1 else None if forks else _chain(flow)
    if tracks is None:
        return None
    spots = {}
    for name, track in tracks.items():
        spots[installation.pipes[name].start] = track.corners[0]
        spots[installation.pipes[name].end] = track.corners[-1]
    tanks = {
        name: small_tank(node, spots[name])
        for name, node in installation.nodes.items()
        if is_tank(node)
    }
    return Layout("plan" if from_above or not volumes else "diagram", tracks, spots, tanks)


def _fitted(lines: dict[str, list[complex]]) -> dict[str, list[complex]] | None:
    box = Box.around([corner for corners in lines.values() for corner in corners])
    scale = min(1.25, (WIDTH - 2 * _MARGIN) / max(box.right - box.left, 1))
    if scale < 0.55:
        return None
    return {
        name: [(corner - box.centre) * scale + WIDTH / 2 for corner in corners]
        for name, corners in lines.items()
    }


def _star(flow: Flow, hub: str) -> dict[str, Track] | None:
    installation = flow.installation
    angles, widths = port_angles(installation), pipe_widths(flow)
    if not set(angles) == set(installation.pipes) == {p.name for p in installation.pipes_at[hub]}:
        return None
    arms = {}
    for name, pipe in installation.pipes.items():
        arm = _ARM * heading(flow.value(angles[name]))
        arms[name] = [0j, arm] if pipe.start == hub else [-arm, 0j]
    tracks = {name: Track(line, widths[name] * 0.7) for name, line in (_fitted(arms) or {}).items()}
    for name, track in tracks.items():
        pipe = installation.pipes[name]
        track.seat_between(pipe, 0, list(range(len(pipe.along))), (20, 20))
        if abs(math.sin(flow.value(angles[name]))) > 0.02:
            track.slants.append((track.corners[-(pipe.end == hub)], angles[name]))
    return tracks


def _in_series(flow: Flow) -> list[Pipe] | None:
    following = {pipe.start: pipe for pipe in flow.installation.pipes.values()}
    sources = set(following) - {pipe.end for pipe in flow.installation.pipes.values()}
    if len(sources) != 1 or len(following) != len(flow.installation.pipes):
        return None
    chain = [following.pop(sources.pop())]
    while chain[-1].end in following:
        chain.append(following.pop(chain[-1].end))
    return None if following else chain


def _turns(
    flow: Flow, chain: list[Pipe], ports: list[tuple[str, Expr]]
) -> dict[tuple[str, float], list[float]]:
    """Return the angles turned, keyed by pipe and by a part's rank in it.

    A half rank is between two parts.
    """
    installation = flow.installation
    bends = [(p.name, rank) for p in chain for rank, part in enumerate(p.along) if is_bend(part)]
    if len(ports) < 2:
        zigzag = iter(_ZIGZAG)
        return {
            (name, rank): list(islice(zigzag, turns(installation.pipes[name].along[rank])))
            for name, rank in bends
        }
    (entry, first), (_, second) = ports[:2]
    turn = flow.value(second) - flow.value(first)
    inlet = installation.pipe_of(entry) or chain[0]
    past_the_entry = inlet.name, installation.parts.get(entry, (inlet, -1))[1] + 0.5
    return {bends[0] if bends else past_the_entry: [turn] if abs(turn) < 1.8 else [turn / 2] * 2}


def _chain(flow: Flow) -> dict[str, Track] | None:
    """Follow pipes in series, turning as the control volume says, or else at each bend."""
    if (chain := _in_series(flow)) is None:
        return None
    ports = [port for volume in flow.installation.volumes.values() for port in volume.ports]
    angle = flow.value(ports[0][1]) if len(ports) > 1 else 0.0
    turn_at = _turns(flow, chain, ports)
    widths = pipe_widths(flow)
    lines, seats, spot = {}, {}, 0j
    for pipe in chain:
        riders: list[list[int]] = [[]]
        corners: list[list[int]] = []
        angles = [angle]
        for slot in (half / 2 for half in range(-1, 2 * len(pipe.along))):
            for turn in turn_at.get((pipe.name, slot), []):
                corners.append([int(slot)] if slot.is_integer() else [])
                riders.append([])
                angles.append(angles[-1] + turn)
            if slot.is_integer() and not turn_at.get((pipe.name, slot)):
                riders[-1].append(int(slot))
        lengths = [90.0 + sum(room_for(pipe.along[rank]) for rank in leg) for leg in riders]
        if len(ports) > 1 and corners:
            # The bend itself is the subject: keep it compact, next to any change of section.
            short = widths[pipe.name] + 6
            lengths = [lengths[0] + 30, *[2 * short] * (len(corners) - 1), lengths[-1] + 30]
            if pipe is not chain[-1] and not riders[-1]:
                lengths[-1] = short
            elif pipe is not chain[0] and not riders[0]:
                lengths[0] = short + 30
        steps = (length * heading(a) for length, a in zip(lengths, angles, strict=True))
        lines[pipe.name] = list(accumulate(steps, initial=spot))
        seats[pipe.name] = riders, corners
        spot, angle = lines[pipe.name][-1], angles[-1]
    if (fitted := _fitted(lines)) is None:
        return None
    tracks = {name: Track(line, widths[name]) for name, line in fitted.items()}
    for pipe in chain:
        track, (riders, corners) = tracks[pipe.name], seats[pipe.name]
        for index, ranks in enumerate(riders):
            track.seat_between(pipe, index, ranks, (12, 12))
        for index, ranks in enumerate(corners, 1):
            track.seat_on(pipe, index, ranks)
        for rank, part in enumerate(pipe.along):
            if isinstance(part, Fitting) and part.kind in _CHANGES_OF_SECTION:
                leads = rank == 0 and pipe is not chain[0]
                track.seat_on(pipe, 0 if leads else len(riders), [rank])
    if len(ports) > 1:
        last = tracks[chain[-1].name]
        elbows = [corner for track in tracks.values() for corner in track.corners[1:-1]]
        last.slants.append((elbows[0] if len(elbows) == 1 else last.corners[-1], ports[1][1]))
    return tracks
