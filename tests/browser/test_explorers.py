import math

import pytest
from playwright.sync_api import expect

SIPHON = "/explore/siphon/"
UPDATES = "**/update/?*"
BOXES = """() => [...document.querySelectorAll(".stage, .pane, .slider")].map((element) => {
    const box = element.getBoundingClientRect();
    return [box.left, box.width, box.height];
})"""


def now(page, key):
    return page.locator(f".results [data-key={key}] .now")


def siphon_speed(fall):
    return f"{math.sqrt(2 * 9.81 * fall / (1.5 + 0.016 * 36 / 0.12)):.4g} m/s"


@pytest.mark.parametrize(("width", "language"), [(390, "fr"), (1280, "en")])
def test_every_page_is_accessible(visit, width, language):
    student = visit("/explore/", width=width, language=language)
    student.inspect("explore")
    for name in ("theorem", "constriction", "pump"):
        student.page.goto(f"/explore/{name}/")
        student.inspect(f"explore-{name}")
    student.page.goto(SIPHON + "?set-h=10")
    student.inspect("explore-broken-siphon")
    student.page.goto("/explore/pump/?set-n=60")
    student.inspect("explore-impossible")


def test_the_keyboard_moves_a_slider_and_the_result_is_read_aloud_and_kept(visit):
    student = visit(SIPHON)
    page = student.page
    student.tab_to("#set-dz")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#set-dz")).to_have_attribute("aria-valuetext", "4.2\u00a0m")
    expect(page.get_by_role("status")).to_contain_text(f"v = {siphon_speed(4.2)}")
    expect(page.locator("#set-dz")).to_be_focused()
    page.reload()
    expect(now(page, "v")).to_have_text(siphon_speed(4.2))
    page.get_by_role("link", name="Back to the start").click()
    expect(now(page, "v")).to_have_text(siphon_speed(4))


@pytest.mark.parametrize("width", [390, 1280])
def test_the_siphon_breaks_and_recovers_and_nothing_jumps(visit, width):
    page = visit(SIPHON, width=width, language="fr").page
    page.evaluate("document.fonts.ready")
    boxes = page.evaluate(BOXES)
    page.fill("#set-h", "11")
    expect(page.locator(".pane.lines")).to_contain_text("débit nul")
    assert page.evaluate(BOXES) == boxes
    page.fill("#set-h", "2")
    expect(page.locator(".pane.lines")).to_contain_text("ligne de charge")
    assert page.evaluate(BOXES) == boxes


def test_on_a_phone_the_chosen_figure_stays_in_view_above_any_slider(visit):
    student = visit("/explore/pump/", width=390)
    page = student.page
    page.set_viewport_size({"width": 390, "height": 640})
    page.locator(".tabs").get_by_text("Pump").click()
    student.tab_to("#set-f")
    for _ in range(7):
        expect(page.locator(".pane.pump")).to_be_in_viewport(ratio=0.99)
        stage, slider = (page.locator(one).bounding_box() for one in (".stage", ":focus"))
        assert stage["y"] + stage["height"] <= slider["y"] < 640
        page.keyboard.press("Shift+Tab")
    expect(page.locator(".pane.lines")).to_be_hidden()


def test_a_slow_reply_never_has_the_last_word(visit):
    page = visit(SIPHON).page
    held = []
    page.route(UPDATES, lambda route: route.continue_() if held else held.append(route))
    with page.expect_request(UPDATES):
        page.fill("#set-dz", "1")
    for fall in ("2", "3", "6"):
        page.fill("#set-dz", fall)
    with page.expect_response(lambda response: "set-dz=1&" in response.url):
        held[0].continue_()
    expect(page.get_by_role("status")).to_contain_text(siphon_speed(6))
    expect(now(page, "v")).to_have_text(siphon_speed(6))


def test_impossible_data_and_a_lost_connection_keep_the_figure_and_the_sliders(visit):
    page = visit("/explore/pump/").page
    page.fill("#set-n", "60")
    expect(page.locator(".causes")).to_contain_text("does not lift the liquid")
    expect(page.locator(".pane.lines svg")).to_be_visible()
    page.route(UPDATES, lambda route: route.abort(), times=1)
    page.fill("#set-n", "90")
    expect(page.locator(".causes")).to_contain_text("out of date")
    page.fill("#set-n", "100")
    expect(page.locator(".causes")).to_be_empty()
    expect(now(page, "Q")).to_have_text("23.86 L/s")


def test_without_javascript_a_button_updates(visit):
    student = visit(SIPHON, width=390, javascript=False)
    student.page.locator("#set-dz").press("End")
    student.page.locator(".tabs").get_by_text("Energies").click()
    student.press("Update")
    expect(now(student.page, "v")).to_have_text(siphon_speed(8))
    expect(student.page.locator(".pane.bars svg")).to_be_visible()


@pytest.mark.parametrize("width", [390, 1280])
def test_what_if_from_a_correction(visit, width):
    student = visit("/exercises/torricelli-tank/", width=width)
    page = student.page
    student.press("Show the correction")
    student.follow("Move the sliders")
    page.fill("#set-h", "7.2")
    expect(now(page, "v_B")).to_have_text("12 m/s")
    expect(page.locator(".pane.schematic")).to_contain_text("7.2 m")
    student.inspect("what-if")
    page.context.clear_cookies()
    page.fill("#set-h", "3")
    expect(page.get_by_role("link", name="Try the exercise first")).to_be_visible()
