"""Refusals that pass are tried again. Those that last wait, and the teacher is told what to do."""

from datetime import timedelta

import pytest

from exercises.lms.passback import pass_back
from tests.campus import Comer
from tests.exercises.lms.test_passback import failing, six_points
from tests.homework import ON_TIME


def wait_a_week():
    for days in range(8):
        pass_back(ON_TIME + timedelta(days=days))


@pytest.mark.parametrize(
    ("status", "body"),
    [
        (500, b""),
        (429, b""),
        (409, b"Refusing score with an earlier timestamp"),
        (400, b"Provided timestamp of 2031 before last updated timestamp"),
        (403, b"403 Forbidden (Rate Limit Exceeded)"),
    ],
)
def test_a_passing_refusal_needs_nobody(lms, jets, status, body):
    six_points(lms, jets)
    lms.intercept = failing(status, body)
    pass_back(ON_TIME - timedelta(hours=1))
    lms.intercept = lambda request: None
    pass_back(ON_TIME)
    assert lms.marks() == {"ada": (6, 10)}


@pytest.mark.parametrize(
    ("status", "body", "remedy"),
    [
        (422, b"This assignment is still unpublished", "Publish it there."),
        (422, b"The maximum number of allowed attempts has been reached", "unlimited attempts"),
        (422, b"User not found in course or is not a student", "these people are its students"),
        (412, b"", "check that the activity is graded"),
        (403, b"Line item does not exist.", "Check that the activity still exists."),
        (404, b"", "add it again in the LMS"),
    ],
)
def test_a_lasting_refusal_waits_for_the_teacher(lms, classroom, jets, status, body, remedy):
    work = six_points(lms, jets)
    lms.intercept = failing(status, body)
    wait_a_week()
    work.answer(Q=work.Q)
    wait_a_week()
    assert lms.count("/scores") == 1
    henri = classroom.instructor
    assert "Your LMS refused some marks" in henri.launch(jets).text()
    assert remedy in henri.open(classroom.lms_url).text("#failed")
    assert "Sent: 0 · waiting: 0 · failed: 1" in henri.text()
    lms.intercept = lambda request: None
    henri.post(f"{classroom.lms_url}retry/")
    pass_back(ON_TIME)
    assert lms.marks() == {"ada": (10, 10)}
    assert "refused" not in henri.launch(jets).text()


def test_a_students_own_launch_tries_their_mark_again(lms, jets):
    for name in ("ada", "bob"):
        six_points(lms, jets, name)
    lms.intercept = failing(422)
    pass_back(ON_TIME)
    lms.intercept = lambda request: None
    Comer(lms, "bob").launch(jets)
    pass_back(ON_TIME)
    assert lms.marks() == {"bob": (6, 10)}
