"""Read each LMS course's roster and columns, from the worker."""

from datetime import datetime, timedelta

from django.utils import timezone

from exercises.courses.models import Role
from exercises.lms import identities, seating
from exercises.lms.faults import Cause, Fault, wait_after
from exercises.lms.models import CourseLink, Platform
from exercises.lms.protocol import services
from exercises.lms.turns import take_turn

EVERY = timedelta(hours=6)
DORMANT_AFTER = timedelta(days=60)  # without a launch


def sync_due(now: datetime) -> None:
    for platform in Platform.objects.filter(enabled=True):
        due = platform.links.filter(due_at__lte=now)
        take_turn(due.select_related("course"), _sync, now)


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
        unasked.update(due_at=None if is_dormant else now + wait_after(failures))
        raise faults[-1]
    row.update(failures=0, cause="", detail="", synced_at=now)
    unasked.update(due_at=None if is_dormant else now + EVERY)


def _read_roster(link: CourseLink, now: datetime) -> None:
    listed_at = timezone.now()
    present = {person.subject: person for person in services.roster(link) if person.role}
    if not present:
        raise Fault(Cause.EMPTY)
    seats = {one.identity.subject: one for one in link.seats.select_related("identity", "member")}
    in_use, awaited = identities.addresses_in_use(link), 0
    for subject, person in present.items():
        if subject in seats and seating.is_up_to_date(seats[subject], person):
            continue
        identity = identities.identity_of(link.platform, person)
        # These are asked at their first launch whether they have an account.
        if not identity and person.role == Role.TEACHER:
            continue
        if not identity and person.email.lower() in in_use:
            awaited += 1
            continue
        identity = identity or identities.with_new_account(link.platform, person)
        seating.seat(link, identity, person, now=now)
    for subject, seat in seats.items():
        if subject not in present and not seat.has_left:
            seating.unseat(link, seat.pk, listed_at=listed_at)
    CourseLink.objects.filter(pk=link.pk).update(awaited=awaited)


def _read_columns(link: CourseLink, now: datetime) -> None:
    """For assignments whose column no launch has named: students can reach them from here too."""
    without = list(link.course.assignments.exclude(lms_columns__link=link))
    listed = {item.resource: item for item in services.columns(link)} if without else {}
    for assignment in without:
        item = listed.get(str(assignment.pk))
        activity = link.activities.filter(assignment=assignment).first()
        if item is None and activity and link.may_add_columns:
            item = services.add_column(link, assignment, activity.resource)
        if item and item.id:
            link.columns.get_or_create(url=item.id, defaults={"assignment": assignment})
