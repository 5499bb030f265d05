"""Drawing the grade lines by pointer, touch, keyboard and form; and the demonstrations."""

import pytest
from playwright.sync_api import expect

from tests.browser.test_editor import start
from tests.browser.visit import EVERYTHING_LOADED
from tests.sketching import fair_sketch, text_of
from tests.solver.writing import bank

LINES = ("energy", "hydraulic")
PHONE = 390
ON_SCREEN = """([station, height]) => {
    const board = document.querySelector(".sketch .board");
    const { columns, floor, unit } = board.dataset;
    const spot = new DOMPoint(columns.split(" ")[station], floor - unit * height);
    const { x, y } = spot.matrixTransform(board.getScreenCTM());
    return [x, y];
}"""


def open_board(visit, slug, **options):
    student = visit(f"/exercises/{slug}/", **options)
    if student.javascript:
        expect(student.page.locator(".sketch.live")).to_be_visible()
        student.page.evaluate(EVERYTHING_LOADED)
    return student, student.page, fair_sketch(bank(slug).variant())


def spot(page, station, height):
    return page.evaluate(ON_SCREEN, [station, height])


def choose(page, line):
    page.click(f"[data-pen={line}]")
    page.evaluate("document.querySelector('.board').scrollIntoView({block: 'center'})")


def expect_drawn(page, *lines):
    expect(page.locator("[name=answer-lines]")).to_have_value(text_of(*lines))


def check(student, verdict):
    student.page.click("#question-lines .check")
    student.expect_verdict("lines", verdict)


class Finger:
    """Touches as the browser receives them, so that it may decide to scroll."""

    def __init__(self, page):
        self.screen = page.context.new_cdp_session(page)
        self.screen.send("Emulation.setTouchEmulationEnabled", {"enabled": True})

    def _send(self, kind, *spots):
        points = [{"x": x, "y": y} for x, y in spots]
        self.screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    def touch(self, start, end=None):
        self._send("touchStart", start)
        for step in range(1, 9) if end else ():
            self._send(
                "touchMove", [a + (b - a) * step / 8 for a, b in zip(start, end, strict=True)]
            )
        self._send("touchEnd")


def test_by_mouse_wrongly_then_rightly_then_the_correction(visit):
    student, page, (energy, hydraulic) = open_board(visit, "pipes-in-series")
    check(student, "unreadable")
    wrong = [energy[0], energy[0] + 3, *energy[2:]]
    for line, heights in zip(LINES, (wrong, hydraulic), strict=True):
        choose(page, line)
        for station, height in enumerate(heights):
            page.mouse.click(*spot(page, station, height))
    expect_drawn(page, wrong, hydraulic)
    check(student, "partial")
    expect(page.locator("#feedback-lines")).to_contain_text("cannot rise without a pump")
    student.inspect("lines-partial")

    # The other line's point is taken hold of with no change of pen.
    page.locator(".board").scroll_into_view_if_needed()
    page.mouse.move(*spot(page, 1, wrong[1]))
    page.mouse.down()
    page.mouse.move(*spot(page, 1, energy[1]), steps=4)
    page.mouse.up()
    expect_drawn(page, energy, hydraulic)
    expect(page.locator("#feedback-lines")).to_be_hidden()
    check(student, "correct")

    student.press("Show the correction")
    expect(page.locator(".sketched [data-own]")).to_have_count(2)
    expect(page.locator(".sketched [data-line]")).to_have_count(2)
    student.inspect("lines-correction")


def test_one_sweep_draws_a_line_and_a_reload_keeps_it(visit):
    student, page, _ = open_board(visit, "vertical-contraction")
    for line, height in zip(LINES, (40, 35), strict=True):
        choose(page, line)
        page.mouse.move(*spot(page, 0, height))
        page.mouse.down()
        page.mouse.move(*spot(page, 3, height), steps=5)
        page.mouse.up()
    page.reload()
    expect(page.locator(".point:not(.waiting)")).to_have_count(8)
    expect_drawn(page, [40] * 4, [35] * 4)
    check(student, "incorrect")
    expect(page.locator("#feedback-lines")).to_contain_text("must widen where the pipe narrows")


def test_by_touch_on_a_phone_in_french(visit):
    student, page, (energy, hydraulic) = open_board(
        visit, "pump-operating-point", width=PHONE, language="fr"
    )
    student.inspect("lines-untouched")
    finger, wrong = Finger(page), [*hydraulic[:-1], hydraulic[-1] - 9]
    for line, heights in zip(LINES, (energy, wrong), strict=True):
        choose(page, line)
        for station, height in enumerate(heights):
            finger.touch(spot(page, station, height))
    expect_drawn(page, energy, wrong)
    check(student, "partial")
    expect(page.locator("#feedback-lines")).to_contain_text("doit finir sur son axe")
    student.inspect("lines-partial")

    choose(page, "hydraulic")
    scrolled = page.evaluate("scrollY")
    finger.touch(spot(page, 4, wrong[4]), spot(page, 4, hydraulic[4] - 1))
    assert page.evaluate("scrollY") == scrolled
    page.get_by_role("button", name="Monter ce point").click()
    expect_drawn(page, energy, hydraulic)
    check(student, "correct")

    # Away from a point, a finger draws, however steep its stroke.
    choose(page, "energy")
    scrolled = page.evaluate("scrollY")
    finger.touch(spot(page, 0, 42), spot(page, 0, 22))
    assert page.evaluate("scrollY") == scrolled
    expect_drawn(page, [22, *energy[1:]], hydraulic)
    student.press("Voir le corrigé")
    student.inspect("lines-correction")


def test_by_keyboard_alone(visit):
    student, page, lines = open_board(visit, "npsh-margin")
    student.tab_to(".point")
    for heights in lines:
        for height in heights:
            expect(page.locator(".point:focus")).to_have_attribute("aria-valuetext", "not placed")
            for key in ["Home", *["PageUp"] * (height // 5), *["ArrowUp"] * (height % 5)]:
                page.keyboard.press(key)
            page.keyboard.press("ArrowRight")
        if heights is lines[0]:
            page.keyboard.press("Tab")
    expect_drawn(page, *lines)
    slider = page.get_by_role("slider", name="Hydraulic line at e")
    expect(slider).to_have_attribute("aria-valuenow", str(lines[1][-1]))
    page.keyboard.press("Enter")
    student.expect_verdict("lines", "correct")
    page.keyboard.press("Delete")
    page.keyboard.press("Enter")
    student.expect_verdict("lines", "unreadable")


@pytest.mark.parametrize("javascript", [True, False])
def test_by_the_form(visit, javascript):
    student, page, lines = open_board(visit, "pressurised-tank", width=PHONE, javascript=javascript)
    if javascript:
        page.click(".sketch summary")
    for line, heights in zip(LINES, lines, strict=True):
        expect(page.locator(f"path[data-line={line}]")).to_have_attribute("d", "")
        for field, height in zip(
            page.locator(f"input[data-line={line}]").all(), heights, strict=True
        ):
            field.fill(str(height))
        if not javascript:
            student.press("Draw these heights")
        expect(page.locator(f"path[data-line={line}]")).not_to_have_attribute("d", "")
    check(student, "correct")
    if javascript:
        student.inspect("lines-form")


@pytest.mark.parametrize(("width", "language"), [(PHONE, "fr"), (1280, "en")])
def test_a_demonstration_shows_what_happens_once_it_is_predicted(visit, width, language):
    student = visit("/exercises/aspirator/", width=width, language=language)
    page, outcome = student.page, student.page.locator(".outcome img")
    expect(outcome).to_have_count(0)
    for key, choice, verdict in (
        ("predict", "fills", "incorrect"),
        ("explain", "streamline", "correct"),
    ):
        page.check(f"#question-{key} [value={choice}]")
        page.click(f"#question-{key} .check")
        student.expect_verdict(key, verdict)
    expect(outcome).to_be_visible()
    student.inspect("demonstration")
    with page.expect_navigation():
        page.click("button[form=answers]")
    expect(outcome).to_be_visible()
    student.inspect("demonstration-correction")


def test_a_teacher_asks_for_it_tries_it_in_the_preview_and_prints_a_board(visit_as_teacher):
    teacher, editor = start(visit_as_teacher)
    page = teacher.page
    editor.tab("questions")
    editor.press("Have the grade lines drawn")
    expect(page.locator("#pane .sketch.live")).to_be_visible()
    stations = page.locator("#pane input[data-line=energy]").count()
    # The preview is redrawn in place, and its board must come through that whole.
    editor.field("Question lines", "Question").fill("Draw both.")
    expect(page.locator("#prompt-lines")).to_have_text("Draw both.")
    expect(page.locator(".point")).to_have_count(2 * stations)
    choose(page, "energy")
    page.mouse.click(*spot(page, 0, 20))
    page.keyboard.press("ArrowUp")
    expect(page.locator("input[data-line=energy]").first).to_have_value("21")
    teacher.inspect("lines-editor")
    page.goto("/teach/print/?slug=pipes-in-series&slug=aspirator&part=questions&part=corrections")
    expect(page.locator(".paper .board")).to_have_count(2)
    teacher.inspect("lines-paper")
