"""Describe a looped network for Hardy Cross's method: its pipes, its loops and what is drawn."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from solver.formulas.tree import ONE, ZERO, Expr, Number, names_in, total
from solver.hydraulics.elements.fittings import SHARP_CONTRACTION
from solver.hydraulics.installation import (
    NU,
    RHO,
    Fitting,
    G,
    Installation,
    Junction,
    Machine,
    Pipe,
    Reservoir,
    formulas_of,
)

MOST_LOOPS, MOST_PIPES = 8, 30  # nobody balances more by hand

# Pipes end to end, each with 1 if it is followed from its start and -1 if from its end.
Route = tuple[tuple[Pipe, int], ...]


@dataclass(frozen=True, eq=False)
class Branch:
    """A pipe that lies on a loop, with the sizes that its head loss needs."""

    pipe: Pipe
    diameter: Expr
    length: Expr  # with the equivalent lengths of its fittings
    k: Expr  # the sum of its loss coefficients

    @property
    def is_hazen_williams(self) -> bool:
        return self.pipe.friction[0].name == "hazen_williams"

    @property
    def follows_reynolds(self) -> bool:
        """Whether its friction factor changes with the flow."""
        laws = self.pipe.friction
        return len(laws) > 1 or laws[0].name not in ("ideal", "fixed", "hazen_williams")


@dataclass(frozen=True, eq=False)
class LoopedNetwork:
    pipes: tuple[Pipe, ...]  # all whose flow is sought, on a loop or not
    branches: Mapping[str, Branch]
    loops: tuple[Route, ...]  # closed ones, then pseudo-loops from one reservoir to another
    draws: Mapping[str, Expr]  # the known flow that leaves each junction
    levels: Mapping[str, Expr]  # the head of each reservoir

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The data and earlier steps that the method needs."""
        branches = self.branches.values()
        sizes = [(b.diameter, b.length, b.k, b.pipe.friction, b.pipe.roughness) for b in branches]
        levels = [self.levels[end] for way in self.pseudo_loops for end in ends_of(way)]
        viscosity = [NU] * any(branch.follows_reynolds for branch in branches)
        found = names_in(*formulas_of((*sizes, *self.draws.values(), *levels, *viscosity)))
        return tuple(name for name in found if name not in ("Re", "eps_r"))

    @property
    def pseudo_loops(self) -> list[Route]:
        return [way for way in self.loops if len(set(ends_of(way))) == 2]

    def carried_by(self, pipe: Pipe) -> Expr:
        """Return the flow of a pipe that lies on no loop: all that is drawn beyond it."""
        others = [other for other in self.pipes if other is not pipe]
        beyond = routes_from(pipe.end, others)
        if beyond.keys().isdisjoint(self.levels):
            return total(draw for node, draw in self.draws.items() if node in beyond)
        before = routes_from(pipe.start, others)
        return total(-draw for node, draw in self.draws.items() if node in before)


def nodes_of(route: Route) -> list[str]:
    """List the nodes that a route passes, with both its ends."""
    first, sense = route[0]
    reached = (pipe.end if way > 0 else pipe.start for pipe, way in route)
    return [first.start if sense > 0 else first.end, *reached]


def ends_of(route: Route) -> tuple[str, str]:
    nodes = nodes_of(route)
    return nodes[0], nodes[-1]


def routes_from(origin: str, pipes: Sequence[Pipe]) -> dict[str, Route]:
    """Find a shortest route to each node that can be reached, nearest first."""
    routes: dict[str, Route] = {origin: ()}
    queue = [origin]
    for node in queue:
        for pipe in pipes:
            for near, far, sense in ((pipe.start, pipe.end, 1), (pipe.end, pipe.start, -1)):
                if near == node and far not in routes:
                    routes[far] = (*routes[node], (pipe, sense))
                    queue.append(far)
    return routes


def looped_network(
    installation: Installation, sought: Collection[str], known: Mapping[str, Expr]
) -> LoopedNetwork | None:
    """Describe the network of the `sought` pipes; None if Hardy Cross's method does not suit it.

    `known` has the flows of other pipes. Pipes that are merely in parallel are no looped network.
    """
    pipes = tuple(pipe for pipe in installation.pipes.values() if pipe.name in sought)
    if not 0 < len(pipes) <= MOST_PIPES:
        return None
    reached = routes_from(pipes[0].start, pipes)
    if any(pipe.start not in reached for pipe in pipes):
        return None
    draws, levels = {}, {}
    for name, node in installation.nodes.items():
        if name not in reached:
            continue
        others = [pipe for pipe in installation.pipes_at[name] if pipe.name not in sought]
        if isinstance(node, Reservoir) and installation.pipe_of(name) is None:
            levels[name] = node.z + (node.pressure or ZERO) / (RHO * G)
        elif isinstance(node, Junction) and all(pipe.name in known for pipe in others):
            leaving = (known[p.name] if p.start == name else -known[p.name] for p in others)
            draws[name] = total([node.demand or ZERO, *leaving])
        else:
            return None
    closed = _closed_loops(pipes, [name for name in installation.nodes if name in reached])
    loops = (*closed, *_pseudo_loops(pipes, list(levels)))
    forks = [
        {node for node in nodes_of(way) if not _is_a_joint(installation, node)} for way in closed
    ]
    is_meshed = any(len(one) > 2 for one in forks) or len(set().union(*forks) - set(levels)) > 2
    if not is_meshed or len(loops) > MOST_LOOPS:
        return None
    looped = {pipe for way in loops for pipe, _ in way}
    branches = {p.name: one for p in pipes if p in looped and (one := _branch(installation, p))}
    if len(branches) < len(looped):
        return None
    return LoopedNetwork(pipes, branches, loops, draws, levels)


def _is_a_joint(installation: Installation, node: str) -> bool:
    """Tell whether a node only joins two pipes that have the same flow."""
    return installation.neighbour(installation.pipes_at[node][0], node) is not None


def _backwards(route: Route) -> Route:
    return tuple((pipe, -sense) for pipe, sense in reversed(route))


def _candidates(pipes: Sequence[Pipe], nodes: Sequence[str]) -> Iterator[Route]:
    """Yield the loops that go from a node to a pipe and back by shortest routes (Horton's set)."""
    for node in nodes:
        routes = routes_from(node, pipes)
        for pipe in pipes:
            way = (*routes[pipe.start], (pipe, 1), *_backwards(routes[pipe.end]))
            if len({one for one, _ in way}) == len(way):
                yield way


def _closed_loops(pipes: Sequence[Pipe], nodes: Sequence[str]) -> list[Route]:
    """Choose the shortest independent loops, which are the meshes of a drawing.

    Neighbours run through their shared pipe in opposite senses, as when all turn clockwise.
    """
    loops: list[Route] = []
    basis: list[int] = []  # sets of pipes as bits, for Gaussian elimination
    for way in sorted(_candidates(pipes, nodes), key=len):
        bits = sum(1 << pipes.index(pipe) for pipe, _ in way)
        for other in basis:
            bits = min(bits, bits ^ other)
        if bits:
            basis.append(bits)
            clashes = any(leg in other for other in loops for leg in way)
            is_backwards = clashes if loops else pipes.index(way[0][0]) > pipes.index(way[-1][0])
            loops.append(_backwards(way) if is_backwards else way)
    return loops


def _pseudo_loops(pipes: Sequence[Pipe], reservoirs: Sequence[str]) -> Iterator[Route]:
    """Yield a route to each reservoir but the first, from the nearest of those before it."""
    for rank, name in enumerate(reservoirs[1:], 1):
        routes = routes_from(name, pipes)
        yield _backwards(min((routes[other] for other in reservoirs[:rank]), key=len))


def _branch(installation: Installation, pipe: Pipe) -> Branch | None:
    """Gather a round pipe's sizes; None if it has a machine, or a loss that ignores the flow."""
    if pipe.bore.diameter is None or pipe.friction[0].name == "gradient":
        return None
    lengths, coefficients = [pipe.length or ZERO], []
    for part in pipe.along:
        if isinstance(part, Machine):
            return None
        if isinstance(part, Fitting):
            if part.equivalent_length is not None:
                lengths.append(Number(part.count) * part.equivalent_length)
            elif (k := _coefficient(installation, pipe, part)) is not None:
                coefficients.append(Number(part.count) * k)
            else:
                return None
    return Branch(pipe, pipe.bore.diameter, total(lengths), total(coefficients))


def _coefficient(installation: Installation, pipe: Pipe, fitting: Fitting) -> Expr | None:
    before = installation.neighbour(pipe, pipe.start)
    given = fitting.head_loss or fitting.pressure_loss or fitting.discharge_coefficient
    if fitting.k is not None or given or before is None:
        return fitting.k
    ratio = pipe.bore.area_formula / before.bore.area_formula
    return (ratio - ONE) ** 2 if fitting.kind == "expansion" else SHARP_CONTRACTION * (1 - ratio)
