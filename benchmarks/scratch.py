"""A site in a temporary folder, for a benchmark that runs inside Django."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

import django
from django.db import connections


@contextmanager
def scratch_site() -> Iterator[None]:
    with tempfile.TemporaryDirectory() as folder:
        for name in [name for name in os.environ if name.startswith(("GRADELINE_", "DATABASE_"))]:
            del os.environ[name]
        os.environ.update(GRADELINE_DATA=folder, DJANGO_SETTINGS_MODULE="hydraulics_site.settings")
        django.setup()
        from hydraulics_site.db.upgrades import upgrade

        upgrade()
        yield
        connections.close_all()
