import pytest

from tests.course import Classroom


@pytest.fixture
def room(site):
    return Classroom()


@pytest.fixture
def other_room(other_teacher):
    return Classroom(other_teacher, name="Pumps")
