import pytest

from exercises.catalog.bank import BANK
from tests.student import TANK, Student

SIPHON = "/exercises/siphon-two-reservoirs/"


def test_the_students_answers_stand_beside_the_right_ones(student):
    student.open(TANK).answer(v_B="7.07").open_correction()
    assert "7.07 m/s Incorrect" in student.text("[data-question=v_B] .own")
    assert "10" in student.text("[data-question=v_B] .right")
    assert student.text("[data-question=Q] .own") == "No answer"
    assert student.page.select(".worked .mistake")


def test_the_correction_goes_by_question_and_folds_what_was_right(student):
    student.open(TANK).answer(v_B="10", Q="7 L/s").open_correction()
    sections = student.page.select(".corrected")
    assert [one["data-question"] for one in sections] == ["v_formula", "v_B", "Q", "S_C", "h_C"]
    assert [one["data-question"] for one in sections if one.select("details")] == ["v_B"]


def test_a_link_to_a_correction_asks_before_it_shows_anything(student):
    friend = Student().open(student.open(SIPHON).open_correction().url)
    assert "2.359" in student.text()
    assert "2.359" not in friend.text()
    assert "2.359" in friend.post(friend.page.select_one("main form")["action"]).text()


def test_the_grade_lines_are_only_for_who_opened_the_correction(student):
    plot = student.open(SIPHON).open_correction().page.select_one(".plots img")["src"]
    assert "private" in student.client.get(plot)["Cache-Control"]
    assert Student().client.get(plot).status_code == 404
    assert Student().open(SIPHON).answer(v="1").client.get(plot).status_code == 404


def test_the_schematic_is_drawn_from_the_variant_in_the_pages_language(student):
    student.open(TANK, {"h": "3.75 m"}).speak("fr")
    response = Student().client.get(student.page.select_one("figure img")["src"])
    assert "3,75" in response.text
    assert "public" in response["Cache-Control"]
    assert "Cookie" not in response.get("Vary", "")


def test_an_unknown_figure_or_language_is_not_found(student):
    url = student.open(TANK).open_correction().page.select_one("figure img")["src"]
    for wrong in (url.replace("/en/", "/de/"), url.replace(".svg", "-2.svg")):
        student.open(wrong, status=404)


@pytest.mark.parametrize("slug", sorted(path.stem for path in BANK.glob("*.yaml")))
@pytest.mark.slow
def test_every_exercise_opens_with_its_correction_and_takes_its_own_data_back(student, slug):
    link = student.open(f"/exercises/{slug}/").speak("fr").link
    assert student.open_correction().page.select(".worked math")
    assert not student.page.select("[style]")  # the content security policy would block it
    form = student.open(link).follow("Saisir mes valeurs").page.select_one(".own-numbers")
    student.open(form["action"], {field["name"]: field["value"] for field in form.select("input")})
    assert student.link == link
