"""Find the course and assignment for an LTI launch."""

from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from exercises.courses.enrolment import Refused
from exercises.courses.models import Course, Role
from exercises.homework.models import Assignment
from exercises.lms.models import CourseLink, Platform
from exercises.lms.passback import rebind
from exercises.lms.protocol.messages import Message
from exercises.lms.protocol.services import COLUMNS_SCOPE, READ_COLUMNS_SCOPE, SCORE_SCOPE
from hydraulics_site.accounts.models import User

TIME_TO_SAVE = timedelta(minutes=5)  # an activity, in the LMS, once its assignment is chosen


def link_of(platform: Platform, message: Message, *, now: datetime) -> CourseLink | None:
    """Find the tie of a launch's LMS course, or None.

    Open edX registers each component apart. One that is new joins the course of the others.
    """
    links = platform.links.select_related("course")
    place = {"deployment": message.deployment, "context": message.context}
    if link := links.filter(**place).first():
        return link
    others = CourseLink.objects.filter(platform__issuer=platform.issuer, context=message.context)
    courses = set(others.exclude(platform=platform).values_list("course", flat=True))
    if len(courses) != 1:
        return None
    first = {"course_id": courses.pop(), "launched_on": now.date()}
    first["maps_assistants"] = not others.filter(maps_assistants=False).exists()
    return platform.links.get_or_create(**place, defaults=first)[0]


def taught_by(user: User) -> QuerySet[Course]:
    return Course.objects.filter(
        members__user=user, members__role=Role.TEACHER, members__active=True
    ).order_by("-created_at")


def open_to_a_tie(user: User) -> QuerySet[Course]:
    return taught_by(user).filter(archived_at=None)


def original_course(message: Message, user: User) -> Course | None:
    """Find the course that a copied LMS course comes from, if the user teaches it."""
    return taught_by(user).filter(assignments=message.named).first() if message.named else None


def tie(platform: Platform, message: Message, course: Course, *, now: datetime) -> CourseLink:
    link, is_new = platform.links.get_or_create(
        deployment=message.deployment,
        context=message.context,
        defaults={"course": course, "launched_on": now.date(), "maps_assistants": True},
    )
    if not is_new:
        raise Refused(_("This LMS course has just been tied to a course. Open the activity again."))
    return link


def note_services(link: CourseLink, message: Message, *, now: datetime) -> None:
    """Store the course title and service URLs that a launch carries, and ask for a sync if due.

    A launch that leaves an address out does not take it back: not every kind carries them.
    """
    told: dict[str, object] = {"title": message.course_title, "roster_url": message.roster_url}
    told = {field: value for field, value in told.items() if value}
    if message.columns_url and {COLUMNS_SCOPE, READ_COLUMNS_SCOPE} & set(message.scopes):
        told["columns_url"] = message.columns_url
        told["may_add_columns"] = COLUMNS_SCOPE in message.scopes
    news = {field: value for field, value in told.items() if getattr(link, field) != value}
    if news or link.launched_on != now.date() or link.due_at is None:
        CourseLink.objects.filter(pk=link.pk).update(**news, launched_on=now.date(), due_at=now)


def sync_by(link: CourseLink, time: datetime) -> None:
    CourseLink.objects.filter(Q(due_at=None) | Q(due_at__gt=time), pk=link.pk).update(due_at=time)


def assignment_of(link: CourseLink, message: Message) -> Assignment | None:
    """Find the assignment that a launch opens, or None.

    It is always one of the tied course: anyone who edits an activity can type a custom parameter.

    In a copy of an LMS course, activities still name the original's assignments. Each then opens
    the one here that has the same title.
    """
    own = link.course.assignments.all()
    if activity := link.activities.filter(resource=message.resource, named=message.named).first():
        return own.get(pk=activity.assignment_id)
    if message.named is None:
        return None
    title = Assignment.objects.filter(pk=message.named).values("title")
    found = list(own.filter(pk=message.named)) or list(own.filter(title__in=title))
    return found[0] if len(found) == 1 else None


@transaction.atomic
def place(link: CourseLink, message: Message, assignment: Assignment, *, now: datetime) -> None:
    """Remember what the activity opens, and where its marks go."""
    opens = {"named": message.named, "assignment": assignment}
    is_new = not link.activities.filter(resource=message.resource, **opens).exists()
    if is_new:
        link.activities.update_or_create(resource=message.resource, defaults=opens)
    if message.column_url and SCORE_SCOPE in message.scopes:
        first = {"assignment": assignment, "listed_as": str(message.named or "")}
        column = link.columns.get_or_create(url=message.column_url, defaults=first)[0]
        if column.assignment_id != assignment.pk:
            rebind(column, assignment)
    elif is_new:
        sync_by(link, now)  # which finds a column, or adds one
