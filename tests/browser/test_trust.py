"""Readings, "Check all", deadlines, unsent changes and the teacher's preview, in both languages."""

import pytest
from playwright.sync_api import expect

from tests.browser.test_homework import speed
from tests.homework import seeded
from tests.student import TANK

pytestmark = pytest.mark.own_site

SCREENS = [("en", 1280), ("fr", 390)]
both = pytest.mark.parametrize(("language", "width"), SCREENS)


@pytest.fixture
def course(folder, address, request):
    """A new one for each test. `enter` signs its student or its teacher in."""
    name = f"{request.node.originalname[5:12]}-{request.node.callspec.id}"
    course = seeded(folder, [name, f"{name}-b"], ["pitot-tube"], late_penalty=30, tries=3)
    return course | {
        "student": name,
        "teacher": f"teacher-of-{name}",
        "part": course["parts"][name],
    }


@pytest.fixture
def enter(visit, course, language, width):
    def enter(who, page):
        person = visit(course[page], language=language, width=width)
        person.sign_in(course[who])
        return person

    return enter


def press(person, selector):
    with person.page.expect_navigation():
        person.page.locator(selector).first.click()


@pytest.mark.parametrize("width", [390, 1280])
def test_a_reading_is_chosen_with_one_tap(visit, width):
    student = visit(TANK, width=width)
    student.check("v_B", "10,000")
    student.expect_verdict("v_B", "unreadable")
    student.inspect("readings")
    student.page.get_by_role("button", name="10.000").click()
    student.expect_verdict("v_B", "correct")
    expect(student.field("v_B")).to_have_value("10.000")
    expect(student.page.locator("#question-v_B .check")).to_be_focused()


@both
def test_check_all_marks_every_field_and_says_when_it_could_not(visit, language, width):
    student = visit(TANK, language=language, width=width)
    student.field("v_B").fill("12")
    student.field("Q").fill("12")
    student.page.route("**/check/**", lambda route: route.fulfill(status=503), times=1)
    student.page.click("#check-all")
    expect(student.page.locator(".all .not-sent")).not_to_be_empty()
    student.page.click("#check-all")
    student.expect_verdict("v_B", "incorrect")
    student.expect_verdict("Q", "follow_through")
    expect(student.page.locator(".all .not-sent")).to_be_empty()
    student.inspect("check-all")
    student.field("h_C").fill("4.8")
    press(student, "button[form=answers]")
    expect(student.page.locator("[data-question=h_C] .correct")).to_be_visible()


@both
def test_left_open_a_page_says_that_answers_are_late_then_closed(enter, language):
    student = enter("student", "part")
    page, notice = student.page, student.page.locator("#deadlines p")
    page.clock.install()
    page.reload()
    expect(notice).to_be_hidden()
    student.field("Q").scroll_into_view_if_needed()
    page.clock.fast_forward("25:00:00")
    expect(notice).to_contain_text("perdent 30" if language == "fr" else "lose 30 %")
    expect(notice).to_be_in_viewport(ratio=1)
    student.inspect_layout("now-late")
    page.clock.fast_forward("25:00:00")
    expect(notice).to_contain_text("clos")
    # The server's own word, with the next reply, puts a wrong clock right.
    student.check("v", "1")
    expect(notice).to_be_hidden()


@both
def test_stray_keys_after_handing_in_are_shown_and_dropped(enter, course):
    student = enter("student", "part")
    page, wrong = student.page, str(2 * float(speed(student)))
    student.check("v", wrong)
    student.expect_verdict("v", "incorrect")
    press(student, "[name=onward][value=hand-in]")
    press(student, "[formaction$='hand-in/']")
    page.goto(course["part"])
    student.field("v").press("9")
    expect(page.locator("#question-v .unchecked")).to_be_visible()
    student.inspect("stray-key")
    press(student, "#question-v .discard")
    expect(student.field("v")).to_have_value(wrong)
    student.field("v").press("9")
    press(student, "[name=onward][value=hand-in]")
    student.inspect("unsent-changes")
    press(student, "#unsent-changes button")
    expect(page.locator("#unsent-changes")).to_have_count(0)


@both
def test_teachers_confirm_and_students_are_told(enter, course, visit, language, width):
    student = enter("student", "part")
    student.check("v", speed(student))
    student.expect_verdict("v", "correct")
    teacher = enter("teacher", "assignment")
    teacher.inspect("pause-setting")
    teacher.page.select_option("#id_exercise", "fire-nozzle")
    press(teacher, ".adding button")
    expect(teacher.page.locator(".marks-moved tbody td")).to_have_text(["6 / 20", "4 / 20"])
    teacher.inspect("confirm")
    press(teacher, "#confirmation a")
    expect(teacher.page.locator(".items li")).to_have_count(2)
    teacher.page.goto(course["assignment"] + "rules/")
    teacher.page.fill("#id_due_at", teacher.page.input_value("#id_closes_at"))
    teacher.page.fill("#id_closes_at", "2199-01-01T12:00")
    press(teacher, "main .primary")
    teacher.inspect("confirm-dates")
    press(teacher, "#confirmation button")
    student.page.goto(course["assignment"])
    expect(student.page.locator("#notices")).to_contain_text("2199")
    student.inspect("notices")
    student.page.goto("/exercises/pitot-tube/")
    student.page.locator("a[href*='/numbers/']").click()
    expect(student.page.locator("main")).to_contain_text("CE")
    student.inspect("paused")
