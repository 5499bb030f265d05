import pytest

from exercises.courses.models import Course
from tests.class_lists import listed
from tests.course import signed_in
from tests.student import PASSWORD, Student

NAMES = {"first_name": " Ada ", "last_name": "Lovelace", "student_id": "0042"}


@pytest.fixture
def link(room):
    return room.teacher.open(f"{room.url}people/").page.select_one("#join-link")["value"]


def enter_code(student, code):
    return student.post("/courses/", {"code": code})


def test_a_visitor_makes_an_account_and_joins_under_their_name(room, link, student):
    assert "Hydraulics" not in student.open(link).text()
    student.follow("Make an account")
    student.post(student.url, {"username": "ada", "password1": PASSWORD, "password2": PASSWORD})
    assert (student.text("h1"), listed(room)) == ("Hydraulics", [])
    assert student.post(link).page.select("[role=alert]")
    wishes = {"role": "teacher", "listed": "on", "made_account": "on"}
    assert student.post(link, NAMES | wishes).post(link, NAMES).url == room.url
    assert listed(room) == [("Ada", "Lovelace", "", "0042", None)]
    assert not room.course.members.filter(role="student", listed=True).exists()
    assert student.sign_out().sign_in().url == "/courses/"


def test_a_code_is_read_as_people_type_it(room, link):
    ada = signed_in()
    for typed in (room.course.join_code.lower(), " ".join(room.course.join_code), link):
        assert enter_code(ada, typed).text("h1") == "Hydraulics"


def test_a_closed_course_keeps_its_students_and_takes_no_others(room, link):
    inside, ada = room.student("blaise"), signed_in()
    room.teacher.post(f"{room.url}code/", {"action": "close"})
    assert "closed" in ada.post(link, NAMES).text(".refusal")
    assert inside.open(link).url == room.url
    room.teacher.post(f"{room.url}code/", {"action": "open"})
    assert ada.post(link, NAMES).url == room.url


def test_a_new_code_ends_the_old_one(room, link):
    room.teacher.post(f"{room.url}code/", {"action": "renew"})
    ada = signed_in()
    assert "No course has this code" in ada.post(link, NAMES).text()
    assert enter_code(ada, Course.objects.get().join_code).text("h1") == "Hydraulics"


def test_a_removed_student_comes_back_only_when_put_back(room, link):
    ada = room.student()
    presence = f"{room.url}people/{ada.member.pk}/presence/"
    room.teacher.post(presence, {"remove": ""}).confirm()
    assert "You were removed" in ada.post(link, NAMES).text()
    ada.open(room.url, status=404)
    room.teacher.post(presence).confirm()
    ada.open(room.url)


def test_guessing_stops_the_guesser_and_nobody_else(room, link):
    eve = signed_in("eve")
    for guess in range(5):
        assert eve.open(link).text("h1") == "Hydraulics"  # a right code buys no guesses
        eve.open(f"/courses/join/WRONG{guess}/")
    assert "Too many wrong codes" in enter_code(eve, room.course.join_code).text()
    assert signed_in("ada").post(link, NAMES).url == room.url
    assert Student().sign_in("eve").is_signed_in


@pytest.mark.parametrize("name", ["a\0", "a" * 151, " "], ids=range(3))
def test_an_unusable_name_is_refused(room, link, name):
    assert signed_in().post(link, NAMES | {"last_name": name}).page.select("[role=alert]")
    assert listed(room) == []
