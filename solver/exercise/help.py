"""A question's ladder of help in plain text. `presentation.ladder` sets the same for a page."""

from collections.abc import Iterator
from dataclasses import dataclass

from solver.derivation.program import sides_of
from solver.derivation.steps import Setup
from solver.derivation.textbook_forms import law_of
from solver.exercise.definition import Solved
from solver.exercise.notation import Notation
from solver.formulas.tree import Symbol, names_in
from solver.marking.questions import ChoiceQuestion
from solver.text import Text, join
from solver.tutor import rungs
from solver.tutor.plan import Plan, plan_for, secrets
from solver.tutor.smaller_questions import smaller_questions

_SMALLER = Text("{label}: {symbol} = ?", "{label} : {symbol} = ?")


@dataclass(frozen=True)
class Rung:
    kind: rungs.Kind
    text: str


def ladder(variant: Solved, key: str, language: str, answer: Text) -> list[Rung]:
    """List a question's rungs. `answer` ends the solution of one that asks for no number."""
    scheme, plan = variant.scheme, plan_for(variant.scheme, key)
    notation = Notation(variant, language, hidden=scheme.program.steps)
    later = secrets(scheme, variant.values, {*plan.earlier, key})
    lines = {
        "law": _passages(notation, rungs.law(scheme, plan)),
        "formula": _passages(notation, list(rungs.formulas(scheme, plan, variant.values))),
        "steps": (
            _SMALLER.fill(label=one.label, symbol=notation.one_line(one.shown))(language)
            for one in smaller_questions(scheme, key)
        ),
        "solution": _solution(Notation(variant, language, hidden=later), plan, answer),
    }
    return [
        *(Rung("hint", notation.plain(hint)) for hint in plan.question.hints),
        *(
            Rung(kind, "\n".join(filter(None, lines[kind])))
            for kind in rungs.kinds_for(scheme, key)
        ),
    ]


def _passages(notation: Notation, passages: list[rungs.Passage]) -> Iterator[str]:
    for words, equations, setup in passages:
        yield from _setup(notation, setup) if setup else ()
        yield notation.plain(words)
        yield from map(notation.one_line, equations)


def _setup(notation: Notation, setup: Setup) -> Iterator[str]:
    yield notation.plain(rungs.between(rungs.BERNOULLI, setup))
    yield notation.one_line(setup.full)
    for reason, formula in setup.reasons:
        said = notation.plain(join([reason.capitalised(), Text(":", " :") if formula else "."], ""))
        yield f"{said} {notation.one_line(formula)}" if formula else said
    yield notation.one_line(setup.reduced) if setup.reduced else ""


def _solution(notation: Notation, plan: Plan, answer: Text) -> Iterator[str]:
    is_computed = isinstance(plan.question, ChoiceQuestion) or plan.question.key in plan.goals
    for step in plan.steps if is_computed else ():
        yield notation.plain(rungs.between(rungs.BERNOULLI, step.setup)) if step.setup else ""
        yield notation.plain(step.reason)
        subject = Symbol(step.name)
        law = law_of(step, notation.variant.values, []) if step.formula else None
        is_isolated = law is not None and sides_of(law)[0] == subject and not step.implicit
        is_hidden = step.name in notation.hidden
        if law and (is_hidden or not is_isolated):
            yield notation.one_line(law)
        if not is_hidden:
            start = notation.one_line(
                law if law and is_isolated and names_in(sides_of(law)[1]) else subject
            )
            yield f"{start} = {notation.quantity(step.name)}"
    yield notation.plain(answer)
