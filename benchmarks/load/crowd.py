"""Run many simulated people at once, within a time limit."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from time import monotonic
from typing import Any, TypeVar

from benchmarks.load.client import Connection
from benchmarks.load.people import GaveUp, Person

ANSWERS = 10  # by each student
AT_ONCE = 16
REQUESTS_PER_CONNECTION = 10  # new ones even out the share of each web process

Result = TypeVar("Result")
Someone = TypeVar("Someone", bound=Person)


@dataclass(frozen=True)
class Size:
    """The size of a load scenario. The targets are for these defaults."""

    students: int = 500
    seconds: float = 60
    kills: int = 20
    bound: float = 600  # seconds, for a scenario's load


def run(load: Coroutine[Any, Any, Result], size: Size) -> Result:
    """Run a load and return its result. Raises `TimeoutError` after `size.bound` seconds."""
    return asyncio.run(asyncio.wait_for(load, size.bound))


async def each(people: Iterable[Someone], act: Callable[[Someone], Awaitable[object]]) -> None:
    """Run `act` for all the people at once, each on their own connection.

    One who meets an error stops, and the rest go on.
    """

    async def alone(person: Someone) -> None:
        try:
            with suppress(GaveUp):
                await act(person)
        finally:
            person.leave()

    await asyncio.gather(*map(alone, people))


async def in_turn(people: Sequence[Someone], act: Callable[[Someone], Awaitable[object]]) -> float:
    """Run `act` for each person over a few shared connections, as fast as the server goes.

    Returns the seconds taken, or raises `GaveUp`.
    """
    waiting, start = iter(people), monotonic()

    async def lane() -> None:
        connection = Connection(people[0].site.port)
        try:
            for count, person in enumerate(waiting, 1):
                person.browser.connection = connection
                await act(person)
                if count % REQUESTS_PER_CONNECTION == 0:
                    connection.close()
        finally:
            connection.close()

    await asyncio.gather(*(lane() for _ in range(AT_ONCE)))
    return monotonic() - start
