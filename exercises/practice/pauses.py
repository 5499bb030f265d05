"""While an exercise is set as homework, nobody but a teacher may choose its data.

What stays open is the nominal data, numbers that the site draws, and attempts already begun.
"""

from datetime import datetime

from django.db.models import Max
from django.http import HttpRequest
from django.utils import timezone

from exercises.catalog.models import Exercise
from exercises.practice.attempts import find_attempt
from exercises.practice.links import Problem
from hydraulics_site.accounts.visitors import owner_of

_SESSION_KEY = "drawn"
_DRAWS_KEPT = 20


def paused_until(request: HttpRequest, exercise: Exercise) -> datetime | None:
    now = timezone.now()
    running = exercise.pauses.filter(starts_at__lte=now, ends_at__gt=now)
    end: datetime | None = running.aggregate(end=Max("ends_at"))["end"]
    # The user is looked at last: that makes a response vary with its cookie.
    return None if end and getattr(request.user, "is_teacher", False) else end


def note_draw(request: HttpRequest, problem: Problem) -> None:
    drawn = request.session.get(_SESSION_KEY, [])
    request.session[_SESSION_KEY] = [*drawn, _name(problem)][-_DRAWS_KEPT:]


def may_be_chosen(request: HttpRequest, problem: Problem) -> bool:
    """Whether these data could have been typed, and so be someone's homework."""
    return not (
        problem.fingerprint == Problem.with_data(problem.version, {}).fingerprint
        or _name(problem) in request.session.get(_SESSION_KEY, [])
        or find_attempt(owner_of(request), problem)
    )


def _name(problem: Problem) -> str:
    return f"{problem.version.exercise_id} {problem.fingerprint}"
