"""A term in small: import a class, assign, answer, regrade and export."""

import csv
from datetime import datetime, timedelta
from math import sqrt
from zoneinfo import ZoneInfo

import pytest
from playwright.sync_api import expect

from tests.homework import JET
from tests.server import gradeline
from tests.student import PASSWORD

pytestmark = pytest.mark.own_site

CLASS_LIST = """Hydraulique, groupe du mardi

Prénom;NOM;N° étudiant
Ponctuelle;Exemple;001
Tardif;Exemple;002
Prolongée;Exemple;003
=1+1;Exemple;004
"""
FAULTY = JET.replace("v*S", "2*v*S")


def publish_exercise(folder, source):
    """The editor has browser tests of its own."""
    code = f"""
from exercises.authoring.drafts import start_draft
from exercises.catalog.versions import publish
teacher = User.objects.get(username="daniel")
own = Exercise.objects.filter(owner=teacher).first()
publish(own or start_draft(teacher, "", "jet").exercise, {source!r})
"""
    done = gradeline(folder, "manage", "shell", "-c", code)
    assert done.returncode == 0, done.stderr


def submit(person, selector="main .primary"):
    with person.page.expect_navigation():
        person.page.locator(selector).first.click()


def in_paris(**shift):
    """At noon, far from any change of clocks."""
    return f"{datetime.now(ZoneInfo('Europe/Paris')) + timedelta(**shift):%Y-%m-%dT12:00}"


def right_answers(student):
    depth, area = (
        float(student.page.inner_text(f"[data-name={name}] .value").split()[0]) for name in "hS"
    )
    return f"{sqrt(20 * depth):.3f} m/s", f"{sqrt(20 * depth) * area / 10:.3f} L/s"


def answer(student, key, text, verdict):
    student.check(key, text)
    student.expect_verdict(key, verdict)


def exported_marks(teacher):
    with teacher.page.expect_download() as download:
        teacher.page.get_by_role("link", name="CSV for French Excel").click()
    content = download.value.path().read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    header, *rows = csv.reader(content.decode("utf-8-sig").splitlines(), delimiter=";")
    column = next(rank for rank, name in enumerate(header) if "Jets" in name)
    return {row[1]: row[column] for row in rows}


def test_a_term_in_small(visit, visit_as_teacher, folder):
    teacher = visit_as_teacher("/courses/new/")
    page = teacher.page
    publish_exercise(folder, FAULTY)
    page.fill("#id_name", "Hydraulique")
    page.select_option("#id_time_zone", "Europe/Paris")
    submit(teacher)
    course = page.url.removesuffix("people/")

    teacher.follow("Import a class list")
    file = {"name": "liste.csv", "mimeType": "text/csv", "buffer": CLASS_LIST.encode("cp1252")}
    page.set_input_files("#id_file", file)
    submit(teacher)
    teacher.press("Import these students")
    teacher.follow("Hand out the links")
    submit(teacher)
    students = []
    for name in ("Ponctuelle", "Tardif", "Prolongée"):
        link = page.locator(".slips > *", has_text=name).locator(".link").inner_text()
        students.append(student := visit(link, width=390))
        student.page.fill("#id_new_password1", PASSWORD)
        student.page.fill("#id_new_password2", PASSWORD)
        submit(student)
    punctual, late, extended = students

    page.goto(course)
    teacher.follow("New assignment")
    page.fill("#id_title", "Jets")
    for name, days in (("opens_at", -9), ("due_at", 2), ("closes_at", 4)):
        page.fill(f"#id_{name}", in_paris(days=days))
    page.fill("#id_late_penalty", "50")
    submit(teacher)
    page.select_option("#id_exercise", label="A jet")
    teacher.press("Add")
    teacher.press("Publish")
    assignment = page.url

    for student in students:
        student.page.reload()
        student.follow("Jets")
        student.follow("A jet")
    speed, flow = right_answers(punctual)
    answer(punctual, "v", speed, "correct")
    answer(punctual, "Q", flow, "incorrect")  # the exercise is at fault
    punctual.press("Save, and go to handing in")
    punctual.press("Hand in")
    expect(punctual.page.locator("main")).to_contain_text(flow)
    answer(late, "v", right_answers(late)[0], "correct")

    # The due time passes: the server's clock is real, so the teacher brings that time forward.
    due = datetime.now(ZoneInfo("UTC")).replace(microsecond=0) + timedelta(seconds=1)
    due = due.replace(second=due.second or 1)  # on the minute, it would include that whole minute
    teacher.follow("Dates and rules")
    page.locator("#id_due_at").evaluate("(field) => (field.type = 'text')")
    page.fill("#id_due_at", due.isoformat())
    page.wait_for_timeout(2100)
    teacher.press("Save")
    teacher.press("Confirm")
    teacher.follow("Extensions")
    page.select_option(
        "#id_whom", page.locator("option", has_text="Prolongée").get_attribute("value")
    )
    page.fill("#id_due_at", in_paris(days=3))
    teacher.press("Give the extension")
    teacher.press("Confirm")

    late.page.reload()
    expect(late.page.locator("main")).to_contain_text("give or change now is late")
    answer(late, "Q", right_answers(late)[1], "incorrect")
    speed, flow = right_answers(extended)
    answer(extended, "v", speed, "correct")
    answer(extended, "Q", flow, "incorrect")

    page.goto(course + "gradebook/")
    before = exported_marks(teacher)
    assert [before[name] for name in ("Ponctuelle", "Tardif", "Prolongée")] == ["12"] * 3

    publish_exercise(folder, JET)
    page.goto(assignment)
    teacher.follow("Move to the newer version")
    if not page.locator("#up").count():
        page.select_option("#version", index=1)
        submit(teacher, "form.search button")
    expect(page.locator("#up tbody tr")).to_have_count(3)
    teacher.press("Confirm the regrade")

    page.goto(course + "gradebook/")
    after = exported_marks(teacher)
    (not_started,) = after.keys() - {"Ponctuelle", "Tardif", "Prolongée"}
    assert not not_started.startswith("=")
    assert after.pop(not_started) != "0"
    assert after == {"Ponctuelle": "20", "Tardif": "16", "Prolongée": "20"}
    late.page.reload()
    expect(late.page.locator("[data-score=Q]")).to_contain_text("2 / 4")
