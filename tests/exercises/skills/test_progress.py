import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from exercises.catalog.models import Exercise
from exercises.catalog.versions import publish
from exercises.practice.models import Marking
from tests.student import TANK, TANK_ANSWERS, Student

# The same tank, 20 m deep.
DEEP = {"h": "20 m"}
DEEP_ANSWERS = TANK_ANSWERS | {"v_B": "20 m/s", "Q": "20 L/s", "S_C": "100 cm2", "h_C": "19.8 m"}


@pytest.fixture(autouse=True)
def course(site):
    """Two topics, whatever the bank holds: the tank then the siphon, and the tee."""
    tank, tee = (Exercise.objects.get(slug=slug) for slug in ("torricelli-tank", "tee-force"))
    Exercise.objects.exclude(pk__in=[tank.pk, tee.pk]).update(archived=True)
    siphon = Exercise.objects.filter(slug="siphon-two-reservoirs")
    siphon.update(archived=False, topic=tank.topic, level=3)


def latest(student):
    return student.open("/progress/").text("#attempts li")


def mastery(student):
    return student.open("/progress/").text("#mastery .share")


def suggestion(student):
    link = student.open("/progress/").page.select_one("#next a")
    return link["href"].split("/")[2], student.text("#next p")


@pytest.mark.parametrize(
    ("tries", "score"),
    [
        (["10"], "20%"),
        (["ten metres", "10"], "20%"),
        (["3", "10"], "10%"),
        (["3", "4", "10"], "10%"),
        (["10", "3"], "20%"),
        (["3"], "0%"),
    ],
)
def test_a_question_earns_its_best_credit_halved_after_a_wrong_answer(student, tries, score):
    student.open(TANK)
    for text in tries:
        student.answer(v_B=text)
    assert f"Counts for {score}." in latest(student)


def test_marking_again_takes_no_credit_away(student):
    student.open(TANK).answer(v_B="7", Q="7 L/s").answer(v_B="3")
    assert "Counts for 20%." in latest(student)


def test_mastery_is_the_mean_of_each_exercises_best_attempt(student):
    assert mastery(student.open(TANK).answer(**TANK_ANSWERS)) == "50%"
    assert mastery(student.open(TANK, DEEP).answer(v_B="3")) == "50%"
    assert "1 exercise mastered out of 2" in student.text("#mastery li")
    assert mastery(Student()) == "0%"


@pytest.mark.parametrize("data", [{}, {"h": "500 cm"}])
def test_a_variant_whose_correction_came_first_does_not_count_through_any_link(student, data):
    student.open(TANK).open_correction().follow("New numbers").answer(v_B="0.1")
    student.open(TANK, {"h": "5 m"} | data).answer(**TANK_ANSWERS)
    assert "Does not count" in latest(student)
    assert mastery(student) == "0%"
    assert mastery(student.open(TANK, DEEP).answer(**DEEP_ANSWERS)) == "50%"


def test_nor_does_it_count_in_a_later_version(student):
    student.open(TANK).open_correction()
    tank = Exercise.objects.get(slug="torricelli-tank")
    publish(tank, tank.current.source + "# reworded\n")
    assert "Does not count" in latest(student.open(TANK).answer(**TANK_ANSWERS))


def test_only_the_answers_given_before_the_correction_count(student):
    student.open(TANK).answer(v_B="10").open_correction().open(TANK).answer(**TANK_ANSWERS)
    student.open_correction()
    assert "5 right answers out of 5. Counts for 20%." in latest(student)


def test_an_earlier_attempt_reopens_as_it_was(student):
    student.open(TANK, DEEP).answer(v_B="14,1").ask_hint("Q")
    before = student.text()
    student.open(TANK, {"h": "5 m"}).answer(v_B="10").open("/progress/")
    student.open(student.page.select("#attempts li a")[1]["href"])
    assert (student.text(), student.typed("v_B")) == (before, "14,1")


def test_a_mistake_made_twice_is_listed_and_practised_until_put_right(student):
    student.open(TANK).answer(v_B="7.07").answer(v_B="7.071")  # √(gh), twice in one place
    assert not student.open("/progress/").page.select("#habits li")
    student.open(TANK, DEEP).answer(v_B="14.14")
    slug, reason = suggestion(student)
    assert (slug, "keeps coming back" in reason) == ("torricelli-tank", True)
    assert "in 2 answers" in student.text("#habits li")
    assert student.page.select("#habits a[href^='/formulas/#']")

    shallow = TANK_ANSWERS | {"v_B": "5 m/s", "Q": "5 L/s", "S_C": "25 cm2", "h_C": "1.05 m"}
    student.open(TANK, {"h": "1.25 m"}).answer(**shallow)
    assert suggestion(student)[0] == "siphon-two-reservoirs"
    assert "put right since" in student.text("#habits li")


def test_the_suggestion_follows_the_student_through_a_topic(student):
    assert suggestion(student)[0] == "pressure-and-head"
    student.open(TANK).answer(v_B="10")
    assert suggestion(student) == ("torricelli-tank", "You began it, and some questions are left.")
    assert student.open(student.page.select_one("#next a")["href"]).typed("v_B") == "10"
    assert "read its correction" in suggestion(student.open_correction())[1]
    student.open(TANK, DEEP).answer(v_B="1.234", S_C="1.234", h_C="1.234").answer(**DEEP_ANSWERS)
    assert "several tries" in suggestion(student)[1]


def test_a_mastered_topic_leads_to_another_and_a_mastered_course_to_revision(student):
    student.open(TANK).answer(**TANK_ANSWERS)
    assert suggestion(student)[0] == "siphon-two-reservoirs"
    Exercise.objects.filter(slug="siphon-two-reservoirs").update(archived=True)
    assert suggestion(student)[0] == "tee-force"
    Exercise.objects.filter(slug="tee-force").update(archived=True)
    assert "mastered them all" in suggestion(student)[1]
    Exercise.objects.update(archived=True)
    assert not student.open("/progress/").page.select("#next")


def test_many_attempts_take_pages_and_no_more_queries(student):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            student.open("/progress/")
        return len(captured)

    for depth in (4, 5):  # two wrong answers decide what comes next
        student.open(TANK, {"h": f"{depth} m"}).answer(v_B="1")
    queries()  # a process reads each exercise's file once
    with_two = queries()
    for depth in range(6, 26):
        student.open(TANK, {"h": f"{depth} m"}).answer(v_B="1")
    assert queries() == with_two
    assert len(student.follow("Earlier attempts").page.select("#attempts li")) == 10
    assert len(student.follow("Earlier attempts").page.select("#attempts li")) == 2


@pytest.mark.parametrize(("second", "is_habit"), [("root_forgotten", False), ("two_lost", True)])
def test_a_mistake_that_was_only_another_possibility_is_no_habit(student, second, is_habit):
    for depth in ("10 m", "5 m"):
        student.open(TANK, {"h": depth}).answer(v_B="12345")
    markings = list(Marking.objects.select_related("submission"))
    for marking, likeliest in zip(markings, ("two_lost", second), strict=True):
        again = marking.submission
        again.pk, again._state.adding = None, True
        again.save()
        marking.pk, marking._state.adding, marking.submission = None, True, again
        marking.mistakes = [likeliest, "unit_not_converted"]
        marking.save()

    assert bool(student.open("/progress/").page.select("#habits li")) == is_habit
