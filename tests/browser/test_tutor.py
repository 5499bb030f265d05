import pytest
from playwright.sync_api import expect

TOWER = "/exercises/water-tower/"


def climb(page, key, kind):
    helps = page.locator(f"#hints-{key} > div")
    while not page.locator(f"#{kind}-{key}").count():
        count = helps.count()
        page.click(f"#hint-button-{key}")
        expect(helps).to_have_count(count + 1)
        expect(page.locator(f"#hint-button-{key}")).to_be_focused()


def test_on_a_phone_the_ladder_and_the_pad_lead_to_an_answer(visit):
    student = visit(TOWER, width=390, language="fr")
    page = student.page
    climb(page, "v", "steps")
    page.fill("#step-v-S", "0,1257")
    page.keyboard.press("Enter")
    expect(page.locator("#feedback-step-v-S")).to_contain_text("rayon")
    place = page.evaluate("scrollY")
    page.click(".open-desk")
    expect(page.locator(".data tr").first).to_be_in_viewport()
    page.click(".close-desk")
    assert page.evaluate("scrollY") == place > 0

    page.click("#pad summary")
    page.fill("#working", "v = Q/(")
    page.locator(".pad-keys button", has_text="π").click()
    page.keyboard.type("D^2/4)\n")
    expect(page.locator(".lines li")).to_have_attribute("data-line-verdict", "correct")
    student.inspect("tutor")
    page.click(".send")
    page.keyboard.press("Enter")
    student.expect_verdict("v", "correct")
    page.reload()
    expect(page.locator("#working")).to_have_value("v = Q/(πD^2/4)\n")


@pytest.mark.parametrize("javascript", [True, False])
def test_on_a_wide_screen_the_desk_stays_in_view(visit, javascript):
    page = visit(TOWER, javascript=javascript).page
    page.locator("#question-H_formula").scroll_into_view_if_needed()
    expect(page.locator("#desk figure img")).to_be_in_viewport(ratio=1)
    expect(page.locator(".open-desk")).to_be_hidden()


def test_pointing_at_a_step_lights_its_place(visit):
    student = visit("/exercises/tee-force/")
    student.press("Show the correction")
    lit = student.page.locator(".overlay .on")
    expect(lit).to_have_count(0)
    student.page.locator("[data-question=v_4] [data-lit]").hover()
    expect(lit).to_have_count(2)
    expect(lit.first).to_have_attribute("data-spot", b"4".hex())
    expect(student.page.locator(".desk-plot .on")).to_be_in_viewport()


def test_a_value_found_under_one_question_leaves_the_others(visit):
    page = visit("/exercises/tee-force/").page
    rows = page.locator(".smaller[data-value=S_3]")
    for key in ("Q", "R_x"):
        while not page.locator(f"#steps-{key}").count():
            with page.expect_response(lambda reply: reply.request.method == "POST"):
                page.click(f"#hint-button-{key}")
            expect(page.locator(".htmx-request")).to_have_count(0)
    expect(rows).to_have_count(2)
    rows.first.locator("input").fill("19.63 cm2")
    rows.first.locator("button").click()
    expect(rows).to_have_count(1)
