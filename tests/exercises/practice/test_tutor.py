"""The ladder of help and the working pad, in practice and without JavaScript."""

import pytest

from exercises.practice.models import Attempt
from exercises.practice.personal_data import describe
from exercises.practice.scores import results_of
from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.visitors import Owner
from tests.forms import submit
from tests.homework import published
from tests.student import TANK, TANK_ANSWERS, Student

TEE = "/exercises/tee-force/"


def rungs(student, key):
    return [one["data-rung"] for one in student.page.select(f"#hints-{key} .rung")]


def climb(student, key, kind):
    while kind not in rungs(student, key):
        student.ask_hint(key)
    return student


def score():
    return results_of(Owner(user=User.objects.get(), visitor=None))[0].score


def line_verdicts(student):
    return [one.get("data-line-verdict") for one in student.page.select(".lines li")]


def test_rungs_come_one_at_a_time_and_none_can_be_skipped(student):
    climb(student.open(TEE), "Q", "law")
    formula = student.button("Q", ".ask-hint")
    assert rungs(student.post(formula.replace("/formula/", "/solution/")), "Q") == ["law"]
    assert rungs(student.post(formula).post(formula), "Q") == ["law", "formula"]
    assert "45.63" not in climb(student, "Q", "steps").response.text
    assert "45.63" in climb(student, "Q", "solution").text("#solution-Q")
    student.post(formula.replace("/formula/", "/other/"), status=404)


def test_only_the_solution_takes_its_question_out_of_mastery(student):
    climb(student.sign_up().open(TANK), "v_B", "formula")
    climb(student, "Q", "solution").answer(**TANK_ANSWERS)
    assert score() == 4 / 5


def test_an_answer_typed_before_the_solution_counts(student):
    climb(student.sign_up().open(TANK), "v_B", "formula")
    student.post(student.button("v_B", ".ask-hint"), {"answer-v_B": "10 m/s"})
    assert (rungs(student, "v_B")[-1], score()) == ("solution", 1 / 5)


def test_a_solution_read_as_a_visitor_stays_read_after_signing_in(student):
    student.sign_up().open(TANK).answer(v_B="10")
    climb(Student().open(TANK), "Q", "solution").sign_in(keep_work="on")
    student.open(TANK).answer(Q="10 L/s")
    assert score() == 1 / 5


def test_smaller_questions_are_checked_kept_and_not_asked_twice(student):
    climb(climb(student.open(TEE), "Q", "steps"), "R_x", "steps")
    assert student.page.select("#step-R_x-S_3")
    typed = {"step-Q-S_3": "19.63 cm2", "step-Q-v_5": "10.95"}
    student.post(student.button("Q", ".check-step"), typed).open(TEE)
    assert "Correct" in student.text("#feedback-step-Q-S_3")
    assert "factor 2" in student.text("#feedback-step-Q-v_5")
    assert student.page.select_one("#step-Q-v_5")["value"] == "10.95"
    assert not student.page.select("#step-R_x-S_3")
    assert not student.verdict("Q")


def test_a_value_found_on_the_pad_is_not_asked(student):
    climb(student.open(TEE), "Q", "steps")
    submit(student, ".check-working", working="v_5 = 15.49 m/s\nv_6 = 3 m/s")
    assert (len(student.page.select("#step-Q-v_5")), len(student.page.select("#step-Q-v_6"))) == (
        0,
        1,
    )


def test_the_pad_is_saved_judged_and_sends_its_result_to_a_field(student):
    text = "\nv_B = sqrt(2*g*h)\r\n<b>x</b>\r\nQ = 7 L/s"
    submit(student.sign_up().open(TANK), ".check-working", working=text).open(TANK)
    assert line_verdicts(student) == ["correct", "unreadable", "incorrect"]
    assert not student.page.select("#pad b")
    assert submit(student, ".send").typed("v_B") == "10\xa0m/s"
    assert describe(User.objects.get())[0]["working"] == text.replace("\r", "")


@pytest.mark.parametrize(("speed", "is_worked_out"), [("10", True), ("7", False)])
def test_the_pad_calculates_with_the_answers_that_are_right(student, speed, is_worked_out):
    submit(student.open(TANK).answer(v_B=speed), ".check-working", working="Q = v_B*S_B")
    assert ("10 L/s" in student.text(".lines")) == is_worked_out


def test_a_wrong_answer_is_traced_to_the_line_that_it_follows_from(student):
    submit(student.open(TANK), ".check-working", working="h = 5 m\nv_B = 8.3 m/s")
    assert "line 2 of your working" in student.answer(Q="8.3").text("#feedback-Q")
    assert "line 2" not in student.answer(Q="6.1").text("#feedback-Q")


def test_a_wrong_line_that_a_right_answer_has_mended_is_blamed_no_more(student):
    submit(student.open(TANK), ".check-working", working="v_B = 8.3 m/s")
    assert "of your working" not in student.answer(v_B="10", Q="8.3").text("#feedback-Q")


def test_the_pad_says_which_value_its_arithmetic_waits_for(student):
    submit(student.open(TANK), ".check-working", working="Q = v_B*S_B")
    assert "first find vB." in student.text(".lines")


def test_a_result_that_rests_on_a_wrong_line_is_not_offered_as_an_answer(student):
    submit(student.open(TANK), ".check-working", working="v_B = 8.3 m/s\nQ = v_B*S_B")
    assert "8.3 L/s" in student.text(".lines") and not student.page.select(".send")


def test_a_right_line_rules_out_a_mistake_behind_it(student):
    assert "factor 2" in student.open(TANK).answer(Q="7.07").text("#feedback-Q")
    submit(student, ".check-working", working="v_B = 10 m/s")
    assert (student.verdict("Q"), "factor 2" in student.text("#feedback-Q")) == ("incorrect", False)


def test_another_button_saves_the_pad_unless_its_page_is_out_of_date(student):
    old = student.open(TANK).page.select_one("[name=working-loaded]")["value"]
    check = student.button("v_B", ".check")
    student.post(check, {"working": "h = 5 m", "working-loaded": old})
    student.post(check, {"working": "", "working-loaded": old})
    assert Attempt.objects.get().working == "h = 5 m"


def test_a_blank_moody_chart_is_at_hand_only_where_it_serves(student):
    assert not student.open("/exercises/water-tower/").page.select(".moody")
    chart = student.open("/exercises/diameter-by-colebrook/").page.select_one(".moody img")["src"]
    svg = student.client.get(chart).text
    assert "moody-smooth" in svg and "moody-point" not in svg
    assert student.client.get(chart.replace("/en/", "/de/")).status_code == 404


def test_a_teachers_preview_has_the_ladder(teacher):
    slug = published(teacher).exercise.slug
    climb(teacher.open(f"/teach/preview/{slug}/"), "Q", "solution")
    assert rungs(teacher, "Q") == ["law", "formula", "solution"]
