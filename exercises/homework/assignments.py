"""Apply a teacher's changes to an assignment, keeping its marks and pauses up to date."""

from datetime import datetime
from typing import TypedDict, Unpack

from django.db import transaction
from django.db.models import Max, Q

from exercises.catalog.models import Version
from exercises.catalog.versions import parse
from exercises.courses.models import Group, Member, Role
from exercises.homework.exposure import originals_of, set_pauses
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.models import Assignment, Item
from exercises.homework.papers import lock_all, rescore_all
from exercises.practice.models import Pause


class HasWork(Exception):
    """Students' work would be lost."""


class Opening(TypedDict, total=False):
    opens_at: datetime | None
    room_code: str  # of a sitting


def shares_in(version: Version) -> list[tuple[str, float]]:
    questions = parse(version.source).questions
    whole = sum(question.points for question in questions.values())
    return [(key, question.points / whole) for key, question in questions.items()]


@transaction.atomic
def save_rules(assignment: Assignment) -> None:
    assignment.save()
    _follow_change(assignment)


@transaction.atomic
def publish(assignment: Assignment, published: bool, *, pauses_practice: bool) -> None:
    assignment.was_hidden = assignment.has_been_published and not published
    assignment.published, assignment.pauses_practice = published, pauses_practice
    assignment.save(update_fields=["published", "was_hidden", "pauses_practice"])
    set_pauses(assignment.pk)


@transaction.atomic
def add_item(assignment: Assignment, version: Version, points: float) -> Item:
    if _is_first_exposure(assignment, version):
        assignment.pauses_practice = True
        assignment.save(update_fields=["pauses_practice"])
    last = assignment.items.aggregate(rank=Max("rank"))["rank"] or 0
    item = assignment.items.create(
        rank=last + 1, version=version, points=points, shares=shares_in(version)
    )
    _follow_change(assignment)
    return item


def _is_first_exposure(assignment: Assignment, version: Version) -> bool:
    """Say whether this version is the assignment's first that practice could solve.

    If so, the pause is off only because the teacher has never been asked about it. False if the
    pause is on.
    """
    if assignment.pauses_practice or not originals_of(version):
        return False
    return not any(originals_of(item.version) for item in assignment.items.all())


@transaction.atomic
def set_points(item: Item, points: float) -> None:
    """Set an item's points, or those of every item of its pool."""
    pool = item.assignment.items.filter(in_pool=True)
    (pool if item.in_pool else Item.objects.filter(pk=item.pk)).update(points=points)
    rescore_all(item.assignment)


@transaction.atomic
def move_up(item: Item) -> None:
    items = list(item.assignment.items.all())
    place = items.index(item)
    items.insert(max(place - 1, 0), items.pop(place))
    for rank, one in enumerate(items, 1):
        one.rank = rank
    Item.objects.bulk_update(items, ["rank"])


def has_work(item: Item) -> bool:
    typed = Q(submissions__isnull=False) | ~Q(drafts={}, early_drafts={})
    students = {"paper__member__role": Role.STUDENT}
    return (
        item.parts.filter(typed, **students).exists()
        or item.manual_marks.filter(**students).exists()
    )


@transaction.atomic
def remove_item(item: Item) -> None:
    Item.objects.select_for_update().filter(pk=item.pk).first()
    lock_all(item.assignment)
    if has_work(item):
        raise HasWork
    item.delete()
    _follow_change(item.assignment)


def is_begun(assignment: Assignment) -> bool:
    begun = Q(points__isnull=False) | Q(started_at__isnull=False)
    return assignment.papers.filter(begun, member__role=Role.STUDENT).exists()


@transaction.atomic
def delete(assignment: Assignment) -> None:
    lock_all(assignment)
    if is_begun(assignment):
        raise HasWork
    Pause.objects.filter(holder=assignment.pk).delete()
    assignment.delete()


@transaction.atomic
def extend(
    assignment: Assignment,
    whom: Member | Group,
    due_at: datetime,
    closes_at: datetime,
    *,
    now: datetime,
    **opening: Unpack[Opening],
) -> None:
    """Give a student or a group their own dates. What `opening` leaves out stays as it is."""
    target = {"member" if isinstance(whom, Member) else "group": whom}
    times = {"due_at": due_at, "closes_at": closes_at, **opening}
    assignment.extensions.update_or_create(**target, defaults=times)  # type: ignore[arg-type]
    _follow_extensions(assignment, now)


@transaction.atomic
def withdraw_extension(assignment: Assignment, number: int, *, now: datetime) -> None:
    assignment.extensions.filter(pk=number).delete()
    _follow_extensions(assignment, now)


def _follow_extensions(assignment: Assignment, now: datetime) -> None:
    bring_up_to_date(assignment.papers.all(), now=now)
    set_pauses(assignment.pk)


def _follow_change(assignment: Assignment) -> None:
    rescore_all(assignment)
    set_pauses(assignment.pk)
