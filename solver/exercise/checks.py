"""The checks that an exercise passes before it is published."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from random import Random

from solver.exercise import modelling
from solver.exercise.data import CONVENTIONS
from solver.exercise.definition import Faulty
from solver.exercise.document import Location, Problem
from solver.exercise.doubtful_values import doubtful_values
from solver.exercise.ignored_keys import ignored_keys
from solver.exercise.model import Exercise
from solver.exercise.physics import cavitation, too_short
from solver.exercise.pressure_references import contradicted_words
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.variant import ImpossibleData, Variant
from solver.formulas.tree import names_in
from solver.hydraulics.installation import formulas_of
from solver.hydraulics.sizes import Impossible
from solver.marking.hidden import hidden_mistakes
from solver.marking.mistakes import MISTAKES
from solver.marking.questions import ChoiceQuestion
from solver.quantities.dimensions import PRESSURE
from solver.text import Text, join, listing

VARIANTS = 200
_NOTABLE = 0.05  # the share of variants from which a hidden mistake is reported
_WASTEFUL_SHARE = 0.9

_WITH = Text("{cause} Data: {data}", "{cause} Données : {data}")
_HIDDEN = Text(
    "the tolerance of {key} accepts these mistakes: {mistakes}",
    "la tolérance de {key} accepte ces erreurs : {mistakes}",
)
_SHARE = Text("{name} ({share} % of variants)", "{name} ({share} % des variantes)")
_OWN = Text("your mistake {rank}", "votre erreur {rank}")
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
_WASTEFUL = Text(
    "{share} % of draws are refused; narrow the ranges",
    "{share} % des tirages sont refusés ; resserrez les plages",
)


@dataclass
class Report:
    errors: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    variants: list[Variant] = field(default_factory=list)
    refusals: list[Impossible] = field(default_factory=list)

    @property
    def refused_share(self) -> float:
        return len(self.refusals) / (len(self.refusals) + len(self.variants) or 1)


def check(
    exercise: Exercise, count: int = VARIANTS, progress: Callable[[int], object] = lambda _: None
) -> Report:
    """Draw `count` variants of an exercise, and report their errors and warnings.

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
    return report


def _modelling_errors(exercise: Exercise, report: Report) -> dict[Location, Text]:
    nominal = exercise.variant()
    flows = (flow for one in (*report.variants, nominal) for flow in one.flows.values())
    return {
        **dict(modelling.modelling_errors(exercise)),
        **dict(modelling.silent_assumptions(exercise, nominal.scheme)),
        **dict(modelling.default_fluid(exercise, nominal.scheme)),
        **dict(contradicted_words(nominal.scheme.numeric.values())),
        **dict(found for flow in flows for found in modelling.errors_of_a_flow(flow)),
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
    yield from _hidden(exercise, report.variants)


def _hidden(exercise: Exercise, variants: list[Variant]) -> Iterator[tuple[Location, Text]]:
    hidden = Counter(pair for v in variants for pair in hidden_mistakes(v.scheme, v.values))
    # This one hides under most square roots, so it is said once.
    if keys := [key for key in exercise.questions if hidden.pop((key, "other_g"), 0)]:
        yield ("conventions", "g"), _HIDDEN.fill(key=listing(keys), mistakes=_name("other_g"))
    for key in exercise.questions:
        shares = [
            _SHARE.fill(name=_name(mistake), share=round(100 * times / len(variants)))
            for (question, mistake), times in hidden.most_common()
            if question == key and times >= _NOTABLE * len(variants)
        ]
        if shares:
            yield ("questions", key), _HIDDEN.fill(key=key, mistakes=listing(shares))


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
    used = {*names_in(*formulas_of((*pieces, *sources))), *CONVENTIONS}
    for step in exercise.variant().scheme.program.steps.values():
        used.update(step.uses)
    for question in exercise.questions.values():
        if isinstance(question, ChoiceQuestion):
            used.update(question.tested)
        elif isinstance(question, ReasoningQuestion):
            used.update(question.uses)
    return [name for name in exercise.parameters if name not in used]


def _name(mistake: str) -> Text:
    if mistake not in MISTAKES:
        return _OWN.fill(rank=mistake.rpartition(":")[2])
    name = MISTAKES[mistake].name
    return Text(*(words[0].lower() + words[1:] for words in (name.en, name.fr)))
