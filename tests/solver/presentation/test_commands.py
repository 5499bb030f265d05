import json

import pytest

from solver.presentation import commands
from tests.solver.writing import BANK

SIPHON = BANK / "siphon-two-reservoirs.yaml"


@pytest.fixture(autouse=True)
def in_english(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")


def changed(tmp_path, right, wrong):
    source = SIPHON.read_text(encoding="utf-8")
    (tmp_path / "slip.yaml").write_text(source.replace(right, wrong), encoding="utf-8")
    return tmp_path / "slip.yaml", source[: source.index(right)].count("\n") + 1


def test_solve_prints_answers_in_their_units_or_in_si(capsys):
    assert commands.solve(SIPHON, None, {}, as_json=False) == 0
    assert "Q = 4.632\u00a0L/s" in capsys.readouterr().out
    assert commands.solve(SIPHON, None, {"d": "40mm"}, as_json=True) == 0
    printed = json.loads(capsys.readouterr().out)
    assert printed["given"]["d"] == 0.04
    assert printed["answers"]["v"] == pytest.approx((2 * 9.81 * 4 / 17.1) ** 0.5)


def test_solve_gives_the_reason_in_the_language_of_the_terminal(capsys, monkeypatch):
    monkeypatch.setenv("LC_ALL", "fr_FR.UTF-8")
    assert commands.solve(SIPHON, None, {"h": "12"}, as_json=False) == 1
    assert "caviterait en N" in capsys.readouterr().err


def test_check_passes_a_sound_file_and_goes_on_past_a_missing_one(capsys, tmp_path):
    assert commands.check([SIPHON]) == 0
    assert commands.check([tmp_path / "none.yaml", SIPHON]) == 1
    assert capsys.readouterr().out.count("passed on 200 variants") == 2


def test_check_catches_a_slip_that_the_nominal_data_hide(capsys, tmp_path):
    # The exit's K is 1 and the entrance's 0.5 in the nominal data, but not in every variant.
    formula = "sqrt(2*g*(z_1 - z_2)/(f*L/d + 2*K_bend + 1.5))"
    path, line = changed(tmp_path, "find: speed(tube)", f'find: speed(tube), formula: "{formula}"')
    assert commands.check([path]) == 1
    assert f"{path}:{line}: error: The steps give v = " in capsys.readouterr().out


def test_check_catches_a_choice_with_no_right_answer_in_some_variants(capsys, tmp_path):
    path, _ = changed(tmp_path, "right: true", "when: h < 2.2[m]")
    assert commands.check([path]) == 1
    assert "question deepest has 0 right choices" in capsys.readouterr().out


def test_check_catches_ranges_that_give_nothing_sound(capsys, tmp_path):
    path, _ = changed(tmp_path, "range: [1, 3]", "range: [11, 13]")
    assert commands.check([path]) == 1
    assert "would cavitate" in capsys.readouterr().out
