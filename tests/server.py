"""Run `gradeline` as a user does, serving on a free port of the loopback interface.

Where the tests run on PostgreSQL, each data folder has a database of its own there.
`DATABASE_URL=""` among the variables asks for SQLite all the same.
"""

import atexit
import os
import re
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path
from typing import NamedTuple
from uuid import uuid4

import psycopg

from tests import postgres

ROOT = Path(__file__).parent.parent
GRADELINE = [sys.executable, "-m", "hydraulics_site"]
POSTGRES_URL = os.environ.get("DATABASE_URL", "")


def environment(data_folder, **variables):
    ours = ("GRADELINE_", "DATABASE_URL", "DJANGO_")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    if POSTGRES_URL and "DATABASE_URL" not in variables:
        variables["DATABASE_URL"] = _database_of(str(data_folder))
    return inherited | {"GRADELINE_DATA": str(data_folder)} | variables


@cache
def _database_of(data_folder):
    name = f"test_{uuid4().hex}"
    atexit.register(postgres.drop_database, POSTGRES_URL, name)
    return postgres.create_database(POSTGRES_URL, name)


def query(data_folder, sql, **variables):
    """The rows, from whichever database this site has."""
    if url := environment(data_folder, **variables).get("DATABASE_URL"):
        database = psycopg.connect(url, autocommit=True)
    else:
        database = sqlite3.connect(data_folder / "gradeline.sqlite3", isolation_level=None)
    with closing(database):
        cursor = database.execute(sql)
        return cursor.fetchall() if cursor.description else []


def gradeline(data_folder, *arguments, **variables):
    return subprocess.run(
        [*GRADELINE, *map(str, arguments)],
        cwd=ROOT,
        env=environment(data_folder, **variables),
        capture_output=True,
        text=True,
        timeout=300,
    )


class Server(NamedTuple):
    address: str  # with no final slash
    setup_link: str | None
    process: subprocess.Popen


@contextmanager
def serving(data_folder, *options, **variables):
    """Yields the site's address."""
    with running(data_folder, *options, **variables) as server:
        yield server.address


@contextmanager
def running(data_folder, *options, **variables):
    command = [*GRADELINE, "serve", "--port", "0", *options]
    env = environment(data_folder, **variables)
    with subprocess.Popen(command, cwd=ROOT, env=env, stdout=subprocess.PIPE, text=True) as process:
        try:
            setup_link = address = None
            for line in process.stdout:
                if "/join/" in line:
                    setup_link = line.strip()
                if address := re.match(r"Gradeline is at (\S+)/ ", line):
                    break
            assert address, "the server stopped before it served"
            yield Server(address[1], setup_link, process)
        finally:
            process.terminate()
