"""Run `gradeline serve` as a user does, on a free port of the loopback interface."""

import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
GRADELINE = [sys.executable, "-m", "hydraulics_site"]


def environment(data_folder, **extra):
    ours = ("GRADELINE_", "DATABASE_URL", "DJANGO_")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    return inherited | {"GRADELINE_DATA": str(data_folder)} | extra


class Server(NamedTuple):
    address: str  # with no final slash
    setup_link: str | None


@contextmanager
def serving(data_folder):
    """Yields the site's address."""
    with running(data_folder) as server:
        yield server.address


@contextmanager
def running(data_folder):
    command = [*GRADELINE, "serve", "--port", "0"]
    with subprocess.Popen(
        command, cwd=ROOT, env=environment(data_folder), stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            links = (word for line in process.stdout for word in line.split() if "://" in word)
            link, setup_link = next(links, ""), None
            if "/join/" in link:
                link, setup_link = next(links, ""), link
            assert link, "the server stopped before it served"
            yield Server(link.rstrip("/"), setup_link)
        finally:
            process.terminate()
