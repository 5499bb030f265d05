"""The round trip of a slider: python -m benchmarks.explorers [--browser]

Each slider in turn takes seeded positions, on a site made in a temporary folder. Requests go
through all of Django, in this process. With `--browser`, Chromium also moves the explorers' sliders
against `gradeline serve`, and times each from the input to the frame after the figures change.
"""

import argparse
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from itertools import cycle, islice
from random import Random

from benchmarks.chromium import NOT_FOUND, QUIET, chromium_path
from benchmarks.scratch import scratch_site
from solver.presentation.study import Study

TARGET = 200.0  # milliseconds
MOVES = 40

_TIME_A_MOVE = """async ([name, value]) => {
    const slider = document.getElementById(`set-${name}`);
    const changed = new Promise((done) => new MutationObserver(done).observe(
        document.querySelector("[data-part=readout]"), { childList: true }));
    const start = performance.now();
    slider.value = value;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await changed;
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - start;
}"""


def moves(study: Study) -> Iterator[tuple[str, float]]:
    random = Random(study.exercise.slug)
    for name, slider in islice(cycle(study.sliders.items()), MOVES):
        yield name, random.choice(slider.positions)


def spread(times: list[float]) -> tuple[float, float]:
    """Return the median and the 95th percentile."""
    return statistics.median(times), statistics.quantiles(times, n=20, method="inclusive")[-1]


def on_the_server() -> Iterator[tuple[str, float, list[float], list[float]]]:
    """Time each study's slider moves through Django, in milliseconds.

    Yields its title, the CPU time of its first reply, then the CPU and wall times of each move.
    """
    from django.test import Client

    from exercises.catalog.search import find_exercises
    from exercises.explore import studies
    from exercises.practice.links import Problem

    client = Client(headers={"host": "localhost", "accept-encoding": "gzip"})
    targets = [
        (f"explorer {slug}", studies.explorer(slug), f"/explore/{slug}/update/")
        for slug in studies.EXPLORERS
    ]
    for exercise in find_exercises():
        assert exercise.current is not None
        problem = Problem.with_data(exercise.current, {})
        client.post(problem.url("correction"))
        if (study := studies.what_if(problem)).sliders:
            targets.append((exercise.slug, study, problem.url("what-if-update")))

    def timed(url: str) -> tuple[float, float]:
        cpu, wall = time.process_time(), time.perf_counter()
        if (status := client.get(url).status_code) != 200:
            raise SystemExit(f"{url} answered {status}")
        return 1000 * (time.process_time() - cpu), 1000 * (time.perf_counter() - wall)

    for title, study, url in targets:
        first, _ = timed(url)
        url += "&" if "?" in url else "?"
        times = [timed(f"{url}set-{name}={value!r}") for name, value in moves(study)]
        yield title, first, [cpu for cpu, _ in times], [wall for _, wall in times]


def in_a_browser() -> Iterator[tuple[str, list[float]]]:
    from playwright.sync_api import sync_playwright

    from exercises.explore import studies

    program = chromium_path() or sys.exit(NOT_FOUND)
    command = [sys.executable, "-m", "hydraulics_site", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            words = (word for line in server.stdout or () for word in line.split())
            address = next(word for word in words if "://" in word and "/join/" not in word)
            with sync_playwright() as playwright:
                browser = playwright.chromium.launch(executable_path=program, args=QUIET)
                page = browser.new_page()
                for slug in studies.EXPLORERS:
                    page.goto(f"{address.rstrip('/')}/explore/{slug}/")
                    made = moves(studies.explorer(slug))
                    yield slug, [page.evaluate(_TIME_A_MOVE, move) for move in made]
        finally:
            server.terminate()


def report(browser: bool) -> None:
    columns = ("first, CPU", "CPU median", "CPU p95", "wall median", "wall p95")
    print(f"{'ms':28}", *(f"{column:>12}" for column in columns))
    slowest = []
    for title, first, cpu, wall in on_the_server():
        print(f"{title:28}", *(f"{ms:12.1f}" for ms in (first, *spread(cpu), *spread(wall))))
        slowest.append((spread(wall)[1], title))
    for slug, times in in_a_browser() if browser else ():
        print(f"{'browser ' + slug:67}", *(f"{ms:12.1f}" for ms in spread(times)))
        slowest.append((spread(times)[1], f"browser {slug}"))
    worst, title = max(slowest)
    verdict = "met" if worst < TARGET else "MISSED"
    print(f"Slowest wall p95: {worst:.0f} ms ({title}); target {TARGET:g} ms {verdict}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--browser", action="store_true", help="also time them in Chromium")
    browser = parser.parse_args().browser
    with scratch_site():
        report(browser)


if __name__ == "__main__":
    main()
