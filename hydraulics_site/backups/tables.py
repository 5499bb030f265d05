"""Read and write a table's rows as JSON values, the same on either database.

They pass by no `save()` and no manager, so dates are not set anew and permanent rows are taken.
"""

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator
from datetime import timedelta
from itertools import islice
from typing import Any

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

MigrationName = tuple[str, str]
_NUL_IN_JSON = re.compile(r"(?<!\\)((?:\\\\)*)\\u0000")


def tables_after(migrations: Iterable[MigrationName]) -> list["Table"]:
    """Return the tables as these migrations leave them, whatever the models have since become."""
    nodes = sorted(migrations)
    state = MigrationLoader(None).graph.make_state(nodes, real_apps=set())
    every = state.apps.get_models(include_auto_created=True)
    return [Table(model) for model in every if model._meta.managed and not model._meta.proxy]


def unknown_among(migrations: Iterable[MigrationName]) -> list[str]:
    known = MigrationLoader(None).graph.nodes
    return sorted(".".join(name) for name in migrations if name not in known)


class Table:
    def __init__(self, model: type[models.Model]) -> None:
        self.model = model
        self.name = model._meta.db_table
        fields = (field for field in model._meta.local_fields if field.concrete)
        self.fields = {str(field.column): field for field in fields if not field.generated}
        has_files = any(isinstance(field, models.BinaryField) for field in self.fields.values())
        self._rows_at_once = 4 if has_files else 500

    def read(self) -> Iterator[list[Any]]:
        # JSON is taken as text, which keeps its null apart from SQL's.
        wanted = [
            Cast(field.attname, models.TextField())
            if isinstance(field, models.JSONField)
            else field.attname
            for field in self.fields.values()
        ]
        rows = self.model._base_manager.order_by("pk").values_list(*wanted)
        for row in rows.iterator(chunk_size=self._rows_at_once):
            yield [_plain(value) for value in row]

    def write(self, columns: list[str], rows: Iterator[list[Any]]) -> int:
        quote, fields = connection.ops.quote_name, [self.fields[name] for name in columns]
        statement = (
            f"INSERT INTO {quote(self.name)} ({', '.join(map(quote, columns))}) "
            f"VALUES ({', '.join(['%s'] * len(columns))})"
        )
        count = 0
        with connection.cursor() as cursor:
            while batch := list(islice(rows, self._rows_at_once)):
                pairs = (zip(fields, row, strict=True) for row in batch)
                cursor.executemany(statement, [[_stored(*one) for one in row] for row in pairs])
                count += len(batch)
        return count

    def empty(self) -> None:
        _ask(f"DELETE FROM {connection.ops.quote_name(self.name)}")

    def last_number(self) -> int | None:
        """Return the last automatic primary key handed out, or None.

        Its row may be gone, and it must not be handed out again.
        """
        if not (key := self.model._meta.auto_field):
            return None
        if connection.vendor == "sqlite":
            return _ask("SELECT seq FROM sqlite_sequence WHERE name = %s", self.name)
        sql = "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))"
        return _ask(sql, connection.ops.quote_name(self.name), key.column)

    def number_from(self, last: int | None) -> None:
        if not (key := self.model._meta.auto_field):
            return
        highest = self.model._base_manager.aggregate(highest=models.Max("pk"))["highest"]
        if not (last := max(last or 0, highest or 0)):
            return
        if connection.vendor == "sqlite":
            _ask("DELETE FROM sqlite_sequence WHERE name = %s", self.name)
            _ask("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", self.name, last)
        else:
            sql = "SELECT setval(pg_get_serial_sequence(%s, %s), %s)"
            _ask(sql, connection.ops.quote_name(self.name), key.column, last)


def _ask(sql: str, *parameters: Any) -> int | None:
    with connection.cursor() as cursor:
        cursor.execute(sql, parameters)
        row = cursor.fetchone() if cursor.description else None
    return row[0] if row else None


def _plain(value: object) -> object:
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, bytes | memoryview):
        return b64encode(value).decode()
    # A date's text has its microseconds and its offset.
    return duration_iso_string(value) if isinstance(value, timedelta) else str(value)


def _stored(field: "models.Field[Any, Any]", value: Any) -> Any:
    is_json = isinstance(field, models.JSONField)
    if isinstance(value, str) and connection.vendor == "postgresql":  # it cannot store a NUL
        value = _NUL_IN_JSON.sub(r"\1\\ufffd", value) if is_json else value.replace("\0", "\ufffd")
    if value is None or is_json:
        return value
    return field.get_db_prep_save(field.to_python(value), connection)
