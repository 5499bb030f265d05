"""Excuse students from a piece of work, or count it again."""

from collections.abc import Collection
from datetime import datetime

from exercises.courses.models import Member
from exercises.gradebook.models import Excuse, OfflineWork
from exercises.homework.models import Assignment


def excuse(
    work: Assignment | OfflineWork, students: Collection[Member], *, by: Member, now: datetime
) -> None:
    field = "assignment" if isinstance(work, Assignment) else "work"
    rows = (Excuse(member=one, by=str(by), made_at=now, **{field: work}) for one in students)
    Excuse.objects.bulk_create(rows, ignore_conflicts=True)


def count_again(work: Assignment | OfflineWork, students: Collection[Member]) -> None:
    work.excuses.filter(member__in=students).delete()
