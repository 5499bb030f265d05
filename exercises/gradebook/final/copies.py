"""Carry the weights into the copy of a course or an assignment. Marks and excuses stay behind."""

from exercises.courses.models import Course
from exercises.gradebook.models import Category, Placement
from exercises.homework.models import Assignment


def copy_weights(old: Course, new: Course) -> None:
    for one in old.categories.all():
        new.categories.create(name=one.name, weight=one.weight, drops=one.drops, takes=one.takes)
    for work in old.offline_work.select_related("category"):
        category = _counterpart(work.category, new)
        new.offline_work.create(title=work.title, out_of=work.out_of, category=category)


def copy_placement(old: Assignment, new: Assignment) -> None:
    if placed := Placement.objects.filter(assignment=old).select_related("category").first():
        Placement.objects.create(assignment=new, category=_counterpart(placed.category, new.course))


def _counterpart(category: Category | None, course: Course) -> Category | None:
    return category and course.categories.filter(name=category.name).first()
