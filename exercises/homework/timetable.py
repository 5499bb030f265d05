"""When an assignment is open to whom, and what they may see. The server's clock decides."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Literal
from uuid import UUID

from django.db.models import QuerySet

from exercises.courses.models import Member
from exercises.courses.team import group_ids_of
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
    shows_questions: bool  # statements and numbers
    may_begin: bool  # a test whose sitting is under way. It is "upcoming" until they do.

    @property
    def takes_answers(self) -> bool:
        return self.stage in ("open", "late") and not self.is_archived


@prepared
def extensions_to(assignment_id: UUID) -> QuerySet[Extension]:
    return Extension.objects.filter(assignment=assignment_id)


@prepared
def _begun(assignment_id: UUID) -> QuerySet[Paper]:
    papers = Paper.objects.filter(assignment=assignment_id, started_at__isnull=False)
    return papers.only("member", "started_at", "due_at", "handed_in_at")


@prepared
def _last_clock(assignment_id: UUID) -> QuerySet[Paper]:
    papers = Paper.objects.filter(assignment=assignment_id, started_at__isnull=False)
    return papers.filter(handed_in_at=None).only("due_at").order_by("-due_at")[:1]


class Timetable:
    """An assignment's deadlines and release times for each member, extensions included.

    Unless given the extensions, it reads them once, with no query if they were prefetched. For a
    test, it reads the class's clocks once if it is asked about a student without their paper.
    """

    def __init__(self, assignment: Assignment, extensions: list[Extension] | None = None) -> None:
        self.assignment = assignment
        self.usual = self._times(assignment.due_at, assignment.closes_at)
        granted = list(assignment.extensions.all() if extensions is None else extensions)
        self._extensions = {
            (one.member_id, one.group_id): self._times(one.due_at, one.closes_at) for one in granted
        }
        self._openings = {(None, one.group_id): one.opens_at for one in granted if one.opens_at}
        self._sittings = granted if assignment.is_test else []

    @property
    def first_opening(self) -> datetime:
        return min(one.opens_at for one in self._windows)

    @property
    def last_planned_closing(self) -> datetime:
        return max(times.open_until for times in (self.usual, *self._extensions.values()))

    @cached_property
    def last_closing(self) -> datetime:
        """When it has closed for everyone. A test's clocks may run on after its sittings."""
        clocks = _last_clock(self.assignment.pk) if self.assignment.is_test else []
        return max([self.last_planned_closing, *(paper.due_at for paper in clocks)])

    def is_being_sat(self, now: datetime) -> bool:
        """Whether a sitting of a test is under way, or someone's clock is running."""
        in_sitting = any(one.opens_at <= now <= one.closes_at for one in self._windows)
        return in_sitting or any(now <= one.due_at for one in _last_clock(self.assignment.pk))

    def sitting_of(self, member: Member) -> Extension | None:
        """Return a student's own sitting of a test, or their groups' later. None: the main one."""
        groups = group_ids_of(member)
        theirs = [
            one for one in self._sittings if one.member_id == member.pk or one.group_id in groups
        ]
        return max(theirs, key=lambda one: (bool(one.member_id), one.due_at, one.pk), default=None)

    def window_of(self, member: Member) -> Times:
        """Return the times between which a student may begin a test."""
        return self._window(self.sitting_of(member))

    def times_of(self, member: Member, paper: Paper | None = None) -> Times:
        """Return a member's deadlines: the latest of the usual, their groups' and their own.

        The assignment opens to them with the first of their groups that has an opening of its own.
        A test has the times of their sitting until they begin, then those of their clock.
        """
        if self.assignment.is_test:
            paper = paper or self._clocks.get(member.pk)
            if paper and paper.started_at:
                return Times(paper.started_at, *[paper.due_at] * 4)
            return self.window_of(member)
        keys = [(member.pk, None), *((None, group) for group in group_ids_of(member))]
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

        A teacher's or assistant's trial is open whatever the time, until they end it.
        """
        if self.assignment.is_test and member.studies:
            return self._standing_in_test(member, now, paper or self._clocks.get(member.pk))
        times = self.times_of(member, paper)
        stage: Stage
        if not member.studies:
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
            shows_correction=is_over and (not member.studies or self._corrections_are_out(now)),
            is_archived=self.assignment.course.archived_at is not None,
            shows_questions=stage != "upcoming",
            may_begin=False,
        )

    def _standing_in_test(self, student: Member, now: datetime, paper: Paper | None) -> Standing:
        times = self.times_of(student, paper) if paper else self.window_of(student)
        stage: Stage
        if now > times.open_until or (paper and paper.handed_in_at):
            stage = "closed"
        else:
            stage = "open" if paper and paper.started_at else "upcoming"
        # The planned closing comes first, since it needs no query.
        is_out = stage == "closed" and now > self.last_planned_closing and now > self.last_closing
        is_archived = self.assignment.course.archived_at is not None
        return Standing(
            times=times,
            is_extended=False,
            stage=stage,
            shows_marks=is_out,
            shows_correction=is_out and self._corrections_are_out(now),
            is_archived=is_archived,
            shows_questions=stage == "open" or is_out,
            may_begin=stage == "upcoming" and now >= times.opens_at and not is_archived,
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

    @cached_property
    def _clocks(self) -> dict[int, Paper]:
        return {paper.member_id: paper for paper in _begun(self.assignment.pk)}

    @property
    def _windows(self) -> list[Times]:
        return [self._window(one) for one in (None, *self._sittings)]

    def _window(self, sitting: Extension | None) -> Times:
        if sitting is None:
            return self.usual
        return Times(sitting.opens_at or self.usual.opens_at, *[sitting.closes_at] * 4)

    def _corrections_are_out(self, now: datetime) -> bool:
        return self.corrections_at is not None and now >= self.corrections_at
