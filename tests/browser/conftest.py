"""Real Chromium against a real `gradeline serve`."""

import os
import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.visit import Visit
from tests.server import serving

CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("site")) as address:
        yield address


# By module: Django refuses to query while Playwright's event loop is running.
@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
    if not path:
        pytest.skip("Chromium was not found. Install it, or set CHROMIUM to its path.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def visit(browser, address):
    """Opens a page in a new browser profile. Set SCREENSHOTS to a folder to keep pictures."""
    folder = os.environ.get("SCREENSHOTS")
    visits = []
    with ExitStack() as stack:

        def visit(path, *, width=1280, language="en", javascript=True):
            context = browser.new_context(
                base_url=address,
                locale=language,
                viewport={"width": width, "height": 844},
                java_script_enabled=javascript,
            )
            page = stack.enter_context(context).new_page()
            visits.append(Visit(page, address, language, javascript, folder and Path(folder)))
            page.goto(path)
            return visits[-1]

        yield visit
    assert [fault for one in visits for fault in one.faults] == []
