"""Print drafts. No check has bounded what a draft costs, so only a worker process reads it."""

from collections.abc import Mapping

from exercises.authoring.models import Draft
from exercises.catalog.models import Version
from exercises.catalog.versions import digest_of, parse
from solver.exercise.own_numbers import data_names, own_variant
from solver.presentation import pages
from solver.text import Refusal

DRAFT = "draft"  # stands for a digest in an address, and is followed by one once it is pinned


def draft_version(draft: Draft) -> Version:
    """Return a draft as a version that is never saved."""
    return Version(exercise=draft.exercise, source=draft.source, digest=digest_of(draft.source))


def is_draft(version: Version) -> bool:
    return version.pk is None


def address_name(version: Version) -> str:
    """Return what names this very text in the print page's address."""
    return f"{version.exercise.slug}.{f'{DRAFT}-' if is_draft(version) else ''}{version.digest}"


def unpublished_draft(version: Version, owner_id: int) -> Draft | None:
    """Return the draft of the version's exercise, if it is this owner's and is not published."""
    exercise = version.exercise
    if exercise.owner_id != owner_id:
        return None
    is_published = exercise.current and exercise.current.source == exercise.draft.source
    return None if is_published else exercise.draft


def draft_figure(
    source: str, query: Mapping[str, object], language: str, key: str, extension: str
) -> bytes | None:
    """Draw a figure of a draft with the data of a query, if it has one. For a worker process."""
    try:
        exercise = parse(source)
        data = {name: str(query[name]) for name in data_names(exercise) if name in query}
        return pages.figure_file(own_variant(exercise, data, "en"), key, language, extension)
    except (Refusal, KeyError):
        return None
