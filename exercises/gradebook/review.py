"""All that is stored of one student's paper, arranged for their teacher. Nothing is written."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from django.utils.translation import gettext_lazy as _

from exercises.catalog.versions import parse
from exercises.courses.models import Member
from exercises.homework.drafts import drafts_of
from exercises.homework.draws import items_of
from exercises.homework.explanations import reasons
from exercises.homework.ledger import Ledger, problem_of
from exercises.homework.models import (
    Assignment,
    Item,
    ManualMark,
    Marking,
    Origin,
    Paper,
    Part,
    Submission,
)
from exercises.homework.scores import (
    WHOLE_PAPER,
    Result,
    Try,
    counted_try,
    credit_of,
    results_of,
    standing_manual_marks,
)
from exercises.homework.timetable import Standing, Timetable
from exercises.practice.links import Problem
from exercises.questions.drafts import Draft
from exercises.questions.ladder import TITLES, found_values
from exercises.questions.pad import Row
from exercises.questions.rules import Work, tries_in
from solver.page_parts.sheet import Datum
from solver.presentation import pages, working
from solver.presentation.field import Field

_ORIGINS = {
    Origin.BUTTON.value: _("sent by the student"),
    Origin.HAND_IN.value: _("sent on handing in"),
    Origin.DEADLINE.value: _("saved text, taken at the deadline"),
    Origin.REPLACED.value: _("saved on time, then typed over late"),
}


@dataclass(frozen=True)
class Sent:
    """A submission with all its markings, present and from before regrades."""

    submission: Submission
    markings: list[Marking]  # in the present grading; the first is its own verdict
    earlier: list[Marking]  # before regrades
    attempt: Try | None  # none if it was unreadable
    is_late: bool
    counts: bool

    @property
    def origin(self) -> str:
        return str(_ORIGINS[self.submission.origin])

    @property
    def credit(self) -> float:
        """The submission's credit, after the penalties for earlier tries and for help."""
        return credit_of(self.attempt) if self.attempt else 0

    @property
    def best(self) -> Marking:
        return max(reversed(self.markings), key=lambda marking: marking.credit)


@dataclass(frozen=True)
class ReviewedQuestion:
    anchor: str
    field: Field
    right_html: str  # empty until the student has numbers
    result: Result
    reasons: list[str]
    sent: list[Sent]
    draft: Draft | None
    hints_used: int
    rungs_used: list[str]  # their titles
    is_voided: bool
    is_left_out: bool
    manual_marks: list[ManualMark]  # oldest first

    @property
    def answer(self) -> Sent | None:
        """The submission that counts, or else the last, which could not be read."""
        return next((one for one in self.sent if one.counts), self.sent[-1] if self.sent else None)


@dataclass(frozen=True)
class ReviewedPart:
    item: Item
    title: str
    part: Part | None
    data: list[Datum]
    questions: list[ReviewedQuestion]
    working: list[Row]

    @property
    def points(self) -> float:
        return sum(question.result.points for question in self.questions)


@dataclass(frozen=True)
class Review:
    paper: Paper | None
    standing: Standing
    parts: list[ReviewedPart]
    manual_marks: list[ManualMark]  # of the whole paper, oldest first

    @property
    def points_of_questions(self) -> float:
        return sum(part.points for part in self.parts)


def anchor_of(item: Item, key: str) -> str:
    return f"question-{item.pk}-{key}"


def review_of(
    assignment: Assignment, student: Member, language: str, now: datetime, only: Item | None = None
) -> Review:
    """Review a student's paper, or `only` their work on one of its exercises."""
    paper = assignment.papers.filter(member=student).first()
    standing = Timetable(assignment).standing_of(student, now, paper)
    parts = {part.item_id: part for part in paper.parts.select_related("version")} if paper else {}
    manual = list(paper.manual_marks.all()) if paper else []
    reviewed = [
        _part(item, parts.get(item.pk), manual, standing.times.on_time_until, language)
        for item in items_of(paper, assignment.items.select_related("version"))
        if only in (None, item)
    ]
    whole = [mark for mark in manual if (mark.item_id, mark.question) == WHOLE_PAPER]
    return Review(paper, standing, reviewed, whole)


def _part(
    item: Item, part: Part | None, manual: Sequence[ManualMark], due_at: datetime, language: str
) -> ReviewedPart:
    assignment = item.assignment
    variant = (problem_of(part) if part else Problem.with_data(item.version, {})).variant
    ledger = Ledger.of(part) if part else Ledger([])
    rungs = part.rungs_shown if part else {}
    results = results_of(ledger, item, assignment, due_at, standing_manual_marks(manual), rungs)
    drafts = drafts_of(part) if part else {}
    earlier = defaultdict(list)
    if part:
        for marking in Marking.objects.filter(submission__part=part, grading__lt=part.grading):
            earlier[marking.submission_id].append(marking)

    def sent(key: str) -> list[Sent]:
        history = ledger.history(key)
        tries = tries_in(history, assignment.rules, rungs.get(key))
        by_submission = {one.entry.submission.pk: one for one in tries}
        counted = counted_try(tries, assignment)
        return [
            Sent(
                entry.submission,
                entry.markings,
                earlier[entry.submission.pk],
                by_submission.get(entry.submission.pk),
                is_late=entry.submission.submitted_at > due_at,
                counts=counted is not None and counted.entry is entry,
            )
            for entry in history
        ]

    questions = [
        ReviewedQuestion(
            anchor=anchor_of(item, field.key),
            field=field,
            right_html=pages.right_answer(variant, field.key, language) if part else "",
            result=results[field.key],
            reasons=[] if field.key in item.left_out else reasons(results[field.key], assignment),
            sent=sent(field.key),
            draft=drafts.get(field.key),
            hints_used=min(part.hints_shown.get(field.key, 0), len(field.hints_html))
            if part
            else 0,
            rungs_used=[
                str(name) for kind, name in TITLES.items() if kind in rungs.get(field.key, ())
            ],
            is_voided=field.key in item.voided,
            is_left_out=field.key in item.left_out,
            manual_marks=[m for m in manual if (m.item_id, m.question) == (item.pk, field.key)],
        )
        for field in pages.fields(variant, language)
    ]
    title = parse(item.version.source).title(language)
    data = pages.data(variant, language) if part else []
    lines = []
    if part and part.working:
        found = found_values(Work.of(variant, ledger, part, assignment.rules), language)
        lines = working.lines(variant, part.working, language, judged=True, found=found)
    return ReviewedPart(item, title, part, data, questions, [Row(line, "") for line in lines])
