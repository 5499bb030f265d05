from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("practice", "0002_pause"),
    ]

    operations = [
        migrations.AddField(
            model_name="pause",
            name="time_zone",
            field=models.CharField(default="UTC", max_length=64),
        ),
    ]
