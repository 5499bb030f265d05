"""Marks and comments given by hand. Each is appended, and the latest stands."""

from datetime import datetime

from django.db import transaction

from exercises.courses.models import Member
from exercises.homework import opening, papers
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
    """With no item, of the whole paper. With no points, the automatic mark stands."""
    paper = opening.paper_of(student, assignment)
    if item and points is not None:
        opening.part_of(paper, item)  # a question's points are counted in its part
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
