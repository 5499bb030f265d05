"""A student's hands on a “set up Bernoulli” question."""

from playwright.sync_api import expect


class SetUp:
    def __init__(self, student, key):
        self.student, self.key = student, key
        self.question = student.page.locator(f"#question-{key}")

    def part(self, name):
        return self.question.locator(f"[name='answer-{self.key}.{name}']")

    def tap(self, *points):
        for point in points:
            self.question.locator(f"[data-point='{point}']").click()

    def choose(self, first, second):
        self.part("first").select_option(first)
        self.part("second").select_option(second)
        if not self.student.javascript:
            with self.student.page.expect_navigation():
                self.question.locator(".keep").click()
        self.expect_equation(first, second)

    def expect_equation(self, first, second):
        expect(self.question.locator(f"[data-aid='{first},{second}'] .terms")).to_be_visible()

    def strike(self, reasons):
        for term, reason in reasons.items():
            self.part(f"strike.{term}").check()
            self.part(f"why.{term}").select_option(reason)

    def check(self):
        self.question.locator(".check").click()

    def answer(self, first, second, reasons):
        self.choose(first, second)
        self.strike(reasons)
        self.check()
