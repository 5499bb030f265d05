"""Threads of their own for what anyone may ask, so that homework never queues behind it.

A request is given its lane before it takes a thread. A burst from a class therefore waits its
turn, holding nothing, and is not refused.
"""

from typing import Any

from django.db import connection
from waitress.channel import HTTPChannel

from hydraulics_site import arrival
from hydraulics_site.handler import route_of
from hydraulics_site.limits.pace import Pace
from hydraulics_site.limits.rates import Lane, kind_of

THREADS = {Lane.MAIN: 6, Lane.PRACTICE: 3, Lane.PASSWORDS: 2}
LONGEST_QUEUE = 300
OVERFLOW_HEADER = "X_GRADELINE_OVERFLOW"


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
            lane = _lane_of(request.command.upper(), path)
        if lane != Lane.MAIN and self._pace.queued(lane) >= LONGEST_QUEUE:
            request.headers[OVERFLOW_HEADER] = "1"  # to be refused at once
            lane = Lane.MAIN
        self._pace.add(lane, channel)

    def shutdown(self, timeout: int = 5) -> None:
        self._pace.close(timeout)


def _lane_of(method: str, path: str) -> Lane:
    route = route_of(path)
    kind = kind_of(method, route) if route else None
    return kind.lane if kind else Lane.MAIN
