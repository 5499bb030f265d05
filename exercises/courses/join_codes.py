"""Joining a course with its code."""

import math
from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from exercises.courses.enrolment import Refused, enrol, lock, refuse_if_archived
from exercises.courses.models import Course, Member, new_join_code
from hydraulics_site.accounts import throttle
from hydraulics_site.accounts.codes import read_code
from hydraulics_site.accounts.models import User

_SECRET = "course code"


def find_course(code: str, user: User, address: str, *, now: datetime) -> Course:
    """Find the course that has this join code, or raise `Refused`.

    Wrong codes count against the account, so one student's guesses never stop the others.
    """
    if wait := throttle.spend_try(user.username, address, now=now, at=_SECRET):
        minutes = math.ceil(wait.total_seconds() / 60)
        message = ngettext(
            "Too many wrong codes. Try again in %(minutes)d minute.",
            "Too many wrong codes. Try again in %(minutes)d minutes.",
            minutes,
        )
        raise Refused(message % {"minutes": minutes})
    course = Course.objects.filter(join_code=read_code(code)).first()
    if course is None:
        raise Refused(_("No course has this code. Check it with your teacher: it may be new."))
    throttle.refund(user.username, address, at=_SECRET)
    return course


def place_in(course: Course, user: User) -> Member | None:
    """Return the user's membership, or None if they may join. Raises `Refused` if they may not."""
    member = course.members.filter(user=user).first()
    if member and not member.active:
        raise Refused(_("You were removed from this course. Only its teachers can put you back."))
    if member is None:
        refuse_if_archived(course)
        if not course.joining_open:
            raise Refused(_("This course is closed to new students. Ask your teacher."))
    return member


@transaction.atomic
def join(course: Course, user: User, **names: str) -> Member:
    lock(course)
    course.refresh_from_db()
    return place_in(course, user) or enrol(course, user, **names)


def renew_code(course: Course) -> None:
    course.join_code = new_join_code()
    course.save(update_fields=["join_code"])
