"""Choose a mock exam's exercises, and draw their numbers."""

import random
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import groupby

from django.db import transaction
from django.db.models import F

import solver
from exercises.catalog.models import Exercise, Version
from exercises.catalog.search import in_course_order
from exercises.catalog.versions import parse
from exercises.exams.models import Exam, Part
from exercises.learn.course import lessons
from exercises.practice.links import Problem, drawn_parameters
from exercises.practice.models import Attempt
from exercises.practice.pauses import is_held, paused_exercises
from hydraulics_site.accounts.visitors import Owner

LENGTHS = (20, 40, 60, 120)  # minutes

_MOST_DRAWS = 10
_HIGHEST_TAUGHT = 2  # the advanced exercises that a lesson lists go further than it does


class NothingToAsk(Exception):
    """No exercise of these topics can be given with fresh numbers."""


@dataclass(frozen=True)
class Syllabus:
    """What an exam may ask."""

    topics: Sequence[str]
    highest_level: int | None  # None keeps to the exercises that the lessons set
    us_units: bool

    def covers(self, exercise: Exercise) -> bool:
        if self.highest_level is None:
            is_set = any(exercise.slug in one.spec.exercises for one in lessons())
            is_in_reach = exercise.built_in and is_set and exercise.level <= _HIGHEST_TAUGHT
        else:
            is_in_reach = exercise.level <= self.highest_level
        return is_in_reach and exercise.topic in self.topics

    def takes_units_of(self, version: Version) -> bool:
        """Check the units, apart from the rest since it means reading the file."""
        return self.us_units or parse(version.source).system != "US"


def topics_on_offer(now: datetime) -> list[str]:
    """List the topics that have an exercise to give. Of each, as few files are read as can be."""
    shelves = groupby(_candidates(now), lambda exercise: exercise.topic)
    offered = (topic for topic, shelf in shelves if any(_varies(one.current) for one in shelf))
    return list(dict.fromkeys(offered))


def _varies(version: Version | None) -> bool:
    try:
        return bool(version and drawn_parameters(version))
    except solver.InvalidExercise:  # published under an earlier release
        return False


def _candidates(now: datetime) -> list[Exercise]:
    """List the catalogue's exercises, without the drills and those under the homework pause."""
    listed = Exercise.objects.listed().filter(
        is_drill=False, current__question_count__gt=F("current__written_count")
    )
    listed = listed.exclude(pk__in=paused_exercises(now)).select_related("current")
    return in_course_order(listed.defer("search_text", "current__source"))


def minutes_for(version: Version) -> int:
    """Allow 3 minutes to read an exercise, and 2, 3 or 4 for each question, by its level."""
    return 3 + version.question_count * (1 + version.exercise.level)


def start_exam(owner: Owner, syllabus: Syllabus, minutes: int, *, now: datetime) -> Exam:
    """Start an exam, or return the one that is under way. Raises `NothingToAsk`."""
    running = Exam.objects.filter(owner.rows, ended_at=None)
    if exam := running.first():
        return exam
    problems = _compose(owner, syllabus, minutes, now)
    with transaction.atomic():
        if exam := running.first():  # after a double click
            return exam
        exam = Exam.objects.create(
            user=owner.user,
            visitor=owner.visitor,
            topics=list(syllabus.topics),
            started_at=now,
            due_at=now + timedelta(minutes=minutes),
        )
        Part.objects.bulk_create(
            Part(
                exam=exam,
                number=number,
                version=problem.version,
                data=dict(problem.variant.data),
                fingerprint=problem.fingerprint,
            )
            for number, problem in enumerate(problems, 1)
        )
    return exam


def _compose(owner: Owner, syllabus: Syllabus, minutes: int, now: datetime) -> list[Problem]:
    """Fill the time, taking the topics in turn, and in each the exercises least often met."""
    met = [
        *Attempt.objects.filter(owner.rows).values_list("version__exercise", "fingerprint"),
        *Part.objects.filter(exam__in=Exam.objects.filter(owner.rows)).values_list(
            "version__exercise", "fingerprint"
        ),
    ]
    times_met = Counter(exercise for exercise, _ in met)
    pool = [one.current for one in _candidates(now) if syllabus.covers(one) and one.current]
    random.shuffle(pool)
    chosen: list[Problem] = []
    while pool:
        left = minutes - sum(minutes_for(one.version) for one in chosen)
        fitting = [one for one in pool if minutes_for(one) <= left]
        if chosen and not fitting:
            break
        taken = Counter(one.version.exercise.topic for one in chosen)
        version = min(
            fitting or [min(pool, key=minutes_for)],
            key=lambda one: (taken[one.exercise.topic], times_met[one.exercise_id]),
        )
        pool.remove(version)
        is_usable = _varies(version) and syllabus.takes_units_of(version)
        if is_usable and (problem := _draw(version, met)):
            chosen.append(problem)
    if not chosen:
        raise NothingToAsk
    return sorted(chosen, key=lambda problem: problem.version.exercise.level)


def _draw(version: Version, met: Collection[tuple[int, str]]) -> Problem | None:
    """Draw numbers that are new to the student, not the catalogue's, and nobody's homework."""
    try:
        for _ in range(_MOST_DRAWS):
            problem = Problem.drawn(version)
            is_met = (version.exercise_id, problem.fingerprint) in met
            if not (problem.is_nominal or is_met or is_held(problem)):
                return problem
    except solver.ImpossibleData:
        pass  # another exercise takes its place
    return None
