"""The printed content of one variant, and the answer key of several."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase

from django.utils.translation import ngettext

from exercises.catalog.images import picture_of
from exercises.practice.links import Problem
from exercises.printing.drafts import is_draft
from exercises.questions.figures import Figure, figures_of, plots_of
from solver.marking.questions import ChoiceQuestion, NumberQuestion
from solver.page_parts.sheet import Block, Datum
from solver.presentation import pages
from solver.presentation.field import Field
from solver.presentation.tolerances import tolerance_text
from solver.quantities.formatter import write_number

KEY_COLUMNS = 6  # as many as fit across A4


@dataclass(frozen=True)
class Question:
    number: int
    field: Field
    points: str
    tolerance: str
    answer_html: str
    letter: str  # of the right choice


@dataclass(frozen=True)
class Printed:
    """One exercise of one paper. Each part is worked out only if it is printed."""

    number: int
    problem: Problem
    language: str
    images: frozenset[str]  # the names of those that the site has

    @property
    def title(self) -> str:
        return self.problem.exercise.title(self.language)

    @property
    def points(self) -> str:
        questions = self.problem.exercise.questions.values()
        return _points(sum(question.points for question in questions), self.language)

    @property
    def statement_html(self) -> str:
        return pages.statement(self.problem.variant, self.language)

    @property
    def picture(self) -> tuple[str, str] | None:
        return picture_of(self.problem.exercise, self.language, self.images)

    @cached_property
    def data(self) -> list[Datum]:
        return pages.data(self.problem.variant, self.language)

    @cached_property
    def figures(self) -> list[Figure]:
        return figures_of(self.problem.variant, self.language, self._url)

    @cached_property
    def plots(self) -> list[Figure]:
        return plots_of(self.problem.variant, self.language, self._url)

    @cached_property
    def questions(self) -> list[Question]:
        fields = pages.fields(self.problem.variant, self.language)
        return [self._question(number, field) for number, field in enumerate(fields, 1)]

    @property
    def steps(self) -> list[tuple[Block, Question | None]]:
        by_key = {question.field.key: question for question in self.questions}
        blocks = pages.correction(self.problem.variant, self.language)
        return [(block, by_key.get(block.question or "")) for block in blocks]

    def _question(self, number: int, field: Field) -> Question:
        variant, language = self.problem.variant, self.language
        question = variant.exercise.questions[field.key]
        letter = tolerance = ""
        if isinstance(question, ChoiceQuestion):
            keys = [choice.key for choice in question.choices]
            right = variant.right_choices(question).choices
            letter = ", ".join(ascii_lowercase[keys.index(choice.key)] for choice in right)
        elif isinstance(question, NumberQuestion):
            tolerance = tolerance_text(question)(language)
        answer_html = pages.right_answer(variant, field.key, language)
        points = _points(question.points, language)
        return Question(number, field, points, tolerance, answer_html, letter)

    def _url(self, route: str, **parts: str) -> str:
        if is_draft(self.problem.version):
            return self.problem.url("print-draft-figure", **{"extension": "svg"} | parts)
        return self.problem.url(f"print-{route}", **parts)


@dataclass(frozen=True)
class KeyTable:
    """One table of the answer key: some of an exercise's questions across, the versions down."""

    exercise: Printed
    rows: list[list[Question]]


def answer_key(papers: Sequence[Sequence[Printed]]) -> list[KeyTable]:
    return [
        KeyTable(variants[0], [one.questions[first : first + KEY_COLUMNS] for one in variants])
        for variants in zip(*papers, strict=True)
        for first in range(0, len(variants[0].questions), KEY_COLUMNS)
    ]


def _points(points: float, language: str) -> str:
    # French keeps the singular below 2, and English for 1 alone.
    is_one = points < 2 if language == "fr" else points == 1
    words = ngettext("%(points)s point", "%(points)s points", 1 if is_one else 2)
    return words % {"points": write_number(points)(language)}
