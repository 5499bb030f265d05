"""Marks and comments given by hand. Each is appended, and the latest stands."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Coalesce
from django.db.models.lookups import GreaterThan
from django.utils.translation import gettext as _

from exercises.courses.models import Member
from exercises.homework import draws, papers
from exercises.homework.changes.labels import line_of
from exercises.homework.changes.notices import tracking_changes
from exercises.homework.changes.positions import Effect, Scope
from exercises.homework.models import Assignment, Item, ManualMark, Submission

RECORDED_AT = Coalesce("recorded_at", "submitted_at")  # of a submission


class MarkedMeanwhile(Exception):
    """Another mark was given since the marker's page was made. The message says by whom."""

    def __init__(self, mark: ManualMark) -> None:
        super().__init__(
            _(
                "Not saved: %(name)s changed this mark after you opened the page. What you typed"
                " is kept. Read their mark, then save again to replace it."
            )
            % {"name": mark.by}
        )
        self.mark = mark


@contextmanager
def marking_one_paper(
    assignment: Assignment, student: Member, *, by: Member, now: datetime
) -> Iterator[list[str]]:
    """Run the block as a change that the student is told of, with no preview.

    A form that names one student and one mark is its own confirmation. Once the block has ended,
    the list holds a sentence that gives the mark before and after, if it moved.
    """
    said: list[str] = []
    effects: list[Effect] = []
    scope = Scope(assignment.course_id, assignment.pk, student.pk)
    with tracking_changes(scope, by=by, now=now, check=effects.extend):
        yield said
    said += [
        _("The mark goes from %(before)s to %(after)s.") % line_of(change)._asdict()
        for effect in effects
        for change in effect.changes
        if change.aspect == "mark"
    ]


@transaction.atomic
def mark_by_hand(
    assignment: Assignment,
    student: Member,
    item: Item | None = None,
    question: str = "",
    *,
    points: float | None,
    comment: str = "",
    seen: int | None = None,
    renews: bool = False,
    carried_from: datetime | None = None,
    by: Member,
    now: datetime,
) -> ManualMark | None:
    """Record a teacher's mark or comment for a question, and rescore the paper.

    With no item, it is for the whole paper. With no points, the automatic mark stands.

    `seen` is the id of the mark that the marker had before them, or 0 if there was none. If another
    stands now, `MarkedMeanwhile` is raised. A mark that repeats the standing one is not recorded,
    and None is returned, unless it `renews` that one or the student has answered since.
    """
    paper = draws.paper_of(student, assignment)
    if item and points is not None:
        draws.part_of(paper, item)  # a question's points are counted in its part
    papers.lock(paper.pk)
    out_of = item.worth[question] if item else assignment.out_of
    last = paper.manual_marks.filter(item=item, question=question).last()
    standing = (last.points, last.comment, last.out_of) if last else (None, "", out_of)
    is_repeat = standing == (points, comment, out_of)  # such as a double click
    if is_repeat and not renews and not (last and _is_answered_since(last)):
        return None
    if last and seen not in (None, last.pk):
        raise MarkedMeanwhile(last)
    mark = paper.manual_marks.create(
        item=item,
        question=question,
        points=points,
        out_of=out_of,
        comment=comment,
        by=str(by),
        made_at=now,
        carried_from=carried_from,
    )
    papers.rescore(paper.pk)
    return mark


def answers_to(item: Item, question: str) -> QuerySet[Submission]:
    """Return the class's submissions to a question."""
    return Submission.objects.filter(part__item=item, question=question)


def _is_answered_since(mark: ManualMark) -> bool:
    if mark.item is None or mark.points is None:
        return False
    answers = answers_to(mark.item, mark.question).filter(part__paper=mark.paper_id)
    return answers.filter(GreaterThan(RECORDED_AT, mark.judged_at)).exists()
