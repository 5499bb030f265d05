from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from hydraulics_site.db import locks

PATIENCE = 60


@pytest.mark.parametrize("trouble", ["held by a thread", "held by a process", "cannot be opened"])
def test_a_write_goes_on_without_the_writers_queue(monkeypatch, tmp_path, trouble):
    fcntl = pytest.importorskip("fcntl")
    folder = tmp_path / ("missing" if trouble == "cannot be opened" else "")
    monkeypatch.setattr(locks, "sqlite_file", lambda: str(folder / "site"))
    monkeypatch.setattr(locks, "QUEUE_SECONDS", 0.01)

    def write():
        with locks._writers_turn():
            return "written"

    with ThreadPoolExecutor(1) as pool, ExitStack() as held:
        if trouble == "held by a thread":
            held.enter_context(locks._SQLITE_WRITER)
        elif trouble == "held by a process":
            fcntl.flock(held.enter_context((folder / "site-queue").open("w")), fcntl.LOCK_EX)
        assert pool.submit(write).result(PATIENCE) == "written"
