"""The statements behind the saving of an answer: two reads, then one write."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django.db.models import Exists, F, OuterRef, Q, QuerySet, Subquery, Sum

from exercises.homework.models import Extension, ManualMark, Marking, Part, Submission
from hydraulics_site.batches import Change, save_together
from hydraulics_site.statements import Among, prepared

_PART_FIELDS = ("drafts", "early_drafts", "pages", "has_drafts", "hints_shown")
_PAPER_FIELDS = ("revision", "worked_at", "points", "is_late")


class Outdated(Exception):
    """The paper has changed since it was read."""


@dataclass(frozen=True)
class Snapshot:
    """A part, with its item and version, and its paper with that one's member and assignment."""

    part: Part
    points_elsewhere: float  # in the paper's other parts
    has_manual_marks: bool
    has_extension: bool


@prepared
def _parts(part_id: UUID) -> QuerySet[Any]:
    others = Part.objects.filter(paper=OuterRef("paper")).exclude(pk=OuterRef("pk"))
    theirs = Q(member=OuterRef("paper__member")) | Q(group=OuterRef("paper__member__group"))
    return (
        Part.objects.filter(pk=part_id)
        .select_related("item", "version", "paper__member", "paper__assignment")
        .defer("results", "version__source")
        .annotate(
            elsewhere=Subquery(others.values("paper").annotate(sum=Sum("points")).values("sum")),
            has_manual_marks=Exists(ManualMark.objects.filter(paper=OuterRef("paper"))),
            has_extension=Exists(
                Extension.objects.filter(theirs, assignment=OuterRef("paper__assignment"))
            ),
        )
    )


def read_part(part_id: UUID) -> Snapshot:
    """Raises `Part.DoesNotExist`."""
    for part in _parts(part_id):
        return Snapshot(part, part.elsewhere or 0, part.has_manual_marks, part.has_extension)
    raise Part.DoesNotExist


@prepared
def read_markings(part_id: UUID, grading: int) -> QuerySet[Marking]:
    """With their submissions, in order."""
    theirs = Among(F("submission"), Submission.objects.filter(part=part_id).values("pk"))
    markings = Marking.objects.filter(theirs, submission__part=part_id, grading=grading)
    return markings.select_related("submission").order_by("submission_id", "pk")


def write(part: Part, markings: Iterable[Marking]) -> None:
    """Save the part, its paper, and these markings with their submissions. Raises `Outdated`."""
    paper = part.paper
    new_rows: list[Submission | Marking] = []
    for marking in markings:
        if marking.submission.pk is None and marking.submission not in new_rows:
            new_rows.append(marking.submission)
        new_rows.append(marking)
    scored = ("points", "results") if new_rows else ()
    paper.revision += 1
    changes = [
        Change(paper, _PAPER_FIELDS, {"revision": paper.revision - 1}),
        Change(part, _PART_FIELDS + scored, {"grading": part.grading}),
    ]
    if not save_together(changes, new_rows):
        raise Outdated
