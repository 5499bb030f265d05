"""Choose the exercises of a test from which each student draws some."""

from collections.abc import Collection

from django.db import transaction

from exercises.courses.models import Role
from exercises.homework.assignments import HasWork, is_begun
from exercises.homework.models import Assignment, Item
from exercises.homework.papers import rescore_all


@transaction.atomic
def set_pool(test: Assignment, items: Collection[Item], size: int, points: float) -> None:
    """Make these items the pool, each worth `points`. Raises `HasWork` once a student has begun."""
    if is_begun(test):
        raise HasWork
    test.items.update(in_pool=False)
    test.items.filter(pk__in=[item.pk for item in items]).update(in_pool=True, points=points)
    test.pool_size = size
    test.save(update_fields=["pool_size"])
    test.papers.exclude(member__role=Role.STUDENT).delete()  # trials drew from the old pool
    rescore_all(test)
