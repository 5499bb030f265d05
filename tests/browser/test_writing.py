"""A written answer, in practice and in homework."""

import pytest
from playwright.sync_api import expect

from tests.homework import seeded

pytestmark = pytest.mark.own_site

TEXT = "The surface falls to the outlet’s level.\n\nNo head is then left."


def test_it_is_compared_in_practice_and_saved_in_homework(visit, address, folder):
    student = visit("/exercises/siphon-stops/", width=1280)
    student.field("why").fill(TEXT)
    student.page.reload()
    expect(student.field("why")).to_have_value(TEXT)
    student.page.click("#question-why .check")
    expect(student.page.locator(".model-answer")).to_be_visible()
    student.inspect("written-practice")

    student = visit(seeded(folder, ["ada"], ["siphon-stops"])["assignment"], width=390)
    student.sign_in("ada")
    student.follow("When a siphon stops")
    page = student.page
    student.field("why").fill("é" * 12_000)  # more bytes than a browser keeps alive
    expect(page.locator("#too-long-why")).to_contain_text("too long")
    expect(page.locator("#saving")).to_contain_text("is saved")
    page.reload()
    expect(student.field("why")).to_have_value("é" * 10_000 + " […]")
    student.check("why", TEXT)
    student.expect_verdict("why", "written")
    expect(page.locator("#too-long-why")).to_be_empty()
    expect(page.locator("#score-why")).to_contain_text("To be marked")
    student.inspect("written-homework")
