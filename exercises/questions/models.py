"""Abstract models for what practice and homework store of a student's work. Each has its tables."""

from django.db import models

from exercises.catalog.permanent import Permanent


class BaseHelp(models.Model):
    """The help that a student has had with one variant, and their working. None of it is marked."""

    LONGEST_WORKING = 4000

    hints_shown = models.JSONField(default=dict)  # how many, by question
    rungs_shown = models.JSONField(default=dict)  # by question and kind: when, in ISO 8601
    # By step: the latest text, its language, and the question under which it was typed.
    step_answers = models.JSONField(default=dict)
    working = models.TextField(blank=True, default="")

    class Meta:
        abstract = True

    @property
    def help_and_working(self) -> dict[str, object]:
        return {field.name: getattr(self, field.name) for field in BaseHelp._meta.fields}


class BaseSubmission(Permanent):
    """An answer as it was typed."""

    LONGEST = 1000  # well past what can be read as an answer. A written one has its own limit.

    question = models.CharField(max_length=100)
    text = models.TextField(blank=True)
    language = models.CharField(max_length=8)
    submitted_at = models.DateTimeField()  # when this text first reached the server

    class Meta:
        abstract = True
        ordering = ("pk",)

    @property
    def is_sent_by_student(self) -> bool:
        """Whether they asked for it to be marked. If not, it spends no try."""
        return True

    @property
    def is_replaced(self) -> bool:
        """Whether it was typed over before anyone saw its verdict."""
        return False


class BaseMarking(Permanent):
    """What a submission earned. Another is added when that changes."""

    verdict = models.CharField(max_length=20)
    credit = models.FloatField()
    mistakes = models.JSONField(default=list)  # the keys of those diagnosed
    marked_at = models.DateTimeField()

    class Meta:
        abstract = True
        ordering = ("pk",)

    @property
    def words(self) -> tuple[str, str]:
        """The message and the echo, where they are stored."""
        return "", ""
