"""A student's paper and their own numbers, each made the first time that it is needed."""

import random
from collections.abc import Iterable
from uuid import UUID

from django.db import IntegrityError
from django.db.models import QuerySet

import solver
from exercises.courses.models import Member
from exercises.homework.models import Assignment, Item, Paper, Part
from exercises.practice.links import Problem
from exercises.practice.models import Attempt
from hydraulics_site.db.locks import short_transaction
from hydraulics_site.db.prepared import prepared
from solver.exercise.data import SHOWN_DIGITS

_DRAWS = 8


@prepared
def items_in(assignment_id: UUID) -> QuerySet[Item]:
    items = Item.objects.filter(assignment=assignment_id)
    return items.select_related("version").defer("version__source")


@prepared
def _papers(assignment_id: UUID, member_id: int) -> QuerySet[Paper]:
    return Paper.objects.filter(assignment=assignment_id, member=member_id)


@prepared
def _parts(paper_id: UUID, item_id: int) -> QuerySet[Part]:
    return Part.objects.filter(paper=paper_id, item=item_id)


@prepared
def _parts_with_numbers(item_id: int, fingerprint: str) -> QuerySet[Part]:
    return Part.objects.filter(item=item_id, fingerprint=fingerprint).only("pk")[:1]


@prepared
def _attempts_with_numbers(user_id: int, fingerprint: str) -> QuerySet[Attempt]:
    return Attempt.objects.filter(user=user_id, fingerprint=fingerprint).only("pk")[:1]


def items_of(paper: Paper | None, items: Iterable[Item]) -> list[Item]:
    """Keep the items that are on a paper. Someone with no paper has drawn nothing from a pool."""
    return [item for item in items if (paper.has(item) if paper else not item.in_pool)]


def draw_from_pool(items: Iterable[Item], count: int) -> list[int]:
    pool = [item.pk for item in items if item.in_pool]
    return sorted(random.SystemRandom().sample(pool, count))


def stored_paper(member: Member, assignment: Assignment) -> Paper | None:
    for paper in _papers(assignment.pk, member.pk):
        paper.assignment, paper.member = assignment, member
        return paper
    return None


def paper_of(member: Member, assignment: Assignment) -> Paper:
    while not (paper := stored_paper(member, assignment)):
        paper = Paper(assignment=assignment, member=member, due_at=assignment.due_at)
        if assignment.pool_size and not member.studies:  # a student draws when they begin
            paper.drawn = draw_from_pool(items_in(assignment.pk), assignment.pool_size)
        try:
            with short_transaction():
                paper.save(force_insert=True)
            break
        except IntegrityError:
            if not _papers(assignment.pk, member.pk):
                raise  # it was not that a parallel request made it
    return paper


def part_of(paper: Paper, item: Item) -> Part:
    """Return the paper's part for an item, drawing its numbers the first time.

    Of parallel requests, one draw is kept.
    """
    if not paper.has(item):
        raise ValueError(f"Paper {paper.pk} did not draw item {item.pk} from the pool.")
    while not (stored := _parts(paper.pk, item.pk)):
        problem = _draw(paper, item)
        data, fingerprint = every_datum(problem.variant), problem.fingerprint
        part = Part(
            paper=paper, item=item, version=item.version, data=data, fingerprint=fingerprint
        )
        unchanged = Item.objects.filter(pk=item.pk, version=item.version_id).order_by()
        try:
            with short_transaction():
                # This waits for a regrade, after which the numbers are drawn from its version.
                # Locks are taken in one order: the item, then the paper.
                if unchanged.select_for_update(no_key=True).exists():
                    part.save(force_insert=True)
                    return part
        except IntegrityError:
            if not _parts(paper.pk, item.pk):
                raise  # it was not that a parallel request drew first
        item.refresh_from_db()
    stored[0].paper = paper
    return stored[0]


def every_datum(variant: solver.Variant) -> dict[str, str]:
    """Return every parameter of a variant as text, conventions included.

    `Variant.data` leaves out the conventions, which a later version may change.
    """
    return {
        name: f"{variant.numbers[name]:.{SHOWN_DIGITS}g} {parameter.unit.text}".strip()
        for name, parameter in variant.exercise.parameters.items()
    }


def _draw(paper: Paper, item: Item) -> Problem:
    """Draw numbers for a part.

    If it can, it picks ones whose correction the student has not seen, and that no classmate has.
    """
    nominal = Problem.with_data(item.version, {}).fingerprint
    for _ in range(_DRAWS):
        problem = Problem.drawn(item.version)
        if not (
            problem.fingerprint == nominal
            or _parts_with_numbers(item.pk, problem.fingerprint)
            or _attempts_with_numbers(paper.member.user_id, problem.fingerprint)
        ):
            break
    return problem
