"""The mistakes that a student repeats."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import solver
from exercises.catalog.models import Exercise
from exercises.catalog.versions import parse
from exercises.practice.models import Marking
from exercises.practice.scores import MASTERED, Result
from solver.presentation import pages

REPEATED = 2


@dataclass(frozen=True)
class Habit:
    names: Sequence[str]  # several where they cannot be told apart
    count: int  # of questions where it was made
    latest: Result
    topics: Sequence[str]  # anchors in the formula sheet
    overcome: bool  # the exercise where it was last made has since been mastered without it

    @property
    def exercise(self) -> Exercise:
        return self.latest.attempt.version.exercise


def repeated_mistakes(results: Sequence[Result], language: str) -> list[Habit]:
    """Find the mistakes that a student repeats: the most frequent first, and those overcome last.

    `results` has the latest first.
    """
    # For each mistake: the position of the result, and the question, where it was made.
    occasions: dict[str, dict[tuple[int, str], Marking]] = defaultdict(dict)
    likeliest: dict[tuple[int, str], set[str]] = defaultdict(set)
    for position, result in enumerate(results):
        for submission in result.attempt.submissions.all():
            # Only the first marking: a later one explains a stale answer, not a new slip.
            for marking in list(submission.markings.all())[:1]:
                names = _names(result, marking, language)
                likeliest[position, submission.question].update(names[:1])
                for name in names:
                    occasions[name][position, submission.question] = marking

    # Mistakes that gave the same number every time cannot be told apart.
    names_by_occasions: dict[frozenset[tuple[int, str]], list[str]] = defaultdict(list)
    for name, made in occasions.items():
        if len(made) >= REPEATED:
            names_by_occasions[frozenset(made)].append(name)

    habits = []
    for places, names in names_by_occasions.items():
        # A mistake that was only ever another possibility beside a likelier one is no habit.
        if sum(not likeliest[place].isdisjoint(names) for place in places) < REPEATED:
            continue
        position, _ = last = min(places)
        exercise = results[position].attempt.version.exercise
        overcome = any(
            later.attempt.version.exercise == exercise and later.score >= MASTERED
            for later in results[:position]
        )
        topics = occasions[names[0]][last].topics
        habits.append(Habit(names, len(places), results[position], topics, overcome))
    return sorted(habits, key=lambda habit: (habit.overcome, -habit.count))


def _names(result: Result, marking: Marking, language: str) -> list[str]:
    """Return the names of the mistakes diagnosed in a wrong or partly right answer.

    Names, not keys: two exercises may give one key to different mistakes of their own.
    """
    if marking.verdict not in ("incorrect", "partial") or not marking.mistakes:
        return []
    try:
        exercise = parse(result.attempt.version.source)
        return [pages.mistake_name(exercise, key, language) for key in marking.mistakes]
    except (solver.InvalidExercise, KeyError):  # diagnosed by an earlier release
        return []
