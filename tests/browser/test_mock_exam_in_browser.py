"""A mock exam on a phone, through a reload, a lost connection and the end of its time."""

from playwright.sync_api import expect


def test_typed_text_is_kept_and_sent_when_the_clock_runs_out(visit):
    student = visit("/exam/?topic=forces", width=390, language="fr")
    page = student.page
    student.inspect("exam-set-up")
    student.tab_to("#set-up .primary")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    first, second = (page.locator(".entry input").nth(rank) for rank in (0, 1))
    first.fill("12,5")
    first.press("Enter")
    expect(page.locator(".mark")).to_have_attribute("data-verdict", "received")
    student.inspect("exam-part")

    # What this tab typed before leaving must not come back over what another tab typed since.
    address = page.url
    first.fill("13")
    with page.expect_navigation():
        page.click(".exam-bar a")
    other = page.context.new_page()
    other.goto(address)
    other.locator(".entry input").first.fill("14")
    with other.expect_navigation():
        other.click("[value=hand-in]")
    other.close()
    student.follow("Revenir aux questions")
    expect(first).to_have_value("14")

    second.fill("vite")
    page.clock.install()
    page.reload()
    expect(second).to_have_value("vite")
    page.context.set_offline(True)
    second.fill("777")
    page.clock.fast_forward("41:00")
    expect(page.locator("#clock strong")).to_have_text("0:00")
    expect(page.locator("#saving")).to_contain_text("injoignable")
    with page.expect_navigation():
        page.context.set_offline(False)

    # Only this device's clock has jumped, so the server lets the exam go on.
    expect(page.locator("#parts li").first).to_contain_text("2 réponses sur")
    student.inspect("exam-summary")
    student.press("Rendre ma copie et voir ma note")
    student.inspect("exam-results")
    page.locator("#parts a").first.click()
    expect(page.locator(".own").filter(has_text="777")).to_be_visible()
    student.inspect_layout("exam-correction")


def test_text_that_is_saved_while_a_reload_is_under_way_stays_in_its_field(visit):
    student = visit("/exam/?topic=forces", width=390)
    page = student.page
    student.press("Start the clock")
    field = page.locator(".entry input").first

    def answer_once_the_text_is_saved(route):
        blank = route.fetch()
        page.wait_for_timeout(4500)
        route.fulfill(response=blank)

    page.route(page.url, answer_once_the_text_is_saved)
    field.fill("12.5")
    page.reload()
    expect(field).to_have_value("12.5")


def test_the_clock_warns_once_at_five_minutes_and_once_at_one(visit):
    page = visit("/exam/?topic=forces").page
    page.clock.install()
    with page.expect_navigation():
        page.click("#set-up .primary")
    clock, heard = page.locator("#clock"), page.locator("#announcer p")
    seconds = int(clock.get_attribute("data-seconds"))

    page.clock.fast_forward((seconds - 360) * 1000)
    expect(clock.locator("[role=timer]")).to_contain_text("5:")
    expect(clock).not_to_have_class("short")
    expect(heard).to_have_count(0)
    for jump, warning in [("01:30", "five minutes"), ("03:45", "a minute")]:
        page.clock.fast_forward(jump)
        page.clock.run_for(3000)
        expect(heard).to_have_text([f"Less than {warning} left."])
        expect(clock).to_have_class("short")
