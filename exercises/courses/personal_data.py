"""Someone's courses, in their download and when their account is erased."""

from collections.abc import Iterator

from django.db.models import F
from django.utils.translation import gettext as _

from exercises.courses.models import Member, Role
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import erasure, exports


def describe(user: User) -> list[object]:
    own = ("role", "first_name", "last_name", "email", "student_id", "active")
    memberships = Member.objects.filter(user=user).order_by("pk")
    return list(
        memberships.values(*own, course_name=F("course__name"), group_name=F("group__name"))
    )


def settle(user: User, heir: User) -> Iterator[str]:
    """No class is left without a teacher, and no student loses work with someone else's account."""
    for member in Member.objects.filter(user=user).select_related("course").order_by("pk"):
        course, names = member.course, {"name": member.course.name}
        others = course.members.exclude(pk=member.pk)
        if not member.teaches or others.filter(role=Role.TEACHER, active=True).exists():
            yield _("The account leaves the course %(name)s.") % names
        elif others.exists():
            course.members.update_or_create(
                user=heir, defaults={"role": Role.TEACHER, "active": True, "group": None}
            )
            yield _("The course %(name)s has no other teacher, and passes to you.") % names
        else:
            course.delete()
            yield _("The course %(name)s has nobody else in it, and is deleted.") % names
    Member.objects.filter(user=user).delete()


exports.register("courses", describe)
erasure.register(settle)
