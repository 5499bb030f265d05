"""Find the inverses of an exercise that have one answer, and pass the checks."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from random import Random

from solver.exercise.checks import check
from solver.exercise.data import Parameter
from solver.exercise.document import InvalidExercise
from solver.exercise.model import Exercise
from solver.exercise.variant import ImpossibleData, Variant
from solver.exercise.variation import round_range, with_range
from solver.hydraulics.effort import OverBudget, budget
from solver.inverse.forward import is_one_to_one, is_telling, result_with
from solver.inverse.rewriting import inverse_source
from solver.inverse.swaps import Result, data_to_ask, first_case, results_to_give
from solver.loader import parse_exercise

MOST_INVERSES = 3
DRAWS = 30
_SAMPLES = 25
_SCANNED = 3  # draws in which a second answer is looked for, besides the solver's own search
_MOST_REFUSED = 0.85
_SPREAD = 0.2  # each way, for a datum that the exercise does not draw
# In units of `effort`, so that every machine finds the same inverses.
_EFFORT, _EFFORT_OF_ONE, _EFFORT_OF_A_GLANCE = 600_000, 200_000, 2_000


def swaps(exercise: Exercise) -> list[tuple[Result, Parameter]]:
    """List each result with each datum, in the order in which they are tried. This is quick."""
    if not exercise.cases:
        return []
    results = results_to_give(exercise.variant(), exercise)
    return [(result, datum) for datum in data_to_ask(exercise) for result in results]


def is_worth_searching(exercise: Exercise) -> bool:
    """Tell quickly whether some swap passes the search's first test. In doubt, one does."""
    if not (pairs := swaps(exercise)):
        return False
    with suppress(OverBudget, ImpossibleData), budget(_EFFORT_OF_A_GLANCE):
        installation, values = first_case(exercise)[1], exercise.drawer.sound(Random(0)).values
        return any(
            is_telling(installation, values, result.quantity, datum.name) for result, datum in pairs
        )
    return True


def find_inverses(exercise: Exercise) -> list[str]:
    """Return the files of an exercise's inverses, each for another datum. This takes seconds."""
    found: dict[str, str] = {}
    with suppress(OverBudget, ImpossibleData), budget(_EFFORT):
        for name, source in _inverses(exercise):
            found[name] = source
            if len(found) == MOST_INVERSES:
                break
    return list(found.values())


def _inverses(exercise: Exercise) -> Iterator[tuple[str, str]]:
    pairs, done = swaps(exercise), set()
    usual = _samples(exercise) if pairs else []
    for result, datum in pairs:
        swap = first_case(exercise)[1], usual[0].values, result.quantity, datum.name
        if datum.name in done or not (is_telling(*swap) and is_one_to_one(*swap)):
            continue
        try:
            with budget(_EFFORT_OF_ONE) as own:
                samples = usual if datum.is_drawn else _samples(_varying(exercise, datum))
                source = inverse_source(exercise, result, datum, samples)
                is_sound = _is_sound(parse_exercise(source), exercise, result, datum.name)
        except (InvalidExercise, ImpossibleData):
            continue
        except OverBudget as over:
            if over.budget is not own:
                raise
            continue
        if is_sound:
            done.add(datum.name)
            yield datum.name, source


def _samples(exercise: Exercise) -> list[Variant]:
    return [exercise.drawer.sound(Random(seed)) for seed in range(_SAMPLES)]


def _varying(exercise: Exercise, datum: Parameter) -> Exercise:
    span = round_range(datum.nominal, _SPREAD * abs(datum.nominal))
    return replace(
        exercise, parameters={**exercise.parameters, datum.name: with_range(datum, span)}
    )


def _is_sound(inverse: Exercise, original: Exercise, result: Result, datum: str) -> bool:
    """Tell whether an inverse passes the checks, and its answers give its results back."""
    report = check(inverse, DRAWS)
    if report.errors or report.warnings or report.refused_share > _MOST_REFUSED:
        return False
    installation, nominal = first_case(original)[1], original.variant().values
    usual = {name: nominal[name] for name in original.dimensions if name in nominal}
    for rank, variant in enumerate([inverse.variant(), *report.variants]):
        data = {name: variant.values.get(name, value) for name, value in usual.items()}
        back = result_with(installation, data, result.quantity)
        swap = installation, data, result.quantity, datum
        if back is None or not math.isclose(back, variant.values[result.name], rel_tol=1e-5):
            return False
        if not is_telling(*swap) or (rank < _SCANNED and not is_one_to_one(*swap)):
            return False
    return True
