"""The derived rungs of a question's ladder of help, as a page shows them."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass

from solver.derivation.narrator import ToldSetup
from solver.derivation.steps import Entry, Loop, steps_of
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.variant import Variant
from solver.marking.paper import Answer, Mark
from solver.marking.questions import Scheme
from solver.page_parts.cache import PageNotation
from solver.page_parts.sheet import Block
from solver.presentation.correction import closing_blocks
from solver.presentation.highlights import lit_schematic, of_step
from solver.presentation.step_blocks import StepWriter
from solver.tutor import rungs
from solver.tutor.networks import shown_scheme
from solver.tutor.passages import Passage
from solver.tutor.plan import Plan, plan_for, plan_in, values_to_hide
from solver.tutor.smaller_questions import every_step_asked, mark_smaller, smaller_questions


@dataclass(frozen=True)
class SmallerField:
    name: str
    label: str
    symbol_html: str
    unit: str
    asked_as: int | None  # the number of the later question that asks for it, if one does


def law(variant: Variant, key: str, language: str) -> tuple[Block, ...]:
    passages = rungs.law(variant.scheme, plan_for(variant.scheme, key))
    return tuple(_passages(_in_symbols(variant, language), passages))


def lit(variant: Variant, key: str, language: str) -> str:
    """Draw the schematic with the points and pipes of a question's law lit, or return ""."""
    plan = plan_for(variant.scheme, key)
    steps = [step for step in plan.steps if step.setup]
    if plan.goal and (plan.goal.setup or not steps):
        steps = [plan.goal]
    return lit_schematic(variant, (of_step(variant, step) for step in steps), language)


def formula(variant: Variant, key: str, language: str) -> tuple[Block, ...]:
    writer, plan = _in_symbols(variant, language), plan_for(variant.scheme, key)
    return tuple(_passages(writer, rungs.formulas(variant.scheme, plan, writer.narrator)))


def smaller_fields(variant: Variant, key: str, language: str) -> list[SmallerField]:
    asked, notation = every_step_asked(variant.scheme).numeric, PageNotation(variant, language)
    return [
        SmallerField(
            one.name,
            one.label(language),
            notation.typesetter.inline(one.shown),
            asked[one.name].unit.label(language),
            one.asked_as,
        )
        for one in smaller_questions(variant.scheme, key)
    ]


def smaller_marks(
    variant: Variant, answers: Mapping[str, Answer], language: str
) -> dict[str, Mark]:
    words = PageNotation(variant, language, hidden=variant.scheme.program.steps).plain
    return mark_smaller(variant.scheme, variant.values, answers, language, words)


def solution(
    variant: Variant, key: str, language: str, found: Collection[str]
) -> tuple[Block, ...]:
    """Work one question out. Of the other answers, it shows only those that are `found`."""
    scheme = shown_scheme(variant.scheme, variant.values)
    plan = plan_in(scheme, key)
    hidden = values_to_hide(variant.scheme, variant.values, {*found, key})
    notation = PageNotation(variant, language, hidden)
    is_reasoning = isinstance(plan.question, ReasoningQuestion)
    writer, blocks = StepWriter(notation, scheme=scheme), list[Block]()
    for number, names in plan.recalled_by_question.items():
        blocks += writer.results(rungs.RECALLED.fill(number=number), names)
    # The rung of the formula, above, has set up Bernoulli's equation.
    writer.narrator.met.update(step.setup for step in plan.steps)
    set_up = {step.name for step in plan.steps}
    blocks += writer.blocks([] if is_reasoning else _entries(scheme, plan, hidden), set_up)
    return (*blocks, *closing_blocks(plan.question, notation, None))


def _entries(scheme: Scheme, plan: Plan, hidden: frozenset[str]) -> list[Entry]:
    """List a plan's entries. A loop is taken apart where its table would show too much."""
    entries: list[Entry] = []
    for entry in scheme.program.entries:
        steps = steps_of(entry)
        planned = [step for step in steps if step in plan.steps]
        is_whole = len(planned) == len(steps) and hidden.isdisjoint(one.name for one in steps)
        if any(step.balanced for step in steps):  # its tables know what to leave out
            entries += [entry] * any(step in plan.to_balance for step in steps) + planned
        else:
            entries += [entry] if isinstance(entry, Loop) and is_whole else planned
    return entries


def _in_symbols(variant: Variant, language: str) -> StepWriter:
    return StepWriter(PageNotation(variant, language, hidden=variant.scheme.program.steps))


def _passages(writer: StepWriter, passages: Iterable[Passage | ToldSetup]) -> Iterator[Block]:
    html, line = writer.notation.html, writer.notation.line
    for one in passages:
        if isinstance(one, ToldSetup):
            yield writer.setup_block(one)
        elif one.words or one.equations:
            yield Block("text", html(one.words), tuple(dict.fromkeys(map(line, one.equations))))
