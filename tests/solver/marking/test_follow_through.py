"""An answer that is right from the student's own earlier answers."""

import pytest

from benchmarks.typed_papers import sit
from tests.solver.marking.by_formulas import exercise, verdicts
from tests.solver.writing import SLUGS, bank


def chain(**last):
    """v = 10 m/s, Q = 20 m³/s, then through a step that is not asked, V = 600 m³."""
    return exercise(
        {"h": "5 m", "S": "2 m2", "t": "10 s"},
        {"v": {}, "Q": {}, "V": {"formula": "3*part", **last}},
        conventions={"g": "10 m/s2"},
        steps=[
            {"name": "v", "formula": "sqrt(2*g*h)", "role": "speed"},
            {"name": "Q", "formula": "v*S"},
            {"name": "part", "formula": "Q*t"},
        ],
    ).variant()


def test_an_error_is_followed_down_a_chain_and_costs_once():
    marks = chain().mark({"v": "13", "Q": "26", "V": "780"})
    assert [(mark.verdict, mark.credit) for mark in marks.values()] == [
        ("incorrect", 0),
        ("follow_through", 1),
        ("follow_through", 1),
    ]


def test_it_is_followed_past_a_question_left_blank_or_unreadable():
    assert verdicts(chain(), v="13", V="780") == ["incorrect", "follow_through"]
    assert verdicts(chain(), v="13", Q="?", V="780")[2] == "follow_through"


@pytest.mark.parametrize(
    ("language", "words"), [("en", "Look again at question 1 (v)"), ("fr", "la question 1 (v)")]
)
def test_the_message_names_the_answer_where_it_went_wrong(language, words):
    mark = chain().mark({"v": "13", "Q": "26", "V": "780"}, language)["V"]
    assert mark.revisit == ("v",)
    assert words in mark.message


def test_two_errors_are_both_to_be_revisited():
    variant = bank("water-tower").variant()
    assert variant.mark({"h_f": "0.9", "h_s": "3", "h_L": "3.9"})["h_L"].revisit == ("h_f", "h_s")


def test_the_true_value_is_always_correct():
    assert verdicts(chain(), v="13", Q="20", V="600") == ["incorrect", "correct", "correct"]


def test_a_student_may_reuse_one_wrong_answer_and_work_another_afresh():
    assert verdicts(chain(), v="13", Q="47", V="780")[2] == "follow_through"


def test_what_follows_from_correct_answers_is_correct():
    assert verdicts(chain(), v="10.09", Q="20.35") == ["correct", "correct"]
    assert verdicts(chain(), Q="20.35") == ["incorrect"]


def test_what_follows_from_an_imprecise_answer_is_a_follow_through():
    variant = exercise({"a": "0.01826 m"}, {"x": "a", "y": "3*x"}).variant()
    assert verdicts(variant, x="0.018", y="0.054") == ["imprecise", "follow_through"]


def test_a_followed_answer_has_the_questions_tolerance():
    assert verdicts(chain(), v="13", Q="26.26")[1] == "follow_through"
    assert verdicts(chain(), v="13", Q="26.27")[1] == "incorrect"


def test_later_answers_follow_a_friction_factor_read_from_a_chart():
    variant = bank("npsh-margin").variant()
    f = 1.035 * variant.answers["f"]
    loss = (f * 12 / 0.1 + 4.5) * variant.answers["v"] ** 2 / (2 * 9.81)
    assert verdicts(variant, f=f"{f:.5g}", h_L=f"{loss:.5g}") == ["correct", "correct"]
    assert verdicts(variant, h_L=f"{loss:.5g}") == ["incorrect"]


def test_it_is_followed_through_an_equation_solved_by_iteration():
    steps = [
        {"name": "b", "formula": "2*a"},
        {"name": "x", "equation": "x^3 + x = b", "start": "1"},
    ]
    variant = exercise({"a": "5"}, {"b": {}, "x": {}}, steps=steps).variant()
    assert verdicts(variant, b="10", x="2") == ["correct", "correct"]
    assert verdicts(variant, b="30", x="3") == ["incorrect", "follow_through"]


def test_it_is_followed_from_the_unknown_of_an_iteration_to_the_steps_inside():
    # 80 L/s in 300 mm; and √(2g × 9 m / (0.02 × 1000 / 0.3)) in a pipe of 300 mm.
    assert verdicts(bank("diameter-by-colebrook").variant(), D="300", v="1.132")[1] == (
        "follow_through"
    )
    assert verdicts(bank("three-reservoirs").variant(), H_J="91", Q_1="115.0")[1] == (
        "follow_through"
    )


def test_a_wrong_head_that_turns_a_flow_round_is_followed():
    # At 71 m the junction is 9 m under reservoir B, which then empties through pipe 2.
    answers = {"H_J": "71", "middle": "empties", "Q_2": "53.9"}
    assert verdicts(bank("three-reservoirs").variant(), **answers)[1:] == ["follow_through"] * 2


def test_it_is_followed_in_the_order_asked_where_the_steps_take_another():
    steps = [{"name": "Q", "formula": "V/t"}, {"name": "v", "formula": "Q/S"}]
    data = {"V": "60 m3", "t": "3 s", "S": "2 m2"}
    variant = exercise(data, {"v": {}, "Q": {}}, steps=steps).variant()
    assert verdicts(variant, v="13", Q="26") == ["incorrect", "follow_through"]


def test_a_choice_follows_an_earlier_number():
    variant = bank("water-tower").variant()
    assert verdicts(variant, Re="31000", regime="smooth") == ["incorrect", "follow_through"]
    assert verdicts(variant, Re="31000", regime="laminar") == ["incorrect", "incorrect"]
    assert verdicts(variant, Re="31000", regime="rough") == ["incorrect", "correct"]


@pytest.mark.parametrize("credit", [0, 0.5])
def test_the_teacher_sets_the_credit(credit):
    mark = chain(follow_through=credit).mark({"v": "13", "V": "780"})["V"]
    assert (mark.verdict, mark.credit) == ("follow_through", credit)


def test_the_teacher_sets_the_credit_of_a_choice_too():
    choices = {"low": {"text": "Low", "when": "x < 5"}, "high": {"text": "High", "when": "x >= 5"}}
    questions = {"x": "a", "kind": {"choices": choices, "follow_through": 0.25}}
    mark = exercise({"a": "3"}, questions).variant().mark({"x": "7", "kind": "high"})["kind"]
    assert (mark.verdict, mark.credit) == ("follow_through", 0.25)


@pytest.mark.parametrize(("v", "Q"), [("0", "0"), ("-7", "-14"), ("1e-7", "2e-7"), ("7e8", "14e8")])
def test_an_absurd_earlier_answer_earns_nothing(v, Q):
    assert [mark.credit for mark in chain().mark({"v": v, "Q": Q}).values()] == [0, 0]


def test_earlier_answers_that_cancel_earn_nothing():
    variant = bank("pumped-branches").variant()
    assert verdicts(variant, H_D="1000", H_E="1000", H_pump="0") == ["incorrect"] * 3


def test_a_pressure_of_the_wrong_sign_is_not_absurd():
    variant = bank("siphon-two-reservoirs").variant()
    assert verdicts(variant, h_M="3", p_M="29.43") == ["incorrect", "follow_through"]


def test_a_wild_answer_with_a_known_cause_is_followed():
    variant = bank("torricelli-tank").variant()  # 10 m/s through 10 cm², taken as 10 m²
    assert verdicts(variant, Q="100 m3/s", S_C="50 m2") == ["incorrect", "follow_through"]


def test_what_depends_on_an_answer_is_marked_again_when_it_changes():
    variant = chain()
    assert [verdicts(variant, v=v, Q="26")[1] for v in ("13", "10", "13")] == [
        "follow_through",
        "incorrect",
        "follow_through",
    ]


def test_the_order_of_typing_does_not_matter_and_later_answers_do_not_excuse_earlier_ones():
    marks = chain().mark({"Q": "26", "v": "13"})
    assert (marks["v"].verdict, marks["Q"].verdict) == ("incorrect", "follow_through")


@pytest.mark.parametrize("slug", SLUGS)
def test_right_work_rounded_to_three_digits_gets_full_credit(slug):
    for seed in (None, 1, 2, 3):
        variant = bank(slug).variant(seed=seed)
        assert set(verdicts(variant, **sit(variant, rounding=True))) == {"correct"}
