"""What archiving or deleting a course does to the LMS courses that are tied to it."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from django.utils.translation import gettext as _

from exercises.courses.models import Course


def follow_archive(course: Course, now: datetime, **signal: Any) -> None:
    """Stop a course's roster syncs when it is archived, and resume them when it is brought back.

    The worker reads the rosters that are due, and those of an archived course never are.
    """
    course.lms_links.update(due_at=None if course.archived_at else now)


def effects_of_archiving(course: Course) -> Iterator[str]:
    if course.lms_links.exists():
        yield _("Its people still come in from the LMS, but its class list is no longer read.")


def effects_of_deleting(course: Course) -> Iterator[str]:
    for link in course.lms_links.select_related("platform"):
        yield _(
            "The activities of %(title)s in %(platform)s stop working. Marks that were sent there "
            "stay there."
        ) % {"title": link.title or course.name, "platform": link.platform}
