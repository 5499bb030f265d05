"""Read stored work as observations of skills. Nothing is stored for it, so old work counts too."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from typing import Literal

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse
from exercises.questions.ledger import Entry, Ledger
from exercises.questions.models import BaseHelp, BaseMarking, BaseSubmission
from solver.marking.questions import ChoiceQuestion
from solver.skills import skill_of_mistake, skills_of_question

Source = Literal["answer", "choice", "mistake", "help", "step", "pad"]
SUCCESSES = ("correct", "follow_through", "imprecise")  # verdicts whose method is right


@dataclass(frozen=True)
class Observation:
    skill: str
    is_success: bool
    source: Source
    at: datetime


@dataclass(frozen=True)
class Asked:
    """A question of an exercise, as far as skills go."""

    number: int
    skills: tuple[str, ...]  # the main one first
    is_a_choice: bool


@dataclass(frozen=True)
class StoredWork:
    """One person's work on one variant, in practice or in homework."""

    version: Version
    data: Mapping[str, str]
    ledger: Ledger[BaseSubmission, BaseMarking]
    help: BaseHelp
    worked_at: datetime
    until: datetime | None = None  # when its correction was opened, after which nothing counts
    counts_the_last: bool = False  # answer, where the student had no verdict on earlier ones
    judges_the_pad: bool = True  # else its verdicts are not for the student to learn

    def counted(self, key: str) -> Entry[BaseSubmission, BaseMarking] | None:
        """Return the answer to a question that shows what the student could do alone."""
        answers = [
            entry
            for entry in self.ledger.history(key)
            if entry.is_readable
            and not entry.submission.is_replaced
            and (self.until is None or entry.submission.submitted_at < self.until)
        ]
        return answers[-1 if self.counts_the_last else 0] if answers else None

    def was_helped(self, key: str) -> bool:
        """Say whether help came before that answer, or in its place."""
        rungs = map(datetime.fromisoformat, self.help.rungs_shown.get(key, {}).values())
        if (entry := self.counted(key)) is None:
            return self.until is None and bool(any(rungs) or self.help.hints_shown.get(key))
        # A hint has no time. Before a right answer is the only use for one.
        was_hinted = self.help.hints_shown.get(key) and entry.markings[0].verdict in SUCCESSES
        return bool(was_hinted) or any(time < entry.submission.submitted_at for time in rungs)

    def outcome(self, key: str) -> bool | None:
        """Say whether a question was answered rightly and alone. None if it was not tried."""
        if self.was_helped(key):
            return False
        entry = self.counted(key)
        return entry and entry.markings[0].verdict in SUCCESSES


@lru_cache(maxsize=1024)
def _questions(version: Version, digest: str) -> dict[str, Asked]:
    try:
        variant = parse(version.source).variant()
    except solver.InvalidExercise:  # published under an earlier release
        return {}
    return {
        key: Asked(number, skills_of_question(variant, key), isinstance(one, ChoiceQuestion))
        for number, (key, one) in enumerate(variant.exercise.questions.items(), 1)
    }


def questions_of(version: Version) -> dict[str, Asked]:
    # The digest is in the cache's key: after a restore, the id alone could name another version.
    return _questions(version, version.digest)


def failures(
    mistakes: Iterable[str], otherwise: str, source: Source, at: datetime
) -> list[Observation]:
    """Blame a wrong value on the skill of its likeliest mistake, or else on its own skill."""
    if skill := next(filter(None, map(skill_of_mistake, mistakes)), ""):
        return [Observation(skill, False, "mistake", at)]
    return [Observation(otherwise, False, source, at)] if otherwise else []


def from_answers(work: StoredWork) -> Iterator[Observation]:
    """Yield what each question shows, once.

    A right answer shows every skill on the way to it. A wrong one cannot say which failed, unless
    its mistake was named, so it counts against the main one alone.
    """
    for key, asked in questions_of(work.version).items():
        entry, main = work.counted(key), next(iter(asked.skills), "")
        at = entry.submission.submitted_at if entry else work.worked_at
        source: Source = "choice" if asked.is_a_choice else "answer"
        if work.was_helped(key):
            yield from failures((), main, "help", at)
        elif work.outcome(key):
            yield from (Observation(skill, True, source, at) for skill in asked.skills)
        elif entry:
            yield from failures(entry.markings[0].mistakes, main, source, at)
