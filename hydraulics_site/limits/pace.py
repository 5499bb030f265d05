"""Python runs one thread at a time, and passing among many costs more than a quick request does.

So requests take turns. A slow one soon stops counting, and holds up nobody.
"""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

# On PostgreSQL, one works while the other waits for the database. On SQLite, the second would take
# the processor from the first while that holds the site's only write lock.
AT_ONCE = {"postgresql": 2, "sqlite": 1}
QUICK_SECONDS = 0.05


class Pace:
    def __init__(self, vendor: str) -> None:
        self._at_once = AT_ONCE.get(vendor, 2)
        self._queue = threading.Lock()
        self._change = threading.Condition()
        self._began: dict[int, float] = {}  # by thread, the earliest first

    @contextmanager
    def turn(self) -> Iterator[None]:
        with self._queue, self._change:
            while (wait := self._wait()) > 0:
                self._change.wait(wait)
            self._began[threading.get_ident()] = time.monotonic()
        try:
            yield
        finally:
            with self._change:
                del self._began[threading.get_ident()]
                self._change.notify()

    def _wait(self) -> float:
        if len(self._began) < self._at_once:
            return 0
        return list(self._began.values())[-self._at_once] + QUICK_SECONDS - time.monotonic()
