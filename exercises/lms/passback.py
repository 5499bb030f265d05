"""Send marks back. The worker compares each paper with what its column holds, so that nothing
that changes a mark, a student's request least of all, has anything to do or to wait for."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from functools import cache
from uuid import UUID

from django.db import IntegrityError, transaction
from django.db.models import Exists, F, Max, OuterRef, Q, QuerySet
from django.utils import timezone

from exercises.courses.models import Role
from exercises.homework.models import Assignment, Feedback, Item, Paper, Part, Submission
from exercises.homework.timetable import Timetable
from exercises.lms.errors import Fault, wait_after
from exercises.lms.models import Column, Platform, Score
from exercises.lms.protocol import services
from exercises.lms.scheduler import take_turn

_BATCH = 200
_DONE = {"due_at": None, "failures": 0, "cause": "", "detail": ""}
_ONE_SECOND = timedelta(seconds=1)  # Moodle compares timestamps to the second


def pass_back(now: datetime) -> None:
    queue_changes(now)
    for platform in Platform.objects.filter(enabled=True):
        queued = Score.objects.filter(column__link__platform=platform, due_at__isnull=False)
        due = queued.filter(due_at__lte=now)
        related = due.select_related("column__link__platform", "seat__identity", "paper")
        take_turn(related, _in_order(due, queued), _send, now)


def _in_order(due: QuerySet[Score], queued: QuerySet[Score]) -> list[int]:
    """Return the IDs of the due scores, in the order in which to send them.

    A column that times out ends the turn, so the one that failed last waits for the others.
    """
    failed = queued.filter(failures__gt=0, stamped_at__isnull=False)
    last_tries = failed.values("column").annotate(last=Max("stamped_at")).order_by("last")
    ranks = {one["column"]: rank for rank, one in enumerate(last_tries, 1)}
    scores = due.order_by("failures", "due_at").values_list("pk", "column")
    return [key for key, _ in sorted(scores, key=lambda score: ranks.get(score[1], 0))]


def queue_changes(now: datetime) -> None:
    """Queue a score for each released mark that differs from what its LMS column holds.

    Where nothing has changed, it reads no paper into Python, and writes nothing.
    """
    _follow_totals()
    held = Score.objects.filter(column=OuterRef("column"), paper=OuterRef("pk"))
    same = Q(points=OuterRef("points"), out_of=OuterRef("total"))
    same &= Q(is_late=None) | Q(is_late=OuterRef("is_late"))
    is_idle = Q(due_at=None, cause="")  # neither queued nor refused
    is_known = Exists(held.filter(same | ~is_idle))
    is_cleared = Q(points=None, out_of__isnull=False)
    to_clear = Exists(held.filter(is_idle).exclude(is_cleared))
    is_no_trial = Q(taught_until=None) | Q(worked_at=None) | Q(worked_at__gt=F("taught_until"))
    as_a_student = Submission.objects.filter(
        part__paper=OuterRef("pk"), submitted_at__lt=OuterRef("studied_until")
    )
    is_no_trial |= Q(worked_at__lt=F("studied_until")) | Q(Exists(as_a_student))
    changed = _sendable(now).filter(
        Q(~is_known, is_no_trial | Exists(held), points__isnull=False) | Q(to_clear, points=None)
    )
    scores = [
        Score(column_id=column, paper=paper, seat_id=seat, due_at=now)
        for paper, column, seat in _released(changed, now)
    ]
    for start in range(0, len(scores), _BATCH):
        # A paper may have been erased meanwhile. The next scan finds the others again.
        with suppress(IntegrityError), transaction.atomic():
            Score.objects.bulk_create(
                scores[start : start + _BATCH],
                update_conflicts=True,
                update_fields=["due_at"],
                unique_fields=["column", "paper"],
            )


def refused(scores: QuerySet[Score]) -> QuerySet[Score]:
    """Return the scores that met a lasting refusal, which the worker does not try again."""
    return scores.filter(due_at=None).exclude(cause="")


def retry(scores: QuerySet[Score], *, now: datetime) -> None:
    scores.exclude(cause="").update(due_at=now)


@transaction.atomic
def set_stopped(column: Column, is_stopped: bool) -> None:
    """Stop or restart the sending of marks to a column.

    Once started again, it is sent every mark: it may have been changed in the LMS.
    """
    Column.objects.filter(pk=column.pk).update(is_stopped=is_stopped)
    _start_afresh(column.pk)


@transaction.atomic
def rebind(column: Column, assignment: Assignment) -> None:
    """Bind a column to the assignment that its activity now opens, and have old marks cleared."""
    row = Column.objects.filter(pk=column.pk).exclude(assignment=assignment)
    if row.update(assignment=assignment):
        column.scores.filter(stamped_at=None).delete()
        _start_afresh(column.pk)


def _start_afresh(column_id: int) -> None:
    """Forget what a column holds, and queue the clearing of a former assignment's marks.

    The next scan finds the marks to send. It does not see those of a former assignment.
    """
    column = Column.objects.get(pk=column_id)
    column.scores.update(**_DONE, out_of=None)
    if not column.is_stopped:
        column.scores.exclude(paper__assignment=column.assignment_id).update(due_at=timezone.now())


def _follow_totals() -> None:
    items: dict[Assignment, list[Item]] = {}
    linked = Item.objects.filter(assignment__in=Column.objects.values("assignment"))
    for item in linked.select_related("assignment"):
        items.setdefault(item.assignment, []).append(item)
    totals = {assignment.pk: assignment.total_of(own) for assignment, own in items.items()}
    for key, assignment, out_of in Column.objects.values_list("pk", "assignment", "out_of"):
        if out_of != (total := round(totals.get(assignment, 0), 9)):
            Column.objects.filter(pk=key).update(out_of=total)


def _sendable(now: datetime) -> QuerySet[Paper]:
    """Return a row for each student's paper and each of its columns, less what must surely wait."""
    submitted = Q(Exists(Submission.objects.filter(part__paper=OuterRef("pk"))))
    has_mark = Q(is_marked_by_hand=True) | Q(handed_in_at__isnull=False) | Q(points=None)
    is_past_closing = Q(assignment__closes_at__lt=now)
    return (
        Paper.objects.filter(
            Q(assignment__feedback=Feedback.AT_ONCE) | is_past_closing,
            assignment__published=True,
            assignment__lms_columns__is_stopped=False,
            assignment__lms_columns__link=F("member__lms_seats__link"),
            member__lms_seats__has_left=False,
            member__role=Role.STUDENT,
            member__active=True,
        )
        .annotate(
            column=F("assignment__lms_columns"),
            total=F("assignment__lms_columns__out_of"),
            seat=F("member__lms_seats"),
            studied_until=F("member__lms_seats__studied_until"),
            taught_until=F("member__lms_seats__taught_until"),
            has_mark=has_mark | submitted,
            has_drafts=Exists(Part.objects.filter(paper=OuterRef("pk"), has_drafts=True)),
        )
        .filter(has_mark | is_past_closing | submitted)
        .select_related("member")
    )


def _released(papers: QuerySet[Paper], now: datetime) -> Iterator[tuple[Paper, int, int]]:
    """Yield the `_sendable` papers whose student may see the mark, with column and seat IDs."""

    @cache
    def timetable(assignment_id: UUID) -> Timetable:
        return Timetable(Assignment.objects.get(pk=assignment_id))

    for paper in papers:
        row = vars(paper)
        standing = timetable(paper.assignment_id).standing_of(paper.member, now, paper)
        # Saved text earns nothing while the paper is open, and is about to be marked once closed.
        is_settled = not row["has_drafts"] if standing.stage == "closed" else row["has_mark"]
        if standing.shows_marks and is_settled:
            yield paper, row["column"], row["seat"]


def _send(score: Score, now: datetime) -> None:
    """Send a queued score's mark as it is now, which may have changed since it was queued."""
    if score.paper.assignment_id != score.column.assignment_id:
        _clear_leftover(score, now)
        return
    row = _row_of(score)
    papers = _sendable(now).filter(Q(pk=score.paper_id, column=score.column_id))
    paper = next((found for found, _, _ in _released(papers, now)), None)
    if paper is None or (paper.points is None and score.stamped_at is None):
        row.filter(stamped_at=None).delete()
        row.update(**_DONE)
        return
    out_of = round(paper.assignment.out_of, 9)
    submitted_at = _submitted_at(paper)
    is_late = paper.is_late if submitted_at else None
    mark = services.Mark(paper.points, out_of, submitted_at, is_late != score.is_late)
    if stamp := _post(score, mark, now):
        sent = {"points": paper.points, "out_of": out_of, "is_late": is_late}
        row.filter(stamped_at=stamp).update(**_DONE, **sent)


def _submitted_at(paper: Paper) -> datetime | None:
    """Return the time of the last answer, or the class's due time if that is earlier and the paper
    is not late.

    The LMS judges lateness by this time alone, and knows nothing of an extension given here.
    """
    answers = Submission.objects.filter(part__paper=paper)
    last: datetime | None = answers.aggregate(last=Max("submitted_at"))["last"] or paper.worked_at
    return min(last, paper.assignment.due_at) if last and not paper.is_late else last


def _clear_leftover(score: Score, now: datetime) -> None:
    """Clear a mark of the column's former assignment, unless one of its present one replaced it."""
    is_replaced = _same_cell(score).exclude(out_of=None).exists()
    try:
        if score.stamped_at and not is_replaced and not _post(score, services.Mark(), now):
            return
    except Fault as fault:
        if fault.is_outage or not score.seat.has_left:  # an LMS refuses someone who has left
            raise
    _row_of(score).update(**_DONE, points=None)


def _post(score: Score, mark: services.Mark, now: datetime) -> datetime | None:
    """Post a score to the LMS. Return the timestamp sent, or None if another worker has it."""
    row, column = _row_of(score), score.column
    last = _same_cell(score).aggregate(last=Max("stamped_at"))["last"]
    stamp: datetime = max(timezone.now(), last + _ONE_SECOND) if last else timezone.now()
    # A call that seems to fail may have been taken, so what the column holds is no longer known.
    if not row.filter(stamped_at=score.stamped_at).update(stamped_at=stamp, out_of=None):
        return None
    try:
        subject = score.seat.identity.subject
        services.send_score(column.link.platform, column.url, subject, mark, stamp=stamp)
    except Fault as fault:
        failures = score.failures + 1
        due_at = None if fault.is_lasting else now + wait_after(failures)
        row.update(due_at=due_at, failures=failures, cause=fault.cause, detail=fault.detail)
        raise
    return stamp


def _row_of(score: Score) -> QuerySet[Score]:
    """Return the score's row as a queryset, which is empty once its column is rebound.

    A call under way then cancels no clearing.
    """
    unchanged = Column.objects.filter(pk=score.column_id, assignment=score.column.assignment_id)
    return Score.objects.filter(pk=score.pk, column__in=unchanged)


def _same_cell(score: Score) -> QuerySet[Score]:
    """Return the scores of this column and seat: one for each assignment that it has had."""
    return Score.objects.filter(column=score.column_id, seat=score.seat_id)
