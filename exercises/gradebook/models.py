from django.db import models

from exercises.catalog.models import Version
from exercises.catalog.permanent import Permanent
from exercises.courses.models import Member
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


class RegradeTask(models.Model):
    """A regrade or its preview that is too long for a request. It is kept an hour once ended."""

    class State(models.TextChoices):
        WAITING = "waiting"  # or running
        DONE = "done"
        REFUSED = "refused"
        OVERTAKEN = "overtaken"
        FAILED = "failed"

    item = models.ForeignKey(Item, models.CASCADE, related_name="regrade_tasks")
    version = models.ForeignKey(Version, models.CASCADE, related_name="+")
    by = models.ForeignKey(Member, models.CASCADE, related_name="+")
    language = models.CharField(max_length=8)
    is_preview = models.BooleanField()
    after = models.IntegerField()  # the number of regrades that its teacher knew of
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    starts = models.PositiveSmallIntegerField(default=0)
    done = models.PositiveIntegerField(default=0)  # papers
    total = models.PositiveIntegerField(default=0)
    result = models.JSONField(default=dict)
    ended_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(fields=["item", "by"], name="one_regrade_task_a_teacher"),
        )
