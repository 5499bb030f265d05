"""The site in a frame of an LMS on another site, where Chromium keeps none of its cookies."""

import os
import time
from pathlib import Path
from urllib.parse import urlencode

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.visit import Visit
from tests.campus import prepare_site
from tests.lms import INSTRUCTOR, LEARNER, Click, running_lms
from tests.server import serving

WORDS = {
    "en": {
        "save": "Save",
        "choose": "Choose",
        "retry": "Try again now",
        "address": "Make a registration address",
    },
    "fr": {
        "save": "Enregistrer",
        "choose": "Choisir",
        "retry": "Réessayer maintenant",
        "address": "Créer une adresse d’enregistrement",
    },
}


def wait_for(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.2)


@pytest.mark.parametrize(("language", "width"), [("en", 1280), ("fr", 390)])
def test_from_registration_to_a_mark_in_the_lms(browser, tmp_path, language, width):
    words, pictures, visits = WORDS[language], os.environ.get("SCREENSHOTS"), []

    def visit_of(page):
        visits.append(Visit(page, (site, lms.address), language, True, pictures and Path(pictures)))
        return visits[-1]

    def new_browser():
        size = {"width": width, "height": 844}
        return visit_of(browser.new_context(locale=language, viewport=size).new_page())

    def from_the_frame(click):
        """The LMS's page, and the tab that its frame opens."""
        page = new_browser().page
        page.goto(f"{lms.address}/course?{urlencode({'tool': lms.start(click)})}")
        assert Axe().run(page.main_frame.child_frames[0]).violations_count == 0
        if pictures:
            page.screenshot(path=f"{pictures}/lms-frame-{width}-{language}.png")
        with page.context.expect_page() as opened:
            page.frame_locator("iframe").locator("#new-tab").click()
        expect(opened.value.locator(".masthead nav")).to_be_visible()
        return page, visit_of(opened.value)

    with serving(tmp_path) as site, running_lms("localhost") as lms:
        assert site.startswith("http://127.0.0.1:")
        course, _ = prepare_site(tmp_path)
        names = {"given_name": "Ada", "family_name": "Lovelace"}
        lms.rosters["fluids"] = [{"user_id": "ada", "roles": [LEARNER]} | names]

        root = new_browser()
        root.page.goto(f"{site}/lms/platforms/")
        root.sign_in("root")
        root.press(words["address"])
        root.inspect("lms-platforms")
        pasted = f"{root.page.input_value('#registration-url')}?{lms.registration_query()}"
        page = new_browser().page
        page.goto(f"{lms.address}/course?{urlencode({'tool': pasted})}")
        page.evaluate("addEventListener('message', (event) => document.title = event.data.subject)")
        if pictures:
            page.screenshot(path=f"{pictures}/lms-registered-{width}-{language}.png")
        page.frame_locator("iframe").locator("#close").click()
        expect(page).to_have_title("org.imsglobal.lti.close")
        root.page.goto(f"{site}/lms/platforms/1/")
        root.inspect("lms-platform")
        root.press(words["save"])

        page, henri = from_the_frame(Click("henri", [INSTRUCTOR], chooses=True))
        henri.inspect("lms-account")
        henri.sign_in("henri")
        henri.inspect("lms-tie")
        henri.page.select_option("#id_course", course)
        henri.page.click("button[name=own]")
        henri.page.get_by_label("Jets").check()
        henri.inspect("lms-choose")
        henri.press(words["choose"])
        henri.inspect("lms-chosen")
        expect(page.locator("h1")).to_have_text("Activity added")  # which only its frame can do
        (item,) = lms.chosen

        lms.intercept = lambda request: "/scores" in request.path and (422, {}, b"Locked")
        page, ada = from_the_frame(Click("ada", [LEARNER], custom=item["custom"]))
        expect(ada.page.locator("h1")).to_have_text("Jets")
        with page.context.expect_page() as again:  # with a hint that the LMS has answered
            page.frame_locator("iframe").locator("#new-tab").click()
        expect(again.value.locator("h1")).to_have_text("Jets")
        ada.page.click("a[href*='/exercises/']")
        ada.check("v", "999")
        ada.expect_verdict("v", "incorrect")

        failure = henri.page.get_by_text("Locked")
        wait_for(lambda: henri.page.goto(f"{site}/lms/courses/{course}/") and failure.count())
        henri.inspect("lms-course")
        lms.intercept = lambda request: None
        henri.press(words["retry"])
        wait_for(lambda: lms.marks() == {"ada": (0, 10)})

        henri.page.goto(f"{site}/lms/launch/")
        henri.inspect("lms-refused")
    assert [fault for visit in visits for fault in visit.faults] == []
