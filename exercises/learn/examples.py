"""A lesson's example as a stored exercise, so that answers to it are ordinary attempts.

It is archived: that keeps it out of the catalogue and of homework, and its links still open.
"""

from django.db import transaction
from django.db.models import Count

from exercises.catalog.models import Exercise, Version
from exercises.catalog.versions import digest_of, publish
from exercises.learn.course import lessons
from exercises.practice.attempts import latest_attempt
from exercises.practice.links import Problem
from exercises.practice.models import Attempt
from hydraulics_site.accounts.visitors import Owner
from solver.lessons.lesson import Lesson

PREFIX = "lesson-"
FIRST_SEED = 1


def stored_example(lesson: Lesson) -> Version:
    """Return the example's version. Its first reader stores it."""
    versions = Version.objects.select_related("exercise").filter(exercise__built_in=True)
    return versions.filter(digest=digest_of(lesson.example_source)).first() or _store(lesson)


@transaction.atomic
def _store(lesson: Lesson) -> Version:
    slug = PREFIX + lesson.slug
    while Exercise.objects.filter(slug=slug, built_in=False).exists():  # a teacher has the name
        slug += "_"
    exercise, _ = Exercise.objects.get_or_create(slug=slug, built_in=True)
    version = publish(exercise, lesson.example_source)
    exercise.archived = True
    exercise.save(update_fields=["archived"])
    return version


def lesson_of_example(exercise: Exercise) -> Lesson | None:
    slug = exercise.slug.rstrip("_") if exercise.built_in else ""
    return next((one for one in lessons() if PREFIX + one.slug == slug), None)


def own_problem(owner: Owner, lesson: Lesson) -> Problem:
    """Return the numbers that this student last worked on, or else everyone's first ones."""
    version = stored_example(lesson)
    mine = latest_attempt(owner, version)
    data = mine.data if mine else lesson.example.variant(seed=FIRST_SEED).data
    return Problem.with_data(version, data)


def finished_lessons(owner: Owner) -> set[Lesson]:
    """Find the lessons whose every step this student got right, on one set of numbers."""
    attempts = (
        Attempt.objects.filter(owner.rows, version__exercise__slug__startswith=PREFIX)
        .filter(submissions__markings__credit__gte=1)
        .annotate(right=Count("submissions__question", distinct=True))
        .select_related("version__exercise")
    )
    solved = (one.version for one in attempts if one.right >= one.version.question_count)
    return {lesson for version in solved if (lesson := lesson_of_example(version.exercise))}
