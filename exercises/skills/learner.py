"""Where one student stands: their skills, what they missed, and the one thing to do next."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Self

from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.catalog.models import Exercise
from exercises.catalog.search import find_exercises
from exercises.catalog.templatetags.catalog import localized
from exercises.learn.course import lesson_on, lessons
from exercises.learn.examples import finished_lessons, stored_example
from exercises.practice.habits import Habit, repeated_mistakes
from exercises.practice.scores import Result, results_of
from exercises.practice.suggestion import suggest
from exercises.skills import stored_work
from exercises.skills.evidence import StoredWork, asked_in, from_answers
from exercises.skills.redo import Missed, missed_in
from exercises.skills.tracing import Estimate, estimates
from exercises.skills.working import from_working, has_working
from hydraulics_site.accounts.visitors import Owner, owner_of
from hydraulics_site.web.language import page_language
from solver.skills import skills_of_exercise

MOST_WORKINGS = 10  # the latest: marking a pad again takes up to a tenth of a second


@dataclass(frozen=True)
class NextStep:
    title: str
    reason: str
    url: str
    exercise: Exercise | None = None
    skill: str = ""  # whose explanation is worth reading first


@dataclass
class Learner:
    request: HttpRequest
    owner: Owner
    now: datetime

    @classmethod
    def of(cls, request: HttpRequest) -> Self:
        return cls(request, owner_of(request), timezone.now())

    @cached_property
    def results(self) -> list[Result]:
        return results_of(self.owner)

    @cached_property
    def works(self) -> list[StoredWork]:
        """Their practice and their released homework, the latest first."""
        homework = stored_work.in_homework(self.owner.user, self.now) if self.owner.user else []
        works = [*stored_work.in_practice(self.results), *homework]
        return sorted(works, key=lambda work: work.worked_at, reverse=True)

    @cached_property
    def skills(self) -> dict[str, Estimate]:
        workings = list(filter(has_working, self.works))[:MOST_WORKINGS]
        observations = [one for work in workings for one in from_working(work)]
        observations += [one for work in self.works for one in from_answers(work)]
        return estimates(observations, self.now)

    @cached_property
    def habits(self) -> list[Habit]:
        return repeated_mistakes(self.results, page_language())

    @cached_property
    def catalogue(self) -> list[Exercise]:
        return find_exercises()

    @cached_property
    def missed(self) -> list[Missed]:
        return [one for one in missed_in(self.works) if one.exercise.opens_to(self.request.user)]

    @property
    def left_off(self) -> Result | None:
        """Their latest attempt, unless it is finished."""
        return next((one for one in self.results[:1] if not one.is_finished), None)

    @cached_property
    def next_step(self) -> NextStep | None:
        return next(self._steps_by_priority(), None)

    def _steps_by_priority(self) -> Iterator[NextStep]:
        seen = [one for one in self.skills.values() if one.observations]
        for one in seen:  # in teaching order, since later skills rest on earlier ones
            if one.level == "weak" and len(one.observations) > 1:
                yield from self._practice(one, _("“%(skill)s” is holding you back."))
        for one in sorted(seen, key=lambda one: one.last_used):
            if one.level == "review":
                yield from self._practice(one, _("You have not used “%(skill)s” for a while."))
        yield from self._next_lesson()
        if found := suggest(self.catalogue, self.results, self.habits):
            yield NextStep(_title(found.exercise), found.reason, found.url, found.exercise)

    def _practice(self, estimate: Estimate, reason: str) -> Iterator[NextStep]:
        if exercise := exercise_for(estimate.skill, self.catalogue):
            said = reason % {"skill": estimate.name}
            url = reverse("new-numbers", args=[exercise.slug])
            yield NextStep(_title(exercise), said, url, exercise, estimate.skill)

    def _next_lesson(self) -> Iterator[NextStep]:
        """Yield the first lesson to a newcomer, and the next to one who is following them."""
        finished = finished_lessons(self.owner) if self.results else set()
        lesson = next((one for one in lessons() if one not in finished), None)
        if lesson and not self.works:
            reason = _("It is the first lesson, and takes about ten minutes.")
        elif lesson and finished:
            reason = _("It is the next lesson of the course.")
        else:
            return
        yield NextStep(lesson.title(page_language()), reason, reverse("lesson", args=[lesson.slug]))


def exercise_for(skill: str, catalogue: list[Exercise]) -> Exercise | None:
    """Choose among a lesson's exercises the first that is about a skill, or else that uses it.

    If they are all in the catalogue and none does, the lesson's own example may.
    """
    lesson, listed = lesson_on(skill), {one.slug: one for one in catalogue}
    using = None
    for exercise in filter(None, map(listed.get, lesson.spec.exercises if lesson else ())):
        asked = asked_in(exercise.current).values() if exercise.current else ()
        if any(one.skills[:1] == (skill,) for one in asked):
            return exercise
        using = using or (exercise if any(skill in one.skills for one in asked) else None)
    if using or not lesson or not listed.keys() >= set(lesson.spec.exercises):
        return using
    return stored_example(lesson).exercise if skill in skills_of_exercise(lesson.example) else None


def _title(exercise: Exercise) -> str:
    return str(localized(exercise.title))
