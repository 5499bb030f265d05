import os
import sys
import threading
import time
from contextlib import contextmanager, suppress

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.utils import translation

import solver
from hydraulics_site.heavy_work import pool
from hydraulics_site.heavy_work.pool import TEACHERS, Busy, Pool, TooHeavy, TooSlow
from hydraulics_site.heavy_work.process import WorkerLost
from tests import tasks

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="this limit holds on Linux alone")


class Enough(Exception):
    pass


@contextmanager
def occupied(workers, owner=None):
    """A task holds a place until the block ends, and is then stopped. Yields its process's id."""
    ids, started, released = [], threading.Event(), threading.Event()

    def hold(process_id):
        ids.append(process_id)
        started.set()
        released.wait()
        raise Enough

    def work():
        with suppress(Enough):
            workers.run(tasks.report_then_sleep, owner=owner, progress=hold)

    thread = threading.Thread(target=work)
    thread.start()
    try:
        assert started.wait(90)
        yield ids[0]
    finally:
        released.set()
        thread.join()


def test_one_other_process_serves_task_after_task():
    first = TEACHERS.run(tasks.process_id)
    assert first == TEACHERS.run(tasks.process_id) != os.getpid()


def test_a_task_has_the_callers_language_and_no_database():
    with translation.override("fr"):
        assert TEACHERS.run(translation.get_language) == "fr"
    with pytest.raises(ImproperlyConfigured, match="DATABASES"):
        TEACHERS.run(tasks.query)


def test_a_refusal_comes_back_whole():
    with pytest.raises(solver.ImpossibleData) as refusal:
        TEACHERS.run(tasks.refuse)
    assert refusal.value.causes["d"]("fr") == "Trop large."


def test_a_single_long_call_is_killed():
    worker = TEACHERS.run(tasks.process_id)
    with pytest.raises(TooSlow, match="seconds of computing") as stopped:
        TEACHERS.run(tasks.one_long_call, seconds=0.2, clock_seconds=600 if os.name != "nt" else 1)
    assert "secondes de calcul" in stopped.value.message("fr")
    assert TEACHERS.run(tasks.process_id) != worker


def test_a_task_that_uses_no_processor_is_stopped_by_the_clock():
    with pytest.raises(TooSlow if sys.platform == "win32" else Busy):
        TEACHERS.run(time.sleep, 600, seconds=0.1)


@on_linux
def test_memory_is_limited():
    assert TEACHERS.run(tasks.allocate, 10**8) == 10**8
    with pytest.raises(TooHeavy, match="700 MB of memory"):
        TEACHERS.run(tasks.allocate, 10**9)


@pytest.mark.slow
def test_a_worker_that_dies_gives_its_place_back():
    workers = Pool(1)
    with pytest.raises(WorkerLost, match="ended with 3"):
        workers.run(os._exit, 3)
    assert workers.run(abs, -2) == 2
    workers.close()


@on_linux
def test_a_full_pool_refuses_and_a_stopped_task_leaves_no_process(monkeypatch):
    monkeypatch.setattr(pool, "PATIENCE_SECONDS", 0.05)
    workers = Pool(1)
    with occupied(workers) as process_id, pytest.raises(Busy) as busy:
        workers.run(abs, -2)
    assert "Réessayez" in busy.value.message("fr")
    with pytest.raises(ProcessLookupError):
        os.kill(process_id, 0)


@pytest.mark.slow
def test_one_owner_cannot_take_every_place(monkeypatch):
    monkeypatch.setattr(pool, "PATIENCE_SECONDS", 0.05)
    with occupied(TEACHERS, owner="henri"):
        with pytest.raises(Busy):
            TEACHERS.run(abs, -2, owner="henri")
        assert TEACHERS.run(abs, -2, owner="osborne") == 2
