"""Powers, energies and absolute pressures asked as books ask them, against hand solutions."""

from math import cos, pi, radians

import pytest
from pytest import approx

import solver
from solver.exercise.checks import check
from tests.solver.exercise.whole import solved_whole
from tests.solver.writing import asked, exercise, jet, junction, line, pipe, section, tank

G = 9.81


def test_a_loss_in_watts_is_the_power_dissipated():
    oil = line(section(), section(), length="5 km", flow="25 L/s", friction="laminar")
    found = solved_whole(
        oil,
        conventions={"rho": "900 kg/m3", "mu": "0.25 Pa.s"},
        questions={"P": asked("loss(p)", "kW"), "P_2": asked("friction_loss(A, B)", "W")},
    )
    poiseuille = 128 * 0.25 * 5000 * 0.025**2 / (pi * 0.1**4)
    assert found == approx({"P": poiseuille, "P_2": poiseuille})


def test_no_one_power_is_lost_where_the_flow_changes_on_the_way():
    sizes = {"length": "50 m", "friction": [{"f": 0.02}]}
    tapped = {
        "nodes": {"A": tank("9 m"), "J": junction(demand="5 L/s"), "B": tank(0)},
        "pipes": {"a": pipe("A", "J", **sizes), "b": pipe("J", "B", **sizes)},
    }
    with pytest.raises(solver.InvalidExercise, match="power lost in each pipe"):
        exercise(tapped, questions={"P": asked("loss(A, B)", "W")})


@pytest.mark.parametrize(("wheel", "caught"), [(False, 20), (True, 30)])
def test_a_moving_vane_takes_a_share_of_the_power_of_its_jet(wheel, caught):
    vane = {"kind": "vane", "ports": {"B": "150 deg"}, "speed": "10 m/s", "wheel": wheel}
    installation = line(section(), jet(0), speed="30 m/s") | {"control_volumes": {"V": vane}}
    questions = {
        "P": asked("power(V)", "kW"),
        "eta": asked("efficiency(V)", "%"),
        "P_j": asked("velocity_head(B)", "kW"),
    }
    area = pi * 0.1**2 / 4
    power, brought = 1000 * area * caught * 20 * (1 - cos(radians(150))) * 10, 500 * area * 30**3
    assert solved_whole(installation, questions=questions) == approx(
        {"P": power, "eta": power / brought, "P_j": brought}
    )


def test_the_energy_of_a_turbine_over_a_day():
    turbine = {"turbine": "T", "head": "H", "efficiency": 0.85}
    dam = line(tank("120 m"), tank(0), {"H": "m"}, flow="50 L/s", loss="6 m", along=[turbine])
    found = solved_whole(dam, questions={"E": asked("energy(T, 24 h)", "kWh")})
    assert found["E"] == approx(0.85 * 1000 * G * 0.05 * 114 * 86400)


STREAM = line(section(), section(), speed="3 m/s") | {
    "readings": [{"kind": "gauge", "at": "A", "value": "20 kPa"}]
}


def test_a_stagnation_pressure_can_be_absolute():
    finds = {"p": "absolute_stagnation_pressure(B)"}
    found = solved_whole(STREAM, finds, conventions={"p_atm": "100 kPa"})
    assert found["p"] == approx(124_500)


@pytest.mark.parametrize(
    ("text", "find", "errors"),
    [
        ("What is the absolute stagnation pressure?", "stagnation_pressure(B)", 1),
        ("Calculez la pression relative en B.", "absolute_pressure(B)", 1),
        ("Find the absolute pressure at B.", "absolute_pressure(B)", 0),
    ],
)
def test_the_checks_refuse_words_that_ask_for_another_kind_of_pressure(text, find, errors):
    one = exercise(STREAM, questions={"p": {"text": text, "find": find}})
    assert ["asks for" in str(error) for error in check(one, 1).errors] == [True] * errors


def test_a_law_beyond_its_range_is_only_a_warning_where_nothing_is_drawn():
    fast = line(section(), section(), length="9 m", speed="1.5 m/s", friction="blasius")
    report = check(exercise(fast, {"h": "loss(p)"}), 2)
    assert not report.errors
    assert any("Blasius" in str(warning) for warning in report.warnings)
