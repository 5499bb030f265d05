"""Run the checks on a draft in the background. All that is known of them is in the database."""

import threading
import time
from datetime import datetime, timedelta
from typing import Any

from django.db import connection, transaction
from django.utils import timezone

from exercises.authoring.findings import examine, findings_of_refusal
from exercises.authoring.models import Check, Draft, Outcome
from exercises.catalog.models import Image
from hydraulics_site.accounts.models import User
from hydraulics_site.heavy_work.pool import CHECKS, Busy, TooHeavy, TooSlow

TIME_LIMIT = timedelta(minutes=2)
MOST_AT_ONCE = 2  # for one teacher
_STARTING = timedelta(seconds=20)  # more than a worker takes to start
_REPORT_EVERY = 0.3  # seconds
_RETRY_EVERY = 1.0


class _Replaced(Exception):
    """Raised to stop a running check whose database row is gone."""


class TooManyChecks(Exception):
    """Raised when a teacher's other running checks must end before one more starts."""


def check_of(draft: Draft, *, now: datetime) -> Check | None:
    """Return the check of the draft's current source, or None if there is none."""
    check = Check.objects.filter(exercise=draft.exercise_id, source=draft.source).first()
    if check and check.outcome == Outcome.RUNNING and check.deadline < now:
        check.outcome = Outcome.INTERRUPTED  # its server was stopped
    return check


def start_check(draft: Draft, *, now: datetime) -> None:
    """Start checking the draft in the background.

    This replaces the exercise's last check, unless that is running on this same source.
    """
    with transaction.atomic():
        teacher = User.objects.select_for_update().get(exercise=draft.exercise_id)
        if (last := check_of(draft, now=now)) and last.outcome == Outcome.RUNNING:
            return
        Check.objects.filter(exercise=draft.exercise_id).delete()
        running = Check.objects.filter(outcome=Outcome.RUNNING, deadline__gte=now)
        if running.filter(exercise__owner=teacher).count() >= MOST_AT_ONCE:
            raise TooManyChecks
        check = Check.objects.create(
            exercise=draft.exercise, source=draft.source, deadline=now + TIME_LIMIT + _STARTING
        )
    in_background(check)


def in_background(check: Check) -> None:
    def work() -> None:
        try:
            run(check)
        finally:
            connection.close()

    threading.Thread(target=work, daemon=True).start()


def run(check: Check) -> None:
    outcome, findings = Outcome.INTERRUPTED, {}
    try:
        findings = _examine(check)
        lacking = [n for n in findings["images"] if not Image.objects.filter(name=n).exists()]
        findings["image"] = ", ".join(lacking)
        outcome = Outcome.PASSED if findings["passed"] and not lacking else Outcome.FAILED
    except TooSlow:
        outcome = Outcome.TOO_SLOW
    except TooHeavy as stopped:
        outcome, findings = Outcome.FAILED, findings_of_refusal(stopped.message)
    except _Replaced:
        pass
    finally:
        Check.objects.filter(pk=check.pk).update(outcome=outcome, findings=findings)


def _examine(check: Check) -> dict[str, Any]:
    """Run the check in a worker, and return its findings.

    Wait for a free worker, however long other teachers' checks take.
    """
    row, seconds, reported = Check.objects.filter(pk=check.pk), TIME_LIMIT.total_seconds(), 0.0

    def report(done: int) -> None:
        nonlocal reported
        if time.monotonic() - reported >= _REPORT_EVERY:
            reported = time.monotonic()
            if not row.update(done=done):
                raise _Replaced

    while row.update(deadline=timezone.now() + TIME_LIMIT + _STARTING):
        try:
            return CHECKS.run(
                examine, check.source, seconds=seconds, clock_seconds=seconds, progress=report
            )
        except Busy:
            time.sleep(_RETRY_EVERY)
    raise _Replaced
