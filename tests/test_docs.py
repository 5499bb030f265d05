"""The examples in the manual are run."""

import doctest
import re
from pathlib import Path

import pytest

import solver
from solver.hydraulics.quantities import KINDS

ROOT = Path(__file__).parents[1]
FORMAT = (ROOT / "docs" / "exercise-format.md").read_text(encoding="utf-8")


def test_the_python_example(monkeypatch):
    monkeypatch.chdir(ROOT)
    results = doctest.testfile(
        str(ROOT / "docs" / "api.md"), module_relative=False, encoding="utf-8"
    )
    assert (results.failed, results.attempted > 5) == (0, True)


def test_the_example_exercise():
    speed = (
        solver.parse_exercise(re.search(r"```yaml\n(.*?)```", FORMAT, re.DOTALL)[1])
        .variant()
        .answers["v"]
    )
    assert speed == pytest.approx((2 * 9.81 * 2 / 16) ** 0.5)
    assert f"v = {speed:.3f} m/s" in FORMAT


def test_all_that_can_be_found_is_listed():
    assert [kind for kind in KINDS if f"`{kind.partition('_as_')[0]}`" not in FORMAT] == []
