"""What a lesson's pages show: its texts, its sliders, and its example's steps."""

import re
from dataclasses import dataclass
from functools import lru_cache

from solver.derivation.steps import steps_of
from solver.exercise.variant import Variant
from solver.formulas.parser import parse_formula
from solver.lessons.lesson import Lesson
from solver.lessons.prediction import predict
from solver.page_parts.cache import PageNotation
from solver.page_parts.sheet import Block
from solver.presentation import pages
from solver.presentation.sliders import stated_sliders
from solver.presentation.step_blocks import StepWriter
from solver.presentation.study import Study
from solver.text import Text

_LONE_FORMULA = re.compile(r"^\[\[((?:(?!\]\]).)*)\]\]$", re.MULTILINE)


@dataclass(frozen=True)
class Passage:
    anchor: str  # the skill that it explains, or ""
    heading: str
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class WorkedQuestion:
    prompt_html: str
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Reading:
    """All of a lesson that is the same for every reader of one language."""

    passages: tuple[Passage, ...]
    question_html: str
    choices: tuple[str, ...]
    right: int
    outcome_html: str
    sliders_html: str
    worked: tuple[WorkedQuestion, ...]
    remember_html: str


@lru_cache(maxsize=64)
def reading_of(lesson: Lesson, language: str) -> Reading:
    spec, variant, prediction = lesson.spec, lesson.worked, predict(lesson)
    notation = PageNotation(variant, language)
    prompts = {field.key: field.prompt_html for field in pages.fields(variant, language)}
    return Reading(
        passages=tuple(
            Passage(one.skill, one.heading.text(language), _blocks(one.text, notation))
            for one in spec.paragraphs
        ),
        question_html=notation.html(spec.prediction.question.text, inline=True),
        choices=tuple(choice(language) for choice in prediction.choices),
        right=prediction.right,
        outcome_html=notation.html(prediction.outcome)
        + notation.html(spec.prediction.because.text),
        sliders_html=notation.html(spec.sliders.text),
        worked=tuple(
            WorkedQuestion(prompts[section.key], section.blocks)
            for section in pages.correction_sections(variant, language)
        ),
        remember_html=notation.html(spec.remember.text),
    )


@lru_cache(maxsize=32)
def study_of(lesson: Lesson) -> Study:
    spec = lesson.spec.sliders
    sliders = {one.parameter.name: one for one in stated_sliders(lesson.worked)}
    moved = [sliders[name] for name in spec.move]
    return Study(lesson.worked, moved, reach=1.5, schematic=True, only_pane=spec.figure)


def first_steps(lesson: Lesson, variant: Variant, language: str) -> list[Block]:
    """Work out the steps that the lesson does for the student, with this variant's numbers."""
    program = variant.scheme.program
    done = program.behind(lesson.spec.done)
    entries = [one for one in program.entries if done & {step.name for step in steps_of(one)}]
    return list(StepWriter(PageNotation(variant, language)).blocks(entries))


def _blocks(text: Text, notation: PageNotation) -> tuple[Block, ...]:
    """Typeset a text. A formula that is alone on its line is displayed."""
    pieces = _LONE_FORMULA.split(text(notation.language))
    lines = [(notation.line(parse_formula(one, notation.language)),) for one in pieces[1::2]]
    return tuple(
        Block("text", notation.html(Text.same(words)), after)
        for words, after in zip(pieces[::2], [*lines, ()], strict=True)
        if words.strip() or after
    )
