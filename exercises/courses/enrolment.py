"""Making a course, and putting people in it."""

from typing import Any

from django.db import transaction

from exercises.courses.models import Course, Member, Role
from hydraulics_site.accounts.models import User


class Refused(Exception):
    """Its message tells the user why."""


@transaction.atomic
def create_course(teacher: User, name: str, time_zone: str = "UTC", scale: int = 20) -> Member:
    course = Course.objects.create(name=name, time_zone=time_zone, scale=scale)
    return enrol(course, teacher, Role.TEACHER)


@transaction.atomic
def enrol(course: Course, user: User, role: str = Role.STUDENT, **names: Any) -> Member:
    """The user's place in the course. One that exists is returned as it is, even if removed.

    `names` are fields of `Member`, such as `first_name`, `student_id` or `group`.
    """
    lock(course)
    fields = {"role": role} | names
    return Member.objects.get_or_create(course=course, user=user, defaults=fields)[0]


def lock(course: Course) -> None:
    """Make changes to a course's people wait for each other, until the transaction ends."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)
