from typing import Any

from django.core.management.commands import migrate

from hydraulics_site.db.locks import schema_lock
from hydraulics_site.db.upgrades import copy_before_migrating


class Command(migrate.Command):
    """Django's, for one process at a time, and with a copy of an SQLite database made first."""

    def handle(self, *args: Any, **options: Any) -> None:
        with schema_lock():
            only_looks = options["plan"] or options["check_unapplied"]
            if not only_looks and (copy := copy_before_migrating()):
                self.stdout.write(f"The database as it was before this upgrade: {copy}")
            super().handle(*args, **options)
