"""Find the members, enrolled without the LMS, who may be the person that it sends.

A likeness opens no account. It gets the person asked, so that their work is not split between two.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from exercises.courses import people
from exercises.courses.enrolment import Refused
from exercises.courses.models import Member, Role
from exercises.courses.roster.students import Student
from exercises.courses.roster_matches import are_strangers, as_student, match
from exercises.lms.models import CourseLink
from exercises.lms.protocol.messages import Person
from hydraulics_site.accounts.models import User


@dataclass(frozen=True)
class Likeness:
    is_doubtful: bool = False  # they may have an account
    place: Member | None = None  # surely theirs, from a class list, and never entered

    def give_place_to(self, user: User) -> None:
        if self.place:
            with suppress(Refused):  # it has just been entered, or the two cannot be merged
                people.hand_over(self.place, user)


def compare(link: CourseLink, persons: Sequence[Person]) -> dict[str, Likeness]:
    """Compare each student among `persons` with the unlinked members. The keys are subjects."""
    students = [person for person in persons if person.role == Role.STUDENT]
    members = (
        list(unlinked_members(link).select_related("user", "group", "second_group"))
        if students
        else []
    )
    rows = {line: _as_row(person) for line, person in enumerate(students)}
    accounts = match(rows, (member for member in members if member.user.has_usable_password()))
    places = match(rows, (m for m in members if m.awaits_activation and m.active and m.studies))
    likenesses = {}
    for person, account, place in zip(students, accounts, places, strict=True):
        is_sure = place.member is not None and _agree_twice(place.student, place.member)
        may_be_listed = not is_sure and (place.member or place.candidates)
        is_doubtful = bool(account.member or account.candidates or may_be_listed)
        likenesses[person.subject] = Likeness(is_doubtful, place.member if is_sure else None)
    return likenesses


def likeness_of(link: CourseLink, person: Person) -> Likeness:
    return compare(link, [person]).get(person.subject, Likeness())


class NameDiffers(Refused):
    """Raised when the course knows an account by another name than the LMS gives.

    They typed that name themselves, and may confirm that it is theirs.
    """


def refuse_someone_elses(link: CourseLink, person: Person, user: User, *, insists: bool) -> None:
    """Raise `Refused` if the course knows the account as someone other than this LMS person.

    A shared browser may fill in a classmate's password, whose name the LMS would replace.
    """
    member = unlinked_members(link).filter(user=user, role=Role.STUDENT).first()
    if not (member and are_strangers(as_student(member), _as_row(person))):
        return
    cause = _("This course knows that account as %(known)s. Your LMS says that you are %(name)s.")
    cause %= {"known": member, "name": _as_row(person).name}
    if member.listed:
        advice = _("If both are you, ask your teacher to correct your name.")
        raise Refused(f"{cause} {advice}")
    if not insists:
        raise NameDiffers(cause)


def unlinked_members(link: CourseLink) -> QuerySet[Member]:
    members = Member.objects.filter(course=link.course_id)
    return members.exclude(user__lms_identities__issuer=link.platform.issuer)


def _as_row(person: Person) -> Student:
    last_name = person.family_name if person.given_name else person.name or person.family_name
    return Student(person.given_name, last_name, person.email, person.student_id, "")


def _agree_twice(row: Student, member: Member) -> bool:
    """Tell whether at least two of the name, the address and the number agree."""
    return len(row.marks().items() & as_student(member).marks().items()) >= 2
