import pytest
from playwright.sync_api import expect

from tests.browser.set_up import SetUp
from tests.student import TANK

TOWER, SIPHON = "/exercises/water-tower/", "/exercises/siphon-sizing/"
TOWER_STRIKES = {"p:1": "open", "v:1": "wide", "p:2": "open", "turbine": "no_machine"}
SHOW_CORRECTION = {"en": "Show the correction", "fr": "Voir le corrigé"}
SCREENS = pytest.mark.parametrize(("width", "language"), [(390, "fr"), (1280, "en")])


@SCREENS
def test_a_set_up_by_pointer_from_a_poor_pair_to_the_correction(visit, width, language):
    student = visit(TOWER, width=width, language=language)
    set_up = SetUp(student, "H_pump_setup")
    feedback = student.page.locator("#feedback-H_pump_setup")
    set_up.tap("S", "2")
    set_up.expect_equation("S", "2")
    set_up.strike({"p:2": "open"})
    set_up.check()
    student.expect_verdict("H_pump_setup", "incorrect")
    expect(feedback).to_contain_text({"en": "misses the pump", "fr": "par la pompe"}[language])

    set_up.tap("S", "1")
    set_up.expect_equation("1", "2")
    expect(feedback).to_be_hidden()
    expect(set_up.part("why.p:2")).to_have_value("open")
    expect(set_up.part("why.p:1")).to_be_hidden()
    set_up.strike(TOWER_STRIKES | {"v:2": "same_diameter"})
    set_up.check()
    student.expect_verdict("H_pump_setup", "partial")
    student.inspect("set-up")

    set_up.part("strike.v:2").uncheck()
    set_up.check()
    student.expect_verdict("H_pump_setup", "correct")
    student.check("H_formula", "dz + h_L")
    student.expect_verdict("H_formula", "incorrect")
    student.press(SHOW_CORRECTION[language])
    expect(student.page.locator("[data-question=H_pump_setup] .correct")).to_be_visible()
    student.inspect("set-up-correction")


def test_a_set_up_by_keyboard_alone(visit):
    student = visit(SIPHON, width=390)
    keys, set_up = student.page.keyboard, SetUp(student, "v_setup")
    student.tab_to("[name='answer-v_setup.first']")
    keys.type("S")
    keys.press("Tab")
    keys.type("A")
    set_up.expect_equation("S", "A")
    expect(set_up.question.get_by_role("status")).to_contain_text("The equation is shown")
    reasons = {"p:A": "open", "v:A": "wide", "pump": "there", "p:S": "open", "turbine": "there"}
    for term in reasons:
        student.tab_to(f"[data-term='{term}']")
        keys.press("Space")
    keys.press("Enter")
    student.expect_verdict("v_setup", "unreadable")
    for term, first_word in reasons.items():
        student.tab_to(f"[name='answer-v_setup.why.{term}']")
        keys.type(first_word)
    student.tab_to("#question-v_setup .check")
    keys.press("Enter")
    student.expect_verdict("v_setup", "correct")
    expect(student.page.get_by_role("checkbox", name="Speed at A")).to_be_checked()


def test_a_half_finished_set_up_survives_a_reload_and_a_lost_connection(visit):
    student = visit(TOWER)
    set_up = SetUp(student, "H_pump_setup")
    set_up.choose("2", "1")
    set_up.strike({"p:1": "open"})
    set_up.part("strike.v:1").check()
    student.page.route("**/aid/**", lambda route: route.fulfill(body="Wi-Fi portal"), times=1)
    student.page.reload()
    expect(set_up.question.locator(".aid-failed")).to_contain_text("could not be loaded")
    set_up.question.get_by_role("button", name="Show the equation").click()
    set_up.expect_equation("2", "1")
    expect(set_up.part("why.p:1")).to_have_value("open")
    expect(set_up.part("strike.v:1")).to_be_checked()


def test_an_equation_that_the_site_fails_to_give_is_not_blamed_on_the_connection(visit):
    student = visit(TOWER)
    set_up = SetUp(student, "H_pump_setup")
    student.page.route("**/aid/**", lambda route: route.fulfill(status=503))
    set_up.part("first").select_option("2")
    set_up.part("second").select_option("1")
    expect(set_up.question.locator(".aid-failed")).to_have_text(
        "The equation could not be loaded. The site has a problem. Try again in a moment."
    )


def test_an_equation_that_failed_comes_with_the_next_check(visit):
    student = visit(TOWER)
    set_up = SetUp(student, "H_pump_setup")
    set_up.part("first").select_option("1")
    expect(set_up.question.locator("[data-aid='1,']")).to_be_attached()
    student.page.route("**/aid/**", lambda route: route.fulfill(status=503), times=1)
    set_up.part("second").select_option("2")
    expect(set_up.question.locator(".aid-failed")).to_contain_text("could not be loaded")
    student.check("H_formula", "dz + h_L")
    set_up.expect_equation("1", "2")
    expect(set_up.question.locator(".aid-failed")).to_be_empty()


def test_an_equation_that_failed_comes_back_with_the_connection(visit):
    student = visit(TOWER)
    set_up = SetUp(student, "H_pump_setup")
    expect(set_up.question.locator(".scripted")).to_be_attached()
    student.page.context.set_offline(True)
    set_up.part("first").select_option("1")
    set_up.part("second").select_option("2")
    expect(set_up.question.locator(".aid-failed")).to_contain_text("could not be loaded")
    student.page.context.set_offline(False)
    set_up.expect_equation("1", "2")
    expect(set_up.question.locator(".aid-failed")).to_be_empty()


def test_both_kinds_without_javascript(visit):
    student = visit(TOWER, width=390, javascript=False)
    student.field("H_formula").fill("dz + v^2/2g + hL")
    student.press("Show how it is read")
    expect(student.page.locator("#aid-H_formula mfrac")).to_be_visible()
    SetUp(student, "H_pump_setup").answer("1", "2", TOWER_STRIKES)
    student.expect_verdict("H_pump_setup", "correct")
    expect(student.page.locator("#feedback-H_formula .mark")).to_have_count(0)
    student.page.click("#question-H_formula .check")
    student.expect_verdict("H_formula", "correct")


@SCREENS
def test_a_formula_is_typeset_as_it_is_typed_then_marked(visit, width, language):
    student = visit(TANK, width=width, language=language)
    keys, aid = student.page.keyboard, student.page.locator("#aid-v_formula")
    student.tab_to("#answer-v_formula")
    keys.type("sqrt(gk")
    expect(aid).to_contain_text({"en": "“k” is not a symbol", "fr": "pas un symbole"}[language])
    keys.press("Backspace")
    keys.type("h)")
    expect(aid.locator("msqrt")).to_be_visible()
    expect(student.page.locator("#feedback-v_formula .mark")).to_have_count(0)
    keys.press("Enter")
    student.expect_verdict("v_formula", "incorrect")
    student.inspect("formula")
    student.check("v_formula", "2gh")
    student.expect_verdict("v_formula", "unreadable")
    student.check("v_formula", "v = (2 h g)^0,5")
    student.expect_verdict("v_formula", "correct")


def test_the_buttons_type_what_a_phone_lacks(visit):
    student = visit("/exercises/sudden-expansion/", width=390)
    keys = student.page.keyboard

    def tap(*names):
        for name in names:
            student.page.get_by_role("button", name=name, exact=True).click()

    tap("S_1", "S_2", "Square root")
    keys.type("2")
    tap("g", "Δh")
    keys.type("/")
    tap("Parentheses", "S_2", "Squared")
    keys.type("-")
    tap("S_1", "Squared")
    expect(student.field("Q_formula")).to_have_value("S_1S_2√(2gΔh/(S_2²-S_1²))")
    expect(student.page.locator("#aid-Q_formula msqrt mfrac")).to_be_visible()
    keys.press("Enter")
    student.expect_verdict("Q_formula", "correct")
    student.inspect_layout("formula-buttons")


def test_the_longest_formulas_fit_a_phone(visit):
    student = visit("/exercises/siphon-draining/", width=390)
    student.check("z_formula", "zC + (√(zD − zC) − s/S √(g/2) t)²")
    student.expect_verdict("z_formula", "correct")
    student.inspect_layout("long-formula")
    student.press("Show the correction")
    student.inspect("long-formula-correction")


def test_a_teacher_adds_both_kinds_and_tries_them_in_the_preview(visit_as_teacher):
    teacher = visit_as_teacher("/teach/new/")
    page = teacher.page
    page.locator("label:has([value=tank-and-outlet])").click()
    page.check("[name=languages][value=en]")
    teacher.press("Start writing")
    page.click("#tab-questions")
    page.check("#questions-0-set_up")
    set_up = SetUp(teacher, "Q_setup")
    set_up.tap("A", "B")
    set_up.expect_equation("A", "B")
    set_up.strike({"p:A": "open"})
    set_up.check()
    teacher.expect_verdict("Q_setup", "partial")

    page.get_by_role("button", name="Ask students for a formula").click()
    card = page.get_by_role("group", name="Question expression")
    card.get_by_role("textbox", name="Question", exact=True).fill("Write the speed.")
    card.get_by_label("The right formula").fill("sqrt(2*g*h)")
    card.get_by_label("In terms of").fill("g; h")
    card.get_by_label("It must equal").fill("4*Q/(pi*D^2)")
    teacher.check("expression", "√2gh")
    teacher.expect_verdict("expression", "correct")
    expect(page.locator("#aid-expression msqrt")).to_be_visible()
    set_up.expect_equation("A", "B")
    expect(set_up.part("why.p:A")).to_have_value("open")
    teacher.inspect("editor-reasoning")
