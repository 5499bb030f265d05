import json
import math
from datetime import timedelta
from io import BytesIO
from uuid import uuid4
from zipfile import ZipFile

import pytest

from exercises.catalog.models import Exercise
from exercises.exams.composition import LENGTHS, minutes_for
from exercises.exams.models import Exam, Part
from exercises.exams.personal_data import clear_old_exams
from exercises.exams.sitting import catch_up
from exercises.practice.models import Attempt, Pause, Submission
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import erasure, exports
from tests.forms import filled, submit
from tests.student import Student

TANK, TAP = "torricelli-tank", "tap-shut-and-open"
SCRIPT = {"HX-Request": "true"}


pytestmark = pytest.mark.usefixtures("clock")


def only(*slugs):
    Exercise.objects.exclude(slug__in=slugs).update(archived=True)


def start(student, minutes=20, topics=("tanks",), **more):
    return submit(student.open("/exam/"), "#set-up", topics=topics, minutes=minutes, **more)


def fields(answers):
    return {f"answer-{key}": text for key, text in answers.items()}


def save(student, **answers):
    return submit(student, "#answers", **fields(answers))


def autosave(student, form, edits=1, **answers):
    address, hidden = form
    return student.client.post(address, hidden | {"edits": edits} | fields(answers), headers=SCRIPT)


def hand_in(student):
    return submit(student.open(Exam.objects.latest("started_at").get_absolute_url()), "#hand-in")


def pause(slug, clock, **length):
    Pause.objects.create(
        exercise=Exercise.objects.get(slug=slug),
        holder=uuid4(),
        starts_at=clock.now,
        ends_at=clock.now + timedelta(**length),
    )


def datum(student, name):
    return float(student.data[name].split()[0].replace(",", "."))


def speed(student):
    return math.sqrt(2 * 10 * datum(student, "h"))


def downloaded():
    file = BytesIO()
    exports.write_export(User.objects.get(username="ada"), file)
    return json.loads(ZipFile(file).read("mock-exams.json"))


@pytest.fixture
def sitter(student):
    """At the one exercise of an exam: five questions of one point."""
    only(TANK)
    return start(student)


@pytest.mark.parametrize("minutes", LENGTHS)
def test_an_exam_fills_its_time_and_spreads_over_its_topics(student, minutes):
    topics = ["tanks", "losses", "machines"]
    start(student, minutes, topics)
    versions = [part.version for part in Part.objects.all()]
    assert minutes / 2 < sum(map(minutes_for, versions)) <= minutes
    assert len({one.exercise_id for one in versions}) == len(versions)
    covered = {one.exercise.topic for one in versions}
    assert covered <= set(topics)
    assert minutes < 120 or covered == set(topics)


@pytest.mark.parametrize(
    ("chosen", "given"),
    [
        ({}, {TANK, "orifice-jet"}),
        ({"level": 1}, {TANK}),
        ({"level": 2}, {TANK, "orifice-jet", "sudden-expansion"}),
        ({"level": 3}, {TANK, "orifice-jet", "sudden-expansion", "three-reservoirs"}),
        (
            {"level": 2, "us_units": "on"},
            {TANK, "orifice-jet", "sudden-expansion", "fountain-jet"},
        ),
    ],
)
def test_an_exam_keeps_to_the_lessons_and_to_si_unless_more_is_asked(student, chosen, given):
    only(TANK, "orifice-jet", "sudden-expansion", "three-reservoirs", "fountain-jet")
    start(student, 120, ["tanks", "losses", "networks", "forces"], **chosen)
    assert {part.version.exercise.slug for part in Part.objects.all()} == given


def test_drills_and_paused_exercises_are_left_out(student, clock):
    only(TANK, TAP, "orifice-jet")
    Exercise.objects.filter(slug=TAP).update(is_drill=True)
    pause(TANK, clock, days=1)
    start(student, 120)
    assert [part.version.exercise.slug for part in Part.objects.all()] == ["orifice-jet"]
    assert "about 12 minutes of work" in student.text()


def test_a_topic_whose_data_are_all_fixed_is_not_offered(student):
    only(TANK, "two-sheets")
    assert [one["value"] for one in student.open("/exam/").page.select("[name=topics]")] == [
        "tanks"
    ]


def test_the_next_exam_prefers_another_exercise(student, clock):
    only(TANK, TAP)
    for _ in range(2):
        hand_in(start(student))
        clock.wait(minutes=1)
    assert {part.version.exercise.slug for part in Part.objects.all()} == {TANK, TAP}


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ({"minutes": 20}, "Tick at least one topic."),
        ({"minutes": 20, "topics": "astrology"}, "no exercise to give"),
        ({"minutes": 7, "topics": "tanks"}, "Pick one of the lengths."),
        ({"minutes": 20, "topics": "tanks", "level": 9}, "Pick one of the levels."),
        ({"minutes": 20, "topics": "networks", "level": 1}, "raise the level"),
    ],
)
def test_a_bad_set_up_names_its_cause(student, form, cause):
    assert cause in student.post("/exam/", form).text(".cause")
    assert not Exam.objects.exists()


def test_starting_twice_leads_to_the_same_exam(sitter):
    first = sitter.url
    assert sitter.post("/exam/", {"topics": "tanks", "minutes": 40}).url == first
    assert "20 min left" in sitter.open("/exam/").text("[data-running]")


def test_a_right_and_a_wrong_answer_look_alike_until_the_end(sitter):
    part, right = Part.objects.get(), f"{speed(sitter):.2f}"
    seen = []
    for text in (right, "777.7"):
        save(sitter.open(part.get_absolute_url()), v_B=text)
        assert not sitter.page.select(".ask-hint, #pad")
        echo = sitter.page.select_one("#feedback-v_B .echo").extract()
        assert f"{float(text):g}" in echo.text
        summary = sitter.text("#feedback-v_B"), sitter.verdict("v_B")
        seen.append((*summary, sitter.open(part.exam.get_absolute_url()).text()))
    assert seen[0] == seen[1]
    assert seen[0][:2] == ("Received", "received")
    assert not Attempt.objects.exists()
    assert sitter.open(part.url("correction")).url == part.get_absolute_url()


def test_an_unreadable_answer_says_so(sitter):
    address, hidden = filled(sitter, "#question-v_B .check")
    reply = autosave(sitter, (address, hidden), v_B="fast").content.decode()
    assert 'data-verdict="unreadable"' in reply
    sitter.open(Exam.objects.get().get_absolute_url())
    assert sitter.text(".cause a") == "Question 2 would earn nothing as it stands."
    assert sitter.page.select_one(".cause a")["href"].endswith("/1/#question-v_B")


def test_the_summary_says_what_a_set_up_lacks(student):
    only("hydro-turbine")
    start(student, topics=["machines"])
    autosave(student, filled(student, "#answers"), P_setup="1,2")
    said = student.open(Exam.objects.get().get_absolute_url()).text(".cause")
    assert said.startswith("Question 2 would earn nothing") and "trike out" in said


def test_the_home_page_leads_back_to_an_exam_and_progress_has_its_mark(sitter, clock):
    address = Exam.objects.get().get_absolute_url()
    save(sitter, v_formula="sqrt(2*g*h)")
    for page in ("/", "/progress/"):
        assert sitter.open(page).page.select_one("[data-running] a")["href"] == address
        assert not Student().open(page).page.select("[data-running]")
    clock.wait(minutes=21)
    assert sitter.open("/").text("[data-running] a") == "See my mark"
    sitter.open(address)
    assert not sitter.open("/").page.select("[data-running]")
    assert sitter.open("/progress/").text("#exams strong") == "4 / 20"
    assert not Student().open("/progress/").page.select("#exams")


def test_its_numbers_open_in_practice_only_once_it_has_ended(sitter):
    part = Part.objects.get()
    assert sitter.open(part.problem.url()).url == part.get_absolute_url()
    sitter.post(part.problem.url("check", key="v_B"), {"answer-v_B": "1"})
    sitter.post(part.problem.url("correction"))
    assert not Attempt.objects.exists()
    assert Student().open(part.problem.url()).page.select_one("#permalink")
    assert hand_in(sitter).open(part.problem.url()).page.select_one("#permalink")


def test_the_mark_the_corrections_and_the_skills(sitter):
    wrong = 1.37 * speed(sitter)
    flow = wrong * datum(sitter, "S_B") / 10
    save(sitter, v_formula="sqrt(2*g*h)", v_B=f"{wrong:.4f}", Q=f"{flow:.4f}")
    hand_in(sitter)
    # The formula, and the flow that follows from a wrong speed: two points of five.
    assert sitter.text("h1") == "Your mark: 8 / 20"
    first = sitter.page.select_one("#revise li")
    assert first["data-skill"] == "jets"
    assert first.a["href"].startswith("/learn/skills/jets/?back=/exam/")
    assert "1 answer to mend" in first.text
    sitter.open(sitter.page.select_one("#parts a")["href"])
    own = [one.text for one in sitter.page.select(".own .verdict, .own .aside")]
    assert own == ["Correct", "Incorrect", "Right method", "No answer", "No answer"]
    assert sitter.client.get(sitter.page.select_one(".plots img")["src"]).status_code == 200
    assert sitter.open("/exam/").text("#past strong") == "8 / 20"


def test_its_answers_become_practice_which_cannot_change_the_mark(sitter, clock):
    part, right = Part.objects.get(), f"{speed(sitter):.3f}"
    hand_in(save(sitter, v_formula="sqrt(2*g*h)", v_B="777"))
    sitter.post(part.exam.get_absolute_url() + "hand-in/")
    assert [one.text for one in Submission.objects.all()] == ["sqrt(2*g*h)", "777"]
    clock.wait(minutes=1)
    sitter.open(part.url("correction"))
    clock.wait(minutes=1)
    assert sitter.open(part.problem.url()).answer(v_B=right).verdict("v_B") == "correct"
    assert "Counts for 20" in sitter.open("/progress/").text("#attempts")
    assert "Incorrect" in sitter.open(part.url("correction")).text("[data-question=v_B] .own")
    assert sitter.open(part.exam.get_absolute_url()).text("h1") == "Your mark: 4 / 20"


def test_an_answer_is_read_in_the_language_in_which_it_was_typed(sitter):
    right = f"{speed(sitter):.3f}".replace(".", ",")  # which English finds doubtful
    save(sitter.speak("fr"), v_B=right)
    assert hand_in(sitter.speak("en")).text("h1") == "Your mark: 4 / 20"


def test_neither_an_old_tab_nor_a_delayed_request_overwrites_newer_text(sitter):
    old, new = filled(sitter, "#answers"), filled(sitter.open(sitter.url), "#answers")
    autosave(sitter, new, edits=2, v_B="12", Q="")
    autosave(sitter, new, edits=1, v_B="1", Q="")
    assert autosave(sitter, old, v_B="", Q="5")["Changed-Elsewhere"]
    sitter.open(sitter.url)
    assert (sitter.typed("v_B"), sitter.typed("Q")) == ("12", "5")


def test_the_server_keeps_the_clock(sitter, clock):
    form, right = filled(sitter, "#answers"), f"{speed(sitter):.3f}"
    clock.wait(minutes=7, seconds=30)
    assert sitter.open(sitter.url).text("#clock strong") == "12:30"
    clock.wait(minutes=12, seconds=40)
    assert autosave(sitter, form, v_B=right).status_code == 204
    clock.wait(seconds=1)
    assert autosave(sitter, form, edits=2, v_B=right, v_formula="<b>√(2gh)").status_code == 409
    assert sitter.open(sitter.url).text("h1") == "Your mark: 4 / 20"
    assert sitter.text(".late q") == "<b>√(2gh)"


def test_an_exam_that_is_left_open_is_marked_when_time_is_up(sitter, clock):
    save(sitter, v_B=f"{speed(sitter):.3f}")
    catch_up(clock.now + timedelta(minutes=19))
    assert not Submission.objects.exists()
    catch_up(clock.now + timedelta(minutes=21))
    assert Submission.objects.get().markings.get().verdict == "correct"


def test_a_pause_that_begins_meanwhile_sets_its_exercise_aside(student, clock):
    only(TANK, TAP)
    start(student.sign_up(), 40)
    tank, tap = (Part.objects.get(version__exercise__slug=slug) for slug in (TANK, TAP))
    save(student.open(tap.get_absolute_url()), v_B=f"{(2 * 9.81 * datum(student, 'h')) ** 0.5:.3f}")
    save(student.open(tank.get_absolute_url()), v_B=f"{speed(student):.3f}")
    figure = student.page.select_one(".desk img")["src"]
    pause(TANK, clock, days=1)
    assert student.open(tank.get_absolute_url()).page.select_one("#set-aside")
    assert student.client.get(figure).status_code == 404
    assert hand_in(student).text("h1") == "Your mark: 5 / 20"  # one of the tap's four
    assert student.open(tank.url("correction")).page.select_one("#set-aside")
    catch_up(clock.now)
    assert Submission.objects.count() == 1
    assert {one["exercise"]: bool(one["marks"]) for one in downloaded()[0]["exercises"]} == {
        TANK: False,
        TAP: True,
    }
    clock.wait(days=1)
    for _ in range(2):
        catch_up(clock.now)
    assert Submission.objects.count() == 2
    assert "Correct" in student.open(tank.url("correction")).text("[data-question=v_B] .own")


def test_a_pause_after_the_end_closes_the_correction_and_leaves_the_mark(sitter, clock):
    results = hand_in(save(sitter, v_formula="sqrt(2*g*h)")).url
    clock.wait(minutes=1)
    pause(TANK, clock, days=1)
    assert sitter.open(results).text("h1") == "Your mark: 4 / 20"
    assert not sitter.open(Part.objects.get().url("correction")).page.select(".worked")


def test_it_moves_to_the_account_and_is_in_the_download_and_the_erasure(sitter, teacher):
    page, form = save(sitter, v_B="777").url, filled(sitter, "#answers")
    assert sitter.sign_up(keep_work="on").open(page).typed("v_B") == "777"
    (part,) = downloaded()[0]["exercises"]
    assert (part["answers"]["v_B"]["text"], part["marks"]) == ("777", {})
    hand_in(sitter)
    assert downloaded()[0]["exercises"][0]["marks"]["v_B"]["verdict"] == "incorrect"
    assert Attempt.objects.get().user.username == "ada"
    assert autosave(sitter.sign_out(), form, v_B="1").status_code == 401
    erasure.erase(User.objects.get(username="ada"), heir=administrator(teacher))
    assert not Part.objects.exists()


def administrator(teacher):
    User.objects.filter(pk=teacher.user.pk).update(is_superuser=True)
    return User.objects.get(pk=teacher.user.pk)


def test_only_the_exams_of_visitors_long_gone_are_deleted(sitter, clock):
    gone = Exam.objects.get()
    start(Student().sign_up())
    returning = start(Student())
    clock.wait(days=20)
    start(returning)
    clear_old_exams(clock.now + timedelta(days=11))
    assert Exam.objects.count() == 3
    assert not Exam.objects.filter(pk=gone.pk).exists()
