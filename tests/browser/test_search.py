import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(("width", "language"), [(390, "fr"), (1280, "en")])
def test_from_a_search_to_a_drill_and_its_next_numbers(visit, width, language):
    student = visit("/?level=1", width=width, language=language)
    page = student.page
    student.inspect_layout("drills")
    page.fill("#words", "bernouilli")
    expect(page.locator("#no-exercise")).to_contain_text("Bernoulli")
    student.inspect_layout("no-match")
    page.fill("#words", "cavitation")
    expect(page.locator("#found-lessons")).to_be_visible()
    student.inspect("search")
    page.click(".card a[href*=drill-cavitation]")
    student.check("p_C", "43.95")  # 101 - 9.81 × 5 - 4² / 2
    student.expect_verdict("p_C", "correct")
    page.check("#question-cavitates input[value=no]")
    page.click("#question-cavitates .check")
    expect(page.locator("#next-numbers")).to_be_visible()
    student.inspect_layout("drill-solved")
    page.click("#next-numbers")
    expect(student.field("p_C")).to_have_value("")
