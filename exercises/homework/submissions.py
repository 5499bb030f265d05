"""What is recorded when a student types, submits an answer or asks for help.

An answer is marked with no lock held, then saved only if its paper has not changed meanwhile. If it
has, all is read and done again, so parallel requests take effect one after another.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from uuid import UUID

from django.db import transaction
from django.utils.functional import cached_property

from exercises.homework import drafts, papers, storage
from exercises.homework.ledger import Ledger, problem_of
from exercises.homework.models import Marking, Origin, Paper, Submission
from exercises.homework.scores import ManualMarks, Result, standing_manual_marks
from exercises.homework.storage import Snapshot
from exercises.homework.timetable import Timetable
from exercises.practice.links import Problem
from exercises.questions import ladder
from exercises.questions.drafts import Draft, Form
from exercises.questions.ledger import is_readable
from exercises.questions.rules import Work, reveal_hint


class Closed(Exception):
    """The assignment takes no answers at this time."""


@dataclass
class PartState:
    """A part with all that its rules depend on, at one moment."""

    snapshot: Snapshot
    now: datetime
    markings: list[Marking] = field(default_factory=list)  # made since it was read

    def __post_init__(self) -> None:
        self.part = self.snapshot.part
        self.paper = paper = self.part.paper
        paper.member.course = paper.assignment.course
        # Other people's extensions bear only on the correction, and so only after closing.
        is_plain = not self.snapshot.has_extension and self.now <= paper.assignment.closes_at
        timetable = Timetable(paper.assignment, [] if is_plain else None)
        self.standing = timetable.standing_of(paper.member, self.now, paper)

    @classmethod
    def read(cls, part_id: UUID, now: datetime) -> "PartState":
        """Load a part's state from the database. Raises `Part.DoesNotExist`."""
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
        """Each question's result. It is cached, so ask for it only once every answer is in."""
        return papers.results_in(self.part, self.paper, self.ledger, self.manual_marks)

    @property
    def work(self) -> Work:
        rules = replace(
            self.paper.assignment.rules,
            takes_answers=self.standing.takes_answers,
            shows_marks=self.standing.shows_marks,
            judges_working=self.paper.assignment.judges_working or self.standing.shows_correction,
            shuffle_seed=str(self.part.pk),
            left_out=self.part.item.left_out,
        )
        return Work.of(self.problem.variant, self.ledger, self.part, rules)

    def is_handed_in(self, key: str) -> bool:
        """Whether the question has an answer that only the student's own act may replace."""
        return self.paper.handed_in_at is not None and key in self.ledger.standing

    def submit(self, key: str, draft: Draft, origin: Origin, stamp: str = "") -> None:
        """Append and mark an answer, unless it is a repeat or the question takes no more."""
        if self.work.is_finished(key):
            return
        variant = self.problem.variant
        if self.ledger.is_repeat(variant, key, draft.answer):
            self.markings += self.ledger.repeat(key, self.problem, self.part.grading, self.now)
        elif not self._is_resent(key, draft, stamp):
            early = drafts.early_draft(self.part, key)
            if early and is_readable(variant, key, draft.answer):
                del self.part.early_drafts[key]
                if early.text == draft.text:
                    draft = early
                elif not self.is_handed_in(key):
                    self._append(key, early, Origin.REPLACED)
            self._append(key, draft, origin, stamp)
        if self.part.drafts.get(key, [None])[0] == self.ledger.history(key)[-1].submission.text:
            drafts.drop(self.part, key)

    def submit_drafts(self, origin: Origin) -> None:
        """Submit the part's drafts, in the questions' order: later answers follow from earlier."""
        saved = drafts.drafts_of(self.part)
        for key in self.problem.exercise.questions:
            if origin == Origin.DEADLINE and self.is_handed_in(key):
                self.part.early_drafts.pop(key, None)
                continue
            if key in saved and saved[key].text.strip():
                self.submit(key, saved[key], origin)
            # Nothing that can be read has taken its place.
            if origin == Origin.DEADLINE and (early := drafts.early_draft(self.part, key)):
                del self.part.early_drafts[key]
                self.submit(key, early, origin)
        # What is left in `drafts` is blank, has no try to use, or was not the student's wish.
        self.part.has_drafts = bool(self.part.early_drafts)

    def differs_from(self, form: Form) -> bool:
        """Whether another page has changed a field that this one still shows."""
        held, work = drafts.texts_of(self.part, self.ledger), self.work
        return any(
            text != held.get(key, "") and not work.is_finished(key)
            for key, text in form.typed.items()
        )

    def save(self) -> None:
        """Save the part, its new markings and the paper's points. Raises `storage.Outdated`."""
        part, paper = self.part, self.paper
        if self.markings:
            papers.set_results(part, self.results)
            paper.is_late |= any(result.is_late for result in self.results.values())
            paper.awaits_marking |= any(one.awaits_marking for one in self.results.values())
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
            recorded_at=self.now,
        )
        self.markings += self.ledger.add(submission, self.problem, self.part.grading, self.now)

    def _is_resent(self, key: str, draft: Draft, stamp: str) -> bool:
        sent = (entry.submission for entry in self.ledger.history(key))
        return bool(stamp) and any((one.text, one.stamp) == (draft.text, stamp) for one in sent)


def take_form(state: PartState, form: Form, submitted: Collection[str] = ()) -> PartState:
    """Save the form's text, and submit the answers to these questions. Raises `Closed`."""

    def change(state: PartState) -> None:
        work = state.work
        wanted = {key: text for key, text in form.typed.items() if not work.is_finished(key)}
        # To submit a text is to choose it now, however long ago it was typed.
        times = {key: at for key, at in form.typed_at.items() if key not in submitted}
        news = replace(form, typed=wanted, typed_at=times)
        due_at = state.standing.times.on_time_until
        has_typed = drafts.take(state.part, state.ledger, news, state.now, due_at)
        saved = drafts.drafts_of(state.part)
        for key in submitted:
            text = form.typed.get(key, "")
            since = saved[key].saved_at if key in saved and saved[key].text == text else state.now
            state.submit(key, Draft(text, form.language, since), Origin.BUTTON, form.stamp)
        if has_typed or state.markings:
            state.paper.worked_at = state.now

    return _saved(state, change)


def show_hint(state: PartState, key: str, number: int) -> PartState:
    return _saved(state, lambda state: reveal_hint(state.part.hints_shown, key, number))


def show_rung(state: PartState, key: str, kind: str) -> PartState:
    def change(state: PartState) -> None:
        ladder.reveal_rung(state.part.rungs_shown, state.work, key, kind, state.now)

    return _saved(state, change)


def record_steps(
    state: PartState, key: str, posted: Mapping[str, object], language: str
) -> PartState:
    def change(state: PartState) -> None:
        ladder.record_steps(state.part.step_answers, state.work, key, posted, language)

    return _saved(state, change)


def discard_draft(state: PartState, key: str) -> PartState:
    """Put the submitted answer back in its field. Raises `Closed`."""

    def change(state: PartState) -> None:
        if key in state.ledger.latest:
            state.part.early_drafts.pop(key, None)
            drafts.drop(state.part, key)

    return _saved(state, change)


def open_paper(paper_id: UUID, now: datetime) -> Paper:
    """Lock and return a paper that takes answers, or raise `Closed`.

    The lock lasts until the transaction ends.
    """
    paper = papers.locked_paper(paper_id)
    if not Timetable(paper.assignment).standing_of(paper.member, now, paper).takes_answers:
        raise Closed
    return paper


def submit_every_draft(paper: Paper, origin: Origin, now: datetime) -> None:
    """Submit and save the drafts in every part of a paper, which the caller has locked."""
    for part_id in paper.parts.exclude(drafts={}, early_drafts={}).values_list("pk", flat=True):
        state = PartState.read(part_id, now)
        state.submit_drafts(origin)
        state.save()


def _saved(state: PartState, change: Callable[[PartState], None]) -> PartState:
    # A round fails only because another request has succeeded, so this ends.
    while state.standing.takes_answers:
        change(state)
        try:
            state.save()
        except storage.Outdated:
            state = PartState.read(state.part.pk, state.now)
        else:
            return state
    raise Closed
