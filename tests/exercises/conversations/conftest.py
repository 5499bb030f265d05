from types import SimpleNamespace

import pytest
from django.utils import timezone

from tests.course import Classroom
from tests.homework import ON_TIME


@pytest.fixture
def clock(monkeypatch, settings):
    settings.SESSION_COOKIE_AGE = 10**9
    clock = SimpleNamespace(now=ON_TIME)
    monkeypatch.setattr(timezone, "now", lambda: clock.now)
    return clock


@pytest.fixture
def classroom(site, clock):
    return Classroom()


@pytest.fixture
def ada(classroom):
    return classroom.student("ada", group="A")
