"""Copy into an exercise's row what lists and the search need, so that they parse no file."""

import hashlib
import logging
from functools import cache
from importlib.metadata import version

import solver
from exercises.catalog.models import Exercise
from exercises.catalog.terms import index_of
from solver.presentation.keywords import keywords
from solver.skills import SKILLS
from solver.text import LANGUAGES

# Raise it when what is copied changes between two releases.
_FORMAT = 1

logger = logging.getLogger(__name__)


@cache
def edition() -> str:
    """Name the code that writes the rows: laws and skills may be worded otherwise by the next."""
    return hashlib.sha256(repr((_FORMAT, version("gradeline"), SKILLS)).encode()).hexdigest()[:12]


def listing_of(slug: str, parsed: solver.Exercise) -> dict[str, object]:
    """Return the values of the fields that are copied from the current version."""
    in_each_language = (keywords(parsed, language) for language in LANGUAGES)
    title, summary, page, methods = map(" ".join, zip(*in_each_language, strict=True))
    picture = None if parsed.cases else parsed.image
    return {
        "title": {language: parsed.title(language) for language in LANGUAGES},
        "summary": {language: parsed.summary(language) for language in LANGUAGES},
        "topic": parsed.topic,
        "level": parsed.level,
        "is_drill": parsed.is_drill,
        "shows_a_photo": picture is not None and not picture.file.endswith(".svg"),
        "search_text": index_of([title, summary, page, f"{methods} {slug}"]),
        "edition": edition(),
    }


def refresh_listings() -> None:
    """Copy again for the exercises that another release stored. No list has the inverses."""
    stale = Exercise.objects.filter(current__isnull=False, origin=None).exclude(edition=edition())
    for exercise in stale.select_related("current"):
        assert exercise.current
        try:
            fields = listing_of(exercise.slug, solver.parse_exercise(exercise.current.source))
        except (solver.InvalidExercise, solver.ImpossibleData) as error:
            logger.warning("%s is searched by the words that it had: %s", exercise.slug, error)
            texts = (" ".join(one.values()) for one in (exercise.title, exercise.summary))
            fields = {"search_text": index_of([*texts, exercise.search_text]), "edition": edition()}
        # Unless another process has published a newer version meanwhile.
        Exercise.objects.filter(pk=exercise.pk, current=exercise.current).update(**fields)
