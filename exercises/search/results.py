"""Search the lessons, the formula sheet and the listed exercises."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import reduce
from operator import or_
from typing import TypeVar

from django.db.models import Q

from exercises.catalog.models import Exercise
from exercises.catalog.search import in_course_order, listed_exercises
from exercises.catalog.terms import Term, score
from exercises.search.course_index import Formulas, formula_index, lesson_index, vocabulary
from solver.lessons.lesson import Lesson
from solver.skills import SKILLS
from solver.text import LANGUAGES

_Found = TypeVar("_Found")

_MOST_SUGGESTIONS = 4
_LIKENESS = 0.8  # about one wrong letter in five


@dataclass(frozen=True)
class LessonFound:
    slug: str
    title: str
    skills: str


@dataclass(frozen=True)
class Results:
    """What a search finds, best first in each group."""

    lessons: list[LessonFound]
    formulas: list[Formulas]
    exercises: list[Exercise]
    suggestions: list[str]  # words to try, where nothing was found


def search(terms: Sequence[Term], language: str, topic: str, level: int | None) -> Results:
    """Find what holds every term, in either language. `topic` and `level` narrow the exercises."""
    lessons = [_shown(one, language) for one in _best_first(terms, lesson_index())]
    formulas: dict[str, Formulas] = {}
    for one in _best_first(terms, formula_index(language)):
        formulas.setdefault(one.anchor, one)
    exercises = _exercises(terms, topic, level)
    suggestions = [] if lessons or formulas or exercises else _words_to_try(terms, language)
    return Results(lessons, list(formulas.values()), exercises, suggestions)


def _shown(lesson: Lesson, language: str) -> LessonFound:
    names = (SKILLS[key].name(language) for key in lesson.skills)
    return LessonFound(lesson.slug, lesson.title(language), " · ".join(names))


def _exercises(terms: Sequence[Term], topic: str, level: int | None) -> list[Exercise]:
    found = listed_exercises(topic, level)
    # Terms and indexes are folded alike, so no database's idea of case or accents plays a part.
    for term in terms:
        pieces = (Q(search_text__contains=piece) for piece in (*term.whole, *term.partial))
        found = found.filter(reduce(or_, pieces))
    return _best_first(terms, ((one, one.search_text) for one in in_course_order(found)))


def _best_first(terms: Sequence[Term], indexed: Iterable[tuple[_Found, str]]) -> list[_Found]:
    """Keep those that match. Equal ones stay in their order."""
    scored = sorted(((score(terms, index), one) for one, index in indexed), key=lambda s: -s[0])
    return [one for points, one in scored if points]


def _words_to_try(terms: Sequence[Term], language: str) -> list[str]:
    """Suggest each term alone, as the course spells it, in the page's language if it can."""
    suggestions = []
    for term in terms:
        for known in map(vocabulary, sorted(LANGUAGES, key=lambda one: one != language)):
            if close := get_close_matches(term.typed, known, n=1, cutoff=_LIKENESS):
                suggestions.append(known[close[0]])
                break
    return list(dict.fromkeys(suggestions))[:_MOST_SUGGESTIONS]
