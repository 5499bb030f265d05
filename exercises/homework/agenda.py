"""A student's assignments, and where they stand with each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.courses.models import Course, Member, Role
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.models import Assignment, Paper
from exercises.homework.papers import on_scale
from exercises.homework.timetable import Standing, Timetable
from hydraulics_site.accounts.models import User
from hydraulics_site.web.times import moment_text


@dataclass(frozen=True)
class Row:
    assignment: Assignment
    member: Member
    paper: Paper | None
    standing: Standing
    out_of: float

    @property
    def points(self) -> float | None:
        if self.paper and self.standing.shows_marks and self.out_of:
            return self.paper.points
        return None

    @property
    def mark(self) -> float | None:
        if self.points is None:
            return None
        return on_scale(self.points, self.out_of, self.member.course.scale)

    @property
    def awaits_marking(self) -> bool:
        """Whether the mark that is shown lacks a teacher's points for a written answer."""
        return self.points is not None and self.paper is not None and self.paper.awaits_marking

    @property
    def is_to_do(self) -> bool:
        return self.standing.takes_answers or self.standing.may_begin

    @property
    def has_changed_since_hand_in(self) -> bool:
        paper = self.paper
        return bool(
            paper
            and paper.handed_in_at
            and paper.worked_at
            and paper.worked_at > paper.handed_in_at
        )

    @property
    def state(self) -> str:
        if self.standing.stage == "upcoming":
            return _("Ready to begin") if self.standing.may_begin else _("Not open yet")
        if self.paper and self.paper.started_at and not self.paper.handed_in_at:
            return _("Time is up") if self.standing.stage == "closed" else _("In progress")
        if self.paper is None or self.paper.worked_at is None:
            return _("Not started") if self.points is None else _("Marked by hand")
        if self.paper.handed_in_at and not self.has_changed_since_hand_in:
            return _("Handed in")
        if self.standing.stage == "closed":
            return _("Marked at closing")
        return _("Changed since it was handed in") if self.paper.handed_in_at else _("In progress")


def rows_for(members: Sequence[Member], now: datetime) -> list[Row]:
    """Return a row for each published assignment of these members, the soonest due first."""
    theirs = Paper.objects.filter(member__in=members)
    bring_up_to_date(theirs, now=now)
    papers = {paper.assignment_id: paper for paper in theirs}
    in_course = {member.course_id: member for member in members}
    assignments = Assignment.objects.filter(course__in=in_course, published=True)
    rows = []
    for assignment in assignments.prefetch_related("extensions", "items"):
        member = in_course[assignment.course_id]
        assignment.course = member.course
        paper = papers.get(assignment.pk)
        standing = Timetable(assignment).standing_of(member, now, paper)
        rows.append(Row(assignment, member, paper, standing, assignment.out_of))
    return sorted(rows, key=lambda row: row.standing.times.due_at)


def under_way(course: Course) -> Iterator[str]:
    """Yield a warning for each assignment that students could still answer.

    The preview of archiving a course shows them.
    """
    now, said = timezone.now(), _("“%(title)s” closes on %(time)s, but will take no more answers.")
    for assignment in course.assignments.filter(published=True).prefetch_related("extensions"):
        if (closing := Timetable(assignment).last_closing) > now:
            yield said % {"title": assignment.title, "time": moment_text(closing)}


def still_due(user: User, now: datetime) -> list[Row]:
    members = user.memberships.filter(active=True, role=Role.STUDENT).select_related("course")
    return [row for row in rows_for(list(members), now) if row.is_to_do]
