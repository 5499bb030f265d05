"""Read each LMS course's roster and columns, from the worker."""

from datetime import datetime, timedelta

from django.db import transaction
from django.utils import timezone

from exercises.courses.models import Role
from exercises.homework.models import Assignment
from exercises.lms import identities, namesakes, roster_sync
from exercises.lms.errors import Cause, Fault, wait_after
from exercises.lms.models import Activity, Column, CourseLink, Platform
from exercises.lms.passback import rebind
from exercises.lms.protocol import services
from exercises.lms.scheduler import take_turn

EVERY = timedelta(hours=6)
DORMANT_AFTER = timedelta(days=60)  # without a launch


def sync_due(now: datetime) -> None:
    for platform in Platform.objects.filter(enabled=True):
        due = platform.links.filter(due_at__lte=now)
        order = list(due.order_by("failures", "due_at").values_list("pk", flat=True))
        take_turn(due.select_related("course"), order, _sync, now)


def _sync(link: CourseLink, now: datetime) -> None:
    row = CourseLink.objects.filter(pk=link.pk)
    # The button may be pressed meanwhile, and is then not forgotten.
    unasked = row.filter(due_at=link.due_at)
    is_dormant = link.launched_on < (now - DORMANT_AFTER).date()
    faults = []
    for url, read in ((link.roster_url, _read_roster), (link.columns_url, _read_columns)):
        try:
            if url:
                read(link, now)
        except Fault as fault:
            faults.append(fault)
    if faults:
        failures = link.failures + 1
        row.update(failures=failures, cause=faults[0].cause, detail=faults[0].detail)
        wait = EVERY if all(fault.is_lasting for fault in faults) else wait_after(failures)
        unasked.update(due_at=None if is_dormant else now + wait)
        raise faults[-1]
    row.update(failures=0, cause="", detail="", synced_at=now)
    unasked.update(due_at=None if is_dormant else now + EVERY)


def _read_roster(link: CourseLink, now: datetime) -> None:
    listed_at = timezone.now()
    present = {person.subject: person for person in services.roster(link) if person.role}
    if not present:
        raise Fault(Cause.EMPTY)
    seats = {one.identity.subject: one for one in link.seats.select_related("identity", "member")}
    newcomers = [person for subject, person in present.items() if subject not in seats]
    likenesses, awaited = namesakes.compare(link, newcomers), 0
    for subject, person in present.items():
        if subject in seats and roster_sync.is_up_to_date(seats[subject], person):
            continue
        identity = identities.identity_of(link.platform, person)
        # These are asked at their first launch whether they have an account.
        if not identity and person.role == Role.TEACHER:
            continue
        likeness = likenesses.get(subject, namesakes.Likeness())
        if not identity and likeness.is_doubtful:
            awaited += 1
            continue
        identity = identity or identities.with_new_account(link.platform, person)
        likeness.give_place_to(identity.user)
        roster_sync.seat(link, identity, person, now=now)
    for subject, seat in seats.items():
        if subject not in present and not seat.has_left:
            roster_sync.unseat(link, seat.pk, listed_at=listed_at)
    CourseLink.objects.filter(pk=link.pk).update(awaited=awaited)


def _read_columns(link: CourseLink, now: datetime) -> None:
    """Match the LMS's gradebook columns to assignments, and add missing ones where allowed.

    A launch may never name a column: students can reach an assignment from here too.
    """
    assignments = {str(one.pk): one for one in link.course.assignments.all()}
    items = services.columns(link) if assignments else []
    known = {column.url: column for column in link.columns.all()}
    for item in items:
        # Only a change counts: an LMS may keep the old ID of an activity that opens another.
        if (column := known.get(item.id)) and item.resource not in ("", column.listed_as):
            _follow(column, item, assignments.get(item.resource))
    unbound = {item.resource: item for item in items if item.id not in known}
    for assignment in link.course.assignments.exclude(lms_columns__link=link):
        found = unbound.get(str(assignment.pk))
        activity = link.activities.filter(assignment=assignment).first()
        if found is None and activity and link.may_add_columns and not activity.cause:
            found = _add_column(activity)
        if found and found.id:
            first = {"assignment": assignment, "listed_as": str(assignment.pk)}
            link.columns.get_or_create(url=found.id, defaults=first)


def _add_column(activity: Activity) -> services.LineItem | None:
    try:
        return services.add_column(activity.link, activity.assignment, activity.resource)
    except Fault as fault:
        if not fault.is_lasting:
            raise
        Activity.objects.filter(pk=activity.pk).update(cause=fault.cause, detail=fault.detail)
    return None


@transaction.atomic
def _follow(column: Column, item: services.LineItem, assignment: Assignment | None) -> None:
    Column.objects.filter(pk=column.pk).update(listed_as=item.resource)
    if assignment and assignment.pk != column.assignment_id:
        rebind(column, assignment)
        # Or the former assignment would be given a new column. A launch notes an activity again.
        former = column.link.activities.filter(assignment=column.assignment_id)
        (former.filter(resource=item.activity) if item.activity else former).delete()
