"""A graded check, beside a bare Django view on the same server."""

from benchmarks.load.crowd import ANSWERS, Size, in_turn, run
from benchmarks.load.people import Student, class_of
from benchmarks.load.site import Site, new_database, served
from benchmarks.load.tally import Line, Tally
from benchmarks.postgres import Cluster

LEAST_RATIO = 0.5
WITH_BARE_VIEW = {"DJANGO_SETTINGS_MODULE": "benchmarks.load.bare.settings"}


def measure(postgres: Cluster | None, size: Size) -> list[Line]:
    with served(new_database(postgres), size.students, variables=WITH_BARE_VIEW) as site:
        tally = Tally()
        rounds = run(_rounds(site, tally), size)
        bare, graded = (size.students * ANSWERS / sum(one) for one in zip(*rounds, strict=True))
        ratios = [one / other for one, other in rounds]
        figure = f"{graded / bare:.2f} (rounds from {min(ratios):.2f} to {max(ratios):.2f})"
        notes, sent = site.query("SELECT COUNT(*) FROM bare_note")[0][0], len(tally.waits["bare"])
        return [
            Line("bare view", f"{bare:.0f} a second"),
            Line("graded check", f"{graded:.0f} a second"),
            Line("ratio", figure, f"≥ {LEAST_RATIO}", graded / bare >= LEAST_RATIO),
            tally.mix(),
            tally.audit(site),
            Line("bare rows stored", f"{notes} of {sent}", "each once", notes == sent),
        ]


async def _rounds(site: Site, tally: Tally) -> list[tuple[float, float]]:
    """The seconds that the whole class takes to call the bare view, then to send an answer."""
    students = class_of(site, tally)
    await in_turn(students, Student.open_assignment)
    await in_turn(students, call_bare_view)  # the openings have warmed only the site's views
    return [
        (await in_turn(students, call_bare_view), await in_turn(students, Student.answer))
        for _ in range(ANSWERS)
    ]


async def call_bare_view(student: Student) -> None:
    reply = await student.ask("bare", "/bare/", student.page.fields, htmx=True)
    if "Noted" not in reply.text:
        raise student.gave_up("bare view with no note")
