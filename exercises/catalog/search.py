"""List the catalogue's exercises in course order. The search by words is in `exercises.search`."""

import re
import unicodedata
from collections.abc import Iterable

from exercises.catalog.models import Exercise, ExerciseQuerySet
from solver.presentation.topics import TOPICS


def fold(text: str) -> str:
    """Return the text's words without case, accents or punctuation.

    >>> fold("Château d’eau, manœuvre")
    'chateau d eau manoeuvre'
    """
    letters = unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe"))
    return " ".join(re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c))))


def listed_exercises(topic: str = "", level: int | None = None) -> ExerciseQuerySet:
    found = Exercise.objects.listed().select_related("current").defer("current__source")
    if topic:
        found = found.filter(topic=topic)
    return found.filter(level=level) if level else found


def find_exercises(topic: str = "", level: int | None = None) -> list[Exercise]:
    """List the catalogue's exercises, in course order."""
    return in_course_order(listed_exercises(topic, level).defer("search_text"))


def in_course_order(exercises: Iterable[Exercise]) -> list[Exercise]:
    rank = {key: position for position, key in enumerate(TOPICS)}
    return sorted(exercises, key=lambda e: (rank.get(e.topic, len(rank)), e.level, e.slug))
