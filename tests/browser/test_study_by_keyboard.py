"""A lesson, a mock exam and Progress on a phone, by keyboard alone and in the dark theme."""

from playwright.sync_api import expect

from tests.browser.test_access import Listener, tab_through
from tests.student import TANK


def enter(student, selector):
    """Tab to a link or a button, and go where it leads."""
    student.tab_to(selector)
    with student.page.expect_navigation():
        student.page.keyboard.press("Enter")


def look_over(student, name):
    student.inspect(name)
    tab_through(student.page)


def test_a_lesson(visit):
    student = visit("/learn/", width=390, theme="dark")
    page = student.page
    look_over(student, "dark-learn")
    page.goto("/learn/flow-rate/?back=/progress/")
    look_over(student, "dark-lesson")  # the way back floats over it
    student.tab_to("[name=guess]")
    page.keyboard.press("Space")
    enter(student, ".prediction button")
    expect(page.locator("[data-guess]")).to_be_in_viewport()
    enter(student, "#onward")
    look_over(student, "dark-lesson-turn")
    ada = Listener(student)
    ada.tab_to("#answer-S_2")
    ada.keys.type("123\n")
    assert ada.hears().startswith("Question 2. Incorrect")


def test_a_mock_exam(visit):
    student = visit("/exam/?topic=forces", width=390, theme="dark")
    look_over(student, "dark-exam-set-up")
    enter(student, "#set-up .primary")
    look_over(student, "dark-exam-part")  # the clock floats over it
    ada = Listener(student)
    ada.tab_to(".entry input")
    ada.keys.type("12.5\n")
    assert "Received read as 12.5" in ada.hears()
    enter(student, "[value=hand-in]")
    look_over(student, "dark-exam-summary")
    enter(student, "#hand-in button")
    look_over(student, "dark-exam-results")


def test_progress(visit):
    student = visit(TANK, width=390, theme="dark")
    page = student.page
    for depth, speed in [(5, 10), (3.2, 8), (1.8, 6)]:
        page.goto(f"{TANK}?h={depth}+m")
        student.check("v_B", str(speed))
        student.expect_verdict("v_B", "correct")
    student.check("Q", "123")
    student.expect_verdict("Q", "incorrect")
    page.goto("/progress/")
    jets = page.locator("[data-skill=jets]")
    expect(jets).to_be_hidden()
    look_over(student, "dark-progress")
    student.tab_to("#mastered-skills summary")
    page.keyboard.press("Enter")
    expect(jets).to_be_visible()
