"""Run `gradeline` as a user does, serving on a free port of the loopback interface.

Where the tests run on PostgreSQL, each data folder has a database of its own there.
`DATABASE_URL=""` among the variables asks for SQLite all the same.
"""

import atexit
import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from uuid import uuid4

import pytest

from benchmarks import postgres, server
from benchmarks.server import GRADELINE, ROOT

POSTGRES_URL = os.environ.get("DATABASE_URL", "")
SQLITE = "gradeline.sqlite3"

is_quick = False  # set by --quick
_databases = {}  # on PostgreSQL, each data folder's


def skip_if_quick():
    if is_quick:
        pytest.skip("It starts a server.")


def environment(data_folder, **variables):
    skip_if_quick()
    if POSTGRES_URL and "DATABASE_URL" not in variables:
        variables["DATABASE_URL"] = _database_of(data_folder)
    return server.environment(data_folder, **variables)


def _database_of(data_folder, template="template1"):
    if str(data_folder) not in _databases:
        name = f"test_{uuid4().hex}"
        atexit.register(postgres.drop_database, POSTGRES_URL, name)
        _databases[str(data_folder)] = postgres.create_database(POSTGRES_URL, name, template)
    return _databases[str(data_folder)]


@cache
def _migrated_site():
    """Migrating and loading the bank take most of a server's start, so they are done once."""
    folder = Path(tempfile.mkdtemp(prefix="gradeline-tests-"))
    atexit.register(shutil.rmtree, folder)
    done = gradeline(folder, "manage", "migrate")
    assert done.returncode == 0, done.stderr
    query(folder, "DELETE FROM hydraulics_site_sitekey")  # each site makes its own
    return folder


def _fill_if_new(folder):
    if POSTGRES_URL:
        _database_of(folder, template=_database_of(_migrated_site()).rpartition("/")[2])
    elif not (folder / SQLITE).exists():
        folder.mkdir(exist_ok=True)
        shutil.copy(_migrated_site() / SQLITE, folder)


def query(data_folder, sql, **variables):
    return server.query(environment(data_folder, **variables), sql)


def gradeline(data_folder, *arguments, **variables):
    return subprocess.run(
        [*GRADELINE, *map(str, arguments)],
        cwd=ROOT,
        env=environment(data_folder, **variables),
        capture_output=True,
        text=True,
        timeout=300,
    )


@contextmanager
def serving(data_folder, *options, **variables):
    """Yields the site's address."""
    with running(data_folder, *options, **variables) as site:
        yield site.address


def running(data_folder, *options, from_nothing=False, **variables):
    if not (from_nothing or "DATABASE_URL" in variables):
        _fill_if_new(Path(data_folder))
    return server.running(environment(data_folder, **variables), *options)
