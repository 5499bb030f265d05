"""Publish a teacher's exercise, restore its draft, or delete it."""

from django.db import IntegrityError, transaction
from django.db.models import PROTECT, ManyToOneRel, Q, QuerySet

from exercises.authoring.drafts import save_draft
from exercises.authoring.models import Check, Draft, Outcome
from exercises.catalog.models import Exercise, Version, Visibility
from exercises.catalog.versions import publish


class NotChecked(Exception):
    """Raised when the draft, as it now stands, is not the one that passed this check."""


@transaction.atomic
def publish_draft(exercise: Exercise, check_id: str, visibility: Visibility) -> Version:
    exercise = Exercise.objects.select_for_update().get(pk=exercise.pk)
    check = Check.objects.filter(exercise=exercise, outcome=Outcome.PASSED).first()
    if check is None or str(check.pk) != check_id or check.source != exercise.draft.source:
        raise NotChecked
    exercise.visibility = visibility
    return publish(exercise, check.source)


@transaction.atomic
def restore(draft: Draft, source: str, revision: int) -> None:
    """Make this source the draft, and keep what it replaces. Raises `StaleDraft`."""
    replaced, exercise = draft.source, draft.exercise
    save_draft(draft, source, revision)
    if replaced != source and not exercise.versions.filter(source=replaced).exists():
        exercise.replaced_drafts.get_or_create(
            source=replaced, defaults={"saved_at": draft.saved_at}
        )


def _versions_with_inverses(exercise: Exercise) -> QuerySet[Version]:
    return Version.objects.filter(Q(exercise=exercise) | Q(exercise__origin=exercise))


def is_in_use(exercise: Exercise) -> bool:
    """Tell whether a row of any app, such as an attempt or an assignment's, protects a version."""
    versions = _versions_with_inverses(exercise)
    return any(
        link.field.model._base_manager.filter(**{f"{link.field.name}__in": versions}).exists()
        for link in Version._meta.get_fields(include_hidden=True)
        if isinstance(link, ManyToOneRel) and link.on_delete is PROTECT
    )


def delete_unless_in_use(exercise: Exercise) -> bool:
    """Delete the exercise and its versions unless one is in use. Return whether it was deleted."""
    try:
        with transaction.atomic():
            _versions_with_inverses(exercise).delete()
            Exercise.objects.filter(pk=exercise.pk).delete()
    except IntegrityError:
        return False
    return True
