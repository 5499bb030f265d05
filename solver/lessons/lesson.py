"""Read a lesson's file. docs/lessons.md describes it."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from solver.exercise.document import Document
from solver.exercise.model import Exercise
from solver.exercise.schema.keys import Name, Spec
from solver.exercise.validation import validate_spec
from solver.exercise.variant import Variant
from solver.formulas.richtext import plain_text
from solver.loader import parse_exercise
from solver.text import Text

_VALUE_OR_FORMULA = re.compile(r"\{\{.*?\}\}|\[\[.*?\]\]")


class Words(Spec):
    """A text that must be there in both languages."""

    en: Annotated[str, Field(min_length=1)]
    fr: Annotated[str, Field(min_length=1)]

    @property
    def text(self) -> Text:
        return Text(self.en, self.fr)


class Paragraph(Words):
    heading: Words
    skill: str = ""


class PredictionSpec(Spec):
    question: Words
    multiply: dict[Name, Fraction]
    watch: Name
    times: tuple[Fraction, ...] = ()
    roughly: bool = False
    because: Words


class SlidersSpec(Words):
    move: tuple[Name, ...]
    figure: Literal["lines", "bars", "pump", "schematic"]


class LessonSpec(Spec):
    title: Words
    idea: Words
    paragraphs: tuple[Paragraph, ...]
    prediction: PredictionSpec
    sliders: SlidersSpec
    done: tuple[Name, ...]
    remember: Words
    exercises: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Lesson:
    slug: str
    spec: LessonSpec
    example_source: str  # an exercise file

    @property
    def title(self) -> Text:
        return self.spec.title.text

    @property
    def skills(self) -> tuple[str, ...]:
        return tuple(one.skill for one in self.spec.paragraphs if one.skill)

    @cached_property
    def example(self) -> Exercise:
        return parse_exercise(self.example_source)

    @cached_property
    def worked(self) -> Variant:
        """The example with its nominal data, from which the lesson's numbers come."""
        return self.example.variant()

    def words(self, language: str) -> str:
        """Return the lesson's plain text, for a search. It solves nothing."""
        spec = self.spec
        headings = (one.heading for one in spec.paragraphs)
        parts = (spec.title, spec.idea, *headings, *spec.paragraphs, spec.remember)
        source = "\n\n".join(one.text(language) for one in parts)
        return plain_text(_VALUE_OR_FORMULA.sub("", source), {})


def load_lesson(slug: str, path: Path, example_path: Path) -> Lesson:
    """Read a lesson and its example's file, or raise `InvalidExercise` with a line and a cause."""
    document = Document(path.read_text(encoding="utf-8"))
    spec = validate_spec(LessonSpec, document.data, document.problem)
    return Lesson(slug, spec, example_path.read_text(encoding="utf-8"))
