"""One worker process, as its pool sees it."""

import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

from hydraulics_site.heavy_work.messages import News, Task, send

STARTING_SECONDS = 60
_ROOT = Path(__file__).resolve().parents[2]


class WorkerLost(Exception):
    """A worker process ended, or did not start, for no known fault of the task."""


class OutOfProcessorTime(TimeoutError):
    """A task used up its processor time.

    This differs from time by the clock, which a busy server uses up too.
    """


class Worker:
    """The pool's handle on one worker process.

    It is a plain subprocess: `multiprocessing` would run the server's main module again.
    """

    def __init__(self, memory: int) -> None:
        paths = filter(None, [str(_ROOT), os.environ.get("PYTHONPATH")])
        environment = os.environ | {
            "DJANGO_SETTINGS_MODULE": "hydraulics_site.heavy_work.settings",
            "PYTHONPATH": os.pathsep.join(paths),
            "OPENBLAS_NUM_THREADS": "1",  # each thread would reserve memory
        }
        command = [sys.executable, "-P", "-m", "hydraulics_site.heavy_work.worker", str(memory)]
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, env=environment)
        self._news: SimpleQueue[News] = SimpleQueue()
        # Windows cannot wait on a pipe with a timeout, so a thread reads it.
        threading.Thread(target=self._listen, name="heavy-work", daemon=True).start()
        try:
            if self._news.get(timeout=STARTING_SECONDS).kind == "ready":
                return
        except Empty:
            pass
        self.stop()
        raise WorkerLost("A worker process could not start.")

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def perform(self, task: Task, progress: Callable[[Any], object] | None) -> News:
        """Have the worker run a task, pass on its progress, and return its final message.

        Raises `TimeoutError` at either limit on time, or `WorkerLost`.
        """
        assert self._process.stdin
        deadline = time.monotonic() + task.clock_seconds
        with suppress(OSError):  # it has ended, which the news will tell
            send(self._process.stdin, task)
        while (left := deadline - time.monotonic()) > 0:
            try:
                news = self._news.get(timeout=left)
            except Empty:
                break
            if news.kind == "ended":
                self.stop()
                if sys.platform != "win32" and self._process.returncode == -signal.SIGPROF:
                    raise OutOfProcessorTime
                raise WorkerLost(f"A worker process ended with {self._process.returncode}.")
            if news.kind != "progress":
                return news
            if progress:
                progress(news.value)
        raise TimeoutError

    def stop(self) -> None:
        assert self._process.stdin
        self._process.kill()
        self._process.wait()
        with suppress(OSError):
            self._process.stdin.close()

    def _listen(self) -> None:
        assert self._process.stdout
        try:
            with self._process.stdout as replies, suppress(EOFError, pickle.UnpicklingError):
                while True:
                    self._news.put(pickle.load(replies))
        finally:
            self._news.put(News("ended"))
