"""Where there is a core for each web process, each keeps to its own.

Its threads take turns anyway, and each then finds in that core's cache what the last one used.
"""

import os
from collections.abc import Iterable
from contextlib import suppress

_ALLOWED = sorted(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else []


def take_one(place: int, processes: int) -> None:
    """For this thread, and for the threads and processes that it starts."""
    if len(_ALLOWED) == processes:
        _keep_to([_ALLOWED[place]])


def take_any() -> None:
    """For long work, which should not compete with requests while another core is free."""
    if _ALLOWED:
        _keep_to(_ALLOWED)


def _keep_to(cores: Iterable[int]) -> None:
    with suppress(OSError):  # a sandbox may forbid it, and only speed depends on it
        os.sched_setaffinity(0, cores)
