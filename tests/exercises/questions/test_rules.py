"""One set of rules: practice and homework take the same answers in the same way."""

import pytest

from exercises.catalog.models import Exercise
from exercises.homework import models as homework_models
from exercises.practice import models as practice_models
from tests.forms import submit
from tests.homework import JET, Work, assign, published
from tests.student import TANK, TANK_ANSWERS

CHOICES = (
    JET
    + """  why:
    text: Why does it flow?
    choices:
      weight: {text: Its weight, right: true}
      air: {text: The air}
      heat: {text: Heat}
      walls: {text: The walls}
  more:
    text: In a deeper tank it is
    choices:
      slower: {text: Slower}
      same: {text: The same}
      faster: {text: Faster, right: true}
"""
)


@pytest.fixture(params=["practice", "homework"])
def ada(request, classroom):
    """At a jet of 10 m/s and 10 L/s. `stored` is the module of her answers' models."""
    student, version = classroom.student("ada"), published(classroom.teacher)
    if request.param == "practice":
        Exercise.objects.filter(pk=version.exercise_id).update(visibility="public")
        student.stored = practice_models
        return student.open(version.exercise.get_absolute_url())
    part = Work(student, assign(classroom, version, tries=3)).part
    part.data |= {"h": "5 m", "S": "10 cm2"}
    part.save()
    student.stored = homework_models
    return student.open(part.get_absolute_url())


def test_an_unreadable_answer_leaves_the_one_before_it_standing(ada):
    ada.answer(v="12").answer(v="fast").answer(Q="12")
    assert "Your earlier answer still stands: 12" in ada.text("#feedback-v")
    assert ada.verdict("Q") == "follow_through"


def test_the_same_text_again_is_one_answer(ada):
    ada.answer(v="12").answer(v="12").answer(v="fast").answer(v="fast")
    assert [one.text for one in ada.stored.Submission.objects.all()] == ["12", "fast"]
    assert ada.stored.Marking.objects.count() == 2


@pytest.mark.parametrize(("meant", "verdict"), [("10.000", "correct"), ("10000", "incorrect")])
def test_a_text_with_two_readings_offers_both_and_takes_the_one_chosen(ada, meant, verdict):
    ada.answer(v="10,000")
    assert (ada.verdict("v"), len(ada.page.select("#feedback-v .reading"))) == ("unreadable", 2)
    submit(ada, f'.reading[value="{meant}"]', **{"answer-v": "10,000"})
    assert (ada.typed("v"), ada.verdict("v")) == (meant, verdict)


@pytest.mark.parametrize("old", ["unreadable", "incorrect"])
def test_what_an_earlier_release_refused_is_accepted_when_sent_again(ada, old):
    ada.answer(v="10")
    ada.stored.Marking._base_manager.update(verdict=old, credit=0)
    assert ada.open(ada.url).verdict("v") == old
    assert ada.answer(v="10").verdict("v") == "correct"


def test_what_an_earlier_release_accepted_keeps_its_mark(ada):
    ada.answer(Q="10")
    ada.stored.Submission._base_manager.update(text="10 psig")
    assert ada.answer(v="12").verdict("Q") == "correct"
    assert not ada.stored.Marking.objects.filter(verdict="unreadable").exists()


def test_check_all_marks_every_filled_field(student):
    student.open(TANK)
    submit(student, "#check-all", **{"answer-v_B": "12", "answer-Q": "12", "answer-S_C": " "})
    verdicts = [student.verdict(key) for key in ("v_B", "Q", "S_C")]
    assert verdicts == ["incorrect", "follow_through", None]


def test_answers_typed_before_the_correction_are_marked_and_count(student):
    url = student.open(TANK).page.select_one("button[form=answers]")["formaction"]
    student.post(url, {f"answer-{key}": text for key, text in TANK_ANSWERS.items()})
    assert len(student.page.select(".comparison .correct")) == len(TANK_ANSWERS)
    assert "Counts for 100%" in student.open("/progress/").text("#attempts")


@pytest.mark.parametrize(
    ("rules", "allowed"),
    [
        ({}, "3 tries left"),
        ({"tries": 9}, "3 tries left"),
        ({"tries": 2}, "2 tries left"),
        ({"tries": 9, "choices_get_every_try": True}, "9 tries left"),
        ({"tries": 9, "feedback": "after_closing"}, "9 tries left"),
    ],
)
def test_a_choice_question_has_fewer_tries_than_choices(classroom, rules, allowed):
    ada, assignment = (
        classroom.student(),
        assign(classroom, published(classroom.teacher, CHOICES), **rules),
    )
    assert (
        ada.open(Work(ada, assignment).part.get_absolute_url())
        .text("#standing-why")
        .endswith(allowed)
    )


def test_it_cannot_be_won_by_trying_each_nor_by_leaving_the_last_for_closing(classroom):
    ada, assignment = classroom.student(), assign(classroom, published(classroom.teacher, CHOICES))
    work = Work(ada, assignment)
    for pick in ("air", "heat", "walls", "weight"):
        work.answer(why=pick)
    work.type(why="weight")
    ada.post(assignment.get_absolute_url() + "hand-in/")
    assert (work.points, work.result("why")["tries"]) == (0, 3)


def test_choices_with_no_order_are_shuffled_stably_for_each_student(classroom):
    assignment = assign(classroom, published(classroom.teacher, CHOICES))

    def order(reader, url, key):
        return tuple(one["value"] for one in reader.open(url).page.select(f"[name=answer-{key}]"))

    orders = set()
    for number in range(8):
        student = classroom.student(f"s{number}")
        url = Work(student, assignment).part.get_absolute_url()
        first = order(student, url, "why")
        assert (
            order(student.speak("fr"), url, "why") == order(classroom.teacher, url, "why") == first
        )
        assert sorted(first) == ["air", "heat", "walls", "weight"]
        assert order(student, url, "more") == ("slower", "same", "faster")
        orders.add(first)
    assert len(orders) > 1


@pytest.mark.parametrize(("language", "why"), [("en", "same height"), ("fr", "même cote")])
def test_each_tied_choice_is_right_and_the_page_says_why(student, language, why):
    student.open("/").speak(language).open("/exercises/siphon-two-reservoirs/")
    assert not student.answer(deepest="N").page.select("#feedback-deepest p + p")
    student.open("/exercises/siphon-two-reservoirs/", {"f": "0", "K_bend": "0"})
    for place in "MN":
        assert student.answer(deepest=place).verdict("deepest") == "correct"
        assert why in student.text("#feedback-deepest")
