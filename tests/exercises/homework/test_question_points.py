"""An assignment's own points for each question, and the questions that it leaves out."""

import pytest
from django.urls import reverse

from exercises.homework.models import Notice, Submission
from exercises.homework.question_points import set_question_points, shares_after_regrade
from tests.gradebook import paper_url, regrade_url, results_url, target
from tests.homework import AFTERWARDS, JET, Work, assign, published


def points_url(assignment):
    place = [assignment.course_id, assignment.pk, assignment.items.get().pk]
    return reverse("question-points", args=place)


def choose(teacher, assignment, **points):
    form = {f"asked-{key}": "on" for key in points}
    return teacher.post(
        points_url(assignment), form | {f"points-{k}": v for k, v in points.items()}
    )


def test_new_points_move_marks_only_once_they_are_confirmed(classroom, ada):
    assignment, teacher = assign(classroom), classroom.teacher
    work = Work(ada, assignment)
    work.answer(v=work.v)
    assert "exercise 1: 1.5 + 6" in choose(teacher, assignment, v="1,5", Q="6").text()
    assert (work.points, assignment.out_of) == (6, 10)
    teacher.confirm()
    assert (work.points, assignment.out_of) == (1.5, 7.5)
    teacher.post(points_url(assignment), {"reset": ""}).confirm()
    assert work.points == pytest.approx(4.5) and not assignment.items.get().has_own_shares


def test_students_are_told_even_if_no_mark_or_total_moves(classroom, ada):
    assignment = assign(classroom)
    choose(classroom.teacher, assignment, v="10").confirm()
    assert Notice.objects.get().changes == [["question_points", [], [[1, [10, 0]]]]]
    assert "exercise 1: 10 + left out" in ada.open(assignment.get_absolute_url()).text()


def test_a_question_left_out_is_not_shown_answered_or_helped(classroom, ada, clock):
    assignment, teacher = assign(classroom, highest_rung="solution"), classroom.teacher
    work = Work(ada, assignment)
    choose(teacher, assignment, Q="4").confirm()
    page = ada.open(work.part.get_absolute_url()).page
    assert not page.select("#question-v, #score-v")
    assert page.select_one("#question-Q")["value"] == "2"
    ada.post(work.part.url("help", key="v", rung="law"), status=404)
    assert work.answer(v=work.v, Q=work.Q).points == 4 == assignment.out_of
    assert Submission.objects.get().question == "Q"
    assert "Answered: 1 of 1" in ada.open(assignment.get_absolute_url()).text()
    for url in results_url(assignment), paper_url(assignment, ada):
        assert "left out" in teacher.open(url).text(f"#{target(assignment, 'v')}").lower()
    clock(AFTERWARDS)
    assert "did not ask" in ada.open(work.part.url("correction")).text("#corrected-v")


def test_an_answer_counts_again_when_its_question_is_put_back(classroom, ada):
    assignment, teacher = assign(classroom), classroom.teacher
    work = Work(ada, assignment)
    work.answer(v=work.v)
    choose(teacher, assignment, Q="4").confirm()
    assert work.points == 0
    choose(teacher, assignment, v="6", Q="4").confirm()
    assert work.points == 6


def test_saving_rounded_points_unchanged_changes_nothing(classroom, ada):
    thirds = published(classroom.teacher, JET.replace("points: 3", "points: 1"))
    assignment = assign(classroom, thirds)
    choose(classroom.teacher, assignment, v="3.33", Q="6.67")
    assert not classroom.teacher.page.select("#confirmation")
    assert assignment.items.get().worth == pytest.approx({"v": 10 / 3, "Q": 20 / 3}, abs=1e-9)


def test_bad_points_are_refused_with_their_cause(classroom):
    assignment = assign(classroom)
    for points, cause in [
        ({}, "Ask at least one question"),
        ({"v": "0"}, "from 0.01 to 1000"),
        ({"v": ""}, "from 0.01 to 1000"),
        ({"v": "nan"}, "Type a number of points"),
        ({"v": "600", "Q": "600"}, "at most 1000 points"),
    ]:
        assert cause in choose(classroom.teacher, assignment, **points).text()
    assert assignment.items.get().worth == {"v": 6, "Q": 4}


def test_a_regrade_keeps_the_teachers_points(classroom, ada):
    assignment, teacher = assign(classroom), classroom.teacher
    set_question_points(assignment.items.get(), {"v": 1, "Q": 7})
    work = Work(ada, assignment)
    work.answer(v=work.v)
    reweighted = published(teacher, JET.replace("points: 3", "points: 30"))
    teacher.post(regrade_url(assignment), {"version": reweighted.pk, "after": 0})
    item = assignment.items.get()
    assert (item.version, item.worth, work.points) == (reweighted, {"v": 1, "Q": 7}, 1)

    longer = published(teacher, JET + "  why: {text: Why, points: 5, model_answer: So.}")
    assert shares_after_regrade(item, longer) == [("v", 1 / 16), ("Q", 7 / 16), ("why", 1 / 2)]
