"""Keeps a web process's memory near what it uses, and its collections of garbage rare."""

import ctypes
import gc
import sys

_M_ARENA_MAX = -8  # from glibc's malloc.h
_C_LIBRARY = ctypes.CDLL(None) if sys.platform == "linux" else None


def share_among_threads() -> None:
    """glibc would give each its own heap, to grow to the largest request that it ever meets."""
    if mallopt := getattr(_C_LIBRARY, "mallopt", None):
        mallopt(_M_ARENA_MAX, 1)


def settle() -> None:
    """Once the code is loaded. A collection stops every thread, and need not walk it again."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)
    # glibc keeps the gaps that freed memory leaves, and they add up.
    if trim := getattr(_C_LIBRARY, "malloc_trim", None):
        gc.callbacks.append(lambda phase, _: phase == "stop" and trim(ctypes.c_size_t(0)))
