"""Export a user's course memberships, and settle them when the account is erased."""

from collections.abc import Iterator

from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from exercises.courses import archive
from exercises.courses.models import Member, able_teachers, resettable
from exercises.courses.succession import keep_a_teacher
from hydraulics_site.accounts import links
from hydraulics_site.accounts.models import Issuer, User
from hydraulics_site.privacy import erasure, exports


def describe(user: User) -> list[object]:
    own = ("role", "first_name", "last_name", "email", "student_id", "extra_time", "active")
    memberships = Member.objects.filter(user=user).order_by("pk")
    names = {f"{field}_name": F(f"{field}__name") for field in ("course", "group", "second_group")}
    return [
        row | {"assisted_groups": [group.name for group in member.assisted_groups.all()]}
        for member, row in zip(memberships, memberships.values(*own, **names), strict=True)
    ]


def settle(user: User, heir: User) -> Iterator[str]:
    """Take an account that is being erased out of its courses, and describe each effect.

    No class is left without a teacher, and no student loses work or a link with that account.
    """
    places = list(Member.objects.filter(user=user).select_related("course").order_by("pk"))
    for member in places:
        course, names = member.course, {"name": member.course.name}
        if member.teaches and not course.members.exclude(pk=member.pk).exists():
            yield _("The course %(name)s has nobody else in it, and is deleted.") % names
            yield from archive.effects_elsewhere(course)
            archive.delete(course)
            continue
        yield _("The account leaves the course %(name)s.") % names
        if member.teaches and member.active:
            yield from _hand_on(member, heir)
    if any(not member.studies for member in places):
        yield _("Its students keep their work and their marks. Marks given by hand keep its name.")
    Member.objects.filter(user=user).delete()


def _hand_on(teacher: Member, heir: User) -> Iterator[str]:
    successor, note = keep_a_teacher(teacher, heir)
    yield note
    if not able_teachers().filter(pk=teacher.pk).exists():  # their links have ended already
        return
    theirs = {"issuer": Issuer.TEACHER, "user__in": resettable(teacher.course).values("user")}
    if count := links.pass_on(teacher.user, successor, now=timezone.now(), **theirs):
        yield ngettext(
            "The activation or password links that it made for %(count)d student of %(name)s stay "
            "good. The course’s teachers can cancel them.",
            "The activation or password links that it made for %(count)d students of %(name)s stay "
            "good. The course’s teachers can cancel them.",
            count,
        ) % {"count": count, "name": teacher.course.name}


exports.register("courses", describe)
erasure.register(settle)
