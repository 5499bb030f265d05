"""Decide which students are owed a reminder or a notice of marks, at one moment."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Exists, Max, OuterRef, Q, QuerySet

from exercises.conversations.models import MailChoices, MailKind
from exercises.courses.models import Member, Role
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.models import Assignment, Extension, ManualMark, Paper
from exercises.homework.timetable import Standing, Timetable

REMINDER_LEAD = timedelta(hours=24)
# Older marks are no news, such as on a site that has just been given a mail server.
NEWS_LASTS = timedelta(days=2)


@dataclass(frozen=True)
class Owed:
    student: Member
    assignment: Assignment
    kind: MailKind
    standing: Standing


def offered_assignments() -> QuerySet[Assignment]:
    offered = Assignment.objects.filter(published=True, course__archived_at=None)
    return offered.select_related("course").prefetch_related("extensions", "items")


def current_assignments(now: datetime) -> QuerySet[Assignment]:
    """Return the assignments for which mail may be owed."""
    # A test's release can follow its sitting's end by a student's extra time.
    since = now - NEWS_LASTS - timedelta(days=1)
    extended = Extension.objects.filter(assignment=OuterRef("pk"), closes_at__gt=since)
    marked = ManualMark.objects.filter(made_at__gt=since).values("paper__assignment")
    moved = Extension.objects.filter(assignment=OuterRef("pk"), opens_at__lte=now + REMINDER_LEAD)
    return offered_assignments().filter(
        Q(opens_at__lte=now + REMINDER_LEAD) | Exists(moved),
        Q(closes_at__gt=since) | Exists(extended) | Q(pk__in=marked),
    )


def reachable_students(assignment: Assignment) -> QuerySet[Member]:
    """Return the students whose own account has an address.

    A class list's address is not used: a teacher typed it, and it may be someone else's.
    """
    students = assignment.course.members.filter(role=Role.STUDENT, active=True)
    reachable = students.filter(user__is_active=True).exclude(user__email="")
    return reachable.select_related("user__mail_choices")


def owed_to(
    students: QuerySet[Member], assignment: Assignment, kind: MailKind, now: datetime
) -> Iterator[Owed]:
    theirs = assignment.papers.filter(member__in=students)
    if kind == MailKind.REMINDER and assignment.course.categories.exists():
        students = students.exclude(excuses__assignment=assignment)
    if kind == MailKind.MARKS:
        bring_up_to_date(theirs, now=now)  # saved text counts, and may await marking
    timetable, papers = Timetable(assignment), {paper.member_id: paper for paper in theirs}
    is_owed = _needs_reminder if kind == MailKind.REMINDER else _has_new_marks
    for student in students:
        paper = papers.get(student.pk)
        choices = getattr(student.user, "mail_choices", None) or MailChoices()
        standing = timetable.standing_of(student, now, paper)
        if is_owed(timetable, paper, standing, choices, now):
            yield Owed(student, assignment, kind, standing)


def _needs_reminder(
    timetable: Timetable,
    paper: Paper | None,
    standing: Standing,
    choices: MailChoices,
    now: datetime,
) -> bool:
    assignment, times = timetable.assignment, standing.times
    if not choices.reminders:
        return False
    if assignment.is_test:
        return standing.stage == "upcoming" and now < times.opens_at <= now + REMINDER_LEAD
    if standing.stage != "open" or times.due_at > now + REMINDER_LEAD:
        return False
    if paper is None:
        return True
    # Where marks are withheld, the lack of a reminder must not tell that all is right.
    has_every_point = standing.shows_marks and (paper.points or 0) >= round(assignment.out_of, 9)
    return not (paper.handed_in_at or has_every_point)


def _has_new_marks(
    timetable: Timetable,
    paper: Paper | None,
    standing: Standing,
    choices: MailChoices,
    now: datetime,
) -> bool:
    if not (choices.marks and standing.stage == "closed" and standing.shows_marks):
        return False
    if paper is None or paper.points is None or paper.awaits_marking:
        return False
    out_at = timetable.last_closing if timetable.assignment.is_test else standing.times.open_until
    since = max(now - NEWS_LASTS, choices.marks_since or now - NEWS_LASTS)
    return out_at > since or _had_writing_marked(paper, since)


def _had_writing_marked(paper: Paper, since: datetime) -> bool:
    """Tell whether the paper has written answers, whose marking ended after that time."""
    last = paper.manual_marks.aggregate(last=Max("made_at"))["last"]
    if last is None or last <= since:
        return False
    results = paper.parts.values_list("results", flat=True)
    return any(one["verdict"] == "written" for part in results for one in part.values())
