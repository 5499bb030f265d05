"""Several rows saved together or not at all, in as few exchanges with the database as it allows."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Field, Model

from hydraulics_site.cursors import execute
from hydraulics_site.locks import short_transaction
from hydraulics_site.statements import composed_update, equations, fields_named, insert, stored


class Change(NamedTuple):
    """Fields to save, if the stored row `still` has those values."""

    row: Model
    names: tuple[str, ...]
    still: Mapping[str, object]


def save_together(changes: Sequence[Change], new_rows: Sequence[Model]) -> bool:
    """Say whether every change's row was as expected. If not, nothing is saved.

    Rows are locked in the order given. New ones get their ids in order, and may point to earlier
    new ones.
    """
    database = connections[DEFAULT_DB_ALIAS]
    if database.vendor == "postgresql":
        return _in_one_statement(database, changes, new_rows)
    updates = [composed_update(database, *change) for change in changes]  # with no lock held
    with short_transaction():
        if not all(execute(database, *update).changed for update in updates):
            transaction.set_rollback(True)
            return False
        for row in new_rows:
            _take_ids(row)
            insert(row)
    return True


def _in_one_statement(
    database: BaseDatabaseWrapper, changes: Sequence[Change], new_rows: Sequence[Model]
) -> bool:
    ranks = {id(row): rank for rank, row in enumerate(new_rows)}
    links = [tuple((name, ranks[id(one)]) for name, one in _awaited(row)) for row in new_rows]
    sql, fields = _statement(
        tuple((type(row), names, tuple(still)) for row, names, still in changes),
        tuple(zip(map(type, new_rows), links, strict=True)),
    )
    sources = [
        *({"id": row.pk, **still} for row, _, still in changes),
        *(vars(row) for row, _, _ in changes),
        *map(vars, new_rows),
    ]
    values = [
        stored(field, source[field.attname], database)
        for source, its_fields in zip(sources, fields, strict=True)
        for field in its_fields
    ]
    if not (saved := execute(database, sql, values).rows):
        return False
    for row, pk in zip(new_rows, saved[0][1:], strict=True):
        row.pk, row._state.adding, row._state.db = pk, False, database.alias
        _take_ids(row)
    return True


@lru_cache(maxsize=64)
def _statement(
    changes: tuple[tuple[type[Model], tuple[str, ...], tuple[str, ...]], ...],
    new_rows: tuple[tuple[type[Model], tuple[tuple[str, int], ...]], ...],
) -> tuple[str, list[list[Field[Any, Any]]]]:
    """With the fields that fill its blanks: each row's tests, then changes, then new rows.

    Every write reads from `held`, which has a row only once all the tests have passed under lock.
    """
    fields = [fields_named(model, ("id", *still)) for model, _, still in changes]
    tables = ", ".join(f"{model._meta.db_table} t{n}" for n, (model, _, _) in enumerate(changes))
    tests = " AND ".join(f"t{n}.{test}" for n, one in enumerate(fields) for test in equations(one))
    ids = ", ".join(f"t{n}.id id{n}" for n in range(len(changes)))
    steps = [f"held AS (SELECT {ids} FROM {tables} WHERE {tests} FOR NO KEY UPDATE)"]
    for n, (model, names, _) in enumerate(changes):
        fields.append(fields_named(model, names))
        settings = ", ".join(equations(fields[-1]))
        steps.append(
            f"changed{n} AS (UPDATE {model._meta.db_table} SET {settings}"
            f" WHERE id = (SELECT id{n} FROM held))"
        )
    previous = "held"
    for n, (model, links) in enumerate(new_rows):
        every = [field for field in model._meta.concrete_fields if not field.primary_key]
        awaited = {name: f"(SELECT id FROM new{rank})" for name, rank in links}
        fields.append([field for field in every if field.name not in awaited])
        columns = ", ".join(f'"{field.column}"' for field in every)
        blanks = ", ".join(awaited.get(field.name, "%s") for field in every)
        steps.append(
            f"new{n} AS (INSERT INTO {model._meta.db_table} ({columns})"
            f" SELECT {blanks} FROM {previous} RETURNING id)"
        )
        previous = f"new{n}"
    given = "".join(f", (SELECT id FROM new{n})" for n in range(len(new_rows)))
    return f"WITH {', '.join(steps)} SELECT 1{given} FROM held", fields


def _awaited(row: Model) -> list[tuple[str, Model]]:
    """The rows that this one was pointed to before they had an id."""
    related = row._state.fields_cache.items()
    return [(name, one) for name, one in related if one and getattr(row, f"{name}_id") is None]


def _take_ids(row: Model) -> None:
    for name, one in _awaited(row):
        setattr(row, name, one)
