"""The worked correction, in one section for each question, in the order asked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from html import escape

from solver.derivation.steps import Entry, Remark, steps_of
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.set_up_question import SetUpQuestion
from solver.marking.paper import Mark
from solver.marking.questions import ChoiceQuestion, Question, Scheme
from solver.presentation.cache import PageNotation, kept
from solver.presentation.presenters import presenter_of
from solver.presentation.sheet import Block, Sight
from solver.presentation.step_blocks import StepWriter


@dataclass(frozen=True)
class Section:
    key: str
    heading_html: str  # the author's, over this question and those that follow
    blocks: tuple[Block, ...]


def right_choices_html(question: ChoiceQuestion, notation: PageNotation) -> str:
    right = notation.variant.right_choices(question).choices
    return " / ".join(notation.html(choice.text, inline=True) for choice in right)


def outcome_of(question: ChoiceQuestion, notation: PageNotation) -> Sight | None:
    if question.outcome is None:
        return None
    text_html, image = notation.html(question.outcome.text), question.outcome.image
    if image is None:
        return Sight(text_html, "", "")
    return Sight(text_html, image.file, image.alt(notation.language))


def sections(notation: PageNotation, marks: Mapping[str, Mark]) -> Iterator[Section]:
    scheme = notation.variant.scheme
    writer = StepWriter(notation, [one for mark in marks.values() for one in mark.findings])
    set_up = {one.target for one in scheme.questions.values() if isinstance(one, SetUpQuestion)}
    for key, entries in _entries_by_question(scheme).items():
        headings = [one for one in entries if isinstance(one, Remark) and one.heading]
        blocks = list(writer.blocks([one for one in entries if one not in headings], set_up))
        blocks += closing_blocks(scheme.questions[key], notation, marks.get(key))
        blocks = [_for_question(key, block) for block in blocks]
        heading = notation.html(headings[0].text, inline=True) if headings else ""
        yield Section(key, heading, tuple(blocks))


def _for_question(key: str, block: Block) -> Block:
    """Leave another question's answer, and the mistakes in it, to that question's section."""
    return (
        block if block.question in (None, key) else replace(block, question=None, mistakes_html=())
    )


def closing_blocks(question: Question, notation: PageNotation, mark: Mark | None) -> list[Block]:
    """Return the correction of a question that is no step: a choice, or a reasoning question."""
    if isinstance(question, ReasoningQuestion):
        return list(presenter_of(question, notation).blocks(mark))
    if not isinstance(question, ChoiceQuestion):
        return []
    tie = notation.variant.right_choices(question).why_several(notation.plain)
    text_html = f"<p>{escape(tie(notation.language))}</p>" if tie else ""
    text_html += notation.html(question.explanation)
    return [Block("step", text_html, question=question.key, outcome=outcome_of(question, notation))]


def warnings(notation: PageNotation) -> list[Block]:
    """Return the warnings about the solution. Those about the data stand with the statement."""
    variant = notation.variant
    found = (one for one in variant.warnings if one not in variant.doubts)
    return [Block("warning", f"<p>{escape(one(notation.language))}</p>") for one in found]


def _needs(scheme: Scheme, question: Question) -> set[str]:
    if isinstance(question, ChoiceQuestion):
        return scheme.program.behind(question.tested)
    # A reasoning question's correction is in symbols, and needs no value.
    return scheme.behind.get(question.key, set())


@kept
def _entries_by_question(scheme: Scheme) -> dict[str, list[Entry]]:
    """Give each entry to the first question that needs it.

    A remark goes with the step after it, and a step that no question needs with those before it.
    An answer that an earlier question needed is shown again under its own.
    """
    keys = list(scheme.questions)
    needs = [_needs(scheme, question) for question in scheme.questions.values()]
    shares: dict[str, list[Entry]] = {key: [] for key in keys}
    remarks: list[Entry] = []
    latest = 0
    for entry in scheme.program.entries if keys else ():
        if isinstance(entry, Remark):
            if entry.heading:  # what was said before it closes the part above
                shares[keys[latest]] += remarks
                remarks = []
            remarks.append(entry)
            continue
        names = [step.name for step in steps_of(entry)]
        rank = next((n for n, needed in enumerate(needs) if needed.intersection(names)), latest)
        shares[keys[rank]] += [*remarks, entry]
        remarks, latest = [], max(latest, rank)
        for step in steps_of(entry):
            if step.name in scheme.numeric and step.name != keys[rank]:
                shares[step.name].append(step)
    if keys:
        shares[keys[latest]] += remarks
    return shares
