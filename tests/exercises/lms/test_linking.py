"""Deep linking, and which assignment an activity opens."""

import jwt
import pytest
from django.test import Client

from exercises.courses.models import Course
from exercises.homework.models import Assignment
from exercises.lms.models import CourseLink, Launch, Platform
from tests.campus import IN_A_TAB, SITE, Comer, tie
from tests.course import Classroom
from tests.homework import assign
from tests.lms import CLAIM, INSTRUCTOR, LEARNER, Click
from tests.student import soup
from tests.teacher import Teacher


def reply_in(page):
    return {"JWT": page.select_one("[name=JWT]")["value"]}


def another(classroom, jets, **rules):
    return assign(classroom, jets.items.get().version, opens_at=jets.opens_at, **rules)


def test_a_teacher_picks_assignments_which_then_open(lms, classroom, jets):
    pumps = another(classroom, jets, title="Pumps", points=5)
    henri = classroom.instructor.launch(chooses=True)
    assert "Choose an assignment." in henri.press().text()
    henri.press(assignment=[jets.pk, pumps.pk])
    assert henri.page.select_one("[data-submits]")["action"] == f"{lms.address}/chosen?sesskey=a"
    assert f"form-action 'self' {lms.address};" in henri.response["Content-Security-Policy"]
    items = lms.accept_choice(reply_in(henri.page))
    assert [(i["title"], i["lineItem"]["scoreMaximum"], i["url"]) for i in items] == [
        ("Jets", 10, f"{SITE}/lms/launch/"),
        ("Pumps", 5, f"{SITE}/lms/launch/"),
    ]
    claims = jwt.decode(reply_in(henri.page)["JWT"], options={"verify_signature": False})
    assert (claims["iss"], claims["aud"]) == ("gradeline", lms.address)
    assert claims[CLAIM + "deployment_id"] == "7"
    assert claims["https://purl.imsglobal.org/spec/lti-dl/claim/data"] == {"ticket": 12}
    assert Comer(lms).launch(custom=items[1]["custom"]).url == pumps.get_absolute_url()


@pytest.mark.parametrize(("points", "maximum"), [(0.5, 1), (7.5, 8), (100, 100), (150, 100)])
def test_the_maximum_is_one_that_moodle_saves(lms, classroom, jets, points, maximum):
    pumps = another(classroom, jets, title="Pumps", points=points)
    henri = classroom.instructor.launch(chooses=True).press(assignment=pumps.pk)
    assert lms.accept_choice(reply_in(henri.page))[0]["lineItem"]["scoreMaximum"] == maximum


def test_the_frames_button_begins_one_login_however_often_it_is_pressed(lms, jets):
    ada, frame = Comer(lms), Client()
    url = lms.start(Click("ada", [LEARNER], custom={"gradeline_assignment": str(jets.pk)}))
    link = soup(frame.get(url, headers={"Sec-Fetch-Dest": "iframe"})).select_one("#new-tab")
    pressed = IN_A_TAB | {"Referer": f"{SITE}/lms/login/"}
    ada.finish(ada.ask_lms(ada.client.get(link["href"], headers=pressed)))
    launches = Launch.objects.count()
    again = ada.client.get(link["href"], headers=pressed)["Location"]
    assert again == frame.get(link["data-status"]).json()["url"]
    assert ada.open(again).url == jets.get_absolute_url()
    assert Launch.objects.count() == launches
    for stranger in (Comer(lms), Comer(lms, "bob").launch(jets)):
        assert "Open the activity again" in stranger.open(again, status=403).text()


def test_cancelling_answers_with_nothing(lms, classroom):
    henri = classroom.instructor.launch(chooses=True)
    assert "no assignment yet" in henri.text()
    assert lms.accept_choice(reply_in(henri.press("cancel").page)) == []


def test_a_student_neither_picks_nor_ties(lms, jets):
    assert "Only a teacher" in Comer(lms).launch(status=403, chooses=True).text()
    assert "not ready" in Comer(lms).launch(jets, 403, context="untied").text()


@pytest.mark.parametrize("referer", [f"{SITE}/lms/login/?iss=a", "https://elsewhere.example/"])
def test_the_answer_goes_back_to_the_frame_that_opened_the_tab(lms, classroom, jets, referer):
    henri, frame = classroom.instructor, Client()
    url = lms.start(Click("henri", [INSTRUCTOR], chooses=True))
    link = soup(frame.get(url, headers={"Sec-Fetch-Dest": "iframe"})).select_one("#new-tab")
    tab = henri.client.get(link["href"], headers=IN_A_TAB | {"Referer": referer})
    henri.finish(henri.ask_lms(tab))
    assert frame.get(link["data-status"]).json() == {"status": "waiting"}
    henri.press(assignment=jets.pk)
    reply = frame.get(link["data-reply"])
    if referer.startswith(SITE):
        assert not henri.page.select("[name=JWT]")  # no dialog is in this tab to take it
        assert frame.get(link["data-status"]).json() == {"status": "chosen"}
        assert lms.accept_choice(reply_in(soup(reply)))[0]["title"] == "Jets"
    else:
        assert reply.status_code == 403


def test_a_teacher_ties_only_their_own_course_and_picks_only_from_it(lms, classroom, jets):
    own = Classroom(Teacher("claude"), "Pumps")
    claude = Comer(lms, "claude", [INSTRUCTOR], context="pumps").launch(jets).prove("claude")
    assert "copy" not in claude.text()
    claude.press("own", course=classroom.course.pk).press("copy", name="Mine", weeks=0)
    assert (CourseLink.objects.count(), Course.objects.count()) == (1, 2)
    claude.press("own", course=own.course.pk).press(assignment=jets.pk)
    assert claude.text("h1") == "Choose an assignment"
    assert not jets.lms_columns.exists()


def test_a_custom_parameter_opens_nothing_in_another_course(lms, classroom, jets):
    tie(lms, Classroom(Teacher("claude"), "Pumps"), "pumps")
    bob = Comer(lms, "bob", context="pumps").launch(jets, 403)
    assert bob.member.course.name == "Pumps"
    bob.open(jets.get_absolute_url(), status=404)


def test_a_copied_lms_course_gets_a_copy_whose_activities_open(lms, classroom, jets):
    pumps = another(classroom, jets, title="Pumps")
    henri = classroom.instructor.launch(jets, context="next-year")
    henri.press("copy", name="Next year", weeks=0)
    copies = Assignment.objects.filter(course__name="Next year")
    assert henri.url == copies.get(title="Jets").get_absolute_url()
    bob = Comer(lms, "bob", context="next-year", resource="2")
    assert "not published this assignment" in bob.launch(pumps).text()
    copies.update(published=True)
    copy = copies.get(title="Pumps")
    copies.filter(pk=copy.pk).update(title="Renamed")
    assert bob.launch(pumps).url == copy.get_absolute_url()
    assert bob.member.course == copy.course


def test_a_teacher_says_what_an_activity_opens_and_may_pick_again(lms, classroom, jets):
    ada, pumps = Comer(lms), another(classroom, jets, title="Pumps")
    ada.launch(status=403, custom={"gradeline_assignment": "nonsense"})
    classroom.instructor.launch().press(assignment=jets.pk)
    assert ada.launch().url == jets.get_absolute_url()
    assert ada.launch(pumps).url == pumps.get_absolute_url()
    assert (jets.lms_columns.count(), pumps.lms_columns.count()) == (0, 1)


def test_a_link_with_no_assignment_and_no_column_opens_the_course(lms, classroom):
    assert Comer(lms).launch(graded=False, claims={CLAIM + "custom": []}).url == classroom.url


def test_a_course_is_known_within_its_deployment(lms, classroom, jets):
    Platform.objects.update(deployments="7\n8")
    second = {"claims": {CLAIM + "deployment_id": "8"}}
    Comer(lms).launch(jets, 403, **second)
    classroom.instructor.launch(jets, **second).press("own", course=classroom.course.pk)
    assert Comer(lms).launch(jets, **second).member == Comer(lms).launch(jets).member


def test_untying_keeps_people_and_shuts_the_activities(lms, classroom, jets):
    ada = Comer(lms).launch(jets)
    henri = classroom.instructor.open(classroom.lms_url).follow("Untie this LMS course")
    assert CourseLink.objects.exists()
    henri.press()
    assert ada.launch(jets, 403).member.active
