"""A class begins a timed test within ten seconds, and runs out of time together."""

import asyncio
import json
import re
import time
from collections import Counter
from dataclasses import dataclass, field
from random import Random
from time import monotonic
from uuid import UUID

from benchmarks.load.answers import answers_to
from benchmarks.load.crowd import ANSWERS, Size, each, run
from benchmarks.load.faults import WHOLE_SERVER_EVERY, kill
from benchmarks.load.people import OUTAGE, RESEND_SECONDS, Person
from benchmarks.load.site import SLUGS, Site, new_database, served
from benchmarks.load.tally import Line, Tally
from benchmarks.postgres import Cluster
from benchmarks.typed_papers import exercise

SHARE = 0.6  # of the rush's students
LEAD_SECONDS = 5  # to load the page that has the button
BEGINNING_SECONDS = 10
LAST_SECONDS = 3  # in which everyone saves once more
LEAVING_SECONDS = 10  # in which everyone goes back to the test's page
PULSE_SECONDS = 30  # as in test-clock.js
SUBMITTED = 0.5  # the share of answers for which the button is pressed. The rest are only saved
CLOSED = 409
OPENING = ("begin", "overview", "first draw", "page", "page's figure")

Field = tuple[UUID, str]  # a part and a question

_STORED = """
    SELECT part_id, question, text,
        (SELECT COUNT(*) FROM homework_marking WHERE submission_id = homework_submission.id)
    FROM homework_submission ORDER BY id
"""
_WAITING = "SELECT COUNT(*) FROM homework_part WHERE has_drafts"
_ENDS = "SELECT COUNT(*), COUNT(DISTINCT due_at) FROM homework_paper WHERE started_at IS NOT NULL"


@dataclass
class Sitting:
    """A test that `seed_test` has made, and what the server has acknowledged of it."""

    overview: str
    code: str
    ends_at: float  # by `monotonic`
    slugs: dict[str, str]  # by item
    tally: Tally = field(default_factory=Tally)
    saved: dict[Field, str] = field(default_factory=dict)  # the last text of each field
    # Text whose reply a kill cut off, and which was refused when it was sent again.
    in_doubt: dict[Field, str] = field(default_factory=dict)
    refused: int = 0
    kills: Counter[str] = field(default_factory=Counter)

    def audit(self, site: Site) -> Line:
        """Check that each field's last saved text is its last answer, and none is there twice."""
        rows = [(UUID(str(part)), *rest) for part, *rest in site.query(_STORED)]
        stored = Counter((part, key, text) for part, key, text, _ in rows)
        last = {(part, key): text for part, key, text, _ in rows}
        lost = {one for one in self.tally.acknowledged if one not in stored}
        lost |= {
            (*key, text)
            for key, text in self.saved.items()
            if last.get(key) not in (text, self.in_doubt.get(key, text))
        }
        faults = {
            "lost": len(lost),
            "doubled": stored.total() - len(stored),
            "unmarked": sum(not markings for *_, markings in rows),
        }
        counts = ", ".join(f"{count} {name}" for name, count in faults.items())
        is_met = bool(self.saved) and not any(faults.values())
        return Line("answers stored", f"{len(rows)}: {counts}", "none lost", is_met)


class Candidate(Person):
    def __init__(self, site: Site, sitting: Sitting, number: int) -> None:
        super().__init__(site, sitting.tally, number, site.course.students[number])
        self.sitting = sitting

    async def sit(self, start: float) -> None:
        test, end = self.sitting, self.sitting.ends_at
        await self.wait_until(start - self.random.uniform(1, LEAD_SECONDS))
        briefing = (await self.ask("briefing", test.overview)).text
        token = {"csrfmiddlewaretoken": re.findall(r'middlewaretoken" value="(\w+)', briefing)[0]}
        begun = start + self.random.uniform(0, min(BEGINNING_SECONDS, (end - start) / 3))
        await self.wait_until(begun)
        await self._begin(token)

        gap, pulse = (end - LAST_SECONDS - begun) / ANSWERS, self.random.uniform(0, PULSE_SECONDS)
        for number in range(ANSWERS - 1):
            moment = begun + gap * (number + self.random.uniform(0.5, 1))
            if moment > begun + pulse:
                await self.wait_until(begun + pulse)
                await self.ask("clock", test.overview + "clock/", token, status=204)
                pulse += PULSE_SECONDS
            await self.wait_until(moment)
            await self._answer(submits=self.random.random() < SUBMITTED)
        await self.wait_until(end - self.random.uniform(0.5, LAST_SECONDS))
        await self._answer(submits=False)

        await self.wait_until(end + self.random.uniform(1, LEAVING_SECONDS))
        self._type()
        await self.ask("too late", self.page.action, self.page.fields, htmx=True, status=CLOSED)
        await self.ask("leaving", test.overview)

    async def _begin(self, token: dict[str, str]) -> None:
        test = self.sitting
        await self.follow("begin", test.overview + "begin/", token | {"code": test.code})
        drawn = re.search(r'/exercises/(\d+)/"', (await self.ask("overview", test.overview)).text)
        if not drawn:
            raise self.gave_up("begun with no exercise")
        address = await self.follow("first draw", f"{test.overview}exercises/{drawn[1]}/")
        if address == test.overview:
            raise self.gave_up("time was up before the first page")
        self.part, self.page = UUID(address.split("/")[2]), await self.read("page", address)
        self._answers = self.answers(test.slugs[drawn[1]], self.page)

    def _type(self) -> tuple[str, str]:
        (key, text), fields = next(self._answers), self.page.fields
        fields[f"answer-{key}"] = text
        fields["edits"] = str(int(fields["edits"]) + len(text))
        return key, text

    async def _answer(self, *, submits: bool) -> None:
        """Type an answer and send it, again after a cut, until it is taken or time is up."""
        test, page, (key, text) = self.sitting, self.page, self._type()
        kind, path = ("submit", page.checks[key]) if submits else ("autosave", page.action)
        start, self._due = self._due or monotonic(), None
        while True:
            sent_at = monotonic()
            status = (await self.browser.send(path, page.fields, htmx=True)).status
            if not (self.resends and status in OUTAGE):
                break
            self.tally.resent[kind] += 1
            test.in_doubt[self.part, key] = text
            await asyncio.sleep(RESEND_SECONDS * self.random.uniform(1, 2))
        if status == CLOSED and (self.resends or sent_at > test.ends_at):
            test.refused += 1
        elif status != (200 if submits else 204):
            raise self.gave_up(f"{kind} {status}")
        else:
            self.tally.waits[kind].append((monotonic() - start) * 1000)
            test.saved[self.part, key] = text
            test.in_doubt.pop((self.part, key), None)
            if submits:
                self.tally.acknowledged.append((self.part, key, text))


def measure(postgres: Cluster | None, size: Size) -> list[Line]:
    return [*measure_once(postgres, size, 0), *measure_once(postgres, size, size.kills)]


def measure_once(postgres: Cluster | None, size: Size, kills: int) -> list[Line]:
    students = max(1, round(size.students * SHARE))
    with served(new_database(postgres), students) as site:
        test = set_test(site, size.seconds)
        marking = run(sit(site, test, size.seconds, kills), size)
        tally, [(begun, ends)] = test.tally, site.query(_ENDS)
        faults = ", ".join(f"{count} × {name}" for name, count in test.kills.items())
        return [
            Line("with kills" if kills else "with no kill", faults),
            Line("begun", f"{begun} of {students}", "one end", (begun, ends) == (students, 1)),
            tally.timing("opening", *OPENING, is_judged=not kills),
            *(tally.timing(f"  {kind}", kind) for kind in OPENING if not kills),
            *(tally.timing(kind, is_judged=not kills) for kind in ("autosave", "submit")),
            *(tally.timing(kind) for kind in ("clock", "leaving")),
            Line("refused as too late", f"{test.refused}, held up by a queue or a kill"),
            Line("all submitted", f"{marking:.0f} s after the end"),
            tally.failures(),
            test.audit(site),
        ]


def set_test(site: Site, seconds: float) -> Sitting:
    for slug in SLUGS:  # or the client's own first reading would count as a wait
        next(answers_to(exercise(slug).variant(), "en", Random(0)))
    call = f"seed_test({list(SLUGS)}, {seconds + LEAD_SECONDS})"
    seeded = json.loads(site.printed_by(f"from benchmarks.load.seed import seed_test; {call}"))
    return Sitting(**seeded | {"ends_at": seeded["ends_at"] - time.time() + monotonic()})


async def sit(site: Site, test: Sitting, seconds: float, kills: int) -> float:
    """Run the sitting. Return the seconds from its end until every saved text was submitted."""
    start = test.ends_at - seconds
    candidates = [Candidate(site, test, number) for number in range(len(site.course.students))]
    for candidate in candidates:
        candidate.resends = bool(kills)

    faults = _cause_faults(site, test, start, kills)
    await asyncio.gather(each(candidates, lambda one: one.sit(start)), faults)
    while site.query(_WAITING)[0][0]:
        await asyncio.sleep(1)
    return monotonic() - test.ends_at


async def _cause_faults(site: Site, test: Sitting, start: float, kills: int) -> None:
    """Kill at intervals, then the whole server while saved text is being submitted.

    A kill waits for as many replies as there are students, so a slow machine gets fewer kills.
    """

    def replies() -> int:
        return sum(map(len, test.tally.waits.values()))

    for number in range(1, kills):
        enough = replies() + len(site.course.students)
        moment = start + (test.ends_at - start) * number / kills
        while monotonic() < test.ends_at and (monotonic() < moment or replies() < enough):
            await asyncio.sleep(0.05)
        if monotonic() < test.ends_at:
            test.kills[await kill(site, number)] += 1
    if kills:
        await asyncio.sleep(test.ends_at + LAST_SECONDS - monotonic())
        test.kills[await kill(site, WHOLE_SERVER_EVERY)] += 1
