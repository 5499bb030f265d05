import math
from random import Random

import pytest

import solver
from solver.exercise.incremental_marks import mark_from
from tests.solver.writing import SLUGS, bank


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.slow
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


@pytest.mark.parametrize("stored", ["-38.54 kPa abs", "10-48.54"])
def test_a_stored_answer_that_would_now_be_refused_keeps_its_mark(stored):
    variant = bank("siphon-two-reservoirs").variant()
    assert variant.mark({"p_M": stored})["p_M"].verdict == "unreadable"
    answers = {"v": solver.Answer("2.36", "en"), "p_M": solver.Answer(stored, "en")}
    marks = mark_from(variant, answers, "v", {"p_M": ("correct", ())}, "en")
    assert marks["p_M"].verdict == "correct"
    assert (
        mark_from(variant, answers, "p_M", {"v": ("correct", ())}, "en")["p_M"].verdict
        == "unreadable"
    )


def test_later_answers_still_follow_from_one_that_would_now_be_refused():
    variant = bank("siphon-two-reservoirs").variant()
    typed = {"v": "2.36", "h_M": "2-7", "p_M": "-49.05"}
    answers = {key: solver.Answer(text, "en") for key, text in typed.items()}
    outcomes = {"v": ("correct", ()), "h_M": ("incorrect", ()), "p_M": ("follow_through", ())}
    for changed in ("v", "p_M"):
        marks = mark_from(variant, answers, changed, outcomes, "en")
        assert marks["p_M"].verdict == "follow_through"


def test_a_stored_answer_that_cannot_be_read_at_all_is_left_as_it_was_marked():
    variant = bank("siphon-two-reservoirs").variant()
    answers = {"v": solver.Answer("2.36", "en"), "p_M": solver.Answer("5 barrels", "en")}
    assert list(mark_from(variant, answers, "v", {"p_M": ("incorrect", ())}, "en")) == ["v"]
