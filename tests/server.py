"""Run `gradeline` as a user does, serving on a free port of the loopback interface.

Where the tests run on PostgreSQL, each data folder has a database of its own there.
`DATABASE_URL=""` among the variables asks for SQLite all the same.
"""

import atexit
import os
import subprocess
from contextlib import contextmanager
from functools import cache
from uuid import uuid4

from benchmarks import postgres, server
from benchmarks.server import GRADELINE, ROOT

POSTGRES_URL = os.environ.get("DATABASE_URL", "")


def environment(data_folder, **variables):
    if POSTGRES_URL and "DATABASE_URL" not in variables:
        variables["DATABASE_URL"] = _database_of(str(data_folder))
    return server.environment(data_folder, **variables)


@cache
def _database_of(data_folder):
    name = f"test_{uuid4().hex}"
    atexit.register(postgres.drop_database, POSTGRES_URL, name)
    return postgres.create_database(POSTGRES_URL, name)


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


def running(data_folder, *options, **variables):
    return server.running(environment(data_folder, **variables), *options)
