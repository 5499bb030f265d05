"""A student's work by keyboard alone, and what a screen reader is given."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_homework import speed
from tests.browser.visit import EVERYTHING_LOADED
from tests.homework import seeded
from tests.server import ROOT
from tests.student import TANK

pytestmark = pytest.mark.own_site

TOWER = "/exercises/water-tower/"

# Stands in for a screen reader: notes what is added to a live region that was there before.
LISTEN = """() => {
    window.heard = [];
    const LIVE = "[aria-live], [role=status], [role=alert], [role=log], output";
    const regions = new Set(document.querySelectorAll(LIVE));
    new MutationObserver((changes) => {
        for (const { target, addedNodes } of changes) {
            const region = target.closest(LIVE);
            const words = [...addedNodes].map((node) => node.textContent).join("").trim();
            if (words && regions.has(region) && region.checkVisibility()) heard.push(words);
        }
    }).observe(document.body, { subtree: true, childList: true });
}"""
# Whether what has the focus is on the screen, with nothing over it.
IN_SIGHT = """() => {
    const element = document.activeElement.closest("label") ?? document.activeElement;
    return [...element.getClientRects()].some(({ left, right, top, bottom }) => {
        const x = (Math.max(left, 0) + Math.min(right, innerWidth)) / 2;
        const y = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
        // Two points of a board may lie on each other.
        return (element.closest(".board") ?? element).contains(document.elementFromPoint(x, y));
    });
}"""
# The controls that are shown and that Tab has not reached. The arrows go along a row or a group.
NOT_REACHED = """() => [...document.querySelectorAll(
    "a[href], button, input, select, textarea, summary, [role=slider]"
)].filter((one) => {
    const row = one.closest("[role=toolbar], [role=radiogroup], .tabs, .board");
    const peers = row ? [...row.querySelectorAll(one.localName)] : [one];
    return one.checkVisibility() && !one.ariaHidden && !peers.some((peer) => peer.wasReached);
}).map((one) => one.outerHTML)"""


@pytest.fixture(scope="module")
def course(folder, address):
    return seeded(folder, ["ada"], ["water-tower"], tries=1, highest_rung="steps")


class Listener:
    """A student who has only a keyboard and a screen reader."""

    def __init__(self, student):
        self.page, self.keys, self.tab_to = student.page, student.page.keyboard, student.tab_to
        self.page.wait_for_load_state()
        self.page.evaluate(LISTEN)

    def hears(self):
        """The one message since the last."""
        for _ in range(400):
            if self.page.evaluate("heard.length"):
                break
            self.page.wait_for_timeout(50)
        expect(self.page.locator(".htmx-request")).to_have_count(0)
        (message,) = self.page.evaluate("heard.splice(0)")
        return message

    def press(self, selector):
        """Press a button, which must keep the focus, and return what is heard."""
        if not self.page.locator(f"{selector}:focus").count():
            self.page.focus(selector)
        self.keys.press("Enter")
        message = self.hears()
        self.is_on(selector)
        return message

    def is_on(self, selector):
        expect(self.page.locator(selector)).to_be_focused()

    def hold(self, pattern):
        """Keep the next such request waiting, until the function that is returned is called."""
        held = []
        self.page.route(pattern, lambda route: held.append(route), times=1)

        def release():
            while not held:
                self.page.wait_for_timeout(20)
            held[0].continue_()

        return release


def test_each_verdict_is_heard_once_under_its_question(visit):
    ada = Listener(visit(TANK))
    ada.tab_to("#answer-v_B")
    ada.keys.type("7\n")
    assert re.fullmatch(r"Question 2\. Incorrect read as 7 m/s\. This is not.*", ada.hears())
    ada.is_on("#answer-v_B")
    ada.tab_to("#answer-Q")
    ada.keys.type("7 L/s")
    followed = ada.press("#question-Q .check")
    assert "Question 2" not in followed
    assert ada.press("#question-Q .check") == followed.partition(" 1 right answer")[0]

    # A doubtful number's buttons go with their verdict. The answer that followed is marked again.
    ada.page.fill("#answer-v_B", "10,000")
    assert "Send it as: 10.000" in ada.press("#question-v_B .check")
    ada.tab_to(".reading[value='10.000']")
    ada.keys.press("Enter")
    assert re.match(r"Question 2\. Correct .* Question \d\. Incorrect", ada.hears())
    ada.is_on("#question-v_B .check")

    ada.page.fill("#answer-h_C", "4.8")
    assert re.fullmatch(r"Question \d\. Correct [^Q]* 2 right answers .*", ada.press("#check-all"))
    assert re.fullmatch(r"2 right answers out of \d\.", ada.press("#check-all"))
    ada.page.route("**/check/**", lambda route: route.abort())
    assert ada.press("#question-Q .check").startswith("Your answer was not sent.")


def test_the_ladder_and_the_pad_say_only_what_is_new(visit):
    ada = Listener(visit(TOWER))
    page, keys = ada.page, ada.keys
    ada.tab_to("#hint-button-v")
    helps = []
    while not page.locator("#steps-v").count():
        helps.append(ada.press("#hint-button-v"))
    titles = page.locator("#hints-v > div strong:first-child").all_inner_texts()
    assert [[title for title in titles if title in said] for said in helps] == [[t] for t in titles]
    assert any("v = Q / S" in said for said in helps)

    page.fill("#step-v-S", "0.1257")
    assert re.match(r"Area.* Incorrect .*radius", ada.press("#steps-v .check-step"))

    # The whole ladder is replaced under someone who has gone back to type in it.
    release = ada.hold("**/help/**")
    ada.tab_to("#hint-button-v")
    keys.press("Enter")
    page.fill("#step-v-S", "0.03")
    release()
    assert "Right answer" in ada.hears()
    keys.type("14\n")
    assert "Correct read as 0.0314" in ada.hears()

    page.focus("#pad summary")
    keys.press("Enter")
    ada.tab_to("#working")
    keys.type("S = ")
    keys.press("Tab")
    while page.inner_text(":focus") != "π":
        keys.press("ArrowRight")
    keys.press("Enter")
    keys.type("D^2/4\n")
    assert re.fullmatch(r"1\. S = \(π D\^2\) / 4\. .*Correct\.", ada.hears())
    keys.type("v = Q/S")
    assert re.match(r"2\. v = Q / S\. .*Correct", ada.press(".check-working"))

    # Leaving the pad checks it, and the reply replaces the button that Tab has reached by then.
    release = ada.hold("**/working/**")
    page.fill("#working", "S = πD^2/4\nv = Q/S\nv = Q S")
    ada.tab_to(".send")
    release()
    assert ada.hears().startswith("3. v = Q S")
    ada.is_on(".send >> nth=0")
    keys.press("Enter")
    ada.is_on("#answer-v")


def test_every_htmx_control_of_a_question_is_pressed_here():
    """A new one must be added to the two tests above."""
    templates = ROOT / "templates"
    found = {
        name
        for folder in ("questions", "practice", "homework", "explore", "sheet")
        for path in (templates / folder).rglob("*.html")
        for name in re.findall(r'<\w+ \w+="([^"]*)"[^>]*hx-(?:post|get)', path.read_text("utf-8"))
    }
    assert found == {"check", "check-all", "check-step", "check-working", "as-link ask-hint"}


def test_show_the_equation_hands_the_focus_to_its_first_term(visit):
    ada = Listener(visit(TOWER))
    page, keys = ada.page, ada.keys
    expect(page.locator(".set-up.scripted")).to_be_attached()
    page.focus("[name='answer-H_pump_setup.first']")
    keys.type("1")
    expect(page.locator("[data-aid='1,']")).to_be_attached()
    page.route("**/aid/**", lambda route: route.fulfill(status=503), times=1)
    keys.press("Tab")
    keys.type("2")
    assert "could not be loaded" in ada.hears()
    ada.tab_to(".set-up .keep")
    keys.press("Enter")
    assert "The equation is shown" in ada.hears()
    ada.is_on("[data-term] >> nth=0")

    page.focus("#answer-H_formula")
    keys.type("dz + v^2/(2g)")
    assert ada.hears() == "H_pump = Δ z + (v^2) / (2 g)."
    keys.press("Tab")
    keys.press("End")
    keys.press("Enter")
    expect(page.locator("#answer-H_formula:focus")).to_have_value("dz + v^2/(2g)π")


def test_the_catalogue_and_an_explorer_keep_the_focus_in_what_they_replace(visit):
    ada = Listener(visit("/"))
    link = ".card a[href*=water-tower]"
    release = ada.hold("**/?q=*")
    ada.page.fill("#words", "water tower")
    ada.page.focus(link)
    release()
    assert re.fullmatch(r"\d exercises?", ada.hears())
    ada.is_on(link)

    ada = Listener(visit("/explore/siphon/", width=200))
    release = ada.hold("**/update/**")
    ada.tab_to("[type=range]")
    ada.keys.press("ArrowRight")
    ada.page.focus("#heads .scrolls")
    release()
    assert "v = " in ada.hears()
    ada.is_on("#heads .scrolls")


def test_a_focus_that_was_let_go_is_not_taken_back(visit):
    page = visit(TOWER).page
    page.focus("#hint-button-v")
    page.evaluate("document.activeElement.blur()")
    page.evaluate("document.querySelector('#hint-button-v').remove()")
    assert page.evaluate("document.activeElement.localName") == "body"


def test_homework_says_verdicts_and_failures_but_not_each_save(visit, course):
    student = visit(course["parts"]["ada"])
    student.sign_in("ada")
    ada = Listener(student)
    page, keys = ada.page, ada.keys
    ada.tab_to("#answer-v")
    keys.type(speed(student))
    page.context.set_offline(True)
    keys.press("Enter")
    assert "Your answer was not sent" in ada.hears()
    page.context.set_offline(False)
    assert ada.hears() == "Your text is now saved. Send this answer again."
    keys.press("Enter")
    assert ada.hears().startswith("Question 1. Correct")
    ada.is_on("#answer-v")

    page.route("**/keep/**", lambda route: route.fulfill(status=503), times=1)
    ada.tab_to("#answer-Q")
    keys.type("1")
    assert ada.hears().startswith("Not saved: the site has a problem")
    page.evaluate("dispatchEvent(new Event('online'))")
    assert ada.hears() == "What you typed is saved."

    page.goto(course["assignment"])
    ada.tab_to("#exercises a[href]:not(li:first-child *)")
    with page.expect_navigation():
        keys.press("Enter")
    ada = Listener(student)
    assert "Hint 1." in ada.press("#hint-button-v")
    # The last try disables the term that has the focus.
    page.focus("[name='answer-H_pump_setup.first']")
    expect(page.locator(".set-up.scripted")).to_be_attached()
    keys.type("1")
    keys.press("Tab")
    keys.type("2")
    assert "The equation is shown" in ada.hears()
    ada.tab_to("[data-term]")
    keys.press("Space")
    ada.tab_to(".why select")
    keys.type("open")
    page.focus("[data-term='v:2']")
    keys.press("Enter")
    assert re.fullmatch(r"Question 7\. Partly right\. .* no try left\.", ada.hears())
    expect(page.locator("[data-term='v:2']")).to_be_disabled()
    ada.is_on("#question-H_pump_setup .check")

    ada.tab_to("[value=hand-in]")
    with page.expect_navigation():
        keys.press("Enter")
    keys.press("Tab")
    with page.expect_navigation():
        keys.press("Enter")
    expect(page.locator("h1")).to_contain_text("Receipt")


def tab_through(page):
    """Tab to the end of the page. Every control is met, and can be seen when it is."""
    page.evaluate(EVERYTHING_LOADED)
    while True:
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement === document.body"):
            break
        if not page.evaluate(IN_SIGHT):
            pytest.fail(page.evaluate("document.activeElement.outerHTML"))
        page.evaluate("document.activeElement.wasReached = true")
    assert page.evaluate(NOT_REACHED) == []


def test_on_a_phone_tab_meets_every_control_in_plain_sight(visit):
    student = visit("/explore/siphon/", width=390)
    page = student.page
    tab_through(page)
    for path in ("/exercises/pipes-in-series/", TOWER):
        page.goto(path)
        expect(page.locator(".sketch.live, .set-up.scripted").first).to_be_attached()
        page.evaluate("document.querySelector('#pad').open = true")
        tab_through(page)
    student.press("Show the correction")
    tab_through(page)
    student.tab_to("[data-lit]")
    expect(page.locator(".overlay .on").first).to_be_attached()

    page.focus(".open-desk")
    page.keyboard.press("Enter")
    student.tab_to(".close-desk")
    page.keyboard.press("Enter")
    expect(page.locator(".open-desk")).to_be_focused()
    page.keyboard.press("Enter")
    student.tab_to(".work *")
    assert page.evaluate(IN_SIGHT)
