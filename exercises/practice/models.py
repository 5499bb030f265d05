import uuid
from datetime import datetime
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models

from exercises.catalog.models import Exercise, Version
from exercises.questions.models import BaseHelp, BaseMarking, BaseSubmission


class Attempt(BaseHelp):
    """One person's work on one variant. It begins with their first answer, help or correction."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True)
    visitor = models.UUIDField(null=True)
    version = models.ForeignKey(Version, models.PROTECT)
    # The values as shown, such as {"d": "40 mm"}. Not a seed: draws change between releases.
    data = models.JSONField()
    fingerprint = models.CharField(max_length=32)  # of the data
    correction_opened_at = models.DateTimeField(null=True)
    started_at = models.DateTimeField()
    worked_at = models.DateTimeField()

    class Meta:
        constraints = (
            models.CheckConstraint(
                name="attempt_has_one_owner",
                condition=models.Q(user__isnull=False, visitor__isnull=True)
                | models.Q(user__isnull=True, visitor__isnull=False),
            ),
            models.UniqueConstraint(
                name="one_attempt_per_user_and_variant", fields=["user", "version", "fingerprint"]
            ),
            models.UniqueConstraint(
                name="one_attempt_per_visitor_and_variant",
                fields=["visitor", "version", "fingerprint"],
            ),
        )


class Submission(BaseSubmission):
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="submissions")


class Marking(BaseMarking):
    submission = models.ForeignKey(Submission, models.CASCADE, related_name="markings")
    topics = models.JSONField(default=list)  # the mistakes' anchors in the formula sheet


class Pause(models.Model):
    """A time in which students cannot choose an exercise's data. See `pauses`."""

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="pauses")
    holder = models.UUIDField(db_index=True)  # the assignment that asks for it
    starts_at = models.DateTimeField()
    ends_at = models.DateTimeField()
    time_zone = models.CharField(max_length=64, default="UTC")  # of the assignment's course

    @classmethod
    def running_at(cls, time: datetime) -> models.QuerySet["Pause"]:
        return cls.objects.filter(starts_at__lte=time, ends_at__gt=time)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)
