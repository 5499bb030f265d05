"""How many checks a second the site takes, with more web processes and with a second host."""

import asyncio
from collections.abc import Sequence
from statistics import median

from benchmarks.load.crowd import Size, in_turn, run
from benchmarks.load.people import Student, class_of
from benchmarks.load.site import Site, new_database, served
from benchmarks.load.tally import Line, Tally
from benchmarks.postgres import Cluster

WITH_BARE_VIEW = {"DJANGO_SETTINGS_MODULE": "benchmarks.load.bare.settings"}
PROCESSES = (1, 2, 4)
ROUNDS = 3  # of one answer by each student, after one that warms the processes


def measure(postgres: Cluster | None, size: Size) -> list[Line]:
    with served(new_database(postgres), size.students) as site:
        tally, lines = Tally(), list[Line]()
        students = class_of(site, tally)
        run(in_turn(students, Student.open_assignment), size)
        for count in reversed(PROCESSES):
            site.stop()
            site.worker_count = count
            site.start()
            rate = run(_rate(students, [site]), size)
            lines.insert(0, Line(f"web processes: {count}", f"{rate:.0f} checks a second"))
        if postgres:
            with site.second_host() as other:
                rate = run(_rate(students, [site, other]), size)
            lines.append(Line("two hosts, one process each", f"{rate:.0f} checks a second"))
        return [*lines, tally.mix(), tally.audit(site)]


async def _rate(students: Sequence[Student], hosts: Sequence[Site]) -> float:
    shares = [students[rank :: len(hosts)] for rank in range(len(hosts))]
    for host, share in zip(hosts, shares, strict=True):
        for student in share:
            student.site = host
    rounds = [
        max(await asyncio.gather(*(in_turn(share, Student.answer) for share in shares)))
        for _ in range(1 + ROUNDS)
    ]
    return len(students) / median(rounds[1:])


async def call_bare_view(student: Student) -> None:
    reply = await student.ask("bare", "/bare/", student.page.fields, htmx=True)
    if "Noted" not in reply.text:
        raise student.gave_up("bare view with no note")
