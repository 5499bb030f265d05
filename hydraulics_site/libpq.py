"""Prepared statements on psycopg's low level: one call to PostgreSQL's library for each run.

A cursor takes several, and gives the processor to another thread at each.
"""

from collections.abc import Sequence
from typing import Any

import psycopg
from psycopg.adapt import PyFormat, Transformer
from psycopg.pq import ExecStatus, Format
from psycopg.pq.abc import PGresult

MOST_KEPT = 100  # statements, for each connection
# A plan that was made for a small table would go on reading the whole of it as it grows.
RUNS_ON_A_PLAN = 1000
# Left to choose, PostgreSQL plans some statements anew at each run, for longer than they take.
_NEW_PLANS = b"SET plan_cache_mode = force_generic_plan; DISCARD PLANS"
_TIMES = psycopg.postgres.types["timestamptz"].oid


class Statements:
    """Those of one connection. Each is prepared once it has run so many times."""

    def __init__(self, connection: psycopg.Connection[Any], prepare_after: int) -> None:
        self.connection, self._prepare_after = connection, prepare_after
        self._kept: dict[str, _Statement] = {}
        self._prepared_runs = 0

    def run(self, sql: str, values: Sequence[object]) -> tuple[list[Any], int]:
        """The rows, and how many it changed. The SQL has `$1`, `$2`… Errors are psycopg's.

        Values go as text, and take the types that the SQL expects of them.
        """
        server = self.connection.pgconn
        if not (statement := self._kept.get(sql)):
            statement = _Statement(self.connection, f"gradeline_{len(self._kept)}".encode())
            if len(self._kept) < MOST_KEPT:
                self._kept[sql] = statement
        texts: Any = statement.adapter.dump_sequence(values, [PyFormat.TEXT] * len(values))
        if statement.runs < max(1, self._prepare_after):
            return statement.read(self._checked(server.exec_params(sql.encode(), texts)))
        if not statement.is_prepared:
            self._checked(server.prepare(statement.name, sql.encode()))
            statement.is_prepared = True
        if self._prepared_runs % RUNS_ON_A_PLAN == 0:
            self._checked(server.exec_(_NEW_PLANS))
        self._prepared_runs += 1
        return statement.read(self._checked(server.exec_prepared(statement.name, texts)))

    def _checked(self, result: PGresult) -> PGresult:
        if result.status in (ExecStatus.TUPLES_OK, ExecStatus.COMMAND_OK):
            return result
        error = psycopg.errors.error_from_result(result)
        if self.connection.broken:  # the library's own errors have no code
            raise psycopg.OperationalError(str(error))
        raise error


class _Statement:
    def __init__(self, connection: psycopg.Connection[Any], name: bytes) -> None:
        self.name, self.runs, self.is_prepared = name, 0, False
        cursor = connection.cursor()
        # Its own reader of times is compiled, and Django's is not.
        if reader := psycopg.adapters.get_loader(_TIMES, Format.TEXT):
            cursor.adapters.register_loader(_TIMES, reader)
        self.adapter = Transformer(cursor)

    def read(self, result: PGresult) -> tuple[list[Any], int]:
        self.runs += 1
        self.adapter.set_pgresult(result, set_loaders=self.runs == 1)
        rows = self.adapter.load_rows(0, result.ntuples, tuple) if result.ntuples else []
        return rows, result.command_tuples or 0
