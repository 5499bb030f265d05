from datetime import UTC, datetime, timedelta

import pytest

from hydraulics_site.accounts.models import PasswordTry, User
from hydraulics_site.accounts.throttle import spend_try
from tests.student import PASSWORD, Student

pytestmark = pytest.mark.usefixtures("site")

NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)
SCHOOL, HOME = "127.0.0.2", "127.0.0.3"


def fail(times, username="ada", address=SCHOOL):
    """How many of these tries were let through."""
    return sum(spend_try(username, address, now=NOON) is None for _ in range(times))


@pytest.mark.parametrize(("mistakes", "gets_in"), [(4, True), (5, False)])
def test_five_wrong_passwords_close_the_account_to_that_address(mistakes, gets_in):
    User.objects.create_user("ada", password=PASSWORD)
    student = Student(SCHOOL)
    for _ in range(mistakes):
        student.sign_in("ADA", "guess")
    assert student.sign_in().is_signed_in == gets_in
    assert ("Try again in 15 minutes" in student.text()) != gets_in
    assert Student(HOME).sign_in().is_signed_in


def test_the_right_password_clears_the_count():
    Student().sign_up()
    for _ in range(7):
        assert Student().sign_in(password="guess").sign_in().is_signed_in


def test_the_wait_ends_however_often_it_is_tried():
    assert fail(9) == 5
    assert spend_try("ada", SCHOOL, now=NOON + timedelta(minutes=14)) == timedelta(minutes=1)
    assert spend_try("ada", SCHOOL, now=NOON + timedelta(minutes=15)) is None
    assert PasswordTry.objects.count() == 1


def test_a_class_that_mistypes_behind_one_address_is_not_locked_out():
    assert sum(fail(1, f"student{number}") for number in range(300)) == 300
    assert sum(fail(1, f"student{number}") for number in range(300)) == 300


def test_an_address_that_fails_a_great_deal_gets_fewer_tries_at_each_account():
    for number in range(40):
        fail(5, f"student{number}")
    assert (fail(5, "ada", SCHOOL), fail(5, "ada", HOME)) == (2, 5)


def test_many_addresses_together_get_fifty_tries():
    assert sum(fail(5, address=f"127.0.1.{number}") for number in range(12)) == 50


def test_the_old_password_cannot_be_guessed_from_an_open_session(student):
    student.sign_up()
    for _ in range(6):
        student.post("/accounts/", {"old_password": "guess"})
    assert "Too many wrong passwords" in student.text()


def test_what_was_typed_as_a_name_is_not_stored():
    fail(1, "my-password")
    assert "my-password" not in str(PasswordTry.objects.values().get())
