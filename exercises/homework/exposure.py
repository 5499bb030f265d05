"""Find the exercises whose practice would solve an assignment, and pause them."""

import math
from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta
from uuid import UUID

from django.db import transaction
from django.db.models import Max, Q, QuerySet
from django.utils import timezone

import solver
from exercises.catalog.models import Exercise, Version, Visibility
from exercises.catalog.versions import parse
from exercises.courses.enrolment import lock
from exercises.courses.models import Role
from exercises.homework.models import Assignment, Corrections, Item
from exercises.homework.storage import with_clocks
from exercises.homework.timetable import Timetable
from exercises.practice.links import Problem, drawn_parameters
from exercises.practice.models import Pause

# So that a forgotten assignment, or a mistyped year, cannot close an exercise for good.
MOST_AFTER_CLOSING = timedelta(days=30)
MOST_IN_ALL = timedelta(days=365)
_NEAR = 0.05  # an inverse whose answer is this close to a paper's datum would solve that paper


def originals_of(version: Version) -> list[Exercise]:
    """Find the public exercises whose practice would solve this version.

    They are its own exercise if that is public, and any that it is a copy of, or the reverse.
    """
    public = Exercise.objects.filter(visibility=Visibility.PUBLIC, current__isnull=False)
    return [
        exercise
        for exercise in public.select_related("current").defer("search_text").order_by("slug")
        if exercise.pk == version.exercise_id
        or (exercise.current and _is_akin(version, exercise.current))
    ]


def _is_akin(version: Version, other: Version) -> bool:
    """Say whether one version is a copy of the other.

    A copy keeps its file's slug. One that has lost it is known by giving the same answers.
    """
    try:
        ours, theirs = parse(version.source), parse(other.source)
        if ours.slug == theirs.slug:
            return True
        variant = Problem.with_data(version, {}).variant
        shared = {name: text for name, text in variant.data.items() if name in theirs.parameters}
        if 3 * len(shared) < 2 * len(variant.data) or not shared:
            return False
        solved = theirs.variant(given=shared).answers.values()
    except (solver.InvalidExercise, solver.ImpossibleData):
        return False
    wanted = [value for value in variant.answers.values() if isinstance(value, float) and value]
    numbers = [value for value in solved if isinstance(value, float)]
    given_away = sum(any(math.isclose(a, b, rel_tol=1e-6) for b in numbers) for a in wanted)
    return 2 * given_away >= max(len(wanted), 1)


def earlier_uses(assignment: Assignment, items: Iterable[Item]) -> QuerySet[Assignment]:
    """Find the course's earlier assignments whose corrections would give this one away.

    That matters for any exercise of a test, and for a model answer, which new numbers leave as is.
    """
    telling = [
        item.version.exercise_id
        for item in items
        if assignment.is_test
        or any(one.is_written for one in parse(item.version.source).questions.values())
    ]
    same = Q(items__version__exercise__in=telling) | Q(items__originals__in=telling)
    earlier = assignment.course.assignments.filter(closes_at__lt=assignment.closes_at)
    return earlier.filter(same, Q(published=True) | Q(was_hidden=True)).distinct()


def pause_end(assignment: Assignment) -> datetime:
    """Return when an assignment's pauses end: once its corrections are out for everyone.

    `MOST_AFTER_CLOSING` and `MOST_IN_ALL` bound that time.
    """
    timetable = Timetable(assignment)
    latest = min(timetable.last_closing + MOST_AFTER_CLOSING, assignment.opens_at + MOST_IN_ALL)
    end = timetable.held_until or latest
    if assignment.duration:  # a student with extra time may yet begin
        most = assignment.course.members.aggregate(most=Max("extra_time", default=0))["most"]
        extra = timedelta(minutes=assignment.duration * most / 100)
        end = max(end, timetable.last_planned_closing + extra)
    return min(end, latest)


def set_pauses(assignment_id: UUID, now: datetime | None = None) -> None:
    """Bring an assignment's pauses into line with what is stored of it."""
    now = now or timezone.now()
    stored = Assignment.objects.filter(pk=assignment_id).select_related("course")
    items = Item.objects.filter(assignment=assignment_id)
    # Slow until the bank has been read, so it comes before the lock.
    originals = {item.pk: originals_of(item.version) for item in items.select_related("version")}
    with transaction.atomic():
        for assignment in stored:
            lock(assignment.course)
        exercises = set()
        for item in items.select_related("version").defer("version__source"):
            # Its own exercise too: whoever began that before it was made private can still open it.
            found = {item.version.exercise_id, *(one.pk for one in originals.get(item.pk, ()))}
            item.originals.set(found)
            exercises |= found
        _replace_pauses(assignment_id, stored.all().first(), exercises, now)


def _replace_pauses(
    holder: UUID, assignment: Assignment | None, exercises: set[int], now: datetime
) -> None:
    running = Pause.running_at(now).filter(holder=holder).values_list("exercise", "starts_at")
    starts = dict(running)
    Pause.objects.filter(holder=holder).delete()
    if not (assignment and assignment.has_been_published and assignment.pauses_practice):
        return
    has_numbers = assignment.papers.filter(member__role=Role.STUDENT).exists()
    opens_at = Timetable(assignment).first_opening
    is_ahead = now < opens_at and not has_numbers
    ends_at = pause_end(assignment)
    Pause.objects.bulk_create(
        Pause(
            exercise_id=exercise,
            holder=holder,
            # Never backdated: practice trusts the attempts that began after it.
            starts_at=opens_at if is_ahead else starts.get(exercise, now),
            ends_at=ends_at,
            time_zone=assignment.course.time_zone,
        )
        for exercise in exercises
        if now < ends_at
    )


def renew_pauses(now: datetime) -> None:
    """Renew the pauses of assignments whose corrections are not out; drop those of deleted ones.

    An exercise may become public, or be copied, after it was assigned.
    """
    Pause.objects.exclude(holder__in=Assignment.objects.values("pk")).delete()
    for assignment_id in list(_held(now).values_list("pk", flat=True)):
        set_pauses(assignment_id, now)


def is_homework(problem: Problem, now: datetime) -> bool:
    """Whether these are the data of a paper whose correction is not out.

    While a test is being sat, any data are: a student who signs out could read the method.
    """
    exercise = problem.version.exercise.original_id
    akin = Q(originals=exercise) | Q(version__exercise=exercise)
    items = Item.objects.filter(pk__in=Item.objects.filter(akin), assignment__in=_held(now))
    return any(
        _is_being_sat(item.assignment, now) or _has_data(item, problem)
        for item in items.select_related("version", "assignment")
    )


def _is_being_sat(assignment: Assignment, now: datetime) -> bool:
    is_paused_test = assignment.is_test and assignment.pauses_practice
    return is_paused_test and Timetable(assignment).is_being_sat(now)


def _held(now: datetime) -> QuerySet[Assignment]:
    """Return the assignments whose corrections are not out for everyone, to within a minute."""
    a_minute_ago = now - timedelta(minutes=1)
    return Assignment.objects.filter(
        Q(published=True) | Q(was_hidden=True),
        Q(corrections=Corrections.HELD)
        | Q(corrections_at__gt=now)
        | Q(closes_at__gt=a_minute_ago)
        | Q(extensions__closes_at__gt=a_minute_ago)
        | Q(pk__in=with_clocks().filter(due_at__gt=a_minute_ago).values("assignment")),
    ).distinct()


def _has_data(item: Item, problem: Problem) -> bool:
    """Say whether a problem has the data that some student has for this item.

    Compare the data that both exercises have, in the item's units: a copy may have others.
    """
    try:
        parameters, drawn = parse(item.version.source).parameters, drawn_parameters(item.version)
    except solver.InvalidExercise:  # published under an earlier release
        return False
    given = problem.variant.given
    texts = {
        name: parameters[name].stored(parameters[name].unit.from_si(given[name]))
        for name in drawn or parameters
        if name in given
    }
    # An inverse problem asks for one of the data, which is then seldom a round number.
    answers = problem.variant.answers if problem.version.exercise.origin_id else {}
    sought = {
        name: parameters[name].unit.from_si(value)
        for name, value in answers.items()
        if name in parameters and isinstance(value, float)
    }

    def are_in(data: Mapping[str, str]) -> bool:
        return texts.items() <= data.items() and all(
            math.isclose(number, float(data[name].split()[0]), rel_tol=_NEAR)
            for name, number in sought.items()
            if name in data
        )

    if not drawn:  # every student will have the nominal data
        return are_in(Problem.with_data(item.version, {}).variant.data)
    papers = item.parts.filter(paper__member__role=Role.STUDENT).values_list("data", flat=True)
    return bool(texts or sought) and any(map(are_in, papers))
