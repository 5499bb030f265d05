import math

import pytest

from solver.figures.drawing.notation import FigureNotation
from solver.figures.schematic.control_volume import control_volume
from tests.solver.figures import samples
from tests.solver.figures.legibility import texts_of


def values_on(flow):
    texts = texts_of(control_volume(flow, "V", FigureNotation()))
    equations = "\n".join(texts).replace("\n= ", " = ").split("\n")
    pairs = (text.split(" = ") for text in equations if " = " in text)
    return {
        name: float(value.strip("N°\u00a0").replace("\u202f", "").replace("−", "-"))
        for name, value in pairs
    }


def test_a_u_bend_shows_each_vector_and_their_sum():
    wide, narrow = math.pi * 0.15**2, math.pi * 0.1**2
    outlet_pressure = 2e5 + 500 * ((0.2 / wide) ** 2 - (0.2 / narrow) ** 2)
    vectors = {"p1S1": 2e5 * wide, "p2S2": outlet_pressure * narrow}
    vectors |= {"ρQ1v1": 40 / wide, "ρQ2v2": 40 / narrow}
    expected = vectors | {"R": sum(vectors.values()), "θ": 0}
    assert values_on(samples.bend(180)) == pytest.approx(expected, rel=1e-3)


def test_a_vane_has_no_pressure_force_and_is_pushed_away_from_the_turn():
    flux = 1000 * 0.012**2 / (math.pi * 0.015**2)
    expected = {"ρQ2v2": flux, "ρQv": flux, "Rx": flux, "Rz": -flux, "R": flux * 2**0.5, "θ": -45}
    assert values_on(samples.struck("vane", 90)) == pytest.approx(expected, rel=1e-3)


def test_seen_from_above_the_second_axis_is_y():
    assert {"Rx", "Ry"} <= set(values_on(samples.bend(60)))
