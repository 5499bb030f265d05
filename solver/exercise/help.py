"""A question's ladder of help in plain text. `presentation.ladder` sets the same for a page."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from solver.derivation.narrator import Narrator, ToldSetup, facts_line
from solver.derivation.program import sides_of
from solver.derivation.steps import Balanced
from solver.derivation.textbook_forms import law_of
from solver.exercise.definition import Solved
from solver.exercise.notation import Notation, as_plain_words
from solver.exercise.plain_tables import plain_formula, plain_table
from solver.formulas.grammar import FormulaError
from solver.formulas.parser import parse_formula
from solver.formulas.tree import Symbol, names_in
from solver.marking.questions import ChoiceQuestion, Scheme
from solver.text import Text
from solver.tutor import rungs
from solver.tutor.hardy_cross_tables import worked
from solver.tutor.networks import networks_of, shown_scheme
from solver.tutor.passages import Passage, Tabulation
from solver.tutor.plan import plan_for, plan_in, values_to_hide
from solver.tutor.smaller_questions import smaller_questions

_SMALLER = Text("{label}: {symbol} = ?", "{label} : {symbol} = ?")
_FORMULA = re.compile(r"\[\[(?!\w+\]\])((?:[^][]|\[[^][]*\])*)\]\]")  # not a lone symbol


@dataclass(frozen=True)
class Rung:
    kind: rungs.Kind
    text: str


def ladder(variant: Solved, key: str, language: str, answer: Text) -> list[Rung]:
    """List a question's rungs. `answer` ends the solution of one that asks for no number."""
    scheme, plan = variant.scheme, plan_for(variant.scheme, key)
    notation = Notation(variant, language, hidden=scheme.program.steps)
    later = values_to_hide(scheme, variant.values, {*plan.earlier, key})
    lines = {
        "law": _passages(notation, rungs.law(scheme, plan)),
        "formula": _passages(notation, rungs.formulas(scheme, plan, _narrator(notation))),
        "steps": (
            _SMALLER.fill(label=one.label, symbol=notation.one_line(one.shown))(language)
            for one in smaller_questions(scheme, key)
        ),
        "solution": _solution(Notation(variant, language, hidden=later), key, answer),
    }
    return [
        *(Rung("hint", _plain(notation, hint)) for hint in plan.question.hints),
        *(
            Rung(kind, "\n".join(filter(None, lines[kind])))
            for kind in rungs.kinds_for(scheme, key)
        ),
    ]


def network_working(notation: Notation) -> Iterator[str]:
    """Yield the lines of Hardy Cross's method, for each network that the correction balances."""
    scheme = shown_scheme(notation.variant.scheme, notation.variant.values)
    for balanced in networks_of(scheme):
        yield from _balancing(notation, scheme, balanced)


def _balancing(notation: Notation, scheme: Scheme, balanced: Balanced) -> Iterator[str]:
    return _passages(notation, worked(scheme, balanced, notation.variant.values, notation.hidden))


def _narrator(notation: Notation) -> Narrator:
    return Narrator(notation.variant.scheme.program.steps, notation.symbols)


def _plain(notation: Notation, words: Text) -> str:
    """Write words as plain text, with their formulas in the course's symbols."""

    def written(match: re.Match[str]) -> str:
        try:
            return as_plain_words(notation.one_line(parse_formula(match[1], notation.language)))
        except FormulaError:
            return match[0]

    return notation.plain(Text.same(_FORMULA.sub(written, words(notation.language))))


def _passages(
    notation: Notation, passages: Iterable[Passage | Tabulation | ToldSetup]
) -> Iterator[str]:
    for one in passages:
        if isinstance(one, ToldSetup):
            yield from _setup(notation, one)
        elif isinstance(one, Tabulation):
            yield from plain_table(notation, one)
        else:
            yield _plain(notation, one.words)
            yield from (plain_formula(notation, equation) for equation in one.equations)


def _setup(notation: Notation, told: ToldSetup) -> Iterator[str]:
    yield _plain(notation, told.title)
    yield notation.one_line(told.full) if told.full else ""
    for words, facts in told.reasons:
        written = facts_line(map(notation.one_line, facts), notation.language)
        yield f"{_plain(notation, words)} {written}".rstrip()
    yield notation.one_line(told.reduced) if told.reduced else ""


def _solution(notation: Notation, key: str, answer: Text) -> Iterator[str]:
    scheme = shown_scheme(notation.variant.scheme, notation.variant.values)
    plan = plan_in(scheme, key)
    is_computed = isinstance(plan.question, ChoiceQuestion) or plan.question.key in plan.goals
    for number, names in plan.recalled_by_question.items():
        if shown := [name for name in names if name not in notation.hidden]:
            yield _plain(notation, rungs.RECALLED.fill(number=number))
            yield from (f"{notation.one_line(Symbol(n))} = {notation.quantity(n)}" for n in shown)
    narrator = _narrator(notation)
    for step in plan.steps if is_computed else ():
        if step.balanced and step.name not in plan.tabulated and narrator.is_new(step.balanced):
            yield from _balancing(notation, scheme, step.balanced)
        yield _plain(notation, narrator.words(step))
        subject = Symbol(step.name)
        law = law_of(step, notation.variant.values, []) if step.formula else None
        law = None if law and narrator.says_nothing(law) else law
        is_isolated = law is not None and sides_of(law)[0] == subject and not step.implicit
        is_hidden = step.name in notation.hidden
        if law and (is_hidden or not is_isolated):
            yield notation.one_line(law)
        if not is_hidden:
            start = notation.one_line(
                law if law and is_isolated and names_in(sides_of(law)[1]) else subject
            )
            yield f"{start} = {notation.quantity(step.name)}"
    yield _plain(notation, answer)
