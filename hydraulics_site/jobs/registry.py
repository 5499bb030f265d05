"""The site's recurring jobs, and the rules by which workers share them.

A job is cut short when its process is killed, and then runs again. So it keeps its queue in its own
rows, and does each piece in a transaction.
"""

import logging
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import reduce
from operator import or_
from uuid import UUID, uuid4

from django.db.models import Q

from hydraulics_site.jobs.models import Job
from hydraulics_site.web.site_key import adopt_key

LEASE = timedelta(seconds=30)

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Recurring:
    name: str
    every: timedelta
    run: Callable[[datetime], object]


@dataclass(frozen=True)
class Claim:
    job: Recurring
    holder: UUID
    made_at: datetime


JOBS: dict[str, Recurring] = {}


def recurring(name: str, every: timedelta, run: Callable[[datetime], object]) -> None:
    """Have one worker call `run(now)` this often. Call it from an app's `ready()`."""
    JOBS[name] = Recurring(name, every, run)


def run_due(now: datetime) -> dict[str, str]:
    """Run the due jobs one after another. Return each one's failure, or "" if it went well."""
    claims = (claim(job, now) for job in due(now))
    return {held.job.name: perform(held) for held in claims if held}


def due(now: datetime) -> list[Recurring]:
    """List the jobs that are due and that no worker holds.

    This nearly always only reads, so idle workers take no write lock.
    """
    if new := JOBS.keys() - set(Job.objects.values_list("name", flat=True)):
        rows = [Job(name=name, due_at=now) for name in sorted(new)]
        Job.objects.bulk_create(rows, ignore_conflicts=True)
    if not JOBS:
        return []
    wanted = reduce(or_, (_claimable(job, now) for job in JOBS.values()))
    names = set(Job.objects.filter(wanted).values_list("name", flat=True))
    return [job for job in JOBS.values() if job.name in names]


def claim(job: Recurring, now: datetime) -> Claim | None:
    """Take the lease on a job, or return None if it is held or no longer due.

    This is one conditional write, which only one of several workers can win.
    """
    holder = uuid4()
    won = Job.objects.filter(_claimable(job, now)).update(holder=holder, leased_until=now + LEASE)
    return Claim(job, holder, now) if won else None


def renew(claims: Iterable[Claim], now: datetime) -> None:
    Job.objects.filter(holder__in=[held.holder for held in claims]).update(leased_until=now + LEASE)


def perform(held: Claim) -> str:
    failure = ""
    try:
        adopt_key()
        held.job.run(held.made_at)
    except Exception as error:
        logger.exception("The job %s failed. It will run again.", held.job.name)
        failure = ascii(error)
    Job.objects.filter(holder=held.holder).update(
        holder=None, leased_until=None, due_at=held.made_at + held.job.every, failure=failure
    )
    return failure


def _claimable(job: Recurring, now: datetime) -> Q:
    # A date too far ahead comes from a clock that was since put back.
    is_due = Q(due_at__lte=now) | Q(due_at__gt=now + job.every + LEASE)
    return Q(name=job.name) & is_due & (Q(holder=None) | Q(leased_until__lte=now))
