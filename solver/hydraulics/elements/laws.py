"""What the numerical solution needs to know of a kind of node, or of part along a pipe."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from solver.formulas.evaluation import Values
from solver.hydraulics.elements.rules import Rule
from solver.hydraulics.installation import Installation, Pipe

Drop = Callable[[float, float], float]  # the head taken, for a flow and the friction per metre


class Stream(NamedTuple):
    """What reaches a node by its one pipe."""

    flow: float
    velocity_head: float


@dataclass(frozen=True)
class NodeLaws:
    """The laws of a node that sets the head where a line ends."""

    head: Callable[[Any, Values, Stream], float]  # without the kinetic term
    sizes: Callable[[Any], object]  # all that `head` reads
    rules: Callable[[Any, Installation], Iterator[Rule]]
    follows_flow: bool = False  # in another way than by a velocity head


@dataclass(frozen=True)
class PartLaws:
    # Its `Drop`, from the values, the pipe's area and that of the pipe before.
    drop: Callable[[Any, Values, float, float], Drop]
    sizes: Callable[[Any], object]  # all of its own that `drop` reads
    rules: Callable[[Any, Pipe, Pipe | None], Iterator[Rule]]
    follows_flow: Callable[[Any], bool]
    follows_speed: Callable[[Any], bool]
