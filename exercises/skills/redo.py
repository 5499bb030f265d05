"""The questions that a student missed, and has not got right since."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from exercises.catalog.models import Exercise
from exercises.skills.evidence import StoredWork, asked_in


@dataclass(frozen=True)
class Missed:
    exercise: Exercise
    numbers: list[int]  # of its questions, as its current version has them


def missed_in(works: Iterable[StoredWork]) -> list[Missed]:
    """List the exercises with a question whose latest try was wrong or helped, the latest first."""
    outcomes: dict[Exercise, dict[str, bool]] = {}
    times: dict[Exercise, datetime] = {}
    for work in sorted(works, key=lambda one: one.worked_at):
        exercise = work.version.exercise
        tried = {key: work.outcome(key) for key in asked_in(work.version)}
        outcomes.setdefault(exercise, {}).update(
            (key, outcome) for key, outcome in tried.items() if outcome is not None
        )
        times[exercise] = work.worked_at
    found = []
    for exercise in sorted(times, key=times.__getitem__, reverse=True):
        keys = [key for key, is_right in outcomes[exercise].items() if not is_right]
        asked = asked_in(exercise.current) if keys and exercise.current else {}
        if numbers := sorted(asked[key].number for key in keys if key in asked):
            found.append(Missed(exercise, numbers))
    return found
