import pytest

from tests.homework import assign


@pytest.fixture
def jets(classroom):
    """Ten points: six for the speed `v`, and four for the flow `Q`."""
    return assign(classroom)
