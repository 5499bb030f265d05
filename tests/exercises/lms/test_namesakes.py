"""Students who were in the course before the LMS came are neither doubled nor posed as."""

import pytest

from exercises.courses.enrolment import enrol
from exercises.lms.passback import pass_back
from hydraulics_site.accounts.models import User
from tests.campus import Comer
from tests.exercises.lms.test_roster import listed, sync
from tests.homework import ON_TIME, Work
from tests.student import PASSWORD


@pytest.fixture
def place(classroom):
    """From an imported list, and never activated."""
    names = {"first_name": "Ada", "last_name": "Student", "email": "ada@u.example"}
    more = {"student_id": "7", "group": classroom.group("G"), "made_account": True, "listed": True}
    return enrol(classroom.course, User.objects.create_user("ada.s"), **names, **more)


@pytest.mark.parametrize("entry", [listed("ada"), listed("adeline", lis_person_sourcedid="7")])
def test_a_name_or_a_number_holds_the_new_account_back(lms, classroom, entry):
    own = classroom.student("ada", student_id="7")
    assert sync(classroom, lms, entry) == ["Ada"]
    assert not own.user.lms_identities.exists()


def test_a_namesake_is_asked_and_may_be_someone_else(lms, classroom, jets):
    own = classroom.student("ada")
    ada = Comer(lms, claims={"name": "ADA Student"}).launch(jets)
    assert not ada.is_signed_in
    assert ada.press("new").user_id != own.user.pk


@pytest.mark.parametrize("is_listed_first", [False, True])
def test_a_signed_in_member_is_asked_and_keeps_their_marks(lms, classroom, jets, is_listed_first):
    own = classroom.student("addy")
    work = Work(own, jets)
    work.answer(v=work.v)
    if is_listed_first:
        assert sync(classroom, lms, "ada") == ["Ada", "Addy"]
    ada = Comer(lms)
    ada.client.force_login(own.user)
    assert "I already have an account" in ada.launch(jets).text()
    assert not own.user.lms_identities.exists()
    assert "knows that account as Addy Student" in ada.prove("addy").text()
    assert ada.page.select("[name=both_are_me]") and not own.user.lms_identities.exists()
    assert ada.press("own", username="addy", password=PASSWORD, both_are_me="").member == own.member
    pass_back(ON_TIME)
    assert lms.marks() == {"ada": (6, 10)}
    assert classroom.course.members.filter(role="student").count() == 1


@pytest.mark.parametrize("is_listed_first", [False, True])
def test_an_unactivated_place_is_taken_over(lms, classroom, jets, place, is_listed_first):
    if is_listed_first:
        assert sync(classroom, lms, listed("ada", email="ada@u.example")) == ["Ada"]
    ada = Comer(lms, email="ada@u.example", claims={"name": "Ada Student"}).launch(jets)
    assert (ada.member, ada.member.group.name, ada.member.can_be_reset) == (place, "G", False)


@pytest.mark.parametrize("entry", [listed("ada"), listed("eve", email="ada@u.example")])
def test_a_name_or_an_address_alone_takes_no_place(lms, classroom, place, entry):
    assert sync(classroom, lms, entry) == ["Ada"]
    place.refresh_from_db()
    assert place.awaits_activation


def test_a_listed_classmates_saved_password_takes_nothing_over(lms, classroom, jets):
    bob, ada = classroom.student("bob", listed=True), Comer(lms)
    ada.client = bob.client
    assert "signed in as bob" in ada.launch(jets).text("#signed-in")
    ada.press("own", username="bob", password=PASSWORD, both_are_me="")
    assert "ask your teacher" in ada.text() and not bob.user.lms_identities.exists()
    assert "bob was signed in here, and is signed out" in ada.press("new").text()
    assert str(bob.user.memberships.get()) == "Bob Student" and ada.user_id != bob.user.pk
