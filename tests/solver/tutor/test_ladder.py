import re

import pytest

import solver
from solver.presentation import ladder
from solver.tutor.smaller_questions import smaller_questions
from tests.solver.writing import SLUGS, bank

ORDER = ["hint", "law", "formula", "steps", "solution"]

# Q is asked first, though it needs v.
BARE = """
format: 1
slug: bare
title: A jet
topic: tanks
level: 1
statement: A tank.
conventions: {g: 10 m/s2}
parameters:
  h: {label: Depth, value: 5.1 m}
  S: {label: Area, value: 12 cm2}
steps:
  - {name: v, formula: sqrt(2*g*h), unit: m/s}
  - {name: Q, formula: v*S, unit: L/s, text: "The speed is {{v}}."}
questions:
  Q: {text: The flow}
  v: {text: The speed}
"""


def texts(variant, key, language="en"):
    return {rung.kind: rung.text for rung in variant.help(key, language)}


def shown(blocks):
    pieces = (piece for b in blocks for piece in (b.text_html, *b.lines_html, *b.chain_html))
    return re.sub("<[^>]+>", " ", " ".join(pieces))


@pytest.mark.parametrize("slug", SLUGS)
def test_every_question_has_a_ladder_that_ends_on_its_answer(slug):
    variant = bank(slug).variant()
    for key in variant.answers:
        english, french = variant.help(key), variant.help(key, language="fr")
        kinds = [rung.kind for rung in english]
        assert kinds == sorted(kinds, key=ORDER.index) == [rung.kind for rung in french]
        assert kinds[-1] == "solution"
        assert all(rung.text for rung in (*english, *french))
        assert ladder.solution(variant, key, "fr", ())
        if key in variant.scheme.numeric:
            assert {"law", "formula", "solution"} <= set(kinds)
            assert texts(variant, key)["law"] != texts(variant, key, "fr")["law"]
            assert ladder.formula(variant, key, "fr") and ladder.law(variant, key, "fr")
            assert "<script" not in ladder.lit(variant, key, "en")


def test_the_pumps_head_goes_from_the_law_to_the_number():
    rungs = texts(bank("water-tower").variant(), "H_pump")
    assert "Bernoulli’s equation from 1 to 2" in rungs["law"]
    assert "h_L from question 6" in rungs["law"]
    assert "open to the air" in rungs["formula"]
    assert rungs["steps"] == "Velocity head: v²/(2·g) = ?"
    # 35 m, and 22.5 velocity heads of 0.12665 m.
    assert [kind for kind, text in rungs.items() if "37.85" in text] == ["solution"]


def test_a_file_with_no_hints_and_no_installation_has_a_ladder_that_keeps_later_answers():
    variant = solver.parse_exercise(BARE).variant()
    rungs = texts(variant, "Q")
    assert list(rungs) == ["law", "formula", "steps", "solution"]
    # √102 = 10.10 m/s, through 12 cm².
    assert "12.12" in rungs["solution"]
    assert "10.1" not in " ".join(rungs.values())
    assert "10.1" not in shown(ladder.solution(variant, "Q", "en", ()))
    assert "10.1" in shown(ladder.solution(variant, "Q", "en", ["v"]))
    assert [one.asked_as for one in smaller_questions(variant.scheme, "Q")] == [2]


def test_a_solution_keeps_a_value_that_a_later_question_asks_under_another_name():
    variant = bank("tee-force").variant()
    for text in (texts(variant, "Q")["solution"], shown(ladder.solution(variant, "Q", "en", ()))):
        assert "15.49" in text  # the nozzle's jet, √240
        assert "7.746" not in text  # the branch's, √60, which is v_3


def test_a_solution_keeps_an_earlier_answer_until_it_is_found():
    variant = bank("water-tower").variant()
    assert "2.723" not in shown(ladder.solution(variant, "H_pump", "en", ["v"]))
    assert "2.723" in shown(ladder.solution(variant, "H_pump", "en", ["v", "h_L"]))


def test_the_law_lights_its_two_points_and_the_pipes_between_them():
    svg = ladder.lit(bank("tee-force").variant(), "p_3", "en")
    names = {bytes.fromhex(one).decode() for one in re.findall(r'data-spot="([0-9a-f]+)', svg)}
    assert names == {"1", "3", "inlet", "branch"}


@pytest.mark.parametrize(
    ("typed", "verdicts", "mistake"),
    [
        ({"S_5": "19.63 cm2", "v_5": "15.5", "Q_4": "0.0304"}, ["correct"] * 3, None),
        ({"v_5": "10.95", "Q_4": "21.5 L/s"}, ["incorrect", "follow_through"], "two_lost"),
        ({"S_5": "0.007854"}, ["incorrect"], "diameter_as_radius"),
        ({"S_5": "2 kg"}, ["unreadable"], None),
    ],
)
def test_smaller_questions_are_marked_like_any_other(typed, verdicts, mistake):
    answers = {name: solver.Answer(text, "en") for name, text in typed.items()}
    marks = ladder.smaller_marks(bank("tee-force").variant(), answers, "en")
    assert [marks[name].verdict for name in typed] == verdicts
    assert marks[next(iter(typed))].mistake == mistake


def test_the_formula_of_an_angle_leaves_its_quadrant_to_the_student():
    rungs = texts(bank("tee-force").variant(), "theta")
    assert rungs["formula"] == "tan(θ) = R_z/R_x"
    assert "− 180°" in rungs["solution"]


def test_what_an_earlier_question_found_by_bernoulli_is_recalled_and_not_derived_again():
    variant = bank("tee-force").variant()
    rungs = texts(variant, "R_x")
    assert "Take Q_4 and Q_3 from your working for question 1." in rungs["law"]
    assert "Bernoulli" not in " ".join(rungs.values())
    assert "S = π·D²/4" in rungs["formula"]  # an area is as quickly found again
    assert "Q_4 = ?" in rungs["steps"]
    for text in (rungs["solution"], shown(ladder.solution(variant, "R_x", "en", ()))):
        assert "30.42" in text


def test_the_law_of_a_bare_formula_says_what_can_be_told_of_it():
    variant = solver.parse_exercise(BARE.replace(', text: "The speed is {{v}}."', "")).variant()
    assert texts(variant, "Q")["law"].startswith("The flow rate is the speed times the area")
    assert texts(variant, "v")["law"].startswith("A single formula gives v.")
    in_bars = texts(bank("pipe-losses").variant(), "dp_bar")
    assert in_bars["law"].startswith("No new law is needed")
    assert "Δp = Δp" not in " ".join(in_bars.values())


def test_the_law_of_a_turbines_power_is_more_than_algebra():
    assert "mass flow rate" in texts(bank("hydro-turbine").variant(), "P")["law"]


def test_plain_help_writes_the_formulas_in_its_sentences_as_it_does_the_others():
    assert "Q = Q_0·√(h/h_0)" in texts(bank("tank-draining").variant(), "t_half")["law"]
    assert "ρ·g" in texts(bank("siphon-two-reservoirs").variant(), "p_M")["law"]
