"""Start, save and name drafts."""

import secrets

from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _

from exercises.authoring.models import Draft
from exercises.catalog.models import Exercise, Visibility
from exercises.catalog.versions import title_in
from hydraulics_site.accounts.models import User
from hydraulics_site.web.language import page_language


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


def working_title(exercise: Exercise) -> str:
    """Return the title of the exercise's current version, or of its draft until it has one."""
    language = page_language()
    title = exercise.title.get(language) or title_in(exercise.draft.source, language)
    return title or _("Untitled exercise")
