"""A variant for a student's own numbers, which may leave some questions without an answer."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import TypeVar

from solver.derivation.outline import Item, Request
from solver.derivation.steps import Step, behind
from solver.exercise.data import CONVENTIONS, Parameter, round_as_shown
from solver.exercise.definition import Definition, LeftOut
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.step_values import NoValue
from solver.exercise.variant import ImpossibleData, Variant, nominal_variant, with_data
from solver.formulas.tree import names_in
from solver.hydraulics.installation import formulas_of
from solver.marking.questions import ChoiceQuestion, NumberQuestion, Question
from solver.text import Text

AnyExercise = TypeVar("AnyExercise", bound=Definition)


def data_names(exercise: Definition) -> list[str]:
    """Name all that own numbers may give: the parameters, and the fluid's tabled properties."""
    return [*exercise.parameters, *_tabled(exercise)]


def _tabled(exercise: Definition) -> list[str]:
    return [lookup.name for lookup in exercise.lookups if lookup.name in CONVENTIONS]


def own_variant(exercise: Definition, given: Mapping[str, str], language: str = "en") -> Variant:
    """Solve an exercise for a student's data, less the questions that these leave with no answer.

    Those are in the `left_out` of the variant's exercise. Raises `ImpossibleData` if none is left,
    or if the installation itself is impossible.
    """
    tabled = frozenset(_tabled(exercise))
    # A tabled property that is left blank stays the table's.
    given = {name: text for name, text in given.items() if text.strip() or name not in tabled}
    exercise = with_given_fluid(exercise, tabled.intersection(given))
    while True:
        try:
            return with_data(exercise, exercise.nominal_numbers(), given, language)
        except ImpossibleData as refusal:
            failure = refusal.__cause__
            if not isinstance(failure, NoValue) or failure.steps & _installations_need(exercise):
                raise
            rest = without_steps(exercise, _resting_on(exercise, failure.steps), failure.message)
            if not rest.questions or len(rest.outline) == len(exercise.outline):
                raise
            exercise = rest


def _installations_need(exercise: Definition) -> set[str]:
    """Name the data and the teacher's steps that size an installation."""
    used = names_in(*formulas_of(tuple(exercise.cases.values())))
    return set(behind({step.name: step for step in exercise.preliminaries}, used))


def _resting_on(exercise: Definition, steps: frozenset[str]) -> frozenset[str]:
    """Name these steps, and all that are computed from them."""
    program = nominal_variant(exercise).scheme.program
    return steps.union(name for name in program.steps if steps & program.behind([name]))


@lru_cache(maxsize=16)
def with_given_fluid(exercise: AnyExercise, names: frozenset[str]) -> AnyExercise:
    """Return an exercise in which these properties are data, and no longer come from a table."""
    if not names:
        return exercise
    values = nominal_variant(exercise).values
    given = {
        one.name: Parameter(
            one.name, one.label, one.unit, round_as_shown(one.unit.from_si(values[one.name]))
        )
        for one in exercise.lookups
        if one.name in names
    }
    lookups = tuple(one for one in exercise.lookups if one.name not in names)
    return replace(exercise, parameters={**exercise.parameters, **given}, lookups=lookups)


@lru_cache(maxsize=16)
def without_steps(exercise: AnyExercise, steps: frozenset[str], cause: Text) -> AnyExercise:
    """Return an exercise without these steps, and without the questions that need them."""
    keys = tuple(exercise.questions)
    lost = {
        key: LeftOut(one, cause, keys[:rank])
        for rank, (key, one) in enumerate(exercise.questions.items())
        if steps.intersection(_needs(one))
    }
    return replace(
        exercise,
        preliminaries=tuple(step for step in exercise.preliminaries if step.name not in steps),
        outline=tuple(entry for entry in exercise.outline if _name(entry[1]) not in steps),
        questions={
            key: _without_mistakes(one, steps)
            for key, one in exercise.questions.items()
            if key not in lost
        },
        lost_steps={**exercise.lost_steps, **dict.fromkeys(steps, cause)},
        left_out=(*exercise.left_out, *lost.values()),
    )


def _name(item: Item) -> str:
    step = item.step if isinstance(item, Request) else item
    return step.name if isinstance(step, Step) else ""


def _needs(question: Question) -> tuple[str, ...]:
    if isinstance(question, ReasoningQuestion):
        return (question.about, *question.uses)
    return question.tested if isinstance(question, ChoiceQuestion) else (question.key,)


def _without_mistakes(question: Question, steps: frozenset[str]) -> Question:
    """Drop the teacher's expected mistakes that are worked out from these steps."""
    if not isinstance(question, NumberQuestion):
        return question
    kept = (one for one in question.mistakes if steps.isdisjoint(names_in(one.formula)))
    return replace(question, mistakes=tuple(kept))
