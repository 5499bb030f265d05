"""The requests of a student on homework, and of a visitor who practises."""

import asyncio
import re
from collections.abc import Iterator, Mapping
from itertools import cycle
from random import Random
from time import monotonic
from urllib.parse import urlencode, urlsplit
from uuid import UUID

from benchmarks.load.answers import answers_to
from benchmarks.load.client import HOST, NO_REPLY, Browser, Connection, Page, Reply
from benchmarks.load.site import Site
from benchmarks.load.tally import Tally
from benchmarks.typed_papers import exercise

OUTAGE = (NO_REPLY, 503)
RESEND_SECONDS = 0.5


class GaveUp(Exception):
    """A reply was not the one expected. The tally has it among its errors."""


class Person:
    def __init__(
        self, site: Site, tally: Tally, number: int, session: str = "", source: str = HOST
    ) -> None:
        self.site, self.tally, self.random = site, tally, Random(number)
        self.language = self.random.choice(["en", "fr"])
        self.browser = Browser(Connection(site.port, source), self.language, session)
        self.resends = False  # in an outage, which is otherwise an error
        self._due: float | None = None

    async def wait_until(self, moment: float) -> None:
        """Sleep until this moment, and time the next request from it.

        That holds even if an earlier request has held it up.
        """
        await asyncio.sleep(moment - monotonic())
        self._due = moment

    async def ask(
        self,
        kind: str,
        path: str,
        form: dict[str, str] | None = None,
        *,
        htmx: bool = False,
        status: int = 200,
    ) -> Reply:
        start, self._due = self._due or monotonic(), None
        while (reply := await self.browser.send(path, form, htmx=htmx)).status != status:
            if not (self.resends and reply.status in OUTAGE):
                raise self.gave_up(f"{kind} {reply.status or reply.text}")
            self.tally.resent[kind] += 1
            await asyncio.sleep(RESEND_SECONDS * self.random.uniform(1, 2))
        self.tally.waits[kind].append((monotonic() - start) * 1000)
        return reply

    async def follow(self, kind: str, path: str, form: dict[str, str] | None = None) -> str:
        """Send a request that must redirect, and return where it leads."""
        return (await self.ask(kind, path, form, status=302)).headers["location"]

    async def read(self, kind: str, path: str) -> Page:
        page = Page((await self.ask(kind, path)).text)
        for figure in page.figures:
            await self.ask(f"{kind}'s figure", figure)
        return page

    def answers(self, slug: str, page: Page) -> Iterator[tuple[str, str]]:
        """Return the answers to type, worked out from the numbers that the page shows."""
        solved = exercise(slug)
        given = {name: text for name, text in page.data.items() if name in solved.parameters}
        variant = solved.variant(given=given, language=self.language)
        return answers_to(variant, self.language, self.random)

    async def send_answer(self, page: Page, key: str) -> None:
        text = (await self.ask("check", page.checks[key], page.fields, htmx=True)).text
        feedback = text.partition(f'id="feedback-{key}"')[2].partition('id="feedback-')[0]
        verdict = re.search(r'data-verdict="(\w+)"', feedback)
        if not verdict or "hx-swap-oob" not in text:
            raise self.gave_up("check with no verdict")
        self.tally.verdicts[verdict[1]] += 1

    def gave_up(self, cause: str) -> GaveUp:
        self.tally.errors[cause] += 1
        return GaveUp(cause)

    def leave(self) -> None:
        self.browser.connection.close()


class Student(Person):
    def __init__(self, site: Site, tally: Tally, number: int, slug: str) -> None:
        super().__init__(site, tally, number, site.course.students[number])
        self.slug = slug

    async def open_assignment(self) -> None:
        await self.ask("overview", self.site.course.overview)
        self.address = await self.follow("first draw", self.site.course.items[self.slug])
        self.page = await self.read("page", self.address)
        self._answers = self.answers(self.slug, self.page)

    def type_answer(self) -> None:
        self._key, text = next(self._answers)
        fields = self.page.fields
        fields[f"answer-{self._key}"] = text
        fields["edits"] = str(int(fields["edits"]) + len(text))

    async def autosave(self) -> None:
        await self.ask("autosave", self.page.action, self.page.fields, htmx=True, status=204)

    async def check(self) -> None:
        self.tally.checks_under_way += 1
        try:
            await self.send_answer(self.page, self._key)
        finally:
            self.tally.checks_under_way -= 1
        part, text = UUID(self.address.split("/")[2]), self.page.fields[f"answer-{self._key}"]
        self.tally.acknowledged.append((part, self._key, text))

    async def answer(self) -> None:
        self.type_answer()
        await self.check()


def class_of(site: Site, tally: Tally) -> list[Student]:
    numbers = range(len(site.course.students))
    return [Student(site, tally, n, slug) for n, slug in zip(numbers, cycle(site.course.items))]


def beside(address: str, route: str, data: Mapping[str, str] | None = None) -> str:
    """Build the address of another route of this variant, or of its version with other data.

    >>> beside("/exercises/jet/1f/?h=2+m", "correction/")
    '/exercises/jet/1f/correction/?h=2+m'
    """
    url = urlsplit(address)
    return f"{url.path}{route}?{url.query if data is None else urlencode(data)}"
