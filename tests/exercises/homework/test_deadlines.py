"""Deadlines as a student reads them, and text that changes after it was submitted."""

from datetime import timedelta

import pytest

from exercises.courses.models import Course
from exercises.homework.models import Submission
from tests.forms import submit
from tests.gradebook import gradebook_url, rows
from tests.homework import AFTERWARDS, CLOSES, DUE, LATE, ON_TIME, Work, assign

SECOND = timedelta(seconds=1)
WITHHELD = {"feedback": "after_closing"}


def test_nothing_is_closed_or_released_during_the_last_minute(classroom, ada, clock):
    assignment, bob = assign(classroom, closes_at=DUE, **WITHHELD), classroom.student("bob")
    assignment.extensions.create(member=bob.member, due_at=CLOSES, closes_at=CLOSES)
    work = Work(ada, assignment)
    work.answer(DUE + 59 * SECOND, v=work.v)
    assert not work.paper.is_late
    clock(DUE + 59 * SECOND)
    assert "late" not in ada.post(assignment.get_absolute_url() + "hand-in/").text()
    assert rows(classroom.teacher.open(gradebook_url(classroom.course)))[0][-1] == "(12)"
    assert "Under way" in classroom.teacher.open(classroom.url).text()
    for seconds, is_out in ((59, False), (60, True)):
        clock(CLOSES + seconds * SECOND)
        assert ("Worked correction" in ada.open(work.part.url("correction")).text()) == is_out


def test_a_deadline_that_passed_before_the_upgrade_keeps_its_marks(classroom, ada):
    work = Work(ada, assign(classroom, late_penalty=50, exact_deadlines_until=LATE))
    assert work.answer(DUE + 30 * SECOND, v=work.v).points == 3
    assert work.answer(CLOSES + 30 * SECOND, Q=work.Q).points == 5


@pytest.mark.parametrize(("penalty", "cost"), [(30, "lose 30 %"), (0, "costs no points")])
def test_a_page_holds_what_lateness_costs_and_when_it_begins(classroom, ada, clock, penalty, cost):
    assignment = assign(classroom, late_penalty=penalty)
    part = Work(ada, assignment).part
    for url in (part.get_absolute_url(), assignment.get_absolute_url()):
        clock(DUE - 10 * SECOND)
        box = ada.open(url).page.select_one("#deadlines")
        assert (box["data-countdown"], box.get_text()) == ("70.000 172870.000", "")
        assert cost in box["data-late"]
        clock(LATE)
        assert cost in ada.open(url).text("#deadlines")
    saved = ada.client.post(part.url("keep"), headers={"HX-Request": "true"})
    assert saved["Countdown"] == "-86340.000 86460.000"


def test_where_the_last_answer_counts_the_warning_promises_no_points(classroom, ada, clock):
    work = Work(ada, assign(classroom, late_penalty=50, **WITHHELD))
    clock(LATE)
    warning = ada.open(work.part.get_absolute_url()).text("#deadlines")
    assert "even if it is worse" in warning and "not touched" not in warning
    assert work.answer(v=work.v).answer(LATE, v="1").points == 0


@pytest.fixture
def strayed(classroom, ada):
    """Ada has handed in a right speed, then leant on a key."""
    assignment = assign(classroom, late_penalty=50, **WITHHELD)
    work = Work(ada, assignment)
    work.home, work.right = assignment.get_absolute_url(), f"{work.v:.3f}"
    work.answer(v=work.right)
    ada.post(work.home + "hand-in/")
    return work.type(ON_TIME + SECOND, v="9" + work.right)


def test_a_stray_key_after_handing_in_replaces_nothing_at_closing(ada, strayed, clock):
    clock(AFTERWARDS)
    assert ada.open(strayed.home).text("#state").startswith("Handed in · 12 / 20")
    assert [one.text for one in Submission.objects.all()] == [strayed.right]
    assert ada.open(strayed.part.get_absolute_url()).typed("v") == strayed.right


def test_a_first_answer_typed_after_handing_in_is_not_lost(ada, strayed, clock):
    strayed.type(ON_TIME + SECOND, Q=strayed.Q)
    clock(AFTERWARDS)
    assert "20 / 20" in ada.open(strayed.home).text("#state")


def test_nor_does_the_stray_key_pass_for_the_answer_at_the_due_time(strayed):
    assert strayed.answer(LATE, v=strayed.right + " m/s").points == 6


def test_the_student_is_shown_the_change_and_may_drop_it(ada, strayed):
    shown = ada.open(strayed.home).text("#unsent-changes")
    assert f"A jet, question 1 Submitted{strayed.right} Changed to9{strayed.right}" in shown
    assert "your submitted answers stand" in shown
    submit(ada, "#unsent-changes button")
    assert (ada.text("#state"), ada.page.select("#unsent-changes")) == ("Handed in", [])
    assert ada.open(strayed.part.get_absolute_url()).typed("v") == strayed.right


def test_or_submit_it(ada, strayed):
    submit(ada.open(strayed.home), "#unsent-changes button[name]")
    assert strayed.points == 0
    assert not ada.open(strayed.home).page.select("#unsent-changes")


def test_dropping_one_change_keeps_what_is_typed_in_the_other_fields(ada, strayed):
    assert ada.open(strayed.part.get_absolute_url()).page.select("#question-v.changed")
    submit(ada, "#question-v .discard", **{"answer-v": "99", "answer-Q": "1,5"})
    assert (ada.typed("v"), ada.typed("Q")) == (strayed.right, "1,5")


def test_before_handing_in_a_change_is_said_to_count_and_does(classroom, ada, clock):
    assignment = assign(classroom, **WITHHELD)
    work, home = Work(ada, assignment), assignment.get_absolute_url()
    work.answer(v="1").type(v=work.v)
    assert "is submitted for you" in ada.open(home).text("#unsent-changes")
    clock(AFTERWARDS)
    assert "12 / 20" in ada.open(home).text("#state")


def test_an_archived_course_is_read_and_takes_no_answer(classroom, ada):
    assignment, bob = assign(classroom), classroom.student("bob")
    work = Work(ada, assignment).answer(v="1")
    Course.objects.update(archived_at=ON_TIME)
    assert "is archived" in ada.open(work.part.get_absolute_url()).text()
    assert (ada.typed("v"), bool(ada.page.select(".answering[disabled]"))) == ("1", True)
    for route in ("check", "keep", "discard"):
        url, scripted = work.part.url(route, key="v"), {"HX-Request": "true"}
        assert ada.client.post(url, {"answer-v": "2"}, headers=scripted).status_code == 409
    bob.open(f"{assignment.get_absolute_url()}exercises/{work.part.item_id}/")
    assert (Submission.objects.count(), assignment.papers.count()) == (1, 1)
