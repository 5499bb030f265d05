"""A PostgreSQL server of our own, in a temporary folder and on a free port of loopback.

`python -m benchmarks.postgres COMMAND...` runs a command with DATABASE_URL set to one.
"""

import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import psycopg

# PostgreSQL refuses to run as root.
_IS_ROOT = os.name == "posix" and os.geteuid() == 0
AS_ITS_USER: dict[str, Any] = {"user": "postgres"} if _IS_ROOT else {}


def programs() -> Path | None:
    """Find the folder of `pg_ctl`, which Debian keeps off the path, or return None."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"))
    found = shutil.which("pg_ctl") or next(reversed(debian), None)
    return Path(found).parent if found else None


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


def create_database(server_url: str, name: str, template: str = "template1") -> str:
    """Make a copy of the template, and give its URL."""
    with psycopg.connect(server_url, autocommit=True) as server:
        server.execute(f'CREATE DATABASE "{name}" TEMPLATE "{template}"')
    return urlsplit(server_url)._replace(path=f"/{name}").geturl()


def drop_database(server_url: str, name: str) -> None:
    with psycopg.connect(server_url, autocommit=True) as server:
        server.execute(f'DROP DATABASE IF EXISTS "{name}" WITH (FORCE)')


class Cluster:
    def __init__(self, folder: Path) -> None:
        self.folder, self.port = folder, free_port()
        self.url = f"postgres://gradeline@127.0.0.1:{self.port}/postgres"
        self._run("initdb", "-U", "gradeline", "-A", "trust", "-E", "UTF8", "--no-locale", "-N")

    def start(self) -> None:
        options = f"-p {self.port} -h 127.0.0.1 -k '' -N 200"
        self._run("pg_ctl", "start", "--wait", "--log", "log", "--options", options)

    def stop(self, mode: str = "immediate") -> None:
        """Stop the server if it is running, by default as in a crash."""
        if (self.folder / "data" / "postmaster.pid").exists():
            self._run("pg_ctl", "stop", "--wait", "--mode", mode)

    def _run(self, program: str, *arguments: str) -> None:
        command = [str(Path(programs() or "", program)), *arguments, "-D", "data"]
        subprocess.run(
            command, cwd=self.folder, check=True, stdout=subprocess.DEVNULL, **AS_ITS_USER
        )


@contextmanager
def cluster() -> Iterator[Cluster]:
    with tempfile.TemporaryDirectory(prefix="gradeline-postgres-") as folder:
        if AS_ITS_USER:
            shutil.chown(folder, **AS_ITS_USER)
        server = Cluster(Path(folder))
        try:
            server.start()
            yield server
        finally:
            server.stop()


if __name__ == "__main__":
    if not programs():
        sys.exit("PostgreSQL was not found. Install it, or put its pg_ctl on the path.")
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # so that the server is stopped too
    with cluster() as server:
        url = create_database(server.url, "gradeline")
        sys.exit(subprocess.call(sys.argv[1:], env=os.environ | {"DATABASE_URL": url}))
