"""One assignment with a set-up, a formula and a sketch, from a phone to the gradebook."""

import pytest
from playwright.sync_api import expect

from tests.browser.set_up import SetUp
from tests.browser.test_grade_lines import LINES, choose, expect_drawn, spot
from tests.browser.test_reasoning import TOWER_STRIKES
from tests.browser.visit import EVERYTHING_LOADED
from tests.homework import seeded
from tests.sketching import fair_sketch
from tests.solver.writing import bank

pytestmark = pytest.mark.own_site


def share_of(slug, *keys):
    questions = bank(slug).questions
    return sum(questions[key].points for key in keys) / sum(q.points for q in questions.values())


def wait_until_saved(student):
    expect(student.page.locator("#saving")).to_contain_text("is saved")


def test_all_three_kinds_are_saved_withheld_and_marked(visit, address, folder):
    slugs = ["water-tower", "pipes-in-series"]
    url = seeded(folder, ["ada"], slugs, feedback="after_closing", tries=2)["assignment"]
    student = visit(url, width=390)
    page = student.page
    student.sign_in("ada")

    student.follow(bank("water-tower").title("en"))
    set_up = SetUp(student, "H_pump_setup")
    set_up.tap("1", "2")
    set_up.expect_equation("1", "2")
    set_up.strike(TOWER_STRIKES)
    wait_until_saved(student)
    student.check("H_formula", "hL + v²/2g + dz")
    student.expect_verdict("H_formula", "received")
    page.evaluate("sessionStorage.clear()")
    page.reload()
    expect(set_up.part("why.v:1")).to_have_value("wide")
    student.inspect("homework-set-up")

    student.press("Save, and go to the next exercise")
    expect(page.locator(".sketch.live")).to_be_visible()
    page.evaluate(EVERYTHING_LOADED)
    given = {
        row.get_attribute("data-name"): row.locator(".value").inner_text()
        for row in page.locator(".data tr").all()
    }
    exercise = bank("pipes-in-series")
    variant = exercise.variant(given={k: v for k, v in given.items() if k in exercise.parameters})
    sketch = fair_sketch(variant)
    for line, heights in zip(LINES, sketch, strict=True):
        choose(page, line)
        for station, height in enumerate(heights):
            page.mouse.click(*spot(page, station, height))
    expect_drawn(page, *sketch)
    wait_until_saved(student)
    student.inspect("homework-sketch")
    student.press("Save, and go to handing in")
    student.press("Hand in")
    expect(page.locator("main")).not_to_contain_text("could not be read")
    student.inspect("homework-reasoning-receipt")

    teacher = visit(url)
    teacher.sign_in("teacher-of-ada")
    teacher.page.goto(url.partition("assignments/")[0] + "gradebook/")
    shares = share_of(slugs[0], "H_pump_setup", "H_formula") + share_of(slugs[1], "lines")
    cell = teacher.page.locator("tr:has-text('Ada') td a").first
    # Three exercises of ten points, on a scale of twenty; in brackets while it is open.
    assert float(cell.inner_text().split()[0].strip("()")) == pytest.approx(
        shares * 10 * 20 / 30, abs=0.006
    )
    with teacher.page.expect_navigation():
        cell.click()
    teacher.inspect("marked-reasoning")
