"""What a student does in a browser, and what every page must pass."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.student import PASSWORD

EVERYTHING_LOADED = """async () => {
    for (const image of document.images) image.loading = "eager";
    await Promise.all([...document.images].map((image) => image.decode()));
    await document.fonts.ready;
}"""
# The rules that pass are left out of the report, which is slow to bring back from the page.
AXE_OPTIONS = {"reporter": "no-passes", "preload": False}
SIDEWAYS_OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


class Visit:
    def __init__(self, page, address, language, javascript, screenshots):
        self.page, self.language, self.javascript = page, language, javascript
        self.screenshots = screenshots
        self.faults = []
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("console", self._note_blocked_content)
        page.on("request", lambda r: r.url.startswith(address) or self.faults.append(r.url))

    def field(self, key):
        return self.page.locator(f"#answer-{key}")

    def check(self, key, text):
        self.field(key).fill(text)
        self.page.click(f"#question-{key} .check")

    def expect_verdict(self, key, verdict):
        mark = self.page.locator(f"#feedback-{key} .mark")
        expect(mark).to_have_attribute("data-verdict", verdict)
        expect(mark).to_be_visible()

    def press(self, name):
        """Press a button that leads to another page."""
        with self.page.expect_navigation():
            self.page.get_by_role("button", name=name, exact=True).click()

    def follow(self, name):
        with self.page.expect_navigation():
            self.page.get_by_role("link", name=name, exact=True).click()

    def sign_in(self, username, password=PASSWORD):
        self.page.fill("#id_username", username)
        self.page.fill("#id_password", password)
        with self.page.expect_navigation():
            self.page.press("#id_password", "Enter")

    def tab_to(self, selector):
        for _ in range(60):
            self.page.keyboard.press("Tab")
            if self.page.evaluate("(wanted) => document.activeElement.matches(wanted)", selector):
                return
        raise AssertionError(f"Tab never reached {selector}")

    def inspect(self, name):
        self.inspect_layout(name)
        report = Axe().run(self.page, options=AXE_OPTIONS)
        assert report.violations_count == 0, report.generate_report()

    def inspect_layout(self, name):
        """Its language, its pictures, and no sideways scrolling."""
        page = self.page
        page.wait_for_load_state()
        expect(page.locator("html")).to_have_attribute("lang", self.language)
        page.evaluate(EVERYTHING_LOADED)
        if self.screenshots:
            file = f"{name}-{page.viewport_size['width']}-{self.language}.png"
            page.screenshot(path=self.screenshots / file, full_page=True)
        assert page.evaluate(SIDEWAYS_OVERFLOW) == 0

    def _note_blocked_content(self, message):
        if "Content Security Policy" in message.text:
            self.faults.append(message.text)
