from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("homework", "0001_initial")]

    # Stored assignments keep the tries that their students were promised.
    operations = [
        migrations.AddField(
            model_name="assignment",
            name="choices_get_every_try",
            field=models.BooleanField(default=True),
        ),
        migrations.AlterField(
            model_name="assignment",
            name="choices_get_every_try",
            field=models.BooleanField(default=False),
        ),
    ]
