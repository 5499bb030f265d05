"""What an installation asks of its pump at other flows than its own."""

import math

import pytest

from solver.hydraulics.curves import system_curve
from solver.presentation import pages
from tests.solver.writing import exercise, junction, line, pipe, section, tank

PUMP = {"pump": "P", "points": [["0 L/s", "30 m"], ["10 L/s", "28 m"], ["20 L/s", "22 m"]]}
SIZES = {"length": "50 m", "f": 0.02}
RESISTANCE = 0.02 * 500 / (2 * 9.81 * (math.pi * 0.1**2 / 4) ** 2)  # of one such pipe


def curve_of(installation):
    variant = exercise(installation, {"H": "machine_head(P)"}).variant()
    assert "<svg" in pages.draw(variant, "curves1", "en")
    (flow,) = variant.flows.values()
    return system_curve(flow, "P")


def assert_follows(curve, head_needed):
    assert len(curve) > 20
    assert [head for _, head in curve] == pytest.approx([head_needed(q) for q, _ in curve])


def test_a_branch_keeps_its_given_flow():
    installation = {
        "nodes": {"A": tank(0), "J": junction(), "B": tank("10 m"), "C": section()},
        "pipes": {
            "p": pipe("A", "J", along=[PUMP], **SIZES),
            "q": pipe("J", "B", **SIZES),
            "r": pipe("J", "C", flow="3 L/s", **SIZES),
        },
    }
    assert_follows(
        curve_of(installation), lambda q: 10 + RESISTANCE * (q**2 + (q - 0.003) * abs(q - 0.003))
    )


def test_two_columns_may_give_the_lift():
    installation = line(section(), section(), along=[PUMP], **SIZES)
    installation["readings"] = [{"kind": "piezometers", "at": ["B", "A"], "value": "10 m"}]
    assert_follows(curve_of(installation), lambda q: 10 + RESISTANCE * q**2)


def test_a_size_that_was_found_is_kept():
    installation = line(tank(0), tank("z"), {"z": "m"}, along=[PUMP], flow="10 L/s", **SIZES)
    assert_follows(curve_of(installation), lambda q: 28 + RESISTANCE * (q**2 - 0.01**2))


def test_a_pump_with_an_imposed_flow_is_drawn_without_a_system_curve():
    assert curve_of(line(tank(0), section(), along=[PUMP], flow="10 L/s", **SIZES)) == []
