"""Locks that hold across processes and hosts, and that end with a process that is killed."""

import sqlite3
import sys
import threading
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, nullcontext
from pathlib import Path

from django.db import connection, transaction

if sys.platform != "win32":
    import fcntl

_LONGEST_WAIT = 3600  # seconds
_SQLITE_WRITER = threading.Lock()


def lock_until_commit(name: str) -> None:
    """Make transactions that name the same thing take turns. On SQLite they all do already."""
    if connection.vendor == "postgresql":
        _advise("pg_advisory_xact_lock", name)


@contextmanager
def short_transaction() -> Iterator[None]:
    """One that a whole class may ask for at once."""
    database = transaction.get_connection()
    must_queue = database.vendor == "sqlite" and not database.in_atomic_block
    with _writers_turn() if must_queue else nullcontext(), transaction.atomic():
        yield


@contextmanager
def _writers_turn() -> Iterator[None]:
    """SQLite puts a writer that finds it busy to sleep, for up to 100 ms. A queue wakes it at once.

    Only speed depends on this: SQLite still takes its own lock.
    """
    with _SQLITE_WRITER:
        if sys.platform == "win32" or not (path := sqlite_file()):
            yield
        else:
            with Path(f"{path}-queue").open("ab", buffering=0) as queue:
                fcntl.flock(queue, fcntl.LOCK_EX)
                yield


@contextmanager
def schema_lock() -> Iterator[None]:
    """Held to migrate or to restore, over as many transactions as that takes."""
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
