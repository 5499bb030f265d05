"""Copy a course for another year."""

from datetime import datetime, timedelta

from django.db import transaction

from exercises.courses.enrolment import create_course
from exercises.courses.models import Member
from exercises.homework.models import Assignment

_NOT_COPIED = (
    "id", "course", "published", "was_hidden", "pauses_practice", "exact_deadlines_until"
)  # fmt: skip
_TIMES = ("opens_at", "due_at", "closes_at", "corrections_at")


@transaction.atomic
def copy_course(teacher: Member, name: str, shift: timedelta) -> tuple[Member, list[Assignment]]:
    """Copy a course with its groups and its assignments, unpublished and moved by `shift`.

    Local times of day are kept. Return the teacher's membership of the copy, and the assignments
    that have a time which a change of clocks makes doubtful.
    """
    old = teacher.course
    member = create_course(teacher.user, name, old.time_zone, old.scale)
    for group in old.groups.all():
        member.course.groups.create(name=group.name)
    doubtful = []
    for assignment in old.assignments.prefetch_related("items"):
        items = list(assignment.items.all())
        rules = {
            field.name: getattr(assignment, field.name)
            for field in Assignment._meta.concrete_fields
            if field.name not in _NOT_COPIED
        }
        # Adding to a local time moves the calendar, and leaves the clock as it reads.
        moved = {key: rules[key].astimezone(old.zone) + shift for key in _TIMES if rules[key]}
        copy = member.course.assignments.create(**rules | moved)
        for item in items:
            copy.items.create(
                rank=item.rank, version_id=item.version_id, points=item.points, shares=item.shares
            )
        if any(map(is_doubtful, moved.values())):
            doubtful.append(copy)
    return member, doubtful


def is_doubtful(local: datetime) -> bool:
    """Whether the clocks skip this time, or show it twice."""
    return local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()
