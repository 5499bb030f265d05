"""Printed pages, as Chromium lays them out."""

import re
from io import BytesIO
from itertools import pairwise

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.visit import EVERYTHING_LOADED
from tests.solver.writing import BANK

SHEET = "/teach/print/?slug=torricelli-tank&slug=sudden-expansion"
EVERYTHING = "&kind=test&copies=1&series=2&part=questions&part=key&part=corrections"
SLUGS = [f"slug={path.stem}" for path in sorted(BANK.glob("*.yaml"))]
A4 = (595, 842)  # points
PRINTED_WIDTH = 665  # pixels between the margins
TOO_WIDE = """(boxes) => boxes
    .filter((box) => box.scrollWidth > box.clientWidth + 2)
    .map((box) => box.textContent.trim().slice(0, 60))"""

# Writes a word in the top and in the bottom of each box, where it moves nothing.
MARK_ENDS = """(boxes) => boxes.map((box, number) => {
    box.style.position = "relative";
    for (const end of ["top", "bottom"]) {
        const mark = box.appendChild(document.createElement("span"));
        mark.textContent = `[${end}${number}]`;
        Object.assign(mark.style, {position: "absolute", left: 0, font: "4px serif", [end]: 0});
    }
    return box.textContent.trim().slice(0, 60);
})"""


def printed(teacher, name):
    """The text of each page, without its number."""
    path = teacher.screenshots and teacher.screenshots / f"{name}.pdf"
    pages = PdfReader(BytesIO(teacher.page.pdf(path=path, prefer_css_page_size=True))).pages
    for page in pages:
        assert (page.mediabox.width, page.mediabox.height) == pytest.approx(A4, abs=1)
    return [" ".join(page.extract_text().split()[1:]) for page in pages]


def test_each_version_of_a_test_starts_its_own_page(visit_as_teacher):
    teacher = visit_as_teacher("/teach/print/?slug=torricelli-tank")
    page = teacher.page
    page.get_by_label("A test in numbered versions").check()
    page.get_by_label("Number of versions").fill("3")
    page.get_by_label("Lines for the working").fill("0")
    page.get_by_label("Paper’s heading").fill("Exam")
    page.get_by_label("Answer key").check()
    page.get_by_label("Worked corrections").check()
    expect(page.locator("#print")).to_be_disabled()
    teacher.press("Update the pages")

    page.evaluate("() => { window.print = () => { document.body.dataset.printed = 'yes'; }; }")
    page.click("#print")
    expect(page.locator("body")).to_have_attribute("data-printed", "yes")
    teacher.inspect("print-test")
    pages = printed(teacher, "test")
    assert [text.partition(" Series")[0] for text in pages if text.startswith("Exam")] == [
        *(f"Exam Version {number}" for number in (1, 2, 3)),
        "Exam · Answer key",
        *(f"Exam · Worked correction Version {number}" for number in (1, 2, 3)),
    ]
    assert pages[3].startswith("Exam · Answer key")  # so each version took one page
    assert not any("Update the pages" in text or "Gradeline" in text for text in pages)


def test_two_sided_each_version_starts_a_new_sheet(visit_as_teacher):
    seen = set()
    for lines in (0, 4, 15):
        options = f"&kind=test&copies=2&series=2&heading=Exam&lines={lines}"
        teacher = visit_as_teacher(f"{SHEET}{options}&part=questions&part=key&part=corrections")
        teacher.page.evaluate(EVERYTHING_LOADED)
        one_sided = printed(teacher, "one-sided")
        teacher.page.get_by_label("Two-sided").check()
        teacher.press("Update the pages")
        teacher.page.evaluate(EVERYTHING_LOADED)
        pages = printed(teacher, f"two-sided-{lines}")
        starts = [rank for rank, text in enumerate(pages) if text.startswith("Exam")]
        assert [rank % 2 for rank in starts] == [0] * 5
        assert list(filter(None, pages)) == one_sided
        assert not any(text == after == "" for text, after in pairwise(pages))
        seen.add(bool(pages[starts[1] - 1]))
    assert seen == {True, False}  # versions of an odd and of an even number of pages


@pytest.mark.parametrize("first", range(0, len(SLUGS), 10))
def test_no_figure_or_question_of_the_bank_is_cut(visit_as_teacher, first):
    options = "&kind=test&copies=1&series=2&part=questions&part=corrections&two_sided=on"
    address = f"/teach/print/?{'&'.join(SLUGS[first : first + 10])}{options}"
    teacher = visit_as_teacher("/teach/", language="fr")
    teacher.page.goto(address, timeout=120_000)
    teacher.page.evaluate(EVERYTHING_LOADED)
    boxes = teacher.page.locator(".paper figure, .asked > li").evaluate_all(MARK_ENDS)
    pages = printed(teacher, f"bank-{first}")
    page_of = {
        mark: rank for rank, text in enumerate(pages) for mark in re.findall(r"\[(\w+)\]", text)
    }
    assert boxes
    assert [box for n, box in enumerate(boxes) if page_of[f"top{n}"] != page_of[f"bottom{n}"]] == []


def test_a_page_with_a_figure_missing_is_not_printed(visit_as_teacher):
    page = visit_as_teacher(SHEET).page
    page.route("**/schematic*", lambda route: route.abort())
    page.reload()
    page.click("#print")
    expect(page.locator("#print-status")).to_contain_text("could not be loaded")


def test_nothing_in_the_bank_runs_out_of_its_column(visit_as_teacher):
    page = visit_as_teacher("/teach/", width=PRINTED_WIDTH, language="fr").page
    page.emulate_media(media="print")
    page.route("**/*.svg*", lambda route: route.abort())  # figures take the width they are given
    for first in range(0, len(SLUGS), 10):
        page.goto(f"/teach/print/?{'&'.join(SLUGS[first : first + 10])}{EVERYTHING}")
        page.evaluate("document.fonts.ready.then(() => null)")
        boxes = page.locator(".scrolls, .figure-and-data, .asked")
        assert boxes.count() > 0
        assert boxes.evaluate_all(TOO_WIDE) == []


def test_on_a_phone_in_french(visit_as_teacher):
    visit_as_teacher(SHEET + EVERYTHING, width=360, language="fr").inspect("print-test")
