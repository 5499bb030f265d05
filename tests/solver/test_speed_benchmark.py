"""The solver's benchmark takes any built-in exercise. Its times are not tested."""

import pytest

from benchmarks import speed
from benchmarks.typed_papers import exercise


@pytest.mark.parametrize(
    ("slug", "jobs"),
    [
        ("drill-weir", {"variant", "schematic"}),
        ("drill-power", {"variant", "schematic", "grade-lines"}),
    ],
)
def test_it_times_the_figures_that_an_exercise_has(slug, jobs):
    assert set(speed.measure(exercise(slug))) == jobs
