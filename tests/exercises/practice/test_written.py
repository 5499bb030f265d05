"""A written question wherever no teacher marks it: practice, mock exams, the editor and paper."""

from datetime import timedelta
from uuid import uuid4

from django.utils import timezone

import solver
from exercises.catalog.models import Exercise
from exercises.exams.models import Exam
from exercises.practice.links import Problem
from exercises.practice.models import Pause
from exercises.practice.scores import results_of
from exercises.skills.evidence import asked_in
from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.visitors import Owner
from tests.editing import Tab

SIPHON = "/exercises/siphon-stops/"
MODEL = "level with the outlet"
RIGHT = {"v": "4.429", "p_M": "-19.62"}  # √(2 × 9.81 × 1 m), and ρg × 2 m of suction


def siphon():
    return Exercise.objects.get(slug="siphon-stops").current


def test_the_model_is_shown_once_something_is_written(student):
    assert MODEL not in student.open(SIPHON).answer(why="  ").response.text
    assert student.verdict("why") == "unreadable"
    student.answer(why="No head is left. </textarea><b>")
    assert f"{MODEL}, 0.6 m above" in student.text("#feedback-why .model-answer")
    assert student.text("#answer-why") == "No head is left. </textarea><b>"


def test_a_pause_hides_the_model_everywhere_in_practice(student):
    student.open(SIPHON).answer(why="No head is left.").ask_hint("why").ask_hint("why")
    assert MODEL in student.text("#solution-why")
    now = timezone.now()
    times = {"starts_at": now, "ends_at": now + timedelta(days=1)}
    Pause.objects.create(exercise=siphon().exercise, holder=uuid4(), **times)
    assert "is hidden until" in student.open(SIPHON).text("#feedback-why")
    assert MODEL not in student.response.text
    assert "is hidden until" in student.open_correction().text("#corrected-why")
    assert MODEL not in student.response.text


def test_it_is_in_no_score_and_no_skill(student):
    student.sign_up().open(SIPHON).answer(**RIGHT)
    owner = Owner(User.objects.get(), "")
    assert [(one.score, one.is_finished) for one in results_of(owner)] == [(1, False)]
    assert "full credit" in student.answer(why="No head is left.").text("#tally")
    assert [(one.score, one.is_finished) for one in results_of(owner)] == [(1, True)]
    assert list(asked_in(siphon())) == ["v", "p_M"]
    assert "2 right answers out of 2" in student.open("/progress/").text()


def test_a_mock_exam_withholds_the_model_and_leaves_it_out_of_the_mark(student):
    student.sign_up()
    now, problem = timezone.now(), Problem.with_data(siphon(), {})
    times = {"started_at": now, "due_at": now + timedelta(hours=1)}
    exam = Exam.objects.create(user=User.objects.get(), topics=["siphons"], **times)
    part = exam.parts.create(
        number=1, version=siphon(), data=problem.variant.data, fingerprint=problem.fingerprint
    )
    student.open(part.get_absolute_url()).answer(v=RIGHT["v"], why="No head is left.")
    assert MODEL not in student.response.text
    student.post(exam.get_absolute_url() + "hand-in/")
    assert "10 / 20" in student.text("h1") and "not in this mark" in student.text()
    corrected = student.open(part.url("correction")).text("#corrected-why")
    assert "No head is left." in corrected and MODEL in corrected


def test_the_editor_adds_one_and_keeps_its_kind_while_the_model_is_retyped(teacher):
    tab = Tab(teacher)
    tab.press("add", "questions", "written_question")
    card = tab.reply["focus"]
    tab.type(f"{card}-text-en", "Why?")
    for model in "Wrong.", "", "The head falls.":
        tab.type(f"{card}-model_answer-en", model)
        assert not tab.forms.find(id=f"{card}-tolerance")
    assert solver.parse_exercise(tab.stored).questions["why"].model_answer.en == "The head falls."


def test_a_printed_test_has_lines_to_write_on_and_only_its_correction_has_the_model(teacher):
    query = {"slug": "siphon-stops", "kind": "test", "series": 1}
    teacher.open("/teach/print/", query | {"part": ["questions", "key", "corrections"]})
    assert len(teacher.page.select(".asked > li")[2].select(".room div")) == 8
    assert MODEL not in teacher.text(".question-paper") and MODEL in teacher.text()
