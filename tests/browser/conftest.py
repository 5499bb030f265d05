"""Real Chromium against a real `gradeline serve`."""

import os
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.chromium import NOT_FOUND, QUIET, chromium_path
from tests.browser.visit import Visit
from tests.server import running
from tests.student import PASSWORD

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def shared_server(tmp_path_factory):
    with running(tmp_path_factory.mktemp("site")) as server:
        yield server


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The data folder of a module that is marked `own_site`."""
    return tmp_path_factory.mktemp("own-site")


@pytest.fixture(scope="module")
def server(request, folder):
    """The site that the modules share, or a new one for a module that is marked `own_site`."""
    if request.node.get_closest_marker("own_site"):
        with running(folder) as server:
            yield server
    else:
        yield request.getfixturevalue("shared_server")


@pytest.fixture(scope="module")
def address(server):
    return server.address


@pytest.fixture(scope="session")
def administrators():
    """The cookies of each site's administrator, by the link with which a test set it up."""
    return {}


# By module: Django refuses to query while Playwright's event loop is running.
@pytest.fixture(scope="module")
def browser():
    path = chromium_path()
    if not path:
        pytest.skip(NOT_FOUND)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def visit(browser, address):
    """Opens a page in a new browser profile. Set SCREENSHOTS to a folder to keep pictures."""
    folder = os.environ.get("SCREENSHOTS")
    visits = []
    with ExitStack() as stack:

        def visit(path, *, width=1280, language="en", javascript=True, theme="light"):
            context = browser.new_context(
                base_url=address,
                locale=language,
                viewport={"width": width, "height": 844},
                java_script_enabled=javascript,
                color_scheme=theme,
            )
            page = stack.enter_context(context).new_page()
            visits.append(Visit(page, address, language, javascript, folder and Path(folder)))
            page.goto(path)
            return visits[-1]

        yield visit
    assert [fault for one in visits for fault in one.faults] == []


@pytest.fixture
def visit_as_teacher(visit, server, administrators):
    """As `visit`, signed in as the site's administrator, who is a teacher."""
    if server.setup_link not in administrators:
        founder = visit(server.setup_link)
        founder.page.fill("#id_username", "daniel")
        founder.page.fill("#id_password1", PASSWORD)
        founder.page.fill("#id_password2", PASSWORD)
        founder.press("Make my account")
        administrators[server.setup_link] = founder.page.context.cookies()

    def visit_as_teacher(path, **options):
        teacher = visit("/healthz", **options)
        teacher.page.context.add_cookies(administrators[server.setup_link])
        teacher.page.goto(path)
        return teacher

    return visit_as_teacher
