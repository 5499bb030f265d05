"""What is recorded when a student types, submits an answer or asks for a hint.

An answer is marked with no lock held, then saved only if its paper has not changed meanwhile. If it
has, all is read and done again, so parallel requests take effect one after another.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from uuid import UUID

from django.db import transaction
from django.utils.functional import cached_property

from exercises.homework import drafts, papers, storage
from exercises.homework.drafts import Draft, Form
from exercises.homework.ledger import Ledger, problem_of
from exercises.homework.models import Marking, Origin, Paper, Submission
from exercises.homework.scoring import ManualMarks, Result, standing_manual_marks, tries_left
from exercises.homework.storage import Snapshot
from exercises.homework.timetable import Timetable
from exercises.practice.links import Problem


class Closed(Exception):
    """The assignment takes no answers at this time."""


@dataclass
class Sitting:
    """A part with all that its rules depend on, at one moment."""

    snapshot: Snapshot
    now: datetime
    markings: list[Marking] = field(default_factory=list)  # made since it was read

    def __post_init__(self) -> None:
        self.part = self.snapshot.part
        self.paper = paper = self.part.paper
        # Other people's extensions bear only on the correction, and so only after closing.
        is_plain = not self.snapshot.has_extension and self.now <= paper.assignment.closes_at
        timetable = Timetable(paper.assignment, [] if is_plain else None)
        self.standing = timetable.standing_of(paper.member, self.now, paper)

    @classmethod
    def read(cls, part_id: UUID, now: datetime) -> "Sitting":
        """Raises `Part.DoesNotExist`."""
        return cls(storage.read_part(part_id), now)

    @cached_property
    def problem(self) -> Problem:
        return problem_of(self.part)

    @cached_property
    def ledger(self) -> Ledger:
        return Ledger.of(self.part)

    @cached_property
    def manual_marks(self) -> ManualMarks:
        given = self.paper.manual_marks.all() if self.snapshot.has_manual_marks else []
        return standing_manual_marks(given)

    @cached_property
    def results(self) -> dict[str, Result]:
        """To be asked for once every answer is in."""
        return papers.results_in(self.part, self.paper, self.ledger, self.manual_marks)

    def tries_left(self, key: str) -> int | None:
        return tries_left(self.ledger.history(key), self.paper.assignment)

    def is_finished(self, key: str) -> bool:
        """Out of tries, or known by the student to be right."""
        readable = [entry for entry in self.ledger.history(key) if entry.is_readable]
        if not readable:
            return False
        is_right = readable[-1].markings[-1].verdict == "correct"
        knows = self.paper.assignment.gives_feedback_at_once
        return (is_right and knows) or self.tries_left(key) == 0

    def submit(self, key: str, draft: Draft, origin: Origin, stamp: str = "") -> None:
        """Append and mark an answer, unless it is a repeat or the question takes no more."""
        if self.is_finished(key):
            return
        if not self._repeats(key, draft, stamp):
            early = drafts.early_draft(self.part, key)
            if early and self._is_readable(key, draft):
                del self.part.early_drafts[key]
                if early.text == draft.text:
                    draft = early
                else:
                    self._append(key, early, Origin.REPLACED)
            self._append(key, draft, origin, stamp)
        if self.part.drafts.get(key, [None])[0] == self.ledger.history(key)[-1].submission.text:
            drafts.drop(self.part, key)

    def submit_drafts(self, origin: Origin) -> None:
        """In the questions' order, since later answers follow from earlier ones."""
        saved = drafts.drafts_of(self.part)
        for key in self.problem.exercise.questions:
            if key in saved and saved[key].text.strip():
                self.submit(key, saved[key], origin)
            # Nothing that can be read has taken its place.
            if origin == Origin.DEADLINE and (early := drafts.early_draft(self.part, key)):
                del self.part.early_drafts[key]
                self.submit(key, early, origin)
        # What is left in `drafts` is blank, or has no try to use.
        self.part.has_drafts = bool(self.part.early_drafts)

    def differs_from(self, form: Form) -> bool:
        """Whether another page has changed a field that this one still shows."""
        held = drafts.texts_of(self.part, self.ledger)
        return any(
            text != held.get(key, "") and not self.is_finished(key)
            for key, text in form.typed.items()
        )

    def save(self) -> None:
        """Raises `storage.Outdated`."""
        part, paper = self.part, self.paper
        if self.markings:
            papers.set_results(part, self.results)
            paper.is_late |= any(result.is_late for result in self.results.values())
        if paper.worked_at:  # as `papers.total` would, with no query for the other parts
            paper.points = round(self.snapshot.points_elsewhere + part.points, 9)
        if self.snapshot.has_manual_marks or paper.due_at != self.standing.times.due_at:
            with transaction.atomic():
                storage.write(part, self.markings)
                paper.due_at = papers.rescore(paper.pk).due_at
            vars(self).pop("results", None)
        else:
            storage.write(part, self.markings)

    def _append(self, key: str, draft: Draft, origin: Origin, stamp: str = "") -> None:
        submission = Submission(
            part_id=self.part.pk,
            question=key,
            text=draft.text,
            language=draft.language,
            submitted_at=draft.saved_at,
            origin=origin,
            stamp=stamp,
        )
        self.markings += self.ledger.add(submission, self.problem, self.part.grading, self.now)

    def _is_readable(self, key: str, draft: Draft) -> bool:
        mark = self.problem.variant.mark({key: draft.text}, draft.language)[key]
        return mark.verdict != "unreadable"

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


def take_form(sitting: Sitting, form: Form, submitted: Iterable[str] = ()) -> Sitting:
    """Save the form's text, and submit the answers to these questions. Raises `Closed`."""

    def change(sitting: Sitting) -> None:
        wanted = {key: text for key, text in form.typed.items() if not sitting.is_finished(key)}
        news, due_at = replace(form, typed=wanted), sitting.standing.times.due_at
        has_typed = drafts.take(sitting.part, sitting.ledger, news, sitting.now, due_at)
        saved = drafts.drafts_of(sitting.part)
        for key in submitted:
            text = form.typed.get(key, "")
            since = saved[key].saved_at if key in saved and saved[key].text == text else sitting.now
            sitting.submit(key, Draft(text, form.language, since), Origin.BUTTON, form.stamp)
        if has_typed or sitting.markings:
            sitting.paper.worked_at = sitting.now

    return _saved(sitting, change)


def show_hint(sitting: Sitting, key: str, number: int) -> Sitting:
    """The request names the hint that it wants, so that a double click reveals only one."""

    def change(sitting: Sitting) -> None:
        shown = sitting.part.hints_shown.get(key, 0)
        sitting.part.hints_shown[key] = shown + 1 if number > shown else shown

    return _saved(sitting, change)


def open_paper(paper_id: UUID, now: datetime) -> Paper:
    """Locked until the transaction ends. Raises `Closed`."""
    paper = papers.locked(paper_id)
    if not Timetable(paper.assignment).standing_of(paper.member, now, paper).takes_answers:
        raise Closed
    return paper


def submit_every_draft(paper: Paper, origin: Origin, now: datetime) -> None:
    """Of a locked paper."""
    for part_id in paper.parts.exclude(drafts={}, early_drafts={}).values_list("pk", flat=True):
        sitting = Sitting.read(part_id, now)
        sitting.submit_drafts(origin)
        sitting.save()


def _saved(sitting: Sitting, change: Callable[[Sitting], None]) -> Sitting:
    # A round fails only because another request has succeeded, so this ends.
    while sitting.standing.takes_answers:
        change(sitting)
        try:
            sitting.save()
        except storage.Outdated:
            sitting = Sitting.read(sitting.part.pk, sitting.now)
        else:
            return sitting
    raise Closed
