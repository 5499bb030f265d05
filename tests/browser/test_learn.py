import pytest
from playwright.sync_api import expect


def test_a_lesson_on_a_phone_and_back_from_a_paragraph(visit):
    student = visit("/learn/", width=390, language="fr")
    page = student.page
    student.inspect("learn")
    student.follow("Débit et continuité")
    page.get_by_label("Sa valeur est multipliée par 4.").check()
    student.press("Voir ce qui se passe")
    expect(page.locator("[data-guess=right]")).to_be_in_viewport()
    page.locator("#set-D_2").fill("50")
    expect(page.locator(".readout")).to_contain_text("4,074")  # 8 L/s through 50 mm
    student.inspect("lesson")

    student.follow("À vous, avec d’autres valeurs")
    diameter = float(page.locator("[data-name=D_2] .value").inner_text().split()[0]) / 1000
    student.check("S_2", f"{3.1416 * diameter**2:.4g}")  # the diameter for the radius
    student.expect_verdict("S_2", "incorrect")
    student.field("v_2").fill("12,")
    student.inspect("lesson-turn")
    page.click("#feedback-S_2 .lesson-link")
    expect(page.locator("#areas h2")).to_be_in_viewport()
    student.inspect_layout("lesson-way-back")
    student.follow("Revenir là où j’en étais")
    expect(student.field("S_2")).to_be_in_viewport()
    expect(student.field("v_2")).to_have_value("12,")


@pytest.mark.parametrize("path", ["fittings-and-grade-lines/", "two-points/your-turn/"])
def test_a_first_visit_weighs_under_200_kb(visit, path):
    page = visit(f"/learn/{path}").page
    page.evaluate("document.fonts.ready")
    sizes = page.evaluate("performance.getEntries().map((entry) => entry.transferSize ?? 0)")
    assert 50_000 < sum(sizes) < 200_000
