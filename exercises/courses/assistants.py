"""Add a course's assistants, give them groups, and remove them."""

from collections.abc import Iterable

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from exercises.courses import people
from exercises.courses.enrolment import Refused, enrol, lock
from exercises.courses.models import Course, Group, Member, Role
from hydraulics_site.accounts.models import User


def of_course(course: Course) -> QuerySet[Member]:
    return course.members.filter(role=Role.ASSISTANT, active=True).select_related("user")


@transaction.atomic
def add(course: Course, user: User, groups: Iterable[Group]) -> Member:
    """Make the user an assistant of these groups, whatever they were in the course."""
    if user.demoted_at:
        raise Refused(_("This site’s administrator has taken away this account’s right to teach."))
    member = enrol(course, user, Role.ASSISTANT)
    if member.teaches and member.active:
        people.remove_teacher(member)
    member.take_role(Role.ASSISTANT)
    member.active = True
    member.save(update_fields=["role", "group", "second_group", "active"])
    member.assisted_groups.set(groups)
    return member


@transaction.atomic
def remove(assistant: Member) -> None:
    """Close the course to an assistant. The marks and extensions that they gave stay."""
    lock(assistant.course)
    of_course(assistant.course).filter(pk=assistant.pk).update(active=False)


@transaction.atomic
def make_student(assistant: Member) -> None:
    lock(assistant.course)
    of_course(assistant.course).filter(pk=assistant.pk).update(role=Role.STUDENT)
    assistant.assisted_groups.clear()
