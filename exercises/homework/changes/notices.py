"""Record what a teacher's action did to each student as notices, and list a student's."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet

from exercises.courses.enrolment import lock
from exercises.courses.models import Member, Role
from exercises.homework.changes.labels import Line, line_of
from exercises.homework.changes.positions import (
    MARK_ASPECTS,
    Change,
    Effect,
    Positions,
    Scope,
    effects_between,
    positions_in,
)
from exercises.homework.exposure import originals_of
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.models import Item, Notice
from exercises.homework.papers import rescore
from exercises.homework.timetable import Timetable


@contextmanager
def tracking_changes(
    scope: Scope,
    *,
    by: Member,
    now: datetime,
    check: Callable[[list[Effect]], object] = lambda effects: None,
) -> Iterator[None]:
    """Run the block in a transaction, and leave a notice for each student whom it affects.

    `check` sees the effects before the commit, and undoes everything by raising.
    """
    bring_up_to_date(scope.papers, now=now)
    items = Item.objects.filter(assignment__in=scope.assignments)
    if scope.assignment_id and not scope.student_id:
        for item in items.select_related("version"):
            originals_of(item.version)  # slow the first time, so not while students wait
    with transaction.atomic():
        # Or an answer that came meanwhile would pass for the teacher's doing.
        lock(by.course)
        for rows in (items, scope.papers):
            list(rows.select_for_update(no_key=True, of=("self",)).order_by("pk").values_list("pk"))
        before = positions_in(scope, now)
        yield
        _rescore_new_students(scope, before)
        bring_up_to_date(scope.papers, now=now)
        effects = effects_between(before, positions_in(scope, now))
        check(effects)
        remaining = set(scope.assignments)
        Notice.objects.bulk_create(
            Notice(
                member=one.student,
                assignment=one.assignment if one.assignment in remaining else None,
                title=one.assignment.title if one.assignment else one.title,
                changes=one.changes,
                by=str(by),
                made_at=now,
            )
            for one in effects
        )


def _rescore_new_students(scope: Scope, before: Positions) -> None:
    """Score the papers of those who have left the teaching team to study: a trial is never late."""
    team = {one.student.pk for one in before.values() if not one.student.studies}
    theirs = scope.papers.filter(member__in=team, member__role=Role.STUDENT)
    for paper_id in theirs.order_by("pk").values_list("pk", flat=True):
        rescore(paper_id)


@dataclass(frozen=True)
class ShownNotice:
    notice: Notice
    lines: list[Line]


def notices_among(
    notices: QuerySet[Notice], student: Member, now: datetime
) -> Iterator[ShownNotice]:
    """Yield the notices that a student may see, the latest first.

    While marks are withheld, so is the fact that one has moved.
    """
    theirs = notices.filter(member=student).select_related("assignment__course")
    for notice in theirs.prefetch_related("assignment__extensions").order_by("-pk"):
        changes = [Change(*one) for one in notice.changes]
        if assignment := notice.assignment:
            if not assignment.published:
                changes = [one for one in changes if one.aspect == "visible"]
            elif not Timetable(assignment).standing_of(student, now).shows_marks:
                changes = [one for one in changes if one.aspect not in MARK_ASPECTS]
        if changes:
            yield ShownNotice(notice, [line_of(one) for one in changes])
