import pytest

import solver
from solver.presentation import pages
from tests.solver.writing import bank, exercise, junction, pipe, tank


def accepted(variant, key, earlier=None):
    """Also holds that `answers` gives one of them."""
    choices = [choice.key for choice in variant.exercise.questions[key].choices]
    marks = {one: variant.mark({**(earlier or {}), key: one})[key] for one in choices}
    right = [one for one in choices if marks[one].credit == 1]
    assert variant.answers[key] in right
    return right


@pytest.mark.parametrize(
    ("given", "right"),
    [
        ({}, ["N"]),
        ({"f": 0}, ["N"]),
        ({"K_bend": 0}, ["N"]),
        ({"f": 0, "K_bend": 0}, ["M", "N"]),
        ({"f": 0, "K_bend": 0, "h": 0}, ["entrance", "M", "N"]),
    ],
)
def test_places_that_the_data_make_alike_are_all_right(given, right):
    assert accepted(bank("siphon-two-reservoirs").variant(given=given), "deepest") == right


@pytest.mark.parametrize(
    ("language", "why"),
    [
        ("en", "same height, speed and pressure, so “At N” and “At M” are equally right"),
        ("fr", "la même vitesse et la même pression"),
    ],
)
def test_the_verdict_and_the_correction_say_why(language, why):
    siphon = bank("siphon-two-reservoirs")
    for variant, is_tied in [
        (siphon.restored(siphon.variant(given={"f": 0, "K_bend": 0}).data), True),
        (siphon.variant(), False),
    ]:
        (block,) = (one for one in pages.correction(variant, language) if one.question == "deepest")
        assert (why in variant.mark({"deepest": "N"}, language)["deepest"].message) == is_tied
        assert (why in block.text_html) == is_tied
        assert (" M" in pages.right_answer(variant, "deepest", language)) == is_tied


def test_places_that_are_always_alike_differ_by_something_else():
    along = [{"point": "M", "z": 0}, {"point": "N", "z": 0}, {"fitting": "exit", "K": 1}]
    installation = {
        "nodes": {"A": tank("2 m"), "J": junction(), "B": tank("1 m")},
        "pipes": {"a": pipe("A", "J"), "b": pipe("J", "B", along=along)},
    }
    choices = {"M": {"text": "M", "right": True}, "N": {"text": "N"}}
    questions = {"first": {"text": "Which comes first?", "choices": choices}}
    assert accepted(exercise(installation, questions=questions).variant(), "first") == ["M"]


def compared(**tests):
    """a and b are 0.3 m each when y is 0.2 m, but for the last bit of a float."""
    return exercise(
        data={"x": "0.1 m", "y": "0.5 m", "z": "0.3 m"},
        steps=[{"name": "gap", "formula": "x + y - z"}],
        questions={
            "a": {"text": "a?", "formula": "x + y"},
            "b": {"text": "b?", "formula": "z"},
            "pick": {"text": "?", "choices": {k: {"text": k, "when": t} for k, t in tests.items()}},
        },
    )


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("a > b", "a < b"),
        ("a >= b", "a <= b"),
        ("a >= b", "a < b"),
        ("a > b", "a <= b"),
        ("gap > 0", "gap < 0"),
        ("a = max(a, b)", "b = max(a, b)"),
        ("a > min(a, b)", "b > min(a, b)"),
        ("if(a > b, 1, 2) = 1", "if(a > b, 1, 2) = 2"),
    ],
)
def test_values_that_tie_make_each_side_right(first, second):
    question = compared(first=first, second=second)
    for y, right in [(0.2, ["first", "second"]), (0.2001, ["first"]), (0.1999, ["second"])]:
        assert accepted(question.variant(given={"y": y}), "pick") == right
    assert "are equal" in question.variant(given={"y": 0.2}).mark({"pick": "first"})["pick"].message


def test_a_choice_written_for_the_tie_is_the_only_right_one():
    question = compared(more="a > b", same="a = b", less="a < b")
    assert accepted(question.variant(given={"y": 0.2}), "pick") == ["same"]


def test_a_threshold_on_a_datum_stands_as_written():
    question = compared(high="y >= 0.5[m]", low="y < 0.5[m]")
    assert accepted(question.variant(), "pick") == ["high"]


@pytest.mark.parametrize(("first", "count"), [("a > 0", 2), ("a > 1[m]", 0)])
def test_tests_that_overlap_or_leave_a_gap_are_still_a_fault(first, count):
    with pytest.raises(solver.InvalidExercise, match=f"{count} right choices"):
        compared(first=first, second="a > b" if count else "a < b")


def test_a_tie_among_the_student_s_own_values_is_followed():
    variant = compared(first="a > b", second="a < b").variant()
    marks = variant.mark({"a": "0.3", "b": "0.3", "pick": "second"})
    assert marks["pick"].verdict == "follow_through"


@pytest.mark.parametrize(
    ("given", "right"),
    [
        ({}, ["loss"]),
        ({"L_1": 800, "L_2": 500}, ["speed", "loss"]),
        ({"D_2": 200, "L_2": 600, "f_2": 0.02}, ["flow", "speed", "loss"]),
    ],
)
def test_parallel_pipes_may_share_more_than_their_loss(given, right):
    assert accepted(bank("pipes-in-parallel").variant(given=given), "same") == right
