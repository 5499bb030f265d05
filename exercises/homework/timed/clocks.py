"""Start a student's clock, and move its end.

The end is stored, as the paper's `due_at`, and only this module moves it. So a change of group
never stops a clock that is running.
"""

from collections.abc import Iterable
from datetime import datetime, timedelta

from django.db import IntegrityError, transaction
from django.db.models import F

from exercises.courses.models import Member
from exercises.homework import draws, papers
from exercises.homework.exposure import set_pauses
from exercises.homework.models import Assignment, Item, Paper
from exercises.homework.submissions import Closed
from exercises.homework.timetable import Timetable, extensions_to
from hydraulics_site.db.locks import short_transaction


class WrongCode(Exception):
    """The room code is not that of the student's sitting."""


def room_code_of(timetable: Timetable, student: Member) -> str:
    sitting = timetable.sitting_of(student)
    return (sitting and sitting.room_code) or timetable.assignment.room_code


def end_for(timetable: Timetable, student: Member, started_at: datetime) -> datetime:
    """Return when a clock started at this time would stop, before any minutes are added.

    Extra time runs past the sitting's end, or a sitting as long as the test would leave none.
    """
    duration = timedelta(minutes=timetable.assignment.duration or 0)
    usual = min(started_at + duration, timetable.window_of(student).closes_at)
    return usual + duration * student.extra_time / 100


def begin(student: Member, test: Assignment, code: str = "", *, now: datetime) -> Paper:
    """Start the student's clock and draw their exercises, unless they have already begun.

    Raises `Closed` outside their sitting, and `WrongCode`.
    """
    timetable = Timetable(test, extensions_to(test.pk))
    while not ((paper := draws.stored_paper(student, test)) and paper.started_at):
        paper = paper or Paper(assignment=test, member=student)
        if not timetable.standing_of(student, now, paper).may_begin:
            raise Closed
        wanted = room_code_of(timetable, student)
        if wanted and _plain(code) != _plain(wanted):
            raise WrongCode
        paper.started_at = paper.seen_at = now
        paper.due_at = end_for(timetable, student, now)
        try:
            if _start(paper):
                break
        except IntegrityError:
            if not draws.stored_paper(student, test):
                raise  # it was not that a parallel request made it
    return paper


def _start(paper: Paper) -> bool:
    """Draw from the pool and save the clock. False if a parallel request has started it."""
    items = Item.objects.filter(assignment=paper.assignment_id).order_by("pk")
    items = items.annotate(pool_size=F("assignment__pool_size")).only("in_pool")
    with short_transaction():
        # This waits for a teacher who is changing the pool.
        locked = list(items.select_for_update(no_key=True, of=("self",)))
        paper.drawn = draws.draw_from_pool(locked, vars(locked[0])["pool_size"] if locked else 0)
        if paper._state.adding:
            paper.save(force_insert=True)
            return True
        clock = {key: getattr(paper, key) for key in ("started_at", "seen_at", "due_at", "drawn")}
        unstarted = Paper.objects.filter(pk=paper.pk, started_at=None)
        return bool(unstarted.update(revision=F("revision") + 1, **clock))


def _plain(code: str) -> str:
    return "".join(code.split()).casefold()


def note_presence(paper: Paper, now: datetime) -> None:
    with short_transaction():
        Paper.objects.filter(pk=paper.pk).update(seen_at=now)


@transaction.atomic
def follow_rules(test: Assignment, *, now: datetime) -> None:
    """Move the clocks after a change of duration, sitting or extra time.

    None is moved into the past, where answers that were taken would become late.
    """
    papers.lock_all(test)
    timetable = Timetable(test)
    for paper in test.papers.filter(handed_in_at=None).select_related("member"):
        if paper.started_at:
            end = end_for(timetable, paper.member, paper.started_at)
            end += timedelta(minutes=paper.added_minutes)
            if end != paper.due_at and max(end, paper.due_at) > now:
                Paper.objects.filter(pk=paper.pk).update(due_at=max(end, now))
    set_pauses(test.pk, now)


@transaction.atomic
def add_minutes(test: Assignment, begun: Iterable[Paper], minutes: int, *, now: datetime) -> None:
    """Move the end of these clocks. A paper that was handed in is given back."""
    test.papers.filter(pk__in=[paper.pk for paper in begun], started_at__isnull=False).update(
        revision=F("revision") + 1,
        added_minutes=F("added_minutes") + minutes,
        due_at=F("due_at") + timedelta(minutes=minutes),
        handed_in_at=None,
    )
    set_pauses(test.pk, now)


@transaction.atomic
def set_extra_time(student: Member, per_cent: int, *, now: datetime) -> None:
    Member.objects.filter(pk=student.pk).update(extra_time=per_cent)
    for test in student.course.assignments.exclude(duration=None):
        if now <= Timetable(test).last_closing:
            follow_rules(test, now=now)
