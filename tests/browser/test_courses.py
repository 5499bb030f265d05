import re

import pytest
from playwright.sync_api import expect

from tests.student import PASSWORD

LIST = """Inscrits en L3

NOM;Prénom;Courriel;N° étudiant;Groupe
Lefèvre;Éloïse;eloise.lefevre@etudiants.example.org;004217;TD1
Pascal;Blaise;blaise@example.org;004218;TD2
Darcy;Henry;darcy.example.org;004219;TD2
"""


def submit(visit, selector="main .primary"):
    with visit.page.expect_navigation():
        visit.page.locator(selector).first.click()


@pytest.mark.parametrize(("width", "language"), [(1280, "en"), (390, "fr")])
def test_a_class_comes_in_by_code_and_by_list(visit, visit_as_teacher, width, language):
    screen = {"width": width, "language": language}
    teacher = visit_as_teacher("/courses/new/", **screen)
    page = teacher.page
    page.fill("#id_name", "Mécanique des fluides")
    page.select_option("#id_time_zone", "Europe/Paris")
    teacher.inspect("course-new")
    submit(teacher)
    people = page.url

    blaise = visit(page.input_value("#join-link"), **screen)
    submit(blaise)
    blaise.page.fill("#id_username", f"pascal-{language}")
    blaise.page.fill("#id_password1", PASSWORD)
    blaise.page.fill("#id_password2", PASSWORD)
    submit(blaise)
    blaise.page.fill("#id_first_name", "Blaise")
    blaise.page.fill("#id_last_name", "Pascal")
    blaise.inspect("course-join")
    submit(blaise)
    expect(blaise.page.locator("h1")).to_have_text("Mécanique des fluides")

    submit(teacher, "a[href$='import/']")
    file = {"name": "l3.csv", "mimeType": "text/csv", "buffer": LIST.encode("cp1252")}
    page.set_input_files("#id_file", file)
    submit(teacher)
    expect(page.locator("#bad-rows")).to_contain_text("darcy.example.org")
    page.click(".mapping summary")
    page.locator("#doubts input").first.check()
    teacher.inspect("course-preview")
    submit(teacher)
    expect(page.locator("#students li")).to_have_count(2)

    page.get_by_label("Blaise Pascal").check()
    page.select_option(".ticked select", label="TD1")
    teacher.inspect("course-people")
    submit(teacher, "[name=move]")
    expect(page.locator("#students .standing span")).to_have_text(["TD1", "TD1"])

    submit(teacher, "a[href$='links/']")
    teacher.inspect("course-links")
    submit(teacher)
    teacher.inspect("course-slips")
    page.emulate_media(media="print")
    expect(page.locator("h1")).to_be_hidden()
    eloise = visit(page.inner_text(".slips .link"), **screen)
    page.emulate_media(media="screen")
    eloise.page.fill("#id_new_password1", PASSWORD)
    eloise.page.fill("#id_new_password2", PASSWORD)
    eloise.inspect("course-activate")
    submit(eloise)
    expect(eloise.page.locator("#courses")).to_contain_text("Mécanique des fluides · TD1")
    eloise.inspect("courses")

    page.goto(people)
    teacher.follow("Éloïse Lefèvre")
    teacher.inspect("course-person")
    submit(teacher, "form[action$='link/'] button")
    expect(page.locator(".slips .link")).to_have_text(re.compile("/accounts/reset/"))
    page.goto(people.replace("people", "settings"))
    teacher.inspect("course-settings")
    page.goto("/accounts/people/?q=pascal")
    teacher.inspect("site-accounts")


PASTED = """Achternaam\tVoornaam\t\tAchternaam\tVoornaam
Darcy\tHenry\t\tPitot\tHenri
Student\tTest\t\tMoyenne
"""


@pytest.mark.parametrize(("width", "language"), [(1280, "en"), (390, "fr")])
def test_a_pasted_list_is_mapped_once(visit_as_teacher, width, language):
    teacher = visit_as_teacher("/courses/new/", width=width, language=language)
    page = teacher.page
    page.fill("#id_name", "Hydraulica")
    page.select_option("#id_time_zone", "Europe/Paris")
    submit(teacher)

    def paste():
        submit(teacher, "a[href$='import/']")
        # The teacher's other courses remember headers too.
        page.fill("#id_text", PASTED.replace("Voornaam", f"Voornaam {width}"))
        teacher.inspect("course-paste")
        submit(teacher)

    paste()
    page.fill("#id_header", "1")
    page.select_option("#id_last_name", "0")
    page.select_option("#id_first_name", "1")
    submit(teacher, ".mapping button")
    expect(page.locator("#left-out li")).to_have_count(2)
    page.click(".mapping summary")
    expect(page.locator("#id_side_by_side")).to_be_checked()
    teacher.inspect("course-mapped")
    submit(teacher)
    expect(page.locator("#students li")).to_have_count(2)

    paste()
    expect(page.locator("#remembered")).to_be_visible()
    expect(page.locator("#read tbody tr")).to_have_count(2)
