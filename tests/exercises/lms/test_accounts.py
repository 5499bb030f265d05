"""Which account a launch opens, and with what rights."""

import io
import json
from zipfile import ZipFile

import pytest
from django.urls import reverse

from exercises.courses.models import Member
from exercises.lms import passback
from exercises.lms.models import CourseLink, Identity, Platform, Score
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import erasure, exports
from tests.campus import Comer, tie
from tests.course import Classroom, signed_in
from tests.homework import ON_TIME, Work
from tests.lms import INSTRUCTOR, LEARNER, VOCABULARY
from tests.teacher import Teacher

NEW_COURSE = {"name": "Fluids", "time_zone": "Europe/Paris", "scale": 20}


def test_an_address_opens_no_account(lms, jets):
    owner = signed_in("owner", email="ada@example.edu")
    ada = Comer(lms, email="ada@example.edu").launch(jets)
    twin = Comer(lms, "twin", email="ada@example.edu").launch(jets)
    assert len({owner.user.pk, ada.user_id, twin.user_id}) == 3
    assert not ada.member.user.has_usable_password() and not ada.member.user.email


def test_one_subject_at_two_issuers_is_two_people(lms, other_lms, classroom, jets):
    tie(other_lms, classroom)
    assert Comer(lms).launch(jets).user_id != Comer(other_lms).launch(jets).user_id


def test_whoever_was_signed_in_is_replaced_and_never_linked(lms, jets):
    before, ada = signed_in("before"), Comer(lms)
    ada.client = before.client
    assert ada.launch(jets).user_id != before.user.pk
    assert not before.user.lms_identities.exists()


def test_a_student_already_in_the_course_may_prove_their_account(lms, classroom, jets):
    own = classroom.student("ada", email="Ada@example.edu")
    ada = Comer(lms, email="ada@example.edu").launch(jets)
    assert not ada.prove("ada", "a guess").is_signed_in
    assert ada.prove("ada").member == own.member
    assert ada.url == jets.get_absolute_url()


def test_an_account_is_tied_to_one_person(lms, classroom):
    other = Comer(lms, "claude", [INSTRUCTOR]).launch().prove("henri")
    assert "already tied to another person" in other.text()
    assert not other.is_signed_in


@pytest.mark.parametrize("makes_teachers", [False, True])
def test_the_registration_says_whether_instructors_teach_the_site(lms, makes_teachers):
    Platform.objects.update(makes_teachers=makes_teachers)
    claude = Comer(lms, "claude", [INSTRUCTOR]).launch(graded=False)
    member = claude.press("new").press("new", **NEW_COURSE).member
    assert (member.teaches, member.user.is_teacher) == (True, makes_teachers)
    claude.open(f"/courses/{member.course_id}/assignments/new/")
    assert not Comer(lms).launch(graded=False).member.user.is_teacher


def test_an_administrator_gives_their_password(lms, classroom, jets):
    User.objects.filter(username="henri").update(is_superuser=True)
    signed_in("other")
    henri = Comer(lms, "henri", [INSTRUCTOR]).launch(jets)
    assert "administers this site" in henri.text()
    assert not henri.press("new").is_signed_in
    assert not henri.prove("other").is_signed_in
    assert henri.prove("henri").url == jets.get_absolute_url()
    assert henri.launch(jets).url == jets.get_absolute_url()  # already signed in


def test_an_account_that_is_turned_off_stays_shut(lms, jets):
    User.objects.filter(pk=Comer(lms).launch(jets).user_id).update(is_active=False)
    assert not Comer(lms).launch(jets, 403).is_signed_in


def test_an_unfinished_launch_does_not_sign_in_again(lms):
    claude = Comer(lms, "claude", [INSTRUCTOR]).launch().press("new")
    unfinished = claude.url
    assert not claude.sign_out().open(unfinished, status=403).is_signed_in


def test_a_role_in_one_course_gives_no_right_in_another(lms, classroom, jets):
    own = Classroom(Teacher("claude"), "Pumps")
    claude = tie(lms, own, "pumps").launch(jets, context="fluids", roles=[LEARNER])
    claude.open(f"{classroom.url}gradebook/", status=404)
    claude.open(classroom.lms_url, status=404)
    claude.open(f"/lms/courses/{own.course.pk}/")


@pytest.mark.parametrize(
    ("roles", "role"),
    [
        ([f"{VOCABULARY}institution/person#Instructor", LEARNER], "student"),
        ([f"{VOCABULARY}system/person#Administrator", LEARNER], "student"),
        ([f"{VOCABULARY}membership/Learner#Instructor"], "student"),
        ([f"{VOCABULARY}membership/Instructor#TeachingAssistant"], "assistant"),
        ([f"{VOCABULARY}membership/Instructor#TeachingAssistantGroup", INSTRUCTOR], "assistant"),
        ([f"{VOCABULARY}membership/Instructor#Lecturer"], "teacher"),
        ([f"{VOCABULARY}membership/Instructor#TeachingAssistant", LEARNER], "student"),
        ([f"{VOCABULARY}institution/person#Instructor"], None),
        ([f"{VOCABULARY}membership#Mentor"], None),
        ([], None),
    ],
)
def test_only_roles_in_the_course_count(lms, jets, roles, role):
    comer = Comer(lms, "sam", roles).launch(jets, 200 if role else 403)
    if role in ("teacher", "assistant"):
        comer.press("new")
    assert (comer.member.role if comer.is_signed_in else None) == role


def test_a_role_follows_the_lms_but_the_last_teacher_stays(lms, classroom, jets):
    assert classroom.instructor.launch(jets, roles=[LEARNER]).member.teaches
    ada = Comer(lms).launch(jets)
    assert ada.launch(jets, roles=[INSTRUCTOR]).member.teaches
    assert not ada.launch(jets).member.teaches


def test_a_launch_does_not_undo_a_teachers_removal(lms, jets):
    ada = Comer(lms).launch(jets)
    Member.objects.filter(user=ada.user_id).update(active=False)
    assert "You were removed" in ada.launch(jets, 403).text()
    assert not ada.member.active


def test_a_user_downloads_their_data_and_can_be_erased(lms, classroom, jets):
    ada = Comer(lms).launch(jets)
    work = Work(ada, jets)
    work.answer(v=work.v)
    passback.pass_back(ON_TIME)
    exports.write_export(ada.member.user, file := io.BytesIO())
    (identity,) = json.loads(ZipFile(file).read("lms.json"))
    assert (identity["issuer"], identity["subject"]) == (lms.address, "ada")
    assert identity["courses"][0]["marks_sent"][0]["points"] == 6

    heir = Teacher("root", is_superuser=True).user
    for user in (ada.member.user, classroom.teacher.user):
        erasure.erase(user, heir=heir)
    assert [model.objects.count() for model in (Identity, Score, CourseLink)] == [0, 0, 0]


def test_an_administrator_cuts_an_lms_user_off_from_an_account(lms, classroom, jets):
    root = Teacher("root", is_superuser=True)
    root.open(reverse("site-account", args=[classroom.teacher.user.pk]))
    assert f"{lms.address} · henri" in root.text()
    url = root.page.select_one("form[action*=forget]")["action"]
    classroom.teacher.post(url, status=403)
    root.post(url)
    assert not Comer(lms, "henri", [INSTRUCTOR]).launch(jets).is_signed_in
