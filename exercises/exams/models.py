import uuid
from datetime import datetime, timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.functional import cached_property

import solver
from exercises.catalog.models import Version
from exercises.practice.links import Problem
from exercises.questions.drafts import Draft
from hydraulics_site.accounts.visitors import Owner


class Exam(models.Model):
    """One person's mock exam."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True)
    visitor = models.UUIDField(null=True, db_index=True)
    topics = models.JSONField()  # those asked for
    started_at = models.DateTimeField()
    due_at = models.DateTimeField()
    ended_at = models.DateTimeField(null=True, db_index=True)

    class Meta:
        constraints = (
            models.CheckConstraint(
                name="exam_has_one_owner",
                condition=models.Q(user__isnull=False, visitor__isnull=True)
                | models.Q(user__isnull=True, visitor__isnull=False),
            ),
        )

    def get_absolute_url(self) -> str:
        return reverse("exam", args=[self.pk])

    @property
    def owner(self) -> Owner:
        return Owner(self.user, self.visitor)

    @property
    def minutes(self) -> int:
        return (self.due_at - self.started_at) // timedelta(minutes=1)

    def seconds_left(self, now: datetime) -> int:
        """Round up, so that a page's clock never runs out before the server's."""
        return max(0, -((now - self.due_at) // timedelta(seconds=1)))


class Part(models.Model):
    """One exercise of an exam, with its numbers and what was typed."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="parts")
    number = models.PositiveSmallIntegerField()
    version = models.ForeignKey(Version, models.PROTECT, related_name="+")
    data = models.JSONField()  # as in an attempt
    fingerprint = models.CharField(max_length=32, db_index=True)
    drafts = models.JSONField(default=dict)  # by question: text, language, when it was saved
    pages = models.JSONField(default=list)  # see exercises.questions.drafts
    late_texts = models.JSONField(default=dict)  # by question: what came after the end
    # The rest is written when the exam ends.
    marks = models.JSONField(default=dict)  # by question: points, verdict, credit, mistakes
    is_set_aside = models.BooleanField(default=False)  # and so left out of the mark
    awaits_practice = models.BooleanField(default=False, db_index=True)  # until a pause is over

    class Meta:
        ordering = ("number",)
        constraints = (
            models.UniqueConstraint(fields=["exam", "number"], name="one_exam_part_per_number"),
        )

    def get_absolute_url(self) -> str:
        return self.url("part")

    def url(self, route: str, **parts: str | int) -> str:
        names = {"exam_id": self.exam_id, "number": self.number}
        return reverse(f"exam-{route}", kwargs=names | parts)

    @cached_property
    def problem(self) -> Problem | None:
        """The exercise with its numbers, or None if this release can no longer solve it."""
        try:
            return Problem.restored(self.version, self.data)
        except (solver.InvalidExercise, solver.ImpossibleData):
            return None

    @property
    def answers(self) -> dict[str, Draft]:
        return {key: Draft.read(*one) for key, one in self.drafts.items() if one[0].strip()}

    def text(self, key: str) -> str:
        return str(self.drafts[key][0]) if key in self.drafts else ""
