"""The queries behind the saving of an answer: two reads, then one short transaction."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any
from uuid import UUID

from django.db.models import Exists, OuterRef, QuerySet, Subquery, Sum

from exercises.courses.team import given_to
from exercises.homework.models import Extension, ManualMark, Marking, Paper, Part
from hydraulics_site.db.locks import short_transaction
from hydraulics_site.db.prepared import prepared

_PART_FIELDS = (
    "drafts",
    "early_drafts",
    "pages",
    "has_drafts",
    "hints_shown",
    "rungs_shown",
    "step_answers",
    "working",
)
_PAPER_FIELDS = ("worked_at", "points", "is_late", "awaits_marking")


class Outdated(Exception):
    """The paper has changed since it was read."""


@dataclass(frozen=True)
class Snapshot:
    """A part, with its item and version, and its paper with that one's member and course."""

    part: Part
    points_elsewhere: float  # in the paper's other parts
    has_manual_marks: bool
    has_extension: bool
    other_test_ends_at: datetime | None  # the last of its student's clocks on other papers


def with_clocks() -> QuerySet[Paper]:
    """Return the papers of tests that were begun and not handed in, which run until `due_at`."""
    return Paper.objects.filter(
        started_at__isnull=False,
        handed_in_at=None,
        member__active=True,
        assignment__published=True,
        assignment__course__archived_at=None,
    )


@prepared
def _parts(part_id: UUID) -> QuerySet[Any]:
    others = Part.objects.filter(paper=OuterRef("paper")).exclude(pk=OuterRef("pk"))
    theirs = given_to("paper__member")
    clocks = with_clocks().filter(member__user=OuterRef("paper__member__user"))
    clocks = clocks.exclude(pk=OuterRef("paper")).order_by("-due_at")
    return (
        Part.objects.filter(pk=part_id)
        .select_related("item", "version", "paper__member", "paper__assignment__course")
        .defer("results", "version__source")
        .annotate(
            elsewhere=Subquery(others.values("paper").annotate(sum=Sum("points")).values("sum")),
            other_test_ends_at=Subquery(clocks.values("due_at")[:1]),
            has_manual_marks=Exists(ManualMark.objects.filter(paper=OuterRef("paper"))),
            has_extension=Exists(
                Extension.objects.filter(theirs, assignment=OuterRef("paper__assignment"))
            ),
        )
    )


def read_part(part_id: UUID) -> Snapshot:
    """Read a part's snapshot in one query. Raises `Part.DoesNotExist`."""
    for part in _parts(part_id):
        flags = (part.has_manual_marks, part.has_extension)
        return Snapshot(part, part.elsewhere or 0, *flags, part.other_test_ends_at)
    raise Part.DoesNotExist


@prepared
def read_markings(part_id: UUID, grading: int) -> QuerySet[Marking]:
    """Read a part's markings in one grading, with their submissions, in order."""
    markings = Marking.objects.filter(submission__part=part_id, grading=grading)
    return markings.select_related("submission").order_by("submission_id", "pk")


def write(part: Part, markings: Sequence[Marking]) -> None:
    """Save the part, its paper, and these markings with their submissions. Raises `Outdated`."""
    paper = part.paper
    same_paper = Paper.objects.filter(pk=paper.pk, revision=paper.revision)
    same_part = Part.objects.filter(pk=part.pk, grading=part.grading)
    paper_fields = {name: getattr(paper, name) for name in _PAPER_FIELDS}
    scored = ("points", "results") if markings else ()
    part_fields = {name: getattr(part, name) for name in _PART_FIELDS + scored}
    with short_transaction():
        is_current = same_paper.update(revision=paper.revision + 1, **paper_fields)
        if not (is_current and same_part.update(**part_fields)):
            raise Outdated
        for marking in markings:
            if marking.submission.pk is None:
                marking.submission.save()
            marking.save()
    paper.revision += 1
