"""No mark moves in silence: the teacher confirms, and the student is told.

`tests/guarded_writes.py` holds every other test's requests to the same rule.
"""

from datetime import timedelta
from io import BytesIO
from zipfile import ZipFile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises.courses.models import Member
from exercises.homework import assignments
from exercises.homework.models import Notice
from tests.forms import submit
from tests.gradebook import (
    edited,
    everything_stored,
    mark,
    next_version,
    regrade_url,
    rows,
    void_url,
)
from tests.homework import AFTERWARDS, CLOSES, LATE, ON_TIME, Work, assign

MAY = AFTERWARDS.replace(month=5)
RULES = {
    "title": "Jets",
    "opens_at": "2031-04-01T08:00",
    "due_at": "2031-04-15T23:59",
    "closes_at": "2031-04-17T23:59",
    "late_penalty": "50",
    "feedback": "at_once",
    "hints": "on",
    "corrections": "at_closing",
}


class Term:
    """Ada has 20/20, gained late under her group's extension. Bob has 12/20. Eve did not start."""

    def __init__(self, classroom):
        self.room, self.teacher = classroom, classroom.teacher
        self.ada, self.bob = classroom.student("ada", group="A"), classroom.student("bob")
        self.eve = classroom.student("eve")
        self.assignment = assign(classroom, late_penalty=50)
        self.home = self.assignment.get_absolute_url()
        assignments.extend(self.assignment, classroom.group("A"), CLOSES, CLOSES, now=ON_TIME)
        self.adas, self.bobs = Work(self.ada, self.assignment), Work(self.bob, self.assignment)
        self.adas.answer(LATE, v=self.adas.v, Q=self.adas.Q)
        self.bobs.answer(v=self.bobs.v)

    def people(self, path="", **form):
        return self.teacher.post(f"{self.room.url}people/{path}", form)

    def move_ada(self):
        return self.people(student=self.ada.member.pk, group=self.room.group("B").pk)

    def edit_ada(self):
        return self.people(f"{self.ada.member.pk}/", first_name="Ada", last_name="Student")

    def import_ada(self):
        Member.objects.filter(pk=self.ada.member.pk).update(listed=True)
        file = SimpleUploadedFile("list.csv", b"First name,Last name,Group\nAda,Student,C\n")
        return self.teacher.post(self.people("import/", file=file).url)

    def withdraw_extension(self):
        number = self.assignment.extensions.get().pk
        return self.teacher.post(f"{self.home}extensions/{number}/withdraw/")

    def rules(self, **changed):
        return self.teacher.post(self.home + "rules/", RULES | changed)

    def add_exercise(self):
        return self.teacher.post(self.home + "exercises/", {"exercise": "pitot-tube", "points": 10})

    def extend_eve(self):
        form = {"whom": f"student-{self.eve.member.pk}", "due_at": "2031-05-18T23:59"}
        return self.teacher.post(self.home + "extensions/", form)


@pytest.fixture
def term(classroom, clock):
    term = Term(classroom)
    clock(AFTERWARDS)
    return term


def marks_moved(teacher):
    return [[name.split()[0], *rest] for name, *rest in rows(teacher, ".marks-moved")]


def stored():
    return everything_stored(), list(Member.objects.order_by("pk").values("group", "active"))


@pytest.mark.parametrize("way", ["move_ada", "edit_ada", "import_ada", "withdraw_extension"])
def test_losing_an_extension_in_any_way_is_shown_first_and_told_afterwards(term, way):
    before = stored()
    teacher = getattr(term, way)()
    assert marks_moved(teacher) == [["Ada", "20 / 20", "10 / 20"]]
    assert "Due Thu 17 April 2031, 23:59 CEST Tue 15 April 2031, 23:59 CEST" in teacher.text()
    assert "Nothing has changed yet. This would affect 1 student." in teacher.text()
    assert stored() == before

    teacher.confirm()
    assert term.adas.points == 5
    for url in (term.home, term.room.url):
        told = term.ada.open(url).text("#notices")
        assert "Changed by henri on Fri 18 April 2031, 23:59 CEST" in told
        assert "Mark 20 / 20 10 / 20" in told
        assert not term.bob.open(url).page.select("#notices")
    assert "Note 20 / 20 10 / 20" in term.ada.speak("fr").text("#notices")


def test_adding_an_exercise_to_a_closed_assignment_shows_every_mark_that_falls(term):
    teacher = term.add_exercise()
    assert marks_moved(teacher) == [["Ada", "20 / 20", "10 / 20"], ["Bob", "12 / 20", "6 / 20"]]
    assert "Marks that go down: 2. Up: 0." in teacher.text("#summary")
    assert term.assignment.items.count() == 1
    teacher.confirm()
    assert "Points in all 10 20" in term.eve.open(term.home).text("#notices")


def test_a_later_due_date_shows_that_a_closed_assignment_reopens(term):
    teacher = term.rules(due_at="2031-05-01T23:59", closes_at="2031-05-02T23:59")
    assert "State closed open" in teacher.text("#effects")
    assert "may already have seen" in teacher.text("#advice")
    assert not term.eve.open(term.home).page.select("#hand-in")
    teacher.confirm()
    assert term.eve.open(term.home).page.select("#hand-in")


def test_a_late_extension_shows_that_the_class_loses_the_correction(term):
    teacher = term.extend_eve()
    assert (
        "Ada Student, Bob Student WhatBeforeAfter Correction available Sun 18 May 2031, 23:59 CEST"
        in teacher.text("#effects")
    )
    assert "To leave it with them" in teacher.text("#advice")
    # The advice works, and following it affects nobody.
    term.rules(corrections="at_a_time", corrections_at="2031-04-18T08:00")
    assert "1 student" in term.extend_eve().text("#summary")


@pytest.mark.parametrize(
    ("act", "effect"),
    [
        (lambda t: t.rules(late_penalty="0", due_at="2031-04-10T23:59"), "Counted as late"),
        (lambda t: t.rules(corrections="held"), "Correction available held back"),
        (lambda t: t.teacher.post(t.home + "publish/", {"hide": ""}), "Assignment shown yes no"),
        (lambda t: t.teacher.post(void_url(t.assignment), {"void": "Q"}), "12 / 2020 / 20"),
        (
            lambda t: t.teacher.post(
                f"{t.home}exercises/{t.adas.part.item_id}/change/", {"points": "30"}
            ),
            "Points in all 10 30",
        ),
        (
            lambda t: t.people(f"{t.bob.member.pk}/presence/", remove=""),
            "Access in the course removed from the course",
        ),
        (
            lambda t: t.teacher.post(
                t.room.url + "settings/", {"name": "H", "time_zone": "UTC", "scale": "100"}
            ),
            "12 / 2060 %",
        ),
    ],
    ids=["dates", "corrections", "hide", "void", "points", "remove", "scale"],
)
def test_so_is_every_other_change(term, act, effect):
    before = stored()
    assert effect in act(term).text("#effects")
    assert stored() == before
    term.teacher.confirm()
    assert Notice.objects.filter(member=term.bob.member).count() == 1


def test_fewer_tries_are_confirmed_while_they_matter(term, clock):
    clock(LATE)
    assert "Tries per question no limit 1" in term.rules(tries="1").text("#effects")


def test_what_affects_nobody_is_not_asked_about(term):
    assert "is saved" in term.rules(title="Fountains").text()
    assert (
        "is moved" in term.people(student=term.eve.member.pk, group=term.room.group("B").pk).text()
    )
    assert "is added" in term.people("add/", first_name="Zoe", last_name="Zed").text()
    draft = assign(term.room, published=False, due_at=MAY, closes_at=MAY)
    assert "Students can see" in term.teacher.post(draft.get_absolute_url() + "publish/").text()
    assert not Notice.objects.exists()


def test_publishing_what_has_already_closed_warns_of_the_zeros(term):
    draft = assign(term.room, published=False)
    assert "counts as zero" in term.teacher.post(draft.get_absolute_url() + "publish/").text()


def test_a_deleted_assignment_leaves_its_notice_on_the_courses_page(term):
    unused = assign(term.room, title="Spare")
    term.teacher.post(unused.get_absolute_url() + "delete/").confirm()
    assert "Spare · Changed by henri" in term.eve.open(term.room.url).text("#notices")


def test_a_confirmation_covers_only_the_effects_that_were_shown(term):
    teacher = term.add_exercise()
    mark(term.room.co_teacher(), term.assignment, term.eve, "v", points="4")
    assert "no longer those" in teacher.confirm().text()
    assert (len(marks_moved(teacher)), term.assignment.items.count()) == (3, 1)
    teacher.confirm()
    assert term.assignment.items.count() == 2


def test_students_who_go_on_working_do_not_void_a_confirmation(term, clock):
    clock(LATE)
    teacher = term.add_exercise()
    term.bobs.answer(LATE, Q=term.bobs.Q)
    teacher.confirm()
    assert "Mark 16 / 20 8 / 20" in term.bob.open(term.home).text("#notices")


def test_confirming_twice_does_it_once(term):
    page = term.move_ada().page
    for _ in range(2):
        term.teacher.page = page
        assert term.teacher.confirm().url == term.room.url + "people/"
    assert Notice.objects.count() == 1


def test_a_mark_by_hand_and_a_regrade_leave_notices_too(term):
    teacher = mark(term.teacher, term.assignment, term.eve, points="5")
    assert "The mark goes from no mark to 10 / 20." in teacher.text()
    assert "Mark no mark 10 / 20" in term.eve.open(term.home).text("#notices")
    version = next_version(term.assignment, edited("sqrt(2*g*h)", "sqrt(g*h)"))
    submit(teacher.open(regrade_url(term.assignment), {"version": version.pk}), "#preview form")
    assert "Mark 12 / 20 0 / 20" in term.bob.open(term.home).text("#notices")


def test_a_notice_gives_away_no_withheld_mark(classroom, ada, clock):
    assignment = assign(classroom, feedback="after_closing")
    work, home = Work(ada, assignment), assignment.get_absolute_url()
    work.answer(v=work.v)
    mark(classroom.teacher, assignment, ada, "Q", points="1")
    classroom.teacher.post(void_url(assignment), {"void": "Q"}).confirm()
    assert [row[0] for row in rows(ada.open(home), "#notices")] == ["Points in all"]
    assert b"Mark" not in downloaded(ada, "notices")
    clock(CLOSES + timedelta(minutes=1))
    assert "Mark 14 / 20 20 / 20" in ada.open(home).text("#notices")
    assert b"Mark" in downloaded(ada, "notices")


def downloaded(student, name):
    with ZipFile(BytesIO(student.client.post("/accounts/data/").getvalue())) as archive:
        return archive.read(next(one for one in archive.namelist() if name in one))


@pytest.mark.parametrize("way", ["move_ada", "withdraw_extension", "rules", "add_exercise"])
def test_a_write_that_went_around_the_preview_would_be_caught(
    term, way, monkeypatch, unguarded_writes
):
    monkeypatch.setattr("exercises.courses.confirmation.GUARDS", [])
    getattr(term, way)()
    assert unguarded_writes
    unguarded_writes.clear()
