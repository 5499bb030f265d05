import pickle

import pytest

import solver
from solver.exercise.own_numbers import own_variant
from solver.exercise.packed import Packed
from solver.presentation import pages

EXERCISE = solver.parse_exercise("""
format: 1
slug: roots
title: Roots
topic: tanks
level: 1
statement: Water at {{T}} falls by {{h}}.
conventions: {g: 10 m/s2, water_at: T}
parameters:
  T: {label: Temperature, value: 20 °C}
  h: {label: Fall, value: 5 m}
questions:
  v: {text: Speed, formula: sqrt(2*g*h), unit: m/s}
  p:
    text: Pressure
    formula: rho*g*h
    unit: Pa
    mistakes: [{formula: rho*v^2, message: Halve it.}]
  p_dyn: {text: Dynamic pressure, formula: rho*v^2/2, unit: Pa}
  sign:
    text: Sign
    choices: {up: {text: Up, when: h < 0}, down: {text: Down, when: h >= 0}}
    explanation: The speed is {{v}}.
""")
UPHILL = {"h": "-2 m", "rho": "800 kg/m3"}


def test_a_question_goes_with_the_step_that_it_needs():
    variant = own_variant(EXERCISE, UPHILL)
    assert variant.answers == {"p": pytest.approx(-16_000), "sign": "up"}
    assert [after for after, _ in pages.left_out(variant, "en")] == ["", "p"]


def test_what_quotes_a_lost_value_still_works():
    variant = own_variant(EXERCISE, UPHILL)
    assert variant.mark({"p": "3 Pa"})["p"].verdict == "incorrect"
    assert "The speed is v." in variant.help("sign")[-1].text


def test_such_a_variant_comes_back_from_a_worker():
    packed = pickle.dumps(Packed.of(own_variant(EXERCISE, UPHILL)))
    variant = pickle.loads(packed).variant(EXERCISE)
    assert (list(variant.answers), variant.data["rho"]) == (["p", "sign"], "800 kg/m3")


def test_a_program_that_asks_for_a_variant_gets_every_question_or_a_refusal():
    with pytest.raises(solver.ImpossibleData):
        EXERCISE.variant(given={"h": "-2 m"})
