"""Each web process's memory, under rounds of homework and practice with ever new numbers."""

import re
from itertools import cycle
from pathlib import Path

from benchmarks.load.crowd import ANSWERS, Size, in_turn, run
from benchmarks.load.people import Person, Student, beside, class_of
from benchmarks.load.site import Site, new_database, served
from benchmarks.load.tally import Line, Tally
from benchmarks.postgres import Cluster
from benchmarks.typed_papers import SLUGS

MOST, NOISE = 300, 5  # MB
WARM_UP, ROUNDS = 12, 24  # the warm-up fills the caches
STUDENTS_PER_VISITOR = 8


def measure(postgres: Cluster | None, size: Size) -> list[Line]:
    per_round = max(1, size.students // 10)
    unlimited = {"GRADELINE_RATE_FACTOR": "0"}
    with served(new_database(postgres), per_round * ROUNDS, variables=unlimited) as site:
        tally, lines = Tally(), []
        visitors = max(1, size.students // STUDENTS_PER_VISITOR)
        for number, (pid, sizes) in enumerate(run(_rounds(site, tally, visitors), size).items(), 1):
            peak, growth = _megabytes(pid, "VmHWM"), sizes[-1] - sizes[WARM_UP - 1]
            lines += [
                Line(f"process {number}, by round", " ".join(f"{one:.0f}" for one in sizes)),
                Line("  peak", f"{peak:.0f} MB", f"< {MOST} MB", peak < MOST),
                Line("  growth once warm", f"{growth:+.1f} MB", f"< {NOISE} MB", growth < NOISE),
            ]
        return [
            Line("requests", str(sum(map(len, tally.waits.values())))),
            *lines,
            tally.audit(site),
        ]


async def _rounds(site: Site, tally: Tally, visitors: int) -> dict[int, list[float]]:
    """Run rounds of homework and practice, and return each process's resident MB after each."""
    students, slugs = class_of(site, tally), cycle(SLUGS)
    sizes: dict[int, list[float]] = {pid: [] for pid in site.workers()}

    async def practise(visitor: Person) -> None:
        address = await visitor.follow("new numbers", f"/exercises/{next(slugs)}/new/")
        page = await visitor.read("practice", address)
        opened = await visitor.follow("give up", beside(address, "correction/"), page.fields)
        await visitor.read("correction", opened)

    per_round = len(students) // ROUNDS
    for number in range(ROUNDS):
        await in_turn(students[number * per_round :][:per_round], _do_homework)
        await in_turn([Person(site, tally, one) for one in range(visitors)], practise)
        for pid, readings in sizes.items():
            readings.append(_megabytes(pid, "VmRSS"))
    return sizes


async def _do_homework(student: Student) -> None:
    await student.open_assignment()
    for _ in range(ANSWERS):
        student.type_answer()
        await student.autosave()
        await student.check()


def _megabytes(pid: int, name: str) -> float:
    kibibytes = re.findall(rf"{name}:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[0]
    return int(kibibytes) * 1024 / 1e6
