import pytest

from solver.exercise.checks import check
from tests.solver.writing import exercise


@pytest.mark.parametrize(
    ("written", "value", "is_doubtful"),
    [
        ("1-1/2 in", 0.0127, True),
        ("2-3 m", -1, True),
        ("10e5 Pa", 1e6, True),
        ("1 1/2 in", 0.0381, False),
        ("2 bar abs", 2e5, False),
    ],
)
def test_a_file_keeps_its_literal_values_and_is_warned_of_doubtful_ones(
    written, value, is_doubtful
):
    loaded = exercise(data={"x": written}, questions={"y": {"text": "?", "formula": "2*x"}})
    assert loaded.variant().given["x"] == pytest.approx(value)
    assert any("is read as" in one.cause.en for one in check(loaded, 1).warnings) == is_doubtful
