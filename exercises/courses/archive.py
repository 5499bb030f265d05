"""Archive a course, bring it back, or delete it, and say beforehand what that does."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime

from django.db import transaction
from django.db.models import Count, Q, QuerySet
from django.dispatch import Signal
from django.utils.translation import gettext as _

from exercises.courses import activation_links
from exercises.courses.enrolment import lock
from exercises.courses.models import Course, Role
from hydraulics_site.accounts.models import User

# Lines that the apps above add to the two previews, from their `ready()`.
ARCHIVE_EFFECTS: list[Callable[[Course], Iterable[str]]] = []
DELETION_EFFECTS: list[Callable[[Course], Iterable[str]]] = []

# Sent with `course` and `now`, in the transaction that sets or clears `archived_at`.
archive_changed = Signal()


def effects_of_archiving(course: Course) -> Iterator[str]:
    yield _("Its students and its teachers can still read it, with the work and the marks.")
    yield _("Nobody can answer, join, or change anything in it.")
    yield _("It leaves everyone’s list of courses, and their work to do.")
    for effects in ARCHIVE_EFFECTS:
        yield from effects(course)


@transaction.atomic
def set_archived(course: Course, is_archived: bool, *, now: datetime) -> None:
    """Archive the course or bring it back, and send `archive_changed` if that is a change.

    `course` is left as it was read, since a preview takes this back.
    """
    changing = Course.objects.filter(pk=course.pk, archived_at__isnull=is_archived)
    if changing.update(archived_at=now if is_archived else None):
        archive_changed.send(Course, course=Course.objects.get(pk=course.pk), now=now)


def contents_of(course: Course) -> list[tuple[str, int]]:
    """Count what would be deleted with the course, as (label, count) pairs."""
    students = course.members.filter(role=Role.STUDENT)
    begun = Q(papers__points__isnull=False) | Q(papers__worked_at__isnull=False)
    work = students.aggregate(
        begun=Count("papers", filter=begun, distinct=True), files=Count("papers__attachments")
    )
    return [
        (
            _("Places of teachers and assistants"),
            course.members.filter(active=True).exclude(role=Role.STUDENT).count(),
        ),
        (_("Students’ places, removed ones included"), students.count()),
        (_("Assignments"), course.assignments.count()),
        (_("Students’ papers, with their answers, marks and receipts"), work["begun"]),
        (_("Files that students attached"), work["files"]),
        (_("Accounts from its class lists that were never used"), _unused_accounts(course).count()),
    ]


def effects_elsewhere(course: Course) -> Iterator[str]:
    """Describe what deleting the course does outside it."""
    for effects in DELETION_EFFECTS:
        yield from effects(course)


@transaction.atomic
def delete(course: Course) -> None:
    lock(course)
    activation_links.cancel_all(course)
    _unused_accounts(course).delete()
    course.delete()


def _unused_accounts(course: Course) -> QuerySet[User]:
    """Return the course's student accounts that were never signed in to.

    Only those made from a class list or an LMS's, and in no other course.
    """
    listed = course.members.filter(Q(made_account=True) | Q(listed=True), role=Role.STUDENT)
    elsewhere = Course.objects.exclude(pk=course.pk)
    blank = User.objects.filter(pk__in=listed.values("user"), last_login=None, is_teacher=False)
    keys = [
        user.pk
        for user in blank.exclude(memberships__course__in=elsewhere)
        if not user.has_usable_password()
    ]
    return User.objects.filter(pk__in=keys)
