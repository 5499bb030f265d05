from django.db import models

from exercises.authoring.models import Draft


class SoundDraft(models.Model):
    """A draft as it last was with no error, which the preview shows while it has one."""

    draft = models.OneToOneField(Draft, models.CASCADE, primary_key=True)
    source = models.TextField()
