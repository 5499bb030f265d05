"""Threads of their own for what anyone may ask, so that homework never queues behind it.

A request is given its lane before it takes a thread. A burst from a class therefore waits its
turn, holding nothing, and is not refused.
"""

from functools import lru_cache
from typing import Any

from django.urls import Resolver404, resolve
from waitress.channel import HTTPChannel
from waitress.task import ThreadedTaskDispatcher

from hydraulics_site import arrival
from hydraulics_site.limits.rates import Lane, kind_of

THREADS = {Lane.MAIN: 6, Lane.PRACTICE: 3, Lane.PASSWORDS: 2}
LONGEST_QUEUE = 300
OVERFLOW_HEADER = "X_GRADELINE_OVERFLOW"
_LONGEST_PATH = 400  # longer than any route's, and too long to cache


class Lanes:
    """Stands in for waitress's dispatcher, and has one of those for each lane."""

    def __init__(self) -> None:
        self._pools = {lane: ThreadedTaskDispatcher() for lane in Lane}
        for lane, pool in self._pools.items():
            pool.set_thread_count(THREADS[lane])

    def add_task(self, channel: HTTPChannel) -> None:
        request: Any = channel.requests[0]  # its stubs are incomplete
        arrival.stamp(request.headers)
        lane = Lane.MAIN
        if not request.error:
            # As waitress will hand it to Django.
            path = "/" + request.path.lstrip("/").encode("latin-1").decode(errors="replace")
            find = _lane_of if len(path) <= _LONGEST_PATH else _lane_of.__wrapped__
            lane = find(request.command.upper(), path)
        if lane != Lane.MAIN and len(self._pools[lane].queue) >= LONGEST_QUEUE:
            request.headers[OVERFLOW_HEADER] = "1"  # to be refused at once
            lane = Lane.MAIN
        self._pools[lane].add_task(channel)  # type: ignore[arg-type]

    def shutdown(self, cancel_pending: bool = True, timeout: int = 5) -> None:
        for pool in self._pools.values():
            pool.shutdown(cancel_pending, timeout)


@lru_cache(maxsize=1024)
def _lane_of(method: str, path: str) -> Lane:
    try:
        kind = kind_of(method, resolve(path))
    except Resolver404:
        return Lane.MAIN
    return kind.lane if kind else Lane.MAIN
