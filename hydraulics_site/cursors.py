"""Runs a statement that comes again and again, with less work for Python than Django's cursor."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from django.db.backends.base.base import BaseDatabaseWrapper

MOST_KEPT = 40  # cursors, for each connection to PostgreSQL


class Outcome(NamedTuple):
    rows: list[Any]
    changed: int  # rows
    last_id: int | None  # on SQLite


def execute(database: BaseDatabaseWrapper, sql: str, values: Sequence[object]) -> Outcome:
    """The SQL has `%s` for each value. Errors are Django's."""
    if database.queries_logged or database.execute_wrappers:
        return _in_sight(database, sql, values)
    database.close_if_health_check_failed()
    database.ensure_connection()
    database.validate_no_broken_transaction()
    with database.wrap_database_errors:
        if database.vendor == "sqlite":
            cursor = database.connection.execute(_with_blanks(sql, len(values), "?"), values)
            return Outcome(cursor.fetchall(), cursor.rowcount, cursor.lastrowid)
        cursor, text = _kept_cursor(database, sql, len(values))
        cursor.execute(text, values)
        return Outcome([] if cursor.rownumber is None else cursor.fetchall(), cursor.rowcount, None)


def _in_sight(database: Any, sql: str, values: Sequence[Any]) -> Outcome:
    """Of whatever logs or wraps Django's queries."""
    with database.cursor() as cursor:
        if database.vendor == "postgresql":
            cursor.cursor = database.Database.Cursor(database.connection)  # the server binds
        cursor.execute(sql, values)
        rows = cursor.fetchall() if cursor.description else []
        return Outcome(rows, cursor.rowcount, getattr(cursor, "lastrowid", None))


def _kept_cursor(database: Any, sql: str, blanks: int) -> tuple[Any, str]:
    """Given the very same text again, it reuses its adapters, and the server its plan."""
    kept: dict[str, tuple[Any, str]] = vars(database).setdefault("kept_cursors", {})
    if sql not in kept or kept[sql][0].connection is not database.connection:
        if len(kept) >= MOST_KEPT:
            kept.clear()
        kept[sql] = _new_cursor(database.connection), _with_blanks(sql, blanks, "${}")
    return kept[sql]


def _new_cursor(connection: Any) -> Any:
    import psycopg  # which is optional

    cursor, times = psycopg.RawCursor(connection), psycopg.postgres.types["timestamptz"].oid
    # Its own reader of times is compiled, and Django's is not.
    if reader := psycopg.adapters.get_loader(times, psycopg.pq.Format.TEXT):
        cursor.adapters.register_loader(times, reader)
    return cursor


@lru_cache(maxsize=128)
def _with_blanks(sql: str, count: int, form: str) -> str:
    return sql % tuple(form.format(rank + 1) for rank in range(count))
