"""A written answer in homework, from the first keystroke to the teacher's mark."""

from datetime import timedelta

import pytest

from exercises.gradebook.manual import mark_by_hand
from exercises.homework import hand_ins
from exercises.homework.models import Submission
from exercises.homework.question_points import set_question_points
from tests.gradebook import paper_url, regrade_url, results_url, target
from tests.homework import AFTERWARDS, JET, LATE, ON_TIME, Work, assign, published

# Of ten points, the speed is worth three, the flow two and the reason five.
WHY = (
    JET
    + """  why:
    text: Why does the jet slow?
    points: 5
    model_answer: The head of {{h}} dwindles.
"""
)
MINUTE = timedelta(minutes=1)


def start(classroom, ada, **rules):
    assignment = assign(classroom, published(classroom.teacher, WHY), **rules)
    return assignment, Work(ada, assignment)


def give(classroom, work, points, at):
    part, by = work.part, classroom.teacher.member
    paper = work.paper
    mark_by_hand(paper.assignment, paper.member, part.item, "why", points=points, by=by, now=at)


def test_it_counts_as_zero_until_a_teacher_marks_it_and_spends_no_try(classroom, ada):
    assignment, work = start(classroom, ada, tries=1, try_penalty=50)
    assert not work.answer(v=work.v).paper.awaits_marking
    work.answer(why="Friction.").answer(why="The level <b>falls</b>.\nSo does the head.")
    assert (work.points, work.paper.awaits_marking) == (3, True)
    assert "To be marked" in ada.open(work.part.get_absolute_url()).text("#score-why")
    assert ada.open(assignment.get_absolute_url()).page.select_one("#to-be-marked")
    teacher, place = classroom.teacher, f"#{target(assignment, 'why')}"
    assert "Still to be marked: 1" in teacher.open(results_url(assignment)).text(place)
    teacher.open(paper_url(assignment, ada))
    assert teacher.text(f"{place} .given") == "The level <b>falls</b>. So does the head."
    assert "dwindles" in teacher.text(f"{place} .expected")

    give(classroom, work, 4, ON_TIME + MINUTE)
    assert (work.points, work.paper.awaits_marking) == (7, False)
    assert not ada.open(assignment.get_absolute_url()).page.select_one("#to-be-marked")


def test_text_saved_before_a_mark_and_submitted_after_it_is_marked_again(classroom, ada):
    _, work = start(classroom, ada)
    work.answer(why="Friction.").type(ON_TIME + MINUTE, why="The level falls.")
    give(classroom, work, 1, ON_TIME + 2 * MINUTE)
    hand_ins.close(work.paper.pk, now=AFTERWARDS)
    assert (work.points, work.paper.awaits_marking) == (1, True)
    give(classroom, work, 1, AFTERWARDS + MINUTE)
    assert not work.paper.awaits_marking


@pytest.mark.parametrize(
    ("times", "points"), [([ON_TIME], 4), ([LATE], 3), ([ON_TIME, LATE], 4)], ids=str
)
def test_the_late_penalty_is_taken_if_nothing_was_written_on_time(classroom, ada, times, points):
    _, work = start(classroom, ada, late_penalty=25)
    for time in times:
        work.answer(time, why=f"Written at {time}.")
    give(classroom, work, 4, AFTERWARDS)
    assert (work.points, work.paper.is_late) == (points, LATE in times)


def test_the_model_waits_for_the_correction_whatever_help_is_offered(classroom, ada, clock):
    _, work = start(classroom, ada, highest_rung="solution")
    page = ada.open(work.part.get_absolute_url()).answer(why="The level falls.")
    assert page.verdict("why") == "written" and "dwindles" not in page.response.text
    ada.post(work.part.url("help", key="why", rung="solution"), status=404)
    assert "dwindles" not in ada.open(work.part.url("correction")).response.text
    clock(AFTERWARDS)
    corrected = ada.open(work.part.url("correction")).text("#corrected-why")
    assert "The level falls." in corrected
    assert f"The head of {work.datum('h'):g} m dwindles." in corrected


@pytest.mark.parametrize("length", [10_000, 10_001])
def test_a_long_text_is_kept_whole_or_else_its_cut_is_told(classroom, ada, clock, length):
    _, work = start(classroom, ada)
    text = ("\nété " * 3000)[:length]
    ada.post(work.part.url("keep"), {"answer-why": text.replace("\n", "\r\n")})
    assert bool(ada.text("#too-long-why")) == (length > 10_000)
    hand_ins.close(work.paper.pk, now=AFTERWARDS)
    assert Submission.objects.get().text == text[:10_000] + " […]" * (length > 10_000)
    clock(AFTERWARDS)
    told = ada.open(work.part.get_absolute_url()).text("#feedback-why")
    assert ("only its first 10,000" in told) == (length > 10_000)


def test_a_blank_does_not_replace_an_answer(classroom, ada):
    _, work = start(classroom, ada)
    assert not work.answer(why=" \n").paper.awaits_marking
    assert work.answer(why="It empties.").answer(why="").paper.awaits_marking


def test_a_regrade_keeps_the_mark_and_refuses_another_kind(classroom, ada, clock):
    assignment, work = start(classroom, ada)
    give(classroom, work.answer(why="The level falls."), 4, ON_TIME + MINUTE)
    clock(AFTERWARDS)
    teacher = classroom.teacher
    number = published(
        teacher, WHY.replace("model_answer: The head of {{h}} dwindles.", "formula: h")
    )
    assert "of another kind" in teacher.open(regrade_url(assignment), {"version": number.pk}).text()
    reworded = published(teacher, WHY.replace("dwindles", "shrinks"))
    teacher.post(regrade_url(assignment), {"version": reworded.pk, "after": 0})
    assert assignment.items.get().version == reworded
    assert (work.points, work.paper.awaits_marking) == (4, False)


def test_a_teacher_is_not_told_that_an_unmarked_paper_is_final(classroom, ada, clock):
    assignment, work = start(classroom, ada)
    work.answer(v=work.v, why="The level falls.")
    clock(AFTERWARDS)
    teacher, paper = classroom.teacher, paper_url(assignment, ada)
    assert teacher.open(paper).text("#total").endswith("to be marked")
    assert teacher.open(results_url(assignment)).text("#awaiting").endswith("marked: 1.")
    give(classroom, work, 4, AFTERWARDS)
    assert teacher.open(paper).text("#total").endswith("final")
    assert not teacher.open(results_url(assignment)).page.select("#awaiting")


def test_the_model_of_a_question_that_is_left_out_stays_out_of_the_correction(
    classroom, ada, clock
):
    assignment, work = start(classroom, ada)
    clock(AFTERWARDS)
    assert "dwindles" in ada.open(work.part.url("correction")).text()
    set_question_points(assignment.items.get(), {"v": 10})
    assert "dwindles" not in ada.open(work.part.url("correction")).text()
    assert "The flow" in ada.text()
