"""Opening a paper, locking it, and keeping its stored points true."""

import secrets
from collections.abc import Iterable
from datetime import datetime
from uuid import UUID

from django.db import transaction
from django.db.models import F

import solver
from exercises.catalog.versions import parse
from exercises.courses.models import Member
from exercises.homework.ledger import Ledger
from exercises.homework.models import Assignment, Item, Paper, Part
from exercises.homework.scoring import (
    WHOLE_PAPER,
    ManualMarks,
    Result,
    by_hand,
    results_of,
    standing_manual_marks,
)
from exercises.homework.timetable import Timetable
from exercises.homework.wording import hundredths
from exercises.practice.links import Problem
from exercises.practice.models import Attempt
from solver.exercise.data import SHOWN_DIGITS

_DRAWS = 8


def paper_of(member: Member, assignment: Assignment) -> Paper:
    paper, _ = Paper.objects.get_or_create(
        assignment=assignment, member=member, defaults={"due_at": assignment.due_at}
    )
    paper.assignment, paper.member = assignment, member
    return paper


def part_of(paper: Paper, item: Item) -> Part:
    """The numbers are drawn the first time. Of parallel requests, one draw is kept."""
    while not (part := paper.parts.filter(item=item).first()):
        problem = _draw(paper, item)
        defaults = {
            "version": item.version,
            "data": every_datum(problem.variant),
            "fingerprint": problem.fingerprint,
        }
        with transaction.atomic():
            # This waits for a regrade, after which the numbers are drawn from its version.
            # Locks are taken in one order: the item, then the paper.
            if Item.objects.filter(pk=item.pk, version=item.version).update(rank=F("rank")):
                return paper.parts.get_or_create(item=item, defaults=defaults)[0]
        item.refresh_from_db()
    return part


def every_datum(variant: solver.Variant) -> dict[str, str]:
    """`Variant.data` leaves out the conventions, which a later version may change."""
    return {
        name: f"{variant.numbers[name]:.{SHOWN_DIGITS}g} {parameter.unit.text}".strip()
        for name, parameter in variant.exercise.parameters.items()
    }


def _draw(paper: Paper, item: Item) -> Problem:
    """Numbers whose correction the student has not seen, and that no classmate has, if it can."""
    nominal = Problem.with_data(item.version, {}).fingerprint
    for _ in range(_DRAWS):
        variant = parse(item.version.source).variant(seed=secrets.randbits(64))
        problem = Problem(item.version, variant)
        same = {"fingerprint": problem.fingerprint}
        if not (
            problem.fingerprint == nominal
            or item.parts.filter(**same).exists()
            or Attempt.objects.filter(user=paper.member.user_id, **same).exists()
        ):
            break
    return problem


def lock(paper_id: UUID) -> None:
    """Hold the paper until the transaction ends. Read it, and its assignment, only afterwards."""
    Paper.objects.filter(pk=paper_id).update(revision=F("revision") + 1)


def lock_all(assignment: Assignment) -> None:
    list(assignment.papers.select_for_update().order_by("pk").values_list("pk"))
    assignment.papers.update(revision=F("revision") + 1)


def locked(paper_id: UUID) -> Paper:
    lock(paper_id)
    return Paper.objects.select_related("assignment", "member").get(pk=paper_id)


def due_for_scoring(paper: Paper) -> datetime | None:
    return None if paper.member.teaches else paper.due_at


def results_in(part: Part, paper: Paper, ledger: Ledger, manual: ManualMarks) -> dict[str, Result]:
    return results_of(ledger, part.item, paper.assignment, due_for_scoring(paper), manual)


def score_part(part: Part, paper: Paper, ledger: Ledger, manual: ManualMarks) -> None:
    """Sets the part's fields, and does not save it."""
    set_results(part, results_in(part, paper, ledger, manual))


def set_results(part: Part, results: dict[str, Result]) -> None:
    part.results = {key: vars(result) for key, result in results.items()}
    part.points = sum(result.points for result in results.values())


def total(paper: Paper, parts: Iterable[Part], manual: ManualMarks) -> None:
    """Sets the paper's fields from its scored parts, and does not save it."""
    parts = list(parts)
    paper.is_late = any(one["is_late"] for part in parts for one in part.results.values())
    paper.is_marked_by_hand = any(mark.points is not None for mark in manual.values())
    whole = manual.get(WHOLE_PAPER)
    given = by_hand(whole, paper.assignment.out_of) if whole else None
    if given is not None:
        paper.points = round(given, 9)
    elif paper.worked_at or paper.is_marked_by_hand:
        paper.points = round(sum(part.points for part in parts), 9)
    else:
        paper.points = None


@transaction.atomic
def rescore(paper_id: UUID) -> Paper:
    """Work the points out again from the stored markings. No answer is marked again."""
    paper = locked(paper_id)
    paper.due_at = Timetable(paper.assignment).times_of(paper.member).due_at
    manual = standing_manual_marks(paper.manual_marks.all())
    parts = list(paper.parts.select_related("item"))
    for part in parts:
        score_part(part, paper, Ledger.of(part), manual)
        part.save(update_fields=["points", "results"])
    total(paper, parts, manual)
    paper.save()
    return paper


@transaction.atomic
def rescore_all(assignment: Assignment) -> None:
    """After a change to its rules, its points or its voided questions."""
    for paper_id in assignment.papers.order_by("pk").values_list("pk", flat=True):
        rescore(paper_id)


def on_scale(points: float, out_of: float, scale: int) -> float:
    """A mark on the course's scale.

    >>> on_scale(8, 10, 20)
    16.0
    """
    return hundredths(points / out_of * scale) if out_of else 0.0
