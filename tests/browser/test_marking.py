"""A class's written answers, marked by keyboard."""

import pytest
from playwright.sync_api import expect

from tests.server import gradeline
from tests.student import PASSWORD

pytestmark = pytest.mark.own_site


def press(teacher, key):
    with teacher.page.expect_navigation():
        teacher.page.keyboard.press(key)
    expect(teacher.page.locator("#sum")).not_to_be_empty()


def test_a_class_is_marked_by_keyboard(visit, folder):
    code = "from tests.marking import seed_site; seed_site()"
    seeded = gradeline(folder, "manage", "shell", "--no-imports", "-c", code)
    assert seeded.returncode == 0, seeded.stderr
    teacher = visit(seeded.stdout.strip(), language="fr")
    page, keys = teacher.page, teacher.page.keyboard
    page.fill("#id_username", "henri")
    page.fill("#id_password", PASSWORD)
    with page.expect_navigation():
        keys.press("Enter")
    teacher.inspect("marking")
    page.focus("#written .button")
    press(teacher, "Enter")

    keys.press("a")
    keys.type("The head falls as the tank empties.")
    keys.press("Tab")
    keys.type("1.5")
    press(teacher, "Enter")
    expect(page.locator("h1")).to_have_text("Bob Student")
    keys.type("1cMind the 2 points.")
    expect(page.locator("#sum")).to_have_text("1,5 / 2")
    press(teacher, "Control+Enter")
    press(teacher, "p")
    expect(page.locator("[name=ticked]")).to_be_checked()
    expect(page.locator("[name=comment]")).to_have_value("Mind the 2 points.")
    teacher.inspect("marking-paper")
    page.set_viewport_size({"width": 390, "height": 844})
    teacher.inspect_layout("marking-paper")

    keys.press("1")
    with page.expect_event("dialog") as warning:  # the tick is not saved
        page.once("dialog", lambda dialog: dialog.dismiss())
        keys.press("n")
    assert warning.value.type == "beforeunload"
    keys.type("m2")
    press(teacher, "Enter")
    keys.type("m0")
    with page.expect_navigation():
        keys.press("Enter")
    assert [one[0] for one in page.locator("#queue td.figure").all_inner_texts()] == list("120")
    teacher.inspect("marking-question")
    with page.expect_navigation():
        page.click("a[href$='rubric/']")
    teacher.inspect("rubric")
