import pytest

from tests.exercises.homework.conftest import ada, classroom, clock  # noqa: F401
from tests.homework import Work
from tests.marking import assign_written


@pytest.fixture
def jets(classroom):  # noqa: F811
    return assign_written(classroom)


@pytest.fixture
def work(jets, ada):  # noqa: F811
    return Work(ada, jets).answer(why="The level <b>drops</b>.")


@pytest.fixture
def teacher(classroom):  # noqa: F811
    return classroom.teacher
