from datetime import UTC, datetime, timedelta

import pytest
from django.contrib.sessions.models import Session
from django.core.management import CommandError, call_command
from django.utils import timezone

from exercises.practice.models import Attempt, Submission
from hydraulics_site.jobs import registry
from hydraulics_site.jobs.registry import LEASE, claim, due, perform, recurring, renew, run_due
from hydraulics_site.models import RequestCount
from tests.server import gradeline
from tests.student import TANK, Student

NOON = datetime(2030, 1, 1, 12, tzinfo=UTC)
MINUTE, SECOND = timedelta(minutes=1), timedelta(seconds=1)


@pytest.fixture
def runs(db, monkeypatch):
    monkeypatch.setattr(registry, "JOBS", {})
    recurring("tick", MINUTE, (times := []).append)
    return times


def test_a_job_runs_at_once_and_then_at_its_interval(runs):
    for now in (NOON, NOON, NOON + MINUTE - SECOND, NOON + MINUTE):
        run_due(now)
    assert runs == [NOON, NOON + MINUTE]


def test_a_clock_that_is_put_back_does_not_stop_the_jobs(runs):
    run_due(NOON + timedelta(days=365))
    assert run_due(NOON) == {"tick": ""}


def test_a_failing_job_is_reported_and_holds_up_no_other(runs):
    recurring("tick", MINUTE, lambda now: 1 / 0)
    recurring("tock", MINUTE, runs.append)
    assert "ZeroDivisionError" in run_due(NOON)["tick"]
    assert runs == [NOON]
    with pytest.raises(CommandError, match="tick: ZeroDivisionError"):
        call_command("work", "--once")


def test_a_killed_workers_job_is_taken_over_when_its_lease_ends(runs):
    (job,) = due(NOON)
    killed = claim(job, NOON)
    assert claim(job, NOON) is None
    renew([killed], NOON + 10 * SECOND)
    assert run_due(NOON + LEASE) == {}
    heir = claim(job, NOON + 10 * SECOND + LEASE)
    assert heir
    perform(killed)  # it was only slow: it must not free what is no longer its own
    assert due(NOON + 2 * LEASE) == []


SLOW_BESIDE_QUICK = """
import threading
from datetime import timedelta
from hydraulics_site.jobs import registry, worker
stop, ticks, slow = threading.Event(), threading.Semaphore(0), []
registry.JOBS.clear()
registry.LEASE, worker.POLL_SECONDS = timedelta(seconds=2), 0.05
registry.recurring("slow", timedelta(0), lambda now: (slow.append(now), stop.wait()))
registry.recurring("quick", timedelta(seconds=0.5), lambda now: ticks.release())
for _ in range(2):
    threading.Thread(target=worker.work, args=[stop]).start()
print(all(ticks.acquire(timeout=30) for _ in range(8)), len(slow))
stop.set()
"""


@pytest.mark.slow
def test_a_slow_job_keeps_its_lease_from_a_second_worker_and_holds_up_no_other(tmp_path):
    gradeline(tmp_path, "manage", "migrate")
    script = f"exec({SLOW_BESIDE_QUICK!r}, {{}})"
    done = gradeline(tmp_path, "manage", "shell", "-v0", "-c", script)
    assert done.stdout == "True 1\n", done.stderr


def test_old_visitors_are_cleared_and_accounts_are_not(site):
    for person in (Student(), Student().sign_up()):
        person.open(TANK).answer(v_B="10")
    Student().open(TANK).answer(v_B="11").open(f"{TANK}?h=20+m").answer(v_B="12")
    now = timezone.now()
    RequestCount.objects.create(key="old", expires_at=now)
    Attempt.objects.filter(submissions__text="12").update(worked_at=now + timedelta(days=5))

    assert not any(run_due(now + timedelta(days=29)).values())
    assert (Submission.objects.count(), Session.objects.count()) == (4, 3)
    assert not any(run_due(now + timedelta(days=31)).values())
    left = Submission.objects.values_list("text", "attempt__user__username")
    assert list(left) == [("10", "ada"), ("11", None), ("12", None)]
    assert (Session.objects.count(), RequestCount.objects.count()) == (0, 0)
