"""Copy a course for another year, or an assignment for other weeks."""

import itertools
import re
from collections.abc import Container, Iterator
from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.db.models import Model
from django.dispatch import Signal

from exercises.courses.enrolment import create_course
from exercises.courses.models import Course, Member
from exercises.homework import assignments
from exercises.homework.fields import is_doubtful
from exercises.homework.models import Assignment, Item

# Sent with the `original` and the `copy` of a course, an item or an assignment, whose class is the
# sender, so that the apps above copy their own rows. A course's comes before its assignments'.
copied = Signal()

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
        member.course.groups.create(name=group.name, grouping=group.grouping)
    copied.send(Course, original=old, copy=member.course)
    copies = [copy_assignment(one, member.course, shift) for one in old.assignments.all()]
    return member, [one for one in copies if has_doubtful_time(one)]


def copy_assignment(assignment: Assignment, course: Course, shift: timedelta) -> Assignment:
    """Copy an assignment's rules and exercises into a course, unpublished and moved by `shift`."""
    rules = _values(assignment, but=_NOT_COPIED)
    copy = course.assignments.create(**rules | _moved(assignment, shift, course))
    for item in assignment.items.all():
        new_item = copy.items.create(**_values(item, but=("id", "assignment", "voided")))
        copied.send(Item, original=item, copy=new_item)
    copied.send(Assignment, original=assignment, copy=copy)
    return copy


@transaction.atomic
def repeat(
    assignment: Assignment, count: int, weeks: int, *, keeps_groups: bool, publishes: bool
) -> list[Assignment]:
    """Make numbered copies of an assignment in its course, each `weeks` after the last."""
    course, copies = assignment.course, []
    titles = _next_titles(assignment.title, set(course.assignments.values_list("title", flat=True)))
    for rank in range(1, count + 1):
        shift = timedelta(weeks=rank * weeks)
        copy = copy_assignment(assignment, course, shift)
        copy.title = next(titles)
        copy.save(update_fields=["title"])
        for dates in assignment.extensions.exclude(group=None) if keeps_groups else ():
            moved = _moved(dates, shift, course)
            copy.extensions.create(group_id=dates.group_id, room_code=dates.room_code, **moved)
        if publishes:
            assignments.publish(copy, True, pauses_practice=assignment.pauses_by_default)
        copies.append(copy)
    return copies


def _next_titles(title: str, taken: set[str]) -> Iterator[str]:
    """Yield the free titles that follow one: "Sheet 4" after "Sheet 3", "Jets 2" after "Jets"."""
    numbered = re.fullmatch(r"(.*?)([0-9]{1,3})", title)
    stem, last = (numbered[1], int(numbered[2])) if numbered else (f"{title} ", 1)
    titles = (f"{stem[:140]}{number}" for number in itertools.count(last + 1))
    return (one for one in titles if one not in taken)


def _values(row: Model, but: Container[str]) -> dict[str, Any]:
    fields = row._meta.concrete_fields
    return {one.attname: getattr(row, one.attname) for one in fields if one.name not in but}


def _times(row: Model) -> dict[str, datetime]:
    return {name: time for name in _TIMES if (time := getattr(row, name, None))}


def _moved(row: Model, shift: timedelta, course: Course) -> dict[str, datetime]:
    # Adding to a local time moves the calendar, and leaves the clock as it reads.
    return {name: time.astimezone(course.zone) + shift for name, time in _times(row).items()}


def has_doubtful_time(copy: Assignment) -> bool:
    """Tell whether a copy that was just made has a time at a change of clocks."""
    return any(map(is_doubtful, _times(copy).values()))
