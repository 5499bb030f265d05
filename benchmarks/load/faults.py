"""Run the rush scenario while the server's processes are killed and PostgreSQL crashes."""

import asyncio
import os
import signal
from collections import Counter

from benchmarks.load.crowd import Size, run
from benchmarks.load.rush import STUDENTS_PER_READER, rush
from benchmarks.load.site import Site, new_database, served
from benchmarks.load.tally import Line, Tally
from benchmarks.postgres import Cluster

WHOLE_SERVER_EVERY = 5  # kills; the others are of one web process
OUTAGE_SECONDS = 1
POLL_SECONDS = 0.002


def measure(postgres: Cluster | None, size: Size) -> list[Line]:
    readers = max(1, size.students // STUDENTS_PER_READER)
    with served(new_database(postgres), size.students, readers=readers) as site:
        tally = Tally()
        done = run(rush_with_faults(site, tally, size, postgres), size)
        return [
            Line("faults", ", ".join(f"{count} × {name}" for name, count in done.items())),
            Line("sent again", f"{tally.resent.total()} times, {tally.resent['check']} for checks"),
            tally.failures("errors, 503 and cuts apart"),
            tally.audit(site),
        ]


async def rush_with_faults(
    site: Site, tally: Tally, size: Size, postgres: Cluster | None = None
) -> Counter[str]:
    """Run the rush while causing faults, and return the count of each kind.

    The class goes on answering until the last of them.
    """
    faults = asyncio.create_task(_cause_faults(site, tally, size, postgres))
    await rush(site, tally, size.seconds, resends=True, goes_on=lambda: not faults.done())
    if not faults.done():
        raise RuntimeError(f"Every student gave up before the last fault: {dict(tally.errors)}")
    return faults.result()


async def _cause_faults(
    site: Site, tally: Tally, size: Size, postgres: Cluster | None
) -> Counter[str]:
    done: Counter[str] = Counter()
    for number in range(1, size.kills + 1):
        await asyncio.sleep(size.seconds / (size.kills + 1))
        await _answers_flow(tally)
        done[await kill(site, number)] += 1
        if postgres and number == (size.kills + 1) // 2:
            await _answers_flow(tally)
            await asyncio.to_thread(postgres.stop)
            await asyncio.sleep(OUTAGE_SECONDS)
            await asyncio.to_thread(postgres.start)
            done["PostgreSQL crashed"] += 1
    return done


async def kill(site: Site, number: int) -> str:
    """Kill a web process, or every so often the whole server, and say which."""
    if number % WHOLE_SERVER_EVERY:
        while not (workers := site.workers()):
            await asyncio.sleep(POLL_SECONDS)
        os.kill(workers[0], signal.SIGKILL)
        return "web process killed"
    site.kill_all()
    site.stop()
    await asyncio.to_thread(site.start)
    return "whole server killed"


async def _answers_flow(tally: Tally) -> None:
    """Wait until the site has acknowledged an answer again, and has another in hand."""
    await asyncio.sleep(50 * POLL_SECONDS)  # for replies that left before the last fault
    before = len(tally.acknowledged)
    while len(tally.acknowledged) == before or not tally.checks_under_way:
        await asyncio.sleep(POLL_SECONDS)
