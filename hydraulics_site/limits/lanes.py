"""Threads of their own for what anyone may ask, so that homework never queues behind it.

A request is given its lane before it takes a thread. A burst from a class therefore waits its
turn, holding nothing, and is not refused.
"""

from functools import lru_cache
from typing import Any

from django.db import connection
from django.urls import Resolver404, resolve
from waitress.channel import HTTPChannel

from hydraulics_site import arrival
from hydraulics_site.limits.pace import Pace
from hydraulics_site.limits.rates import Lane, kind_of

THREADS = {Lane.MAIN: 6, Lane.PRACTICE: 3, Lane.PASSWORDS: 2}
LONGEST_QUEUE = 300
OVERFLOW_HEADER = "X_GRADELINE_OVERFLOW"
_LONGEST_PATH = 400  # longer than any route's, and too long to cache


class Lanes:
    """Stands in for waitress's dispatcher."""

    def __init__(self) -> None:
        self._pace = Pace(connection.vendor, THREADS)

    def add_task(self, channel: HTTPChannel) -> None:
        request: Any = channel.requests[0]  # its stubs are incomplete
        arrival.stamp(request.headers)
        lane = Lane.MAIN
        if not request.error:
            # As waitress will hand it to Django.
            path = "/" + request.path.lstrip("/").encode("latin-1").decode(errors="replace")
            find = _lane_of if len(path) <= _LONGEST_PATH else _lane_of.__wrapped__
            lane = find(request.command.upper(), path)
        if lane != Lane.MAIN and self._pace.queued(lane) >= LONGEST_QUEUE:
            request.headers[OVERFLOW_HEADER] = "1"  # to be refused at once
            lane = Lane.MAIN
        self._pace.add(lane, channel)

    def shutdown(self, timeout: int = 5) -> None:
        self._pace.close(timeout)


@lru_cache(maxsize=1024)
def _lane_of(method: str, path: str) -> Lane:
    try:
        kind = kind_of(method, resolve(path))
    except Resolver404:
        return Lane.MAIN
    return kind.lane if kind else Lane.MAIN
