"""Mastery of a topic: the mean, over its exercises, of the best score on each."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from statistics import fmean

from exercises.catalog.models import Exercise
from exercises.practice.scores import MASTERED, Result


@dataclass(frozen=True)
class Mastery:
    topic: str
    share: float
    mastered: int
    exercises: int


def best_scores(results: Iterable[Result]) -> dict[int, float]:
    """Return the best score on each exercise, by the exercise's id."""
    best: dict[int, float] = {}
    for result in results:
        exercise = result.attempt.version.exercise_id
        best[exercise] = max(result.score, best.get(exercise, 0))
    return best


def mastery_by_topic(course: Sequence[Exercise], best: Mapping[int, float]) -> list[Mastery]:
    topics = []
    for topic, exercises in groupby(course, lambda exercise: exercise.topic):
        scores = [best.get(exercise.pk, 0) for exercise in exercises]
        mastered = sum(score >= MASTERED for score in scores)
        topics.append(Mastery(topic, fmean(scores), mastered, len(scores)))
    return topics
