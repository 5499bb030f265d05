"""The bytes that Chromium receives on a first visit to each exercise, in practice and homework."""

from collections import Counter
from typing import Any
from urllib.parse import urlsplit

from playwright.sync_api import Browser, sync_playwright

from benchmarks.chromium import NOT_FOUND, QUIET, chromium_path
from benchmarks.load.client import HOST
from benchmarks.load.crowd import Size
from benchmarks.load.site import new_database, served
from benchmarks.load.tally import Line
from benchmarks.postgres import Cluster
from benchmarks.typed_papers import SLUGS

MOST = 200  # kB
HEAVIEST = 3  # exercises that are also weighed as homework


def measure(postgres: Cluster | None, size: Size) -> list[Line]:
    if not (program := chromium_path()):
        raise RuntimeError(NOT_FOUND)
    with served(new_database(postgres), 1, slugs=SLUGS) as site, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=QUIET)
        origin, course = f"http://{HOST}:{site.port}", site.course
        practice = {slug: _visit(browser, f"{origin}/exercises/{slug}/") for slug in SLUGS}
        homework = {
            slug: _visit(browser, origin + course.items[slug], course.students[0])
            for slug in sorted(SLUGS, key=lambda slug: practice[slug].total())[-HEAVIEST:]
        }
    return [*_heaviest("exercise page", practice), *_heaviest("homework page", homework)]


def _visit(browser: Browser, address: str, session: str = "") -> Counter[str]:
    """Load a page, and return the bytes on the wire, headers included, by kind of file.

    The page is asked for in French, the longer language.
    """
    kinds: dict[str, str] = {}
    received: Counter[str] = Counter()
    statuses: dict[str, int] = {}

    def note_reply(event: dict[str, Any]) -> None:
        kinds[event["requestId"]] = event["type"].lower()
        statuses[urlsplit(event["response"]["url"]).path] = event["response"]["status"]

    def note_end(event: dict[str, Any]) -> None:
        received[kinds.get(event["requestId"], "other")] += event["encodedDataLength"]

    with browser.new_context(locale="fr") as context:
        if session:
            origin = f"http://{urlsplit(address).netloc}"
            context.add_cookies([{"name": "sessionid", "value": session, "url": origin}])
        page = context.new_page()
        network = context.new_cdp_session(page)
        network.on("Network.responseReceived", note_reply)
        network.on("Network.loadingFinished", note_end)
        network.send("Network.enable")
        page.goto(address, wait_until="networkidle")
        if set(statuses.values()) != {200} or not page.locator("#answers").count():
            raise RuntimeError(f"{address} did not load whole: {statuses}")
    return received


def _heaviest(name: str, visits: dict[str, Counter[str]]) -> list[Line]:
    slug = max(visits, key=lambda slug: visits[slug].total())
    weight = visits[slug].total() / 1000
    kinds = ", ".join(f"{kind} {size / 1000:.0f}" for kind, size in visits[slug].most_common())
    return [
        Line(name, f"{weight:.0f} kB ({slug})", f"< {MOST} kB", weight < MOST),
        Line("  of which", kinds),
    ]
