"""Load the site with anonymous "own numbers" requests.

They come from a classroom behind one address, then as a flood from another.
"""

import asyncio
from collections.abc import Iterator
from itertools import cycle, islice
from time import monotonic

from benchmarks.load.crowd import Size, each, run
from benchmarks.load.people import Person, beside
from benchmarks.load.rush import rush
from benchmarks.load.site import Site, new_database, served
from benchmarks.load.tally import Line, Tally
from benchmarks.postgres import Cluster
from benchmarks.typed_papers import exercise

SLUG = "pipe-losses"
FLOOD_ADDRESS = "127.0.0.2"  # loopback too
FLOOD_CONNECTIONS = 32
DATA_SETS = 1000  # more than a process keeps solved
TRIES = 3
PATIENCE = 130  # seconds: rates are by the clock's minute, so the first refusal may take two


def measure(postgres: Cluster | None, size: Size) -> list[Line]:
    data = cycle([exercise(SLUG).variant(seed=seed).data for seed in range(DATA_SETS)])
    with served(new_database(postgres), max(1, size.students // 5)) as site:
        room, flood, homework = Tally(), Tally(), Tally()
        visitors = max(1, size.students * 2 // 5)
        run(_classroom(site, room, visitors, size.seconds / 2, data), size)
        run(_flood(site, flood, homework, size, data), size)
        return [
            room.timing(f"classroom of {visitors}", *room.waits),
            room.failures("  refused or failed"),
            flood.timing("flood, served", "served"),
            flood.timing("flood, 429", "refused", is_judged=True),
            flood.failures("  other replies"),
            homework.timing("graded check meanwhile", "check", is_judged=True),
            homework.failures("  errors"),
            homework.audit(site),
        ]


async def _classroom(
    site: Site, tally: Tally, count: int, seconds: float, data: Iterator[dict[str, str]]
) -> None:
    version, start = await _version_address(site), monotonic()

    async def practise(visitor: Person) -> None:
        await visitor.wait_until(start + visitor.random.uniform(0, seconds))
        await visitor.read("exercise", f"/exercises/{SLUG}/")
        await visitor.read("form", beside(version, "numbers/", {}))
        address = await visitor.follow("numbers", beside(version, "numbers/use/", next(data)))
        page = await visitor.read("page", address)
        for key, text in islice(visitor.answers(SLUG, page), TRIES):
            page.fields[f"answer-{key}"] = text
            await visitor.send_answer(page, key)

    await each([Person(site, tally, number) for number in range(count)], practise)


async def _flood(
    site: Site, tally: Tally, homework: Tally, size: Size, data: Iterator[dict[str, str]]
) -> None:
    """Flood "own numbers" while a class does its homework, and until the flood has been refused."""
    version = await _version_address(site)
    latest = monotonic() + PATIENCE
    working = asyncio.create_task(
        rush(
            site,
            homework,
            size.seconds,
            goes_on=lambda: not tally.waits["refused"] and monotonic() < latest,
        )
    )

    async def hammer(person: Person) -> None:
        while not working.done():
            start = monotonic()
            reply = await person.browser.send(beside(version, "numbers/use/", next(data)))
            is_refused = reply.status == 429 and "retry-after" in reply.headers
            if not is_refused and reply.status != 302:
                raise person.gave_up(str(reply.status or "unanswered"))
            tally.waits["refused" if is_refused else "served"].append((monotonic() - start) * 1000)

    senders = [Person(site, tally, n, source=FLOOD_ADDRESS) for n in range(FLOOD_CONNECTIONS)]
    await asyncio.gather(working, each(senders, hammer))


async def _version_address(site: Site) -> str:
    visitor = Person(site, Tally(), 0)
    try:
        return await visitor.follow("new numbers", f"/exercises/{SLUG}/new/")
    finally:
        visitor.leave()
