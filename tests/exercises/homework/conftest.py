import pytest
from django.utils import timezone

from tests.course import Classroom
from tests.homework import ON_TIME


@pytest.fixture
def classroom(site, clock):
    return Classroom()


@pytest.fixture
def ada(classroom):
    return classroom.student("ada")


@pytest.fixture
def clock(monkeypatch, settings):
    """Sets the server's time, which starts the day before the assignment is due."""
    settings.SESSION_COOKIE_AGE = 10**9

    def set_to(now):
        monkeypatch.setattr(timezone, "now", lambda: now)

    set_to(ON_TIME)
    return set_to
