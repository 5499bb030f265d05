"""A teacher is invited, then checks, publishes and looks after an exercise."""

import re

import pytest
from playwright.sync_api import expect

from tests.authoring import DROP, FAULTY_DROP
from tests.student import PASSWORD

SCREENS = [(1280, "en"), (390, "fr")]


def press(teacher, selector):
    with teacher.page.expect_navigation():
        teacher.page.locator(selector).first.click()


def imported(teacher, source):
    """The address under which the new exercise is managed."""
    page = teacher.page
    page.goto("/teach/import/")
    file = {"name": "drop.yaml", "mimeType": "text/yaml", "buffer": source.encode()}
    page.set_input_files("input[type=file]", file)
    press(teacher, "main button.primary")
    return latest(teacher)


def latest(teacher):
    teacher.page.goto("/teach/")
    return f"/teach/{teacher.page.locator('#own li').first.get_attribute('data-slug')}/"


@pytest.mark.parametrize(("width", "language"), SCREENS)
def test_an_invited_teacher_publishes_a_copy(visit, visit_as_teacher, width, language):
    screen = {"width": width, "language": language}
    administrator = visit_as_teacher("/accounts/teachers/", **screen)
    administrator.page.fill("#id_note", "Henry Darcy")
    press(administrator, "main button.primary")
    administrator.inspect("teachers")

    teacher = visit(administrator.page.input_value("#invitation-link"), **screen)
    page = teacher.page
    teacher.inspect("join")
    page.fill("#id_username", f"darcy-{language}")
    page.fill("#id_password1", PASSWORD)
    page.fill("#id_password2", PASSWORD)
    press(teacher, "main button.primary")
    press(teacher, "[data-slug=water-tower] button")
    home = latest(teacher)
    expect(page.locator("#ticked")).to_be_hidden()
    page.locator("#own input[type=checkbox]").check()
    expect(page.locator("#ticked")).to_be_in_viewport()
    teacher.inspect("library")

    press(teacher, f"#own a[href='{home}publish/']")
    press(teacher, "#checks button")
    expect(page.locator("#checks progress")).to_be_visible()
    expect(page.locator("#outcome.passed")).to_be_visible(timeout=120_000)
    teacher.inspect("checked")
    page.check("input[value=public]")
    press(teacher, "#publish button")
    teacher.inspect("published")
    expect(visit(page.input_value("#link")).page.locator("#questions")).to_be_visible()

    page.goto(f"{home}remove/")
    teacher.inspect("remove")
    press(teacher, ".destroys")
    expect(page.locator("#own")).to_have_count(0)


def test_publishing_needs_no_javascript(visit_as_teacher):
    teacher = visit_as_teacher("/teach/", javascript=False)
    teacher.page.goto(imported(teacher, DROP) + "publish/")
    teacher.press("Run the checks")
    expect(teacher.page.locator("#ranges")).to_contain_text("6 m/s", timeout=120_000)
    teacher.press("Publish")
    teacher.follow("Open the exercise")
    teacher.check("v", "4")
    teacher.expect_verdict("v", "correct")


@pytest.mark.parametrize(("width", "language"), SCREENS)
def test_a_failing_variant_is_one_click_from_its_preview(visit_as_teacher, width, language):
    teacher = visit_as_teacher("/teach/", width=width, language=language)
    teacher.page.goto(imported(teacher, FAULTY_DROP) + "publish/")
    press(teacher, "#checks button")
    expect(teacher.page.locator("#failures")).to_be_visible(timeout=120_000)
    teacher.inspect("failed")
    press(teacher, "#failures a")
    expect(teacher.page.locator("main")).to_contain_text(re.compile(r"question pace \w+ 0 "))
    teacher.inspect_layout("failing-preview")


@pytest.mark.parametrize(("width", "language"), SCREENS)
def test_the_history_shows_an_edit_and_undoes_it(visit_as_teacher, width, language):
    teacher = visit_as_teacher("/teach/", width=width, language=language)
    page, home = teacher.page, imported(teacher, DROP + 'constraints: [{that: "h < 1[m]"}]\n')
    page.goto(f"{home}publish/")
    press(teacher, "#checks button")
    expect(page.locator("#refusals")).to_be_visible(timeout=120_000)
    teacher.inspect("rejected-draws")
    press(teacher, "#publish button")
    press(teacher, "nav.verbs a")
    with page.expect_response(re.compile("/save/")):
        page.locator("#panel-text textarea").first.fill("A heavy drop")

    page.goto(f"{home}history/")
    expect(page.locator("#draft")).to_contain_text("A heavy drop")
    teacher.inspect("history")
    press(teacher, "#version-1 button")
    page.goto(f"{home}history/")
    expect(page.locator("#draft")).to_have_count(0)
    expect(page.locator("#replaced")).to_contain_text("A heavy drop")
