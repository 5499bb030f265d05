"""What a student reads of a test before they begin it."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from exercises.courses.models import Member
from exercises.homework.timed.clocks import end_for, room_code_of
from exercises.homework.timetable import Timetable


@dataclass(frozen=True)
class Briefing:
    minutes: int  # that they would have if they began now, or at the start of their sitting
    needs_code: bool


def briefing_of(timetable: Timetable, student: Member, now: datetime) -> Briefing:
    start = max(now, timetable.window_of(student).opens_at)
    left = (end_for(timetable, student, start) - start) / timedelta(minutes=1)
    return Briefing(round(left), bool(room_code_of(timetable, student)))
