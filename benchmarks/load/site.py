"""A throw-away site with a course in it, served by `gradeline serve --workers 2`."""

import json
import os
import signal
import socket
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any
from uuid import uuid4

from benchmarks import server
from benchmarks.load.client import HOST
from benchmarks.postgres import Cluster, create_database

WORKERS = 2
SEEDING_SECONDS = 600
# Long ones, which take ten answers. Each student works on one of them.
SLUGS = ("pipe-losses", "siphon-two-reservoirs", "pumping-station", "water-tower")


@dataclass(frozen=True)
class Course:
    overview: str  # the open assignment's address
    items: dict[str, str]  # by slug, the address that draws a student's numbers
    students: list[str]  # their sessions
    readers: dict[str, str]  # by session, the address of a correction


class Site:
    """It finds its processes in /proc, and so needs Linux."""

    def __init__(self, env: dict[str, str], course: Course, port: int, log: IO[str]) -> None:
        self.course, self.port, self._env, self._log = course, port, env, log
        self._serving, self.worker_count = ExitStack(), WORKERS

    def start(self) -> None:
        options = ("--port", str(self.port), "--workers", str(self.worker_count))
        running = server.running(self._env, *options, log=self._log)
        self._process = self._serving.enter_context(running).process

    def stop(self) -> None:
        self._serving.close()

    @contextmanager
    def second_host(self) -> Iterator["Site"]:
        """Another server, which shares nothing with this one but its PostgreSQL database."""
        with tempfile.TemporaryDirectory(prefix="gradeline-load-") as folder:
            env = self._env | {"GRADELINE_DATA": folder}
            with server.running(env, log=self._log) as other:
                yield Site(env, self.course, int(other.address.rpartition(":")[2]), self._log)

    def workers(self) -> list[int]:
        """The ids of this server's web processes, oldest first."""
        pid, found = self._process.pid, []
        for child in Path(f"/proc/{pid}/task/{pid}/children").read_text().split():
            with suppress(FileNotFoundError, ProcessLookupError):
                if b"spawn_main" in Path(f"/proc/{child}/cmdline").read_bytes():
                    found.append(int(child))
        return found

    def kill_all(self) -> None:
        workers = self.workers()
        self._process.kill()
        for pid in workers:
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)

    def query(self, sql: str) -> list[Any]:
        return server.query(self._env, sql)

    def printed_by(self, code: str) -> bytes:
        """Run Python in a process that has this site's database."""
        return _shell(self._env, code)

    def logged(self) -> str:
        return Path(self._log.name).read_text()


def _shell(env: dict[str, str], code: str) -> bytes:
    command = [*server.GRADELINE, "manage", "shell", "--no-imports", "-c", code]
    return subprocess.check_output(command, cwd=server.ROOT, env=env, timeout=SEEDING_SECONDS)


def new_database(postgres: Cluster | None) -> str:
    """A value for DATABASE_URL, which is empty for SQLite."""
    return create_database(postgres.url, f"load_{uuid4().hex}") if postgres else ""


@contextmanager
def served(
    database_url: str,
    students: int,
    *,
    readers: int = 0,
    stored: int = 0,
    slugs: Sequence[str] = SLUGS,
    variables: dict[str, str] | None = None,
) -> Iterator[Site]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="gradeline-load-")))
        env = server.environment(folder, DATABASE_URL=database_url, **variables or {})
        call = f"seed({students}, {readers}, {stored}, {list(slugs)})"
        code = f"from benchmarks.load.seed import seed; {call}"
        seeded = _shell(env, code)

        # Bound and never listening, it keeps other programs off the port between two servers.
        reserved = stack.enter_context(socket.socket())
        reserved.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        reserved.bind((HOST, 0))
        log = stack.enter_context((folder / "log").open("a"))
        site = Site(env, Course(**json.loads(seeded)), reserved.getsockname()[1], log)
        stack.callback(site.stop)
        try:
            site.start()
            yield site
        except Exception as error:
            error.add_note(f"The server's log ends:\n{site.logged()[-3000:]}")
            raise
