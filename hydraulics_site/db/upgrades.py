"""Migrate the database to this release, with a copy of an SQLite one as a way back."""

import sqlite3
from contextlib import closing
from pathlib import Path

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from hydraulics_site.db.locks import sqlite_file
from hydraulics_site.db.whole_files import written_whole


def upgrade() -> None:
    call_command("migrate", interactive=False, verbosity=0)  # loads the bank too


def copy_before_migrating() -> Path | None:
    executor = MigrationExecutor(connection)
    plan = executor.migration_plan(executor.loader.graph.leaf_nodes())
    if not (plan and executor.loader.applied_migrations):
        return None
    # Named by where it stands: an upgrade that fails again and again leaves an earlier copy alone.
    return copy_sqlite(f"before-{plan[0][0]}")


def copy_sqlite(name: str) -> Path | None:
    """Copy the SQLite database to the backups folder. Return the path, or None with no such file.

    The copy is a plain database file, which the release that wrote it can open.
    """
    if not sqlite_file():
        return None
    path: Path = settings.DATA_FOLDER / "backups" / f"{name}.sqlite3"
    connection.ensure_connection()
    try:
        path.parent.mkdir(exist_ok=True)
        with written_whole(path) as draft, closing(sqlite3.connect(draft)) as copy:
            connection.connection.backup(copy)
    except (OSError, sqlite3.Error) as error:
        raise CommandError(
            f"The database was left as it is, because it cannot be copied to {path}: {error}"
        ) from error
    return path
