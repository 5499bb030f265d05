import pytest
from playwright.sync_api import expect

from exercises.practice.models import Submission
from tests.student import TANK


def test_checking_neither_reloads_nor_moves_the_page(visit):
    student = visit(TANK)
    student.inspect("unanswered")
    student.page.evaluate("window.samePage = true")
    place = "document.querySelector('#question-Q').offsetTop"
    before = student.page.evaluate(place)
    student.check("v_B", "10")
    student.expect_verdict("v_B", "correct")
    assert student.page.evaluate(place) == before
    assert student.page.evaluate("window.samePage")


@pytest.mark.parametrize("pasted", ["1\x000", "9" * (Submission.LONGEST + 1)], ids=["nul", "long"])
def test_a_paste_that_cannot_be_stored_whole_shows_its_verdict(visit, pasted):
    student = visit(TANK)
    student.check("v_B", pasted)
    student.expect_verdict("v_B", "unreadable")
    student.field("Q").fill("1")  # compares every field with its verdict again
    student.expect_verdict("v_B", "unreadable")


def test_a_change_marks_the_others_again_and_leaves_typing_alone(visit):
    student = visit(TANK)
    student.check("v_B", "7")
    student.check("Q", "7 L/s")
    student.expect_verdict("Q", "follow_through")

    held = []
    student.page.route("**/check/**", lambda route: held.append(route))
    student.check("v_B", "10")
    student.field("S_C").press_sequentially("50 c")
    held[0].continue_()
    student.expect_verdict("Q", "incorrect")
    student.page.keyboard.type("m2")
    expect(student.field("S_C")).to_have_value("50 cm2")
    expect(student.page.locator("#feedback-S_C .mark")).to_have_count(0)


def test_answers_sent_while_another_is_on_its_way_all_arrive(visit):
    student = visit(TANK)
    held = []
    student.page.route("**/check/v_B/*", lambda route: held.append(route))
    for key, text in {"v_B": "10", "Q": "10 L/s", "S_C": "50 cm2"}.items():
        student.check(key, text)
    held[0].continue_()
    expect(student.page.locator(".feedback .correct")).to_have_count(3)


def test_a_verdict_is_hidden_while_its_field_holds_other_text(visit):
    student = visit(TANK)
    student.check("v_B", "10")
    student.expect_verdict("v_B", "correct")
    student.field("v_B").fill("12")
    expect(student.page.locator("#feedback-v_B")).to_be_hidden()
    expect(student.page.locator("#question-v_B .unchecked")).to_be_visible()
    student.field("v_B").fill("10")
    student.expect_verdict("v_B", "correct")


@pytest.mark.parametrize(
    ("failure", "cause"),
    [
        (lambda route: route.abort(), "your connection"),
        (lambda route: route.fulfill(status=500), "The site has a problem"),
        (lambda route: route.fulfill(status=429), "too many requests"),
        (lambda route: route.fulfill(status=200, body="Sign in to the Wi-Fi"), "your connection"),
    ],
    ids=["no network", "server error", "refusal", "captive portal"],
)
def test_a_failed_request_says_why_and_keeps_the_answer(visit, failure, cause):
    student = visit(TANK)
    alert = student.page.locator("#question-v_B [role=alert]")
    student.page.route("**/check/**", failure, times=1)
    student.check("v_B", "10 m/s")
    expect(alert).to_contain_text("was not sent")
    expect(alert).to_contain_text(cause)
    expect(student.field("v_B")).to_have_value("10 m/s")
    student.page.click("#question-v_B .check")
    student.expect_verdict("v_B", "correct")
    expect(alert).to_be_empty()


def test_unchecked_text_survives_a_reload_and_a_change_of_language(visit):
    student = visit("/exercises/water-tower/")
    student.check("v", "1.59")
    student.expect_verdict("v", "correct")
    student.field("Re").fill("3,18 ×")
    choice = student.page.get_by_role("radio").nth(1)
    choice.check()
    for leave in (student.page.reload, lambda: student.press("Français")):
        leave()
        expect(student.field("Re")).to_have_value("3,18 ×")
        expect(choice).to_be_checked()
        student.expect_verdict("v", "correct")
    student.follow("Nouvelles valeurs")
    expect(student.field("Re")).to_be_empty()


def test_the_keyboard_alone_answers_asks_for_a_hint_and_opens_the_correction(visit):
    student = visit("/exercises/water-tower/")
    page, keys = student.page, student.page.keyboard
    student.tab_to("#hint-button-v")
    keys.press("Enter")
    expect(page.locator(".hint")).to_have_count(1)
    expect(page.locator("#hint-button-v")).to_be_focused()
    student.tab_to("#answer-Re")
    keys.type("318000\n")
    student.expect_verdict("Re", "correct")
    expect(student.field("Re")).to_be_focused()
    student.tab_to("[type=radio]")
    keys.press("ArrowDown")
    keys.press("Enter")
    expect(page.locator(".question:has(.choice) .mark")).to_be_visible()
    student.tab_to("button[form=answers]")
    keys.press("Enter")
    student.page.wait_for_url("**/correction/*")
    student.tab_to("figure summary")
    keys.press("Enter")
    expect(page.locator("details[open] table")).to_be_visible()


@pytest.mark.parametrize(("javascript", "other_marks"), [(True, 0), (False, 1)])
def test_enter_loses_nothing_typed_in_another_field(visit, javascript, other_marks):
    student = visit(TANK, javascript=javascript)
    student.field("v_B").fill("1")
    student.field("h_C").fill("4.8")
    student.field("h_C").press("Enter")
    student.expect_verdict("h_C", "correct")
    expect(student.field("v_B")).to_have_value("1")
    expect(student.page.locator("#feedback-v_B .mark")).to_have_count(other_marks)


def test_the_link_is_copied_and_reopens_the_same_numbers(visit):
    student = visit(f"{TANK}new/")
    student.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    student.page.click("#permalink")
    expect(student.page.locator("#copied")).to_have_text("Link copied.")
    friend = visit(student.page.evaluate("navigator.clipboard.readText()"))
    assert friend.page.inner_text(".data") == student.page.inner_text(".data")
