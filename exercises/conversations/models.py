import uuid

from django.conf import settings
from django.db import models
from django.urls import reverse

from exercises.courses.models import Member
from exercises.homework.models import Assignment, Part
from exercises.practice.models import Attempt
from hydraulics_site.accounts.models import Outgoing
from hydraulics_site.web.language import page_language


class Purpose(models.TextChoices):
    HELP = "help"
    CONTEST = "contest"


class Conversation(models.Model):
    """What a student and their teaching team write to each other about one question."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    student = models.ForeignKey(Member, models.CASCADE, related_name="conversations")
    # One of these two, or neither once the exercise has left its assignment.
    part = models.ForeignKey(Part, models.SET_NULL, null=True, related_name="conversations")
    attempt = models.ForeignKey(Attempt, models.SET_NULL, null=True, related_name="+")
    question = models.CharField(max_length=100)
    # These two name it in a list, which then parses no file.
    number = models.PositiveSmallIntegerField()
    titles = models.JSONField()  # the exercise's, by language
    purpose = models.CharField(max_length=10, choices=Purpose, default=Purpose.HELP)
    waiting_since = models.DateTimeField(null=True)  # null: the student awaits no reply

    class Meta:
        constraints = (
            models.UniqueConstraint(
                name="one_conversation_per_homework_question", fields=["part", "question"]
            ),
            models.UniqueConstraint(
                name="one_conversation_per_practice_question",
                fields=["student", "attempt", "question"],
            ),
        )

    def get_absolute_url(self) -> str:
        return reverse("conversation", args=[self.student.course_id, self.pk])

    @property
    def title(self) -> str:
        return str(self.titles[page_language()])

    @property
    def assignment(self) -> Assignment | None:
        return self.part.paper.assignment if self.part else None

    @property
    def is_contest(self) -> bool:
        return self.purpose == Purpose.CONTEST


class Message(models.Model):
    conversation = models.ForeignKey(Conversation, models.CASCADE, related_name="messages")
    author = models.ForeignKey(Member, models.SET_NULL, null=True, related_name="+")
    by = models.CharField(max_length=310)  # a name, which outlives a teacher's account
    is_from_student = models.BooleanField()
    text = models.TextField(blank=True)  # empty if it only changes the mark
    mark = models.JSONField(null=True)  # the question's points: {"before", "after", "worth"}
    sent_at = models.DateTimeField()

    class Meta:
        ordering = ("pk",)


class Reading(models.Model):
    """How far one person has read a conversation."""

    conversation = models.ForeignKey(Conversation, models.CASCADE, related_name="readings")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    up_to = models.BigIntegerField()  # a message's id

    class Meta:
        constraints = (
            models.UniqueConstraint(name="one_reading_per_user", fields=["conversation", "user"]),
        )


class MailChoices(models.Model):
    """Which mail an account wants from its courses. With no row, it wants both kinds."""

    user = models.OneToOneField(
        settings.AUTH_USER_MODEL, models.CASCADE, primary_key=True, related_name="mail_choices"
    )
    reminders = models.BooleanField(default=True)
    marks = models.BooleanField(default=True)
    marks_since = models.DateTimeField(null=True)  # marks that came out earlier are not announced


class MailKind(models.TextChoices):
    REMINDER = "reminder"
    MARKS = "marks"


class CourseMail(Outgoing):
    """A reminder or a notice of marks. The row outlasts its sending, so that there is no second."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="course_mail")
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="course_mail")
    kind = models.CharField(max_length=10, choices=MailKind)
    queued_at = models.DateTimeField()

    class Meta:
        constraints = (
            models.UniqueConstraint(
                name="one_mail_of_each_kind", fields=["assignment", "user", "kind"]
            ),
        )
