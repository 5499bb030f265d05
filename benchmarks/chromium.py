"""The system's Chromium, for the benchmarks and the browser tests."""

import os
import shutil

# The headless shell comes first: it opens a page with a third less work.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
NOT_FOUND = "Chromium was not found. Install it, or set CHROMIUM to its path."


def chromium_path() -> str | None:
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
