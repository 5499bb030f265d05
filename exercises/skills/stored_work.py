"""Gather the work that counts toward skills: a student's own, or a course's."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from uuid import UUID

from django.db.models import F, Prefetch, QuerySet

from exercises.catalog.models import Version
from exercises.courses.models import Course, Role
from exercises.homework.agenda import rows_for
from exercises.homework.models import Marking, Part, Submission
from exercises.practice.scores import Result
from exercises.questions.ledger import Ledger
from exercises.skills.evidence import StoredWork
from hydraulics_site.accounts.models import User


def in_practice(results: Iterable[Result]) -> Iterator[StoredWork]:
    for result in results:
        attempt = result.attempt
        marked = ((s, m) for s in attempt.submissions.all() for m in s.markings.all())
        yield StoredWork(
            attempt.version,
            attempt.data,
            Ledger.from_markings(marked),
            attempt,
            attempt.worked_at,
            until=result.correction_opened_at,
        )


def in_homework(user: User, now: datetime) -> list[StoredWork]:
    """Return a student's homework whose verdicts they may see."""
    members = user.memberships.filter(active=True, role=Role.STUDENT).select_related("course")
    rows = rows_for(list(members), now)
    released = [row.paper for row in rows if row.paper and row.standing.shows_marks]
    return [work for _, work in _of_parts(Part.objects.filter(paper__in=released))]


def in_course(course: Course, students: Sequence[int]) -> dict[int, list[StoredWork]]:
    """Return the homework of these members of a course, by member."""
    parts = Part.objects.filter(paper__assignment__course=course, paper__worked_at__isnull=False)
    found: dict[int, list[StoredWork]] = {key: [] for key in students}
    for member, work in _of_parts(parts):
        found.get(member, []).append(work)
    return found


def _of_parts(parts: QuerySet[Part]) -> Iterator[tuple[int, StoredWork]]:
    versions = Version.objects.select_related("exercise").only("digest", "exercise")
    related = ("item", "paper__assignment", Prefetch("version", versions))
    marked = defaultdict(list)
    for part, submission, marking in _markings(parts):
        marked[part].append((submission, marking))
    for part in parts.defer("drafts", "early_drafts", "pages", "results").prefetch_related(
        *related
    ):
        assignment, voided = part.paper.assignment, part.item.voided
        kept = (pair for pair in marked[part.pk] if pair[0].question not in voided)
        yield (
            part.paper.member_id,
            StoredWork(
                part.version,
                part.data,
                Ledger.from_markings(kept),
                part,
                part.paper.worked_at or assignment.opens_at,
                counts_the_last=not assignment.gives_feedback_at_once,
                judges_the_pad=assignment.rules.judges_working,
            ),
        )


def _markings(parts: QuerySet[Part]) -> Iterator[tuple[UUID, Submission, Marking]]:
    """Yield the markings of the parts' present gradings, without their long texts."""
    rows = Marking.objects.filter(
        submission__part__in=parts, grading=F("submission__part__grading")
    )
    light = rows.select_related("submission").defer("message", "echo", "submission__text")
    for marking in light.order_by("submission", "pk").iterator():
        yield marking.submission.part_id, marking.submission, marking
