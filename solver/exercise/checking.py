"""The checks that an exercise passes before it is published."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from random import Random

from solver.exercise.data import CONVENTIONS
from solver.exercise.document import Problem
from solver.exercise.model import Exercise
from solver.exercise.physics import too_short
from solver.exercise.reasoning import ReasoningQuestion
from solver.exercise.variant import Faulty, ImpossibleData, Variant
from solver.formulas.tree import names_in
from solver.hydraulics.installation import formulas_of
from solver.hydraulics.sizes import Impossible
from solver.marking.hidden import hidden_mistakes
from solver.marking.mistakes import MISTAKES
from solver.marking.questions import ChoiceQuestion
from solver.text import Text, join, listing

VARIANTS = 200
_NOTABLE = 0.05  # the share of variants from which a hidden mistake is reported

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
    """Loading has checked the dimensions and the nominal data. This checks drawn variants."""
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
    for fault in faults.values():
        parameters = (p for p in exercise.parameters.values() if p.name in fault.data)
        data = join(
            (join([f"{p.name} =", p.written(fault.numbers[p.name])]) for p in parameters), "; "
        )
        report.errors.append(
            problem(exercise.location(fault), _WITH.fill(cause=fault.message, data=data))
        )
    if report.refused_share > 0.9 and not report.errors:
        report.warnings.append(
            problem(("parameters",), _WASTEFUL.fill(share=round(100 * report.refused_share)))
        )
    for name in dict.fromkeys(
        n for v in report.variants for flow in v.flows.values() for n in too_short(flow)
    ):
        report.warnings.append(
            problem(("installation", "pipes", name, "length"), _SHORT.fill(name=name))
        )
    for name in _unused(exercise):
        report.warnings.append(problem(("parameters", name), _UNUSED.fill(name=name)))
    hidden = Counter(pair for v in report.variants for pair in hidden_mistakes(v.scheme, v.values))
    # This one hides under most square roots, so it is said once.
    if keys := [key for key in exercise.questions if hidden.pop((key, "other_g"), 0)]:
        report.warnings.append(
            problem(
                ("conventions", "g"), _HIDDEN.fill(key=listing(keys), mistakes=_name("other_g"))
            )
        )
    for key in exercise.questions:
        shares = [
            _SHARE.fill(name=_name(mistake), share=round(100 * times / len(report.variants)))
            for (question, mistake), times in hidden.most_common()
            if question == key and times >= _NOTABLE * len(report.variants)
        ]
        if shares:
            report.warnings.append(
                problem(("questions", key), _HIDDEN.fill(key=key, mistakes=listing(shares)))
            )
    return report


def _reasoning(exercise: Exercise) -> list[ReasoningQuestion]:
    return [q for q in exercise.questions.values() if isinstance(q, ReasoningQuestion)]


def _faults_of_reasoning(exercise: Exercise, variants: list[Variant]) -> Iterator[Faulty]:
    """The first of each question."""
    for question in _reasoning(exercise):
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
    """The teacher's parameters that no step, size, choice or table uses."""
    installations = [case.installation for case in exercise.cases.values()]
    things = [
        *(
            piece
            for i in installations
            for piece in (*i.nodes.values(), *i.pipes.values(), *i.volumes.values(), i.readings)
        ),
        *(lookup.source for lookup in exercise.lookups),
        *(step.formula for step in exercise.variant().scheme.program.steps.values()),
        *(
            c.when
            for q in exercise.questions.values()
            if isinstance(q, ChoiceQuestion)
            for c in q.choices
        ),
    ]
    used = {*names_in(*formulas_of(tuple(things))), *CONVENTIONS}
    used.update(name for question in _reasoning(exercise) for name in question.uses)
    return [name for name in exercise.parameters if name not in used]


def _name(mistake: str) -> Text:
    if mistake not in MISTAKES:
        return _OWN.fill(rank=mistake.rpartition(":")[2])
    name = MISTAKES[mistake].name
    return Text(*(words[0].lower() + words[1:] for words in (name.en, name.fr)))
