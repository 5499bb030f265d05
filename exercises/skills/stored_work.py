"""Gather the work that counts toward skills: a student's own, or a course's."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import groupby
from operator import itemgetter
from uuid import UUID

from django.db.models import F, Prefetch, QuerySet

from exercises.catalog.models import Version
from exercises.courses.models import Course, Role
from exercises.homework.agenda import rows_for
from exercises.homework.models import Marking, Origin, Part
from exercises.practice.scores import Result
from exercises.skills.evidence import Answer, StoredWork
from hydraulics_site.accounts.models import User


def in_practice(results: Iterable[Result]) -> Iterator[StoredWork]:
    """Yield each attempt with its first answers. None counts after its correction is opened."""
    for result in results:
        attempt, until = result.attempt, result.correction_opened_at
        answers: dict[str, Answer] = {}
        for one in attempt.submissions.all():
            for marking in list(one.markings.all())[:1]:
                if marking.verdict != "unreadable" and (until is None or one.submitted_at < until):
                    answer = Answer(one.submitted_at, marking.verdict, marking.mistakes)
                    answers.setdefault(one.question, answer)
        yield StoredWork(
            attempt.version, attempt.data, answers, attempt, attempt.worked_at, until is not None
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
    """Yield each part's member and its work.

    That has the first answers, or the last where the student had no verdict on the earlier ones.
    """
    versions = Version.objects.select_related("exercise").only("digest", "exercise")
    related = ("item__assignment", Prefetch("version", versions))
    given, light = _answers(parts), parts.defer("drafts", "early_drafts", "pages", "results")
    for part in light.select_related("paper").prefetch_related(*related):
        assignment = part.item.assignment
        answers = {
            key: tries[0 if assignment.gives_feedback_at_once else -1]
            for key, tries in given[part.pk].items()
            if key not in part.item.voided and key not in part.item.left_out
        }
        worked_at, judges = part.paper.worked_at or assignment.opens_at, assignment.judges_working
        work = StoredWork(part.version, part.data, answers, part, worked_at, judges_the_pad=judges)
        yield part.paper.member_id, work


def _answers(parts: QuerySet[Part]) -> dict[UUID, dict[str, list[Answer]]]:
    """Read the readable answers, as first marked in each part's present grading, in one query."""
    markings = Marking.objects.filter(
        submission__part__in=parts, grading=F("submission__part__grading")
    ).exclude(submission__origin=Origin.REPLACED)
    of_submission = (f"submission__{name}" for name in ("pk", "part", "question", "submitted_at"))
    rows = markings.order_by("submission", "pk").values_list(*of_submission, "verdict", "mistakes")
    found: dict[UUID, dict[str, list[Answer]]] = defaultdict(lambda: defaultdict(list))
    for _, group in groupby(rows, itemgetter(0)):
        _, part, question, at, verdict, mistakes = next(group)
        if verdict != "unreadable":
            found[part][question].append(Answer(at, verdict, mistakes))
    return found
