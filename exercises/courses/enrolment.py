"""Making a course, and putting people in it."""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from exercises.courses.models import Course, Member, Role
from hydraulics_site.accounts.models import User


class Refused(Exception):
    """An action that was refused. Its message tells the user why."""


@transaction.atomic
def create_course(teacher: User, name: str, time_zone: str = "UTC", scale: int = 20) -> Member:
    course = Course.objects.create(name=name, time_zone=time_zone, scale=scale)
    return enrol(course, teacher, Role.TEACHER)


@transaction.atomic
def enrol(course: Course, user: User, role: str = Role.STUDENT, **names: Any) -> Member:
    """Add the user to the course. An existing member is returned as it is, even if removed.

    `names` are fields of `Member`, such as `first_name`, `student_id` or `group`.
    """
    lock(course)
    fields = {"role": role} | names
    return Member.objects.get_or_create(course=course, user=user, defaults=fields)[0]


def refuse_if_archived(course: Course) -> None:
    if course.archived_at:
        raise Refused(_("This course is archived, so nobody can join it. Ask your teacher."))


def lock(course: Course) -> None:
    """Lock the course until the transaction ends, so changes to its people wait for each other."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)
