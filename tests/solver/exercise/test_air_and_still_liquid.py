"""Fans, intakes, heights of water, open streams and closed ends, against hand solutions."""

from math import pi, sqrt

import pytest
from pytest import approx

import solver
from tests.solver.exercise.whole import mistakes_in, solved_whole
from tests.solver.writing import asked, exercise, jet, line, pipe, section, tank

G, RHO = 9.81, 1.2
AIR = {"rho": "1.2 kg/m3", "nu": "1.5e-5 m2/s"}
STILL_AIR, AREA = {"kind": "atmosphere"}, pi * 0.4**2 / 4


def tunnel(fan, unknowns=None, **more):
    along = [{"point": "M"}, {"fitting": "other", "K": 0.5}, {"fan": "F", **fan}]
    return line(STILL_AIR, {"kind": "outlet"}, unknowns, diameter="0.4 m", along=along, **more)


def read(installation, *readings):
    return installation | {"readings": list(readings)}


@pytest.mark.parametrize("form", ["m", "Pa"])
@pytest.mark.parametrize(
    "reading",
    [
        {"kind": "gauge", "value": "-25 mmH2O"},
        {"kind": "piezometer", "value": "-25 mmH2O"},
        {"kind": "pitot", "value": "25 mmH2O"},
        {"kind": "pitot", "value": "245.25 Pa"},
    ],
)
def test_an_intake_gives_the_flow_and_the_fan(reading, form):
    fan = {"pressure_rise": "dp", "efficiency": 0.6}
    installation = read(tunnel(fan, {"dp": "Pa"}), reading | {"at": "M"})
    questions = {
        "v": asked("speed(p)", "m/s"),
        "dp": asked("dp", "Pa"),
        "h": asked("machine_head(F)", "mmH2O"),
        "h_M": asked("pressure(M)", "mmH2O"),
        "P": asked("shaft_power(F)", "W"),
    }
    found = solved_whole(installation, questions=questions, conventions=AIR | {"bernoulli": form})
    speed, rise = sqrt(2 * 245.25 / RHO), 1.5 * 245.25
    power = rise * speed * AREA / 0.6
    assert found == approx({"v": speed, "dp": rise, "h": 0.0375, "h_M": -0.025, "P": power})


@pytest.mark.parametrize(
    ("fan", "a", "b", "c"),
    [
        ({"pressure_rise": "40 mmH2O"}, 392.4, 0, 0),
        ({"head": "400 Pa"}, 400, 0, 0),
        ({"curve": ["600 Pa", 0, "30 Pa.s2/m6"]}, 600, 0, 30),
        ({"points": [[0, "600 Pa"], ["1 m3/s", "570 Pa"], ["2 m3/s", "480 Pa"]]}, 600, 0, 30),
        (
            {"table": [{"flow": 0, "head": "600 Pa"}, {"flow": "4 m3/s", "head": "200 Pa"}]},
            600,
            100,
            0,
        ),
    ],
)
def test_a_fan_is_given_in_pressures(fan, a, b, c):
    k = 1.5 * RHO / (2 * AREA**2) + c
    flow = (sqrt(b**2 + 4 * k * a) - b) / (2 * k)
    fitted = 2e-4 if "points" in fan else 1e-9  # its coefficients have four digits
    assert solved_whole(tunnel(fan), {"Q": "flow(p)"}, conventions=AIR)["Q"] == approx(
        flow, rel=fitted
    )


def test_a_loss_in_millimetres_of_water_is_no_head_of_air():
    installation = line(section(), section(), speed="5 m/s", loss="12 mmH2O")
    found = solved_whole(installation, {"dp": "pressure_drop(A, B)"}, conventions=AIR)
    assert found == approx({"dp": 12 * G})


def stream(reading, **more):
    pipes = {
        "s": {"from": "_1", "to": "_2", "free_stream": True, "along": [{"point": "M"}], **more}
    }
    nodes = {name: {"kind": "section"} for name in ("_1", "_2")}
    return {"nodes": nodes, "pipes": pipes, "readings": [reading | {"at": "M"}]}


@pytest.mark.parametrize(
    ("reading", "fluid", "speed"),
    [
        ({"value": "3 kPa"}, AIR, sqrt(2 * 3000 / RHO)),
        ({"value": "0.2 m", "density": "1000 kg/m3"}, AIR, sqrt(2 * G * 0.2 * 998.8 / RHO)),
        ({"value": "0.2 m", "coefficient": 0.98}, {}, 0.98 * sqrt(2 * G * 0.2)),
    ],
)
def test_a_pitot_tube_in_the_open_needs_no_pipe(reading, fluid, speed):
    found = solved_whole(stream({"kind": "pitot", **reading}), {"v": "speed(M)"}, conventions=fluid)
    assert found == approx({"v": speed})


def test_the_wind_presses_on_a_wall():
    wind = stream({"kind": "pressure", "value": "0"}, speed="30 m/s")
    assert solved_whole(wind, {"p": "stagnation_pressure(M)"}, conventions=AIR) == approx(
        {"p": 540}
    )


def test_a_height_of_water_taken_for_one_of_air_is_named():
    probe = exercise(
        stream({"kind": "pitot", "value": "90 mmH2O"}), {"v": "speed(M)"}, conventions=AIR
    )
    assert "water_column" in mistakes_in(probe, "v", sqrt(2 * G * 0.09))


CLOSED = {"kind": "closed_end", "z": 0}


@pytest.mark.parametrize(
    "sizes",
    [
        {},
        {
            "diameter": "50 mm",
            "length": "30 m",
            "gradient": 0.1,
            "along": [{"fitting": "valve", "head_loss": "1 m"}],
        },
    ],
)
def test_a_liquid_at_rest_loses_nothing(sizes):
    nodes = {"A": tank("12 m", pressure="20 kPa"), "B": CLOSED}
    installation = {"nodes": nodes, "pipes": {"p": {"from": "A", "to": "B", **sizes}}}
    assert solved_whole(installation, {"p_B": "pressure(B)"}) == approx({"p_B": 20e3 + 12e3 * G})


def test_a_manometer_on_a_tank_gives_its_level():
    installation = {
        "nodes": {"A": tank("h"), "B": CLOSED},
        "pipes": {"p": {"from": "A", "to": "B"}},
        "unknowns": {"h": "m"},
    }
    tube = {
        "kind": "manometer",
        "at": "B",
        "value": "0.3 m",
        "density": "13600 kg/m3",
        "depth": "0.5 m",
    }
    assert solved_whole(read(installation, tube), {"h": "h"}) == approx({"h": 0.3 * 13.6 - 0.5})


def test_a_tap_is_shut_in_one_case_and_open_in_another():
    point = {"point": "M", "z": 0, "at": "20 m"}
    installation = line(tank("12 m"), jet(0), length="30 m", f=0.02, along=[point])
    cases = {
        "open": {"title": "Open"},
        "shut": {"title": "Shut", "changes": {"nodes": {"B": CLOSED}}},
    }
    questions = {f"p_{case}": {"text": "?", "find": "pressure(M)", "case": case} for case in cases}
    found = exercise(installation, cases=cases, questions=questions).variant().answers
    assert found == approx({"p_open": 1000 * G * 12 / 7 * 2, "p_shut": 12e3 * G})


def in_series(**junction):
    nodes = {"A": tank("9 m"), "J": {"kind": "junction", **junction}, "B": jet("1 m")}
    return {"nodes": nodes, "pipes": {"a": pipe("A", "J", "0.2 m"), "b": pipe("J", "B")}}


def test_a_junction_needs_no_elevation_unless_its_pressure_is_asked():
    assert solved_whole(in_series(), {"v": "speed(B)"}) == approx({"v": sqrt(2 * G * 8)})
    with pytest.raises(solver.InvalidExercise, match="depends on its elevation"):
        exercise(in_series(demand="1 L/s"), {"p": "pressure(J)"})


def test_an_outlet_under_a_level_needs_its_elevation():
    with pytest.raises(solver.InvalidExercise, match="z is missing"):
        exercise(line(tank("9 m"), {"kind": "outlet"}), {"v": "speed(B)"})


def test_the_speed_at_a_closed_end_is_struck_out_of_the_set_up():
    questions = {"p_B": {"text": "?", "find": "pressure(B)", "set_up": True}}
    variant = exercise(line(tank("5 m"), CLOSED), questions=questions).variant()
    struck = "A,B;loss=ideal;p:A=open;pump=no_machine;turbine=no_machine;v:A=wide"
    marks = [
        variant.mark({"p_B_setup": one})["p_B_setup"] for one in (struck + ";v:B=wide", struck)
    ]
    assert [mark.verdict for mark in marks] == ["correct", "partial"]


@pytest.mark.parametrize(("temperature", "kelvins"), [("20 °C", 293.15), ("-10 °C", 263.15)])
def test_air_at_a_temperature_is_an_ideal_gas(temperature, kelvins):
    duct = read(line(section(), section()), {"kind": "pitot", "at": "A", "value": "300 Pa"})
    conventions = {"air_at": temperature, "p_atm": "98 kPa"}
    found = solved_whole(duct, {"rho": "rho", "v": "speed(p)"}, conventions=conventions)
    density = 98_000 / (287 * kelvins)
    assert found == approx({"rho": density, "v": sqrt(600 / density)})
