"""Let an app above practice keep some numbers for itself, as a mock exam does while it runs."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

from exercises.practice.links import Problem

# Each gives the response that takes the place of practice's, or None.
RESERVATIONS: list[Callable[[HttpRequest, Problem], HttpResponse | None]] = []


def if_reserved(request: HttpRequest, problem: Problem) -> HttpResponse | None:
    return next(filter(None, (reserve(request, problem) for reserve in RESERVATIONS)), None)
