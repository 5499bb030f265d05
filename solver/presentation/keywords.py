"""The words by which an exercise is found.

They come from what its page shows before any answer, and from the names of its laws and skills.
Hints, replies, explanations and the correction's sentences can give an answer away, and stay out.
"""

from collections.abc import Iterator
from typing import NamedTuple

from solver.exercise.model import Exercise
from solver.exercise.variant import Variant
from solver.formulas.tree import names_in
from solver.hydraulics.friction import CORRELATIONS
from solver.marking.questions import ChoiceQuestion
from solver.page_parts.cache import PageNotation
from solver.page_parts.formula_sheet import formula_sheet, topic_of
from solver.page_parts.illustrations import needs_a_chart
from solver.presentation import pages
from solver.presentation.topics import TOPICS
from solver.skills import SKILLS, skills_of_exercise
from solver.text import Text

# Those that a step's wording may name. Friction laws are left out: which one applies is an answer.
_NAMED_LAWS = ("Borda", "Darcy-Weisbach", "Euler", "Froude", "Hardy Cross", "Hazen-Williams")
_MOODY = Text("Moody chart", "Diagramme de Moody")
_SIZING = Text("Sizing", "Dimensionnement")
_DRILL = Text("Drill", "Exercice éclair")


class Keywords(NamedTuple):
    """An exercise's plain texts, from the most telling to the least."""

    title: str
    summary: str
    page: str
    methods: str


def keywords(exercise: Exercise, language: str) -> Keywords:
    variant = exercise.variant()
    about = [exercise.summary, *[_DRILL] * exercise.is_drill, *[_SIZING] * _sizes_a_pipe(exercise)]
    skills = [SKILLS[key].name for key in sorted(skills_of_exercise(exercise))]
    methods = [text(language) for text in (TOPICS[exercise.topic], *skills)]
    return Keywords(
        title=exercise.title(language),
        summary=" ".join(text(language) for text in about),
        page=" ".join(_page(variant, language)),
        methods=" ".join([*methods, *_laws(variant, language)]),
    )


def _page(variant: Variant, language: str) -> Iterator[str]:
    notation = PageNotation(variant, language)
    yield notation.plain(variant.exercise.statement)
    yield from (row.label for row in pages.data(variant, language))
    for question in variant.exercise.questions.values():
        yield notation.plain(question.text)
        if isinstance(question, ChoiceQuestion):
            yield from (notation.plain(choice.text) for choice in question.choices)


def _laws(variant: Variant, language: str) -> Iterator[str]:
    steps = variant.scheme.program.steps.values()
    parts = set(map(topic_of, steps))
    if any("p_v" in step.uses for step in steps):
        parts.add("cavitation")
    yield from (title for anchor, title, _ in formula_sheet(language) if anchor in parts)
    yield from (name for name in _NAMED_LAWS if any(name in one.wording.law.en for one in steps))
    for case in variant.exercise.cases.values():
        pipes = case.installation.pipes.values()
        stated = sorted({law.name for pipe in pipes if pipe.length for law in pipe.friction})
        yield from (CORRELATIONS[name].title(language) for name in stated if name in CORRELATIONS)
    if needs_a_chart(variant.scheme):
        yield _MOODY(language)


def _sizes_a_pipe(exercise: Exercise) -> bool:
    """Tell whether a question asks for the diameter of a pipe."""
    return any(
        name in exercise.questions
        for case in exercise.cases.values()
        for pipe in case.installation.pipes.values()
        for name in names_in(pipe.bore.diameter)
    )
