"""The ways that the liquid takes from one place to another."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from solver.formulas.algebra import tidy
from solver.formulas.tree import ZERO, Expr
from solver.hydraulics.installation import Installation, Junction, Machine, Part, Pipe, Point
from solver.text import Text

NO_WAY = Text(
    "The liquid does not flow from {a} to {b}.", "Le liquide ne s’écoule pas de {a} vers {b}."
)


@dataclass(frozen=True)
class Stretch:
    """Part of one pipe, between two ranks along it. Its ends are -1 and len(along)."""

    pipe: Pipe
    first: int
    last: int

    @classmethod
    def whole(cls, pipe: Pipe) -> "Stretch":
        return cls(pipe, -1, len(pipe.along))

    def _place(self, rank: int) -> tuple[str, Expr]:
        if rank < 0:
            return self.pipe.start, ZERO
        if rank == len(self.pipe.along):
            return self.pipe.end, self.pipe.length or ZERO
        point = self.pipe.along[rank]
        assert isinstance(point, Point)
        return point.name, point.at or ZERO

    @property
    def start(self) -> str:
        return self._place(self.first)[0]

    @property
    def end(self) -> str:
        return self._place(self.last)[0]

    @property
    def parts(self) -> tuple[Part, ...]:
        return self.pipe.along[self.first + 1 : self.last]

    @cached_property
    def length(self) -> Expr:
        return tidy(self._place(self.last)[1] - self._place(self.first)[1])


Path = tuple[Stretch, ...]


def machines_on(path: Path) -> list[Machine]:
    return [part for stretch in path for part in stretch.parts if isinstance(part, Machine)]


@lru_cache(maxsize=256)
def along_the_flow(installation: Installation, reversed_pipes: frozenset[str]) -> Installation:
    """Return the installation with these pipes turned round, so that every flow is positive."""
    if not reversed_pipes:
        return installation
    pipes = {
        name: _turned(pipe) if name in reversed_pipes else pipe
        for name, pipe in installation.pipes.items()
    }
    return replace(installation, pipes=pipes)


def _turned(pipe: Pipe) -> Pipe:
    along = tuple(
        part if part.at is None else replace(part, at=tidy((pipe.length or ZERO) - part.at))
        for part in reversed(pipe.along)
    )
    flow, speed = (None if given is None else -given for given in (pipe.flow, pipe.speed))
    return replace(pipe, start=pipe.end, end=pipe.start, along=along, flow=flow, speed=speed)


def steps_from(installation: Installation, place: str) -> Iterator[Stretch]:
    """Yield the stretches from a place to the next ones downstream."""
    starts: Iterable[tuple[Pipe, int]]
    if place in installation.parts:
        starts = [installation.parts[place]]
    else:
        starts = ((pipe, -1) for pipe in installation.pipes_at[place] if pipe.start == place)
    for pipe, rank in starts:
        points = (n for n in range(rank + 1, len(pipe.along)) if isinstance(pipe.along[n], Point))
        yield Stretch(pipe, rank, next(points, len(pipe.along)))


@lru_cache(maxsize=64)
def _ways_from(installation: Installation, place: str) -> list[tuple[int, Path]]:
    """List a shortest way to each reachable stretch, with the number of places it passes."""
    ways: list[tuple[int, Path]] = [(0, (first,)) for first in steps_from(installation, place)]
    passed = {place}
    for count, way in ways:
        end = way[-1].end
        # A way may end in a reservoir, but no streamline runs through one.
        if end not in passed and isinstance(installation.places[end], Point | Junction):
            passed.add(end)
            ways += [(count + 1, _extended(way, step)) for step in steps_from(installation, end)]
    return ways


def _extended(way: Path, step: Stretch) -> Path:
    if step.pipe is way[-1].pipe:
        return (*way[:-1], Stretch(step.pipe, way[-1].first, step.last))
    return (*way, step)


@lru_cache(maxsize=256)
def paths(installation: Installation, among: frozenset[str] | None = None) -> tuple[Path, ...]:
    """Return the ways that start and end among these places, or any; short ones first.

    Their number grows as the square of the places', so name only those that can matter.
    """
    among = frozenset(installation.places) if among is None else among
    found = [
        (count, way)
        for place in installation.places
        if place in among
        for count, way in _ways_from(installation, place)
        if way[-1].end in among
    ]
    return tuple(way for _, way in sorted(found, key=lambda pair: pair[0]))


@lru_cache(maxsize=256)
def path_of(installation: Installation, names: tuple[str, ...]) -> Path | None:
    """Return the path along one whole pipe, or downstream between two places, or None."""
    if len(names) == 1:
        return (Stretch.whole(installation.pipes[names[0]]),)
    ways = _ways_from(installation, names[0]) if names[0] in installation.places else []
    return next((way for _, way in ways if way[-1].end == names[1]), None)
