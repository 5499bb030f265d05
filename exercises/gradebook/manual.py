"""Marks and comments given by hand. Each is appended, and the latest stands."""

from datetime import datetime

from django.db import transaction

from exercises.courses.models import Member
from exercises.homework import draws, papers
from exercises.homework.models import Assignment, Item


@transaction.atomic
def mark_by_hand(
    assignment: Assignment,
    student: Member,
    item: Item | None = None,
    question: str = "",
    *,
    points: float | None,
    comment: str = "",
    by: Member,
    now: datetime,
) -> None:
    """Record a teacher's mark or comment for a question, and rescore the paper.

    With no item, it is for the whole paper. With no points, the automatic mark stands.
    """
    paper = draws.paper_of(student, assignment)
    if item and points is not None:
        draws.part_of(paper, item)  # a question's points are counted in its part
    papers.lock(paper.pk)
    out_of = item.worth[question] if item else assignment.out_of
    last = paper.manual_marks.filter(item=item, question=question).last()
    standing = (last.points, last.comment, last.out_of) if last else (None, "", out_of)
    if standing == (points, comment, out_of):  # such as a double click
        return
    paper.manual_marks.create(
        item=item,
        question=question,
        points=points,
        out_of=out_of,
        comment=comment,
        by=str(by),
        made_at=now,
    )
    papers.rescore(paper.pk)
