"""Make a mark from a rubric's items, and carry a change of rubric to the papers that use it.

Every write here runs inside `tracking_changes`, whose lock on the course puts markers in a line.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Self

from django.db.models import Max, QuerySet
from django.utils.translation import gettext as _

from exercises.courses.models import Member
from exercises.gradebook.manual import answers_to, mark_by_hand
from exercises.gradebook.regrades import locked_item
from exercises.homework.models import Item, ManualMark
from exercises.homework.number_formats import hundredths
from exercises.marking.models import Assessment, Rubric, RubricItem
from exercises.marking.questions import Question


class Outdated(Exception):
    """What a form was filled in for has changed since. The message says what.

    `now_seen` has the hidden fields with which the form can be sent again.
    """

    def __init__(self, message: str, **now_seen: object) -> None:
        super().__init__(message)
        self.now_seen = now_seen


@dataclass(frozen=True)
class Choice:
    """What a marker ticked and typed for one paper. Points are shares of the question's."""

    ticked: tuple[RubricItem, ...] = ()
    share: float | None = None
    adjustment: float | None = None
    remark: str = ""

    @classmethod
    def behind(cls, mark: ManualMark | None) -> Self:
        """Return the choice that made a mark. One that was given elsewhere has no ticks."""
        if mark is None:
            return cls()
        if stored := getattr(mark, "assessment", None):
            return cls(tuple(stored.ticked.all()), stored.share, stored.adjustment, stored.remark)
        share = None if mark.points is None or not mark.out_of else mark.points / mark.out_of
        return cls(share=share, remark=mark.comment)

    @property
    def comment(self) -> str:
        return "\n".join(filter(None, [*(one.comment for one in self.ticked), self.remark]))

    def points(self, rubric: Rubric, worth: float) -> float | None:
        """Work out the mark, between 0 and `worth`. None if nothing here carries points."""
        shares = [one.share for one in self.ticked] + [self.adjustment]
        if self.share is not None:
            share = self.share
        elif counted := [one for one in shares if one is not None]:
            share = min(max(rubric.starts_full + sum(counted), 0), 1)
        else:
            return None
        points = round(share * worth, 9)
        # Three items of 1.11 are full marks for a question that is shown as worth 3.33.
        return worth if hundredths(points) == hundredths(worth) and points else points


def rubric_of(question: Question) -> Rubric:
    """Return the question's rubric, or an empty one that is not saved."""
    stored = question.item.rubrics.filter(question=question.key).first()
    return stored or Rubric(item=question.item, question=question.key)


def items_of(rubric: Rubric) -> list[RubricItem]:
    return list(rubric.items.all()) if rubric.pk else []


def terms_of(row: Rubric | RubricItem, question: Question) -> str:
    """Return a token that changes when a rubric or an item no longer means what a page showed."""
    return f"{row.revision}/{question.worth:.6f}"


def standing_assessments(question: Question) -> QuerySet[Assessment]:
    """Return the assessment behind each paper's present mark, removed students' too."""
    marks = question.item.manual_marks.filter(question=question.key).order_by()
    latest = marks.values("paper").annotate(last=Max("pk")).values("last")
    return Assessment.objects.filter(mark__in=latest)


def assess(
    question: Question,
    student: Member,
    choice: Choice,
    *,
    new_item: RubricItem | None = None,
    seen: int,
    terms: str,
    answers: int,
    by: Member,
    now: datetime,
) -> bool:
    """Mark a paper, after adding and ticking any `new_item`. Return whether anything changed.

    `seen`, `terms` and `answers` say which mark, which rubric and how many answers the marker had
    before them. Raises `MarkedMeanwhile` or `Outdated` if one of them has moved.
    """
    question, rubric = _locked(question)
    if terms != terms_of(rubric, question):
        raise Outdated(
            _(
                "Not saved: the rubric or the question’s points changed after you opened the page."
                " What you typed is kept. Check it, then save again."
            ),
            terms=terms_of(rubric, question),
        )
    sent = answers_to(question.item, question.key).filter(part__paper__member=student).count()
    if answers != sent:
        raise Outdated(
            _(
                "Not saved: the student answered again after you opened the page. What you typed"
                " is kept. Read the new answer, then save again."
            ),
            answers=sent,
        )
    if new_item:
        choice = replace(choice, ticked=(*choice.ticked, add_item(question, new_item)))
    marks = question.item.manual_marks.filter(question=question.key, paper__member=student)
    renews = set(choice.ticked) != set(Choice.behind(marks.last()).ticked)
    return _record(question, rubric, student, choice, seen=seen, renews=renews, by=by, now=now)


def add_item(question: Question, new: RubricItem) -> RubricItem:
    """Add an item, which changes no paper. Two markers who add the same one share it."""
    rubric, _is_new = question.item.rubrics.get_or_create(question=question.key)
    same = rubric.items.filter(share=new.share, comment=new.comment).first()
    return same or rubric.items.create(share=new.share, comment=new.comment)


def change_item(
    question: Question,
    item_id: int,
    new: RubricItem | None,
    *,
    terms: str,
    by: Member,
    now: datetime,
) -> None:
    """Give an item new points and words, or with None remove it, on every paper that has it.

    Raises `Outdated`, or `RubricItem.DoesNotExist` if it was removed meanwhile.
    """
    question, rubric = _locked(question)
    item = RubricItem.objects.get(rubric=rubric.pk, pk=item_id)
    if new and (new.share, new.comment) == (item.share, item.comment):
        return
    if terms != terms_of(item, question):
        raise Outdated(
            _(
                "Not saved: this item or the question’s points changed after you opened the page."
                " What you typed is kept. Compare it with the item as it now is, then save again."
            ),
            terms=terms_of(item, question),
        )
    holders = list(standing_assessments(question).filter(ticked=item).values_list("pk", flat=True))
    if new:
        item.share, item.comment, item.revision = new.share, new.comment, item.revision + 1
        item.save()
    else:
        item.delete()
    _revise(question, rubric, holders, by=by, now=now)


def set_start(question: Question, starts_full: bool, *, by: Member, now: datetime) -> None:
    """Say whether the items' points are added to zero or to full marks, on every paper."""
    question, rubric = _locked(question)
    if rubric.starts_full != starts_full:
        rubric.starts_full = starts_full
        summed = standing_assessments(question).filter(share=None).values_list("pk", flat=True)
        _revise(question, rubric, list(summed), by=by, now=now)


def copy_rubrics(original: Item, copy: Item, **signal: object) -> None:
    for rubric in original.rubrics.all():
        copied = copy.rubrics.create(question=rubric.question, starts_full=rubric.starts_full)
        for one in rubric.items.all():
            copied.items.create(share=one.share, comment=one.comment)


def _locked(question: Question) -> tuple[Question, Rubric]:
    """Read the question and its rubric again, now that nobody else can change them."""
    fresh = replace(question, item=locked_item(question.item))
    return fresh, rubric_of(fresh)


def _revise(
    question: Question, rubric: Rubric, assessment_ids: Sequence[int], *, by: Member, now: datetime
) -> None:
    """Save a rubric that has changed, and work these assessments' marks out again."""
    rubric.revision += 1
    rubric.save()
    marks = (
        ManualMark.objects.filter(assessment__in=assessment_ids)
        .select_related("paper__member", "assessment")
        .prefetch_related("assessment__ticked")
    )
    for mark in marks:
        choice, student = Choice.behind(mark), mark.paper.member
        if mark.points is not None and choice.points(rubric, question.worth) is None:
            choice = replace(choice, adjustment=0)  # it has lost its last item, and stays marked
        _record(question, rubric, student, choice, carried_from=mark.judged_at, by=by, now=now)


def _record(
    question: Question,
    rubric: Rubric,
    student: Member,
    choice: Choice,
    *,
    seen: int | None = None,
    renews: bool = False,
    carried_from: datetime | None = None,
    by: Member,
    now: datetime,
) -> bool:
    mark = mark_by_hand(
        question.item.assignment,
        student,
        question.item,
        question.key,
        points=choice.points(rubric, question.worth),
        comment=choice.comment,
        seen=seen,
        renews=renews,
        carried_from=carried_from,
        by=by,
        now=now,
    )
    if mark:
        Assessment.objects.create(
            mark=mark, share=choice.share, adjustment=choice.adjustment, remark=choice.remark
        ).ticked.set(choice.ticked)
    return mark is not None
