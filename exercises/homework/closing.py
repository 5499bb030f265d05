"""Handing in, and what happens at closing to work that was not handed in."""

from datetime import datetime
from uuid import UUID

from django.db import transaction
from django.db.models import Exists, F, OuterRef, Q, QuerySet

from exercises.homework import papers
from exercises.homework.answering import Sitting, open_paper, submit_every_draft
from exercises.homework.ledger import Ledger
from exercises.homework.models import Assignment, Extension, Origin, Paper, Part, Receipt
from exercises.homework.timetable import Timetable


@transaction.atomic
def hand_in(paper_id: UUID, *, now: datetime) -> Receipt:
    """The student may go on until closing, and hand in again. Raises `Closed`."""
    paper = open_paper(paper_id, now)
    submit_every_draft(paper, Origin.HAND_IN, now)
    ledgers = [Ledger.of(part) for part in paper.parts.all()]
    entries = [entry for one in ledgers for entry in (*one.standing.values(), *one.latest.values())]
    kept = paper.attachments.filter(withdrawn_at=None).values_list("pk", flat=True)
    contents = {
        "submissions": sorted({entry.submission.pk for entry in entries}),
        "attachments": [str(pk) for pk in kept],
    }
    last = paper.receipts.last()
    if last and contents == {"submissions": last.submissions, "attachments": last.attachments}:
        Paper.objects.filter(pk=paper_id).update(worked_at=last.issued_at)
        return last
    Paper.objects.filter(pk=paper_id).update(handed_in_at=now, worked_at=now)
    papers.rescore(paper_id)
    return paper.receipts.create(issued_at=now, **contents)


@transaction.atomic
def close(paper_id: UUID, *, now: datetime) -> None:
    paper = papers.locked(paper_id)
    if Timetable(paper.assignment).standing_of(paper.member, now, paper).stage == "closed":
        submit_every_draft(paper, Origin.DEADLINE, now)
        papers.rescore(paper_id)


@transaction.atomic
def end_trial(paper_id: UUID, *, now: datetime) -> None:
    Paper.objects.filter(pk=paper_id).update(trial_ended=True)
    close(paper_id, now=now)


def is_behind(sitting: Sitting) -> bool:
    """Whether `bring_up_to_date` has something to do here."""
    is_unmarked = sitting.standing.stage == "closed" and sitting.part.has_drafts
    return is_unmarked or sitting.paper.due_at != sitting.standing.times.due_at


def bring_up_to_date(among: QuerySet[Paper], *, now: datetime) -> None:
    """Mark the saved text of papers that have closed, and follow changes of due time.

    The worker does this all the time. Pages that show marks do it too, and never wait for it.
    """
    extended = Extension.objects.filter(
        Q(member=OuterRef("member")) | Q(group=OuterRef("member__group")),
        assignment=OuterRef("assignment"),
    )
    with_drafts = Part.objects.filter(has_drafts=True).values("paper")
    unmarked = Q(assignment__closes_at__lt=now, pk__in=with_drafts)
    # A change of group, which this app does not see, may give or take an extension.
    moved = ~Q(due_at=F("assignment__due_at")) | Exists(extended)
    waiting = set(among.filter(unmarked).values_list("pk", flat=True))
    doubtful = list(among.filter(unmarked | moved).select_related("member"))
    assignments = Assignment.objects.filter(pk__in={paper.assignment_id for paper in doubtful})
    timetables = {one.pk: Timetable(one) for one in assignments.prefetch_related("extensions")}
    for paper in doubtful:
        times = timetables[paper.assignment_id].times_of(paper.member)
        if paper.pk in waiting and now > times.closes_at and not paper.member.teaches:
            close(paper.pk, now=now)
        elif paper.due_at != times.due_at:
            papers.rescore(paper.pk)
