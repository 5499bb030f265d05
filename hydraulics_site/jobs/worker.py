"""The loop that runs jobs, each in a thread of its own, so that none waits for another."""

import logging
import threading
import time

from django.db import Error, close_old_connections, connections
from django.utils import timezone

from hydraulics_site.jobs import registry

POLL_SECONDS = 1.0
PARTING_SECONDS = 5.0

logger = logging.getLogger(__name__)


def work(stop: threading.Event) -> None:
    """Run jobs as they fall due, until `stop` is set. The loop outlasts a database outage."""
    running: dict[threading.Thread, registry.Claim] = {}
    renewed, was_away = time.monotonic(), False
    while not stop.is_set():
        running = {thread: held for thread, held in running.items() if thread.is_alive()}
        try:
            close_old_connections()
            if time.monotonic() - renewed > registry.LEASE.total_seconds() / 4:
                registry.renew(running.values(), timezone.now())
                renewed = time.monotonic()
            _start_due(running)
            was_away = False
        except Error as error:
            if not was_away:
                logger.error("Background work waits for the database: %s", error)
            was_away = True
        stop.wait(POLL_SECONDS)
    deadline = time.monotonic() + PARTING_SECONDS
    for thread in running:
        thread.join(max(0, deadline - time.monotonic()))
    connections.close_all()


def _start_due(running: dict[threading.Thread, registry.Claim]) -> None:
    busy = {held.job.name for held in running.values()}
    for job in registry.due(timezone.now()):
        if job.name not in busy and (held := registry.claim(job, timezone.now())):
            thread = threading.Thread(target=_perform, args=[held], name=job.name, daemon=True)
            running[thread] = held
            thread.start()


def _perform(held: registry.Claim) -> None:
    try:
        registry.perform(held)
    except Error as error:
        logger.error("The job %s will run again when its lease ends: %s", held.job.name, error)
    finally:
        connections.close_all()
