"""What a page needs to tell a student that a deadline has passed while it lay open."""

from dataclasses import dataclass
from datetime import datetime
from math import ceil

from django.utils.translation import gettext as _

from exercises.courses.models import Member
from exercises.homework.explanations import late_rule
from exercises.homework.models import Assignment
from exercises.homework.timetable import Standing, Times
from hydraulics_site.web.times import moment_text


@dataclass(frozen=True)
class Deadlines:
    countdown: str
    is_late: bool
    late_text: str

    @property
    def time_left(self) -> str:
        """The time to the due time, as a clock shows it.

        >>> Deadlines("61.2 61.2", False, "").time_left
        '1:02'
        """
        minutes, seconds = divmod(ceil(float(self.countdown.split()[0])), 60)
        return f"{minutes}:{seconds:02}"


def deadlines_of(
    assignment: Assignment, member: Member, standing: Standing, now: datetime
) -> Deadlines | None:
    """Return a page's countdown and its warning about late work.

    Return None where no deadline is ahead, as in a teacher's trial.
    """
    if not (member.studies and standing.takes_answers):
        return None
    if assignment.is_test:
        return Deadlines(countdown(standing.times, now), False, "")
    said = [_("The due time has passed. Any answer that you give or change now is late.")]
    said.append(late_rule(assignment))
    closing = moment_text(standing.times.closes_at)
    said.append(_("Late work is taken until %(time)s.") % {"time": closing})
    return Deadlines(countdown(standing.times, now), standing.stage == "late", " ".join(said))


def countdown(times: Times, now: datetime) -> str:
    """Write the seconds left to the due time and to closing. A phone's own clock may be wrong."""
    ends = (times.on_time_until, times.open_until)
    return " ".join(f"{(end - now).total_seconds():.3f}" for end in ends)
