"""Python runs one thread at a time, and passing among many costs more than a quick request does.

So requests take turns, and a thread that ends one goes on to the next. A slow one soon stops
counting, and holds up nobody.
"""

import logging
import threading
import time
from collections import deque
from collections.abc import Mapping
from itertools import chain, zip_longest
from typing import Generic, Protocol, TypeVar

# On PostgreSQL, one works while the other waits for the database. On SQLite, the second would take
# the processor from the first while that holds the site's only write lock.
AT_ONCE = {"postgresql": 2, "sqlite": 1}
QUICK_SECONDS = 0.05

logger = logging.getLogger(__name__)
Lane = TypeVar("Lane")


class Task(Protocol):
    def service(self) -> None: ...

    def cancel(self) -> None: ...


class Pace(Generic[Lane]):
    """Threads, of which each lane may hold so many. Lanes get turns in the same proportions."""

    def __init__(self, vendor: str, threads: Mapping[Lane, int]) -> None:
        self._at_once, self._most = AT_ONCE.get(vendor, 2), threads
        self._queues = {lane: deque[Task]() for lane in threads}
        rounds = zip_longest(*([lane] * count for lane, count in threads.items()))
        self._order = deque(lane for lane in chain(*rounds) if lane is not None)
        self._lock = threading.Lock()
        self._running: dict[threading.Condition, tuple[Lane, float]] = {}  # the earliest first
        self._resting: list[threading.Condition] = []
        self._watcher: threading.Condition | None = None  # wakes when a running task turns slow
        self._is_open = True
        self._threads = [threading.Thread(target=self._work, daemon=True) for _ in self._order]
        for thread in self._threads:
            thread.start()

    def queued(self, lane: Lane) -> int:
        return len(self._queues[lane])

    def add(self, lane: Lane, task: Task) -> None:
        with self._lock:
            self._queues[lane].append(task)
            self._rouse()

    def close(self, seconds: float) -> None:
        """Let the tasks under way finish, and cancel the others."""
        until = time.monotonic() + seconds
        with self._lock:
            self._is_open = False
            for bell in self._resting:
                bell.notify()
        for thread in self._threads:
            thread.join(max(0, until - time.monotonic()))
        with self._lock:
            for queue in self._queues.values():
                while queue:
                    queue.popleft().cancel()

    def _work(self) -> None:
        bell = threading.Condition(self._lock)
        while (task := self._next(bell)) is not None:
            try:
                task.service()
            except BaseException:  # or the lane would lose a thread for good
                logger.exception("A request ended in an error.")

    # Python maps memory at each call that passes the end of its 16 kB of frames, which a page's
    # nested templates do hundreds of times. Under one large frame, it reserves room for them all.
    _work.__code__ = _work.__code__.replace(co_stacksize=2**14)

    def _next(self, bell: threading.Condition) -> Task | None:
        with self._lock:
            self._running.pop(bell, None)
            while self._is_open:
                ready, wait = self._ready(), self._wait()
                if ready and wait <= 0:
                    while self._order[0] not in ready:
                        self._order.rotate(-1)
                    lane = self._order[0]
                    self._order.rotate(-1)
                    self._running[bell] = lane, time.monotonic()
                    task = self._queues[lane].popleft()
                    self._rouse()
                    return task
                self._rest(bell, wait if ready and not self._watcher else None)
        return None

    def _rest(self, bell: threading.Condition, seconds: float | None) -> None:
        if seconds is not None:
            self._watcher = bell
        self._resting.append(bell)
        bell.wait(seconds)
        if bell in self._resting:
            self._resting.remove(bell)
        if self._watcher is bell:
            self._watcher = None

    def _rouse(self) -> None:
        """The last thread to rest comes first, since its connection is the warmest."""
        if self._resting and self._ready() and (not self._watcher or self._wait() <= 0):
            self._resting.pop().notify()

    def _ready(self) -> list[Lane]:
        held = [lane for lane, _ in self._running.values()]
        return [
            one for one, most in self._most.items() if self._queues[one] and held.count(one) < most
        ]

    def _wait(self) -> float:
        if len(self._running) < self._at_once:
            return 0
        _, began = list(self._running.values())[-self._at_once]
        return began + QUICK_SECONDS - time.monotonic()
