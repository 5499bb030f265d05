"""Who has begun a test, who is connected and who has handed in."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.utils.translation import gettext_lazy as _

from exercises.courses.models import Member
from exercises.courses.people import alphabetical
from exercises.homework.models import Assignment, Paper
from exercises.homework.timed.clocks import room_code_of
from exercises.homework.timetable import Times, Timetable

# A page asks for the time every 30 seconds, and a browser may slow a hidden one to a minute.
SILENCE = timedelta(seconds=75)

STATES = {
    "waiting": _("Not begun"),
    "connected": _("Connected"),
    "silent": _("Not connected"),
    "handed_in": _("Handed in"),
    "over": _("Time is up"),
}


@dataclass(frozen=True)
class Seat:
    student: Member
    paper: Paper | None  # only once they have begun
    state: str

    @property
    def label(self) -> str:
        return str(STATES[self.state])


@dataclass(frozen=True)
class Room:
    """The students of one sitting."""

    times: Times
    code: str
    seats: list[Seat]
    is_under_way: bool
    groups: list[str]  # those that were given this sitting

    @property
    def counts(self) -> list[tuple[str, int]]:
        states = [seat.state for seat in self.seats]
        return [(str(STATES[state]), states.count(state)) for state in STATES if state in states]


def rooms_of(test: Assignment, students: Iterable[Member], now: datetime) -> list[Room]:
    """Sort students by sitting: those under way first, then by time."""
    timetable = Timetable(test)
    begun = {paper.member_id: paper for paper in test.papers.exclude(started_at=None)}
    seated: dict[tuple[Times, str], list[Seat]] = {}
    for student in sorted(students, key=alphabetical):
        paper = begun.get(student.pk)
        room = timetable.window_of(student), room_code_of(timetable, student)
        seated.setdefault(room, []).append(Seat(student, paper, _state(paper, now)))
    rooms = [
        Room(times, code, seats, _is_under_way(times, seats, now), _groups(timetable, seats))
        for (times, code), seats in seated.items()
    ]
    return sorted(rooms, key=lambda room: (not room.is_under_way, room.times.opens_at))


def papers_under_way(rooms: Iterable[Room]) -> list[Paper]:
    """Return the papers that "everyone" means: begun and not handed in, in a sitting under way."""
    seats = (seat for room in rooms if room.is_under_way for seat in room.seats)
    return [seat.paper for seat in seats if seat.paper and not seat.paper.handed_in_at]


def _groups(timetable: Timetable, seats: list[Seat]) -> list[str]:
    sittings = (timetable.sitting_of(seat.student) for seat in seats)
    return sorted({one.group.name for one in sittings if one and one.group})


def _is_under_way(times: Times, seats: list[Seat], now: datetime) -> bool:
    is_running = any(seat.state in ("connected", "silent") for seat in seats)
    return is_running or times.opens_at <= now <= times.closes_at


def _state(paper: Paper | None, now: datetime) -> str:
    if paper is None:
        return "waiting"
    if paper.handed_in_at:
        return "handed_in"
    if now > paper.due_at:
        return "over"
    signs = (time for time in (paper.seen_at, paper.worked_at) if time)
    return "connected" if any(now - time <= SILENCE for time in signs) else "silent"
