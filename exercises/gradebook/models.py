import uuid

from django.db import models
from django.urls import reverse

from exercises.catalog.models import Version
from exercises.catalog.permanent import Permanent
from exercises.courses.models import Course, Member
from exercises.homework.models import Assignment, Item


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


class Category(models.Model):
    """A part of the final mark. A course that has none keeps its plain average."""

    class Takes(models.TextChoices):
        """The assignments that count in it, unless they have a `Placement`."""

        NOTHING = ""
        HOMEWORK = "homework"
        TESTS = "tests"
        BOTH = "both"

    course = models.ForeignKey(Course, models.CASCADE, related_name="categories")
    name = models.CharField(max_length=60)
    weight = models.FloatField()  # against the other categories': they need not add up to 100
    drops = models.PositiveSmallIntegerField(default=0)  # how many of the lowest marks
    takes = models.CharField(max_length=10, choices=Takes, blank=True)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return self.name


class Placement(models.Model):
    """The category that a teacher chose for an assignment. With none, it does not count."""

    assignment = models.OneToOneField(Assignment, models.CASCADE, related_name="placement")
    category = models.ForeignKey(Category, models.CASCADE, null=True, related_name="+")


class OfflineWork(models.Model):
    """A gradebook column for work done on paper. (A `Paper` is a student's homework.)"""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    course = models.ForeignKey(Course, models.CASCADE, related_name="offline_work")
    title = models.CharField(max_length=150)
    out_of = models.FloatField()
    category = models.ForeignKey(Category, models.SET_NULL, null=True, related_name="+")
    is_released = models.BooleanField(default=False)  # until then it is unseen, and does not count
    made_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("made_at", "title", "id")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("offline-marks", args=[self.course_id, self.pk])


class OfflineMark(models.Model):
    work = models.ForeignKey(OfflineWork, models.CASCADE, related_name="marks")
    member = models.ForeignKey(Member, models.CASCADE, related_name="offline_marks")
    points = models.FloatField()
    by = models.CharField(max_length=310)  # a name, which outlives the account
    made_at = models.DateTimeField()

    class Meta:
        constraints = (
            models.UniqueConstraint(name="one_offline_mark_per_member", fields=["work", "member"]),
        )


class Excuse(models.Model):
    """Leaves one piece of work out of one student's final mark. Their points are kept."""

    member = models.ForeignKey(Member, models.CASCADE, related_name="excuses")
    assignment = models.ForeignKey(Assignment, models.CASCADE, null=True, related_name="excuses")
    work = models.ForeignKey(OfflineWork, models.CASCADE, null=True, related_name="excuses")
    by = models.CharField(max_length=310)  # a name, which outlives the account
    made_at = models.DateTimeField()

    class Meta:
        constraints = (
            models.CheckConstraint(
                name="excuse_is_for_an_assignment_or_offline_work",
                condition=models.Q(assignment__isnull=False, work__isnull=True)
                | models.Q(assignment__isnull=True, work__isnull=False),
            ),
            models.UniqueConstraint(
                name="one_excuse_per_assignment", fields=["assignment", "member"]
            ),
            models.UniqueConstraint(name="one_excuse_per_offline_work", fields=["work", "member"]),
        )
