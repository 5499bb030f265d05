"""A student contests a mark from its question, and the teacher changes it there."""

import pytest
from playwright.sync_api import expect

from tests.homework import seeded

pytestmark = pytest.mark.own_site


def test_a_contested_mark_is_changed_from_the_message(visit, folder):
    course = seeded(folder, ["ada"])
    ada = visit(course["parts"]["ada"], width=390, language="fr")
    ada.sign_in("ada")
    ada.check("v", "70")
    ada.expect_verdict("v", "incorrect")
    ada.field("Q").fill("4,321")  # typed, and not yet saved when she leaves
    ada.inspect("message-links")
    ada.follow("Demander de l’aide ou contester la note (1)")
    ada.page.get_by_label("Je conteste la note").check()
    ada.page.fill("#id_text", "J’ai oublié la racine.\nLa méthode compte-t-elle ?")
    ada.inspect("message-ask")
    ada.press("Envoyer")

    teacher = visit(ada.page.url.split("messages/")[0])
    teacher.sign_in("teacher-of-ada")
    teacher.follow("Messages (1 unread)")
    teacher.inspect("message-list")
    teacher.follow("Ada Student · Jets · A jet, question 1")
    expect(teacher.page.locator("#work")).to_contain_text("4,321")
    teacher.page.fill("#id_text", "Half, for the method.")
    teacher.page.fill("#id_points", "3")
    teacher.inspect("message-shared")
    teacher.press("Send")
    teacher.page.set_viewport_size({"width": 390, "height": 844})
    teacher.inspect_layout("message-shared")

    ada.page.reload()
    expect(ada.page.locator("#messages")).to_contain_text("passent de 0 à 3, sur 6")
    ada.inspect("message-own")
