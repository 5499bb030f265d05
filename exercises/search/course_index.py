"""Index the lessons and the formula sheet, once in each process."""

import re
from collections.abc import Iterable
from functools import cache
from html import unescape
from typing import NamedTuple

from django.utils.html import strip_tags

from exercises.catalog.search import fold
from exercises.catalog.terms import index_of
from exercises.learn.course import lessons
from solver.lessons.lesson import Lesson
from solver.page_parts.formula_sheet import formula_sheet
from solver.page_parts.sheet import Block
from solver.skills import SKILLS
from solver.text import LANGUAGES

_LONG_WORD = re.compile(r"[^\W\d_]{4,}")


class Formulas(NamedTuple):
    """A paragraph of the formula sheet, with the anchor and the title of its part."""

    anchor: str
    title: str
    block: Block


@cache
def lesson_index() -> list[tuple[Lesson, str]]:
    return [(one, _index(_lesson_texts(one, each) for each in LANGUAGES)) for one in lessons()]


@cache
def formula_index(language: str) -> list[tuple[Formulas, str]]:
    """Pair each paragraph, in this language, with its index in both."""
    translations = zip(*map(_paragraphs, LANGUAGES), strict=True)
    indexes = (_index(map(_formula_texts, same)) for same in translations)
    return list(zip(_paragraphs(language), indexes, strict=True))


@cache
def vocabulary(language: str) -> dict[str, str]:
    """Map the folded words of the lessons and of the sheet to their spelling."""
    texts = [
        *(text for one in lessons() for text in _lesson_texts(one, language)),
        *(text for one in _paragraphs(language) for text in _formula_texts(one)),
    ]
    # Capitals sort first, so a word keeps one only if it always has it.
    return {fold(word): word for word in sorted(set(_LONG_WORD.findall(" ".join(texts))))}


def _index(in_each_language: Iterable[tuple[str, ...]]) -> str:
    return index_of(map(" ".join, zip(*in_each_language, strict=True)))


def _lesson_texts(lesson: Lesson, language: str) -> tuple[str, ...]:
    skills = " ".join(SKILLS[key].name(language) for key in lesson.skills)
    return lesson.title(language), skills, lesson.words(language)


def _paragraphs(language: str) -> list[Formulas]:
    parts = formula_sheet(language)
    return [Formulas(anchor, title, block) for anchor, title, blocks in parts for block in blocks]


def _formula_texts(paragraph: Formulas) -> tuple[str, ...]:
    return paragraph.title, unescape(strip_tags(paragraph.block.text_html))
