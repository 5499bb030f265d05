import pytest

from tests.homework import Work
from tests.marking import assign_written


@pytest.fixture
def jets(classroom):
    return assign_written(classroom)


@pytest.fixture
def work(jets, ada):
    return Work(ada, jets).answer(why="The level <b>drops</b>.")


@pytest.fixture
def teacher(classroom):
    return classroom.teacher
