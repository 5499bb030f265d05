import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import solver
from benchmarks.working import is_as_labelled, judged, workings
from solver.presentation import working
from solver.tutor.working.lines import MOST_LINES
from tests.solver.writing import bank

NARROWING = """
format: 1
slug: narrowing
title: A narrowing
topic: measurement
level: 1
statement: A level pipe narrows.
conventions: {g: 10 m/s2}
parameters:
  D_1: {label: Inlet, value: 100 mm}
  D_2: {label: Outlet, value: 50 mm}
  v_1: {label: Speed, value: 2 m/s}
  p_1: {label: Pressure, value: 200 kPa}
steps:
  - {name: S_1, formula: pi*D_1^2/4}
  - {name: S_2, formula: pi*D_2^2/4}
  - {name: v_2, formula: v_1*S_1/S_2}
  - {name: p_2, formula: p_1 + rho*(v_1^2 - v_2^2)/2}
questions:
  p_2: {text: The pressure, unit: kPa}
"""


def marks(slug, text, language="en"):
    return bank(slug).variant().mark_working(text, language)


def verdicts(slug, *lines):
    return [mark.verdict for mark in marks(slug, "\n".join(lines))]


def test_a_slip_is_pointed_out_and_then_followed():
    text = """v_2 = v_1*(D_1/D_2)^2

    v_2 = 2*(0.1/0.05)^2 = 4 m/s
    k = (v_2^2 - v_1^2)/2
    p_1 - p_2 = rho*k = 6 kPa
    p_2 = 194 kPa
    p_2 = 150 kPa
    p_2 = 170 kPa"""
    found = solver.parse_exercise(NARROWING).variant().mark_working(text)
    assert " ".join(mark.verdict for mark in found) == (
        "correct incorrect noted follow_through follow_through incorrect correct"
    )
    assert found[1].message == (
        "This is the first wrong line. The formula is right, the arithmetic is not."
    )
    assert "line 2" in found[3].message
    assert not any(value in mark.message + mark.echo for mark in found for value in ("8", "170"))


@pytest.mark.parametrize(
    "line",
    [
        "Q = 180 m3/h = 180/3600 = 0,05 m³/s",
        "V = Q/A = 0.05 m3/s / 0.0314 m2 = 1.59 m/s",
        "1.59 m/s = v",
        "Re = vD/ν = 318 000",
        "Re > 40000 so λ = 0.02",
        "Bernoulli: p_1/(ρg) + z_1 + v_1²/2g + HMT = p_2/ρg + z_2 + v_2²/2g + h_L",
        "p_1 = p_2 = p_atm",
        "p_1 = 0, v_1 = 0",
        "ρgH_pump = ρgΔz + ½ρv² + ρg(h_f + h_s)",
        "S = 3.14*D^2/4",
        "H_pump = 37.8 m",
        "Re = 1,59*0,2/1.10^-6 = 3,18.10⁵",
        "Re = 318000 > 40000 donc turbulent rugueux",
        "Re = 318000 (turbulent)",
        "sum K = 10 + 4 + 0.3 + 3*1",
        "H_pump = 35 + 0.127 + 2.72 =",
    ],
)
def test_a_true_line_counts_in_any_form(line):
    assert verdicts("water-tower", line) == ["correct"]


@pytest.mark.parametrize(
    ("line", "mistake"),
    [
        ("H_pump = dz + h_L", "velocity_head_omitted"),  # a third of a per cent
        ("H_pump = 35 + 2.72", "velocity_head_omitted"),
        ("H_pump = 37.7 m", "wrong_value"),  # its question allows 5 cm
        ("S = pi*D^2", "diameter_as_radius"),
        ("v = Q*S", "dimension"),
        ("v = 1.59 m", "units"),
        ("Q = 180/3600 = 0.05 L/s", "units"),
        ("v = Q/S = 0.05/0.0314 = 1.95 m/s", "arithmetic"),
        ("h_f = f*L/D*v^2/(2*g) = 0.02*24/0.2*0.1267", "wrong_value"),
        ("Re < 2000 so laminar", "wrong_law"),
        ("x = 1/0", "arithmetic"),
    ],
)
def test_a_false_line_is_caught_with_its_cause(line, mistake):
    (mark,) = marks("water-tower", line)
    assert (mark.verdict, mistake in mark.mistakes) == ("incorrect", True)


def test_a_line_in_symbols_must_hold_for_other_numbers_too():
    # With g = 10, h = 5 and v_B = 10, each of these is true by chance.
    assert verdicts("torricelli-tank", "v_B = g", "v_B = 2*h") == ["incorrect"] * 2
    # Here D_1/D_2 = 2, so that its square is also its double.
    variant = solver.parse_exercise(NARROWING).variant()
    (mark,) = variant.mark_working("v_2 = v_1*(D_1 + D_1)/D_2")
    assert (mark.verdict, "by chance" in mark.message) == ("incorrect", True)


def test_a_wrong_law_is_followed_into_numbers_and_later_answers():
    lines = ["v_B^2 = g*h", "v_B = sqrt(10*5) = 7.07 m/s", "Q = 7.07 L/s", "Q = 8 L/s"]
    assert verdicts("torricelli-tank", *lines) == [
        "incorrect", "follow_through", "follow_through", "incorrect",
    ]  # fmt: skip


def test_a_right_relation_says_when_its_numbers_are_wrong():
    _, relation, value = marks("torricelli-tank", "v_B = 7 m/s\nQ = v_B*S_B\nQ = 7 L/s")
    assert (relation.verdict, "line 1" in relation.message) == ("correct", True)
    assert value.verdict == "follow_through"


def test_the_student_may_choose_the_datum():
    assert verdicts("water-tower", "z_2 = 0", "z_1 = -35 m", "z_1 = 0") == [
        "noted", "correct", "incorrect",
    ]  # fmt: skip


def test_what_cannot_be_read_says_why_and_spoils_nothing():
    found = marks(
        "water-tower", f"hello there\n# a note\nk = w\nv = {'1+' * 101}1\nv = = 2\nv = Q/S"
    )
    assert [mark.verdict for mark in found] == [
        "unreadable", "noted", "unreadable", "unreadable", "unreadable", "correct",
    ]  # fmt: skip
    assert "start the line with #" in found[0].message
    assert "too long" in found[3].message
    assert verdicts("water-tower", *["v = v"] * (MOST_LINES + 1))[-2:] == ["correct", "unreadable"]


@pytest.mark.slow
def test_a_working_that_is_too_costly_is_cut_short_and_a_long_usual_one_is_not():
    found = marks("siphon-two-reservoirs", f"v = {'/'.join(['√2gd'] * 30)}\n" * 25)
    assert (found[0].verdict, "too long to work out" in found[-1].message) == ("incorrect", True)
    for slug, language, lines in workings():
        text = "\n".join([line for _, line in lines * 6][:MOST_LINES])
        assert marks(slug, text, language)[-1].verdict != "unreadable", slug


def test_names_that_build_on_each_other_stay_quick():
    lines = ["k0 = v/v", *(f"k{n + 1} = k{n}*k{n}" for n in range(20)), "k20 = 1"]
    assert verdicts("water-tower", *lines)[-1] == "correct"


@pytest.mark.parametrize("is_judged", [True, False])
def test_the_arithmetic_uses_only_the_students_own_numbers(is_judged):
    text = "Q = v_B*S_B\nv_B = 7 m/s\nQ = v_B*S_B\nQ = 7"
    lines = working.lines(bank("torricelli-tank").variant(), text, "en", judged=is_judged)
    assert [line.result for line in lines] == ["", "", "7\xa0L/s", ""]
    assert [line.question for line in lines] == ["", "v_B", "Q", ""]
    assert all(bool(line.mark) == is_judged for line in lines)


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        # 1075.3 N at 2 less 294.5 N at 3, at 30°, less 1001.4 N at 4.
        ("R_x = 1075.3 - 294.5*cos(30) - 1001.4", "−181.14 N"),
        ("theta = arctan(147.3/181.1) - 180", "−140.88°"),
    ],
)
def test_a_bare_angle_is_in_degrees_for_the_result_too(line, answer):
    (shown,) = working.lines(bank("tee-force").variant(), line, "en", judged=False)
    assert shown.answer.replace("\xa0", " ") == answer


def test_a_line_that_holds_only_in_another_unit_offers_no_result():
    variant = bank("two-pumps").variant()
    metres = variant.given["L"]
    (shown,) = working.lines(variant, f"L = {metres / 2}*2", "en", judged=True)
    assert (shown.mark.verdict, shown.result) == ("correct", "")


PIECES = "v Q S D g ρ k 0 2 1e308 0,5 = = < + - * / ^ ( ) √ ² m m/s kPa ° sin _ , ; : # x \n \n"


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from([*PIECES.split(" "), " ", "<b>", "\ue000"]), max_size=25))
def test_any_text_gets_a_mark_for_each_line(pieces):
    text = "".join(pieces)
    lines = working.lines(bank("water-tower").variant(), text, "fr", judged=True)
    assert len(lines) == sum(bool(line.strip()) for line in text.splitlines())
    assert not any("<b>" in html for line in lines for html in line.equations_html)


@pytest.mark.slow
def test_the_labelled_workings_are_judged_as_labelled():
    lines = [one for working in workings() for one in judged(*working)]
    missed = [line for is_true, line, mark in lines if not is_as_labelled(is_true, mark)]
    # This exercise names no p_E, so it may be an absolute pressure, for which the line holds.
    assert missed == ["NPSH_d = (p_E - p_v)/(ρg) + v²/2g"]
