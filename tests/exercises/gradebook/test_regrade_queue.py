"""A class too large to regrade in a request."""

from datetime import timedelta

import pytest
from django.utils import timezone

from exercises.courses.models import Course, Member, Role
from exercises.gradebook import regrade_queue, regrades
from exercises.gradebook.models import Regrade, RegradeTask
from exercises.homework.models import Notice
from hydraulics_site.jobs.registry import JOBS
from tests.exercises.gradebook.test_regrade import (  # noqa: F401
    NEW_DATUM,
    confirm,
    faulty,
    fixed,
    preview,
)
from tests.gradebook import edited, everything_stored, next_version, regrade_url, rows
from tests.homework import Work


class Killed(BaseException):
    """Nothing catches it, as nothing runs after a kill."""


def kill(*arguments):
    raise Killed


def run_job(later=timedelta()):
    JOBS["regrade"].run(timezone.now() + later)


def marks_stored():
    return {model: kept for model, kept in everything_stored().items() if model is not RegradeTask}


@pytest.fixture
def large(classroom, faulty, fixed, ada, monkeypatch):  # noqa: F811
    """Ada's right answer was marked wrong, and Bob's wrong one right."""
    monkeypatch.setattr(regrade_queue, "MOST_IN_A_REQUEST", 1)
    right, lucky = Work(ada, faulty), Work(classroom.student("bob"), faulty)
    right.answer(v=right.v)
    lucky.answer(v=lucky.v / 2**0.5)

    class Large:
        teacher, assignment, version, url = classroom.teacher, faulty, fixed, regrade_url(faulty)

        def points(self):
            return right.points, lucky.points

        def preview(self):
            return preview(self.teacher, faulty, self.version)

        def confirm(self):
            return confirm(self.teacher, faulty, self.version)

        def poll(self):
            return self.teacher.client.get(self.url, headers={"HX-Request": "true"})

    return Large()


def test_the_preview_comes_from_the_background_and_changes_nothing(large):
    before = marks_stored()
    assert large.preview().text("#regrade-progress") == "Papers: 0 of 2"
    assert b"0 of 2" in large.poll().content
    run_job()
    assert large.poll()["HX-Refresh"] == "true"
    teacher = large.preview()
    assert rows(teacher, "#up") == [
        ["Ada Student Question 1: Incorrect → Correct, 0 → 6", "0", "6"]
    ]
    assert "up: 1. Down: 1. Unchanged: 0." in teacher.text("#summary")
    assert marks_stored() == before
    run_job(later=timedelta(hours=2))
    assert not RegradeTask.objects.exists()


def test_marks_change_when_the_job_runs_and_students_are_told(large):
    assert "You may leave this page" in large.confirm().text("#preview")
    large.confirm()  # a double click
    assert large.points() == (0, 6) and RegradeTask.objects.count() == 1
    run_job()
    assert large.points() == (6, 0)
    assert sorted(str(one.member) for one in Notice.objects.all()) == ["Ada Student", "Bob Student"]
    assert "2 marks changed" in large.teacher.open(large.url).text()
    assert "2 marks changed" not in large.teacher.open(large.url).text()


def test_a_slow_exercise_goes_to_the_background_with_few_papers(large, monkeypatch):
    monkeypatch.setattr(regrade_queue, "MOST_IN_A_REQUEST", 50)
    monkeypatch.setattr(regrade_queue, "REQUEST_SECONDS", -1)
    assert large.confirm().page.find(id="regrade-progress")


def test_a_kill_half_way_changes_nothing_and_the_regrade_starts_again(large, monkeypatch):
    large.confirm()
    before = marks_stored()
    with monkeypatch.context() as patch, pytest.raises(Killed):
        patch.setattr(regrades, "set_pauses", kill)
        run_job()
    assert marks_stored() == before
    run_job()
    assert large.points() == (6, 0)


def test_a_kill_just_after_the_commit_does_not_regrade_twice(large, monkeypatch):
    large.confirm()
    regrade = regrades.regrade
    with monkeypatch.context() as patch, pytest.raises(Killed):
        patch.setattr(regrades, "regrade", lambda *one, **more: kill(regrade(*one, **more)))
        run_job()
    run_job()
    assert Regrade.objects.count() == 1 and Notice.objects.count() == 2
    assert "2 marks changed" in large.teacher.open(large.url).text()


def test_a_fault_is_told_and_does_not_block_the_queue(large, monkeypatch):
    large.confirm()
    monkeypatch.setattr(regrades, "set_pauses", lambda assignment: 1 / 0)
    run_job()
    assert "no mark changed" in large.teacher.open(large.url).text()
    assert large.points() == (0, 6) and not RegradeTask.objects.exists()


def test_a_task_that_is_always_killed_is_given_up(large):
    large.confirm()
    RegradeTask.objects.update(starts=regrade_queue.MOST_STARTS)
    run_job()
    assert large.points() == (0, 6) and RegradeTask.objects.get().state == "failed"


def test_a_refusal_is_told_in_the_teachers_language(large):
    large.version = next_version(large.assignment, edited(*NEW_DATUM))
    large.teacher.open("/").speak("fr")
    large.preview()
    run_job()
    assert "données" in large.preview().text("#preview .refusal")


@pytest.mark.parametrize(
    "meanwhile",
    [
        lambda: Member.objects.filter(role=Role.TEACHER).update(active=False),
        lambda: Course.objects.update(archived_at=timezone.now()),
    ],
    ids=["removed", "archived"],
)
def test_a_teacher_who_may_no_longer_regrade_changes_nothing(large, meanwhile):
    large.confirm()
    meanwhile()
    run_job()
    assert not Regrade.objects.exists()
