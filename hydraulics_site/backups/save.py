"""`gradeline backup`: a zip with a manifest, and for each table a file of one JSON row a line."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from django.conf import settings
from django.core.management import CommandError
from django.db import connection, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from hydraulics_site.backups.tables import Table, tables_after, unknown_among
from hydraulics_site.db.whole_files import written_whole
from hydraulics_site.models import SiteKey

FORMAT = 1
MANIFEST = "gradeline-backup.json"


def back_up(path: Path) -> int:
    """Write a backup of the site, and return the number of rows.

    The site may be serving, and need not be migrated.
    """
    try:
        if path.exists() and not _may_be_replaced(path):
            raise CommandError(f"{path} exists and is not a backup. Give another name.")
        with (
            written_whole(path) as draft,
            ZipFile(draft, "w", ZIP_DEFLATED, compresslevel=1) as archive,
            _one_instant(),
        ):
            return _write_site(archive)
    except OSError as error:
        raise CommandError(f"Cannot write {path}: {error.strerror}.") from error


def _write_site(archive: ZipFile) -> int:
    migrations = sorted(MigrationRecorder(connection).applied_migrations())
    if not migrations:
        raise CommandError(
            f"There is no site in the database {connection.settings_dict['NAME']}. "
            "Set GRADELINE_DATA or DATABASE_URL as they are set for the server."
        )
    if unknown := unknown_among(migrations):
        raise CommandError(
            f"A newer release has migrated this database ({unknown[0]}). Back it up with that one."
        )
    manifest = {"format": FORMAT, "release": version("gradeline"), "made_at": str(timezone.now())}
    tables = {table.name: _write_table(archive, table) for table in tables_after(migrations)}
    if SiteKey._meta.db_table not in tables and not settings.SECRET_KEY_IS_GIVEN:
        manifest["key"] = settings.SECRET_KEY  # such a site still has it in its data folder
    archive.writestr(MANIFEST, json.dumps(manifest | {"migrations": migrations, "tables": tables}))
    return sum(table["rows"] for table in tables.values())


def _write_table(archive: ZipFile, table: Table) -> dict[str, Any]:
    count = 0
    with archive.open(f"{table.name}.jsonl", "w", force_zip64=True) as file:
        for row in table.read():
            file.write(json.dumps(row).encode() + b"\n")
            count += 1
    return {"columns": list(table.fields), "rows": count, "last_number": table.last_number()}


@contextmanager
def _one_instant() -> Iterator[None]:
    """Hold a snapshot: every read sees the database as the first did, and no writer waits."""
    connection.ensure_connection()
    if connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")  # `atomic` would take the write lock
            try:
                yield
            finally:
                connection.connection.rollback()
    else:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield


def _may_be_replaced(path: Path) -> bool:
    try:
        with ZipFile(path) as archive:
            return MANIFEST in archive.namelist()
    except BadZipFile:
        return path.is_file() and path.stat().st_size == 0
