"""Run the checks on a draft in the background. All that is known of them is in the database."""

import json
import subprocess
import sys
import threading
import time
from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from django.db import connection, transaction

from exercises.authoring.models import Check, Draft, Outcome
from exercises.catalog.models import Image
from hydraulics_site import cores
from hydraulics_site.accounts.models import User

TIME_LIMIT = timedelta(minutes=2)
MOST_AT_ONCE = 2  # for one teacher
_STARTING = timedelta(seconds=20)  # more than the examiner takes to set its own watch
_REPORT_EVERY = 0.3  # seconds
_ROOT = Path(__file__).resolve().parents[2]


class TooManyChecks(Exception):
    """This teacher's other checks must end first."""


def check_of(draft: Draft, *, now: datetime) -> Check | None:
    """The check of the draft as it now stands."""
    check = Check.objects.filter(exercise=draft.exercise_id, source=draft.source).first()
    if check and check.outcome == Outcome.RUNNING and check.deadline < now:
        check.outcome = Outcome.INTERRUPTED  # its server was stopped
    return check


def start_check(draft: Draft, *, now: datetime) -> None:
    """Replace the exercise's last check, unless that is running on this same source."""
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
        cores.take_any()
        try:
            run(check)
        finally:
            connection.close()

    threading.Thread(target=work, daemon=True).start()


def run(check: Check) -> None:
    outcome, findings, began = Outcome.INTERRUPTED, None, time.monotonic()
    try:
        findings = _examine(check)
        if findings:
            lacking = [n for n in findings["images"] if not Image.objects.filter(name=n).exists()]
            findings["image"] = ", ".join(lacking)
            outcome = Outcome.PASSED if findings["passed"] and not lacking else Outcome.FAILED
        elif time.monotonic() - began >= TIME_LIMIT.total_seconds():
            outcome = Outcome.TOO_SLOW
    finally:
        Check.objects.filter(pk=check.pk).update(outcome=outcome, findings=findings or {})


def _examine(check: Check) -> dict[str, Any] | None:
    """None if the examiner ends without findings, or if the check is replaced meanwhile."""
    limit = str(TIME_LIMIT.total_seconds())
    command = [sys.executable, "-m", "exercises.authoring.examiner", limit]
    pipe, reported = subprocess.PIPE, 0.0
    with subprocess.Popen(command, cwd=_ROOT, stdin=pipe, stdout=pipe) as examiner:
        assert examiner.stdin and examiner.stdout
        try:
            with suppress(BrokenPipeError), examiner.stdin:
                examiner.stdin.write(check.source.encode())
            for line in examiner.stdout:
                if not line.endswith(b"\n"):  # cut short by its watchdog
                    break
                news = json.loads(line)
                if "findings" in news:
                    return dict(news["findings"])
                if time.monotonic() - reported >= _REPORT_EVERY:
                    reported = time.monotonic()
                    if not Check.objects.filter(pk=check.pk).update(done=news["done"]):
                        break
        finally:
            examiner.kill()
    return None
