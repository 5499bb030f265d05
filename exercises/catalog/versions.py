"""Store an exercise file as a version, and read it back."""

import hashlib
from functools import lru_cache

from django.db import transaction
from django.db.models import F
from django.shortcuts import get_object_or_404

import solver
from exercises.catalog.listing import listing_of
from exercises.catalog.models import Exercise, Version
from solver.exercise.document import Document
from solver.presentation import pages
from solver.text import LANGUAGES

KEPT = 128  # exercises, by each process


@lru_cache(maxsize=KEPT)
def parse(source: str) -> solver.Exercise:
    return solver.parse_exercise(source)


@lru_cache(maxsize=KEPT)
def rehearse(source: str, language: str) -> None:
    """Warm an exercise's caches, so that its first student does not wait for them."""
    exercise = parse(source)
    exercise.prepare()
    variant = exercise.variant()
    pages.statement(variant, language)
    pages.data(variant, language)
    pages.fields(variant, language)


@lru_cache(maxsize=256)
def title_in(source: str, language: str) -> str:
    """Return the title of a file that may not be a valid exercise, or else "".

    >>> title_in("title: {fr: Siphon}", "en"), title_in("title: [", "en")
    ('Siphon', '')
    """
    try:
        data = Document(source).data
    except solver.InvalidExercise:
        return ""
    title = data.get("title") if isinstance(data, dict) else None
    titles = (
        [title.get(one) for one in (language, *LANGUAGES)] if isinstance(title, dict) else [title]
    )
    return next((one for one in titles if one and isinstance(one, str)), "")


def version_or_404(slug: str, digest: str | None = None) -> Version:
    """Return the version that a link names, or else the exercise's current one."""
    versions = Version.objects.select_related("exercise").filter(exercise__slug=slug)
    if digest is None:
        return get_object_or_404(versions, exercise__current=F("pk"))
    return get_object_or_404(versions, digest=digest)


def digest_of(source: str) -> str:
    return hashlib.sha256(source.encode()).hexdigest()[:12]


@transaction.atomic
def publish(exercise: Exercise, source: str) -> Version:
    """Make this source the current version. Attempts keep the version that they began with."""
    parsed = parse(source)
    version, _ = Version.objects.get_or_create(
        exercise=exercise,
        digest=digest_of(source),
        defaults={
            "source": source,
            "question_count": len(parsed.questions),
            "written_count": sum(one.is_written for one in parsed.questions.values()),
        },
    )
    exercise.current = version
    exercise.archived = False
    for name, value in listing_of(exercise.slug, parsed).items():
        setattr(exercise, name, value)
    exercise.save()
    return version
