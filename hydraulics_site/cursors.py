"""Runs a statement that comes again and again, with less work for Python than Django's cursor."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from django.db.backends.base.base import BaseDatabaseWrapper

if TYPE_CHECKING:
    from hydraulics_site.libpq import Statements

_IDLE = 0  # in no transaction, as psycopg numbers it


class Outcome(NamedTuple):
    rows: list[Any]
    changed: int  # rows
    last_id: int | None  # on SQLite


def execute(database: BaseDatabaseWrapper, sql: str, values: Sequence[object]) -> Outcome:
    """The SQL has `%s` for each value. Errors are Django's."""
    if database.queries_logged or database.execute_wrappers:
        return _in_sight(database, sql, values)
    database.close_if_health_check_failed()
    if database.connection is None:
        database.ensure_connection()
    database.validate_no_broken_transaction()
    with database.wrap_database_errors:
        if database.vendor == "sqlite":
            cursor = database.connection.execute(_with_blanks(sql, len(values), "?"), values)
            return Outcome(cursor.fetchall(), cursor.rowcount, cursor.lastrowid)
        if not database.autocommit and database.connection.pgconn.transaction_status == _IDLE:
            database.connection.execute("")  # psycopg begins a transaction at its first statement
        rows, changed = _statements(database).run(_with_blanks(sql, len(values), "${}"), values)
        return Outcome(rows, changed, None)


def _in_sight(database: Any, sql: str, values: Sequence[Any]) -> Outcome:
    """Of whatever logs or wraps Django's queries."""
    with database.cursor() as cursor:
        if database.vendor == "postgresql":
            cursor.cursor = database.Database.Cursor(database.connection)  # the server binds
        cursor.execute(sql, values)
        rows = cursor.fetchall() if cursor.description else []
        return Outcome(rows, cursor.rowcount, getattr(cursor, "lastrowid", None))


def _statements(database: Any) -> "Statements":
    kept: Statements | None = vars(database).get("kept_statements")
    if kept is None or kept.connection is not database.connection:
        from hydraulics_site import libpq  # psycopg is optional

        prepare_after = database.settings_dict.get("PREPARE_AFTER", 1)
        kept = database.kept_statements = libpq.Statements(database.connection, prepare_after)
    return kept


@lru_cache(maxsize=128)
def _with_blanks(sql: str, count: int, form: str) -> str:
    return sql % tuple(form.format(rank + 1) for rank in range(count))
