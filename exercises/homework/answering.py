"""What is recorded when a student types, submits an answer or asks for a hint."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from uuid import UUID

from django.db import transaction

from exercises.homework import drafts, papers
from exercises.homework.drafts import Draft, Form
from exercises.homework.ledger import Ledger, problem_of
from exercises.homework.models import Marking, Origin, Paper, Part, Submission
from exercises.homework.scoring import ManualMarks, standing_manual_marks, tries_left
from exercises.homework.timetable import Standing, Timetable
from exercises.practice.links import Problem


class Closed(Exception):
    """The assignment takes no answers at this time."""


@dataclass
class Sitting:
    """A part with all that its rules depend on, at one moment."""

    part: Part
    paper: Paper
    standing: Standing
    now: datetime

    @classmethod
    def at(cls, part: Part, now: datetime) -> "Sitting":
        paper = part.paper
        standing = Timetable(paper.assignment).standing_of(paper.member, now, paper)
        return cls(part, paper, standing, now)

    @cached_property
    def problem(self) -> Problem:
        return problem_of(self.part)

    @cached_property
    def ledger(self) -> Ledger:
        return Ledger.of(self.part)

    @cached_property
    def manual_marks(self) -> ManualMarks:
        return standing_manual_marks(self.paper.manual_marks.all())

    def tries_left(self, key: str) -> int | None:
        return tries_left(self.ledger.history(key), self.paper.assignment)

    def is_finished(self, key: str) -> bool:
        """Out of tries, or known by the student to be right."""
        entry = self.ledger.standing.get(key)
        is_right = entry is not None and entry.markings[-1].verdict == "correct"
        knows = self.paper.assignment.gives_feedback_at_once
        return (is_right and knows) or self.tries_left(key) == 0

    def submit(self, key: str, draft: Draft, origin: Origin, stamp: str = "") -> None:
        """Append and mark an answer, unless it is a repeat or the question takes no more."""
        if self.is_finished(key):
            return
        if not self._repeats(key, draft, stamp):
            submission = Submission.objects.create(
                part=self.part,
                question=key,
                text=draft.text,
                language=draft.language,
                submitted_at=draft.saved_at,
                origin=origin,
                stamp=stamp,
            )
            markings = self.ledger.add(submission, self.problem, self.part.grading, self.now)
            Marking.objects.bulk_create(markings)
        if self.part.drafts.get(key, [None])[0] == self.ledger.latest[key].submission.text:
            drafts.drop(self.part, key)

    def submit_drafts(self, origin: Origin) -> None:
        """In the questions' order, since later answers follow from earlier ones."""
        saved = drafts.drafts_of(self.part)
        for key in self.problem.exercise.questions:
            if key in saved and saved[key].text.strip():
                self.submit(key, saved[key], origin)
        # What is left is blank, or has no try to use. It stays on view, and is not marked.
        self.part.has_drafts = False

    def secure_drafts_from_before_the_due_time(self) -> None:
        """Where the last answer counts, late typing would erase the one that was there on time."""
        if self.standing.stage != "late" or self.paper.assignment.gives_feedback_at_once:
            return
        saved = drafts.drafts_of(self.part)
        for key in self.problem.exercise.questions:
            draft = saved.get(key)
            is_early = draft and draft.text.strip() and draft.saved_at <= self.standing.times.due_at
            # The last try is left for the student to use.
            if draft and is_early and self.tries_left(key) != 1:
                self.submit(key, draft, Origin.DEADLINE)

    def _repeats(self, key: str, draft: Draft, stamp: str) -> bool:
        history = self.ledger.history(key)
        same = [entry for entry in history if entry.submission.text == draft.text]
        if stamp and any(entry.submission.stamp == stamp for entry in same):
            return True
        # "38,544" is doubtful in English and plain in French, so it deserves a second reading.
        return bool(same) and (
            same[-1] is history[-1]
            and (same[-1].is_readable or same[-1].submission.language == draft.language)
        )


def record(
    part_id: UUID, paper_id: UUID, form: Form, submitted: Iterable[str] = (), *, now: datetime
) -> Sitting:
    """Save the form's text, and submit the answers to these questions. Raises `Closed`."""
    with _writing(part_id, paper_id, now) as sitting:
        part, paper = sitting.part, sitting.paper
        count = len(sitting.ledger.entries)
        sitting.secure_drafts_from_before_the_due_time()
        wanted = {key: text for key, text in form.typed.items() if not sitting.is_finished(key)}
        drafts.take(part, sitting.ledger, replace(form, typed=wanted), now)
        saved = drafts.drafts_of(part)
        for key in submitted:
            text = form.typed.get(key, "")
            since = saved[key].saved_at if key in saved and saved[key].text == text else now
            sitting.submit(key, Draft(text, form.language, since), Origin.BUTTON, form.stamp)

        has_new_answers = len(sitting.ledger.entries) > count
        if has_new_answers:
            papers.score_part(part, paper, sitting.ledger, sitting.manual_marks)
        part.save(update_fields=["drafts", "pages", "has_drafts", "points", "results"])
        if has_new_answers or part.drafts:
            _note_work(sitting)
    return sitting


def reveal_hint(part_id: UUID, paper_id: UUID, key: str, number: int, *, now: datetime) -> None:
    """The request names the hint that it wants, so that a double click reveals only one."""
    with _writing(part_id, paper_id, now) as sitting:
        shown = sitting.part.hints_shown.get(key, 0)
        sitting.part.hints_shown[key] = shown + 1 if number > shown else shown
        sitting.part.save(update_fields=["hints_shown"])


def open_paper(paper_id: UUID, now: datetime) -> Paper:
    """Locked until the transaction ends. Raises `Closed`."""
    paper = papers.locked(paper_id)
    if not Timetable(paper.assignment).standing_of(paper.member, now, paper).takes_answers:
        raise Closed
    return paper


def submit_every_draft(paper: Paper, origin: Origin, now: datetime) -> None:
    """Of a locked paper. Its points are then to be worked out again."""
    for part in paper.parts.exclude(drafts={}).select_related("version"):
        sitting = Sitting.at(part, now)
        sitting.submit_drafts(origin)
        part.save(update_fields=["drafts", "has_drafts"])


@contextmanager
def _writing(part_id: UUID, paper_id: UUID, now: datetime) -> Iterator[Sitting]:
    with transaction.atomic():
        papers.lock(paper_id)
        related = ("paper__assignment", "paper__member", "item", "version")
        sitting = Sitting.at(Part.objects.select_related(*related).get(pk=part_id), now)
        if not sitting.standing.takes_answers:
            raise Closed
        yield sitting


def _note_work(sitting: Sitting) -> None:
    paper, part = sitting.paper, sitting.part
    paper.worked_at = sitting.now
    if paper.due_at == sitting.standing.times.due_at:
        others = paper.parts.exclude(pk=part.pk).only("paper", "points", "results")
        papers.total(paper, [part, *others], sitting.manual_marks)
        paper.save(update_fields=["worked_at", "points", "is_late", "is_marked_by_hand"])
    else:  # the student has another due time than when last scored
        paper.save(update_fields=["worked_at"])
        sitting.paper = part.paper = papers.rescore(paper.pk)
