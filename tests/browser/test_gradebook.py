"""The sample course's gradebook, as its teacher uses it."""

import re

import pytest
from playwright.sync_api import expect

from tests.server import gradeline

pytestmark = pytest.mark.own_site


@pytest.fixture(scope="module")
def printed(folder):
    demo = gradeline(folder, "demo")
    assert demo.returncode == 0, demo.stderr
    return demo.stdout


@pytest.fixture
def gradebook(visit, printed):
    def gradebook(**options):
        teacher = visit(re.search(r"/courses/\S+", printed)[0], **options)
        teacher.sign_in("demo-teacher", re.search(r"demo-teacher +(\S+)", printed)[1])
        return teacher

    return gradebook


def click(teacher, selector):
    with teacher.page.expect_navigation():
        teacher.page.locator(selector).first.click()


def unfold(teacher, within):
    for summary in teacher.page.locator(f"{within} summary").all():
        summary.click()


def preview_the_fix(teacher):
    teacher.page.select_option("#version", index=1)
    click(teacher, "form.search button")


@pytest.mark.parametrize(("width", "language"), [(390, "fr"), (1280, "en")])
def test_every_page_is_accessible_and_fits(gradebook, width, language):
    teacher = gradebook(width=width, language=language)
    teacher.inspect("gradebook")
    teacher.follow("Tanks and jets")
    unfold(teacher, ".reviewed > li[id$='-v_B']")
    teacher.inspect("results")

    click(teacher, "section .mistakes a:visible")
    unfold(teacher, "li:target")
    teacher.inspect("marked-paper")
    teacher.page.go_back()
    click(teacher, "a[href$='/regrade/']")
    preview_the_fix(teacher)
    teacher.inspect("regrade")
    click(teacher, "a[href$='/void/']")
    teacher.inspect("void")


def test_a_teacher_marks_by_hand_regrades_and_exports(gradebook):
    teacher = gradebook()
    page, table = teacher.page, teacher.page.url
    click(teacher, "tr:has-text('Théa') td a")
    page.click("#whole-paper summary")
    page.fill("#whole-paper-points", "12,5")
    with page.expect_navigation():
        page.press("#whole-paper-points", "Enter")
    expect(page.locator("#total")).to_contain_text("12.5 / 20")

    click(teacher, "a[href$='#papers']")
    click(teacher, "a[href$='/regrade/']")
    preview_the_fix(teacher)
    name = page.locator("#up tbody a").first.inner_text()
    promised = page.locator("#up tbody tr").first.locator("td").last.inner_text()
    teacher.press("Confirm the regrade")
    expect(page.locator("#regrades")).to_contain_text("Sample Teacher")

    page.goto(table)
    with page.expect_download() as download:
        page.get_by_role("link", name="CSV for French Excel").click()
    rows = [line.split(";") for line in download.value.path().read_text("utf-8-sig").splitlines()]
    marks = {f"{row[1]} {row[0]}": row[5] for row in rows}
    assert marks["Théa Sample"] == "12,5"
    assert marks[name] == promised.replace(".", ",")  # the assignment is out of 20 too


FORTY_MORE = """
from exercises.courses.models import Member
from exercises.homework import draws, models
from hydraulics_site.accounts.models import User
item = models.Item.objects.filter(assignment__title="Tanks and jets").order_by("rank")[0]
for number in range(40):
    user = User.objects.create(username=f"more-{number}")
    member = Member.objects.create(course=item.assignment.course, user=user, last_name="More")
    draws.part_of(draws.paper_of(member, item.assignment), item)
"""


def test_a_large_class_is_regraded_in_the_background(gradebook, folder):
    added = gradeline(folder, "manage", "shell", "-c", FORTY_MORE)
    assert added.returncode == 0, added.stderr
    teacher = gradebook(width=390, language="fr")
    page = teacher.page
    teacher.follow("Tanks and jets")
    click(teacher, "a[href$='/regrade/']")
    held = []
    page.route("**/regrade/", lambda route: held.append(route))  # the page's polling
    preview_the_fix(teacher)
    expect(page.locator("#regrade-progress")).to_contain_text("Copies")
    teacher.inspect("regrade-progress")
    page.unroute("**/regrade/")
    page.reload()
    expect(page.locator("#summary")).to_be_visible(timeout=60_000)
    click(teacher, "#preview button.primary")
    expect(page.locator("#regrades")).to_be_visible(timeout=60_000)
