"""Cases that repeat an unknown, or take an earlier answer as a size, against hand solutions."""

from math import pi, sqrt

import pytest
from pytest import approx

import solver
from tests.solver.exercise.whole import solved_whole
from tests.solver.writing import exercise, jet, line, tank

G, AREA = 9.81, pi * 0.1**2 / 4
PUMPED = line(tank(0), tank("9 m"), {"H": "m"}, flow="20 L/s", along=[{"pump": "P", "head": "H"}])


def cases(changes):
    return {"a": {"title": "First"}, "b": {"title": "Second", "changes": changes}}


@pytest.mark.parametrize(("first", "second"), [("H", "H_2"), ("H_1", "H"), ("H_1", "H_2")])
def test_each_case_has_its_own_value_of_an_unknown(first, second):
    questions = {first: {"find": "H", "case": "a"}, second: {"find": "H", "case": "b"}}
    questions["P"] = {"find": "hydraulic_power(P)", "case": "b"}
    higher = cases({"nodes": {"B": {"level": "14 m"}}})
    found = solved_whole(PUMPED, cases=higher, questions=questions)
    assert found == approx({first: 9, second: 14, "P": 1000 * G * 0.02 * 14})


NOTCH = {"kind": "weir", "shape": "v_notch", "crest": 0, "angle": "90 deg", "Cd": 0.58}
WEIRS = {"nodes": {"A": tank("0.25 m"), "B": NOTCH}, "pipes": {"p": {"from": "A", "to": "B"}}}
SAME_FLOW = cases(
    {
        "nodes": {
            "A": {"level": "H"},
            "B": {"shape": "rectangular", "angle": None, "width": "0.6 m", "Cd": 0.62},
        },
        "pipes": {"p": {"flow": "Q"}},
        "unknowns": {"H": "m"},
    }
)


def test_a_case_takes_the_flow_of_the_one_before_and_follows_a_wrong_one_through():
    questions = {"Q": {"find": "flow(B)"}, "H": {"find": "H"}}

    def head(flow):
        return (flow / (2 / 3 * 0.62 * 0.6 * sqrt(2 * G))) ** (2 / 3)

    flow = 8 / 15 * 0.58 * sqrt(2 * G) * 0.25**2.5
    given = {"cases": SAME_FLOW, "questions": questions}
    assert solved_whole(WEIRS, **given) == approx({"Q": flow, "H": head(flow)})
    marks = exercise(WEIRS, **given).variant().mark({"Q": "0.06", "H": f"{head(0.06):.4f}"})
    assert [mark.verdict for mark in marks.values()] == ["incorrect", "follow_through"]


def test_an_answer_that_carries_over_must_be_asked_first():
    questions = {"H": {"find": "H"}, "Q": {"find": "flow(B)"}}
    with pytest.raises(solver.InvalidExercise, match="step of Q must come first"):
        exercise(WEIRS, cases=SAME_FLOW, questions=questions)


def test_a_coefficient_measured_in_one_case_serves_in_the_next():
    valve = [{"fitting": "valve", "K": "K"}]
    measured = line(tank("5 m"), jet(0), {"K": ""}, flow="40 L/s", along=valve)
    changes = {"nodes": {"A": {"level": "20 m"}}, "pipes": {"p": {"flow": None}}, "unknowns": None}
    questions = {"K": {"find": "K"}, "Q_2": {"find": "flow(p)", "case": "b"}}
    assert solved_whole(measured, cases=cases(changes), questions=questions) == approx(
        {"K": 2 * G * 5 / (0.04 / AREA) ** 2 - 1, "Q_2": 0.08}
    )
