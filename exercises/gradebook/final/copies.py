"""Carry the weights into the copy of a course or an assignment. Marks and excuses stay behind."""

from exercises.courses.models import Course
from exercises.gradebook.models import Category, Placement
from exercises.homework.models import Assignment


def copy_weights(original: Course, copy: Course, **signal: object) -> None:
    for one in original.categories.all():
        copy.categories.create(name=one.name, weight=one.weight, drops=one.drops, takes=one.takes)
    for work in original.offline_work.select_related("category"):
        category = _counterpart(work.category, copy)
        copy.offline_work.create(title=work.title, out_of=work.out_of, category=category)


def copy_placement(original: Assignment, copy: Assignment, **signal: object) -> None:
    if placed := Placement.objects.filter(assignment=original).select_related("category").first():
        category = _counterpart(placed.category, copy.course)
        Placement.objects.create(assignment=copy, category=category)


def _counterpart(category: Category | None, course: Course) -> Category | None:
    return category and course.categories.filter(name=category.name).first()
