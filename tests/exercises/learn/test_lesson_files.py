"""The rules that every lesson's files must follow."""

import re
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

import solver
from exercises.catalog.bank import BANK
from exercises.learn.course import FOLDER, lessons
from solver.formulas.richtext import check_text
from solver.lessons.lesson import load_lesson
from solver.lessons.pages import reading_of, study_of
from solver.lessons.prediction import predict
from solver.presentation.display import display
from solver.skills import SKILLS, skill_of_mistake, skills_of_exercise

LESSONS = {one.slug: one for one in lessons()}
every_lesson = pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)

# From the laws, and not from the solver.
PREDICTIONS = {
    "pressure-and-head": "It does not change.",
    "flow-rate": "It is multiplied by 4.",
    "bernoulli": "It falls.",
    "two-points": "It does not change.",
    "tanks-and-jets": "It is multiplied by 1.41.",
    "measuring-flow": "It is multiplied by 2.",
    "friction": "It is multiplied by about 32.",
    "fittings-and-grade-lines": "It does not change.",
    "siphons": "It does not change.",
    "pumps-and-turbines": "It falls.",
    "forces": "It is multiplied by 4.",
    "free-surfaces": "It is multiplied by 8.",
}


def test_each_skill_has_one_paragraph():
    assert sorted(skill for one in lessons() for skill in one.skills) == sorted(SKILLS)


def test_no_exercise_is_set_by_two_lessons():
    slugs = [slug for one in lessons() for slug in one.spec.exercises]
    assert len(slugs) == len(set(slugs))


@every_lesson
def test_the_solver_finds_the_prediction_that_the_text_explains(lesson):
    prediction = predict(lesson)
    assert prediction.choices[prediction.right].en == PREDICTIONS[lesson.slug]


def test_a_prediction_with_no_right_choice_is_refused():
    lesson = LESSONS["flow-rate"]
    wrong = lesson.spec.prediction.model_copy(update={"times": (Fraction(1), Fraction(2))})
    with pytest.raises(ValueError, match="v_2 is multiplied by 4"):
        predict(replace(lesson, spec=lesson.spec.model_copy(update={"prediction": wrong})))


@every_lesson
def test_both_languages_are_valid_and_quote_the_same_values(lesson):
    spec = lesson.spec
    asked = (spec.prediction.question, spec.prediction.because)
    for words in (*spec.paragraphs, *asked, spec.sliders, spec.remember):
        check_text(words.en, lesson.worked.values), check_text(words.fr, lesson.worked.values)
        assert set(re.findall(r"{{\w+}}", words.en)) == set(re.findall(r"{{\w+}}", words.fr))


@every_lesson
def test_the_steps_that_are_done_leave_every_question_to_the_student(lesson):
    program = lesson.worked.scheme.program
    assert set(lesson.spec.done) <= program.steps.keys()
    assert program.behind(lesson.spec.done).isdisjoint(lesson.example.questions)
    assert skills_of_exercise(lesson.example) & set(lesson.skills)


@every_lesson
def test_its_exercises_are_in_the_bank_with_the_easy_ones_first(lesson):
    sources = (
        next(BANK.rglob(f"{slug}.yaml")).read_text("utf-8") for slug in lesson.spec.exercises
    )
    levels = [int(re.search(r"^level: (\d)", one, re.MULTILINE)[1]) for one in sources]
    assert levels[0] == 1 and levels == sorted(levels)


@every_lesson
def test_the_exercises_needed_to_go_on_use_only_skills_taught_so_far(lesson):
    so_far = lessons()[: lessons().index(lesson) + 1]
    taught = {skill for one in so_far for skill in one.skills}
    for slug in lesson.spec.exercises[:2]:
        assert skills_of_exercise(solver.load_exercise(next(BANK.rglob(f"{slug}.yaml")))) <= taught


@pytest.mark.parametrize(
    ("mistake", "explanation"),
    [
        ("losses_omitted", "less arrives than left"),
        ("lift_as_loss", "Climbing is no loss"),
        ("velocity_head_twice", "A free jet has no exit loss"),
        ("as_if_at_rest", "no longer holds there once it flows"),
        ("coefficient_omitted", "Their product is the **discharge coefficient**"),
        ("forms_mixed", "J/kg"),
    ],
)
def test_a_mistake_leads_to_a_paragraph_that_explains_it(mistake, explanation):
    texts = {one.skill: one.en for lesson in lessons() for one in lesson.spec.paragraphs}
    assert explanation in " ".join(texts[skill_of_mistake(mistake)].split())


def test_the_bars_of_still_water_name_no_head_that_is_taught_later():
    def bars(slug):
        study = study_of(LESSONS[slug])
        return display(study, study.at({}), study.views[0], "en").panes[0].svgs[0]

    for words in ("speed", "total head"):
        assert words in bars("bernoulli") and words not in bars("pressure-and-head")


def test_the_manuals_lesson_follows_its_example(tmp_path):
    manual = (Path(__file__).parents[3] / "docs" / "lessons.md").read_text("utf-8")
    path, example = tmp_path / "lesson.yaml", FOLDER / "examples" / "lesson-flow-rate.yaml"
    path.write_text(re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1], "utf-8")
    lesson = load_lesson("flow-rate", path, example)
    doubled = replace(lesson, example_source=lesson.example_source.replace("8 L/s", "16 L/s"))
    # 8 L/s in 78.54 cm², then twice that.
    assert "1,019" in reading_of(lesson, "fr").passages[0].blocks[0].text_html
    assert "2.037" in reading_of(doubled, "en").passages[0].blocks[0].text_html

    path.write_text(path.read_text("utf-8").replace(", fr: La continuité", ""), "utf-8")
    with pytest.raises(solver.InvalidExercise, match=r"line 1: .*fr"):
        load_lesson("flow-rate", path, example)
