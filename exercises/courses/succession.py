"""Hand on the courses of a teacher who is demoted, disabled or erased."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from exercises.courses import assistants
from exercises.courses.enrolment import lock
from exercises.courses.models import Member, Role, able_teachers
from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.rights import Change


def follow_rights(change: Change, user: User, administrator: User) -> Iterator[str]:
    """Apply a change in a teacher's rights to their courses, and describe each effect.

    A disabled teacher keeps their places, for when they are enabled again.
    """
    places = user.memberships.filter(role=Role.TEACHER, active=True).select_related("course")
    for member in places.order_by("pk"):
        names = {"name": member.course.name}
        if change == Change.ENABLE:
            yield _("It is still among the teachers of the course %(name)s.") % names
            continue
        yield _("It can no longer open the course %(name)s, nor its students’ marks.") % names
        yield keep_a_teacher(member, administrator)[1]
        if change == Change.DEMOTE:
            Member.objects.filter(pk=member.pk).update(active=False)
    if change == Change.DEMOTE:
        for member in user.memberships.filter(role=Role.ASSISTANT, active=True).order_by("pk"):
            names = {"name": member.course.name}
            yield _("It can no longer open the course %(name)s, nor its students’ marks.") % names
            assistants.remove(member)


def keep_a_teacher(leaver: Member, heir: User) -> tuple[User, str]:
    """Make sure that the course keeps a teacher. Return who, and a line that says so.

    The heir is made its teacher if nobody else can go on with it.
    """
    course = leaver.course
    lock(course)
    others = able_teachers().filter(course=course).exclude(pk=leaver.pk).select_related("user")
    if colleagues := list(others.order_by("pk")):
        names = {"name": course.name, "teachers": ", ".join(map(str, colleagues))}
        return colleagues[0].user, _("The course %(name)s stays with %(teachers)s.") % names
    note = _("The course %(name)s has no other teacher, and passes to you.") % {"name": course.name}
    if course.members.filter(user=heir, role=Role.STUDENT, active=True).exists():
        note += " " + _("You stop being its student, so your own marks leave its gradebook.")
    teaching = {"role": Role.TEACHER, "active": True, "group": None, "second_group": None}
    course.members.update_or_create(user=heir, defaults=teaching)
    return heir, note
