from playwright.sync_api import expect

from tests.browser.test_courses import submit
from tests.student import PASSWORD

LIST = "Nom;Prénom;TD;TP\nLefèvre;Éloïse;TD1;1\nPascal;Blaise;TD1;2\nDarcy;Henry;TD2;1\n"


def test_someone_joins_and_is_given_a_lab(visit, visit_as_teacher):
    screen = {"width": 390, "language": "fr"}
    teacher = visit_as_teacher("/courses/new/", **screen)
    page = teacher.page
    page.fill("#id_name", "Hydraulique")
    page.select_option("#id_time_zone", "Europe/Paris")
    submit(teacher)
    course = page.url.removesuffix("people/")

    pitot = visit(page.input_value("#join-link"), **screen)
    submit(pitot)
    pitot.page.fill("#id_username", "pitot-assistant")
    pitot.page.fill("#id_password1", PASSWORD)
    pitot.page.fill("#id_password2", PASSWORD)
    submit(pitot)
    pitot.page.fill("#id_first_name", "Henri")
    pitot.page.fill("#id_last_name", "Pitot")
    submit(pitot)

    page.goto(course + "people/import/")
    page.fill("#id_text", LIST)
    submit(teacher)
    teacher.inspect_layout("two-groupings-preview")
    submit(teacher)
    expect(page.locator("#students .standing span")).to_have_text(
        ["TD2, TP 1", "TD1, TP 1", "TD1, TP 2"]
    )
    teacher.inspect("two-groupings-people")

    page.goto(course + "settings/")
    teacher.follow("Ajouter un assistant")
    page.select_option("#id_user", label="Henri Pitot (pitot-assistant)")
    page.get_by_label("TP 1").check()
    teacher.inspect("add-assistant")
    submit(teacher)
    teacher.inspect_layout("add-assistant-preview")
    teacher.press("Confirmer")
    teacher.inspect("assistants")
    teacher.follow("Henri Pitot")
    expect(page.get_by_label("TP 1")).to_be_checked()
    teacher.inspect("assistant")

    pitot.page.goto(course)
    expect(pitot.page.locator("#own-groups")).to_contain_text("TP 1")
    pitot.inspect("assistant-home")
