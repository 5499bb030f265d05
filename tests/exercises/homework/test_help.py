"""What the ladder of help costs in homework, and what the working pad may say there."""

from datetime import timedelta

import pytest
from django.urls import reverse

from exercises.catalog.models import Exercise
from exercises.homework.forms import AssignmentForm
from exercises.homework.papers import rescore
from exercises.homework.personal_data import describe
from tests.exercises.homework.test_student_pages import Tab
from tests.homework import AFTERWARDS, ON_TIME, assign

LATER = ON_TIME + timedelta(minutes=1)


def climb(tab, key, *kinds):
    return [tab.request("help", key=key, rung=kind)().status_code for kind in kinds]


def write(tab, text):
    tab.fields["working"] = text
    return tab.typing().request("working")()


def test_an_assignment_offers_only_its_hints_unless_the_teacher_says_so(classroom, ada):
    tab = Tab(ada, assign(classroom))
    assert not ada.page.select("#question-Q .ask-hint")
    assert climb(tab, "Q", "law") == [404]


def test_no_rung_is_given_above_the_highest(classroom, ada):
    tab = Tab(ada, assign(classroom, highest_rung="formula"))
    assert climb(tab, "Q", "law", "formula", "solution") == [200, 200, 404]
    assert tab.reload().text("#hint-button-Q") == "No more help"


def test_each_rung_costs_its_share_of_later_answers_to_its_question(classroom, ada, clock):
    tab = Tab(ada, assign(classroom, highest_rung="solution", help_cost=10))
    assert "costs 10 %" in ada.text("#price-Q")
    climb(tab, "Q", "law", "law", "formula")
    clock(LATER)
    tab.check("v", f"{tab.work.v:.3f}"), tab.check("Q", f"{tab.work.Q:.3f}")
    assert tab.work.points == pytest.approx(6 + 0.8 * 4)
    assert rescore(tab.work.paper.pk).points == pytest.approx(9.2)
    assert "costs 0.8, which leaves 3.2" in tab.reload().text("#scores")


def test_help_takes_nothing_from_an_earlier_answer(classroom, ada, clock):
    tab = Tab(ada, assign(classroom, highest_rung="solution", help_cost=50))
    tab.check("v", f"{tab.work.v:.3f}")
    clock(LATER)
    assert climb(tab, "v", "law", "formula", "solution") == [200] * 3
    assert rescore(tab.work.paper.pk).points == 6


def test_after_its_solution_a_question_earns_nothing(classroom, ada, clock):
    tab = Tab(ada, assign(classroom, highest_rung="solution"))
    climb(tab, "v", "law", "formula", "solution")
    clock(LATER)
    tab.check("v", f"{tab.work.v:.3f}"), tab.check("Q", f"{tab.work.Q:.3f}")
    assert tab.work.points == 4


def test_a_smaller_question_spends_no_try_and_needs_its_rung(classroom, ada):
    tee = Exercise.objects.get(slug="tee-force").current
    tab = Tab(ada, assign(classroom, tee, highest_rung="steps", tries=1))
    tab.fields["step-Q-v_5"] = "1 m/s"
    assert "data-step-verdict" not in tab.request("steps", key="Q")().text
    climb(tab, "Q", "law", "formula", "steps")
    assert 'data-step-verdict="incorrect"' in tab.request("steps", key="Q")().text
    assert "1 try left" in tab.reload().text("#standing-Q")


@pytest.mark.parametrize("is_judged", [False, True])
def test_the_pad_gives_verdicts_only_if_the_teacher_allows(classroom, ada, is_judged):
    tab = Tab(ada, assign(classroom, judges_working=is_judged))
    for page in (write(tab, "v = sqrt(g*h)").text, tab.reload().response.text):
        assert ("data-line-verdict" in page) == is_judged
        assert "With the numbers so far" in page


def test_the_pad_is_saved_like_an_answer_and_read_by_the_teacher(classroom, ada, clock):
    assignment = assign(classroom)
    tab, old = Tab(ada, assignment), Tab(ada, assignment)
    tab.fields["working"], old.fields["working"] = "v = sqrt(g*h)", ""
    tab.save()
    assert "Changed-Elsewhere" in old.typing(Q="1").request("keep")()
    clock(AFTERWARDS)
    assert write(tab, "v = sqrt(2*g*h)").status_code == 409
    assert describe(ada.user)[0]["exercises"][0]["working"] == "v = sqrt(g*h)"
    address = reverse("marked-paper", args=[classroom.course.pk, assignment.pk, ada.member.pk])
    assert "A factor 2" in classroom.teacher.open(address).text(".pad")


@pytest.mark.parametrize("rule", [{"highest_rung": "steps"}, {"judges_working": "on"}])
def test_help_that_gives_verdicts_needs_feedback_at_once(site, rule):
    for feedback, is_refused in (("after_closing", True), ("at_once", False)):
        errors = AssignmentForm({"feedback": feedback} | rule).errors
        assert (next(iter(rule)) in errors) == is_refused
