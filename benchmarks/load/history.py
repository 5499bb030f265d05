"""Time an answer's check on two sites, one storing ten times the submissions of the other."""

from statistics import median

from benchmarks.load.crowd import ANSWERS, Size, run
from benchmarks.load.people import Student, class_of
from benchmarks.load.site import SLUGS, Site, new_database, served
from benchmarks.load.tally import Line, Tally
from benchmarks.postgres import Cluster

STORED_PER_STUDENT = 20
NOISE = 1.1


def measure(postgres: Cluster | None, size: Size) -> list[Line]:
    students, stored = max(1, size.students // 10), size.students * STORED_PER_STUDENT
    with (
        served(new_database(postgres), students, readers=len(SLUGS), stored=stored) as small,
        served(new_database(postgres), students, readers=len(SLUGS), stored=10 * stored) as large,
    ):
        tallies = {small: Tally(), large: Tally()}
        run(_alternate(tallies), size)
        lines, medians = [], []
        for site, tally in tallies.items():
            rows = site.query("SELECT COUNT(*) FROM homework_submission")[0][0]
            medians.append(median(tally.waits["check"]))
            lines += [
                Line(f"check among {rows}", f"median {medians[-1]:.1f} ms"),
                tally.audit(site),
            ]
        ratio = medians[1] / medians[0]
        return [*lines, Line("ratio", f"{ratio:.2f}", f"≤ {NOISE}", ratio <= NOISE)]


async def _alternate(tallies: dict[Site, Tally]) -> None:
    """Send one request at a time, to each site in turn, so that both meet the same noise."""
    classes = [class_of(site, tally) for site, tally in tallies.items()]
    students = [student for pair in zip(*classes, strict=True) for student in pair]
    for act in (Student.open_assignment, *[Student.answer] * ANSWERS):
        for student in students:
            await act(student)
            student.leave()
