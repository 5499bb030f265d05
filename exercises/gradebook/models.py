from django.db import models

from exercises.catalog.models import Version
from exercises.catalog.permanent import Permanent
from exercises.homework.models import Item


class Regrade(Permanent):
    """The move of an assignment's exercise to another version."""

    item = models.ForeignKey(Item, models.CASCADE, related_name="regrades")
    from_version = models.ForeignKey(Version, models.PROTECT, related_name="+")
    to_version = models.ForeignKey(Version, models.PROTECT, related_name="+")
    by = models.CharField(max_length=310)  # a name, which outlives the account
    made_at = models.DateTimeField()
    changes = models.JSONField()  # for each paper that moved: [member's id, points before, after]

    class Meta:
        ordering = ("pk",)
