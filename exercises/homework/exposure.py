"""The public exercises that would solve an assignment, and the pauses that close them."""

import math
from datetime import datetime

from django.db import transaction

import solver
from exercises.catalog.models import Exercise, Version, Visibility
from exercises.catalog.versions import parse
from exercises.homework.models import Assignment
from exercises.homework.timetable import Timetable
from exercises.practice.links import Problem
from exercises.practice.models import Pause


def originals_of(version: Version) -> list[Exercise]:
    """Itself if it is public, and any public exercise that it is a copy of, or the reverse."""
    public = Exercise.objects.filter(visibility=Visibility.PUBLIC, current__isnull=False)
    return [
        exercise
        for exercise in public.select_related("current").defer("search_text").order_by("slug")
        if exercise.pk == version.exercise_id
        or (exercise.current and _is_akin(version, exercise.current))
    ]


def _is_akin(version: Version, other: Version) -> bool:
    """A copy keeps its file's slug. One that has lost it is known by giving the same answers."""
    try:
        ours, theirs = parse(version.source), parse(other.source)
        if ours.slug == theirs.slug:
            return True
        variant = Problem.with_data(version, {}).variant
        shared = {name: text for name, text in variant.data.items() if name in theirs.parameters}
        if 3 * len(shared) < 2 * len(variant.data) or not shared:
            return False
        solved = Problem.with_data(other, shared).variant.answers.values()
    except (solver.InvalidExercise, solver.ImpossibleData):
        return False
    wanted = [value for value in variant.answers.values() if isinstance(value, float) and value]
    numbers = [value for value in solved if isinstance(value, float)]
    given_away = sum(any(math.isclose(a, b, rel_tol=1e-6) for b in numbers) for a in wanted)
    return 2 * given_away >= max(len(wanted), 1)


@transaction.atomic
def set_pauses(assignment: Assignment) -> None:
    Pause.objects.filter(holder=assignment.pk).delete()
    if not (assignment.published and assignment.pauses_practice):
        return
    versions = [item.version for item in assignment.items.select_related("version")]
    times = {"starts_at": assignment.opens_at, "ends_at": Timetable(assignment).last_closing}
    Pause.objects.bulk_create(
        Pause(exercise=exercise, holder=assignment.pk, **times)
        for exercise in {one for version in versions for one in originals_of(version)}
    )


def renew_pauses(now: datetime) -> None:
    """An exercise may become public, or be copied, after it was assigned."""
    Pause.objects.exclude(holder__in=Assignment.objects.values("pk")).delete()
    pausing = Assignment.objects.filter(published=True, pauses_practice=True)
    for assignment in pausing.prefetch_related("extensions"):
        if Timetable(assignment).last_closing > now:
            set_pauses(assignment)
