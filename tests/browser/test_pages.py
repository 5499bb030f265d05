import pytest
from playwright.sync_api import expect

from exercises.catalog.bank import BANK
from tests.student import PASSWORD, TANK

# French is the longer language, so it takes the narrow screen.
every_screen = pytest.mark.parametrize(("width", "language"), [(390, "fr"), (1280, "en")])


@every_screen
def test_the_pages_that_a_visitor_reads(visit, width, language):
    student = visit("/", width=width, language=language)
    student.inspect("catalogue")
    for name in ("formulas", "progress", "accounts/sign-in", "nowhere"):
        student.page.goto(f"/{name}/")
        student.inspect(name.removeprefix("accounts/"))


def test_the_catalogue_narrows_as_one_types_and_keeps_the_search_in_french(visit):
    student = visit("/")
    student.page.get_by_label("Search").press_sequentially("water tower")
    expect(student.page.locator(".card a[href*=tee-force]")).to_have_count(0)
    student.page.wait_for_url("**/?q=water%20tower*")
    expect(student.page.get_by_label("Search")).to_be_focused()
    student.press("Français")
    expect(student.page.get_by_label("Recherche")).to_have_value("water tower")
    expect(student.page.locator(".card a[href*=water-tower]")).to_be_visible()


@every_screen
def test_own_numbers_refused_then_mended(visit, width, language):
    student = visit(TANK, width=width, language=language)
    page = student.page
    page.click("a[href*='/numbers/']")
    page.fill("#datum-h", "-3 m")
    page.fill("#datum-S_B", "2000 mm2")
    page.reload()
    page.click(".own-numbers .actions button")
    expect(page.locator(".refusal")).to_be_visible()
    expect(page.locator("#datum-h")).to_have_value("-3 m")
    student.inspect("own-numbers")
    page.fill("#datum-h", "320 cm")
    with page.expect_navigation():
        page.click(".own-numbers .actions button")
    student.check("Q", "16 L/s")  # √(2 × 10 × 3.2) × 20 cm²
    student.expect_verdict("Q", "correct")


@every_screen
def test_mistakes_then_an_account_then_progress(visit, width, language):
    student = visit(f"{TANK}?h=20+m", width=width, language=language)
    page = student.page
    student.check("v_B", "14.14")  # √(gh)
    student.expect_verdict("v_B", "incorrect")
    page.goto(f"{TANK}?h=5+m")
    for key, text in {"v_B": "7.07", "Q": "7.07 L/s", "S_C": "35 kg", "h_C": "4.8"}.items():
        student.check(key, text)
    page.click("#hint-button-S_C")
    expect(page.locator(".hint")).to_be_visible()
    student.inspect("mistakes")
    page.click("#feedback-v_B a[href^='/formulas/'] >> nth=0")
    expect(page.locator(".formulas:target")).to_be_in_viewport()
    page.go_back()
    student.expect_verdict("Q", "follow_through")
    with page.expect_navigation():
        page.click("button[form=answers]")
    student.inspect("mistakes-correction")

    page.goto("/accounts/sign-up/")
    page.fill("#id_username", f"ada-{width}-{language}")
    page.fill("#id_password1", PASSWORD)
    page.fill("#id_password2", "something else")
    page.keyboard.press("Enter")
    expect(page.locator(".cause")).to_be_visible()
    expect(page.locator("#id_password1")).to_be_focused()
    student.inspect("sign-up")
    page.fill("#id_password1", PASSWORD)
    page.fill("#id_password2", PASSWORD)
    page.keyboard.press("Enter")
    expect(page.locator("#attempts li")).to_have_count(2)
    expect(page.locator("#habits li")).to_have_count(1)
    student.inspect("own-progress")
    student.page.goto("/")
    student.inspect("own-home")
    page.goto("/accounts/")
    student.inspect("account")

    page.goto(TANK)
    student.field("S_C").fill("mine")
    with page.expect_navigation():
        page.click("[data-forgets-drafts] button")
    page.goto(TANK)
    expect(student.field("S_C")).to_be_empty()


def test_only_an_equation_too_wide_for_the_screen_is_a_tab_stop(visit):
    student = visit("/formulas/", width=160)
    stops = student.page.locator(".equation[tabindex]")
    student.tab_to(".equation")
    student.page.keyboard.press("ArrowRight")
    expect(student.page.locator(".equation:focus")).not_to_have_js_property("scrollLeft", 0)
    student.page.set_viewport_size({"width": 1280, "height": 844})
    expect(stops).to_have_count(0)


def test_a_first_visit_to_an_exercise_weighs_under_200_kb(visit):
    page = visit("/exercises/tee-force/").page
    page.evaluate("document.fonts.ready")
    sizes = page.evaluate("performance.getEntries().map((entry) => entry.transferSize ?? 0)")
    assert 50_000 < sum(sizes) < 200_000


@pytest.mark.parametrize("slug", sorted(path.stem for path in BANK.glob("*.yaml")))
def test_every_exercise_fits_a_phone(visit, slug):
    student = visit(f"/exercises/{slug}/", width=390, language="fr")
    student.inspect_layout(f"bank-{slug}")
    student.press("Voir le corrigé")
    student.page.evaluate("document.querySelectorAll('details').forEach((d) => d.open = true)")
    student.inspect_layout(f"bank-{slug}-correction")


def test_a_verdict_at_the_foot_of_a_phone_comes_into_view(visit):
    student = visit(TANK, width=390, language="fr")
    field = student.field("v_B")
    field.fill("7,07")
    field.evaluate("(field) => field.scrollIntoView({ block: 'end' })")
    field.press("Enter")
    expect(student.page.locator("#feedback-v_B .mark")).to_be_in_viewport(ratio=1)
