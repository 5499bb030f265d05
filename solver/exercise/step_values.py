"""Compute the steps of an exercise, and check each against the numerical solution."""

import math
from collections.abc import Iterable, Mapping

from solver.derivation.steps import Loop, Step, steps_of
from solver.exercise.definition import Faulty
from solver.formulas.evaluation import OUT_OF_DOMAIN, Values, evaluate, magnitude
from solver.formulas.tree import Symbol
from solver.hydraulics.flow import Flow
from solver.hydraulics.quantities import measure
from solver.hydraulics.sizes import Impossible
from solver.marking.questions import Scheme
from solver.quantities.dimensions import ANGLE
from solver.quantities.formatter import write_number
from solver.text import Refusal, Text

_AGREEMENT = 1e-6  # between the two routes; both are exact to far better than this

_NO_VALUE = Text(
    "With these data, {name} cannot be computed.",
    "Avec ces données, on ne peut pas calculer {name}.",
)
_DISAGREE = Text(
    "The steps give {name} = {steps}, but solving the installation gives {solver} (in SI units).",
    "Les étapes donnent {name} = {steps}, mais la résolution de l’installation donne {solver} (en"
    " unités SI).",
)


class NoValue(Impossible):
    """The error for data that leave some `steps` with no value."""

    def __init__(self, cause: Impossible, failed: Iterable[Step]) -> None:
        super().__init__(cause.message, cause.names)
        self.steps = frozenset(step.name for step in failed)


def preliminary_value(step: Step, values: Values) -> float:
    try:
        return evaluate(step.formula or Symbol(step.name), values)
    except Refusal:
        raise NoValue(Impossible(_NO_VALUE.fill(name=step.name), step.uses), [step]) from None


def run_steps(scheme: Scheme, flows: Mapping[str, Flow], values: dict[str, float]) -> None:
    """Compute the steps, and check each against the numerical solution."""
    for entry, run in scheme.program.runners:
        steps = steps_of(entry)
        try:
            expected = [
                (step, measure(flows[case], quantity))
                for step in steps
                for case, quantity in step.quantities
            ]
        except Impossible as error:
            raise NoValue(error, steps) from None
        guesses = {step.name: value for step, value in expected}
        try:
            if isinstance(entry, Loop):
                guesses |= {
                    step.name: evaluate(step.start, values) for step in entry.unknowns if step.start
                }
            run(values, guesses)
            if not all(math.isfinite(values[step.name]) for step in steps):
                raise OverflowError
        except OUT_OF_DOMAIN:
            cause = _NO_VALUE.fill(name=steps[0].name), (steps[0].name,)
            if expected:
                raise Faulty(*cause) from None
            raise NoValue(Impossible(*cause), steps) from None
        for step, value in expected:
            found = values[step.name]
            if not math.isclose(found, value, rel_tol=_AGREEMENT) and not _agree_on_zero(
                step, value, values
            ):
                shown_values = {"steps": write_number(found, 7), "solver": write_number(value, 7)}
                raise Faulty(_DISAGREE.fill(name=step.name, **shown_values), (step.name,))


def _agree_on_zero(step: Step, value: float, values: Values) -> bool:
    """Tell whether a step differs from the numerical solution only by rounding.

    Where terms cancel, rounding is on their scale. An angle may differ by a whole turn.
    """
    gap = values[step.name] - value
    if step.dimension == ANGLE:
        return abs(math.remainder(gap, math.tau)) < _AGREEMENT
    terms = 0.0 if step.formula is None or step.implicit else magnitude(step.formula, values)
    return abs(gap) <= 1e-9 * terms + 1e-11
