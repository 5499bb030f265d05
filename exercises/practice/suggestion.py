"""Suggest the one exercise to do next, and say why."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.urls import reverse
from django.utils.translation import gettext as _

from exercises.catalog.models import Exercise
from exercises.practice.habits import Habit
from exercises.practice.mastery import best_scores, mastery_by_topic
from exercises.practice.scores import MASTERED, Result
from hydraulics_site.web.language import page_language
from solver.text import OR


@dataclass(frozen=True)
class Suggestion:
    exercise: Exercise
    reason: str
    url: str


def suggest(
    course: Sequence[Exercise], results: Sequence[Result], habits: Sequence[Habit]
) -> Suggestion | None:
    """Choose the exercise that a student should do next, or None if the course is empty.

    `course` is the catalogue in its order, and `results` has the latest first.
    """
    listed = [result for result in results if result.attempt.version.exercise in course]
    return next(_by_priority(course, listed, habits), None) if course else None


def _by_priority(
    course: Sequence[Exercise], results: Sequence[Result], habits: Sequence[Habit]
) -> Iterator[Suggestion]:
    if not results:
        easiest = min(course, key=lambda exercise: exercise.level)
        yield _fresh(easiest, _("It is among the easiest, and a good place to begin."))
        return

    for habit in habits:
        if not habit.overcome and habit.exercise in course:
            reason = _("It is where you last made a mistake that keeps coming back: %(mistake)s.")
            quoted = (_("“%(name)s”") % {"name": name} for name in habit.names)
            yield _fresh(habit.exercise, reason % {"mistake": OR(page_language()).join(quoted)})

    best = best_scores(results)
    to_master = [exercise for exercise in course if best.get(exercise.pk, 0) < MASTERED]
    latest = results[0]
    exercise = latest.attempt.version.exercise
    if exercise in to_master:
        if not latest.is_finished:
            yield Suggestion(exercise, _("You began it, and some questions are left."), latest.url)
        elif latest.saw_correction:
            yield _fresh(exercise, _("You have read its correction. Now solve it on your own."))
        else:
            yield _fresh(exercise, _("It took you several tries. Get it right the first time."))

    for candidate in to_master:
        if candidate.topic == exercise.topic:
            yield _fresh(candidate, _("It is the next step in the topic that you are working on."))

    share = {mastery.topic: mastery.share for mastery in mastery_by_topic(course, best)}
    for candidate in sorted(to_master, key=lambda other: (share[other.topic], other.level)):
        yield _fresh(candidate, _("Its topic is one where you have the most left to master."))

    by_recency = list(dict.fromkeys(result.attempt.version.exercise for result in results))
    yield _fresh(by_recency[-1], _("You have mastered them all. This one was the longest ago."))


def _fresh(exercise: Exercise, reason: str) -> Suggestion:
    return Suggestion(exercise, reason, reverse("new-numbers", args=[exercise.slug]))
