from django.db import models

from exercises.catalog.permanent import Permanent
from exercises.courses.models import Member
from exercises.homework.models import Item, ManualMark, Paper


class Rubric(models.Model):
    """How one question of an assignment is marked by hand."""

    item = models.ForeignKey(Item, models.CASCADE, related_name="rubrics")
    question = models.CharField(max_length=100)
    starts_full = models.BooleanField(default=False)  # else its points are added to zero
    # Raised when the same ticks would no longer give the same mark and comment.
    revision = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = (
            models.UniqueConstraint(name="one_rubric_per_question", fields=["item", "question"]),
        )


class RubricItem(models.Model):
    """A comment with its points, which a marker ticks on each paper that it fits."""

    rubric = models.ForeignKey(Rubric, models.CASCADE, related_name="items")
    # Of the question's points, so that it keeps its proportion. Null: it is only a comment.
    share = models.FloatField(null=True)
    comment = models.TextField()
    revision = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ("pk",)


class Assessment(Permanent):
    """What a marker ticked and typed to make a mark. It stands for as long as that mark does."""

    mark = models.OneToOneField(ManualMark, models.CASCADE, related_name="assessment")
    ticked = models.ManyToManyField(RubricItem, related_name="assessments")
    # Both are shares of the question's points. The first takes the place of the rubric's sum.
    share = models.FloatField(null=True)
    adjustment = models.FloatField(null=True)
    remark = models.TextField(blank=True)


class OpenPaper(models.Model):
    """The paper that a marker has on screen, which the queue does not offer to the others."""

    marker = models.OneToOneField(Member, models.CASCADE, related_name="+")
    paper = models.ForeignKey(Paper, models.CASCADE, related_name="+")
    item = models.ForeignKey(Item, models.CASCADE, related_name="+")
    question = models.CharField(max_length=100)
    opened_at = models.DateTimeField()
