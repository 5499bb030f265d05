"""A part's submissions and their markings. Nothing here writes to the database."""

from dataclasses import dataclass, field
from datetime import datetime
from functools import cache

from django.utils.functional import cached_property

import solver
from exercises.homework.models import Marking, Part, Submission
from exercises.homework.storage import read_markings
from exercises.practice.links import Problem
from solver.exercise.remarking import mark_from


def problem_of(part: Part) -> Problem:
    return Problem.restored(part.version, part.data)


@dataclass(frozen=True)
class Entry:
    submission: Submission
    markings: list[Marking] = field(default_factory=list)  # the first is its own verdict

    @cached_property
    def is_readable(self) -> bool:
        return self.markings[0].verdict != "unreadable"

    @property
    def answer(self) -> solver.Answer:
        return solver.Answer(self.submission.text, self.submission.language)


@dataclass
class Ledger:
    entries: list[Entry]
    # What the last `add` gave or changed, in its answer's language.
    just_marked: dict[str, solver.Mark] = field(default_factory=dict)

    @classmethod
    def of(cls, part: Part) -> "Ledger":
        """As marked in the part's present grading, in one query."""
        entries: dict[int, Entry] = {}
        for marking in read_markings(part.pk, part.grading):
            entry = entries.setdefault(marking.submission_id, Entry(marking.submission))
            entry.markings.append(marking)
        return cls(list(entries.values()))

    def history(self, question: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.submission.question == question]

    @property
    def latest(self) -> dict[str, Entry]:
        return {entry.submission.question: entry for entry in self.entries}

    @property
    def standing(self) -> dict[str, Entry]:
        """The latest readable answer to each question, which later answers may follow from."""
        return {entry.submission.question: entry for entry in self.entries if entry.is_readable}

    def add(
        self, submission: Submission, problem: Problem, grading: int, now: datetime
    ) -> list[Marking]:
        """Mark a new answer, and the others again. Gives the markings to save."""
        new, changed, standing = Entry(submission), submission.question, self.standing
        entries = standing | {changed: new}
        answers = {key: entry.answer for key, entry in entries.items()}
        outcomes = {
            key: (entry.markings[-1].verdict, entry.markings[-1].mistakes)
            for key, entry in standing.items()
        }

        @cache
        def marks_in(language: str) -> dict[str, solver.Mark]:
            return mark_from(problem.variant, answers, changed, outcomes, language)

        marks = marks_in(submission.language)
        if marks[changed].verdict == "unreadable":
            marks = {changed: marks[changed]}
        self.entries.append(new)
        self.just_marked = {
            key: mark
            for key, mark in marks.items()
            if key == changed or not same_outcome(entries[key].markings[-1], mark)
        }

        added = []
        for key in self.just_marked:
            entry = entries[key]
            mark = marks_in(entry.submission.language)[key]
            marking = Marking(
                submission=entry.submission,
                version_id=problem.version.pk,
                grading=grading,
                verdict=mark.verdict,
                credit=mark.credit,
                mistakes=list(mark.mistakes),
                message=mark.message,
                echo=mark.echo,
                earned_at=max(submission.submitted_at, entry.submission.submitted_at),
                marked_at=now,
            )
            entry.markings.append(marking)
            added.append(marking)
        return added

    def marks(self, variant: solver.Variant, language: str) -> dict[str, solver.Mark]:
        """The standing answers' marks, worded in this language.

        What was stored is the mark. Should a later release judge otherwise, the stored words show.
        """
        standing = self.standing
        fresh = variant.mark({key: entry.answer for key, entry in standing.items()}, language)
        return {
            key: fresh[key]
            if same_outcome(entry.markings[-1], fresh[key])
            else stored_mark(entry.markings[-1])
            for key, entry in standing.items()
        }


def same_outcome(marking: Marking, mark: solver.Mark) -> bool:
    stored = (marking.verdict, marking.credit, marking.mistakes)
    return stored == (mark.verdict, mark.credit, list(mark.mistakes))


def stored_mark(marking: Marking) -> solver.Mark:
    return solver.Mark(marking.verdict, marking.credit, marking.message, marking.echo)  # type: ignore[arg-type]
