"""The checks that an exercise passes before it is published."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from random import Random

from solver.exercise import modelling
from solver.exercise.advice import Advice, advice_on
from solver.exercise.data import CONVENTIONS
from solver.exercise.definition import Faulty
from solver.exercise.document import Location, Problem
from solver.exercise.doubtful_values import doubtful_values
from solver.exercise.ignored_keys import ignored_keys
from solver.exercise.model import Exercise
from solver.exercise.physics import cavitation, too_short
from solver.exercise.plain_names import names_in_use
from solver.exercise.pressure_references import contradicted_words
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.stale_texts import stale_texts
from solver.exercise.variant import ImpossibleData, Variant
from solver.formulas.tree import names_in
from solver.hydraulics.installation import formulas_of
from solver.hydraulics.sizes import Impossible
from solver.marking.questions import ChoiceQuestion
from solver.quantities.dimensions import PRESSURE, TEMPERATURE
from solver.text import Text, join

VARIANTS = 200
_FAR = 4  # a change of unit is a larger factor than this
_FAR_AS_A_PERCENTAGE = 50
_WASTEFUL_SHARE = 0.9

_WITH = Text("{cause} Data: {data}", "{cause} Données : {data}")
_SHORT = Text(
    "pipe {name} is shorter than the difference in level between its ends",
    "la conduite {name} est plus courte que la dénivelée entre ses extrémités",
)
_UNUSED = Text(
    "nothing uses {name}, but students will see it in the data",
    "rien n’utilise {name}, mais les étudiants le verront dans les données",
)
_NO_REFERENCE = Text(
    "nothing tells whether {key} is a gauge pressure, an absolute one, a vacuum or a difference:"
    " set its kind of pressure (reference)",
    "rien n’indique si {key} est une pression relative, absolue, une dépression ou une différence :"
    " précisez son type de pression (reference)",
)
_FAR_FROM_DRAWS = Text(
    "{name} is {value}, but students draw it from {low} to {high}: a range and a list are in the"
    " unit of the value",
    "{name} vaut {value}, mais les étudiants le tirent entre {low} et {high} : une plage ou une"
    " liste est dans l’unité de la valeur",
)
_SHIFTING = Text(
    "the file calls this value {name}, a name that moves when a fitting is added or removed: make"
    " it a parameter",
    "le fichier appelle cette valeur {name}, un nom qui se déplace quand on ajoute ou retire une"
    " singularité : faites-en un paramètre",
)
_IDLE_CASE = Text(
    "no question is about case {name}: ask one there, or remove it",
    "aucune question ne porte sur le cas {name} : posez-en une, ou retirez-le",
)
_WASTEFUL = Text(
    "{share} % of draws are refused; narrow the ranges",
    "{share} % des tirages sont refusés ; resserrez les plages",
)


@dataclass
class Report:
    errors: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    advice: list[Advice] = field(default_factory=list)
    variants: list[Variant] = field(default_factory=list)
    refusals: list[Impossible] = field(default_factory=list)

    @property
    def refused_share(self) -> float:
        return len(self.refusals) / (len(self.refusals) + len(self.variants) or 1)


def check(
    exercise: Exercise, count: int = VARIANTS, progress: Callable[[int], object] = lambda _: None
) -> Report:
    """Draw `count` variants of an exercise, and report errors, warnings and advice.

    Loading has already checked the dimensions and the nominal data.
    """
    report, problem = Report(), exercise.document.problem
    try:
        for seed in range(count):
            report.variants.append(exercise.drawer.draw(Random(seed), report.refusals.append))
            progress(seed + 1)
    except ImpossibleData as error:
        report.errors.append(problem(("parameters",), error.message))
    faults = {
        exercise.location(error): error
        for error in [*_faults_of_reasoning(exercise, report.variants), *reversed(report.refusals)]
        if isinstance(error, Faulty)
    }
    report.errors += [problem(where, _with_its_data(exercise, f)) for where, f in faults.items()]
    report.errors += [problem(*one) for one in _modelling_errors(exercise, report).items()]
    warnings = dict.fromkeys(_warnings(exercise, report))
    report.warnings += [problem(where, cause) for where, cause in warnings]
    report.advice += advice_on(exercise, report.variants)
    return report


def first_look(exercise: Exercise) -> Report:
    """Report the errors and warnings that show with the nominal data, at once."""
    report, problem = Report(), exercise.document.problem
    report.errors += [problem(*one) for one in _modelling_errors(exercise, report).items()]
    report.warnings += [problem(*one) for one in dict.fromkeys(_warnings(exercise, report))]
    return report


def _modelling_errors(exercise: Exercise, report: Report) -> dict[Location, Text]:
    nominal = exercise.variant()
    flows = (flow for one in (*report.variants, nominal) for flow in one.flows.values())
    return {
        **dict(found for flow in flows for found in modelling.errors_of_a_flow(flow)),
        **dict(modelling.modelling_errors(exercise)),
        **dict(modelling.silent_assumptions(exercise, nominal.scheme)),
        **dict(modelling.default_fluid(exercise, nominal.scheme)),
        **dict(contradicted_words(nominal.scheme.numeric.values())),
    }


def _with_its_data(exercise: Exercise, fault: Faulty) -> Text:
    data = (
        join([f"{name} =", exercise.parameters[name].written(fault.numbers[name])])
        for name in fault.data
    )
    return _WITH.fill(cause=fault.message, data=join(data, "; "))


def _warnings(exercise: Exercise, report: Report) -> Iterator[tuple[Location, Text]]:
    if report.refused_share > _WASTEFUL_SHARE and not report.errors:
        yield ("parameters",), _WASTEFUL.fill(share=round(100 * report.refused_share))
    flows = (flow for variant in report.variants for flow in variant.flows.values())
    for name in dict.fromkeys(name for flow in flows for name in too_short(flow)):
        yield ("installation", "pipes", name, "length"), _SHORT.fill(name=name)
    steps = exercise.variant().scheme.program.steps.values()
    solved = {case for step in steps for case, _ in step.quantities}
    for case in (one for one in exercise.cases if solved and one not in solved):
        yield ("cases", case), _IDLE_CASE.fill(name=case)
    for name in _unused(exercise):
        yield ("parameters", name), _UNUSED.fill(name=name)
    nominal = exercise.variant()
    if not exercise.is_random:  # no draw can avoid them
        cautions = [
            one for one in nominal.warnings if one not in map(cavitation, nominal.flows.values())
        ]
        yield from ((("parameters",), caution) for caution in cautions)
    yield from modelling.modelling_warnings(exercise, nominal.flows)
    yield from modelling.doubtful_defaults(exercise, nominal.scheme, nominal.values)
    yield from ignored_keys(exercise.document.data)
    for key, question in nominal.scheme.numeric.items():
        if question.unit.dimension == PRESSURE and question.reference is None:
            yield ("questions", key), _NO_REFERENCE.fill(key=key)
    yield from doubtful_values(exercise.document.data)
    yield from stale_texts(exercise.document.data)
    yield from _far_from_their_draws(exercise)
    yield from _shifting_names(exercise)


def _far_from_their_draws(exercise: Exercise) -> Iterator[tuple[Location, Text]]:
    for name, parameter in exercise.parameters.items():
        with suppress(Impossible):  # drawing will say why
            choices, nominal = parameter.choices(), abs(parameter.nominal)
            if not (choices and nominal) or parameter.unit.dimension == TEMPERATURE:
                continue
            low, high = choices.numbers[0], choices.numbers[-1]
            least = min(abs(low), abs(high)) if low * high > 0 else 0
            far = _FAR if parameter.unit.text else _FAR_AS_A_PERCENTAGE
            if not least / far <= nominal <= max(abs(low), abs(high)) * far:
                shown = {"value": parameter.nominal, "low": low, "high": high}
                written = {key: parameter.written(number) for key, number in shown.items()}
                yield ("parameters", name), _FAR_FROM_DRAWS.fill(name=name, **written)


def _shifting_names(exercise: Exercise) -> Iterator[tuple[Location, Text]]:
    """Yield the plain values that the file calls by a name which depends on their order."""
    for name in names_in_use(exercise):
        if name.rpartition("_")[2].isdigit() and name.startswith("K_"):
            yield exercise.parameters[name].written_at[0], _SHIFTING.fill(name=name)


def _faults_of_reasoning(exercise: Exercise, variants: list[Variant]) -> Iterator[Faulty]:
    """Yield the first fault of each reasoning question that has one."""
    for question in exercise.reasoning_questions:
        try:
            for variant in variants:
                try:
                    question.verify(variant)
                except Faulty as fault:
                    fault.numbers, fault.data = variant.numbers, variant.data
                    raise
            question.verify_marking(exercise)
        except Faulty as fault:
            yield fault


def _unused(exercise: Exercise) -> list[str]:
    """List the teacher's parameters that no step, size, choice or table uses."""
    pieces = [replace(case.installation, dimensions=()) for case in exercise.cases.values()]
    sources = [lookup.source for lookup in exercise.lookups]
    sources += [one.follows for one in exercise.parameters.values()]
    used = {*names_in(*formulas_of((*pieces, *sources))), *CONVENTIONS}
    for step in exercise.variant().scheme.program.steps.values():
        used.update(step.uses)
    for question in exercise.questions.values():
        if isinstance(question, ChoiceQuestion):
            used.update(question.tested)
        elif isinstance(question, ReasoningQuestion):
            used.update(question.uses)
    return [name for name in exercise.parameters if name not in used]
