import secrets
import uuid
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models

_CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # none that is mistaken for another


def new_join_code() -> str:
    return "".join(secrets.choice(_CODE_LETTERS) for _ in range(8))


class Course(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    name = models.CharField(max_length=150)
    time_zone = models.CharField(max_length=64, default="UTC")
    scale = models.PositiveSmallIntegerField(default=20)  # marks are out of 20, or of 100
    join_code = models.CharField(max_length=8, unique=True, default=new_join_code)
    joining_open = models.BooleanField(default=True)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


class Group(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="groups")
    name = models.CharField(max_length=100)

    class Meta:
        ordering = ("name",)
        constraints = (
            models.UniqueConstraint(fields=["course", "name"], name="one_group_per_name"),
        )

    def __str__(self) -> str:
        return self.name


class Role(models.TextChoices):
    TEACHER = "teacher"
    STUDENT = "student"


class Member(models.Model):
    """A person in a course, under the name that the course knows them by."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="members")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=10, choices=Role, default=Role.STUDENT)
    group = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="members")
    first_name = models.CharField(max_length=150, blank=True)
    last_name = models.CharField(max_length=150, blank=True)
    email = models.CharField(max_length=254, blank=True)
    student_id = models.CharField(max_length=64, blank=True)
    # Someone who is removed loses their access and keeps their work, for when they are put back.
    active = models.BooleanField(default=True)

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["course", "user"], name="one_member_per_user"),
        )

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip() or self.user.username

    @property
    def teaches(self) -> bool:
        return self.role == Role.TEACHER
