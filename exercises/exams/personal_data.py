"""Export a user's mock exams, move a visitor's to their account, and delete old visitors'."""

from datetime import datetime, timedelta
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db.models import Exists, OuterRef
from django.utils import timezone

from exercises.exams.models import Exam, Part
from exercises.practice.models import Attempt
from exercises.practice.pauses import paused_exercises
from hydraulics_site.accounts.models import User
from hydraulics_site.jobs.cleanup import delete_in_batches
from hydraulics_site.privacy import exports


def describe(user: User) -> list[dict[str, object]]:
    exams = Exam.objects.filter(user=user).order_by("started_at")
    paused = paused_exercises(timezone.now())
    return [
        {
            "topics": exam.topics,
            "started_at": exam.started_at,
            "due_at": exam.due_at,
            "ended_at": exam.ended_at,
            "exercises": [_part(part, paused) for part in exam.parts.all()],
        }
        for exam in exams.prefetch_related("parts__version__exercise")
    ]


def _part(part: Part, paused: set[int]) -> dict[str, object]:
    is_withheld = part.is_set_aside and part.version.exercise_id in paused
    return {
        "exercise": part.version.exercise.slug,
        "version": part.version.digest,
        "data": part.data,
        "answers": {key: vars(draft) for key, draft in part.answers.items()},
        "late_texts": part.late_texts,
        "is_set_aside": part.is_set_aside,
        "marks": {} if is_withheld else part.marks,
    }


def adopt_exams(visitor: UUID, user: User, **signal: Any) -> None:
    Exam.objects.filter(visitor=visitor).update(user=user, visitor=None)


def clear_old_exams(now: datetime) -> None:
    """Delete the exams of visitors who have done nothing for as long as a session lasts."""
    long_ago = now - timedelta(seconds=settings.SESSION_COOKIE_AGE)
    sat = Exam.objects.filter(visitor=OuterRef("visitor"), due_at__gte=long_ago)
    practised = Attempt.objects.filter(visitor=OuterRef("visitor"), worked_at__gte=long_ago)
    old = Exam.objects.filter(visitor__isnull=False, due_at__lt=long_ago)
    delete_in_batches(old.filter(~Exists(sat), ~Exists(practised)))


exports.register("mock-exams", describe)
