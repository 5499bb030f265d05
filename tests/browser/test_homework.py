"""A student's typing is saved, and is never lost when it cannot be."""

import re
from math import sqrt

import pytest
from playwright.sync_api import expect

from tests.homework import seeded
from tests.server import query

pytestmark = pytest.mark.own_site

STUDENTS = [
    "typist", "offline", "outage", "expired", "hasty", "plain", "phone", "desk", "low", "lit",
    "mover", "presser",
]  # fmt: skip


@pytest.fixture(scope="module")
def course(folder, address):
    return seeded(folder, STUDENTS, ["siphon-two-reservoirs"], tries=2, try_penalty=25)


@pytest.fixture
def sit(visit, course):
    def sit(name, **options):
        student = visit(course["parts"][name], **options)
        student.sign_in(name)
        return student

    return sit


def speed(student):
    depth = student.page.inner_text("[data-name=h] .value").split()[0].replace(",", ".")
    return f"{sqrt(20 * float(depth)):.3f}"


def test_what_is_typed_is_on_the_server_without_pressing_anything(sit):
    student = sit("typist")
    student.field("v").fill("8,5 m")
    expect(student.page.locator("#saving")).to_contain_text("is saved")
    expect(sit("typist").field("v")).to_have_value("8,5 m")


def test_an_outage_is_not_blamed_on_the_connection(sit):
    student = sit("outage")
    student.page.route("**/check/**", lambda route: route.fulfill(status=503), times=1)
    student.check("v", "8.4")
    expect(student.page.locator("#saving")).to_contain_text("Not saved: the site has a problem")
    expect(student.field("v")).to_have_value("8.4")


def test_a_dropped_connection_is_told_and_the_text_is_saved_when_it_returns(sit):
    student = sit("offline")
    student.page.context.set_offline(True)
    student.check("v", "8.5")
    expect(student.page.locator("#question-v .not-sent")).to_contain_text("was not sent")
    expect(student.page.locator("#saving")).to_contain_text("Not sent")
    expect(student.field("v")).to_have_value("8.5")
    student.page.context.set_offline(False)
    expect(student.page.locator("#saving")).to_contain_text("is saved")
    expect(student.page.locator("#question-v .not-sent")).to_have_text(
        "Your text is now saved. Send this answer again."
    )
    elsewhere = sit("offline")
    expect(elsewhere.field("v")).to_have_value("8.5")
    expect(elsewhere.page.locator("#standing-v")).to_contain_text("2 tries left")


@pytest.mark.parametrize("name", ["mover", "presser"])
def test_a_phone_that_reconnects_does_not_replace_a_later_answer(sit, name):
    """Its old text leaves by an autosave, or with the check of another question."""
    phone = sit(name)
    phone.page.route("**/keep/", lambda route: route.abort())
    phone.field("v").fill("1")
    laptop = sit(name)
    laptop.check("v", "8")
    expect(laptop.page.locator("#standing-v")).to_contain_text("1 try left")
    laptop.field("Q").fill("3")
    laptop.page.evaluate("document.dispatchEvent(new Event('autosave:now'))")
    expect(laptop.page.locator("#saving")).to_contain_text("is saved")
    phone.field("Q").fill("4")
    if name == "mover":
        phone.page.unroute("**/keep/")
        phone.page.evaluate("dispatchEvent(new Event('online'))")
    else:
        phone.page.click("#question-Q .check")
    expect(phone.page.locator("#saving")).to_contain_text("Another page has newer text")
    phone.page.reload()
    expect(phone.field("v")).to_have_value("8")
    expect(phone.field("Q")).to_have_value("4")


def test_the_bar_of_a_failure_does_not_cover_the_field_in_use(sit):
    student = sit("low", width=390, language="fr")
    student.field("v").focus()
    student.field("v").evaluate("(field) => field.scrollIntoView({ block: 'end' })")
    student.page.context.set_offline(True)
    student.page.keyboard.type("8")
    bar = student.page.locator("#saving.failed")
    expect(bar).to_be_visible(timeout=15_000)
    field = student.field("v").bounding_box()
    assert 0 < field["y"] + field["height"] <= bar.bounding_box()["y"]


def test_after_an_expired_login_the_answer_is_still_there(sit):
    student = sit("expired")
    student.page.context.clear_cookies(name="sessionid")
    student.check("v", speed(student))
    expect(student.page.locator("#saving")).to_contain_text("Not sent: you were signed out")
    student.follow("Sign in and go on")
    student.sign_in("expired")
    expect(student.page.locator("#unsent")).to_contain_text("was not sent")
    student.page.click("#question-v .check")
    student.expect_verdict("v", "correct")


def test_a_double_click_spends_one_try_and_the_last_try_locks_the_field(sit, folder):
    student = sit("hasty")
    student.field("v").fill("901")
    student.page.dblclick("#question-v .check")
    expect(student.page.locator("#standing-v")).to_contain_text("1 try left")
    student.field("v").fill("902")
    student.field("v").press("Enter")
    expect(student.field("v")).not_to_be_editable()
    sent = query(folder, "SELECT text FROM homework_submission WHERE text LIKE '90_' ORDER BY id")
    assert sent == [("901",), ("902",)]


def test_it_works_without_javascript(sit):
    student = sit("plain", javascript=False)
    student.field("v").fill(speed(student))
    student.press("Save, and go to handing in")
    expect(student.page.locator("#exercises")).to_contain_text("1 answer saved and not submitted")
    student.press("Hand in")
    student.follow("Back to the assignment")
    expect(student.page.locator("#state")).to_contain_text("6 / 20")


@pytest.mark.parametrize(
    ("name", "width", "language"), [("phone", 390, "fr"), ("desk", 1280, "en")]
)
def test_the_pages_of_student_and_teacher(sit, course, name, width, language):
    student = sit(name, width=width, language=language)
    page = student.page
    student.check("v", "999")
    student.expect_verdict("v", "incorrect")
    student.check("v", speed(student))
    student.expect_verdict("v", "correct")
    expect(page.locator("#score-v")).to_contain_text(re.compile("4[.,]5 / 6"))
    student.inspect("homework-part")
    page.click("button[name=onward].primary")
    expect(page.locator("figure img")).to_be_visible()
    student.inspect("homework-siphon")
    page.click("button[value=hand-in]")
    file = {"name": "brouillon.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7"}
    page.set_input_files("#new-files", file)
    page.click("button.primary")
    expect(page.locator("main")).to_contain_text("brouillon.pdf")
    student.inspect("homework-receipt")
    for title, url in (("overview", course["assignment"]), ("agenda", course["assignment"][:46])):
        page.goto(url)
        student.inspect(f"homework-{title}")

    page.context.clear_cookies()
    page.goto(course["assignment"])
    student.sign_in(f"teacher-of-{STUDENTS[0]}")
    for title in ("", "rules/", "extensions/", "trial/", "delete/", "../../", "../../copy/"):
        page.goto(course["assignment"] + title)
        student.inspect("assignment-" + title.replace("/", "").replace(".", "_"))


def test_a_step_of_a_papers_correction_lights_its_figures(sit):
    person = sit("lit")
    page = person.page
    with page.expect_navigation():
        page.click("button[name=onward].primary")
    page.context.clear_cookies()
    page.goto(page.url + "correction/")
    person.sign_in(f"teacher-of-{STUDENTS[0]}")
    page.locator("[data-question=v] [data-lit]").last.hover()
    expect(page.locator("#desk figure .on").first).to_be_attached()
    expect(page.locator(".desk-plot .on").first).to_be_attached()
