"""The administrator demotes, disables and enables accounts."""

import sqlite3
from contextlib import closing

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone

from exercises.courses.enrolment import enrol
from hydraulics_site.accounts import emails, invitations, rights
from hydraulics_site.accounts.models import User
from tests.administrator import Administrator
from tests.class_lists import ADA, BLAISE, import_rows, slips
from tests.course import Classroom
from tests.forms import filled, submit
from tests.homework import Work, assign
from tests.saved_sites.sites import unpack
from tests.server import gradeline
from tests.student import Student
from tests.test_every_route import (  # noqa: F401 (a fixture)
    ANYONE,
    SIGNED_IN,
    WHO,
    is_refusal,
    routes,
    shows_the_students_work,
    world,
)

ORPHANS = "/courses/without-teacher/"


@pytest.fixture
def daniel(site):
    return Administrator()


@pytest.fixture
def room(site):
    return Classroom()


def teachers(room):
    teaching = room.course.members.filter(role="teacher", active=True)
    return sorted(teaching.values_list("user__username", flat=True))


def still_open(world, prefixes):  # noqa: F811
    """The routes that let the teacher in, among those that not everyone may open."""
    found = []
    for route, names in routes():
        url = world.url(route, names)
        if WHO[route] not in (ANYONE, SIGNED_IN) and url.startswith(prefixes):
            replies = [world.request("teacher", method, url)[0] for method in ("get", "post")]
            if not all(map(is_refusal, replies)) or any(map(shows_the_students_work, replies)):
                found.append(route)
    return found


@pytest.mark.slow
def test_a_demoted_teacher_reaches_nothing_of_a_teachers(world):  # noqa: F811
    henri, daniel = world.people["teacher"], Administrator("root")
    everywhere = ("/courses/", "/homework/", "/lms/", "/teach/", "/accounts/")
    assert {"receipt", "attachment", "export-marks"} <= set(still_open(world, everywhere))
    daniel.change("demote", henri)
    assert still_open(world, everywhere) == [] and not henri.is_signed_in
    assert "Hydraulics" not in henri.sign_in("henri").open("/courses/").text()
    assert still_open(world, everywhere) == []


def test_rights_that_are_taken_away_from_the_shell_close_the_course_too(world):  # noqa: F811
    User.objects.filter(username="henri").update(is_teacher=False)
    assert still_open(world, ("/courses/", "/homework/", "/lms/", "/teach/")) == []
    assert "Hydraulics" not in world.people["teacher"].open("/courses/").text()


def test_the_preview_changes_nothing_and_names_each_effect(daniel, room, settings, mailoutbox):
    shared = Classroom(room.teacher, "Pumps")
    shared.co_teacher()
    work = Work(room.student(), assign(room))
    work.answer(v=work.v)
    import_rows(room, BLAISE, ADA.replace("Ada", "Augusta"))
    link = slips(room)[0]
    settings.SENDS_MAIL = True
    room.teacher.post(f"{room.url}people/links/", {"action": "mail"})

    foretold = daniel.preview("demote", room.teacher).text("#consequences")
    assert "Hydraulics has no other teacher, and passes to you" in foretold
    assert "Pumps stays with claude" in foretold and "for 2 people stop working" in foretold
    assert teachers(room) == ["henri"] and room.teacher.open(room.url).url == room.url
    Student().open(link)

    submit(daniel)
    assert (teachers(room), teachers(shared)) == (["daniel"], ["claude"])
    Student().open(link, status=410)
    emails.send_queued(timezone.now())
    assert (work.points, mailoutbox) == (pytest.approx(6), [])


def test_a_preview_that_is_out_of_date_is_shown_again(daniel, room):
    form = filled(daniel.preview("demote", room.teacher))
    Classroom(room.teacher, "Pumps")
    assert "Pumps" in daniel.post(*form).text("#consequences")
    assert "Nothing is done yet" in daniel.text() and teachers(room) == ["henri"]


def test_a_colleague_who_cannot_sign_in_does_not_keep_a_course(daniel, room):
    daniel.change("disable", room.co_teacher())
    assert (
        "needs a teacher"
        in room.teacher.post(f"{room.url}teachers/{room.member.pk}/remove/").text()
    )
    assert "passes to you" in daniel.change("demote", room.teacher)


def test_an_administrator_who_studies_in_the_course_is_warned(daniel, room):
    assert "your own marks" not in daniel.preview("demote", room.teacher).text()
    enrol(room.course, daniel.user)
    assert "your own marks" in daniel.preview("demote", room.teacher).text()


def test_an_invitation_gives_back_the_rights_and_not_the_courses(daniel, room):
    daniel.change("demote", room.teacher)
    henri = room.teacher.sign_in("henri")
    henri.post(f"/accounts/join/{invitations.invite(now=timezone.now())}/").open(
        room.url, status=404
    )
    daniel.post(f"{room.url}teachers/", {"teacher": henri.user.pk})
    henri.open(f"{room.url}gradebook/")
    assert User.objects.get(username="henri").demoted_at is None


def test_a_disabled_account_is_shut_until_it_is_enabled(daniel, room):
    ada = room.student()
    work = Work(ada, assign(room))
    work.answer(v=work.v)
    elsewhere = Student().sign_in("ada").client.session.session_key
    daniel.post(f"/accounts/people/{ada.user.pk}/")
    link = daniel.page.select_one("#password-link")["value"]

    daniel.change("disable", ada)
    assert not Session.objects.filter(pk=elsewhere).exists()
    assert not Student().sign_in("ada").is_signed_in
    assert "Ada" in room.teacher.open(f"{room.url}gradebook/").text()

    daniel.change("enable", ada)
    assert ada.open(room.url).url.startswith("/accounts/sign-in/")
    Student().open(link, status=410)
    assert ada.sign_in("ada").open(room.url).url == room.url and work.points == pytest.approx(6)


def test_a_disabled_teachers_course_is_looked_after_and_given_back(daniel, room):
    assert "passes to you" in daniel.change("disable", room.teacher)
    daniel.open(f"{room.url}gradebook/")
    assert "Hydraulics" in daniel.change("enable", room.teacher)
    assert room.teacher.sign_in("henri").open(f"{room.url}gradebook/").url.endswith("gradebook/")


def test_a_demoted_administrator_keeps_no_way_back(daniel):
    root = Administrator("root").post("/accounts/teachers/")
    kept = root.page.select_one("#invitation-link")["value"]
    assert "1 invitation" in daniel.change("demote", root)
    root.sign_in("root").open("/accounts/people/", status=403).post(kept, status=410)


@pytest.mark.parametrize("change", [rights.Change.DEMOTE, rights.Change.DISABLE])
def test_the_site_always_keeps_an_administrator(daniel, change):
    daniel.post(f"/accounts/people/{daniel.user.pk}/{change}/")
    assert "your own account" in daniel.text()
    root = Administrator("root")
    daniel.change(change, root)
    with pytest.raises(rights.Refused):  # a request of theirs that was already under way
        rights.apply(change, daniel.user, root.user, is_foreseen=bool, now=timezone.now())
    daniel.open("/accounts/people/")


def test_a_change_that_does_not_apply_is_refused(daniel, room):
    ada = room.student()
    for change in ("demote", "enable"):
        assert "already been done" in daniel.preview(change, ada).text()
    daniel.open(f"/accounts/people/{ada.user.pk}/crown/", status=404)


def test_the_administrator_is_told_of_a_course_with_no_teacher(daniel, room, other_teacher):
    assert ORPHANS not in str(daniel.open("/teach/").page)
    User.objects.filter(username="henri").update(is_teacher=False)
    daniel.open("/teach/").follow("1 course has no teacher.")
    form = filled(daniel, teacher=other_teacher.user.pk)
    assert "Every course has a teacher" in daniel.post(*form).text()
    other_teacher.open(f"{room.url}gradebook/")
    daniel.post(form[0], {"teacher": daniel.user.pk}).open(room.url, status=404)


def test_an_upgrade_takes_their_courses_from_teachers_demoted_under_0_2_1(tmp_path):
    """Beside the saved site's own teachers: one with no trace, and two who come from an LMS."""
    database = unpack("0.2.1", tmp_path) / "gradeline.sqlite3"
    with closing(sqlite3.connect(database)) as sql, sql:
        [(course,)] = sql.execute("SELECT id FROM courses_course LIMIT 1")
        kept = {name for (name,) in sql.execute(TEACHING)}
        for number, name in enumerate(("plain", "invited", "instructor"), 9001):
            sql.execute(NEW_USER, (number, name))
            sql.execute(NEW_TEACHER, (course, number))
            if name != "plain":
                sql.execute("INSERT INTO lms_identity VALUES (?1, 'lms', ?1, ?1)", (number,))
        sql.execute(ACCEPTED_INVITATION, (9002,))
    assert gradeline(tmp_path, "manage", "migrate", DATABASE_URL="").returncode == 0
    with closing(sqlite3.connect(database)) as sql:
        assert kept and {name for (name,) in sql.execute(TEACHING)} == kept | {"instructor"}
        demoted = sql.execute("SELECT username FROM accounts_user WHERE demoted_at IS NOT NULL")
        assert set(demoted) == {("plain",), ("invited",)}


TEACHING = """SELECT username FROM courses_member JOIN accounts_user ON user_id = accounts_user.id
    WHERE role = 'teacher' AND active"""
NEW_USER = """INSERT INTO accounts_user (id, username, password, is_superuser, first_name,
    last_name, email, is_staff, is_active, date_joined, is_teacher)
    VALUES (?, ?, '!', 0, '', '', '', 0, 1, '2026-01-01', 0)"""
NEW_TEACHER = """INSERT INTO courses_member (course_id, user_id, role, first_name, last_name,
    email, student_id, active, listed, made_account)
    VALUES (?, ?, 'teacher', '', '', '', '', 1, 0, 0)"""
ACCEPTED_INVITATION = """INSERT INTO accounts_invitation (digest, sets_up, note, expires_at,
    accepted_by_id) VALUES ('spent', 0, '', '2026-01-01', ?)"""
