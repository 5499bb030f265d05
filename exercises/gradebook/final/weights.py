"""A course's categories, and the category that each assignment counts in."""

from collections.abc import Mapping, Sequence
from typing import Literal
from uuid import UUID

from django.db import transaction

from exercises.courses.models import Course
from exercises.gradebook.models import Category, Placement
from exercises.homework.models import Assignment

Place = Category | Literal["usual"] | None  # None: it does not count


def usual_category(assignment: Assignment, categories: Sequence[Category]) -> Category | None:
    kind = Category.Takes.TESTS if assignment.is_test else Category.Takes.HOMEWORK
    return next((one for one in categories if one.takes in (kind, Category.Takes.BOTH)), None)


def placements_of(assignments: Sequence[Assignment]) -> dict[UUID, int | None]:
    found = Placement.objects.filter(assignment__in=assignments)
    return dict(found.values_list("assignment", "category"))


def categories_by_assignment(
    assignments: Sequence[Assignment], categories: Sequence[Category]
) -> dict[UUID, Category | None]:
    chosen = placements_of(assignments)
    by_key: dict[int | None, Category] = {one.pk: one for one in categories}
    return {
        one.pk: by_key.get(chosen[one.pk]) if one.pk in chosen else usual_category(one, categories)
        for one in assignments
    }


@transaction.atomic
def set_weights(
    course: Course, categories: Sequence[Category], places: Mapping[Assignment, Place]
) -> None:
    """Make these the course's only categories, and place these assignments.

    What was placed in a category that goes returns to its usual one.
    """
    for category in categories:
        category.course = course
        category.save()
    Placement.objects.filter(assignment__in=places).delete()
    Placement.objects.bulk_create(
        Placement(assignment=assignment, category=place)
        for assignment, place in places.items()
        if not isinstance(place, str)
    )
    course.categories.exclude(pk__in=[one.pk for one in categories]).delete()
