from typing import Any

from django.db import migrations, models


def note_hidden(apps: Any, editor: Any) -> None:
    """A student has a paper only on an assignment that was once published."""
    assignments = apps.get_model("homework", "Assignment").objects
    assignments.filter(published=False, papers__member__role="student").update(was_hidden=True)


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0001_initial"),
        ("homework", "0003_whole_minute_deadlines"),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="was_hidden",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="item",
            name="originals",
            field=models.ManyToManyField(related_name="+", to="catalog.exercise"),
        ),
        migrations.AlterField(
            model_name="assignment",
            name="pauses_practice",
            field=models.BooleanField(default=True),
        ),
        migrations.RunPython(note_hidden, migrations.RunPython.noop),
    ]
