"""Warm up a web process ahead of time, so that the first students of a class do not wait.

An app adds its own part by receiving `warm`. It is sent at the start, then every minute, and what
is done already should cost little. A receiver stops once `time.monotonic()` is past `until`.
"""

import logging
import math
import threading
import time

from django.conf import settings
from django.db import connections
from django.dispatch import Signal
from django.urls import reverse
from django.utils import translation

from hydraulics_site.web.site_key import adopt_key

START_SECONDS = 5  # a process that replaces another is soon back at work
EVERY_SECONDS = 60

warm = Signal()
logger = logging.getLogger(__name__)


def keep_warm() -> None:
    for language, _ in settings.LANGUAGES:
        with translation.override(language):
            reverse("catalogue")  # imports every view, and sorts the routes
    _warm_once(time.monotonic() + START_SECONDS)
    threading.Thread(target=_warm_for_ever, name="warming", daemon=True).start()


def _warm_for_ever() -> None:
    while True:
        _warm_once(math.inf)
        time.sleep(EVERY_SECONDS)


def _warm_once(until: float) -> None:
    try:
        adopt_key()
        warm.send(None, until=until)
    except Exception as error:  # a request will meet it too, and say so
        logger.info("Nothing was prepared ahead of time: %r", error)
    finally:
        connections.close_all()
