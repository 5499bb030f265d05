"""Starting and saving drafts."""

import secrets

from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.text import slugify

from exercises.authoring.models import Draft
from exercises.catalog.models import Exercise, Visibility
from hydraulics_site.accounts.models import User


class StaleDraft(Exception):
    """Raised when the draft has been saved from elsewhere since this revision was read."""


@transaction.atomic
def start_draft(teacher: User, source: str, name: str) -> Draft:
    """Create a private exercise, and return its draft.

    Its slug has a random part, so that no built-in exercise will take it.
    """
    slug = f"{slugify(name).replace('_', '-')[:40].strip('-') or 'exercise'}-{secrets.token_hex(3)}"
    exercise = Exercise.objects.create(slug=slug, owner=teacher, visibility=Visibility.PRIVATE)
    return Draft.objects.create(exercise=exercise, source=source)


def save_draft(draft: Draft, source: str, revision: int) -> Draft:
    """Save the draft on top of the `revision` that was read, or raise `StaleDraft`."""
    unchanged = Draft.objects.filter(pk=draft.pk, revision=revision)
    if not unchanged.update(source=source, revision=F("revision") + 1, saved_at=timezone.now()):
        raise StaleDraft
    draft.source, draft.revision = source, revision + 1
    return draft
