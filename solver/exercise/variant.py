"""An exercise with its data fixed, solved both by its steps and numerically."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from solver.exercise.data import SHOWN_DIGITS, Constraint, round_as_shown
from solver.exercise.definition import Definition, Faulty, Solved
from solver.exercise.help import Rung, ladder
from solver.exercise.notation import Notation
from solver.exercise.physics import cautions, cavitation, final_cautions, refuse_still_pipes
from solver.exercise.step_values import preliminary_value, run_steps
from solver.exercise.tied_places import tied_places
from solver.exercise.working_pad import WorkingPad
from solver.formulas.evaluation import OUT_OF_DOMAIN, Values, evaluate
from solver.formulas.grammar import did_you_mean
from solver.hydraulics.flow import Flow
from solver.hydraulics.network import solve
from solver.hydraulics.quantities import measure, reversed_pipes
from solver.hydraulics.sizes import Impossible, check_sizes
from solver.marking.diagnosis import Tried
from solver.marking.paper import Answer, Mark, Paper
from solver.marking.questions import ChoiceQuestion, Question, Scheme
from solver.marking.self_marked import SelfMarkedQuestion
from solver.marking.ties import RightChoices, right_choices
from solver.reading.quantity import Context, read
from solver.text import EMPTY, OR, Refusal, Text, join, listing

_CALCULATED_DIGITS = 7  # of a datum typed as a calculation
_LARGEST, _SMALLEST = 1e12, 1e-12  # of a datum that is not zero, in SI

_NO_PARAMETER = Text("there is no datum named {name}", "il n’y a pas de donnée nommée {name}")
_ABSURD = Text(
    "This value is far too large or too small for a real installation.",
    "Cette valeur est bien trop grande ou trop petite pour une installation réelle.",
)
_BEYOND = Text(
    "These data are too extreme to be solved.", "Ces données sont trop extrêmes pour être résolues."
)
_CHOICES = Text(
    "With these data, question {key} has {count} right choices instead of one.",
    "Avec ces données, la question {key} a {count} bonnes réponses au lieu d’une.",
)
_ANSWER = Text("Answer: {right}", "Réponse : {right}")
_UNMET = Text("{test} does not hold.", "{test} n’est pas vérifié.")


class ImpossibleData(Refusal):
    """The error for data from which no variant can be made.

    `causes` has the reason for each datum to blame, or under "" for the data as a whole.
    """

    def __init__(self, causes: Mapping[str, Text], language: str = "en") -> None:
        named = (join([name, cause], ": ") if name else cause for name, cause in causes.items())
        super().__init__(join(named, "\n"), language)
        self.causes = dict(causes)


class Solution(NamedTuple):
    flows: Mapping[str, Flow]  # by case
    warnings: tuple[Text, ...]


@dataclass(eq=False, repr=False)
class Variant(Solved):
    _solution: Solution | None = None  # marking a number does without it
    _tried: Tried = field(default_factory=dict)
    answer_keys: dict[str, Any] = field(default_factory=dict)  # that reasoning questions have made
    _pads: dict[str, WorkingPad] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Variant of {self.exercise.slug} {self.data}>"

    @property
    def solution(self) -> Solution:
        if self._solution is None:
            self._solution = solve_variant(self.exercise, self.numbers).solution
        return self._solution

    @property
    def flows(self) -> Mapping[str, Flow]:
        return self.solution.flows

    @property
    def warnings(self) -> tuple[Text, ...]:
        return self.solution.warnings

    @cached_property
    def given(self) -> dict[str, float]:
        """The parameters, in SI."""
        return {
            name: self.values[name]
            for name, p in self.exercise.parameters.items()
            if not p.is_convention
        }

    @cached_property
    def data(self) -> dict[str, str]:
        """Text that gives this variant again through `Exercise.variant(given=...)`."""
        return as_text(self.exercise, self.numbers)

    @cached_property
    def answers(self) -> dict[str, float | str]:
        """A value in SI for each numeric question, and a right text for each of the others."""
        return {key: self._answer(question) for key, question in self.exercise.questions.items()}

    def _answer(self, question: Question) -> float | str:
        if isinstance(question, SelfMarkedQuestion):
            return question.answer(self)
        if isinstance(question, ChoiceQuestion):
            return right_choices(self.scheme, question, self.values).choices[0].key
        return self.values[question.key]

    def right_choices(self, question: ChoiceQuestion) -> RightChoices:
        """Return the right choice, or all those that these data tie."""
        tied = tied_places(
            question, lambda: self.flows, lambda: nominal_variant(self.exercise).flows
        )
        return tied or right_choices(self.scheme, question, self.values)

    @cached_property
    def doubts(self) -> list[Text]:
        """The exercise's own warnings about the data. They may be shown before any answer."""
        own = {constraint.message for constraint in self.exercise.constraints if constraint.warn}
        return [warning for warning in self.warnings if warning in own] if own else []

    def paper(self, language: str) -> Paper:
        words = Notation(self, language).plain
        return Paper(self.scheme, self.values, self._tried, language, words, self.right_choices)

    def mark(self, answers: Mapping[str, str | Answer], language: str = "en") -> dict[str, Mark]:
        """Mark each answer. Give them all at once: one may follow from another."""
        marks = self.paper(language).mark(answers, {})
        for key, answer in answers.items():
            question = self.exercise.questions[key]
            if isinstance(question, SelfMarkedQuestion) and answer is not None:
                text = answer.text if isinstance(answer, Answer) else answer
                marks[key] = question.mark(self, text, language)
        return {key: marks[key] for key in self.exercise.questions if key in marks}

    def working_pad(self, language: str) -> WorkingPad:
        def solve(numbers: Mapping[str, float]) -> tuple[Solved, Mapping[str, Flow]]:
            other = solve_variant(exercise, numbers)
            return other, other.flows

        # It holds no reference to this variant, which can then be freed at once.
        exercise = self.exercise
        if language not in self._pads:
            values = Solved(exercise, self.numbers, self.values, self.scheme)
            self._pads[language] = WorkingPad(values, self.flows, solve, language)
        return self._pads[language]

    def mark_working(self, text: str, language: str = "en") -> list[Mark]:
        """Mark each line of a working that is not blank."""
        return self.working_pad(language).mark(text)

    def help(self, key: str, language: str = "en") -> list[Rung]:
        """List a question's rungs of help, from the gentlest to its solution."""
        question, answer = self.exercise.questions[key], EMPTY
        if isinstance(question, SelfMarkedQuestion):
            answer = question.solution(self)
        elif isinstance(question, ChoiceQuestion):
            right = listing((choice.text for choice in self.right_choices(question).choices), OR)
            answer = join([question.explanation, _ANSWER.fill(right=right)])
        return ladder(self, key, language, answer)


def as_text(exercise: Definition, numbers: Mapping[str, float]) -> dict[str, str]:
    return {
        name: parameter.stored(numbers[name])
        for name, parameter in exercise.parameters.items()
        if not parameter.is_convention or numbers[name] != parameter.nominal
    }


def nominal_variant(exercise: Definition) -> Variant:
    return with_data(exercise, exercise.nominal_numbers(), {}, "en")


def with_data(
    exercise: Definition, numbers: dict[str, float], given: Mapping[str, str | float], language: str
) -> Variant:
    """Solve the variant with `given` in place of these numbers.

    A bare number has the datum's unit.
    """
    causes = {}
    # Metres of water convert with the variant's own g and densities, so read those first.
    first = {"g", "rho", *(parameter.manometer for parameter in exercise.parameters.values())}
    for name in sorted(given, key=lambda name: name not in first):
        try:
            numbers[name] = _read(exercise, name, given[name], numbers, language)
        except Refusal as refusal:
            causes[name] = refusal.message
    if causes:
        raise ImpossibleData(causes, language)
    try:
        return solve_variant(exercise, numbers)
    except Impossible as error:
        blamed = [name for name in error.names if name in exercise.parameters]
        blamed = [name for name in blamed if not exercise.parameters[name].is_convention] or blamed
        raise ImpossibleData(
            {blamed[0] if len(blamed) == 1 else "": error.message}, language
        ) from error


def _read(
    exercise: Definition, name: str, typed: str | float, numbers: Mapping[str, float], language: str
) -> float:
    parameters = exercise.parameters
    if name not in parameters:
        raise Refusal(
            join([_NO_PARAMETER.fill(name=name[:40]), did_you_mean(name[:40], parameters)], "")
        )
    g, density, manometer = [
        max(parameters[n].unit.to_si(numbers[n]), 0) if n in parameters else None
        for n in ("g", "rho", parameters[name].manometer)
    ]
    unit = parameters[name].unit
    answer = read(
        str(typed), unit, language, Context(g, density, parameters[name].reference, manometer)
    )
    if answer.value and not _SMALLEST <= abs(answer.value) <= _LARGEST:
        raise Refusal(_ABSURD)
    number = answer.number if answer.unit == unit else unit.from_si(answer.value)
    return round_as_shown(number, SHOWN_DIGITS if answer.digits else _CALCULATED_DIGITS)


def _apply_constraints(
    exercise: Definition, values: Values, done: set[Constraint], drawn: bool
) -> list[Text]:
    """Apply the constraints that can now be tested, and return their warnings."""
    warnings = []
    for constraint in exercise.constraints:
        if (
            constraint in done
            or not (drawn or constraint.message)
            or not all(n in values for n in constraint.names)
        ):
            continue
        done.add(constraint)
        try:
            holds = evaluate(constraint.test, values)
        except Refusal:
            holds = False
        if not holds and (drawn or not constraint.warn):
            raise Impossible(
                _UNMET.fill(test=constraint.source) if drawn else constraint.message,
                constraint.names,
            )
        warnings += [] if holds else [constraint.message]
    return warnings


def _data_in_si(exercise: Definition, numbers: Mapping[str, float]) -> dict[str, float]:
    parameters = exercise.parameters
    values = {name: parameters[name].unit.to_si(number) for name, number in numbers.items()}
    for lookup in exercise.lookups:
        values[lookup.name] = lookup.compute(values)
    return values


def solve_variant(
    exercise: Definition, numbers: Mapping[str, float], drawn: bool = False
) -> Variant:
    """Solve an exercise for these numbers and return the variant, or raise `Impossible`.

    Drawn data must also meet the constraints that have no message, and deserve no warning.
    """
    done: set[Constraint] = set()
    try:
        values = _data_in_si(exercise, numbers)
        for case in () if drawn else exercise.cases.values():
            check_sizes(case.installation, values, single=True)
        warnings = _apply_constraints(exercise, values, done, drawn)
        for step in exercise.preliminaries:
            values[step.name] = preliminary_value(step, values)
        warnings += _apply_constraints(exercise, values, done, drawn)
        flows = _solved_cases(exercise, values)
        warnings += [caution for flow in flows.values() for caution in cautions(flow)]
        if drawn:
            _refuse_cautions(warnings, flows)
        scheme = exercise.scheme({name: reversed_pipes(flow) for name, flow in flows.items()})
        if drawn:  # two solutions tell, where the time to drain takes twenty
            _refuse_cautions(_final_cautions_if_any(scheme, flows), flows)
        try:
            run_steps(scheme, flows, values)
        except Faulty:
            for flow in flows.values():
                refuse_still_pipes(flow)
            raise
        warnings += _final_cautions(scheme, flows)
        warnings += _apply_constraints(exercise, values, done, drawn)
        _require_a_right_choice(scheme, values)
    except Impossible:
        raise
    except OUT_OF_DOMAIN:
        raise Impossible(_BEYOND) from None
    solution = Solution(flows, tuple(dict.fromkeys(warnings)))
    return Variant(exercise, numbers, values, scheme, solution)


def _solved_cases(exercise: Definition, values: Values) -> dict[str, Flow]:
    flows, known = {}, dict(values)
    for name, case in exercise.cases.items():
        flows[name] = solve(case.installation, known)
        known = known | {key: measure(flows[name], one) for key, one in case.carried.items()}
    return flows


def _final_cautions(scheme: Scheme, flows: Mapping[str, Flow]) -> list[Text]:
    drains = (step.quantities[0] for step in scheme.program.steps.values() if step.formula is None)
    return [one for case, quantity in drains for one in final_cautions(flows[case], quantity)]


def _final_cautions_if_any(scheme: Scheme, flows: Mapping[str, Flow]) -> list[Text]:
    try:
        return _final_cautions(scheme, flows)
    except Impossible:  # the steps will meet it too, and name its cause better
        return []


def _refuse_cautions(warnings: list[Text], flows: Mapping[str, Flow]) -> None:
    """Refuse a draw that has any warning, except the cavitation that its exercise expects."""
    for warning in warnings:
        if warning not in map(cavitation, flows.values()):
            raise Impossible(warning)


def by_steps_alone(exercise: Definition, scheme: Scheme, numbers: Mapping[str, float]) -> Variant:
    """Compute a variant from its steps, without solving the installation.

    The result is that of `solve_variant`, for data that it has accepted before and steps that
    need no guess.
    """
    values = _data_in_si(exercise, numbers)
    for step in exercise.preliminaries:
        values[step.name] = preliminary_value(step, values)
    for _, run in scheme.program.runners:
        run(values, {})
    return Variant(exercise, numbers, values, scheme)


def _require_a_right_choice(scheme: Scheme, values: Values) -> None:
    """Raise `Faulty` unless each choice question has exactly one right choice, or a tie."""
    for key, question in scheme.questions.items():
        if isinstance(question, ChoiceQuestion):
            count = len(question.holding(values))
            if count != 1 and not right_choices(scheme, question, values).choices:
                raise Faulty(_CHOICES.fill(key=key, count=count), (key,))
