import re
from itertools import cycle

import pytest
from playwright.sync_api import expect

from tests.browser.papers import CHOICES, FORMULAS, PAPERS, SET_UPS
from tests.browser.set_up import SetUp

SHOW_CORRECTION = {"en": "Show the correction", "fr": "Voir le corrigé"}


def solve(student, slug):
    page = student.page
    with page.expect_navigation():
        page.click(f".card a[href='/exercises/{slug}/']")
    for key, (value, unit) in PAPERS[slug].items():
        number = f"{value:.4g}".replace(".", "," if student.language == "fr" else ".")
        student.check(key, f"{number} {unit}")
        student.expect_verdict(key, "correct")
    for key, text in FORMULAS.get(slug, {}).items():
        student.check(key, text)
        student.expect_verdict(key, "correct")
    for key, answer in SET_UPS.get(slug, {}).items():
        SetUp(student, key).answer(*answer)
        student.expect_verdict(key, "correct")
    if slug in CHOICES:
        question = page.locator(".question:has(.choice)")
        question.locator(".choice", has_text=re.compile(CHOICES[slug])).click()
        question.locator(".check").click()
    expect(page.locator("#tally a")).to_be_visible()


def read_correction(student, slug):
    student.press(SHOW_CORRECTION[student.language])
    right_answers = sum(len(one.get(slug, ())) for one in (PAPERS, FORMULAS, SET_UPS))
    right_answers += slug in CHOICES
    expect(student.page.locator(".comparison .correct")).to_have_count(right_answers)
    expect(student.page.locator(".plots img").first).to_be_visible()


# Each exercise at both widths and in both languages, and each width in both languages.
SCREENS = cycle([[(390, "fr"), (1280, "en")], [(390, "en"), (1280, "fr")]])
VISITS = [(slug, *screen) for slug in PAPERS for screen in next(SCREENS)]


@pytest.mark.parametrize(("slug", "width", "language"), VISITS)
def test_from_the_catalogue_to_the_correction(visit, slug, width, language):
    student = visit("/", width=width, language=language)
    solve(student, slug)
    student.inspect(slug)
    read_correction(student, slug)
    student.inspect(f"{slug}-correction")


@pytest.mark.parametrize(
    ("slug", "width", "language"),
    [(slug, *screen) for slug, screen in zip(PAPERS, cycle([(1280, "en"), (390, "fr")]))],
)
def test_the_same_without_javascript(visit, slug, width, language):
    student = visit("/", width=width, language=language, javascript=False)
    solve(student, slug)
    read_correction(student, slug)
