"""Locking a paper, and keeping its stored points true."""

from collections.abc import Iterable
from uuid import UUID

from django.db import transaction
from django.db.models import F, QuerySet

from exercises.homework.ledger import Ledger
from exercises.homework.models import Assignment, ManualMark, Paper, Part
from exercises.homework.number_formats import hundredths
from exercises.homework.scores import (
    WHOLE_PAPER,
    ManualMarks,
    Result,
    by_hand,
    results_of,
    standing_manual_marks,
)
from exercises.homework.timetable import Timetable
from hydraulics_site.db.prepared import prepared


def lock(paper_id: UUID) -> None:
    """Lock the paper until the transaction ends. Read it, and its assignment, only afterwards."""
    Paper.objects.filter(pk=paper_id).update(revision=F("revision") + 1)


def lock_all(assignment: Assignment) -> None:
    list(assignment.papers.select_for_update().order_by("pk").values_list("pk"))
    assignment.papers.update(revision=F("revision") + 1)


def locked_paper(paper_id: UUID) -> Paper:
    lock(paper_id)
    return Paper.objects.select_related("assignment__course", "member").get(pk=paper_id)


def results_in(part: Part, paper: Paper, ledger: Ledger, manual: ManualMarks) -> dict[str, Result]:
    due_at = paper.on_time_until
    return results_of(ledger, part.item, paper.assignment, due_at, manual, part.rungs_shown)


def score_part(part: Part, paper: Paper, ledger: Ledger, manual: ManualMarks) -> None:
    """Work out and set the part's results and points, without saving it."""
    set_results(part, results_in(part, paper, ledger, manual))


def set_results(part: Part, results: dict[str, Result]) -> None:
    part.results = {key: vars(result) for key, result in results.items()}
    part.points = sum(result.points for result in results.values())


def total(paper: Paper, parts: Iterable[Part], manual: ManualMarks) -> None:
    """Set the paper's points and flags from its scored parts, without saving it."""
    parts = list(parts)
    paper.is_late = any(one["is_late"] for part in parts for one in part.results.values())
    paper.is_marked_by_hand = any(mark.points is not None for mark in manual.values())
    whole = manual.get(WHOLE_PAPER)
    given = by_hand(whole, paper.assignment.out_of) if whole else None
    results = (one for part in parts for one in part.results.values())
    paper.awaits_marking = given is None and any(one.get("awaits_marking") for one in results)
    if given is not None:
        paper.points = round(given, 9)
    elif paper.worked_at or paper.is_marked_by_hand:
        paper.points = round(sum(part.points for part in parts), 9)
    else:
        paper.points = None


@transaction.atomic
def rescore(paper_id: UUID) -> Paper:
    """Work the points out again from the stored markings. No answer is marked again."""
    paper = locked_paper(paper_id)
    _rescore(paper, Timetable(paper.assignment))
    return paper


@transaction.atomic
def rescore_all(assignment: Assignment) -> None:
    """Rescore an assignment's papers, after a change to its rules, points or voided questions.

    Answers wait meanwhile.
    """
    lock_all(assignment)
    stored = Assignment.objects.prefetch_related("items").get(pk=assignment.pk)
    timetable = Timetable(stored)
    for paper in stored.papers.select_related("member"):
        _rescore(paper, timetable)


@prepared
def _manual_marks(paper_id: UUID) -> QuerySet[ManualMark]:
    return ManualMark.objects.filter(paper=paper_id)


@prepared
def _parts(paper_id: UUID) -> QuerySet[Part]:
    parts = Part.objects.filter(paper=paper_id)
    return parts.select_related("item").only("grading", "rungs_shown", "item")


def _rescore(paper: Paper, timetable: Timetable) -> None:
    paper.due_at = timetable.times_of(paper.member, paper).due_at
    manual, parts = standing_manual_marks(_manual_marks(paper.pk)), _parts(paper.pk)
    for part in parts:
        score_part(part, paper, Ledger.of(part), manual)
        part.save(update_fields=["points", "results"])
    total(paper, parts, manual)
    paper.save(update_fields=["due_at", "points", "is_late", "is_marked_by_hand", "awaits_marking"])


def on_scale(points: float, out_of: float, scale: int) -> float:
    """Convert points to a mark on the course's scale.

    >>> on_scale(8, 10, 20)
    16.0
    """
    return hundredths(points / out_of * scale) if out_of else 0.0
