import math
from random import Random

import pytest

import solver
from solver.exercise.remarking import mark_from
from tests.solver.writing import SLUGS, bank


@pytest.mark.parametrize("slug", SLUGS)
def test_marking_from_the_changed_answer_agrees_with_marking_everything(slug):
    random, variant = Random(slug), bank(slug).variant(seed=3)
    numeric, answers, marks = variant.scheme.numeric, {}, {}
    keys = list(variant.exercise.questions)
    for key in keys + random.choices(keys, k=len(keys)):
        text = variant.answers[key]
        if key in numeric:
            unit, slip = numeric[key].unit, random.choice([1, 1, 1.21, 1.21, 2, 0.25])
            text = f"{unit.from_si(text * slip):.{random.choice([2, 5, 5])}g} {unit.text}"
        answers[key] = solver.Answer(text, "en")
        outcomes = {name: (mark.verdict, mark.mistakes) for name, mark in marks.items()}
        marks |= mark_from(variant, answers, key, outcomes, "en")
        assert marks == variant.mark(answers)


@pytest.mark.parametrize("slug", SLUGS)
def test_a_restored_variant_is_the_one_that_was_stored(slug):
    exercise = bank(slug)
    exercise.prepare()
    for seed in range(3):
        drawn = exercise.variant(seed=seed)
        restored = exercise.restored(drawn.data)
        assert (restored.data, restored.values) == (drawn.data, drawn.values)
        assert (restored.warnings, restored.flows) == (drawn.warnings, drawn.flows)


def test_data_that_no_variant_wrote_are_read_and_checked():
    siphon = bank("siphon-two-reservoirs")
    data = siphon.variant().data
    assert siphon.restored(data | {"d": "4 cm"}).given["d"] == 0.04
    for change in ({"d": "-4 cm"}, {"d": "0 m"}, {"d": "wide"}, {"colour": "2"}):
        with pytest.raises(solver.ImpossibleData):
            siphon.restored(data | change)


@pytest.mark.parametrize("g", [9.81, 10])
def test_stored_data_may_state_a_convention(g):
    siphon = bank("siphon-two-reservoirs")
    nominal = siphon.variant()
    restored = siphon.restored(nominal.data | {"g": f"{g} m/s2"})
    assert restored.answers["v"] == pytest.approx(nominal.answers["v"] * math.sqrt(g / 9.81))


def test_a_diagnosis_follows_the_earlier_answer_that_now_stands():
    variant = bank("siphon-two-reservoirs").variant(given={"d": "40 mm"})
    for speed in (3.0, 3.7):
        flow = speed * math.pi * 0.04**2 * 1000
        marks = variant.mark({"v": f"{speed}", "Q": f"{flow:.4g} L/s"})
        assert marks["Q"].mistake == "diameter_as_radius"
