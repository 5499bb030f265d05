from exercises.practice.models import Attempt, Submission
from tests.student import TANK, TANK_ANSWERS, Student


def test_work_done_before_the_account_is_kept_and_follows_it(student):
    student.open(TANK).answer(v_B="10").ask_hint("Q").open("/accounts/sign-up/")
    assert student.page.select_one("[name=keep_work][checked]")
    student.sign_up(keep_work="on")
    phone = Student().sign_in().open(TANK)
    assert (phone.typed("v_B"), len(phone.page.select(".hint"))) == ("10", 1)


def test_a_strangers_work_on_a_shared_computer_can_be_declined(student):
    assert student.open(TANK).answer(v_B="10").sign_up().open(TANK).typed("v_B") == ""


def test_signing_out_leaves_nothing_for_the_next_person(student):
    student.open(TANK).answer(v_B="10").sign_up(keep_work="on").sign_out()
    assert student.open(TANK).typed("v_B") == ""


def test_two_attempts_at_one_variant_become_one_and_lose_nothing(student):
    student.sign_up().open(TANK).answer(v_B="7", Q="10 L/s").sign_out()
    student.open(TANK).answer(v_B="10").ask_hint("v_B").sign_in(keep_work="on").open(TANK)
    assert (student.typed("v_B"), student.typed("Q")) == ("10", "10 L/s")
    assert len(student.page.select(".hint")) == 1
    assert (Attempt.objects.count(), Submission.objects.count()) == (1, 3)


def test_a_correction_read_while_signed_out_still_came_first(student):
    student.sign_up().open(TANK).ask_hint("v_B").sign_out()
    student.open(TANK).open_correction().sign_in(keep_work="on").open(TANK).answer(**TANK_ANSWERS)
    assert "Does not count" in student.open("/progress/").text("#attempts")
