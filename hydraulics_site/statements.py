"""SQL that is composed once, for the requests that a whole class sends at the same time.

Django takes several times longer to compose a query than the database takes to run it. Everything
else uses the ORM as it is.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache, wraps
from typing import Any, ParamSpec, TypeVar
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Expression, Field, Model, QuerySet
from django.db.models.base import ModelState
from django.db.models.lookups import In
from pydantic_core import to_json

from hydraulics_site.cursors import execute

Row = TypeVar("Row", bound=Model)
Values = ParamSpec("Values")

_PLAIN = {
    (models.BooleanField, bool),
    (models.CharField, str),
    (models.FloatField, float),
    (models.TextField, str),
    (models.ForeignKey, int),
    (models.PositiveIntegerField, int),
    (models.PositiveSmallIntegerField, int),
}
_PLAIN_TO_POSTGRESQL = {
    (models.DateTimeField, datetime),
    (models.ForeignKey, UUID),
    (models.UUIDField, UUID),
}


def prepared(compose: Callable[Values, QuerySet[Row]]) -> Callable[Values, list[Row]]:
    """Turn a function that gives a queryset into one that gives its rows.

    It is called once, with blanks for arguments, so it must only hand them to lookups. They are
    positional: ids, text or times. `select_related`, `defer` and `annotate` hold.
    """
    queries: dict[str, _Query] = {}

    @wraps(compose)
    def rows(*values: Values.args, **named: Values.kwargs) -> list[Row]:
        database = connections[DEFAULT_DB_ALIAS]
        if database.vendor not in queries:
            blanks: Any = map(_Blank, range(len(values)))
            queries[database.vendor] = _Query(compose(*blanks, **named), database)
        return queries[database.vendor].run(database, values)

    return rows


class Among(In[Any]):
    """In a few rows, each looked up by its index. For a join, PostgreSQL may read a whole table."""

    def as_postgresql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        column, its_values = self.process_lhs(compiler, connection)
        rows, their_values = self.process_rhs(compiler, connection)
        return f"{column} = ANY(ARRAY{rows})", [*its_values, *their_values]


def insert(row: Model) -> bool:
    """Save a new row as it stands, with no `pre_save` and no signal.

    One that brings its own id gives way to a stored row that a constraint holds to be the same.
    It says whether this one was stored.
    """
    database, has_id = connections[DEFAULT_DB_ALIAS], row.pk is not None
    sql, fields = _insertion(type(row), database.vendor, has_id=has_id)
    values = [stored(field, getattr(row, field.attname), database) for field in fields]
    outcome = execute(database, sql, values)
    if not has_id:
        row.pk = outcome.rows[0][0] if outcome.rows else outcome.last_id
    row._state.adding, row._state.db = False, database.alias
    return bool(outcome.changed)


def update(row: Model, names: tuple[str, ...], **still: object) -> bool:
    """Save these fields if the stored row `still` has those values, and say whether it had."""
    database = connections[DEFAULT_DB_ALIAS]
    return bool(execute(database, *composed_update(database, row, names, still)).changed)


def composed_update(
    database: BaseDatabaseWrapper, row: Model, names: tuple[str, ...], still: Mapping[str, object]
) -> tuple[str, list[Any]]:
    sql, fields = _updating(type(row), names, ("id", *still))
    values = [*(getattr(row, name) for name in names), row.pk, *still.values()]
    return sql, [stored(field, one, database) for field, one in zip(fields, values, strict=True)]


def stored(field: Field[Any, Any], value: object, database: BaseDatabaseWrapper) -> Any:
    """The value as the database takes it."""
    if (kinds := (type(field), type(value))) in _PLAIN:
        return value
    if database.vendor == "postgresql":
        if kinds in _PLAIN_TO_POSTGRESQL:
            return value
        if type(field) is models.JSONField and value is not None:
            return to_json(value).decode()  # several times sooner than the standard library
    return field.get_db_prep_save(value, database)


@cache
def _insertion(
    model: type[Model], vendor: str, *, has_id: bool
) -> tuple[str, list[Field[Any, Any]]]:
    fields = [field for field in model._meta.concrete_fields if has_id or not field.primary_key]
    columns = ", ".join(f'"{field.column}"' for field in fields)
    blanks = ", ".join(["%s"] * len(fields))
    sql = f"INSERT INTO {model._meta.db_table} ({columns}) VALUES ({blanks})"
    if has_id:
        return f"{sql} ON CONFLICT DO NOTHING", fields
    return sql if vendor == "sqlite" else f"{sql} RETURNING id", fields


@cache
def _updating(
    model: type[Model], names: tuple[str, ...], tested: tuple[str, ...]
) -> tuple[str, list[Field[Any, Any]]]:
    changed, compared = fields_named(model, names), fields_named(model, tested)
    conditions = " AND ".join(equations(compared))
    sql = f"UPDATE {model._meta.db_table} SET {', '.join(equations(changed))} WHERE {conditions}"
    return sql, changed + compared


def fields_named(model: type[Model], names: Sequence[str]) -> list[Field[Any, Any]]:
    by_name = {field.attname: field for field in model._meta.concrete_fields}
    return [by_name[name] for name in names]


def equations(fields: Sequence[Field[Any, Any]]) -> list[str]:
    """Each column and a blank, for SET or for WHERE."""
    return [f'"{field.column}" = %s' for field in fields]


class _Blank(Expression):
    def __init__(self, rank: int) -> None:
        super().__init__(output_field=Field())
        self.rank = rank

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        return "%s", [self]


class _Query:
    def __init__(self, queryset: QuerySet[Any], database: BaseDatabaseWrapper) -> None:
        compiler: Any = queryset.query.get_compiler(connection=database)
        self._sql, self._parameters = compiler.as_sql()
        columns = [column for column, *_ in compiler.select]
        self._converters = [
            (rank, convert, column)
            for rank, (converters, column) in compiler.get_converters(columns).items()
            for convert in converters
        ]
        self._shape = _Shape.of(compiler.klass_info, columns)
        self._annotations = compiler.annotation_col_map

    def run(self, database: BaseDatabaseWrapper, values: Sequence[object]) -> list[Any]:
        parameters = [
            _adapted(values[one.rank], database) if isinstance(one, _Blank) else one
            for one in self._parameters
        ]
        rows = execute(database, self._sql, parameters).rows
        return [self._read(list(row), database) for row in rows]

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
    """Where a model's fields lie in a row, and those of the models that it points to."""

    model: type[Model]
    ranks: dict[str, int]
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
        """As unpickling does, with no call to `__init__`."""
        instance, state = self.model.__new__(self.model), ModelState()
        state.adding, state.db = False, DEFAULT_DB_ALIAS
        state.fields_cache = {name: one.read(row) for name, one in self.related.items()}
        instance.__dict__ = {name: row[rank] for name, rank in self.ranks.items()}
        instance._state = state
        return None if instance.pk is None else instance
