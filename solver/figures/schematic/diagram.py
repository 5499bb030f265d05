"""Any network as a diagram of its connections, with every pipe about as long as the others."""

from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from solver.figures.drawing.canvas import WIDTH
from solver.figures.drawing.geometry import unit
from solver.figures.schematic.layout import Layout, Track, pipe_widths, room_for, small_tank
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Installation, Pipe, is_tank

_PIPE_LENGTH = 170.0
_SHORTEST_PIPE = 112.0
_MARGIN = 84.0
_LANE = 84.0


def diagram(flow: Flow) -> Layout:
    installation = flow.installation
    spots = _upright(installation, _spread(_distances(installation)))
    breadth = float(np.ptp(spots.real))
    across = max(_SHORTEST_PIPE, min(_PIPE_LENGTH, (WIDTH - 2 * _MARGIN) / max(breadth, 0.1)))
    width = max(WIDTH, round(breadth * across + 2 * _MARGIN))
    xs = (spots.real - spots.real.min() - breadth / 2) * across + width / 2
    ys = spots.imag * (_PIPE_LENGTH if len(installation.pipes) < 12 else 130)
    at = {
        name: complex(round(x), round(y))
        for name, x, y in zip(installation.nodes, xs.tolist(), ys.tolist(), strict=True)
    }
    widths = pipe_widths(flow)
    thinning = min(1.0, 12 / max(widths.values()))
    tracks = {}
    for name, pipe in installation.pipes.items():
        start, end = at[pipe.start], at[pipe.end]
        bundle = [p for p in installation.pipes_at[pipe.start] if pipe.end in (p.start, p.end)]
        lane = min(_LANE, 2.4 * _LANE / len(bundle)) * (bundle.index(pipe) - (len(bundle) - 1) / 2)
        aside = unit(at[bundle[0].end] - at[bundle[0].start]) * 1j * lane
        splay = (end - start) * 0.2
        corners = [start, start + splay + aside, end - splay + aside, end] if lane else [start, end]
        track = tracks[name] = Track(corners, widths[name] * thinning)
        first, last = (
            0 if lane else 36 if is_tank(installation.nodes[node]) else 10
            for node in (pipe.start, pipe.end)
        )
        track.seat_between(pipe, int(bool(lane)), list(range(len(pipe.along))), (first, last))
    tanks = {
        name: small_tank(node, at[name])
        for name, node in installation.nodes.items()
        if is_tank(node)
    }
    return Layout("diagram", tracks, at, tanks, width=width)


def _length(installation: Installation, pipe: Pipe) -> float:
    """Return a pipe's relative length in the diagram: 1, or more where its parts need room."""
    tanks = sum(is_tank(installation.nodes[end]) for end in (pipe.start, pipe.end))
    return max(1.0, (50 + 26 * tanks + sum(map(room_for, pipe.along))) / _SHORTEST_PIPE)


def _distances(installation: Installation) -> NDArray[np.float64]:
    """Return the length of the shortest path between each two nodes, counted in pipes."""
    index = {name: rank for rank, name in enumerate(installation.nodes)}
    distances = np.full((len(index), len(index)), np.inf)
    for pipe in installation.pipes.values():
        length = _length(installation, pipe)
        distances[index[pipe.start], index[pipe.end]] = length
        distances[index[pipe.end], index[pipe.start]] = length
    np.fill_diagonal(distances, 0)
    for via in range(len(index)):
        distances = np.minimum(distances, distances[:, via, None] + distances[via])
    apart = np.isinf(distances)
    return np.where(apart, distances[~apart].max() + 1, distances)


def _spread(distances: NDArray[np.float64]) -> NDArray[np.complex128]:
    """Position the nodes by stress majorisation, from the two principal axes of the distances."""
    count = len(distances)
    centring = np.eye(count) - 1 / count
    strengths, axes = np.linalg.eigh(-centring @ distances**2 @ centring / 2)
    reach = np.sqrt(np.maximum(strengths[-2:], 0))
    spots = axes[:, -1] * reach[1] + 1j * axes[:, -2] * reach[0]
    # Nodes with the same neighbours start at one spot, and need a nudge to part.
    for first, second in combinations(range(count), 2):
        if abs(spots[first] - spots[second]) < 1e-3:
            spots[second] += 0.2 * np.exp(1j * second)
    weights = 1 / (distances + np.eye(count)) ** 2 - np.eye(count)
    inverse = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1 / count)
    pulls = weights * distances
    for _ in range(40):
        between = spots[:, None] - spots
        forces = (pulls * between / np.maximum(abs(between), 1e-9)).sum(axis=1)
        spots = inverse @ forces.real + 1j * (inverse @ forces.imag)
    return np.asarray(spots, dtype=np.complex128)


def _upright(installation: Installation, spots: NDArray[np.complex128]) -> NDArray[np.complex128]:
    """Turn the network square to the page and narrow, with its start at the top left."""
    index = {name: rank for rank, name in enumerate(installation.nodes)}
    pipes = np.array(
        [spots[index[p.end]] - spots[index[p.start]] for p in installation.pipes.values()]
    )
    squareness = ((pipes / np.maximum(abs(pipes), 1e-9)) ** 4).mean()
    if abs(squareness) > 0.4:
        spots = spots * np.exp(-1j * np.angle(squareness) / 4)
    if np.ptp(spots.real) > np.ptp(spots.imag):
        spots = spots * 1j
    lengths = [_length(installation, pipe) for pipe in installation.pipes.values()]
    spots = spots / float(np.median(abs(pipes) / lengths))
    lattice = np.round(spots - spots[1])
    if abs(squareness) > 0.6 and max(lengths) < 1.2 and len(set(lattice.tolist())) == len(spots):
        spots = lattice
    first = index[next(iter(installation.pipes.values())).start]
    if spots[first].imag > spots.imag.mean():
        spots = spots.conj()
    return -spots.conj() if spots[first].real > spots.real.mean() else spots
