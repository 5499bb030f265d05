from django.db import models

from exercises.catalog.models import Exercise


class Draft(models.Model):
    """An exercise's file as its teacher last left it, valid or not."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="draft")
    source = models.TextField()
    # Counts the saves, so that a tab that has missed one cannot overwrite it.
    revision = models.PositiveIntegerField(default=1)
    saved_at = models.DateTimeField(auto_now=True)
