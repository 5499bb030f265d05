"""Keep a course's members as its LMS course has them.

Only a change in what the LMS says is applied, so that what a teacher decides here stands.
"""

from contextlib import suppress
from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet

from exercises.courses import people
from exercises.courses.enrolment import Refused, enrol, lock
from exercises.courses.models import Member, Role, able_teachers
from exercises.lms.models import CourseLink, Identity, Seat
from exercises.lms.protocol.messages import Person


@transaction.atomic
def seat(
    link: CourseLink, identity: Identity, person: Person, *, now: datetime, launches: bool = False
) -> Member:
    """Enrol or update the person as the LMS describes them, and return their membership.

    It is inactive if a teacher removed them.
    """
    role = person.role
    assert role
    member = enrol(link.course, identity.user, role)
    place, _ = link.seats.get_or_create(
        member=member, defaults={"identity": identity, "role": Role.STUDENT}
    )
    if member.lms_seats.filter(removed_member=True).update(removed_member=False):
        member.active = True
    if launches:
        place.teaches_by_launch = role == Role.TEACHER
    role = _role_to_hold(place, person)
    is_demoted = identity.user.demoted_at is not None  # which the word of an LMS does not undo
    if role == Role.TEACHER and place.role != role and (member.teaches or not is_demoted):
        _promote(place, member, now)
    elif role == Role.STUDENT and place.role != role and _may_stop_teaching(place):
        place.role, place.taught_until = role, now
        if not _other_seats(place).filter(role=Role.TEACHER).exists():
            member.role, member.group = role, member.group or place.former_group
    if is_demoted and member.teaches:
        member.active = False
    details = person.details | {"listed": True}
    if not (member.first_name or member.last_name or person.given_name or person.family_name):
        details["last_name"] = person.name  # where to split it cannot be known
    for field, value in details.items():
        setattr(member, field, value)
    member.save(update_fields=["role", "group", "active", *details])
    place.has_left = place.removed_member = False
    place.launched_at = now if launches else place.launched_at
    place.save()
    return member


def is_up_to_date(place: Seat, person: Person) -> bool:
    details = person.details.items()
    same = all(getattr(place.member, field) == value for field, value in details)
    return same and place.role == _role_to_hold(place, person) and not place.has_left


@transaction.atomic
def unseat(link: CourseLink, seat_id: int, *, listed_at: datetime) -> None:
    """Remove someone whom the roster left out, unless they have launched since it was read."""
    lock(link.course)
    places = link.seats.filter(pk=seat_id, has_left=False).exclude(launched_at__gte=listed_at)
    if not (place := places.select_related("member").first()):
        return
    member = place.member
    with suppress(Refused):  # the last teacher stays, until there is another
        if member.active and not _other_seats(place).exists():
            if member.teaches:
                people.remove_teacher(member)
            else:
                people.remove_students(link.course, [member])
            place.removed_member = True
        place.has_left, place.teaches_by_launch = True, False
        place.save()


def _role_to_hold(place: Seat, person: Person) -> Role | None:
    """Return the role that the person should hold, where a launch as teacher beats the roster.

    Moodle launches a non-editing teacher as an instructor, and lists them as a learner.
    """
    return Role.TEACHER if place.teaches_by_launch else person.role


def _promote(place: Seat, member: Member, now: datetime) -> None:
    """Make the member a teacher, keeping what they had as a student: the LMS may take it back."""
    if not member.teaches:
        place.studied_until, place.former_group = now, member.group
        member.lms_seats.update(studied_until=now, former_group=member.group)
    elif earlier := member.lms_seats.exclude(studied_until=None).first():
        place.studied_until, place.former_group = earlier.studied_until, earlier.former_group
    place.role = member.role = Role.TEACHER
    member.group = None


def _other_seats(place: Seat) -> QuerySet[Seat]:
    return Seat.objects.filter(member=place.member_id, has_left=False).exclude(pk=place.pk)


def _may_stop_teaching(place: Seat) -> bool:
    return able_teachers().filter(course=place.link.course_id).exclude(pk=place.member_id).exists()
