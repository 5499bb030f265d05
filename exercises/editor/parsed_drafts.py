"""Parse a draft with the solver, and remember its last source that had no error.

A draft can take any time to read, so `read` and `document_of` are for worker processes. A request
asks `problems_of`.
"""

import logging
from dataclasses import dataclass
from functools import lru_cache

import solver
from exercises.authoring.models import Draft
from exercises.editor.models import SoundDraft
from hydraulics_site.heavy_work.pool import TEACHERS, TooHeavy
from solver.exercise.checks import Report, first_look
from solver.exercise.document import Document, Problem
from solver.loader import parse_draft
from solver.text import Text

_UNEXPECTED = Text(
    "Gradeline failed while reading this exercise. Undo your last change, and tell the site’s"
    " administrator.",
    "Gradeline a échoué en lisant cet exercice. Annulez votre dernière modification, et prévenez"
    " l’administrateur du site.",
)


@dataclass(frozen=True)
class Reading:
    exercise: solver.Exercise | None
    problems: tuple[Problem, ...] = ()


@lru_cache(maxsize=32)
def read(source: str) -> Reading:
    try:
        return Reading(parse_draft(source))
    except solver.InvalidExercise as refusal:
        return Reading(None, refusal.problems)
    except MemoryError:
        raise
    except Exception:  # whatever a draft holds, its teacher must be able to open and mend it
        logging.getLogger(__name__).exception("A draft could not be read")
        return Reading(None, (Problem(1, _UNEXPECTED),))


@lru_cache(maxsize=8)
def looked_over(exercise: solver.Exercise) -> Report:
    """Return what the checks find in a draft without drawing any numbers."""
    try:
        return first_look(exercise)
    except MemoryError:
        raise
    except Exception:  # as in `read`
        logging.getLogger(__name__).exception("A draft could not be looked over")
        return Report()


@lru_cache(maxsize=8)
def document_of(source: str) -> Document | None:
    """Parse the source as a YAML document. Return None if the forms cannot show it."""
    try:
        document = Document(source)
    except solver.InvalidExercise:
        return None
    return document if isinstance(document.data, dict) else None


@lru_cache(maxsize=32)
def problems_of(source: str) -> tuple[Problem, ...]:
    """Return the errors in a source, found in a worker. Being too heavy is one. Raises `Busy`."""
    try:
        return TEACHERS.run(_problems, source)
    except TooHeavy as stopped:
        return (Problem(1, stopped.message),)


def _problems(source: str) -> tuple[Problem, ...]:
    return read(source).problems


def remember_if_sound(draft: Draft) -> None:
    if not problems_of(draft.source):
        SoundDraft.objects.update_or_create(draft=draft, defaults={"source": draft.source})


def last_sound(draft: Draft) -> str:
    """Return the draft's source as it last was with no error, or else ""."""
    if not problems_of(draft.source):
        return draft.source
    kept = SoundDraft.objects.filter(draft=draft).first()
    return kept.source if kept else ""
