"""When an assignment is open to whom, and what they may see. The server's clock decides."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal
from uuid import UUID

from django.db.models import QuerySet

from exercises.courses.models import Member
from exercises.homework.models import Assignment, Corrections, Extension, Paper
from hydraulics_site.db.prepared import prepared

Stage = Literal["upcoming", "open", "late", "closed"]


@dataclass(frozen=True)
class Times:
    opens_at: datetime
    due_at: datetime
    closes_at: datetime
    # The last instants of those two minutes.
    on_time_until: datetime
    open_until: datetime


@dataclass(frozen=True)
class Standing:
    """Where one person stands with an assignment, at one moment."""

    times: Times
    is_extended: bool
    stage: Stage
    shows_marks: bool  # verdicts, their reasons, and points
    shows_correction: bool
    is_archived: bool  # its course is, so that nothing changes

    @property
    def takes_answers(self) -> bool:
        return self.stage in ("open", "late") and not self.is_archived


@prepared
def extensions_to(assignment_id: UUID) -> QuerySet[Extension]:
    return Extension.objects.filter(assignment=assignment_id)


class Timetable:
    """An assignment's deadlines and release times for each member, extensions included.

    Unless given the extensions, it reads them once, with no query if they were prefetched.
    """

    def __init__(self, assignment: Assignment, extensions: list[Extension] | None = None) -> None:
        self.assignment = assignment
        self.usual = self._times(assignment.due_at, assignment.closes_at)
        granted = list(assignment.extensions.all() if extensions is None else extensions)
        self._extensions = {
            (one.member_id, one.group_id): self._times(one.due_at, one.closes_at) for one in granted
        }
        self._openings = {(None, one.group_id): one.opens_at for one in granted if one.opens_at}

    @property
    def last_closing(self) -> datetime:
        return max(times.open_until for times in (self.usual, *self._extensions.values()))

    def times_of(self, member: Member) -> Times:
        """Return a member's deadlines: the latest of the usual, their group's and their own.

        The assignment opens to them with the first of their groups that has an opening of its own.
        """
        keys = ((member.pk, None), (None, member.group_id))
        granted = [self._extensions[key] for key in keys if key in self._extensions]
        if not granted:
            return self.usual
        granted.append(self.usual)
        return self._times(
            max(one.due_at for one in granted),
            max(one.closes_at for one in granted),
            min((self._openings[key] for key in keys if key in self._openings), default=None),
        )

    def standing_of(self, member: Member, now: datetime, paper: Paper | None = None) -> Standing:
        """Return a member's stage in the assignment, and what they may see, at this moment.

        A teacher's trial is open whatever the time, until they end it.
        """
        times = self.times_of(member)
        stage: Stage
        if member.teaches:
            stage = "closed" if paper and paper.trial_ended else "open"
        elif now < times.opens_at:
            stage = "upcoming"
        elif now <= times.on_time_until:
            stage = "open"
        else:
            stage = "late" if now <= times.open_until else "closed"
        is_over = stage == "closed"
        return Standing(
            times=times,
            is_extended=times != self.usual,
            stage=stage,
            shows_marks=is_over or self.assignment.gives_feedback_at_once,
            shows_correction=is_over and (member.teaches or self._corrections_are_out(now)),
            is_archived=self.assignment.course.archived_at is not None,
        )

    @property
    def corrections_at(self) -> datetime | None:
        return {
            Corrections.AT_CLOSING.value: self.last_closing,
            Corrections.AT_A_TIME.value: self.assignment.corrections_at,
        }.get(self.assignment.corrections)

    @property
    def held_until(self) -> datetime | None:
        """When the last student gets the correction. None while the teacher holds it back."""
        return self.corrections_at and max(self.corrections_at, self.last_closing)

    def _times(
        self, due_at: datetime, closes_at: datetime, opens_at: datetime | None = None
    ) -> Times:
        last, usual = self.assignment.last_instant, self.assignment.opens_at
        return Times(
            max(opens_at or usual, usual), due_at, closes_at, last(due_at), last(closes_at)
        )

    def _corrections_are_out(self, now: datetime) -> bool:
        return self.corrections_at is not None and now >= self.corrections_at
