"""A student's way through the course, and to and from a paragraph."""

from math import pi

import pytest
from django.urls import reverse

from exercises.authoring.access import readable_by
from exercises.catalog.models import Exercise
from exercises.learn.course import lessons
from exercises.practice.models import Attempt
from tests.student import TANK

TURN = "/learn/flow-rate/your-turn/"


def finish_flow_rate(student):
    data = {name: float(text.split()[0]) for name, text in student.open(TURN).data.items()}
    wide, narrow = (pi * (data[name] / 1000) ** 2 / 4 for name in ("D_1", "D_2"))
    flow = data["Q"] / 1000
    return student.answer(v_1=f"{flow / wide:.4g}", S_2=f"{narrow:.4g}", v_2=f"{flow / narrow:.4g}")


def follow_to_lesson(student, selector):
    link = student.page.select_one(f"{selector} .lesson-link")["href"]
    reply = student.client.get(link, headers={"Referer": f"http://testserver{student.url}"})
    student.open(reply.url)
    return reply.url.partition("#")[2]


def way_back(student):
    link = student.page.select_one(".way-back")
    return link and link["href"]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_course_leads_through_every_lesson_to_the_mock_exam(student, language):
    onward = student.open("/learn/").speak(language).page.select_one("main .primary")["href"]
    for lesson in lessons():
        student.open(onward, {"guess": 0})
        assert student.text("h1") == " ".join(lesson.title(language).split())
        assert all(student.page.select_one(f"section#{skill}") for skill in lesson.skills)
        assert len(student.page.select(".pane svg:not(svg svg)")) == 1
        assert student.page.select(".worked math") and student.page.select("[data-guess]")
        assert not any(sign in student.text() for sign in ("{{", "[[", "**"))
        worked_data = student.data

        student.open(student.page.select_one("#onward")["href"])
        assert student.data != worked_data
        assert student.page.select("#first-steps math") and student.page.select(".ask-hint")
        assert len(student.page.select(".lessons a")) == len(lesson.spec.exercises)
        onward = student.page.select_one("#onward")["href"]
    assert onward == reverse("mock-exam")
    assert not Attempt.objects.exists()


@pytest.mark.parametrize(
    ("guess", "verdicts"), [("3", ["right"]), ("2", ["wrong"]), ("4", []), ("x", []), ("", [])]
)
def test_what_happens_is_told_only_after_a_guess(student, guess, verdicts):
    student.open("/learn/flow-rate/", {"guess": guess})
    assert [one["data-guess"] for one in student.page.select("[data-guess]")] == verdicts
    assert ("11.32 m/s" in student.text()) == bool(verdicts)  # 8 L/s through 30 mm


def test_a_slider_solves_the_example_again(student):
    assert "4.074" in student.open("/learn/flow-rate/update/", {"set-D_2": "50"}).text("ul")


def test_a_finished_lesson_is_practice_that_follows_the_student_into_an_account(student):
    student.open(TURN).answer(v_1="1000")
    assert not student.open("/learn/").page.select(".finished")
    finish_flow_rate(student).follow("Go on with the lesson “Flow rate and continuity”")
    assert student.verdict("v_2") == "correct"
    student.sign_up(keep_work="on").open("/learn/")
    assert student.text("li:has(.finished) a") == "Flow rate and continuity"
    assert Attempt.objects.get().user.username == "ada"


def test_an_exercise_leads_back_to_the_lesson_that_sets_it(student):
    student.open(TANK).follow("Go on with the lesson “Tanks and jets”")
    assert student.page.select_one("#onward")["href"] == "/learn/measuring-flow/"


def test_an_example_is_neither_listed_nor_offered_as_homework(student, teacher):
    student.open("/learn/flow-rate/")
    example = Exercise.objects.get(slug="lesson-flow-rate")
    assert example not in Exercise.objects.listed()
    assert example not in readable_by(teacher.user)


def test_a_teachers_exercise_is_not_taken_for_an_example(student, teacher):
    own = Exercise.objects.create(slug="lesson-flow-rate", owner=teacher.user)
    finish_flow_rate(student).open("/learn/")
    assert student.page.select(".finished")
    assert not own.versions.exists()


def test_a_mistake_leads_to_its_paragraph_and_back(student):
    page = student.open(TANK).answer(v_B="7.071").url  # √(gh): the 2 is lost
    assert follow_to_lesson(student, "#feedback-v_B") == "bernoulli"
    assert way_back(student) == f"{page}#question-v_B"
    # A guess and a slider each load the page again.
    assert len(student.page.select(f'main form [name=back][value="{way_back(student)}"]')) == 2

    correction = student.open(page).open_correction().url
    assert follow_to_lesson(student, "#corrected-v_B") == "bernoulli"
    assert way_back(student) == f"{correction}#corrected-v_B"


def test_an_answer_with_no_known_mistake_has_no_link(student):
    assert not student.open(TANK).answer(v_B="10", Q="0.377").page.select(".lesson-link")


def test_every_hint_and_rung_has_its_link(student):
    student.open(TANK)
    while student.page.select_one("#hint-button-v_B").has_attr("formaction"):
        student.ask_hint("v_B")
    helps = student.page.select("#hints-v_B :is(.hint, .rung)")
    assert len(helps) >= 4
    links = {one.select_one(".lesson-link")["href"] for one in helps}
    assert links == {"/learn/skills/jets/?at=question-v_B"}


@pytest.mark.parametrize(
    "address",
    [
        "https://elsewhere.example/learn/",
        "//elsewhere.example/learn/",
        "/\\elsewhere.example/",
        "http://testserver//elsewhere.example/",
        "javascript:alert(1)",
        "learn/",
        "/no-such-page/",
        "http://[",
    ],
)
def test_the_way_back_is_only_a_path_of_this_site(student, address):
    link = "/learn/skills/areas/"
    reply = student.client.get(link, {"back": address}, headers={"Referer": address})
    assert reply.url == "/learn/flow-rate/#areas"
    assert way_back(student.open("/learn/flow-rate/", {"back": address})) is None


def test_a_way_back_that_is_given_is_kept(student):
    assert way_back(student.open("/learn/skills/areas/", {"back": "/progress/"})) == "/progress/"


@pytest.mark.parametrize("path", ["none/", "none/your-turn/", "none/update/", "skills/none/"])
def test_what_does_not_exist_is_not_found(student, path):
    student.open(f"/learn/{path}", status=404)


def test_a_mistake_in_a_smaller_question_has_its_link(student):
    student.open("/learn/bernoulli/your-turn/").ask_hint("H").ask_hint("H").ask_hint("H")
    field = student.page.select_one("[data-value=S_1] input")["name"]
    student.post(student.button("H", ".check-step"), {field: f"{pi * 0.08**2:.4g}"})
    assert follow_to_lesson(student, ".step-feedback") == "areas"
