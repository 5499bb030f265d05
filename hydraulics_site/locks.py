"""Locks that hold across processes and hosts, and that end with a process that is killed."""

import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager

from django.db import connection

_LONGEST_WAIT = 3600  # seconds


def lock_until_commit(name: str) -> None:
    """Make transactions that name the same thing take turns. On SQLite they all do already."""
    if connection.vendor == "postgresql":
        _advise("pg_advisory_xact_lock", name)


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
