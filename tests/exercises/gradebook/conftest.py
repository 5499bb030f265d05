import pytest

from tests.exercises.homework.conftest import ada, classroom, clock  # noqa: F401
from tests.homework import assign


@pytest.fixture
def jets(classroom):  # noqa: F811
    """Ten points: six for the speed `v`, and four for the flow `Q`."""
    return assign(classroom)
