"""A worker process: it does one task after another, until its input is closed.

Its argument is its limit on memory, in bytes.
"""

import faulthandler
import os
import pickle
import signal
import sys
from contextlib import suppress
from pathlib import Path
from typing import IO

import django
from django.utils import translation

from hydraulics_site.heavy_work.messages import News, Raised, Task, send

if sys.platform != "win32":
    import resource

_GRACE_SECONDS = 5  # the pool stops a task first, if it is still there


def main(memory: int) -> None:
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # a stray print must not pass for a reply
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server hears Ctrl+C too, and ends this
    if sys.platform != "win32":
        os.nice(5)  # students' pages come first
        with suppress(ValueError, OSError):  # already lower, or not allowed
            resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
    django.setup()
    with suppress(EOFError, BrokenPipeError), replies, Path(os.devnull).open("w") as nowhere:
        send(replies, News("ready"))
        is_last = False
        while not is_last:
            task = pickle.load(sys.stdin.buffer)
            # Neither limit needs the interpreter's lock, so they stop a single long call too.
            faulthandler.dump_traceback_later(
                task.clock_seconds + _GRACE_SECONDS, exit=True, file=nowhere
            )
            _limit_processor_time(task.processor_seconds)
            news = _perform(task, replies)
            is_last = news.kind == "no memory" or _peak_memory() > memory / 2
            send(replies, news._replace(is_last=is_last))
            _limit_processor_time(0)
            faulthandler.cancel_dump_traceback_later()
            del task, news


def _perform(task: Task, replies: IO[bytes]) -> News:
    def progress(value: object) -> None:
        send(replies, News("progress", value))

    try:
        with translation.override(task.language):
            extra = {"progress": progress} if task.reports_progress else {}
            return News("result", task.function(*task.arguments, **extra))
    except MemoryError:
        return News("no memory")
    except Exception as error:
        return News("error", Raised.of(error))


def _limit_processor_time(seconds: float) -> None:
    """Set a timer that ends this process after so much processor time. Zero lifts the limit.

    The timer's signal ends the process because it has no handler.
    """
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_PROF, seconds)


def _peak_memory() -> int:
    """Return this process's peak memory in bytes, or 0 on a system without /proc.

    The limit on memory holds where this can be read. `getrusage` would count the parent's peak.
    """
    with suppress(OSError):
        for line in Path("/proc/self/status").read_text(errors="replace").splitlines():
            if line.startswith("VmHWM:"):
                return int(line.split()[1]) * 1024
    return 0


if __name__ == "__main__":
    main(int(sys.argv[1]))
