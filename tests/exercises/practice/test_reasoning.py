import pytest

from exercises.practice.models import Attempt, Submission
from tests.student import TANK, soup

TOWER, KEY = "/exercises/water-tower/", "H_pump_setup"
RIGHT = {"p:1": "open", "v:1": "wide", "p:2": "open", "turbine": "no_machine"}


def inputs(first, second, reasons):
    parts = {"first": first, "second": second}
    for term, reason in reasons.items():
        parts |= {f"strike.{term}": "on", f"why.{term}": reason}
    return {f"answer-{KEY}.{part}": value for part, value in parts.items()}


def set_up(student, *answer):
    return student.post(student.button(KEY, ".check"), inputs(*answer))


def aid_url(student, key):
    return student.page.select_one(f"#question-{key} [data-aid-url]")["data-aid-url"]


def test_a_set_up_is_stored_as_one_string_without_what_is_left_over(student):
    form = inputs("2", "1", RIGHT | {"p:S": "open"}) | {f"answer-{KEY}.why.loss": "ideal"}
    student.open(TOWER).post(student.button(KEY, ".check"), form | {f"answer-{KEY}": "stale"})
    assert Submission.objects.get().text == "2,1;p:1=open;p:2=open;turbine=no_machine;v:1=wide"
    assert student.verdict(KEY) == "correct"
    assert {box["data-term"] for box in student.page.select(".term [checked]")} == set(RIGHT)


def test_strikes_outlive_an_equation_that_did_not_load(student):
    form = inputs("1", "2", {}) | {f"answer-{KEY}": "1,S;p:1=open;p:S=open"}
    student.open(TOWER).post(student.button(KEY, ".check"), form)
    assert Submission.objects.get().text == "1,2;p:1=open"


def test_a_set_up_whose_lists_are_disabled_keeps_its_string(student):
    form = {f"answer-{KEY}": "1,2;p:1=open", f"answer-{KEY}.strike.p:1": "on"}
    student.open(TOWER).post(student.button(KEY, ".check"), form)
    assert Submission.objects.get().text == "1,2;p:1=open"


def test_an_untouched_set_up_is_no_answer(student):
    student.open(TOWER).post(student.page.select_one("#answers")["action"], inputs("", "", {}))
    assert not Submission.objects.exists()


def test_the_aid_and_keeping_record_nothing(student):
    reply = student.open(TOWER).client.post(aid_url(student, KEY), inputs("2", "S", {}))
    assert [box["data-term"] for box in soup(reply).select("[data-term]")][::4] == [
        "p:S",
        "p:2",
        "loss",
    ]
    student.post(student.button(KEY, ".keep"), inputs("1", "2", {"p:1": ""}) | {"answer-v": "1,"})
    assert (student.typed("v"), student.verdict(KEY)) == ("1,", None)
    assert student.page.select_one(".term [checked]")["data-term"] == "p:1"
    assert not Attempt.objects.exists()


def test_the_aid_of_a_good_pair_looks_like_that_of_a_poor_one(student):
    url = aid_url(student.open(TOWER), KEY)
    good, poor = (soup(student.client.post(url, inputs("1", end, {}))) for end in "2S")
    controls = [
        [(c.name, sorted(c.attrs)) for c in aid.select("input, select, option")]
        for aid in (good, poor)
    ]
    assert controls[0] == controls[1] != []


@pytest.mark.parametrize("key", ["v_B", "nothing"])
def test_only_a_reasoning_question_has_an_aid(student, key):
    url = aid_url(student.open(TANK), "v_formula")
    assert student.client.get(url).status_code == 405
    assert student.client.post(url.replace("v_formula", key)).status_code == 404


@pytest.mark.parametrize("text", ['"><img src=x>', "1,<img>;p:1=<img>", "\0" * 2000])
def test_typed_text_stays_text(student, text):
    student.open(TOWER).answer(H_formula=text, H_pump_setup=text)
    assert (student.verdict("H_formula"), student.verdict(KEY)) == ("unreadable", "unreadable")
    assert not student.page.select("#answers img")
    reply = student.client.post(aid_url(student, "H_formula"), {"answer-H_formula": text})
    assert not soup(reply).select("img")
    assert not student.open_correction().page.select(".comparison img")


def test_progress_counts_part_of_the_credit_and_lists_a_repeated_slip(student):
    for data in ({"dz": "20 m"}, {"dz": "30 m"}):
        set_up(student.open(TOWER, data), "1", "2", RIGHT | {"loss": "ideal"})
        assert student.verdict(KEY) == "partial"
    set_up(student, "1", "2", RIGHT)
    student.open("/progress/")
    share = (1 / 3 + 2 / 3 * 4 / 5) / Attempt.objects.first().version.question_count
    assert f"Counts for {share:.0%}" in student.text("#attempts li")
    assert "Losses wrongly struck out" in student.text("#habits li")


def test_the_correction_works_the_students_own_pair(student):
    own = "N,2;p:2=open;pump=no_machine;turbine=no_machine;v:2=wide;v:N=wide"
    student.open("/exercises/siphon-two-reservoirs/").answer(h_N_setup=own).open_correction()
    assert "Here it is between N and 2." in student.text(".worked")
    assert student.text(".worked .mistake").startswith("Speed at N: it stays")
