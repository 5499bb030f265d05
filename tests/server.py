"""Run `gradeline serve` as a user does, on a free port of the loopback interface."""

import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parent.parent
GRADELINE = [sys.executable, "-m", "hydraulics_site"]


def environment(data_folder, **extra):
    ours = ("GRADELINE_", "DATABASE_URL", "DJANGO_")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    return inherited | {"GRADELINE_DATA": str(data_folder)} | extra


@contextmanager
def serving(data_folder):
    """Yields the site's address, with no final slash."""
    command = [*GRADELINE, "serve", "--port", "0"]
    with subprocess.Popen(
        command, cwd=ROOT, env=environment(data_folder), stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            addresses = (word for line in process.stdout for word in line.split() if "://" in word)
            address = next(addresses, None)
            assert address, "the server stopped before it served"
            yield address.rstrip("/")
        finally:
            process.terminate()
