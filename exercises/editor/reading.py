"""What the solver makes of a draft."""

import logging
from dataclasses import dataclass
from functools import lru_cache

import solver
from exercises.authoring.models import Draft
from exercises.editor.models import SoundDraft
from solver.exercise.document import Document, Problem
from solver.exercise.loading import parse_draft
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
    except Exception:  # whatever a draft holds, its teacher must be able to open and mend it
        logging.getLogger(__name__).exception("A draft could not be read")
        return Reading(None, (Problem(1, _UNEXPECTED),))


@lru_cache(maxsize=8)
def document_of(source: str) -> Document | None:
    """None if the forms cannot show this text."""
    try:
        document = Document(source)
    except solver.InvalidExercise:
        return None
    return document if isinstance(document.data, dict) else None


def remember_if_sound(draft: Draft) -> None:
    if read(draft.source).exercise:
        SoundDraft.objects.update_or_create(draft=draft, defaults={"source": draft.source})


def last_sound(draft: Draft) -> solver.Exercise | None:
    if exercise := read(draft.source).exercise:
        return exercise
    kept = SoundDraft.objects.filter(draft=draft).first()
    return read(kept.source).exercise if kept else None
