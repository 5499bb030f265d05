"""Abstract models for what practice and homework store of an answer. Each has its own tables."""

from django.db import models

from exercises.catalog.permanent import Permanent


class BaseSubmission(Permanent):
    """An answer as it was typed."""

    LONGEST = 1000  # well past what can be read as an answer

    question = models.CharField(max_length=100)
    text = models.CharField(max_length=LONGEST, blank=True)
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
