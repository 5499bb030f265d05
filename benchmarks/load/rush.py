"""A class opens an assignment and answers it within a minute, while others read corrections."""

import asyncio
from collections.abc import Callable
from pathlib import Path
from random import Random
from time import monotonic

from benchmarks.load.answers import answers_to
from benchmarks.load.crowd import ANSWERS, Size, each, in_turn, run
from benchmarks.load.people import Person, Student, class_of
from benchmarks.load.site import Site, new_database, served
from benchmarks.load.tally import Line, Tally
from benchmarks.load.throughput import WITH_BARE_VIEW, call_bare_view
from benchmarks.postgres import Cluster
from benchmarks.typed_papers import exercise

STUDENTS_PER_READER = 5
ON_POSTGRESQL = 0.7  # of the class, since the database takes its share of the same cores
ARRIVING = 1 / 3  # the part of the time in which students arrive
HESITATING = 0.2  # the share of answers left long enough to be autosaved before their check
TYPING_PAUSE = 1.0  # seconds from an autosave to its check
BARE_ROUNDS = 4
OPENING = ("overview", "first draw", "page", "page's figure")


def measure(postgres: Cluster | None, size: Size) -> list[Line]:
    students = round(size.students * ON_POSTGRESQL) if postgres else size.students
    readers = max(1, students // STUDENTS_PER_READER)
    database = new_database(postgres)
    with served(database, students, readers=readers, variables=WITH_BARE_VIEW) as site:
        tally, before = Tally(), _ticks()
        seconds = run(rush(site, tally, size.seconds), size)
        busy, idle, stolen = (now - then for now, then in zip(_ticks(), before, strict=True))
        whole = busy + idle + stolen
        count = sum(map(len, tally.waits.values()))
        return [
            Line("requests", f"{count} from {students} students in {seconds:.1f} s"),
            Line("cores", f"{busy / whole:.0%} busy, {stolen / whole:.0%} taken by the host"),
            Line("bare view, just after", f"{run(_bare_rate(site), size):.0f} a second"),
            tally.timing("opening", *OPENING, is_judged=True),
            *(tally.timing(f"  {kind}", kind) for kind in OPENING),
            tally.timing("autosave", is_judged=True),
            tally.timing("check", is_judged=True),
            tally.timing("correction"),
            tally.timing("correction's figure"),
            tally.failures(),
            tally.mix(),
            tally.audit(site),
        ]


async def _bare_rate(site: Site) -> float:
    """It tells how fast the machine is at the time."""
    students = class_of(site, Tally())
    await in_turn(students, Student.open_assignment)
    return len(students) * BARE_ROUNDS / await in_turn(students * BARE_ROUNDS, call_bare_view)


def _ticks() -> tuple[int, int, int]:
    """The machine's time so far: at work, idle, and kept from it by a virtual machine's host."""
    counts = map(int, Path("/proc/stat").read_text().split()[1:9])
    user, nice, system, idle, waiting, interrupts, deferred, stolen = counts
    return user + nice + system + interrupts + deferred, idle + waiting, stolen


async def rush(
    site: Site,
    tally: Tally,
    seconds: float,
    *,
    resends: bool = False,
    goes_on: Callable[[], bool] = lambda: False,
) -> float:
    """Gives its length. Students send more than their ten answers for as long as it `goes_on`."""
    for slug in site.course.items:  # or the client's own first reading would count as a wait
        next(answers_to(exercise(slug).variant(), "en", Random(0)))
    start, corrections = monotonic(), site.course.readers
    students = class_of(site, tally)
    readers = [Person(site, tally, len(students) + n, one) for n, one in enumerate(corrections)]
    addresses = dict(zip(readers, corrections.values(), strict=True))
    for person in (*students, *readers):
        person.resends = resends

    async def sit(student: Student) -> None:
        arrival = start + student.random.uniform(0, seconds * ARRIVING)
        gap = (start + seconds - arrival) / ANSWERS
        await student.wait_until(arrival)
        await student.open_assignment()
        sent = 0
        while sent < ANSWERS or goes_on():
            moment = arrival + gap * (sent + student.random.uniform(0.5, 1))
            await student.wait_until(moment - min(TYPING_PAUSE, gap / 4))
            student.type_answer()
            if student.random.random() < HESITATING:
                await student.autosave()
            await student.wait_until(moment)
            await student.check()
            sent += 1

    async def read(reader: Person) -> None:
        await reader.wait_until(start + reader.random.uniform(0, seconds))
        await reader.read("correction", addresses[reader])

    await asyncio.gather(each(students, sit), each(readers, read))
    return monotonic() - start
