"""A solved variant as plain data, which another process can use without solving it again."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import groupby

from solver.exercise.model import Exercise
from solver.exercise.own_numbers import with_given_fluid, without_steps
from solver.exercise.variant import Solution, Variant
from solver.formulas.evaluation import Values
from solver.hydraulics.flow import Flow, PipeFlow
from solver.hydraulics.friction import law_at
from solver.hydraulics.installation import Installation, Pipe
from solver.hydraulics.quantities import reversed_pipes
from solver.text import Text

_PackedFlow = tuple[Values, dict[str, PipeFlow], dict[str, float]]


@dataclass(frozen=True)
class Packed:
    numbers: Mapping[str, float]
    values: Values
    flows: Mapping[str, _PackedFlow]
    warnings: tuple[Text, ...]
    lost_steps: Mapping[str, Text]

    @classmethod
    def of(cls, variant: Variant) -> "Packed":
        flows = {case: (one.values, one.pipes, one.heads) for case, one in variant.flows.items()}
        lost_steps = variant.exercise.lost_steps
        return cls(variant.numbers, variant.values, flows, variant.warnings, lost_steps)

    def variant(self, exercise: Exercise) -> Variant:
        """Rebuild the variant without solving it.

        `exercise` must be read from the same file as the one that was solved.
        """
        exercise = with_given_fluid(exercise, frozenset(self.numbers.keys() - exercise.parameters))
        for cause, names in groupby(self.lost_steps, self.lost_steps.__getitem__):
            exercise = without_steps(exercise, frozenset(names), cause)
        flows = {
            case: _flow(exercise.cases[case].installation, packed)
            for case, packed in self.flows.items()
        }
        scheme = exercise.scheme({case: reversed_pipes(flow) for case, flow in flows.items()})
        return Variant(exercise, self.numbers, self.values, scheme, Solution(flows, self.warnings))


def _flow(installation: Installation, packed: _PackedFlow) -> Flow:
    values, pipes, heads = packed
    own = {name: _attached(one, installation.pipes[name]) for name, one in pipes.items()}
    return Flow(installation, values, own, heads)


def _attached(flow: PipeFlow, pipe: Pipe) -> PipeFlow:
    """Attach an unpacked flow to this pipe's own parts and friction law.

    Parts are told apart by identity, so the copies that came with the flow will not do.
    """
    stops = (replace(stop, part=part) for stop, part in zip(flow.stops, pipe.along, strict=True))
    return replace(flow, law=law_at(pipe.friction, flow.reynolds), stops=tuple(stops))
