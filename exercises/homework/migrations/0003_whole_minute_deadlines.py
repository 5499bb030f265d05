from typing import Any

from django.db import migrations, models
from django.utils import timezone


def keep_past_deadlines(apps: Any, editor: Any) -> None:
    now = timezone.now()
    past = apps.get_model("homework", "Assignment").objects.filter(due_at__lte=now)
    past.update(exact_deadlines_until=now)


class Migration(migrations.Migration):
    dependencies = [("homework", "0002_choice_tries")]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="exact_deadlines_until",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.RunPython(keep_past_deadlines, migrations.RunPython.noop),
    ]
