"""Cones, spheres and lying cylinders, against hand solutions and `fluids`' own volumes."""

from math import pi, sqrt

import numpy as np
import pytest
from fluids.geometry import TANK
from pytest import approx

import solver
from tests.solver.exercise.whole import mistakes_in, solved_whole
from tests.solver.writing import exercise, jet, line, tank

ROOT = 0.6 * pi * 0.05**2 / 4 * sqrt(2 * 9.81)  # the flow under a head of 1 m
CONE = {"shape": "cone", "diameter": "2 m"}
SPHERE = {"shape": "sphere", "diameter": "2 m"}
CYLINDER = {"shape": "lying_cylinder", "diameter": "2 m", "length": "5 m"}


def draining(shape, level="2 m", bottom=0, z=0):
    start = tank(level, bottom=bottom, **shape)
    return line(start, jet(z, Cd=0.6), diameter="50 mm", length=0)


@pytest.mark.parametrize(
    ("shape", "time"),
    [
        (CONE, 2 / 5 * pi * sqrt(2) / ROOT),
        (SPHERE, 4 / 15 * pi * 2**2.5 / ROOT),
        (CYLINDER, 4 / 3 * 5 * 2**1.5 / ROOT),
    ],
)
def test_a_full_tank_empties_in_the_time_that_books_give(shape, time):
    assert solved_whole(draining(shape), {"t": "drain_time(A, 0)"}) == approx({"t": time})


def frustum(depth):
    top = 0.5 + 1.5 * depth / 3
    return pi * depth * (0.5**2 + 0.5 * top + top**2) / 12


@pytest.mark.parametrize("below", [0, 1.5])
@pytest.mark.parametrize(
    ("shape", "volume"),
    [
        (CONE | {"height": "3 m"}, lambda h: pi * (h / 3) ** 2 * h / 3),
        (CONE | {"height": "3 m", "bottom_diameter": "0.5 m"}, frustum),
        (SPHERE, lambda h: pi * h**2 * (3 - h) / 3),
        (CYLINDER, TANK(D=2, L=5, horizontal=True).V_from_h),
    ],
)
def test_part_of_the_way_takes_the_sum_over_thin_slices(shape, volume, below):
    installation = draining(shape, "1.6 m", z=f"{-below} m")
    if below:
        del installation["pipes"]["p"]["length"]
    depths = np.linspace(0.4, 1.6, 4001)
    slices = np.diff([volume(depth) for depth in depths])
    time = sum(slices / (ROOT * np.sqrt((depths[1:] + depths[:-1]) / 2 + below)))
    assert solved_whole(installation, {"t": "drain_time(A, 0.4[m])"}) == approx({"t": time})


@pytest.mark.parametrize(
    ("installation", "level", "cause"),
    [
        (draining(SPHERE, "2.5 m"), "0", "between the bottom of the tank and its top"),
        (draining(SPHERE, z="-1 m"), "-0.5[m]", "between the bottom of the tank and its top"),
        (draining(SPHERE | {"length": "1 m"}), "0", "only a cone has a height"),
        (draining({"shape": "cone"}), "0", "needs its diameter and its bottom"),
        (draining({"diameter": "1 m", "height": "3 m"}), "0", "only a cone has a height"),
    ],
)
def test_an_impossible_tank_is_named(installation, level, cause):
    with pytest.raises(solver.InvalidExercise, match=cause):
        exercise(installation, {"t": f"drain_time(A, {level})"})


def test_a_cone_taken_for_a_cylinder_is_named():
    cone = exercise(draining(CONE), {"t": "drain_time(A, 0)"})
    assert mistakes_in(cone, "t", 2 * pi * sqrt(2) / ROOT)[0] == "upright_walls"


@pytest.mark.parametrize("high", [3, 2.3, 1.7, 4.1])
def test_two_tanks_come_level(high):
    tanks = tank(f"{high} m", area="3 m2"), tank("0.7 m", area="7 m2")
    installation = line(*tanks, diameter="50 mm", along=[{"fitting": "exit", "K": 1}])
    found = solved_whole(installation, {"z": "common_level(A)", "t": "levelling_time(A)"})
    time = 2 * 2.1 * sqrt(high - 0.7) / (ROOT / 0.6)
    assert found == approx({"z": 0.3 * high + 0.49, "t": time})
