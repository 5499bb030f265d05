"""Run `gradeline` as a user does, serving on the loopback interface. The tests use this too."""

import os
import re
import sqlite3
import subprocess
import sys
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import IO, Any, NamedTuple

import psycopg

ROOT = Path(__file__).parent.parent
GRADELINE = [sys.executable, "-m", "hydraulics_site"]


class Server(NamedTuple):
    address: str  # with no final slash
    setup_link: str | None
    process: subprocess.Popen[str]


def environment(data_folder: Path, **variables: str) -> dict[str, str]:
    """Build a site's environment from this process's, without what would lead to another site."""
    ours = ("GRADELINE_", "DATABASE_URL", "DJANGO_")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    return inherited | {"GRADELINE_DATA": str(data_folder)} | variables


def query(env: Mapping[str, str], sql: str) -> list[Any]:
    """Run SQL on whichever database this site has, and return the rows."""
    database: psycopg.Connection[Any] | sqlite3.Connection
    if url := env.get("DATABASE_URL"):
        database = psycopg.connect(url, autocommit=True)
    else:
        path = Path(env["GRADELINE_DATA"], "gradeline.sqlite3")
        database = sqlite3.connect(path, isolation_level=None)
    with closing(database):
        cursor = database.execute(sql)
        return cursor.fetchall() if cursor.description else []


@contextmanager
def running(env: Mapping[str, str], *options: str, log: IO[str] | None = None) -> Iterator[Server]:
    """Run `gradeline serve` during the block, on a free port unless the options name one."""
    command = [*GRADELINE, "serve", "--port", "0", *options]
    with subprocess.Popen(
        command, cwd=ROOT, env=env, stdout=subprocess.PIPE, stderr=log, text=True
    ) as process:
        try:
            setup_link = address = None
            for line in process.stdout or ():
                if "/join/" in line:
                    setup_link = line.strip()
                if address := re.match(r"Gradeline is at (\S+)/ ", line):
                    break
            assert address, "the server stopped before it served"
            yield Server(address[1], setup_link, process)
        finally:
            process.terminate()
