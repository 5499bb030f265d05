"""A student's hands and eyes in Firefox or WebKit: real clicks and keys, and waits for the page."""

import json

from tests.browser.engines import wait_for
from tests.browser.visit import EVERYTHING_LOADED, SIDEWAYS_OVERFLOW

ENTER, ARROW_UP = "\ue006", "\ue013"  # as WebDriver names them

AT_REST = """() => document.readyState === "complete" && document.fonts.status === "loaded"
    && !document.querySelector(".htmx-request, .htmx-settling")"""
# Null while the target is moving, or something else is there to take the click.
CENTRE = """async (selector) => {
    const target = document.querySelector(selector);
    const centre = () => {
        const box = target.getClientRects()[0];
        return [box.x + box.width / 2, box.y + box.height / 2];
    };
    target.scrollIntoView({ block: "center" });
    const spot = centre();
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    const isStill = centre().join() === spot.join();
    return isStill && target.contains(document.elementFromPoint(...spot)) ? spot : null;
}"""
SHOWN_TEXT = """(selector) => [...document.querySelectorAll(selector)]
    .filter((one) => one.checkVisibility()).map((one) => one.value ?? one.textContent)"""
CHOOSE = """(selector, value) => {
    const list = Object.assign(document.querySelector(selector), { value });
    for (const type of ["input", "change"]) list.dispatchEvent(new Event(type, { bubbles: true }));
}"""


class EngineVisit:
    def __init__(self, engine, address, width, language, screenshots=None):
        self.engine, self.address, self.screenshots = engine, address, screenshots
        self.width, self.language = width, language
        self.open("/healthz")
        engine.resize(width)
        engine.reset_cookies(django_language=language)
        self.call("() => localStorage.clear()")

    def call(self, function, *arguments):
        result = f"({function})(...{json.dumps(arguments)})"
        text = self.engine.evaluate(f"Promise.resolve({result}).then((r) => JSON.stringify([r]))")
        return json.loads(text)[0]

    def wait(self, function, *arguments):
        return wait_for(lambda: self.call(function, *arguments), what=arguments or function)

    def open(self, path):
        self.engine.open(self.address + path)
        self.wait(AT_REST)
        self.call(EVERYTHING_LOADED)  # so that no late picture moves the page under the mouse

    def expect(self, selector, text=""):
        """Wait until such an element is shown, with this in its text or value. Return that."""
        shown = wait_for(
            lambda: self.call(SHOWN_TEXT, selector),
            lambda texts: any(text in str(one) for one in texts),
            what=f"{text!r} in {selector}",
        )
        return next(one for one in shown if text in str(one))

    def expect_verdict(self, key, verdict):
        self.expect(f"#feedback-{key} .mark[data-verdict={verdict}]")

    def drag(self, *spots):
        """Press the mouse at the first spot, and release it at the last."""
        first, *others = ({"type": "pointerMove", "x": round(x), "y": round(y)} for x, y in spots)
        down, up = ({"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp"))
        mouse = {"type": "pointer", "id": "mouse", "parameters": {"pointerType": "mouse"}}
        self.engine.perform(mouse | {"actions": [first, down, *others, up]})

    def click(self, selector):
        self.wait(AT_REST)
        self.drag(self.wait(CENTRE, selector))

    def press(self, selector):
        """Click on what leads to another page."""
        self.call("() => { window.isLeft = true }")
        self.click(selector)
        self.wait("() => !window.isLeft")
        self.wait(AT_REST)

    def type(self, text):
        actions = [{"type": kind, "value": key} for key in text for kind in ("keyDown", "keyUp")]
        self.engine.perform({"type": "key", "id": "keyboard", "actions": actions})

    def fill(self, selector, text):
        self.click(selector)
        self.call("() => document.activeElement.select()")
        self.type(text)

    def choose(self, selector, value):
        """Set a list by script: its menu is the system's, and outside the page."""
        self.expect(selector)
        self.call(CHOOSE, selector, value)

    def style(self, selector, name):
        script = "(selector, name) => getComputedStyle(document.querySelector(selector))[name]"
        return self.call(script, selector, name)

    def inspect(self, name):
        """Its language, its pictures, and no sideways scrolling."""
        self.wait(AT_REST)
        self.call(EVERYTHING_LOADED)
        if self.screenshots:
            file = f"{self.engine.name}-{name}-{self.width}-{self.language}.png"
            self.engine.screenshot().save(self.screenshots / file)
        assert self.call("() => document.documentElement.lang") == self.language
        assert self.call(f"() => {SIDEWAYS_OVERFLOW}") == 0
