from uuid import uuid4

import pytest
from django.urls import reverse

from exercises.courses.models import Course
from exercises.courses.urls import urlpatterns
from tests.class_lists import listed
from tests.course import signed_in
from tests.student import Student, words
from tests.teacher import Teacher

COURSE = {"name": "Fluids", "time_zone": "America/Toronto", "scale": "100"}


def test_a_teacher_makes_a_course_and_a_student_cannot(teacher):
    signed_in().post("/courses/new/", COURSE, status=403)
    assert teacher.post("/courses/new/", COURSE).text("h1") == "Fluids"
    course = Course.objects.get()
    assert (course.time_zone, course.scale) == ("America/Toronto", 100)
    assert course.members.get().teaches


@pytest.mark.parametrize("wrong", [{"time_zone": "../etc"}, {"scale": "7"}, {"name": "a\0"}])
def test_settings_are_checked(room, wrong):
    url = f"{room.url}settings/"
    assert room.teacher.post(url, COURSE | wrong).page.select("[role=alert]")
    assert Course.objects.get().name == "Hydraulics"
    assert room.teacher.post(url, COURSE).text("h1") == "Fluids"


def test_every_page_of_a_course_is_for_its_teachers_alone(room, other_room):
    ada, gone = room.student(group="TD1"), room.co_teacher()
    room.course.members.filter(pk=gone.member.pk).update(active=False)
    strangers = [ada, gone, other_room.teacher, Teacher("daniel", is_superuser=True)]
    parts = {"member_id": ada.member.pk, "group_id": ada.member.group_id, "upload_id": uuid4()}
    routes = urlpatterns[-1].url_patterns
    assert len(routes) > 10
    for route in routes:
        own = {name: parts[name] for name in route.pattern.converters}
        url = reverse(route.name, kwargs={"course_id": room.course.pk} | own)
        assert Student().post(url).url.startswith("/accounts/sign-in/")
        for stranger in strangers:
            stranger.open(url, status=404).post(url, status=404)
        if own.keys() - {"upload_id"}:  # nor through their own course
            other_room.teacher.post(url.replace(room.url, other_room.url), status=404)


def test_only_a_teacher_of_the_site_becomes_a_co_teacher(room, other_teacher):
    ada = room.student()
    room.teacher.post(f"{room.url}teachers/", {"teacher": ada.user.pk})
    ada.open(f"{room.url}people/", status=404)
    room.teacher.post(f"{room.url}teachers/", {"teacher": other_teacher.user.pk})
    other_teacher.open(f"{room.url}people/")


def test_a_course_never_loses_its_last_teacher(room):
    claude = room.co_teacher()
    assert room.teacher.post(f"{room.url}teachers/{room.member.pk}/remove/").url == "/courses/"
    assert "needs a teacher" in claude.post(f"{room.url}teachers/{claude.member.pk}/remove/").text()
    claude.post(f"{room.url}people/{claude.member.pk}/presence/", {"remove": ""}, status=404)
    claude.post(f"{room.url}people/", {"student": claude.member.pk, "remove": ""})
    claude.post(f"{room.url}teachers/", {"teacher": room.teacher.user.pk})
    room.teacher.open(f"{room.url}settings/")


def test_groups_are_added_renamed_and_deleted_once_empty(room):
    teacher = room.teacher.post(f"{room.url}groups/", {"name": "TD1"})
    assert "already a group" in teacher.post(f"{room.url}groups/", {"name": "td 1"}).text()
    ada = room.student(group="TD1")
    url = f"{room.url}groups/{ada.member.group_id}/"
    assert (
        "Only an empty group" in teacher.post(url, {"name": "A"}).post(url, {"delete": ""}).text()
    )
    assert listed(room)[0][4] == "A"
    teacher.post(f"{room.url}people/", {"student": ada.member.pk, "group": ""})
    teacher.post(url, {"delete": ""})
    assert not room.course.groups.exists()


def test_only_this_course_s_students_and_groups_are_moved(room, other_room):
    ada, _, eve = room.student(), room.student("blaise"), other_room.student("eve")
    form = {"student": [ada.member.pk, eve.member.pk, "x"]}
    room.teacher.post(f"{room.url}people/", form | {"group": room.group("TD1").pk})
    room.teacher.post(f"{room.url}people/", form | {"group": other_room.group("B").pk})
    assert [student[4] for student in listed(room) + listed(other_room)] == ["TD1", None, None]


def test_all_those_shown_are_those_of_the_search(room):
    room.student("eloise", first_name="Éloïse"), room.student("blaise")
    room.teacher.post(f"{room.url}people/?q=ELOI", {"all": "on", "remove": ""}).confirm()
    assert [str(member) for member in room.course.members.filter(active=False)] == [
        "Éloïse Student"
    ]


def test_students_are_in_alphabetical_order_and_their_names_stay_text(room):
    for number, name in enumerate(["Zola", "<b>Fa</b>", "Œil", "Écart", "dupont"]):
        room.student(f"s{number}", first_name="", last_name=name)
    names = room.teacher.open(f"{room.url}people/").page.select("#students a")
    assert [words(name) for name in names] == ["<b>Fa</b>", "dupont", "Écart", "Œil", "Zola"]


def test_editing_a_student_leaves_their_account_alone(room):
    ada = room.student()
    form = {"last_name": "King", "email": "k@example.org", "group": room.group("TD2").pk}
    room.teacher.post(f"{room.url}people/{ada.member.pk}/", form)
    assert listed(room) == [("", "King", "k@example.org", "", "TD2")]
    ada.user.refresh_from_db()
    assert ada.user.email == ""
