"""Run a function in a worker process, which is killed if it passes a limit.

The function is one at the top of a module. Its arguments, result and exceptions are pickled. It has
the caller's language and Django's templates and addresses, but no database. Workers stay for the
next task, with their caches.
"""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from http import HTTPStatus
from typing import Any, TypeVar, cast

from django.utils.translation import get_language

from hydraulics_site.heavy_work.messages import Task
from hydraulics_site.heavy_work.process import OutOfProcessorTime, Worker
from solver.text import Refusal, Text

Result = TypeVar("Result")

SECONDS = 10.0  # of processor time, unless a task is given more or less
MEGABYTE = 1_000_000
MEMORY = 700 * MEGABYTE  # for each worker, of which the libraries reserve about 200
IDLE_SECONDS = 600.0
MOST_WAITING = 12
PATIENCE_SECONDS = 5.0  # nobody waits behind a task that has already run this long
LONGEST_WAIT_SECONDS = 30.0
# A busy server stretches a task. Windows has the limit on the clock alone.
_CLOCK_FACTOR = 2 if sys.platform == "win32" else 4

_TOO_SLOW = Text(
    "This was stopped because it needs more than {seconds} seconds of computing. Make it smaller"
    " or simpler.",
    "Ce traitement a été arrêté, car il demande plus de {seconds} secondes de calcul. Réduisez-le"
    " ou simplifiez-le.",
)
_TOO_LARGE = Text(
    "This was stopped because it needs more than {size} MB of memory. Make it smaller or simpler.",
    "Ce traitement a été arrêté, car il demande plus de {size} Mo de mémoire. Réduisez-le ou"
    " simplifiez-le.",
)
_BUSY = Text(
    "The site is busy with other long computations. Try again in a few seconds.",
    "Le site est occupé par d’autres longs calculs. Réessayez dans quelques secondes.",
)


class Stopped(Refusal):
    """A task was stopped or never started, and has no result."""

    status = HTTPStatus.UNPROCESSABLE_ENTITY


class TooHeavy(Stopped):
    """The task passed a limit on time or memory, and would again."""


class TooSlow(TooHeavy):
    pass


class Busy(Stopped):
    """The task did not get its turn or its share of the processor, and may be tried again."""

    status = HTTPStatus.SERVICE_UNAVAILABLE


@dataclass(eq=False)
class _Place:
    owner: object
    working_since: float | None = None  # None while its worker starts


class Pool:
    """A pool of worker processes for this web process.

    It runs at most `size` tasks at once, and one for each owner.
    """

    def __init__(self, size: int, memory: int = MEMORY, idle_seconds: float = IDLE_SECONDS) -> None:
        self.size, self.memory, self.idle_seconds = size, memory, idle_seconds
        self._changed = threading.Condition()
        self._taken: list[_Place] = []
        self._waiting = 0
        self._idle: dict[Worker, threading.Timer] = {}

    def run(
        self,
        function: Callable[..., Result],
        *arguments: object,
        seconds: float | None = None,
        clock_seconds: float | None = None,
        owner: object = None,
        progress: Callable[[Any], object] | None = None,
    ) -> Result:
        """Call `function(*arguments)` in a worker process, and return its result.

        It has `seconds` of processor time. Raises `Stopped`.

        Given `progress`, the function takes one too, whose calls come back here. An exception in
        it stops the task.
        """
        seconds = seconds or SECONDS
        clock = clock_seconds or seconds * _CLOCK_FACTOR
        task = Task(function, arguments, get_language(), seconds, clock, bool(progress))
        with self._place(owner) as place:
            worker, is_reusable = self._idle_worker() or Worker(self.memory), False
            place.working_since = time.monotonic()
            try:
                news = worker.perform(task, progress)
                is_reusable = not news.is_last
            except TimeoutError as error:
                is_to_blame = isinstance(error, OutOfProcessorTime) or sys.platform == "win32"
                if is_to_blame or clock_seconds:
                    raise TooSlow(_TOO_SLOW.fill(seconds=round(seconds))) from None
                raise Busy(_BUSY) from None
            finally:
                if is_reusable:
                    self._keep(worker)
                else:
                    worker.stop()
        if news.kind == "no memory":
            raise TooHeavy(_TOO_LARGE.fill(size=self.memory // MEGABYTE))
        if news.kind == "error":
            raise news.value.error()
        return cast(Result, news.value)

    def close(self) -> None:
        """End the idle workers. They also end with this process, when their input closes."""
        while worker := self._idle_worker():
            worker.stop()

    @contextmanager
    def _place(self, owner: object) -> Iterator[_Place]:
        """Wait for a place in the pool and hold it during the block, or raise `Busy`.

        A request that waits holds a thread, so it waits only behind what should soon end.
        """
        place, deadline = _Place(owner), time.monotonic() + LONGEST_WAIT_SECONDS
        with self._changed:
            while ahead := self._ahead_of(owner):
                now = time.monotonic()
                youngest = max(one.working_since or now for one in ahead)
                left = min(deadline, youngest + PATIENCE_SECONDS) - now
                if left <= 0 or self._waiting >= MOST_WAITING:
                    raise Busy(_BUSY)
                self._waiting += 1
                self._changed.wait(left)
                self._waiting -= 1
            self._taken.append(place)
        try:
            yield place
        finally:
            with self._changed:
                self._taken.remove(place)
                self._changed.notify_all()

    def _ahead_of(self, owner: object) -> list[_Place]:
        own = [one for one in self._taken if owner is not None and one.owner == owner]
        return own or (self._taken if len(self._taken) >= self.size else [])

    def _idle_worker(self) -> Worker | None:
        """Take the idle worker used last, whose caches are likeliest to serve, or return None."""
        with self._changed:
            while self._idle:
                worker, timer = self._idle.popitem()
                timer.cancel()
                if worker.is_alive:
                    return worker
                worker.stop()
        return None

    def _keep(self, worker: Worker) -> None:
        def retire() -> None:
            with self._changed:
                if self._idle.get(worker) is timer:
                    del self._idle[worker]
                    worker.stop()

        timer = threading.Timer(self.idle_seconds, retire)
        timer.daemon = True
        with self._changed:
            self._idle[worker] = timer
        timer.start()


# Apart, so that neither a visitor nor a long check keeps a teacher from saving a draft.
TEACHERS = Pool(2)  # the editor, previews, imports, images and class lists
CHECKS = Pool(2)
VISITORS = Pool(1)  # own numbers, and the search for inverse problems
PLOTS = Pool(1, idle_seconds=24 * 3600)  # a reader should seldom wait for matplotlib to load
