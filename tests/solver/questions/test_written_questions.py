"""Questions that take a written answer: their keys, and their export to Moodle."""

from xml.etree.ElementTree import fromstring

import pytest

import solver
from solver.exercise.checks import check
from solver.presentation.moodle.quiz import category, quiz_file
from tests.moodle import Question, questions_in, shown
from tests.solver.writing import bank

FILE = """
format: 1
slug: why
title: Why
topic: tanks
level: 1
statement: A tank is {{h}} deep.
conventions: {g: 10 m/s2}
parameters:
  h: {label: Depth, value: 5 m}
questions:
  why: {KEYS}
"""


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("text: Why, model_answer: ''", "write the model answer"),
        ("model_answer: So.", "write this question’s text"),
        ("text: Why, model_answer: So., formula: h", "remove formula"),
        ("text: Why, model_answer: So., grade_lines: true", "remove grade_lines"),
        ("text: Why, model_answer: 'It is {{depth}}.'", "depth"),
    ],
)
def test_a_faulty_question_is_refused_with_its_cause(keys, cause):
    with pytest.raises(solver.InvalidExercise, match=cause):
        solver.parse_exercise(FILE.replace("KEYS", keys))


def test_an_exercise_may_ask_nothing_else():
    exercise = solver.parse_exercise(FILE.replace("KEYS", "text: Why, model_answer: 'For {{h}}.'"))
    assert not check(exercise).errors
    assert exercise.variant().help("why")[-1].text == "For 5\N{NO-BREAK SPACE}m."
    made = category(exercise, "why", 1, "en", {})
    assert [one.get("type") for one in made.questions] == ["category", "essay"]


def test_moodle_gets_an_essay_for_each_variant_in_a_category_of_its_own():
    content = quiz_file([category(bank("siphon-stops"), "stops", 2, "en", {})])
    quiz = fromstring(content)
    kinds = [one.get("type") for one in quiz]
    assert kinds == ["category", "cloze", "cloze", "category", "essay", "essay"]
    assert quiz[3].findtext("category/text").endswith("(stops, why)")
    assert not any("To drain more" in one.feedback for one in questions_in(content))
    essay = Question(quiz[4])
    assert "Why does the siphon stop" in essay.text and "To drain more" not in essay.text
    assert essay.images() and quiz[4].findtext("defaultgrade") == "2"
    assert "To drain more" in shown(quiz[4].findtext("graderinfo/text"))
