"""The examples in the manual of the reasoning questions are run."""

import re
from pathlib import Path

import solver
from solver.exercise.checks import check
from solver.questions.set_up.strikes import REASONS
from tests.solver.writing import bank

MANUAL = (Path(__file__).parents[3] / "docs" / "reasoning-questions.md").read_text(encoding="utf-8")


def test_the_example_exercise():
    exercise = solver.parse_exercise(re.search(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)[1])
    assert list(exercise.questions) == ["Q_setup", "Q", "Q_formula"]
    assert not check(exercise, 5).errors


def test_the_stored_answer_and_every_reason():
    assert f"`{bank('water-tower').variant().answers['H_pump_setup']}`" in MANUAL
    assert [reason for reason in REASONS if f"`{reason}`" not in MANUAL] == []
