import pytest
from playwright.sync_api import expect

from tests.browser.test_core_exercises import SHOW_CORRECTION

STARTS = {"svg": b"<?xml", "png": b"\x89PNG", "pdf": b"%PDF"}


@pytest.mark.parametrize(("width", "language"), [(390, "fr"), (1280, "en")])
def test_a_correction_shows_its_plots_and_saves_each_file(visit, width, language):
    student = visit("/exercises/pump-operating-point/", width=width, language=language)
    student.press(SHOW_CORRECTION[language])
    page = student.page
    curves = page.locator(".plots figure").last
    expect(curves.locator("img")).not_to_have_js_property("naturalWidth", 0)
    student.inspect("plots")
    for extension, start in STARTS.items():
        with page.expect_download() as saving:
            curves.get_by_role("link", name=extension.upper()).click()
        assert saving.value.suggested_filename == f"pump-operating-point-curves1.{extension}"
        assert saving.value.path().read_bytes().startswith(start)
