"""Add, move, merge and remove a course's people, and name or delete its groups."""

from collections.abc import Mapping, Sequence

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from exercises.catalog.search import fold
from exercises.courses.enrolment import Refused, enrol, lock, refuse_if_archived
from exercises.courses.models import (
    GROUP_FIELDS,
    Course,
    Group,
    Grouping,
    Member,
    Role,
    able_teachers,
)
from exercises.courses.roster_matches import are_strangers, as_student, group_key
from exercises.courses.team import in_group
from hydraulics_site.accounts import links
from hydraulics_site.accounts.models import Issuer, Letter, PasswordLink, User

IDENTITY = ("first_name", "last_name", "email", "student_id")


def students_of(course: Course) -> QuerySet[Member]:
    """Return the course's students, removed ones too."""
    return course.members.filter(role=Role.STUDENT).select_related("user", "group", "second_group")


def teachers_of(course: Course) -> QuerySet[Member]:
    return course.members.filter(role=Role.TEACHER, active=True).select_related("user")


def alphabetical(member: Member) -> tuple[str, str, int]:
    """Return a key that sorts members by name. Databases differ on where É goes."""
    return fold(member.last_name or str(member)), fold(member.first_name), member.pk


@transaction.atomic
def add_teacher(course: Course, user: User) -> None:
    if not user.is_teacher:
        raise Refused(_("Only a teacher of this site can teach a course."))
    member = enrol(course, user, Role.TEACHER)
    member.take_role(Role.TEACHER)
    member.active = True
    member.save(update_fields=["role", "group", "second_group", "active"])
    member.assisted_groups.clear()


@transaction.atomic
def remove_teacher(teacher: Member) -> None:
    course = teacher.course
    lock(course)
    if not able_teachers().filter(course=course).exclude(pk=teacher.pk).exists():
        raise Refused(_("A course needs a teacher. Add another one first."))
    course.members.filter(pk=teacher.pk).update(active=False)
    # They may have kept a copy of the links that they made.
    accounts = course.members.filter(made_account=True).values("user")
    theirs = {"issuer": Issuer.TEACHER, "made_by": teacher.user, "user__in": accounts}
    Letter.objects.filter(**theirs).delete()
    PasswordLink.objects.filter(**theirs).delete()


@transaction.atomic
def remove_students(course: Course, students: Sequence[Member]) -> None:
    lock(course)
    students_of(course).filter(pk__in=[student.pk for student in students]).update(active=False)
    links.cancel([student.user_id for student in students if student.made_account])


def put_back(student: Member) -> None:
    students_of(student.course).filter(pk=student.pk).update(active=True)


def move(
    course: Course, students: Sequence[Member], group: Group | None, grouping: int = Grouping.FIRST
) -> None:
    """Put students in a group, or in none of `grouping`. Their other group stays."""
    field = group.member_field if group else GROUP_FIELDS[grouping]
    students_of(course).filter(pk__in=[one.pk for one in students]).update(**{field: group})


@transaction.atomic
def describe(changes: Mapping[Member, Mapping[str, object]]) -> None:
    """Set names, numbers, addresses or groups, as the course knows them."""
    misaddressed = [
        member.user_id
        for member, fields in changes.items()
        if member.made_account and fields.get("email", member.email) != member.email
    ]
    links.cancel(misaddressed, only_mailed=True)
    for member, fields in changes.items():
        Member.objects.filter(pk=member.pk).update(**fields)


@transaction.atomic
def hand_over(unused: Member, user: User) -> Member:
    """Give the place that a class list made to an account that exists, and drop the unused one.

    The course did not create that account, so its teachers gain no power over it.
    """
    lock(unused.course)
    locked = Member.objects.select_for_update().select_related("user").filter(pk=unused.pk).first()
    if locked is None or not (locked.awaits_activation and locked.active):
        raise Refused(_("This place is already in use, with an account of its own."))
    refuse_if_archived(locked.course)
    placeholder = locked.user
    own = unused.course.members.filter(user=user).first()
    if own is None:
        locked.user, locked.made_account = user, False
        locked.save(update_fields=["user", "made_account"])
    else:
        _absorb(own, locked)
    placeholder.delete()
    return own or locked


def refuse_unless_studying(own: Member) -> None:
    if not own.studies:
        raise Refused(_("You teach this course. The link stays good for the student."))
    if not own.active:
        raise Refused(_("You were removed from this course. Only its teachers can put you back."))


def _absorb(own: Member, unused: Member) -> None:
    refuse_unless_studying(own)
    if own.listed and are_strangers(as_student(own), as_student(unused)):
        refusal = _("%(one)s and %(other)s are two students of the list, and cannot be merged.")
        raise Refused(refusal % {"one": own, "other": unused})
    try:
        with transaction.atomic():
            # Extensions and marks, which the apps above this one may have given to either.
            for relation in Member._meta.related_objects:
                rows = relation.field.model._base_manager.filter(**{relation.field.name: unused})
                rows.update(**{relation.field.name: own})
    except IntegrityError:
        raise Refused(
            _(
                "Both entries have a paper or an extension for the same assignment, so they "
                "cannot be merged. A teacher can remove one of them."
            )
        ) from None
    own.extra_time = max(own.extra_time, unused.extra_time)
    own.save(update_fields=["extra_time"])
    listed = {name: getattr(unused, name) for name in (*IDENTITY, *GROUP_FIELDS.values())}
    describe({own: {name: value for name, value in listed.items() if value} | {"listed": True}})


@transaction.atomic
def name_group(group: Group, name: str) -> None:
    """Create or rename a group. Raises `Refused` if another group has that name."""
    lock(group.course)
    for other in group.course.groups.all():
        if other != group and group_key(other.name) == group_key(name):
            raise Refused(_("There is already a group named %(name)s.") % {"name": other})
    group.name = name
    group.save()


@transaction.atomic
def delete_group(group: Group) -> None:
    lock(group.course)
    # Its extensions go with it, which must not make anyone's work late unawares.
    if group.course.members.filter(in_group(group), active=True).exists():
        raise Refused(_("Only an empty group can be deleted. Move its students first."))
    group.delete()
