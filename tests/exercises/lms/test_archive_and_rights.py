"""An LMS changes nothing in an archived course, and gives no rights back to a demoted teacher."""

from datetime import timedelta

import pytest
from django.utils import timezone

from exercises.courses.models import Course, Member
from exercises.lms.models import Activity, CourseLink, Platform, Seat
from exercises.lms.sync_jobs import sync_due
from hydraulics_site.accounts.models import User
from tests.administrator import Administrator
from tests.campus import Comer, tie
from tests.course import Classroom
from tests.exercises.lms.test_roster import listed, sync
from tests.forms import submit
from tests.lms import INSTRUCTOR, LEARNER
from tests.teacher import Teacher


def rows():
    return [list(model.objects.values()) for model in (Member, Seat, Activity, CourseLink)]


def test_a_launch_into_an_archived_course_reads_and_changes_nothing(lms, classroom, jets):
    Comer(lms).launch(jets)
    assert "no longer read" in classroom.teacher.open(f"{classroom.url}archive/").text()
    submit(classroom.teacher)
    before, accounts = rows(), User.objects.count()
    ada = Comer(lms, email="new@u.example").launch(jets, resource="2", roles=[INSTRUCTOR])
    assert ada.url == jets.get_absolute_url() and "archived" in ada.text("#archived")
    assert "archived" in Comer(lms, "bob").launch(jets, 403).text()
    assert "archived" in classroom.instructor.launch(status=403, chooses=True).text()
    assert (rows(), User.objects.count()) == (before, accounts)


def test_its_roster_is_read_again_once_it_is_back(lms, classroom):
    lms.rosters["fluids"] = [listed("ada")]
    classroom.teacher.post(f"{classroom.url}archive/")
    sync_due(timezone.now() + timedelta(days=1))
    assert lms.count("/members") == 0
    classroom.teacher.post(f"{classroom.url}unarchive/")
    sync_due(timezone.now())
    assert classroom.course.members.filter(first_name="Ada").exists()


def test_no_lms_course_is_tied_to_it(lms, classroom):
    classroom.teacher.post(f"{classroom.url}archive/")
    tie(lms, classroom, "pumps")
    assert CourseLink.objects.count() == 1


def test_deleting_a_course_says_what_the_lms_loses(lms, classroom, jets):
    Comer(lms).launch(jets)
    sync(classroom, lms, "ada", "bob")
    assert "activities of Fluids" in classroom.teacher.open(f"{classroom.url}delete/").text()
    submit(classroom.teacher, "#deletion", name="Hydraulics")
    assert User.objects.filter(is_teacher=False).get().lms_identities.get().subject == "ada"
    assert "not ready" in Comer(lms).launch(status=403).text()


@pytest.mark.parametrize("makes_teachers", [True, False])
def test_the_lms_does_not_undo_a_demotion(lms, classroom, jets, makes_teachers):
    Platform.objects.update(makes_teachers=makes_teachers)
    pumps = Classroom(Teacher("claude"), "Pumps")
    tie(lms, pumps, "pumps")
    pumps.lms_url, daniel = f"/lms/courses/{pumps.course.pk}/", Administrator()
    daniel.change("demote", classroom.teacher)
    henri = classroom.instructor
    for context in ("fluids", "pumps", "new"):
        assert "taken away" in henri.launch(status=403, context=context).text()
    classroom.teacher = daniel
    for room, context in ((classroom, "fluids"), (pumps, "pumps")):
        sync(room, lms, "ada", context=context)
        sync(room, lms, "ada", listed("henri", INSTRUCTOR), context=context)
        henri.open(f"{room.url}gradebook/", status=404)
    user = User.objects.get(username="henri")
    assert not user.is_teacher and not user.memberships.filter(active=True).exists()
    assert Course.objects.count() == 2


def test_an_instructor_who_is_no_teacher_of_the_site_can_be_demoted_and_still_study(
    lms, classroom, jets
):
    tie(lms, pumps := Classroom(Teacher("osborne"), "Pumps"), "pumps")
    claude = Comer(lms, "claude", [INSTRUCTOR]).launch(jets).press("new")
    claude.user = claude.open(f"{classroom.url}gradebook/").member.user
    assert "stays with" in Administrator().change("demote", claude)
    assert claude.launch(context="pumps", roles=[LEARNER], graded=False).url == pumps.url
    claude.open(f"{classroom.url}gradebook/", status=404)


def test_erasing_a_teacher_leaves_the_course_tied(lms, classroom, jets):
    Comer(lms).launch(jets)
    assert "Courses stay tied" in Administrator().erase(classroom.teacher)
    assert Comer(lms).launch(jets).url == jets.get_absolute_url()
