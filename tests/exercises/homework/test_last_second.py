"""A request counts from when it reached the server, however long it then waits for its turn."""

import time
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises.homework.models import Attachment, Receipt, Submission
from hydraulics_site.jobs.registry import run_due
from tests import homework
from tests.homework import Work, assign

MINUTE = timedelta(minutes=1)
# The ends of their minutes.
DUE, CLOSES = homework.DUE + MINUTE, homework.CLOSES + MINUTE


def post(student, url, fields, minutes_waited, **more):
    arrival = (
        {"gradeline.arrival": time.monotonic() - 60 * minutes_waited} if minutes_waited else {}
    )
    return student.client.post(url, fields, headers={"HX-Request": "true"}, **arrival, **more)


def check(student, work, text, minutes_waited, **more):
    return post(
        student, work.part.url("check", key="v"), {"answer-v": text}, minutes_waited, **more
    )


@pytest.mark.parametrize(("minutes_waited", "points"), [(2, 6), (0.5, 3)])
def test_an_answer_is_late_only_if_it_came_late(classroom, ada, clock, minutes_waited, points):
    work = Work(ada, assign(classroom, late_penalty=50))
    clock(DUE + MINUTE)
    check(ada, work, f"{work.v:.3f}", minutes_waited)
    assert work.points == points


@pytest.mark.parametrize("feedback", ["at_once", "after_closing"])
def test_an_answer_that_came_before_closing_counts_after_it(classroom, ada, clock, feedback):
    work = Work(ada, assign(classroom, feedback=feedback)).type(v="1")
    clock(CLOSES + MINUTE)
    assert run_due(CLOSES + MINUTE)["mark-at-closing"] == ""
    assert check(ada, work, f"{work.v:.3f}", 2).status_code == 200
    assert work.points == 6


def test_so_do_text_to_save_a_file_and_handing_in(classroom, ada, clock):
    assignment = assign(classroom)
    work, file = Work(ada, assignment), SimpleUploadedFile("working.pdf", b"%PDF-1.7")
    clock(CLOSES + MINUTE)
    post(ada, work.part.url("keep"), {"answer-v": f"{work.v:.3f}"}, 2)
    post(ada, assignment.get_absolute_url() + "hand-in/", {"files": file}, 2)
    assert (work.points, Attachment.objects.count()) == (6, 1)
    assert Receipt.objects.get().issued_at < CLOSES


def test_a_student_cannot_say_when_their_answer_came(classroom, ada, clock):
    work = Work(ada, assign(classroom))
    clock(CLOSES + MINUTE)
    claim = {"HTTP_X_GRADELINE_ARRIVAL": repr(time.monotonic() - 600)}
    assert check(ada, work, "1", 0, **claim).status_code == 409
    assert not Submission.objects.exists()
