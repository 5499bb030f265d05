"""The examples in the manual are run."""

import doctest
import re
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import solver
from exercises.transfer.key_reference import ENTRIES, PAGE, key_reference
from solver.exercise.schema.file import entries_in
from solver.hydraulics.quantities import KINDS
from tests.solver.writing import exercise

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


def test_the_page_of_keys_is_whole_and_up_to_date():
    assert set(ENTRIES.values()) == set(entries_in())
    assert (ROOT / PAGE).read_text(encoding="utf-8") == key_reference(), "run make keys"


def test_the_example_installations_can_be_solved():
    examples = re.findall(r"```yaml\n(installation:.*?)```", FORMAT, re.DOTALL)
    assert len(examples) >= 4
    for example in examples:
        written = YAML(typ="safe").load(example)
        assert exercise(written["installation"], questions=written["questions"]).variant().answers
