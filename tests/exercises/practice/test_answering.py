import pytest

from exercises.catalog.permanent import PermanentRowError
from exercises.practice.models import Attempt, Marking, Submission
from tests.queries import verbs_sent
from tests.student import TANK, TANK_ANSWERS, Student, soup


@pytest.fixture(autouse=True)
def at_the_tank(student):
    student.open(TANK)


def test_looking_writes_nothing(student):
    with verbs_sent() as verbs:
        student.open("/").open(TANK).follow("New numbers")
        student.open(student.link.replace("?", "correction/?")).open(TANK)
        student.follow("Use my own numbers").open("/progress/").open("/accounts/sign-up/")
    assert set(verbs) == {"SELECT"}


def test_answers_survive_a_reload_and_a_change_of_language(student):
    student.answer(v_B=" 10,0 m/s", Q="7 L/s").open(TANK).speak("fr")
    assert (student.typed("v_B"), student.verdict("v_B")) == (" 10,0 m/s", "correct")
    assert student.text("#feedback-Q .verdict") == "Faux"


def test_an_answer_is_read_in_the_language_it_was_typed_in(student):
    assert student.speak("fr").answer(v_B="10,001").speak("en").verdict("v_B") == "correct"
    assert student.answer(v_B="10,001").verdict("v_B") == "correct"


def test_a_doubtful_answer_is_read_again_when_sent_in_french(student):
    assert student.answer(v_B="10,001").verdict("v_B") == "unreadable"
    assert student.speak("fr").answer(v_B="10,001").verdict("v_B") == "correct"


def test_the_field_echoes_how_it_read_the_answer(student):
    assert "10 m/s" in student.answer(v_B="2*5").text("#feedback-v_B .echo")


def test_submissions_are_appended_as_typed_and_a_resent_one_only_once(student):
    student.answer(v_B="7").answer(v_B="7").speak("fr").answer(v_B=" 1e1  m/s")
    stored = Submission.objects.values_list("text", "language", "markings__verdict")
    assert list(stored) == [("7", "en", "incorrect"), (" 1e1  m/s", "fr", "correct")]
    for model in (Submission, Marking):
        with pytest.raises(PermanentRowError):
            model.objects.first().save()


def test_changing_an_answer_marks_the_others_again_and_keeps_their_credit(student):
    assert student.answer(v_B="7 m/s", Q="7 L/s").verdict("Q") == "follow_through"
    check = student.button("v_B", ".check")
    update = soup(student.client.post(check, {"answer-v_B": "10"}, headers={"HX-Request": "true"}))
    assert update.select_one("#feedback-Q [data-verdict=incorrect]")
    assert "You keep its credit" in update.select_one("#feedback-Q").text
    assert not update.select("input")
    history = Marking.objects.filter(submission__question="Q").values_list("verdict", "credit")
    assert list(history) == [("follow_through", 1), ("incorrect", 0)]


def test_without_javascript_the_other_fields_keep_their_text_unchecked(student):
    student.post(student.button("v_B", ".check"), {"answer-v_B": "10", "answer-Q": "0.0"})
    assert (student.typed("Q"), student.verdict("Q")) == ("0.0", None)
    student.post(student.button("Q", ".ask-hint"), {"answer-v_B": "12"})
    assert student.page.select("#question-v_B.changed")
    assert student.follow("New numbers").typed("v_B") == ""


def test_without_javascript_enter_checks_every_filled_field(student):
    form = {"answer-v_B": "10", "answer-Q": "3 L/s", "answer-S_C": ""}
    student.post(student.page.select_one("#answers")["action"], form)
    assert [student.verdict(key) for key in ("v_B", "Q", "S_C")] == ["correct", "incorrect", None]


@pytest.mark.parametrize(
    "text",
    ["", "  ", "\0", "9" * 50_000, "9**9**9", "1e999", "10 kg", '"><script>alert(1)</script>'],
)
def test_what_cannot_be_read_gets_a_reason_and_stays_text(student, text):
    assert student.answer(v_B=text).verdict("v_B") == "unreadable"
    assert len(student.text("#feedback-v_B")) > len("Not understood") + 10
    assert not student.page.select("main script")
    assert not student.open_correction().page.select("main script")


def test_a_choice_is_marked_and_stays_chosen(student):
    student.open("/exercises/water-tower/")
    radios = student.page.select("input[type=radio]")
    key = radios[0]["name"].removeprefix("answer-")
    verdicts = [student.answer(**{key: radio["value"]}).verdict(key) for radio in radios]
    assert sorted(verdicts) == ["correct", "incorrect", "incorrect"]
    assert student.page.select_one("input[checked]")["value"] == radios[-1]["value"]
    assert student.answer(**{key: "no such choice"}).verdict(key) == "unreadable"


def test_the_tally_counts_right_answers(student):
    assert student.answer(v_B="10", Q="1 L/s").text("#tally") == "1 right answer out of 5."
    assert "Every question has full credit" in student.answer(**TANK_ANSWERS).text("#tally")


def test_hints_come_one_at_a_time_even_on_a_double_click(student):
    assert not student.page.select(".hint")
    first = student.button("v_B", ".ask-hint")
    assert len(student.post(first).post(first).open(TANK).page.select(".hint")) == 1
    while student.page.select("#hint-button-v_B[formaction]"):
        student.ask_hint("v_B")
    assert student.text("#hint-button-v_B") == "No more help"


def test_each_hint_and_diagnosis_links_to_its_place_on_the_formula_sheet(student):
    student.ask_hint("v_B").answer(v_B="7.07")  # √(gh): the 2 is lost
    links = [
        student.page.select_one(f"{box} .formula-link")["href"]
        for box in (".hint", "#feedback-v_B")
    ]
    for link in links:
        path, anchor = link.split("#")
        assert student.open(path).page.find("section", id=anchor).select("math")


def test_nobody_sees_anothers_work(student):
    link = student.answer(v_B="10").link
    assert Student().open(link).typed("v_B") == ""
    assert Student().sign_up().open(link).typed("v_B") == ""


def test_an_unknown_question_is_not_found(student):
    for button in (".check", ".ask-hint"):
        url = student.open(TANK).button("v_B", button).replace("/v_B/", "/nothing/")
        student.post(url, status=404)
    assert not Attempt.objects.exists()
