import pytest

from exercises.practice.models import Attempt
from tests.student import TANK, Student


def use_numbers(student, status=200, **typed):
    student.open(student.page.select_one("a[href*='/numbers/']")["href"])
    form = student.page.select_one(".own-numbers")
    fields = {field["name"]: field["value"] for field in form.select("input")}
    return student.open(form["action"], fields | typed, status=status)


def test_a_first_visit_shows_the_nominal_data(student):
    assert student.open(TANK).data["h"] == "5 m"


def test_new_numbers_differ_and_stay_on_reload(student):
    assert len({student.open(TANK).follow("New numbers").link for _ in range(5)}) > 1
    shown = student.data
    assert student.open(student.url).data == shown


def test_a_link_opens_the_same_variant_for_anyone_in_any_language(student):
    student.open(TANK).follow("New numbers")
    friend = Student().open("/").speak("fr").open(student.link + "&utm_source=mail")
    assert friend.speak("en").data == student.data


def test_the_exercise_reopens_on_the_variant_last_worked_on(student):
    link = student.open(TANK).follow("New numbers").answer(v_B="1").link
    assert student.follow("New numbers").open(TANK).link == link


def test_own_numbers_are_checked_and_stored_as_values(student):
    use_numbers(student.open(TANK).speak("fr"), h="1,250 m")
    assert student.answer(v_B="5").verdict("v_B") == "correct"  # √(2 × 10 × 1.25)
    assert Attempt.objects.get().data["h"] == "1.25 m"


def test_the_same_values_in_other_units_are_the_same_attempt(student):
    use_numbers(student.open(TANK).answer(v_B="10"), h="500 cm")
    assert student.typed("v_B") == "10"


@pytest.mark.parametrize("text", ["-5 m", "5 kg", "five", "", "1e400", "\0", '"><script>'])
def test_an_impossible_value_gets_its_cause_and_the_form_keeps_everything(student, text):
    use_numbers(student.open(TANK), status=400, h=text, v_C="1,5 m/s")
    assert student.page.select(".refusal p")[1:]
    assert student.page.select_one("#datum-h")["value"] == text
    assert student.page.select_one("#datum-v_C")["value"] == "1,5 m/s"


def test_a_crest_that_would_cavitate_gets_the_physical_reason(student):
    student.open("/exercises/siphon-two-reservoirs/")
    use_numbers(student, status=400, h="11 m", L="60 m", L_M="20 m", L_N="30 m")
    assert "vapour" in student.text()


def test_a_link_with_impossible_data_opens_the_form(student):
    student.open(TANK, {"h": "5 kg"}, status=400)
    assert student.page.select_one("#datum-h")["aria-invalid"] == "true"
    assert "kg" in student.text("#cause-h")


@pytest.mark.parametrize("url", ["/exercises/nothing/", f"{TANK}0123456789ab/"])
def test_an_unknown_exercise_or_version_is_not_found(student, url):
    assert student.open(url, status=404).text("h1") == "There is no such page"


def test_a_datum_with_two_readings_offers_both(student):
    action = (
        student.open(TANK).follow("Use my own numbers").page.select_one(".own-numbers")["action"]
    )
    buttons = student.open(action, {"h": "4,500 m"}, status=400).page.select(".readings button")
    chosen = [student.open(action, {"h": ["4,500 m", one["value"]]}).data["h"] for one in buttons]
    assert sorted(one.replace(" ", "").replace(",", "") for one in chosen) == ["4.5m", "4500m"]


STATION = "/exercises/pumping-station/"


def test_data_that_leave_one_question_no_answer_keep_the_others(student):
    use_numbers(student.open(STATION), Q="140 m3/h")
    assert student.page.select_one("#question-f + .left-out")
    assert "What roughness" in student.text(".left-out")
    assert "below that of a smooth pipe" in student.text(".left-out")
    assert not student.page.select("#question-eps")
    # 140 / 3600 / (π 0.3² / 4)
    assert student.answer(v="0.550").verdict("v") == "correct"
    assert student.open(STATION).data["Q"] == "140 m³/h"
    assert "What roughness" in student.open_correction().text(".warning")


def test_a_question_that_is_left_out_takes_no_answer(student):
    use_numbers(student.open(STATION), Q="140 m3/h")
    student.post(student.button("f", ".check").replace("/f/", "/eps/"), status=404)


def test_own_numbers_change_gravity_the_fluid_and_the_atmosphere(student):
    use_numbers(student.open(TANK), g="2.5 m/s2", rho="800 kg/m3", p_atm="0.9 bar")
    assert student.data["rho"] == "800 kg/m³"
    assert student.answer(v_B="5").verdict("v_B") == "correct"  # √(2 × 2.5 × 5)


def test_the_form_offers_every_convention(student):
    form = student.open(TANK).follow("Use my own numbers").page
    assert {"g", "rho", "nu", "p_atm", "p_v"} <= {one.get("name") for one in form.select("input")}


def test_a_property_of_the_fluid_is_the_tables_until_one_is_typed(student):
    use_numbers(student.open("/exercises/npsh-margin/"), T="20 °C")
    assert student.data["rho"] == "998.2 kg/m³"
    use_numbers(student, rho="0.85 g/cm3")
    assert student.open(student.link).data["rho"] == "850 kg/m³"
    use_numbers(student, rho="")
    assert student.data["rho"] == "998.2 kg/m³"


def test_a_jet_that_never_reaches_its_vane_has_no_force_and_no_control_volume(student):
    use_numbers(student.open("/exercises/jet-on-vane/"), g="1 m/s2")
    assert len(student.page.select(".left-out")) == 3
    for figure in student.open_correction().page.select("figure img"):
        assert student.client.get(figure["src"]).status_code == 200
