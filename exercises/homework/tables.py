"""Models read and written with SQL that is composed once.

Django takes longer to compose a query than the database takes to run it. That matters on one path,
the saving of an answer; everything else uses the ORM.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import Any, Generic, TypeVar

from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.utils import CursorWrapper
from django.db.models import Field, Model

Row = TypeVar("Row", bound=Model)
_Converter = tuple[int, Callable[..., Any], Any]  # a column's rank, its function and its expression


class Table(Generic[Row]):
    """`name` is the table's, and `columns` lists them all under the alias."""

    def __init__(self, model: type[Row], alias: str) -> None:
        self.model, self.name = model, model._meta.db_table
        self._fields: list[Field[Any, Any]] = list(model._meta.concrete_fields)
        self._attributes = [field.attname for field in self._fields]
        self._named = {field.name: field for field in self._fields}
        self._written = [field for field in self._fields if not field.primary_key]
        self._converters: dict[str, list[_Converter]] = {}
        self.columns = ", ".join(f'{alias}."{field.column}"' for field in self._fields)
        columns = ", ".join(f'"{field.column}"' for field in self._written)
        blanks = ", ".join(["%s"] * len(self._written))
        self._insert = f"INSERT INTO {self.name} ({columns}) VALUES ({blanks})"

    def read(self, database: BaseDatabaseWrapper, values: Iterator[Any]) -> Row:
        """Takes this table's columns from the front of a row's values."""
        row = list(islice(values, len(self._fields)))
        for rank, convert, column in self._converters_for(database):
            row[rank] = convert(row[rank], column, database)
        return self.model.from_db(database.alias, self._attributes, row)

    def skip(self, values: Iterator[Any]) -> None:
        next(islice(values, len(self._fields) - 1, None))

    def parameter(self, database: BaseDatabaseWrapper, name: str, value: Any) -> Any:
        return self._named[name].get_db_prep_save(value, database)

    def insert(self, cursor: CursorWrapper, row: Row) -> None:
        """For a table whose ids the database gives."""
        database = cursor.db
        values = [f.get_db_prep_save(getattr(row, f.attname), database) for f in self._written]
        if database.vendor == "sqlite":
            cursor.execute(self._insert, values)
            row.pk = cursor.lastrowid
        else:
            cursor.execute(f"{self._insert} RETURNING id", values)
            (row.pk,) = cursor.fetchone()
        row._state.adding, row._state.db = False, database.alias

    def update(self, cursor: CursorWrapper, row: Row, names: Sequence[str], **still: Any) -> bool:
        """Whether the stored row still had these values, and so was changed."""
        new = {name: getattr(row, name) for name in names}
        tests = {"id": row.pk, **still}
        settings = ", ".join(f'"{name}" = %s' for name in new)
        conditions = " AND ".join(f'"{name}" = %s' for name in tests)
        values = [self.parameter(cursor.db, *one) for one in (*new.items(), *tests.items())]
        cursor.execute(f"UPDATE {self.name} SET {settings} WHERE {conditions}", values)
        return bool(cursor.rowcount)

    def _converters_for(self, database: BaseDatabaseWrapper) -> list[_Converter]:
        if database.vendor not in self._converters:
            columns = [field.get_col(self.name) for field in self._fields]
            self._converters[database.vendor] = [
                (rank, convert, column)
                for rank, column in enumerate(columns)
                for convert in (
                    *database.ops.get_db_converters(column),
                    *column.get_db_converters(database),
                )
            ]
        return self._converters[database.vendor]
