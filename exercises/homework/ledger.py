"""A part's submissions and their markings. Nothing here writes to the database."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse
from exercises.homework.models import Marking, Part, Submission
from exercises.practice.links import Problem


def problem_of(part: Part, version: Version | None = None) -> Problem:
    """The student's numbers in the part's version, or in another. Raises `ImpossibleData`."""
    version = version or part.version
    known = parse(version.source).parameters
    return Problem.with_data(
        version, {name: part.data[name] for name in known if name in part.data}
    )


@dataclass(frozen=True)
class Entry:
    submission: Submission
    markings: list[Marking] = field(default_factory=list)  # the first is its own verdict

    @property
    def is_readable(self) -> bool:
        return self.markings[0].verdict != "unreadable"

    @property
    def answer(self) -> solver.Answer:
        return solver.Answer(self.submission.text, self.submission.language)


@dataclass
class Ledger:
    entries: list[Entry]

    @classmethod
    def of(cls, part: Part) -> "Ledger":
        """As marked in the part's present grading, in one query."""
        markings = Marking.objects.filter(submission__part=part, grading=part.grading)
        entries: dict[int, Entry] = {}
        for marking in markings.select_related("submission"):
            entry = entries.setdefault(marking.submission_id, Entry(marking.submission))
            entry.markings.append(marking)
        return cls([entries[key] for key in sorted(entries)])

    @classmethod
    def replayed(
        cls, submissions: Iterable[Submission], problem: Problem, grading: int, now: datetime
    ) -> "Ledger":
        """The same answers in the same order, marked afresh. Its markings are not saved."""
        ledger = cls([])
        for submission in submissions:
            ledger.add(submission, problem, grading, now)
        return ledger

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
        new = Entry(submission)
        entries = self.standing | {submission.question: new}
        answers = {key: entry.answer for key, entry in entries.items()}
        marks = {submission.language: problem.variant.mark(answers, submission.language)}
        if marks[submission.language][submission.question].verdict == "unreadable":
            entries = {submission.question: new}
        self.entries.append(new)

        added = []
        for key, entry in entries.items():
            if entry is not new and same_outcome(
                entry.markings[-1], marks[submission.language][key]
            ):
                continue
            language = entry.submission.language
            if language not in marks:
                marks[language] = problem.variant.mark(answers, language)
            mark = marks[language][key]
            marking = Marking(
                submission=entry.submission,
                version=problem.version,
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
