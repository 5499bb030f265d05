"""Keep practice from solving homework.

During a pause, an exercise opens only with data that nobody chose: its nominal data, and numbers
that the site drew during the pause. Even those are closed if they are someone's homework. Teachers
are exempt. An inverse problem is paused with the exercise that it comes from.
"""

from collections.abc import Callable
from datetime import datetime

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from exercises.catalog.models import Exercise, Version
from exercises.practice.attempts import find_attempt
from exercises.practice.links import Problem, drawn_parameters
from exercises.practice.models import Pause
from hydraulics_site.accounts.visitors import owner_of

# Each says whether a problem has the data of work whose correction is not out. Homework adds one.
HELD_DATA: list[Callable[[Problem, datetime], bool]] = []

_SESSION_KEY = "drawn"
_DRAWS_KEPT = 20
_MOST_DRAWS = 25


def pause_on(request: HttpRequest, exercise: Exercise) -> Pause | None:
    """Return the exercise's running pauses as one, from the first start to the last end.

    Return None if there is none, or if the user is a teacher.
    """
    pauses = Pause.running_at(timezone.now()).filter(exercise=exercise.original_id)
    running = list(pauses.order_by("ends_at"))
    # The user is looked at last: that makes a response vary with its cookie.
    if not running or getattr(request.user, "is_teacher", False):
        return None
    running[-1].starts_at = min(one.starts_at for one in running)
    return running[-1]


def paused_exercises(time: datetime) -> set[int]:
    """Return the ids of the exercises that are under a pause at this time."""
    return set(Pause.running_at(time).values_list("exercise", flat=True))


def is_closed(request: HttpRequest, problem: Problem, pause: Pause) -> bool:
    """Tell whether the pause closes these data to this person."""
    return _may_be_chosen(request, problem, pause) or is_held(problem)


def is_held(problem: Problem) -> bool:
    now = timezone.now()
    return any(holds(problem, now) for holds in HELD_DATA)


def draw(request: HttpRequest, version: Version) -> Problem | None:
    """Draw new numbers that are nobody's homework, or return None if every draw is."""
    for _ in range(_MOST_DRAWS):
        problem = Problem.drawn(version)
        if not is_held(problem):
            if pause_on(request, version.exercise):
                drawn = request.session.get(_SESSION_KEY, [])
                request.session[_SESSION_KEY] = [*drawn, _name(problem)][-_DRAWS_KEPT:]
            return problem
    return None


def render_paused(
    request: HttpRequest, version: Version, pause: Pause | None, *, may_draw: bool = True
) -> HttpResponse:
    """Render the 403 page that says that practice on this exercise is paused.

    With no `pause`, it is for an exercise whose every draw is someone's homework.
    """
    exercise = version.exercise
    may_draw = may_draw and bool(drawn_parameters(version)) and exercise.opens_to(request.user)
    context = {"exercise": exercise, "pause": pause, "may_draw": may_draw}
    return render(request, "practice/paused.html", context, status=403)


def _may_be_chosen(request: HttpRequest, problem: Problem, pause: Pause) -> bool:
    if problem.is_nominal or _name(problem) in request.session.get(_SESSION_KEY, []):
        return False
    # An attempt that began during the pause has already passed this test.
    attempt = find_attempt(owner_of(request), problem)
    return attempt is None or attempt.started_at <= pause.starts_at


def _name(problem: Problem) -> str:
    return f"{problem.version.exercise_id} {problem.fingerprint}"
