"""Locks that hold across processes and hosts, and that end with a process that is killed."""

import os
import sqlite3
import sys
import threading
import time
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, nullcontext, suppress

from django.db import connection, transaction

if sys.platform != "win32":
    import fcntl

QUEUE_SECONDS = 1
_GLANCE_SECONDS = 0.0005
_LONGEST_WAIT = 3600  # seconds
_SQLITE_WRITER = threading.Lock()


def lock_until_commit(name: str) -> None:
    """Make transactions that name the same thing take turns. On SQLite they all do already."""
    if connection.vendor == "postgresql":
        _advise("pg_advisory_xact_lock", name)


@contextmanager
def short_transaction() -> Iterator[None]:
    """Open a transaction that a whole class may ask for at once. On SQLite, writers queue."""
    database = transaction.get_connection()
    must_queue = database.vendor == "sqlite" and not database.in_atomic_block
    with _writers_turn() if must_queue else nullcontext(), transaction.atomic():
        yield


@contextmanager
def _writers_turn() -> Iterator[None]:
    """Queue for a turn to write to SQLite, across threads and processes.

    SQLite puts a writer that finds it busy to sleep, for up to 100 ms. A queue is much quicker.

    Only speed depends on it. If it is stuck or out of order, SQLite's own lock and timeout serve.
    """
    until = time.monotonic() + QUEUE_SECONDS
    with ExitStack() as held:
        if _SQLITE_WRITER.acquire(timeout=QUEUE_SECONDS):
            held.callback(_SQLITE_WRITER.release)
            if sys.platform != "win32" and (path := sqlite_file()):
                with suppress(OSError):
                    queue = os.open(f"{path}-queue", os.O_RDONLY | os.O_CREAT, 0o644)
                    held.callback(os.close, queue)
                    while not _takes(queue) and time.monotonic() < until:
                        time.sleep(_GLANCE_SECONDS)
        yield


def _takes(file: int) -> bool:
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    return True


@contextmanager
def schema_lock() -> Iterator[None]:
    """Hold the lock for migrating or restoring, over as many transactions as that takes."""
    if connection.vendor == "postgresql":
        _advise("pg_advisory_lock", "schema")
        try:
            yield
        finally:
            _advise("pg_advisory_unlock", "schema")
    elif path := sqlite_file():
        # An empty database beside the site's serves as a file lock on every system.
        with closing(sqlite3.connect(f"{path}-lock", timeout=_LONGEST_WAIT)) as lock:
            lock.execute("BEGIN EXCLUSIVE")
            yield
    else:
        yield


def sqlite_file() -> str | None:
    if connection.vendor != "sqlite" or connection.is_in_memory_db():  # type: ignore[attr-defined]
        return None
    return str(connection.settings_dict["NAME"])


def _advise(function: str, name: str) -> None:
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {function}(%s)", [zlib.crc32(name.encode())])
