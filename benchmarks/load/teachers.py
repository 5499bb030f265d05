"""The rush, while teachers preview costly drafts without pause and one regrades a large class."""

import asyncio
import json
import re
from time import monotonic
from typing import Any

from benchmarks.load.crowd import ANSWERS, Size, each, run
from benchmarks.load.people import Person
from benchmarks.load.rush import ON_POSTGRESQL, OPENING, rush
from benchmarks.load.site import SLUGS, Site, new_database, served
from benchmarks.load.tally import Line, Tally
from benchmarks.postgres import Cluster

AUTHORS = 6
PAPERS_PER_STUDENT = 2  # in the regrade, for each student of the rush
READING_SECONDS = 1.0  # between a teacher's requests


def measure(postgres: Cluster | None, size: Size) -> list[Line]:
    students = round(size.students * ON_POSTGRESQL) if postgres else size.students
    stored = size.students * PAPERS_PER_STUDENT * len(SLUGS) * ANSWERS
    readers = len(SLUGS) * max(1, students // 20)
    with served(new_database(postgres), students, readers=readers, stored=stored) as site:
        code = f"from benchmarks.load.seed import seed_teachers; seed_teachers({AUTHORS})"
        seeded = json.loads(site.printed_by(code))
        homework, teachers = Tally(), Tally()
        run(_together(site, seeded, homework, teachers, size), size)
        return [
            homework.timing("opening", *OPENING, is_judged=True),
            homework.timing("autosave", is_judged=True),
            homework.timing("check", is_judged=True),
            homework.failures(),
            homework.audit(site),
            teachers.timing("preview, shown", "shown"),
            Line("preview, told to wait", str(len(teachers.waits["stopped"]))),
            teachers.timing("regrade's pages", "regrade page"),
            teachers.timing(f"regrade of {seeded['papers']} papers", "regrade"),
            teachers.failures("teachers' errors"),
        ]


async def _together(
    site: Site, seeded: dict[str, Any], homework: Tally, teachers: Tally, size: Size
) -> None:
    regrader = Person(site, teachers, 0, seeded["session"])
    previews = {
        Person(site, teachers, number, session): address
        for number, (session, address) in enumerate(seeded["previews"].items(), 1)
    }
    working = asyncio.create_task(rush(site, homework, size.seconds))

    async def preview(author: Person) -> None:
        while not working.done():
            start = monotonic()
            reply = await author.browser.send(
                f"{previews[author]}?_draw={author.random.randrange(10**6)}"
            )
            if reply.status not in (200, 503):
                raise author.gave_up(f"preview {reply.status or reply.text}")
            kind = "stopped" if 'id="stopped"' in reply.text else "shown"
            teachers.waits[kind].append((monotonic() - start) * 1000)
            await asyncio.sleep(READING_SECONDS)

    async def regrade(teacher: Person) -> None:
        address, start = seeded["regrade"], monotonic()
        page = (await teacher.ask("regrade page", address)).text
        token = re.findall(r'name="csrfmiddlewaretoken" value="(\w+)"', page)[0]
        form = {"csrfmiddlewaretoken": token, "version": seeded["version"], "after": "0"}
        await teacher.follow("regrade page", address, form)
        while "hx-refresh" not in (await teacher.ask("regrade page", address, htmx=True)).headers:
            await asyncio.sleep(READING_SECONDS)
        if not site.query("SELECT id FROM gradebook_regrade"):
            raise teacher.gave_up("no regrade")
        teachers.waits["regrade"].append((monotonic() - start) * 1000)

    await asyncio.gather(working, each(previews, preview), each([regrader], regrade))
