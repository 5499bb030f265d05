"""The tank's jet is 10 m/s. Its questions use, in order: jets, continuity, areas and Bernoulli."""

from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from exercises.catalog.models import Exercise
from exercises.catalog.search import find_exercises
from exercises.learn.course import lessons
from exercises.learn.examples import FIRST_SEED
from exercises.skills.evidence import Observation
from exercises.skills.learner import exercise_for
from exercises.skills.tracing import estimates
from solver.skills import SKILLS
from tests.course import Classroom
from tests.homework import AFTERWARDS, ON_TIME, Work, assign
from tests.student import TANK, Student, words

NOW = timezone.now()


def skills(student):
    rows = student.open("/progress/").page.select("#skills [data-skill]")
    return {
        row["data-skill"]: words(row.select_one(".evidence")).rpartition(" ·")[0] for row in rows
    }


def level(student, skill):
    return student.open("/progress/").page.select_one(f"[data-skill={skill}]")["data-level"]


def at(monkeypatch, settings, time):
    settings.SESSION_COOKIE_AGE = 10**9
    monkeypatch.setattr(timezone, "now", lambda: time)


def tank_homework(classroom, **rules):
    return assign(classroom, Exercise.objects.get(slug="torricelli-tank").current, **rules)


@pytest.mark.parametrize(
    ("outcomes", "known", "reached"),
    [
        # By hand: 0.18 / (0.18 + 0.16) = 0.529, then 15 % of the rest.
        ("+", 0.6, "learning"),
        ("++", 0.8903, "learning"),
        ("+++", 0.9773, "mastered"),
        ("-", 0.1758, "weak"),
        ("+" * 50 + "---", 0.3426, "weak"),  # from 0.99: 0.936, 0.701, 0.343
    ],
)
def test_knowledge_tracing(outcomes, known, reached):
    seen = [Observation("jets", one == "+", "answer", NOW) for one in outcomes]
    estimate = estimates(seen, NOW)["jets"]
    assert (estimate.known, estimate.level) == (pytest.approx(known, abs=1e-4), reached)


def test_a_right_answer_shows_every_skill_on_its_way(student):
    assert skills(student.open(TANK).answer(v_B="10")) == {
        "bernoulli": "1 right first time",
        "jets": "1 right first time",
    }


@pytest.mark.parametrize(
    ("tries", "found"),
    [
        (["1.234", "10"], {"jets": "1 wrong answer"}),
        (["7.07", "10"], {"bernoulli": "1 known mistake"}),  # √(gh)
        (["ten metres"], {}),
    ],
)
def test_only_the_first_answer_counts_and_a_named_mistake_takes_the_blame(student, tries, found):
    student.open(TANK)
    for text in tries:
        student.answer(v_B=text)
    assert skills(student) == found


def test_mastered_skills_are_folded_until_they_are_due_for_review(student, monkeypatch, settings):
    def named(selector):
        rows = student.open("/progress/").page.select(f"{selector} [data-skill]")
        return {row["data-skill"] for row in rows}

    at(monkeypatch, settings, NOW)
    for depth, speed in [(5, 10), (3.2, 8), (1.8, 6)]:
        student.open(TANK, {"h": f"{depth} m"}).answer(v_B=str(speed))
    student.answer(Q="123 L/s")
    assert named("#mastered-skills") == {"bernoulli", "jets"}
    assert student.text("#mastered-skills summary") == "2 skills mastered"
    assert named("#skills > ul") == {"continuity"}
    at(monkeypatch, settings, NOW + timedelta(days=15))
    assert named("#skills > ul") == {"bernoulli", "jets", "continuity"}


def test_a_helped_answer_or_one_after_the_correction_shows_no_skill(student):
    student.open(TANK).ask_hint("v_B").answer(v_B="10").open_correction()
    assert skills(student.open(TANK).answer(Q="10 L/s")) == {"jets": "help on 1 question"}


def test_the_pad_and_smaller_questions_count(student):
    student.open(TANK).post(student.link.replace("?", "working/?"), {"working": "v_B = 10 m/s"})
    assert skills(student) == {"jets": "1 right step"}
    other = Student().open(TANK)
    for rung in ("law", "formula", "steps"):
        other.post(other.link.replace("?", f"help/h_C/{rung}/?"))
    other.post(other.link.replace("?", "steps/h_C/?"), {"step-h_C-v_C___head": "123"})
    assert skills(other) == {"pressure_head": "1 wrong step", "bernoulli": "help on 1 question"}


def test_a_weak_skill_is_the_next_thing_and_a_mastered_one_comes_back(
    student, monkeypatch, settings
):
    settings.SESSION_COOKIE_AGE = 10**9
    for depth in (5, 20):
        student.open(TANK, {"h": f"{depth} m"}).answer(v_B="1.234")
    assert level(student, "jets") == "weak"
    assert "“Orifices and jets” is holding you back" in student.text("#next")
    assert "drill-torricelli" in student.open(student.page.select_one("#next a")["href"]).url
    for depth, speed in ((1.25, 5), (1.8, 6), (3.2, 8), (7.2, 12)):
        student.open(TANK, {"h": f"{depth} m"}).answer(v_B=str(speed))
    assert level(student, "jets") == "mastered"
    at(monkeypatch, settings, timezone.now() + timedelta(days=15))
    assert level(student, "jets") == "review"
    assert "for a while" in student.text("#next")


def test_redo_names_the_missed_questions_with_new_numbers_until_they_are_right(student):
    before = student.open(TANK).answer(v_B="10", Q="1.234").data
    student.open("/").follow("Redo what I missed")
    assert "Redo question 3 with these new numbers" in student.text()
    assert student.data.keys() == before.keys() and student.typed("Q") == ""
    student.open(TANK, {"h": "20 m"}).answer(Q="20 L/s")
    assert "nothing to redo" in student.open("/progress/redo/").text()


def test_skills_move_to_the_account(student):
    student.open(TANK).answer(v_B="10").sign_up(keep_work="on")
    assert "jets" in skills(Student().sign_in())


def test_homework_counts_once_its_verdicts_are_out(site, monkeypatch, settings):
    at(monkeypatch, settings, ON_TIME)
    classroom = Classroom()
    ada = classroom.student("ada")
    Work(ada, tank_homework(classroom, feedback="after_closing")).answer(v_B="1.234")
    assert skills(ada) == {} and not ada.page.select("#missed")
    assert "Jets" in ada.open("/").text("#due")
    at(monkeypatch, settings, AFTERWARDS)
    assert skills(ada) == {"jets": "1 wrong answer"} and ada.page.select("#missed li")


def test_the_teacher_sees_the_courses_own_work_by_skill(site, monkeypatch, settings):
    at(monkeypatch, settings, ON_TIME)
    classroom = Classroom()
    homework = tank_homework(classroom, pauses_practice=False)
    ada, bob, cy = (
        classroom.student(name, group=g)
        for name, g in zip(["ada", "bob", "cy"], "AAB", strict=True)
    )
    Work(ada, homework).answer(v_B="1.234")
    right = Work(bob, homework)
    right.answer(v_B=right.v)
    cy.open(TANK).answer(v_B="1.234")
    Work(classroom.teacher, homework).answer(v_B="1.234")
    teacher = classroom.teacher.open(classroom.url).follow("Skills")
    first = teacher.page.select_one("#skills li")
    assert first["data-skill"] == "jets" and "Struggling: 1 of 2" in words(first)
    assert words(first.details.p) == str(ada.member)
    assert not teacher.open(teacher.url, {"group": classroom.group("B").pk}).page.select("#skills")


def test_the_home_page_starts_a_newcomer_and_brings_back_the_others(student):
    assert student.open("/").page.select_one("#welcome .primary")["href"] == "/learn/"
    link = student.open(TANK).answer(v_B="10").link
    assert student.open("/").page.select_one("#welcome section a")["href"] == link
    assert not student.open("/", {"q": "pump"}).page.select("#welcome")


@pytest.mark.slow
def test_every_skill_has_an_exercise_to_practise(site):
    catalogue = find_exercises()
    assert [skill for skill in SKILLS if not exercise_for(skill, catalogue)] == []


def test_a_skill_that_its_lessons_exercises_lack_is_practised_on_the_example(student):
    student.open(reverse("practise-skill", args=["two_points"]))
    assert "/lesson-two-points/" in student.url and student.page.select(".set-up")


def test_whoever_has_finished_a_lesson_is_led_to_the_next(student):
    first, second = lessons()[:2]
    variant = first.example.variant(seed=FIRST_SEED)
    student.open(f"/learn/{first.slug}/your-turn/")
    units = {key: one.unit for key, one in variant.scheme.numeric.items()}
    student.answer(**{k: f"{units[k].from_si(variant.values[k]):.5g}" for k in units})
    assert student.open("/").page.select_one("#next a")["href"] == f"/learn/{second.slug}/"
