import uuid

from django.db import models

from exercises.catalog.models import Exercise


class Draft(models.Model):
    """An exercise's file as its teacher last left it, valid or not."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="draft")
    source = models.TextField()
    # Counts the saves, so that a tab that has missed one cannot overwrite it.
    revision = models.PositiveIntegerField(default=1)
    saved_at = models.DateTimeField(auto_now=True)


class ReplacedDraft(models.Model):
    """Unpublished work that a restore would otherwise have erased."""

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="replaced_drafts")
    source = models.TextField()
    saved_at = models.DateTimeField()


class Outcome(models.TextChoices):
    RUNNING = "running"
    PASSED = "passed"
    FAILED = "failed"
    TOO_SLOW = "too_slow"
    INTERRUPTED = "interrupted"


class Check(models.Model):
    """The latest run of the publishing checks on an exercise, with the very source that it read."""

    # Never used twice, so that neither a stale page nor a stale run can take one for another.
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="last_check")
    source = models.TextField()
    outcome = models.CharField(max_length=12, choices=Outcome, default=Outcome.RUNNING)
    done = models.PositiveSmallIntegerField(default=0)  # variants
    deadline = models.DateTimeField()
    findings = models.JSONField(default=dict)  # as `findings.examine` writes them
