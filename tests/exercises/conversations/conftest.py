import pytest


@pytest.fixture
def ada(classroom):
    return classroom.student("ada", group="A")
