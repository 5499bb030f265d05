"""Keep a course's members as its LMS course has them.

Only a change in what the LMS says is applied, so that what a teacher decides here stands.
"""

from contextlib import suppress
from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet

from exercises.courses import assistants, people
from exercises.courses.enrolment import Refused, enrol, lock
from exercises.courses.models import Member, Role, able_teachers
from exercises.lms.models import CourseLink, Identity, Seat
from exercises.lms.protocol.messages import Person

_RANKS: dict[str, int] = {Role.STUDENT: 0, Role.ASSISTANT: 1, Role.TEACHER: 2}


@transaction.atomic
def seat(
    link: CourseLink, identity: Identity, person: Person, *, now: datetime, launches: bool = False
) -> Member:
    """Enrol or update the person as the LMS describes them, and return their membership.

    It is inactive if a teacher removed them.
    """
    role = role_in(link, person)
    assert role
    member = enrol(link.course, identity.user, role)
    place, is_new = link.seats.get_or_create(
        member=member, defaults={"identity": identity, "role": Role.STUDENT}
    )
    if member.lms_seats.filter(removed_member=True).update(removed_member=False):
        member.active = True
    if launches:
        place.teaches_by_launch = role != Role.STUDENT
    elif place.teaches_by_launch:
        # Moodle launches a non-editing teacher as an instructor, and lists them as a learner.
        role = Role(place.role)
    is_demoted = identity.user.demoted_at is not None  # which the word of an LMS does not undo
    if _RANKS[role] > _RANKS[place.role] and not (is_demoted and member.studies):
        # Someone who was made an assistant here stays so when the LMS first names them.
        _promote(place, member, role, now, keeps_role=is_new and member.assists)
    elif _RANKS[role] < _RANKS[place.role] and _may_stop_teaching(place):
        _lower(place, member, role, now)
    if is_demoted and not member.studies:
        member.active = False
    details = person.details | {"listed": True}
    if not (member.first_name or member.last_name or person.given_name or person.family_name):
        details["last_name"] = person.name  # where to split it cannot be known
    for field, value in details.items():
        setattr(member, field, value)
    member.save(update_fields=["role", "group", "second_group", "active", *details])
    place.has_left = place.removed_member = False
    place.launched_at = now if launches else place.launched_at
    place.save()
    return member


def is_up_to_date(place: Seat, person: Person) -> bool:
    details = person.details.items()
    same = all(getattr(place.member, field) == value for field, value in details)
    has_role = place.teaches_by_launch or place.role == role_in(place.link, person)
    return same and has_role and not place.has_left


def role_in(link: CourseLink | None, person: Person) -> Role | None:
    """Return the role that the person has through this link, or through a new one."""
    maps_assistants = link is None or link.maps_assistants
    return Role.ASSISTANT if maps_assistants and person.is_assistant else person.role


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
            elif member.assists:
                assistants.remove(member)
            else:
                people.remove_students(link.course, [member])
            place.removed_member = True
        place.has_left, place.teaches_by_launch = True, False
        place.save()


def _promote(place: Seat, member: Member, role: Role, now: datetime, *, keeps_role: bool) -> None:
    """Raise the member's role, keeping what they had as a student: the LMS may take it back."""
    studies: dict[str, object] = {}
    if member.studies:
        groups = {"former_group": member.group, "former_second_group": member.second_group}
        studies = {"studied_until": now, **groups}
        member.lms_seats.update(**studies)
    elif earlier := member.lms_seats.exclude(studied_until=None).first():
        names = ("studied_until", "former_group", "former_second_group")
        studies = {name: getattr(earlier, name) for name in names}
    for name, value in studies.items():
        setattr(place, name, value)
    place.role = role
    if _RANKS[role] > _RANKS[member.role] and not keeps_role:
        member.take_role(role)


def _lower(place: Seat, member: Member, role: Role, now: datetime) -> None:
    """Lower the member's role, as far as their other LMS courses allow."""
    place.role = role
    if role == Role.STUDENT:
        place.taught_until = now
    held = [role, *_other_seats(place).values_list("role", flat=True)]
    member.role = min(member.role, max(held, key=_RANKS.__getitem__), key=_RANKS.__getitem__)
    if member.studies:
        member.group = member.group or place.former_group
        member.second_group = member.second_group or place.former_second_group
        member.assisted_groups.clear()


def _other_seats(place: Seat) -> QuerySet[Seat]:
    return Seat.objects.filter(member=place.member_id, has_left=False).exclude(pk=place.pk)


def _may_stop_teaching(place: Seat) -> bool:
    return able_teachers().filter(course=place.link.course_id).exclude(pk=place.member_id).exists()
