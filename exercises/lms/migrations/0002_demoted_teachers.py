"""Take their courses from the teachers whom a shell command demoted under an earlier release.

An LMS's instructors teach without being teachers of the site, and are left as they are. They are
told apart by never having accepted an invitation or written an exercise.
"""

from typing import Any

from django.db import migrations
from django.db.models import Q
from django.utils import timezone


def complete_demotions(apps: Any, schema_editor: Any) -> None:
    users = apps.get_model("accounts", "User").objects
    teaching = apps.get_model("courses", "Member").objects.filter(role="teacher", active=True)
    was_teacher = (
        Q(invitation__isnull=False)
        | Q(exercise__isnull=False)
        | Q(pk__in=teaching.values("user"), lms_identities__isnull=True)
    )
    demoted = users.filter(was_teacher, is_teacher=False, is_superuser=False)
    keys = set(demoted.values_list("pk", flat=True))
    users.filter(pk__in=keys).update(demoted_at=timezone.now())
    teaching.filter(user__in=keys).update(active=False)


class Migration(migrations.Migration):
    dependencies = (
        ("accounts", "0004_retries_and_rights"),
        ("catalog", "0001_initial"),
        ("courses", "0003_archived_at"),
        ("lms", "0001_initial"),
    )

    operations = (migrations.RunPython(complete_demotions, migrations.RunPython.noop),)
