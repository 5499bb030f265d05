import uuid
from collections.abc import Iterable
from datetime import datetime
from functools import lru_cache
from typing import Any

from django.db import models
from django.urls import reverse

from exercises.catalog.models import Exercise, Version
from exercises.catalog.permanent import Permanent
from exercises.courses.models import Course, Group, Member
from exercises.questions.models import BaseHelp, BaseMarking, BaseSubmission
from exercises.questions.rules import Rules

_ANY_PART = str(uuid.UUID(int=0))


class Feedback(models.TextChoices):
    AT_ONCE = "at_once"
    AFTER_CLOSING = "after_closing"


class Corrections(models.TextChoices):
    AT_CLOSING = "at_closing"
    AT_A_TIME = "at_a_time"
    HELD = "held"


class Assignment(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    title = models.CharField(max_length=150)
    instructions = models.TextField(blank=True)
    published = models.BooleanField(default=False)
    was_hidden = models.BooleanField(default=False)  # after it had been published
    opens_at = models.DateTimeField()
    due_at = models.DateTimeField()
    closes_at = models.DateTimeField()
    # Deadlines up to then passed under release 0.2.1, where 23:59 was 23:59:00. Their marks stay.
    exact_deadlines_until = models.DateTimeField(null=True, blank=True)
    tries = models.PositiveSmallIntegerField(null=True, blank=True)  # per question; null: no limit
    choices_get_every_try = models.BooleanField(default=False)  # else fewer tries than choices
    try_penalty = models.PositiveSmallIntegerField(default=0)  # per cent, for each earlier try
    late_penalty = models.PositiveSmallIntegerField(default=0)  # per cent of what is gained late
    hints = models.BooleanField(default=True)
    highest_rung = models.CharField(max_length=10, blank=True, default="")  # "": only the hints
    help_cost = models.PositiveSmallIntegerField(default=0)  # per cent, for each rung
    judges_working = models.BooleanField(default=False)
    feedback = models.CharField(max_length=20, choices=Feedback, default=Feedback.AT_ONCE)
    corrections = models.CharField(
        max_length=20, choices=Corrections, default=Corrections.AT_CLOSING
    )
    corrections_at = models.DateTimeField(null=True, blank=True)
    pauses_practice = models.BooleanField(default=True)

    # A timed test has a duration, and its own dates are those of its main sitting.
    duration = models.PositiveSmallIntegerField(null=True, blank=True)  # minutes
    room_code = models.CharField(max_length=30, blank=True, default="")
    offers_formulas = models.BooleanField(default=True)
    pool_size = models.PositiveSmallIntegerField(default=0)  # pooled items that each student gets

    class Meta:
        ordering = ("due_at", "title", "id")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("assignment", args=[self.course_id, self.pk])

    @property
    def is_test(self) -> bool:
        return self.duration is not None

    @property
    def gives_feedback_at_once(self) -> bool:
        return self.feedback == Feedback.AT_ONCE

    @property
    def has_been_published(self) -> bool:
        return self.published or self.was_hidden

    @property
    def pauses_by_default(self) -> bool:
        """Whether publishing pauses practice, unless the teacher says otherwise."""
        return self.pauses_practice or not self.has_been_published

    def last_instant(self, deadline: datetime) -> datetime:
        """Return the end of a deadline's minute: "23:59" includes 23:59:59, except in a test."""
        is_old = self.exact_deadlines_until is not None and deadline <= self.exact_deadlines_until
        if is_old or self.is_test or deadline.second or deadline.microsecond:
            return deadline
        return deadline.replace(second=59, microsecond=999_999)

    @property
    def rules(self) -> Rules:
        return Rules(
            is_graded=True,
            tries=self.tries,
            limits_choices=not self.choices_get_every_try,
            try_penalty=self.try_penalty,
            feedback_at_once=self.gives_feedback_at_once,
            hints=self.hints,
            highest_rung=self.highest_rung,
            help_cost=self.help_cost,
            judges_working=self.judges_working,
        )

    @property
    def out_of(self) -> float:
        return self.total_of(self.items.all())

    def total_of(self, items: Iterable["Item"]) -> float:
        """Add up the points of any one paper. The items of a pool are all worth the same."""
        items = list(items)
        drawn = [item for item in items if item.in_pool][: self.pool_size]
        return sum(item.out_of for item in items if not item.in_pool or item in drawn)


class Item(models.Model):
    """An exercise in an assignment, pinned to one version."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="items")
    rank = models.PositiveSmallIntegerField()
    version = models.ForeignKey(Version, models.PROTECT)
    points = models.FloatField()
    in_pool = models.BooleanField(default=False)  # only some students get it
    # Each question's key and its share of the points, so that totals parse no file. A list, since
    # PostgreSQL does not keep the order of an object's keys.
    shares = models.JSONField()
    has_own_shares = models.BooleanField(default=False)  # the teacher's, and not the file's
    voided = models.JSONField(default=dict)  # by question: {"by": a name, "at": ISO 8601}
    # The exercises whose practice would solve it. `exposure` derives them.
    originals = models.ManyToManyField(Exercise, related_name="+")

    class Meta:
        ordering = ("rank", "pk")

    @property
    def left_out(self) -> frozenset[str]:
        """The questions that this assignment does not ask, which are those with no share."""
        return frozenset(key for key, share in self.shares if not share)

    @property
    def asked_count(self) -> int:
        return len(self.shares) - len(self.left_out)

    @property
    def points_by_question(self) -> tuple[float, ...]:
        """Each question's points, voided or not. One that is left out has 0."""
        return tuple(round(self.points * share, 6) for _, share in self.shares)

    @property
    def worth(self) -> dict[str, float]:
        """Each question's points. A voided one leaves the total.

        In a pool its points go to the other questions, so that every paper keeps the same total.
        """
        points = self.points
        if self.in_pool and self.voided:
            points /= sum(share for key, share in self.shares if key not in self.voided) or 1
        return {key: 0 if key in self.voided else points * share for key, share in self.shares}

    @property
    def out_of(self) -> float:
        return round(sum(self.worth.values()), 9)


class Extension(models.Model):
    """A student's or a group's own dates. In a test, a sitting that replaces the main one."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    member = models.ForeignKey(Member, models.CASCADE, null=True)
    group = models.ForeignKey(Group, models.CASCADE, null=True)
    opens_at = models.DateTimeField(null=True)  # a group's, if it is later than the usual one
    due_at = models.DateTimeField()
    closes_at = models.DateTimeField()
    room_code = models.CharField(max_length=30, blank=True, default="")  # "": the test's own

    class Meta:
        constraints = (
            models.CheckConstraint(
                name="extension_is_for_a_student_or_a_group",
                condition=models.Q(member__isnull=False, group__isnull=True)
                | models.Q(member__isnull=True, group__isnull=False),
            ),
            models.UniqueConstraint(
                name="one_extension_per_student", fields=["assignment", "member"]
            ),
            models.UniqueConstraint(name="one_extension_per_group", fields=["assignment", "group"]),
        )

    @property
    def closing(self) -> datetime:
        return max(self.closes_at, self.assignment.closes_at)


class Paper(models.Model):
    """One student's work on one assignment; a teacher's is a trial."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="papers")
    member = models.ForeignKey(Member, models.CASCADE, related_name="papers")
    # Raised by every change to it or to its parts. See `papers.lock` and `storage.write`.
    revision = models.PositiveIntegerField(default=0)
    worked_at = models.DateTimeField(null=True)  # null while it has only been looked at
    handed_in_at = models.DateTimeField(null=True)
    trial_ended = models.BooleanField(default=False)

    # In a test. Once it has started, `due_at` is the end of the student's clock.
    started_at = models.DateTimeField(null=True)
    added_minutes = models.PositiveIntegerField(default=0)  # by an invigilator
    seen_at = models.DateTimeField(null=True)  # when one of its pages last asked for the time
    drawn = models.JSONField(default=list)  # the ids of its items from the pool

    # `scores` derives these from the rows below.
    points = models.FloatField(null=True)  # null: not started, which is not zero
    is_late = models.BooleanField(default=False)  # an answer came after the due time
    is_marked_by_hand = models.BooleanField(default=False)
    awaits_marking = models.BooleanField(default=False)  # a written answer has no teacher's mark
    due_at = models.DateTimeField()  # the one that the points were worked out with

    class Meta:
        constraints = (
            models.UniqueConstraint(name="one_paper_per_member", fields=["assignment", "member"]),
        )

    def has(self, item: Item) -> bool:
        return not item.in_pool or item.pk in self.drawn

    @property
    def on_time_until(self) -> datetime | None:
        """The last instant that is on time. None for a trial, in which nothing is late."""
        return self.assignment.last_instant(self.due_at) if self.member.studies else None

    def get_absolute_url(self) -> str:
        route = "assignment" if self.member.studies else "trial"
        return reverse(route, args=[self.member.course_id, self.assignment_id])


class Part(BaseHelp):
    """A paper's work on one item, with the student's own numbers."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    paper = models.ForeignKey(Paper, models.CASCADE, related_name="parts")
    item = models.ForeignKey(Item, models.CASCADE, related_name="parts")
    version = models.ForeignKey(Version, models.PROTECT)  # the item's, as of the last regrade
    grading = models.PositiveSmallIntegerField(default=1)  # a regrade starts the next
    # Every value shown, g included, so that no later version can change one.
    data = models.JSONField()
    fingerprint = models.CharField(max_length=32)
    # Text saved as it was typed, and not yet submitted. See `drafts`.
    drafts = models.JSONField(default=dict)
    early_drafts = models.JSONField(default=dict)  # saved on time, then typed over late
    pages = models.JSONField(default=list)
    has_drafts = models.BooleanField(default=False, db_index=True)

    # `scores` derives these.
    points = models.FloatField(default=0)
    results = models.JSONField(default=dict)  # by question: a `scores.Result`

    class Meta:
        constraints = (models.UniqueConstraint(name="one_part_per_item", fields=["paper", "item"]),)
        indexes = (models.Index(name="part_numbers", fields=["item", "fingerprint"]),)

    def get_absolute_url(self) -> str:
        return self.url("part")

    def url(self, route: str, **parts: Any) -> str:
        return _address(route, **parts).replace(_ANY_PART, str(self.pk), 1)


@lru_cache(maxsize=512)  # a page has dozens, and `reverse` is slow
def _address(route: str, **parts: Any) -> str:
    return reverse(f"homework-{route}", kwargs={"part_id": _ANY_PART, **parts})


class Origin(models.TextChoices):
    """What turned a text into a submission."""

    BUTTON = "button"
    HAND_IN = "hand_in"
    DEADLINE = "deadline"  # closing
    # It was in the field at the due time, and shows how much of the next answer was gained by then.
    REPLACED = "replaced"


class Submission(BaseSubmission):
    part = models.ForeignKey(Part, models.CASCADE, related_name="submissions")
    origin = models.CharField(max_length=10, choices=Origin)
    stamp = models.CharField(max_length=40, blank=True)  # tells a resent request from a new one
    # Later than `submitted_at` for saved text. It tells whether a teacher's mark came first.
    recorded_at = models.DateTimeField(null=True)

    @property
    def is_sent_by_student(self) -> bool:
        return self.origin in (Origin.BUTTON, Origin.HAND_IN)

    @property
    def is_replaced(self) -> bool:
        return self.origin == Origin.REPLACED


class Marking(BaseMarking):
    """What a submission earned. Another is added when an earlier answer changes or at a regrade."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="markings")
    version = models.ForeignKey(Version, models.PROTECT, related_name="+", db_index=False)
    grading = models.PositiveSmallIntegerField()
    message = models.TextField()  # in the submission's language, as is the echo
    echo = models.TextField(blank=True)
    earned_at = models.DateTimeField()  # the time of the answer that led to it

    @property
    def words(self) -> tuple[str, str]:
        return self.message, self.echo


class ManualMark(Permanent):
    """A teacher's mark for a question, or with no item for the whole paper. The latest stands."""

    paper = models.ForeignKey(Paper, models.CASCADE, related_name="manual_marks")
    item = models.ForeignKey(Item, models.CASCADE, null=True, related_name="manual_marks")
    question = models.CharField(max_length=100, blank=True)
    points = models.FloatField(null=True)  # null: the automatic mark, with this comment
    out_of = models.FloatField()  # at the time, so that it keeps its proportion if that changes
    comment = models.TextField(blank=True)
    by = models.CharField(max_length=310)  # a name, which outlives the account
    made_at = models.DateTimeField()
    # Set when a change of rubric made this mark from an earlier one, with nobody reading the paper.
    carried_from = models.DateTimeField(null=True)

    class Meta:
        ordering = ("pk",)

    @property
    def judged_at(self) -> datetime:
        """When a marker last read the answer."""
        return self.carried_from or self.made_at


class Notice(Permanent):
    """What a teacher's action changed for one student. See `changes`."""

    member = models.ForeignKey(Member, models.CASCADE, related_name="notices")
    assignment = models.ForeignKey(Assignment, models.SET_NULL, null=True, related_name="notices")
    title = models.CharField(max_length=150, blank=True)  # the assignment's; none for the course
    changes = models.JSONField()  # each is [aspect, before, after]
    by = models.CharField(max_length=310)  # a name, which outlives the account
    made_at = models.DateTimeField()

    class Meta:
        ordering = ("pk",)


class Attachment(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    paper = models.ForeignKey(Paper, models.CASCADE, related_name="attachments")
    name = models.CharField(max_length=150)
    media_type = models.CharField(max_length=40)
    size = models.PositiveIntegerField()
    digest = models.CharField(max_length=64)
    content = models.BinaryField()
    attached_at = models.DateTimeField()
    withdrawn_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("attached_at", "id")

    def get_absolute_url(self) -> str:
        return reverse("attachment", args=[self.pk])

    @property
    def is_shown(self) -> bool:
        """Whether it opens in the browser. A PDF may hold scripts, and few browsers show HEIC."""
        return self.media_type in ("image/jpeg", "image/png", "image/webp")

    @property
    def neutral_name(self) -> str:
        """A name for markers who hide students' names, which a file's own often holds."""
        return f"{self.pk.hex[:8]}.{self.media_type.partition('/')[2]}"


class Receipt(Permanent):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    paper = models.ForeignKey(Paper, models.CASCADE, related_name="receipts")
    issued_at = models.DateTimeField()
    submissions = models.JSONField()  # the ids of the answers that stood
    attachments = models.JSONField()  # ids

    class Meta:
        ordering = ("issued_at",)

    def get_absolute_url(self) -> str:
        return reverse("receipt", args=[self.pk])
