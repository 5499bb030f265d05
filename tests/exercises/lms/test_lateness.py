"""An LMS that has the class's due time calls late the same papers as this site."""

from datetime import datetime, timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises.homework import assignments, attachments, hand_ins, papers
from exercises.homework.models import Assignment
from exercises.lms.models import Platform
from exercises.lms.passback import pass_back
from tests.exercises.lms.test_passback import mark_by_hand, six_points, work_of
from tests.homework import AFTERWARDS, CLOSES, DUE, LATE, ON_TIME

CANVAS = "https://canvas.instructure.com"


def submitted_at(lms):
    return datetime.fromisoformat(lms.scores[-1]["submission"]["submittedAt"])


def extend(work, assignment):
    assignments.extend(assignment, work.paper.member, CLOSES, CLOSES, now=LATE)
    papers.rescore(work.paper.pk)


@pytest.fixture
def as_canvas(lms, monkeypatch):
    """Call it after the launches. It gives what each score then says of being a new submission."""

    def begin():
        Platform.objects.update(issuer=CANVAS)  # only a name: calls still go to the loopback LMS
        told, respond = [], lms.respond

        def noting(call):
            if call.path.endswith("/scores"):
                told.append(call.json[f"{CANVAS}/lti/submission"]["new_submission"])
            return respond(call)

        monkeypatch.setattr(lms, "respond", noting)
        return told

    return begin


def test_a_photo_or_a_hand_in_after_the_due_time_makes_nothing_late(lms, jets):
    paper = six_points(lms, jets).paper
    attachments.attach(paper.pk, SimpleUploadedFile("working.pdf", b"%PDF-1.7"), now=LATE)
    hand_ins.hand_in(paper.pk, now=LATE)
    pass_back(AFTERWARDS)
    assert submitted_at(lms) == ON_TIME


def test_the_last_minute_is_on_time(lms, jets):
    work = work_of(lms, jets)
    work.answer(at=DUE + timedelta(seconds=30), v=work.v)
    pass_back(AFTERWARDS)
    assert submitted_at(lms) == DUE


def test_late_work_is_late_until_an_extension_though_its_points_stay(lms, jets):
    Assignment.objects.update(late_penalty=0)
    jets.refresh_from_db()
    work = work_of(lms, jets)
    work.answer(at=LATE, v=work.v)
    pass_back(LATE)
    assert submitted_at(lms) == LATE
    extend(work, jets)
    pass_back(LATE)
    assert submitted_at(lms) == DUE
    assert [score["scoreGiven"] for score in lms.scores] == [6, 6]


def test_canvas_gets_a_new_submission_only_when_the_ruling_is_new(lms, jets, as_canvas):
    work = six_points(lms, jets)
    told = as_canvas()
    changes = [
        lambda: None,
        lambda: mark_by_hand(work.paper, 7),
        lambda: work.answer(at=LATE, Q=work.Q),
        lambda: extend(work, jets),
    ]
    for change in changes:
        change()
        pass_back(LATE)
    assert told == [True, False, True, True]


def test_a_mark_reaches_canvas_when_no_attempt_is_left(lms, jets, as_canvas):
    six_points(lms, jets)
    told = as_canvas()
    refusal = 422, {}, b"The maximum number of allowed attempts has been reached"
    lms.intercept = lambda request: '"new_submission": true' in request.body and refusal
    pass_back(ON_TIME)
    assert (told, lms.marks()) == ([False], {"ada": (6, 10)})


def test_another_platform_is_told_nothing_of_canvas(lms, jets):
    six_points(lms, jets)
    bodies = []
    lms.intercept = lambda request: bodies.append(request.body)
    pass_back(ON_TIME)
    assert "scoreGiven" in bodies[-1] and CANVAS not in bodies[-1]
