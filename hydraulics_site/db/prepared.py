"""Compose a query's SQL once, for the requests that a whole class sends at the same time.

Django takes several times longer to compose a query than the database takes to run it. This
module uses a part of Django which is not documented: the SQL compiler's account of its columns.
Its tests compare it with the ORM. Without `@prepared`, a function still gives its rows.
"""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import wraps
from typing import Any, ParamSpec, TypeVar
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Expression, Field, Model, QuerySet

Row = TypeVar("Row", bound=Model)
Values = ParamSpec("Values")


def prepared(compose: Callable[Values, QuerySet[Row]]) -> Callable[Values, list[Row]]:
    """Turn a function that gives a queryset into one that gives its rows.

    It is called once, with a blank for each argument, so it must hand each to a lookup and do
    nothing else with it. They are ids, text or times. `select_related`, `defer` and `annotate`
    hold.
    """
    signature = inspect.signature(compose)
    queries: dict[str, _Query] = {}

    @wraps(compose)
    def rows(*values: Values.args, **named: Values.kwargs) -> list[Row]:
        given = signature.bind(*values, **named)
        given.apply_defaults()
        database = connections[DEFAULT_DB_ALIAS]
        if database.vendor not in queries:
            blanks: Any = {name: _Blank(name) for name in signature.parameters}
            queries[database.vendor] = _Query(compose(**blanks), database)  # type: ignore[call-arg]
        return queries[database.vendor].run(database, given.arguments)

    return rows


class _Blank(Expression):
    def __init__(self, name: str) -> None:
        super().__init__(output_field=Field())
        self.name = name

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        return "%s", [self]


class _Query:
    def __init__(self, queryset: QuerySet[Any], database: BaseDatabaseWrapper) -> None:
        compiler: Any = queryset.query.get_compiler(connection=database)
        self._sql, self._parameters = compiler.as_sql()
        self._names = {one.name for one in self._parameters if isinstance(one, _Blank)}
        columns = [column for column, *_ in compiler.select]
        self._converters = [
            (rank, convert, column)
            for rank, (converters, column) in compiler.get_converters(columns).items()
            for convert in converters
        ]
        self._shape = _Shape.of(compiler.klass_info, columns)
        self._annotations = compiler.annotation_col_map

    def run(self, database: BaseDatabaseWrapper, values: dict[str, Any]) -> list[Any]:
        if ignored := values.keys() - self._names:
            raise TypeError(f"A prepared query must hand each argument to a lookup: {ignored}")
        parameters = [
            _adapted(values[one.name], database) if isinstance(one, _Blank) else one
            for one in self._parameters
        ]
        with database.cursor() as cursor:
            cursor.execute(self._sql, parameters)
            return [self._read(list(row), database) for row in cursor.fetchall()]

    def _read(self, row: list[Any], database: BaseDatabaseWrapper) -> Model | None:
        for rank, convert, column in self._converters:
            row[rank] = convert(row[rank], column, database)
        instance = self._shape.read(row)
        for name, rank in self._annotations.items():
            setattr(instance, name, row[rank])
        return instance


def _adapted(value: object, database: BaseDatabaseWrapper) -> Any:
    if isinstance(value, datetime):
        return database.ops.adapt_datetimefield_value(value)
    if isinstance(value, UUID) and not database.features.has_native_uuid_field:
        return value.hex
    return value


@dataclass(frozen=True)
class _Shape:
    """The positions in a result row of a model's fields, and of its related models' fields."""

    model: type[Model]
    ranks: dict[str, int]  # in the order of the model's fields
    related: dict[str, "_Shape"]

    @classmethod
    def of(cls, selected: dict[str, Any], columns: Sequence[Any]) -> "_Shape":
        related = selected.get("related_klass_infos", ())
        return cls(
            selected["model"],
            {columns[rank].target.attname: rank for rank in selected["select_fields"]},
            {one["field"].name: cls.of(one, columns) for one in related},
        )

    def read(self, row: Sequence[Any]) -> Model | None:
        values = [row[rank] for rank in self.ranks.values()]
        instance = self.model.from_db(DEFAULT_DB_ALIAS, list(self.ranks), values)
        if instance.pk is None:
            return None
        for name, shape in self.related.items():
            setattr(instance, name, shape.read(row))
        return instance
