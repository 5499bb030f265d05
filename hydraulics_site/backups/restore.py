"""`gradeline restore`: rebuild the tables as the backup knew them, fill them, then migrate.

Both databases change their schema within a transaction, so all of it happens or none.
"""

import json
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import CommandError, call_command
from django.core.management.commands import migrate
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder

from hydraulics_site.backups.save import FORMAT, MANIFEST
from hydraulics_site.backups.tables import MigrationName, Table, tables_after, unknown_among
from hydraulics_site.db.locks import schema_lock
from hydraulics_site.db.upgrades import copy_sqlite

# Whoever has left anything on a site has an account or a session.
_SIGNS_OF_USE = {"accounts_user", "django_session"}
_DAMAGE = (BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, ValidationError)


def restore(path: Path, *, force: bool = False) -> int:
    """Replace the site with a backup's contents, and return the number of rows."""
    try:
        with ZipFile(path) as archive, schema_lock():
            manifest = json.loads(archive.read(MANIFEST))
            migrations = [(app, name) for app, name in manifest["migrations"]]
            if manifest["format"] != FORMAT or unknown_among(migrations):
                raise CommandError(
                    f"{path} was made by a newer release ({manifest['release']}). Upgrade first."
                )
            if _is_in_use():
                if not force:
                    raise CommandError(
                        f"The site in {connection.settings_dict['NAME']} is in use. To replace "
                        "all that it holds, stop its servers and add --force."
                    )
                copy_sqlite("before-restore")
            if "key" in manifest and not settings.SECRET_KEY_IS_GIVEN:
                settings.SECRET_KEY = manifest["key"]
            return _replace_site(archive, migrations, manifest["tables"])
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}.") from error
    except _DAMAGE as error:
        raise CommandError(
            f"{path} is damaged, or is not a backup of Gradeline ({error}). Nothing was changed."
        ) from error


def _replace_site(archive: ZipFile, migrations: list[MigrationName], saved: dict[str, Any]) -> int:
    # SQLite's checks can only be turned off outside a transaction. They are run before it ends.
    with connection.constraint_checks_disabled(), transaction.atomic():
        _drop_tables()
        _migrate(migrations)
        tables = tables_after(migrations)
        for table in tables:
            table.empty()  # a migration may have put rows in
        count = sum(_fill(table, archive, saved[table.name]) for table in tables)
        connection.check_constraints()
        _migrate(None)
        # For what follows every migration, such as loading the bank. The lock is already held.
        call_command(migrate.Command(), interactive=False, verbosity=0)
        analyse(name for name, table in saved.items() if table["rows"])
    return count


def analyse(filled_tables: Iterable[str]) -> None:
    """Have PostgreSQL gather its planner's statistics on these tables.

    Until it has, it reads every marking to find a student's few.
    """
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            for name in set(connection.introspection.table_names()).intersection(filled_tables):
                cursor.execute(f"ANALYZE {connection.ops.quote_name(name)}")


def _fill(table: Table, archive: ZipFile, saved: dict[str, Any]) -> int:
    with archive.open(f"{table.name}.jsonl") as lines:
        try:
            count = table.write(saved["columns"], map(json.loads, lines))
        except (DataError, IntegrityError) as error:
            raise CommandError(
                f"This database refuses a row of {table.name}: {error}\nNothing was changed."
            ) from error
    if count != saved["rows"]:
        raise ValueError(f"{table.name} has {count} of its {saved['rows']} rows")
    table.number_from(saved["last_number"])
    return count


def _migrate(wanted: Iterable[MigrationName] | None) -> None:
    def settle(action: str, *details: object) -> None:
        # PostgreSQL alters no table that has checks pending.
        if action == "apply_success" and connection.vendor == "postgresql":
            connection.check_constraints()

    executor = MigrationExecutor(connection, settle)
    leaves = executor.loader.graph.leaf_nodes()
    plan = executor.migration_plan(leaves)
    if wanted is not None:
        names = set(wanted)
        plan = [step for step in plan if (step[0].app_label, step[0].name) in names]
    executor.migrate(leaves, plan=plan)


def _is_in_use() -> bool:
    if unknown_among(MigrationRecorder(connection).applied_migrations()):
        return True
    with connection.cursor() as cursor:
        for name in _SIGNS_OF_USE.intersection(connection.introspection.table_names()):
            cursor.execute(f"SELECT 1 FROM {name} LIMIT 1")
            if cursor.fetchone():
                return True
    return False


def _drop_tables() -> None:
    """Drop the tables of the site's apps, a newer release's too. The database may hold others."""
    apps = {app for app, _ in MigrationRecorder(connection).applied_migrations()}
    prefixes = tuple(f"{app}_" for app in {"django", *apps})
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for name in connection.introspection.table_names():
            if name.startswith(prefixes):
                cursor.execute(f"DROP TABLE {connection.ops.quote_name(name)}{cascade}")
