"""The pages for a request that was refused, and for personal data."""

from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

from tests.remote import Remote
from tests.student import TANK

SIZES = [(390, "fr"), (1280, "en")]


def test_without_javascript_an_answer_outlives_a_lost_cookie(visit):
    student = visit(TANK, javascript=False)
    student.page.context.clear_cookies()
    student.check("v_B", "10 m/s")
    expect(student.page.get_by_role("alert")).to_contain_text("was not saved")
    student.press("Send again")
    student.expect_verdict("v_B", "correct")


@pytest.mark.parametrize(("width", "language"), SIZES)
def test_the_page_that_gives_an_answer_back(visit, width, language):
    student = visit(TANK, width=width, language=language)
    student.page.context.clear_cookies()
    student.field("v_B").fill("10 m/s")
    student.field("Q").fill("9" * 80)
    with student.page.expect_navigation():
        student.page.evaluate("document.querySelector('#answers').submit()")
    expect(student.page.locator("#unsent li")).to_have_count(2)
    student.inspect("unsent")


@pytest.mark.parametrize(("width", "language"), SIZES)
def test_data_are_downloaded_and_an_account_is_erased(visit_as_teacher, address, width, language):
    Remote(address).sign_up(f"leaver-{width}")
    administrator = visit_as_teacher("/accounts/data/", width=width, language=language)
    page = administrator.page
    administrator.inspect("your-data")
    with page.expect_download() as download:
        page.click("main .primary")
    assert "account.json" in ZipFile(download.value.path()).namelist()

    page.goto(f"/accounts/erase/?username=leaver-{width}")
    administrator.inspect("erase")
    with page.expect_navigation():
        page.click("main .primary")
    administrator.inspect("erase-confirm")
    with page.expect_navigation():
        page.click("main .primary")
    expect(page.get_by_role("status")).to_contain_text(f"leaver-{width}")
