"""Ada opens her link in a browser in which someone else is still signed in."""

import pytest

from exercises.courses.models import Member
from exercises.practice.models import Attempt
from hydraulics_site.accounts.models import User
from tests.class_lists import ADA, NEW_PASSWORD, choosing, import_rows, link_for, slips
from tests.course import signed_in
from tests.forms import submit
from tests.student import TANK, Student
from tests.teacher import Teacher

USE_ACCOUNT = {"use_account": ""}
LOVELACE = {"first_name": "Ada", "last_name": "Lovelace"}


@pytest.fixture
def link(room):
    """For Ada Lovelace, ada@example.org, number 0042."""
    import_rows(room, ADA)
    return slips(room)[0]


def members():
    return list(Member.objects.order_by("pk").values())


@pytest.mark.parametrize("is_listed", [True, False])
@pytest.mark.parametrize("is_here", [True, False])
@pytest.mark.parametrize(
    "names",
    [
        {"first_name": "Blaise", "last_name": "Pascal"},
        {"first_name": "Blaise", "last_name": "Pascal", "student_id": "42"},
        {"first_name": "Byron", "last_name": "Lovelace", "email": "ada@example.org"},
        LOVELACE | {"student_id": "43"},
    ],
    ids=["stranger", "same number", "same address", "namesake"],
)
def test_a_classmates_account_never_takes_the_place(
    room, other_room, link, names, is_here, is_listed
):
    classmate = (room if is_here else other_room).student("other", listed=is_listed, **names)
    before = members()
    assert "signed in as other" in classmate.open(link).text("#signed-in")
    assert not classmate.page.select("[name=use_account]")
    assert names["first_name"] in classmate.post(link, USE_ACCOUNT).text("#objection")
    assert "ada.lovelace" in classmate.post(link, choosing()).open("/accounts/").text()
    assert members() == before
    assert Student().sign_in("other").is_signed_in


@pytest.mark.parametrize("is_here", [True, False])
@pytest.mark.parametrize(
    "names",
    [
        LOVELACE,
        {"first_name": "LOVELACE", "last_name": "adà", "student_id": "42"},
        {"first_name": "Augusta Ada", "last_name": "Lovelace"},
        {"first_name": "Ada", "last_name": "King", "student_id": "42", "email": "ada@example.org"},
        LOVELACE | {"student_id": "7", "email": "ada@example.org"},
    ],
    ids=["name", "retyped", "middle name", "new name", "other numbering"],
)
def test_her_own_account_does(room, other_room, link, names, is_here):
    ada = (room if is_here else other_room).student("countess", **names)
    assert submit(ada.open(link), "[name=use_account]").url == room.url
    assert room.course.members.get(role="student").user == ada.user


def test_an_account_in_no_course_is_named_before_it_is_used(room, link):
    ada = signed_in("countess").open(link)
    assert "If you are Ada Lovelace, and countess is your own account" in ada.text()
    assert submit(ada, "[name=use_account]").url == room.url


def test_another_courses_teacher_does_not_become_the_student(link, other_teacher):
    before = members()
    assert "teacher’s account" in other_teacher.post(link, USE_ACCOUNT).text("#objection")
    assert members() == before


def test_a_teacher_cannot_merge_two_students_of_the_list(room, link):
    blaise, place = room.student("blaise", listed=True), room.course.members.get(student_id="0042")
    before = members()
    room.teacher.post(f"{room.url}people/{place.pk}/merge/", {"joined": blaise.member.pk})
    assert "cannot be merged" in room.teacher.text() and members() == before


@pytest.mark.parametrize("way_in", ["activation", "reset", "invitation", "code", "sign-in"])
def test_each_way_in_says_who_is_signed_in_and_signs_them_out(room, link, way_in):
    if way_in == "reset":
        Student().post(link, choosing())
        link = link_for(room, room.course.members.get(role="student"))
    elif way_in == "invitation":
        administrator = Teacher("daniel", is_superuser=True).post("/accounts/teachers/")
        link = administrator.page.select_one("#invitation-link")["value"]
    elif way_in != "activation":
        link = {"code": f"/courses/join/{room.course.join_code}/"}.get(way_in, "/accounts/sign-in/")
    blaise = signed_in("blaise").open(link)
    assert "signed in as blaise" in blaise.text("#signed-in")
    assert link.endswith(submit(blaise, "#signed-in").url) and not blaise.is_signed_in


def test_a_reset_changes_only_the_account_that_it_is_for(room, link):
    Student().post(link, choosing())
    blaise = room.student("blaise").open(TANK).answer(v_B="10 m/s")
    blaise.post(link_for(room, room.course.members.get(student_id="0042")), choosing(NEW_PASSWORD))
    assert "ada.lovelace" in blaise.open("/accounts/").text()
    assert Student().sign_in("blaise").is_signed_in and Attempt.objects.get().user == blaise.user


def test_a_page_that_is_skipped_says_for_whom(room):
    blaise = room.student("blaise")
    assert "signed in as blaise" in blaise.open(f"/courses/join/{room.course.join_code}/").text()
    assert "signed in as blaise" in blaise.open("/accounts/sign-up/").text()


@pytest.mark.parametrize("is_hers", [True, False])
def test_a_visitors_practice_is_kept_only_if_she_says_so(link, student, is_hers):
    student.open(TANK).answer(v_B="10 m/s").open(link)
    assert "shared computer" in student.text("#whose-work")
    student.post(link, choosing(**{"keep_work": "on"} if is_hers else {}))
    ada = User.objects.get(username="ada.lovelace")
    assert Attempt.objects.get().user == (ada if is_hers else None)
