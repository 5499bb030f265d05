"""Optional advice on a sound exercise: the known mistakes that its tolerances accept."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from solver.exercise.definition import Definition
from solver.exercise.document import Problem
from solver.exercise.variant import Variant
from solver.marking.hidden import hidden_answers
from solver.marking.mistakes import MISTAKES
from solver.marking.questions import NumberQuestion
from solver.quantities.formatter import write_number
from solver.text import Text, join, listing

_NOTABLE = 0.05  # the share of variants from which a hidden mistake is reported
_TOLERANCES = (0.02, 0.01, 0.005)  # under the last, three figures no longer always pass
_USUAL = 0.01

_HIDDEN = Text(
    "the tolerance of {key} accepts these mistakes: {mistakes}",
    "la tolérance de {key} accepte ces erreurs : {mistakes}",
)
_SHARE = Text("{name} ({share} % of variants)", "{name} ({share} % des variantes)")
_OWN = Text("your mistake {rank}", "votre erreur {rank}")
_CURE = Text(
    "; {percent} % on {keys} would show more of them",
    " ; {percent} % sur {keys} en révélerait davantage",
)


@dataclass(frozen=True)
class Advice:
    problem: Problem
    cure: Mapping[str, str] = field(default_factory=dict)  # a tolerance, by question


def advice_on(exercise: Definition, variants: Sequence[Variant]) -> Iterator[Advice]:
    gaps: dict[tuple[str, str], list[float]] = defaultdict(list)  # each as a share of the answer
    for variant in variants:
        for key, mistake, value in hidden_answers(variant.scheme, variant.values):
            gaps[key, mistake].append(abs(value / (variant.values[key] or 1) - 1))

    def advice(where: tuple[str, str], what: Text, hidden: dict[str, list[list[float]]]) -> Advice:
        cures = {key: _tighter(exercise, key, found) for key, found in hidden.items()}
        tolerance = min(filter(None, cures.values()), default=0)
        cured = [key for key in cures if cures[key]]
        percent = write_number(100 * tolerance)
        cure = _CURE.fill(percent=percent, keys=listing(cured)) if cured else ""
        cause = join([_HIDDEN.fill(key=listing(hidden), mistakes=what), cure], "")
        return Advice(
            exercise.document.problem(where, cause), dict.fromkeys(cured, f"{percent.en} %")
        )

    # This one hides under most square roots, so it is said once, and only with a cure.
    hidden = {k: [found] for k in exercise.questions if (found := gaps.pop((k, "other_g"), []))}
    if (about_g := advice(("conventions", "g"), _name("other_g"), hidden)).cure:
        yield about_g
    for key in exercise.questions:
        notable = {
            mistake: found
            for (question, mistake), found in sorted(gaps.items(), key=lambda one: -len(one[1]))
            if question == key and len(found) >= _NOTABLE * len(variants)
        }
        shares = [
            _SHARE.fill(name=_name(mistake), share=round(100 * len(found) / len(variants)))
            if len(found) < len(variants)
            else _name(mistake)
            for mistake, found in notable.items()
        ]
        if shares:
            yield advice(("questions", key), listing(shares), {key: [*notable.values()]})


def _tighter(exercise: Definition, key: str, gaps: list[list[float]]) -> float:
    """Return the widest tolerance that would show one of these mistakes most of the time, or 0.

    A usual tolerance that is wider than 1 % allows for reading a chart, and so must stay.
    """
    question = exercise.questions[key]
    assert isinstance(question, NumberQuestion)
    now, is_stated = (
        question.tolerance.relative,
        exercise.document.has(("questions", key, "tolerance")),
    )
    if question.tolerance.absolute or (now > _USUAL and not is_stated):
        return 0
    for tolerance in _TOLERANCES:
        if any(2 * sum(tolerance < gap <= now for gap in found) > len(found) for found in gaps):
            return tolerance
    return 0


def _name(mistake: str) -> Text:
    if mistake not in MISTAKES:
        return _OWN.fill(rank=mistake.rpartition(":")[2])
    name = MISTAKES[mistake].name
    return Text(*(words[0].lower() + words[1:] for words in (name.en, name.fr)))
