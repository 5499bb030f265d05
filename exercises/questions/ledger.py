"""The answers to one variant and their markings: when an answer is marked, and marked again.

Nothing here writes to the database.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Generic, Self, TypeVar

import solver
from exercises.questions.models import BaseMarking, BaseSubmission
from solver.exercise.incremental_marks import mark_from

S = TypeVar("S", bound=BaseSubmission, covariant=True)
M = TypeVar("M", bound=BaseMarking, covariant=True)


@dataclass(frozen=True)
class Entry(Generic[S, M]):
    submission: S
    markings: list[M] = field(default_factory=list)  # the first is its own verdict
    was_read: bool = False  # by an earlier grading, for one that has yet to be marked in this

    @property
    def is_readable(self) -> bool:
        return self.markings[0].verdict != "unreadable"

    @property
    def answer(self) -> solver.Answer:
        """The submission as a `solver.Answer`.

        One that was read keeps its value, though a later release would refuse it.
        """
        was_read = self.is_readable if self.markings else self.was_read
        return solver.Answer(self.submission.text, self.submission.language, was_read)


@dataclass
class Ledger(Generic[S, M]):
    entries: list[Entry[S, M]] = field(default_factory=list)
    # What the last marking gave or changed, in its answer's language.
    just_marked: dict[str, solver.Mark] = field(default_factory=dict)

    @classmethod
    def from_markings(cls, markings: Iterable[tuple[S, M]]) -> Self:
        """Gather stored markings, each given with its submission, in the order of both."""
        entries: dict[int, Entry[S, M]] = {}
        for submission, marking in markings:
            entries.setdefault(submission.pk, Entry(submission)).markings.append(marking)
        return cls(list(entries.values()))

    def history(self, question: str) -> list[Entry[S, M]]:
        return [entry for entry in self.entries if entry.submission.question == question]

    @property
    def latest(self) -> dict[str, Entry[S, M]]:
        return {entry.submission.question: entry for entry in self.entries}

    @property
    def standing(self) -> dict[str, Entry[S, M]]:
        """The latest readable answer to each question, which later answers may follow from."""
        return {entry.submission.question: entry for entry in self.entries if entry.is_readable}

    def is_repeat(self, variant: solver.Variant, key: str, answer: solver.Answer) -> bool:
        """Whether this is the question's latest answer again, and would be read as it was."""
        last = self.latest.get(key)
        if last is None or last.submission.text != answer.text:
            return False
        # "38,544" is doubtful in English and plain in French, and a later release reads more.
        return last.is_readable or not is_readable(variant, key, answer)

    def append(
        self, entry: Entry[S, M], variant: solver.Variant, marking: Callable[[S, solver.Mark], M]
    ) -> list[M]:
        """Mark a new answer, and those that follow from it again. Gives the markings to save."""
        added = self._mark(entry, variant, marking)
        self.entries.append(entry)
        return added

    def mark_again(
        self, key: str, variant: solver.Variant, marking: Callable[[S, solver.Mark], M]
    ) -> list[M]:
        """Mark a repeated answer. This adds nothing, unless a later release judges otherwise."""
        entry = self.latest[key]
        return self._mark(entry, variant, marking) if entry.is_readable else []

    def marks(self, variant: solver.Variant, language: str) -> dict[str, solver.Mark]:
        """Return the standing answers' marks, worded in this language.

        What was stored is the mark. Should a later release judge otherwise, the stored one shows.
        """
        standing = self.standing
        fresh = variant.mark({key: entry.answer for key, entry in standing.items()}, language)
        return {key: _agreed(entry.markings[-1], fresh[key]) for key, entry in standing.items()}

    def latest_marks(self, variant: solver.Variant, language: str) -> dict[str, solver.Mark]:
        """Return `marks`, with each unreadable answer in place of the one that stands behind it."""
        unreadable = {
            key: _agreed(entry.markings[0], variant.mark({key: entry.answer}, language)[key])
            for key, entry in self.latest.items()
            if not entry.is_readable
        }
        return self.marks(variant, language) | unreadable

    def _mark(
        self, entry: Entry[S, M], variant: solver.Variant, marking: Callable[[S, solver.Mark], M]
    ) -> list[M]:
        changed, standing = entry.submission.question, self.standing
        entries = standing | {changed: entry}
        answers = {key: one.answer for key, one in entries.items()}
        outcomes = {
            key: (one.markings[-1].verdict, one.markings[-1].mistakes)
            for key, one in standing.items()
        }

        @cache
        def marks_in(language: str) -> dict[str, solver.Mark]:
            return mark_from(variant, answers, changed, outcomes, language)

        self.just_marked = _news(entries, marks_in(entry.submission.language), changed)
        added = []
        for key in self.just_marked:
            submission = entries[key].submission
            added.append(marking(submission, marks_in(submission.language)[key]))
            entries[key].markings.append(added[-1])
        return added


def is_readable(variant: solver.Variant, key: str, answer: solver.Answer) -> bool:
    return variant.mark({key: answer}, answer.language)[key].verdict != "unreadable"


def _news(
    entries: Mapping[str, Entry[S, M]], marks: Mapping[str, solver.Mark], changed: str
) -> dict[str, solver.Mark]:
    """Return the marks that are not yet stored. An answer that was once read keeps that reading."""
    if marks[changed].verdict == "unreadable":
        marks = {changed: marks[changed]}
    return {
        key: mark
        for key, mark in marks.items()
        if not (stored := entries[key].markings)
        or (mark.verdict != "unreadable" and not _is_same(stored[-1], mark))
    }


def _is_same(marking: BaseMarking, mark: solver.Mark) -> bool:
    stored = (marking.verdict, marking.credit, marking.mistakes)
    return stored == (mark.verdict, mark.credit, list(mark.mistakes))


def _agreed(marking: BaseMarking, fresh: solver.Mark) -> solver.Mark:
    if (marking.verdict, marking.credit) == (fresh.verdict, fresh.credit):
        return fresh
    return solver.Mark(marking.verdict, marking.credit, *marking.words)  # type: ignore[arg-type]
