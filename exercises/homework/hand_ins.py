"""Handing in, and what happens at closing to work that was not handed in."""

from datetime import datetime
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Exists, F, OuterRef, Q, QuerySet

from exercises.courses.models import Role
from exercises.courses.team import given_to
from exercises.homework import papers
from exercises.homework.ledger import Ledger
from exercises.homework.models import Assignment, Extension, Origin, Paper, Part, Receipt
from exercises.homework.submissions import PartState, open_paper, submit_every_draft
from exercises.homework.timetable import Times, Timetable


@transaction.atomic
def hand_in(paper_id: UUID, *, now: datetime) -> Receipt:
    """Hand in a paper: submit its drafts, and return a receipt.

    The student may go on until closing, and hand in again, except in a test. Raises `Closed`.
    """
    paper = open_paper(paper_id, now)
    submit_every_draft(paper, Origin.HAND_IN, now)
    if paper.handed_in_at and (last := _stand_by_receipt(paper)):
        return last
    Paper.objects.filter(pk=paper_id).update(handed_in_at=now, worked_at=now)
    papers.rescore(paper_id)
    return paper.receipts.create(issued_at=now, **_contents(paper))


@transaction.atomic
def note_if_as_handed_in(paper_id: UUID) -> None:
    """Count a paper as unchanged since its hand-in, if it matches its last receipt again.

    That may happen once its last unsent change is dropped.
    """
    paper = papers.locked_paper(paper_id)
    if not paper.parts.filter(has_drafts=True).exists():
        _stand_by_receipt(paper)


def _stand_by_receipt(paper: Paper) -> Receipt | None:
    """Return the last receipt if it lists all that stands, and set `worked_at` to its time."""
    last = paper.receipts.last()
    listed = last and {"submissions": last.submissions, "attachments": last.attachments}
    if last is None or listed != _contents(paper):
        return None
    Paper.objects.filter(pk=paper.pk).update(worked_at=last.issued_at)
    return last


def _contents(paper: Paper) -> dict[str, Any]:
    ledgers = [Ledger.of(part) for part in paper.parts.all()]
    entries = [entry for one in ledgers for entry in (*one.standing.values(), *one.latest.values())]
    kept = paper.attachments.filter(withdrawn_at=None).values_list("pk", flat=True)
    return {
        "submissions": sorted({entry.submission.pk for entry in entries}),
        "attachments": [str(pk) for pk in kept],
    }


@transaction.atomic
def close(paper_id: UUID, *, now: datetime) -> None:
    paper = papers.locked_paper(paper_id)
    if Timetable(paper.assignment).standing_of(paper.member, now, paper).stage == "closed":
        submit_every_draft(paper, Origin.DEADLINE, now)
        _stand_by_receipt(paper)
        papers.rescore(paper_id)


@transaction.atomic
def end_trial(paper_id: UUID, *, now: datetime) -> None:
    Paper.objects.filter(pk=paper_id).update(trial_ended=True)
    close(paper_id, now=now)


def is_behind(state: PartState) -> bool:
    """Whether `bring_up_to_date` has something to do here."""
    is_unmarked = state.standing.stage == "closed" and state.part.has_drafts
    return is_unmarked or state.paper.due_at != state.standing.times.due_at


def bring_up_to_date(among: QuerySet[Paper], *, now: datetime) -> None:
    """Submit the drafts of closed papers, and rescore the papers whose due time has moved.

    The worker does this all the time. Pages that show marks do it too, and never wait for it.
    """
    mark_closed(among, now=now)
    follow_due_times(among)


def mark_closed(among: QuerySet[Paper], *, now: datetime) -> None:
    """Submit the saved text of the papers that have closed."""
    with_drafts = Part.objects.filter(has_drafts=True).values("paper")
    is_past = Q(assignment__closes_at__lt=now) | Q(started_at__isnull=False, due_at__lt=now)
    waiting = among.filter(is_past, pk__in=with_drafts, member__role=Role.STUDENT)
    for paper_id, _, times in _with_times(waiting):
        if now > times.open_until:
            close(paper_id, now=now)


def follow_due_times(among: QuerySet[Paper]) -> None:
    """Score again the papers whose due time has moved, as by a change of group."""
    granted = Extension.objects.filter(assignment=OuterRef("assignment"))
    later = granted.filter(due_at__gt=OuterRef("due_at"))
    same = granted.filter(due_at=OuterRef("due_at"))
    theirs = given_to("member")
    doubtful = among.filter(assignment__duration=None).filter(
        Q(due_at__lt=F("assignment__due_at"))
        | (Q(due_at__gt=F("assignment__due_at")) & ~Exists(same.filter(theirs)))
        | Exists(later.filter(theirs))
    )
    for paper_id, due_at, times in _with_times(doubtful):
        if due_at != times.due_at:
            papers.rescore(paper_id)


def _with_times(among: QuerySet[Paper]) -> list[tuple[UUID, datetime, Times]]:
    """List each paper's id, the due time that it was scored with, and its student's times."""
    found = list(among.select_related("member").order_by("pk"))  # the order of their locks
    assignments = Assignment.objects.filter(pk__in={paper.assignment_id for paper in found})
    timetables = {one.pk: Timetable(one) for one in assignments.prefetch_related("extensions")}
    return [
        (paper.pk, paper.due_at, timetables[paper.assignment_id].times_of(paper.member, paper))
        for paper in found
    ]
