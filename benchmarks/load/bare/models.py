from django.db import models


class Note(models.Model):
    """A row for the bare yardstick view. Its app is not installed: seeding makes the table."""

    member = models.IntegerField()
    text = models.TextField()

    objects: models.Manager["Note"] = models.Manager()

    class Meta:
        app_label = "bare"
