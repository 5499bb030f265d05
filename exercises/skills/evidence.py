"""Read stored work as observations of skills. Nothing is stored for it, so old work counts too."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from typing import Literal, NamedTuple

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse
from exercises.questions.models import BaseHelp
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


class Answer(NamedTuple):
    """A readable answer, with its first verdict."""

    at: datetime
    verdict: str
    mistakes: Sequence[str]

    @property
    def is_success(self) -> bool:
        return self.verdict in SUCCESSES


@dataclass(frozen=True)
class StoredWork:
    """One person's work on one variant, in practice or in homework."""

    version: Version
    data: Mapping[str, str]
    answers: Mapping[str, Answer]  # for each question, the one that shows what they could do
    help: BaseHelp
    worked_at: datetime
    saw_correction: bool = False
    judges_the_pad: bool = True  # else its verdicts are not for the student to learn

    def was_helped(self, key: str) -> bool:
        """Say whether help came before a question's answer, or in its place."""
        rungs, hints = self.help.rungs_shown.get(key, {}), self.help.hints_shown.get(key)
        if (answer := self.answers.get(key)) is None:
            return bool(rungs or hints) and not self.saw_correction
        # A hint has no time. Before a right answer is the only use for one.
        times = map(datetime.fromisoformat, rungs.values())
        return bool(hints and answer.is_success) or any(time < answer.at for time in times)

    def outcome(self, key: str) -> bool | None:
        """Say whether a question was answered rightly and alone. None if it was not tried."""
        if self.was_helped(key):
            return False
        return self.answers[key].is_success if key in self.answers else None


@lru_cache(maxsize=1024)
def _questions(version: Version, digest: str) -> dict[str, Asked]:
    try:
        variant = parse(version.source).variant()
    except solver.InvalidExercise:  # published under an earlier release
        return {}
    return {
        key: Asked(number, skills_of_question(variant, key), isinstance(one, ChoiceQuestion))
        for number, (key, one) in enumerate(variant.exercise.questions.items(), 1)
        if not one.is_written  # the site does not judge it, so it shows no skill
    }


def asked_in(version: Version) -> dict[str, Asked]:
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
    for key, asked in asked_in(work.version).items():
        answer, main = work.answers.get(key), next(iter(asked.skills), "")
        source: Source = "choice" if asked.is_a_choice else "answer"
        if work.was_helped(key):
            yield from failures((), main, "help", answer.at if answer else work.worked_at)
        elif answer and answer.is_success:
            yield from (Observation(skill, True, source, answer.at) for skill in asked.skills)
        elif answer:
            yield from failures(answer.mistakes, main, source, answer.at)
