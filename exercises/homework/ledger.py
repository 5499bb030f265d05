"""A part's submissions and their markings, as the rules of answering take them."""

from collections.abc import Callable
from datetime import datetime
from typing import Self

import solver
from exercises.homework.models import Marking, Part, Submission
from exercises.homework.storage import read_markings
from exercises.practice.links import Problem
from exercises.questions import ledger

Entry = ledger.Entry[Submission, Marking]


def problem_of(part: Part) -> Problem:
    return Problem.restored(part.version, part.data)


class Ledger(ledger.Ledger[Submission, Marking]):
    @classmethod
    def of(cls, part: Part) -> Self:
        """Load a part's ledger, as marked in its present grading, in one query."""
        markings = read_markings(part.pk, part.grading)
        return cls.from_markings((one.submission, one) for one in markings)

    def add(
        self,
        submission: Submission,
        problem: Problem,
        grading: int,
        now: datetime,
        *,
        was_read: bool = False,
    ) -> list[Marking]:
        """Mark a new answer, and the others again. Gives the markings to save."""
        marking = _marker(submission, problem, grading, now)
        return self.append(ledger.Entry(submission, was_read=was_read), problem.variant, marking)

    def repeat(self, key: str, problem: Problem, grading: int, now: datetime) -> list[Marking]:
        marking = _marker(self.latest[key].submission, problem, grading, now)
        return self.mark_again(key, problem.variant, marking)


def _marker(
    cause: Submission, problem: Problem, grading: int, now: datetime
) -> Callable[[Submission, solver.Mark], Marking]:
    def marking(submission: Submission, mark: solver.Mark) -> Marking:
        return Marking(
            submission=submission,
            version_id=problem.version.pk,
            grading=grading,
            verdict=mark.verdict,
            credit=mark.credit,
            mistakes=list(mark.mistakes),
            message=mark.message,
            echo=mark.echo,
            earned_at=max(cause.submitted_at, submission.submitted_at),
            marked_at=now,
        )

    return marking
