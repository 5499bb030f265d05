"""A jet's range or height as a given, against hand solutions."""

from math import cos, pi, radians, sin, sqrt

import pytest
from pytest import approx

import solver
from tests.solver.exercise.whole import solved_whole
from tests.solver.writing import exercise, jet, line, tank

G = 9.81


def measured(installation, kind, value):
    return installation | {"readings": [{"kind": kind, "at": "B", "value": value}]}


def test_a_range_and_a_flow_give_the_coefficients_of_an_orifice():
    hole = jet(0, ground="-0.5 m", Cv="C_v", Cc="C_c")
    tapped = line(tank("2 m"), hole, {"C_v": "", "C_c": ""}, length=0, flow="30 L/s")
    found = solved_whole(measured(tapped, "jet_range", "1.94 m"), {"C_v": "C_v", "C_c": "C_c"})
    speed = 1.94 / sqrt(2 * 0.5 / G)
    assert found == approx({"C_v": 1.94 / sqrt(4 * 0.5 * 2), "C_c": 0.03 / speed / (pi / 400)})


@pytest.mark.parametrize("degrees", [90, 50])
def test_the_height_of_a_jet_gives_the_level_behind_it(degrees):
    fountain = line(tank("h"), jet(0, angle=f"{degrees} deg"), {"h": "m"})
    found = solved_whole(measured(fountain, "jet_height", "12 m"), {"v": "speed(B)", "h": "h"})
    level = 12 / sin(radians(degrees)) ** 2
    assert found == approx({"v": sqrt(2 * G * level), "h": level})


def test_the_range_of_an_inclined_jet_gives_its_speed():
    up, across = 15 * sin(radians(30)), 15 * cos(radians(30))
    reach = across * (up + sqrt(up**2 + 2 * G * 2)) / G
    hose = line(tank("h"), jet(0, angle="30 deg", ground="-2 m"), {"h": "m"})
    found = solved_whole(measured(hose, "jet_range", f"{reach:.9f} m"), {"v": "speed(B)"})
    assert found["v"] == approx(15)


def test_a_range_needs_a_ground():
    with pytest.raises(solver.InvalidExercise, match="at an outlet with a ground"):
        exercise(measured(line(tank("h"), jet(0), {"h": "m"}), "jet_range", "2 m"), {"h": "h"})
