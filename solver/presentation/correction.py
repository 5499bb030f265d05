"""The worked correction, in one section for each question, in the order asked."""

from collections.abc import Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, replace
from html import escape
from itertools import takewhile

from solver.derivation.steps import Entry, Loop, Remark, steps_of
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.marking.paper import Mark
from solver.marking.questions import ChoiceQuestion, Question, Scheme
from solver.page_parts.cache import PageNotation, cached_per_owner
from solver.page_parts.sheet import Block, ShownOutcome
from solver.presentation.step_blocks import MOST_IN_FULL, StepWriter
from solver.questions.presenters import presenter_of
from solver.questions.set_up.question import SetUpQuestion
from solver.tutor.networks import shown_scheme
from solver.tutor.plan import plan_in


@dataclass(frozen=True)
class Section:
    key: str
    heading_html: str  # the author's, over this question and those that follow
    blocks: tuple[Block, ...]


def right_choices_html(question: ChoiceQuestion, notation: PageNotation) -> str:
    right = notation.variant.right_choices(question).choices
    return " / ".join(notation.html(choice.text, inline=True) for choice in right)


def outcome_of(question: ChoiceQuestion, notation: PageNotation) -> ShownOutcome | None:
    if question.outcome is None:
        return None
    text_html, image = notation.html(question.outcome.text), question.outcome.image
    if image is None:
        return ShownOutcome(text_html, "", "")
    return ShownOutcome(text_html, image.file, image.alt(notation.language))


def sections(notation: PageNotation, marks: Mapping[str, Mark]) -> Iterator[Section]:
    scheme = shown_scheme(notation.variant.scheme, notation.variant.values)
    writer = StepWriter(notation, [one for mark in marks.values() for one in mark.findings], scheme)
    set_up = _set_up_by_a_question(scheme)
    for key, entries in _entries_by_question(scheme).items():
        opening = takewhile(lambda one: isinstance(one, Remark), entries)
        headings = [one for one in opening if isinstance(one, Remark) and one.heading][:1]
        is_right = key in marks and marks[key].verdict == "correct"
        with writer.folded() if is_right else nullcontext():
            rest = [one for one in entries if one not in headings]
            blocks = list(writer.blocks(rest, set_up, _left_for_later(scheme)))
        blocks += closing_blocks(scheme.questions[key], notation, marks.get(key))
        blocks = [_for_question(key, block) for block in blocks]
        heading = notation.html(headings[0].text, inline=True) if headings else ""
        yield Section(key, heading, tuple(blocks))


@cached_per_owner
def _set_up_by_a_question(scheme: Scheme) -> set[str]:
    """Name the steps whose Bernoulli's equation is the answer to a question of its own."""
    names = set()
    for question in scheme.questions.values():
        if isinstance(question, SetUpQuestion):
            names.add(question.target)
            # The equation may give a value on the way, such as a machine's energy per kilogram.
            steps = [step for step in plan_in(scheme, question.key).steps if step.setup]
            names.update(step.name for step in steps if len(steps) == 1)
    return names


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


@cached_per_owner
def _left_for_later(scheme: Scheme) -> dict[str, str]:
    """Map a loop's inner steps to the first question that needs them once the loop is solved.

    Those that the loop's own question needs stay with it.
    """
    program, later = scheme.program, dict[str, str]()
    for loop in (entry for entry in program.entries if isinstance(entry, Loop)):
        unknowns = {step.name for step in loop.unknowns}
        asking = [key for key, one in scheme.questions.items() if _needs(scheme, one) & unknowns]
        taken: set[str] = set()
        for key in asking:
            question = scheme.questions[key]
            goals = question.tested if isinstance(question, ChoiceQuestion) else (key,)
            needed = program.behind(goals, unknowns) - unknowns - taken
            taken |= needed
            # A long loop shows its answers, and not all that lies behind them.
            shown = needed if len(loop.inner) <= MOST_IN_FULL else needed & {key}
            if key != asking[0]:
                later |= {step.name: key for step in loop.inner if step.name in shown}
    return later


@cached_per_owner
def _entries_by_question(scheme: Scheme) -> dict[str, list[Entry]]:
    """Give each entry to the first question that needs it.

    A remark goes with the step after it, and a step that no question needs with those before it.
    An answer that an earlier question needed is shown again under its own.
    """
    keys = list(scheme.questions)
    needs = [_needs(scheme, question) for question in scheme.questions.values()]
    shares: dict[str, list[Entry]] = {key: [] for key in keys}
    remarks: list[Entry] = []
    latest, later = 0, _left_for_later(scheme)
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
            asked = step.name if step.name in scheme.numeric else None
            # Hardy Cross's tables end on no answer, so their own question's follows them too.
            for key in {later.get(step.name), asked} - {None if step.balanced else keys[rank]}:
                if key:
                    shares[key].append(step)
    if keys:
        shares[keys[latest]] += remarks
    return shares
