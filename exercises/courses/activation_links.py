"""Activation and reset links that a teacher hands out or mails."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from django.db import transaction
from django.utils.translation import gettext as _

from exercises.courses import people, roster_matches
from exercises.courses.enrolment import Refused, lock, refuse_if_archived
from exercises.courses.models import Course, Group, Member, able_teachers, resettable
from exercises.courses.team import in_group
from exercises.courses.workbooks import content_of, workbook_of
from hydraulics_site.accounts import links
from hydraulics_site.accounts.models import Delivery, Issuer, Letter, User


class Slip(NamedTuple):
    student: Member
    link: str
    expires_at: datetime


def unactivated_students(course: Course, group: Group | None = None) -> list[Member]:
    """List the students who have yet to activate their account, in the order of their slips."""
    students = resettable(course).select_related("user", "group", "second_group")
    chosen = students.filter(in_group(group)) if group else students
    return sorted(
        (student for student in chosen if student.awaits_activation),
        key=lambda student: (student.group_names, people.alphabetical(student)),
    )


@transaction.atomic
def make_slips(
    teacher: Member, students: Sequence[Member], link_start: str, *, now: datetime
) -> list[Slip]:
    _check_rights(teacher, students)
    tokens = links.issue([s.user for s in students], Issuer.TEACHER, teacher.user, now=now)
    return [
        Slip(student, f"{link_start}{token}/", now + links.lifetime(student.user, Issuer.TEACHER))
        for student, token in zip(students, tokens, strict=True)
    ]


@transaction.atomic
def mail_links(
    teacher: Member, students: Sequence[Member], link_start: str, *, now: datetime
) -> int:
    """Queue a link by mail to each student who has an address and no mail on its way.

    Return how many. A mail that waits to be tried again is replaced, and so leaves at once.
    """
    _check_rights(teacher, students)
    earlier = letters_of(teacher.course)
    on_the_way = {
        user for user, one in earlier.items() if one.delivery == Delivery.QUEUED and not one.fault
    }
    chosen = [s for s in students if s.email and s.user_id not in on_the_way]
    Letter.objects.filter(issuer=Issuer.TEACHER, user__in=[s.user_id for s in chosen]).delete()
    Letter.objects.bulk_create(
        Letter(
            user=student.user,
            issuer=Issuer.TEACHER,
            made_by=teacher.user,
            address=student.email,
            subject=_("Your account for %(course)s") % {"course": teacher.course},
            text=_letter_text(teacher.course, student),
            link_start=link_start,
            made_at=now,
        )
        for student in chosen
    )
    return len(chosen)


def letters_of(course: Course) -> dict[int, Letter]:
    """Return the last mail that the course's teachers sent to each account, by user ID."""
    accounts = course.members.filter(made_account=True).values("user")
    letters = Letter.objects.filter(issuer=Issuer.TEACHER, user__in=accounts).order_by("pk")
    return {letter.user_id: letter for letter in letters}


def cancel_all(course: Course) -> None:
    links.cancel(course.members.filter(made_account=True).values_list("user", flat=True))


def place_of(token: str, *, now: datetime) -> Member | None:
    """Find the member that the link activates, if the account is unused. Raises `Unusable`."""
    places = Member.objects.filter(user=links.find(token, now=now).user, active=True)
    return next((place for place in places if place.awaits_activation), None)


@transaction.atomic
def take_with(token: str, place: Member, user: User, *, now: datetime) -> Member:
    """Spend an activation link on an account that its holder already has."""
    lock(place.course)
    links.spend(token, now=now)
    check_account(place, user)
    return people.hand_over(place, user)


def check_account(place: Member, user: User) -> None:
    """Raise `Refused` unless the account may be that of the student whose place this is.

    On a shared computer, it is often that of whoever sat there before.
    """
    refuse_if_archived(place.course)
    if own := user.memberships.filter(course=place.course).first():
        people.refuse_unless_studying(own)
    places = [own] if own else list(user.memberships.select_related("group").order_by("pk"))
    known = [one for one in places if roster_matches.as_student(one).marks()]
    wanted = roster_matches.as_student(place)
    if any(roster_matches.are_one_person(roster_matches.as_student(one), wanted) for one in known):
        return
    if known:
        refusal = _(
            "The site knows this account as %(known)s, who seems to be someone else, so it cannot "
            "take the place of %(name)s. If both are you, ask your teacher."
        )
        raise Refused(refusal % {"known": _in_full(known[-1]), "name": _in_full(place)})
    if not user.is_student or any(not one.studies for one in places):
        raise Refused(_("This is a teacher’s account, so it cannot take a student’s place."))


def _in_full(member: Member) -> str:
    """Return the member's name, with the student number or address that tells namesakes apart."""
    detail = member.student_id or member.email
    return f"{member} ({detail})" if detail else str(member)


def as_workbook(slips: Sequence[Slip]) -> bytes:
    header = [_("Last name"), _("First name"), _("E-mail address"), _("Student number")]
    rows = [[*header, _("Group"), _("Username"), _("Link")]]
    for student, link, _expiry in slips:
        names = [student.last_name, student.first_name, student.email, student.student_id]
        rows.append([*names, student.group_names, student.user.username, link])
    return content_of(workbook_of(rows, widths=(22, 18, 32, 16, 12, 26, 70)))


def _check_rights(teacher: Member, students: Sequence[Member]) -> None:
    lock(teacher.course)
    allowed = set(resettable(teacher.course).values_list("pk", "user"))
    still_teaches = able_teachers().filter(pk=teacher.pk).exists()
    if not still_teaches or any((s.pk, s.user_id) not in allowed for s in students):
        raise Refused(
            _(
                "A teacher can reset only the student accounts that their course created. "
                "Ask the site’s administrator."
            )
        )


def _letter_text(course: Course, student: Member) -> str:
    if student.awaits_activation:
        text = _(
            "You are on the list of the course %(course)s, with the username %(username)s. Open "
            "the link below to choose your password, or to use an account that you already have. "
            "It works once, within %(days)d days."
        )
    else:
        text = _(
            "Your teacher in %(course)s sends you the link below, to choose a new password for "
            "the account %(username)s. It works once, within %(days)d days."
        )
    days = links.lifetime(student.user, Issuer.TEACHER).days
    greeting = _("Hello %(name)s,") % {"name": student}
    body = text % {"course": course, "username": student.user.username, "days": days}
    return f"{greeting}\n\n{body}"
