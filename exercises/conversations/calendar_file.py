"""A member's own dates in a course, as an iCalendar file."""

from collections.abc import Callable
from datetime import UTC, datetime

from django.utils.translation import gettext as _
from icalendar import Calendar, Event

from exercises.courses.models import Member
from exercises.homework.models import Assignment
from exercises.homework.timetable import Times, Timetable
from hydraulics_site.web.times import moment_text


def calendar_of(member: Member, absolute: Callable[[str], str], now: datetime) -> bytes:
    """Write an event for each published assignment. `absolute` makes a path a whole address."""
    calendar = Calendar()
    calendar.add("prodid", "-//Gradeline//Due dates//EN")
    calendar.add("version", "2.0")
    calendar.add("x-wr-calname", " ".join(member.course.name.split()))
    for assignment in member.course.assignments.filter(published=True).prefetch_related(
        "extensions"
    ):
        event = _event(assignment, Timetable(assignment).times_of(member))
        # The same in every download, so that a calendar can tell a moved date from a new one.
        event.add("uid", f"{assignment.pk}-{member.pk}@gradeline")
        event.add("dtstamp", now.astimezone(UTC))
        event.add("url", absolute(assignment.get_absolute_url()))
        calendar.add_component(event)
    return bytes(calendar.to_ical())


def _event(assignment: Assignment, times: Times) -> Event:
    event, course = Event(), assignment.course
    lines = [course.name]
    if assignment.is_test:
        event.add("summary", _("Test: %(title)s") % {"title": assignment.title})
        event.add("dtstart", times.opens_at.astimezone(UTC))
        event.add("dtend", times.closes_at.astimezone(UTC))
    else:
        event.add("summary", _("Due: %(title)s") % {"title": assignment.title})
        event.add("dtstart", times.due_at.astimezone(UTC))  # with no end, it is an instant
        event.add("transp", "TRANSPARENT")
        if times.closes_at > times.due_at:
            closing = moment_text(times.closes_at, course.zone)
            lines.append(_("Late work is taken until %(time)s.") % {"time": closing})
    event.add("description", "\n".join(lines))
    return event
