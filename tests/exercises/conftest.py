from datetime import timedelta

import pytest
from django.utils import timezone

from tests.course import Classroom
from tests.homework import ON_TIME


class Clock:
    """The server's time, which stands still. Call it to set it."""

    def __call__(self, now):
        self.now = now

    def wait(self, **time):
        self.now += timedelta(**time)


@pytest.fixture
def clock(monkeypatch):
    """It starts the day before the assignment is due."""
    clock = Clock()
    clock(ON_TIME)
    monkeypatch.setattr(timezone, "now", lambda: clock.now)
    return clock


@pytest.fixture
def classroom(site, clock, settings):
    settings.SESSION_COOKIE_AGE = 10**9  # nobody is signed out when the clock jumps
    return Classroom()


@pytest.fixture
def ada(classroom):
    return classroom.student("ada")
