"""Python runs one thread at a time, and passing among many costs more than a quick request does.

So requests take turns, two at once: one may wait for the database while the other works. A slow
request soon stops counting, and holds up nobody.
"""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

AT_ONCE = 2
QUICK_SECONDS = 0.05


class Pace:
    def __init__(self) -> None:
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
        if len(self._began) < AT_ONCE:
            return 0
        return list(self._began.values())[-AT_ONCE] + QUICK_SECONDS - time.monotonic()
