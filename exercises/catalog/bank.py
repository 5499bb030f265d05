"""Bring the stored exercises in line with the built-in files."""

import logging
from pathlib import Path

from django.db import transaction

import solver
from exercises.catalog.image_names import with_stored_names
from exercises.catalog.images import BANK, built_in_drawing, keep_image
from exercises.catalog.models import Exercise
from exercises.catalog.versions import digest_of, parse, publish

__all__ = ["BANK", "load_bank"]

logger = logging.getLogger(__name__)


@transaction.atomic
def load_bank(folder: Path = BANK) -> None:
    """Load the built-in exercise files into the database.

    A changed file becomes a new version, and an exercise whose file is gone is archived.
    """
    paths = sorted(folder.rglob("*.yaml"))
    stored = {exercise.slug: exercise for exercise in Exercise.objects.select_related("current")}
    for path in paths:
        try:
            _load(path, stored.get(path.stem))
        except (solver.InvalidExercise, UnicodeDecodeError) as error:
            logger.error("%s was not loaded: %s", path, error)
    gone = Exercise.objects.filter(built_in=True).exclude(slug__in=[path.stem for path in paths])
    gone.update(archived=True)


def _with_drawings(source: str, folder: Path) -> str:
    """Store the drawings that a source names, and return the source with their stored names.

    An import does the same. Each version thus keeps its own drawings.
    """
    named = [path for path in folder.glob("*.svg") if path.name in source]
    if not named:
        return source
    parse(source)
    stored = {path.name: keep_image(built_in_drawing(path.read_bytes())).name for path in named}
    return with_stored_names(source, stored)


def _load(path: Path, exercise: Exercise | None) -> None:
    source = _with_drawings(path.read_text(encoding="utf-8-sig"), path.parent)
    if exercise is None:
        parse(source)  # a broken file must leave no row behind
        exercise = Exercise.objects.create(slug=path.stem, built_in=True)
    elif not exercise.built_in:
        logger.warning("%s was not loaded: one of this site's exercises has its name.", path)
        return
    if exercise.archived or not exercise.current or exercise.current.digest != digest_of(source):
        publish(exercise, source)
