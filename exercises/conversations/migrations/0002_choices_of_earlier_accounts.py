"""Keep an upgrade from mailing anyone unasked.

An address given before this was promised to serve for passwords alone, so its account starts with
both kinds of mail off. No earlier account is told of marks that were already out.
"""

from typing import Any

from django.conf import settings
from django.db import migrations
from django.utils import timezone


def add_choices(apps: Any, schema_editor: Any) -> None:
    choices, now = apps.get_model("conversations", "MailChoices"), timezone.now()
    users = apps.get_model(settings.AUTH_USER_MODEL).objects.values_list("pk", "email")
    choices.objects.bulk_create(
        (
            choices(user_id=pk, reminders=not email, marks=not email, marks_since=now)
            for pk, email in users
        ),
        batch_size=500,
    )


class Migration(migrations.Migration):
    dependencies = [("conversations", "0001_initial")]

    operations = [migrations.RunPython(add_choices, migrations.RunPython.noop)]
