"""How a web process lets its requests take turns."""

import sys
import threading
import time
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import ExitStack
from functools import partial
from random import Random

import pytest

from hydraulics_site import locks
from hydraulics_site.limits import pace

PATIENCE = 60


class Job(Future):
    def __init__(self, work):
        super().__init__()
        self.work = work

    def service(self):
        self.set_result(self.work())


@pytest.fixture
def pacing():
    with ExitStack() as stack:

        def start(vendor, **threads):
            turns = pace.Pace(vendor, threads)
            stack.callback(turns.close, PATIENCE)
            return turns

        yield start


def add(turns, lane, work):
    turns.add(lane, job := Job(work))
    return job


def hold(turns, lane):
    """Take a thread until the event is set."""
    began, release = threading.Event(), threading.Event()
    add(turns, lane, lambda: began.set() or release.wait(PATIENCE))
    assert began.wait(PATIENCE)
    return release


@pytest.mark.parametrize(("vendor", "most"), [("sqlite", 1), ("postgresql", 2)])
def test_few_quick_requests_run_at_once(monkeypatch, pacing, vendor, most):
    monkeypatch.setattr(pace, "QUICK_SECONDS", PATIENCE)
    turns, running, company = pacing(vendor, main=8), [], threading.Barrier(most, timeout=PATIENCE)

    def request():
        running.append(1)
        company.wait()
        time.sleep(0.001)  # for any other that can come in
        together = len(running)
        company.wait()
        running.pop()
        return together

    jobs = [add(turns, "main", request) for _ in range(40)]
    assert {job.result(PATIENCE) for job in jobs} == {most}


@pytest.mark.parametrize("vendor", ["sqlite", "postgresql"])
def test_slow_requests_hold_up_nobody(pacing, vendor):
    turns, everyone = pacing(vendor, main=6), threading.Barrier(6, timeout=PATIENCE)
    jobs = [add(turns, "main", everyone.wait) for _ in range(12)]
    assert sorted(job.result(PATIENCE) for job in jobs) == sorted([*range(6)] * 2)


def test_a_lane_holds_no_more_than_its_threads(pacing):
    turns = pacing("sqlite", main=1, practice=1)
    release = hold(turns, "practice")
    behind = add(turns, "practice", lambda: "practice")
    assert add(turns, "main", lambda: "main").result(PATIENCE) == "main"
    assert turns.queued("practice") == 1
    release.set()
    assert behind.result(PATIENCE) == "practice"


def test_busy_lanes_share_the_turns_as_they_do_the_threads(monkeypatch, pacing):
    monkeypatch.setattr(pace, "QUICK_SECONDS", PATIENCE)
    turns, served = pacing("sqlite", main=2, practice=1), []
    release = hold(turns, "main")
    wanted = [(lane, number) for lane in ("practice", "main") for number in range(30)]
    jobs = [add(turns, one[0], partial(served.append, one)) for one in wanted]
    release.set()
    assert not wait(jobs, PATIENCE).not_done
    assert [number for lane, number in served[:30] if lane == "main"] == list(range(20))


def test_no_request_is_forgotten_whatever_their_lengths(monkeypatch, pacing):
    monkeypatch.setattr(pace, "QUICK_SECONDS", 0.001)
    turns, random = pacing("postgresql", a=3, b=2, c=1), Random(0)
    for _ in range(100):
        naps = [
            partial(time.sleep, random.choice([0, 0, 0.002])) for _ in range(random.randint(1, 9))
        ]
        jobs = [add(turns, random.choice("abc"), nap) for nap in naps]
        assert not wait(jobs, PATIENCE).not_done


def test_a_thread_outlives_an_error(pacing, caplog):
    turns = pacing("sqlite", main=1)
    add(turns, "main", sys.exit)
    assert add(turns, "main", lambda: "served").result(PATIENCE) == "served"
    assert "ended in an error" in caplog.text


def test_closing_finishes_the_request_under_way_and_cancels_the_rest(pacing):
    turns, began = pacing("sqlite", main=1), threading.Event()

    def request():
        began.set()
        while turns._is_open:
            time.sleep(0.001)
        return "finished"

    first, second = add(turns, "main", request), add(turns, "main", request)
    assert began.wait(PATIENCE)
    turns.close(PATIENCE)
    assert (first.result(0), second.cancelled()) == ("finished", True)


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
