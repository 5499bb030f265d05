"""Shared computers, double clicks, rights, erasure, and the end of a course."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_courses import submit
from tests.student import PASSWORD


def sign_up(visit, username):
    visit.page.fill("#id_username", username)
    visit.page.fill("#id_password1", PASSWORD)
    visit.page.fill("#id_password2", PASSWORD)
    submit(visit)


def fill_course(teacher, name):
    teacher.page.goto("/courses/new/")
    teacher.page.fill("#id_name", name)
    teacher.page.select_option("#id_time_zone", "Europe/Paris")


@pytest.mark.parametrize("javascript", [True, False])
def test_a_second_click_before_the_reply_makes_no_second_course(visit_as_teacher, javascript):
    teacher, name = visit_as_teacher("/healthz", javascript=javascript), f"Twice {javascript}"
    page, landings = teacher.page, []

    def lose_the_reply(route):
        landings.append(route.fetch(max_redirects=0).headers["location"])
        route.fulfill(status=204)  # which leaves the form as it is

    fill_course(teacher, name)
    page.route("**/courses/new/", lose_the_reply, times=1)
    with page.expect_response("**/courses/new/"):
        page.click("main .primary", no_wait_after=True)
    page.click("main .primary", no_wait_after=True)
    expect(page).to_have_url(landings[0])
    page.goto("/courses/")
    expect(page.get_by_role("link", name=name)).to_have_count(1)


@pytest.mark.parametrize(("width", "language"), [(1280, "en"), (390, "fr")])
def test_from_an_invitation_to_the_end_of_a_course(visit, visit_as_teacher, width, language):
    screen, suffix = {"width": width, "language": language}, f"{language}{width}"
    daniel = visit_as_teacher("/accounts/teachers/", **screen)
    submit(daniel)
    henri = visit(daniel.page.input_value("#invitation-link"), **screen)
    sign_up(henri, f"darcy-{suffix}")
    fill_course(henri, name := f"Écoulements en charge {suffix}")
    submit(henri)
    course = henri.page.url.removesuffix("people/")

    blaise = visit(henri.page.input_value("#join-link"), **screen)
    submit(blaise)
    sign_up(blaise, f"blaise-{suffix}")
    blaise.page.fill("#id_first_name", "Blaise")
    blaise.page.fill("#id_last_name", "Pascal")
    submit(blaise)

    henri.page.goto(f"{course}people/add/")
    henri.page.fill("#id_first_name", "Ada")
    henri.page.fill("#id_last_name", "Lovelace")
    submit(henri)
    henri.page.goto(f"{course}people/links/")
    submit(henri)
    blaise.page.goto(link := henri.page.inner_text(".slips .link"))
    expect(blaise.page.locator("#objection")).to_contain_text("Blaise Pascal")
    blaise.inspect("activate-as-classmate")
    shared = visit("/accounts/sign-up/", **screen)
    sign_up(shared, f"countess-{suffix}")
    shared.page.goto(link)
    shared.inspect("activate-signed-in")
    submit(shared, "#signed-in button")
    expect(shared.page).to_have_url(link)
    expect(shared.page.locator("#signed-in")).to_have_count(0)

    blaise.page.goto("/accounts/data/")
    submit(blaise, "form[action$='erasure/'] button")
    blaise.inspect("erasure-asked")

    daniel.page.goto(f"/accounts/people/?q=darcy-{suffix}")
    submit(daniel, "#accounts a")
    daniel.inspect("site-account")
    submit(daniel, "#rights a[href*='erase']")
    daniel.inspect("erasure-requests")
    submit(daniel)
    daniel.inspect("erasure-preview")
    daniel.page.goto(f"/accounts/people/?q=darcy-{suffix}")
    submit(daniel, "#accounts a")
    submit(daniel, "#rights a[href$='demote/']")
    expect(daniel.page.locator("#consequences")).to_contain_text(name)
    daniel.inspect("demote")
    submit(daniel)
    henri.page.goto(f"{course}gradebook/")
    expect(henri.page).to_have_url(re.compile("/accounts/sign-in/"))

    daniel.page.goto(f"{course}settings/")
    submit(daniel, "a[href$='/archive/']")
    daniel.inspect("course-archive")
    submit(daniel)
    daniel.page.goto(f"{course}settings/")
    expect(daniel.page.locator("input[name=scale]").first).to_be_disabled()
    expect(daniel.page.locator("#archived button")).to_be_enabled()
    daniel.inspect("course-archived")
    blaise.page.goto("/courses/")
    submit(blaise, "a[href$='archived/']")
    blaise.inspect("courses-archived")

    submit(daniel, "a[href$='/delete/']")
    with daniel.page.expect_download():
        daniel.page.locator("#exports a").first.click()
    daniel.page.fill("#id_name", name)
    daniel.inspect("course-delete")
    submit(daniel, "#deletion button")
    assert blaise.page.goto(course).status == 404
    daniel.page.goto("/accounts/erase/")
    submit(daniel, "#requests button")
    submit(daniel)
    expect(daniel.page.locator("#requests")).to_have_count(0)
