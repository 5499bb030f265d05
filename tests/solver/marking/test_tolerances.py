"""Which answers are right, nearly right, wrong or unreadable."""

import pytest

from solver.marking.paper import Answer
from solver.presentation.pages import fields
from tests.solver.marking.by_formulas import asking_for, exercise, verdicts
from tests.solver.writing import bank


@pytest.mark.parametrize(
    ("tolerance", "inside", "outside"),
    [
        ([], ["2.02", "1.98"], ["2.021", "1.979", "-2"]),
        (["5 %"], ["2.1", "1.9"], ["2.101", "1.899"]),
        (["3 mm"], ["2.003", "1.997"], ["2.0031", "1.9969"]),
        (["1 %", "5 cm"], ["2.05", "1.95"], ["2.051", "1.949"]),
        (["5 %", "5 cm"], ["2.1", "1.9"], ["2.101", "1.899"]),
    ],
)
def test_a_tolerance_includes_its_boundary(tolerance, inside, outside):
    mark = asking_for("2 m", tolerance=tolerance)
    assert [(mark(t).verdict, mark(t).credit) for t in inside] == [("correct", 1)] * len(inside)
    assert [(mark(t).verdict, mark(t).credit) for t in outside] == [("incorrect", 0)] * len(outside)


def test_a_level_is_judged_closely_enough_to_see_its_loss():
    variant = bank("pumped-branches").variant()  # 1110 m less a loss of 3.3 m
    assert verdicts(variant, H_D="1106.7") == ["correct"]
    assert verdicts(variant, H_D="1106.5") == verdicts(variant, H_D="1110.0") == ["incorrect"]


def test_a_head_on_a_datum_has_an_absolute_tolerance_unless_the_teacher_says_otherwise():
    steps = [{"name": "H", "formula": "z", "role": "head"}]
    variant = exercise({"z": "1107 m"}, {"H": {}}, steps=steps).variant()
    assert verdicts(variant, H="1107.05") == ["correct"]
    assert verdicts(variant, H="1107.06") == ["incorrect"]


@pytest.mark.parametrize(
    ("language", "advice"), [("en", "Give 2 decimals."), ("fr", "Donnez 2 décimales.")]
)
def test_a_field_with_an_absolute_tolerance_says_how_many_decimals_to_give(language, advice):
    said = {field.key: field.advice for field in fields(bank("water-tower").variant(), language)}
    assert (said["H_pump"], said["h_L"]) == (advice, "")


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [("0", "correct"), ("0.5", "correct"), ("-0.5", "correct"), ("0.51", "incorrect")],
)
@pytest.mark.parametrize("formula", ["a - b", "a*cos(angle)"])
def test_a_zero_is_judged_on_the_scale_of_the_terms_that_cancel(formula, typed, verdict):
    variant = exercise({"a": "50 N", "b": "50 N", "angle": "90 deg"}, {"x": formula}).variant()
    assert verdicts(variant, x=typed) == [verdict]


def test_a_zero_keeps_its_scale_through_later_steps():
    questions = {"x": "a - b", "y": "2*x"}
    variant = exercise({"a": "0.3 N", "b": "0.3 N"}, questions).variant()
    assert verdicts(variant, y="0.006") == ["correct"]
    assert verdicts(variant, y="0.0061") == ["incorrect"]


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        *((typed, "correct") for typed in ("-60", "300", "660", "-420", "300.6", "-1.047 rad")),
        *((typed, "incorrect") for typed in ("60", "120", "300.7")),
    ],
)
def test_angles_are_compared_modulo_a_turn(typed, verdict):
    assert asking_for("-60 deg", unit="deg")(typed).verdict == verdict


@pytest.mark.parametrize(
    ("slug", "key", "share"),
    [
        ("pumped-branches", "f_2", 0.04),
        ("npsh-margin", "f", 0.04),
        ("pumping-station", "eps", 0.15),
        ("pipe-losses", "f", 0.01),
    ],
)
def test_what_a_chart_gives_has_a_wider_tolerance(slug, key, share):
    variant = bank(slug).variant()
    right = variant.exercise.questions[key].unit.from_si(variant.answers[key])
    for times, verdict in (
        (-1.01, "incorrect"),
        (-1, "correct"),
        (1, "correct"),
        (1.01, "incorrect"),
    ):
        assert verdicts(variant, **{key: f"{right * (1 + times * share):.12g}"}) == [verdict]


@pytest.mark.parametrize(
    ("value", "typed", "verdict"),
    [
        ("0.01826 m", "0.018", "imprecise"),
        ("0.01826 m", "18 mm", "imprecise"),
        ("0.01826 m", "1.8e-2", "imprecise"),
        ("0.01826 m", "0.0183", "correct"),
        ("0.01826 m", "0.02", "incorrect"),
        ("0.01826 m", "0.019", "incorrect"),
        ("0.01826 m", "0.0180", "incorrect"),
        ("-0.01826 m", "-0.018", "imprecise"),
        ("-0.01826 m", "0.018", "incorrect"),
        ("112400 m", "110000", "imprecise"),
        ("112400 m", "100000", "incorrect"),
    ],
)
def test_the_right_value_rounded_to_two_digits_is_imprecise(value, typed, verdict):
    assert asking_for(value)(typed).verdict == verdict


def test_an_imprecise_answer_earns_half_and_is_asked_for_more_digits():
    mark = asking_for("1106.66 m", tolerance="5 cm")
    assert (mark("1107").verdict, mark("1107").credit) == ("imprecise", 0.5)
    assert "more digits" in mark("1107").message
    assert "plus de chiffres" in mark("1107", "fr").message


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("shown", ["correct", "correct", "correct", "incorrect"]),
        ("typed", ["unreadable", "correct", "correct", "unreadable"]),
        ("exact", ["correct", "correct", "unreadable", "incorrect"]),
    ],
)
def test_a_bare_number_is_in_the_unit_shown_unless_the_question_demands_more(rule, expected):
    mark = asking_for("4612 Pa", unit="kPa", unit_rule=rule)
    assert [mark(t).verdict for t in ("4.612", "4.612 kPa", "4612 Pa", "4612")] == expected


def test_a_broken_unit_rule_says_what_was_read_and_what_to_do():
    assert "no unit" in asking_for("2 m", unit_rule="typed")("2").message
    message = asking_for("2 bar", unit="bar", unit_rule="exact")("200 kPa").message
    assert all(words in message for words in ("200", "kPa", "in bar"))


@pytest.mark.parametrize(("g", "pressure"), [("10 m/s2", "50000 Pa"), ("9.81 m/s2", "49050 Pa")])
@pytest.mark.parametrize("typed", ["5 mCE", "5 mH2O"])
def test_metres_of_water_are_a_pressure_by_the_exercises_g(g, pressure, typed):
    assert asking_for(pressure, {"g": g}, tolerance="0.01 %")(typed).verdict == "correct"


def test_metres_of_water_convert_to_metres_of_another_liquid():
    mark = asking_for("5 m", {"rho": "800 kg/m3"})
    assert [mark(typed).verdict for typed in ("4 mCE", "5 mCE")] == ["correct", "incorrect"]


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("typed", ["2.14", "2,14"])
def test_comma_and_point_are_both_decimal_marks(typed, language):
    assert asking_for("2.14 m")(typed, language).verdict == "correct"


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("two", ["two", "number"]),
        ("2 blorps", ["blorps"]),
        ("2 kg", ["mass", "length"]),
        ("38,544", ["38.544", "38544"]),
    ],
)
def test_an_unreadable_answer_earns_nothing_and_is_told_why(typed, said):
    mark = asking_for("2 m")(typed)
    assert (mark.verdict, mark.credit, mark.mistake) == ("unreadable", 0, None)
    assert all(words in mark.message for words in said)


def test_an_answer_is_read_in_the_language_that_it_was_typed_in():
    mark = asking_for("38.544 m")(Answer("38,544", "fr"), "en")
    assert (mark.verdict, mark.message) == ("correct", "Correct.")


def test_a_mark_echoes_how_the_answer_was_read():
    assert asking_for("2 m")("150,5 cm", "fr").echo.split() == ["150,5", "cm", "=", "1,505", "m"]


def test_a_choice_is_right_wrong_or_not_one_of_the_choices():
    variant = bank("water-tower").variant()
    assert [verdicts(variant, regime=picked) for picked in ("rough", "smooth", "blue")] == [
        ["correct"],
        ["incorrect"],
        ["unreadable"],
    ]


@pytest.mark.parametrize(
    ("right", "typed", "verdict"),
    [
        ("10 m", "9.5", "incorrect"),
        ("10 m", "9.89", "incorrect"),
        ("10.4 m", "10", "imprecise"),
        ("9.96 m", "10", "imprecise"),
    ],
)
def test_rounding_is_judged_on_the_finer_side_of_a_power_of_ten(right, typed, verdict):
    assert asking_for(right, tolerance=["0.1 %"])(typed).verdict == verdict
