"""Find and order the catalogue's exercises."""

import re
import unicodedata
from collections.abc import Iterable

from exercises.catalog.models import Exercise
from solver.presentation.topics import TOPICS

MOST_WORDS = 12


def fold(text: str) -> str:
    """Return the text's words without case, accents or punctuation.

    >>> fold("Château d’eau, manœuvre")
    'chateau d eau manoeuvre'
    """
    letters = unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe"))
    return " ".join(re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c))))


def find_exercises(words: str = "", topic: str = "", level: int | None = None) -> list[Exercise]:
    """Find the listed exercises that hold every word, in either language, in course order."""
    found = Exercise.objects.listed().select_related("current")
    found = found.defer("search_text", "current__source")
    if topic:
        found = found.filter(topic=topic)
    if level:
        found = found.filter(level=level)
    for word in fold(words).split()[:MOST_WORDS]:
        # "pumps" should find "pump".
        found = found.filter(search_text__contains=word.removesuffix("s") or word)
    return in_course_order(found)


def in_course_order(exercises: Iterable[Exercise]) -> list[Exercise]:
    rank = {key: position for position, key in enumerate(TOPICS)}
    return sorted(exercises, key=lambda e: (rank.get(e.topic, len(rank)), e.level, e.slug))
