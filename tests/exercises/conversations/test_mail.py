"""Reminders, notices of marks and the calendar file. Mail stays in Django's memory."""

from datetime import timedelta
from importlib import import_module
from smtplib import SMTPDataError

import pytest
from django.apps import apps
from django.core import mail
from django.core.mail.backends import locmem

from exercises.catalog.models import Exercise
from exercises.conversations.mail_queue import queue
from exercises.conversations.models import CourseMail
from exercises.courses import archive
from exercises.courses.models import Member
from exercises.gradebook.manual import mark_by_hand
from exercises.homework import assignments, hand_ins
from exercises.homework.models import Assignment
from hydraulics_site.accounts.models import User
from hydraulics_site.jobs.registry import JOBS
from tests.forms import submit
from tests.homework import AFTERWARDS, CLOSES, DUE, ON_TIME, Work, assign, begin, set_test

MINUTE, HOUR, DAY = timedelta(minutes=1), timedelta(hours=1), timedelta(days=1)
EVE = DUE - 3 * HOUR


@pytest.fixture(autouse=True)
def sends_mail(settings):
    settings.SENDS_MAIL, settings.SITE_URL = True, "http://gradeline.example"
    assert settings.EMAIL_BACKEND == "django.core.mail.backends.locmem.EmailBackend"


@pytest.fixture
def student(classroom):
    def student(name, **fields):
        person = classroom.student(name, **fields)
        User.objects.filter(pk=person.user.pk).update(email=f"{name}@example.org")
        return person

    return student


def sent_at(now):
    """Run the job, and give each new mail's addressee and the start of its subject."""
    before = len(mail.outbox)
    JOBS["course-mail"].run(now)
    new = mail.outbox[before:]
    return sorted((one.to[0].split("@")[0], one.subject.split(":")[0]) for one in new)


def test_those_who_have_not_finished_are_reminded_once_before_their_own_deadline(
    classroom, student
):
    assignment = assign(classroom)
    student("idle")
    Work(student("begun"), assignment).answer(v="1")
    hand_ins.hand_in(Work(student("handed"), assignment).answer(v="1").paper.pk, now=ON_TIME)
    perfect = Work(student("perfect"), assignment)
    perfect.answer(v=perfect.v, Q=perfect.Q)
    later = DUE + DAY + HOUR
    assignments.extend(assignment, student("later").member, later, CLOSES, now=ON_TIME)

    assert sent_at(DUE - DAY - MINUTE) == []
    assert sent_at(DUE - DAY) == [("begun", "Due soon"), ("idle", "Due soon")]
    assert "15 April 2031, 23:59\N{NO-BREAK SPACE}CEST" in mail.outbox[0].body
    assert f"http://gradeline.example{assignment.get_absolute_url()}" in mail.outbox[0].body
    assert sent_at(EVE) == []
    assert sent_at(later - HOUR) == [("later", "Due soon")]


def test_a_reminder_does_not_tell_whether_withheld_answers_are_right(classroom, student):
    work = Work(student("ada"), assign(classroom, feedback="after_closing"))
    work.answer(v=work.v, Q=work.Q)
    assert sent_at(EVE) == [("ada", "Due soon")]


def test_only_an_active_students_own_address_is_written_to(classroom, student, settings):
    assign(classroom)
    classroom.student("listed", email="typed-by-a-teacher@example.org")
    Member.objects.filter(pk=student("removed").member.pk).update(active=False)
    User.objects.filter(pk=student("disabled").user.pk).update(is_active=False)
    User.objects.filter(pk=classroom.teacher.user.pk).update(email="teacher@example.org")
    student("ada")
    settings.SENDS_MAIL = False
    assert sent_at(EVE) == []
    settings.SENDS_MAIL = True
    assert sent_at(EVE) == [("ada", "Due soon")]


def test_marks_are_announced_once_at_each_students_closing(classroom, student):
    assignment, late = assign(classroom, feedback="after_closing"), student("late")
    for person in (student("ada"), late):
        Work(person, assignment).type(v="1")
    student("absent")
    assignments.extend(assignment, late.member, DUE, CLOSES + 9 * DAY, now=ON_TIME)
    assert sent_at(CLOSES) == []
    assert sent_at(CLOSES + MINUTE) == [("ada", "Marks are out")]
    assert sent_at(AFTERWARDS) == []
    assert sent_at(CLOSES + 10 * DAY) == [("late", "Marks are out")]


def test_the_notice_waits_for_written_answers_to_be_marked(classroom, student):
    assignment = assign(classroom, Exercise.objects.get(slug="siphon-stops").current)
    ada, then = student("ada"), CLOSES + 20 * DAY
    work = Work(ada, assignment).answer(why="The water boils at the top.")
    assert sent_at(AFTERWARDS) == []
    mark_by_hand(
        assignment, ada.member, work.part.item, "why", points=1, by=classroom.member, now=then
    )
    assert sent_at(then + MINUTE) == [("ada", "Marks are out")]


def test_a_test_is_announced_by_sitting_and_its_marks_after_the_last(classroom, student):
    test, ada, bob = set_test(classroom, opens=DUE), student("ada"), student("bob", group="B")
    second = {"opens_at": DUE + 5 * DAY, "due_at": DUE + 5 * DAY + HOUR}
    test.extensions.create(group=bob.member.group, closes_at=second["due_at"], **second)
    assert sent_at(EVE) == [("ada", "Test soon")]
    begin(ada, test, DUE)
    Work(ada, test).answer(at=DUE, v="1")
    assert sent_at(DUE + DAY) == []
    assert sent_at(DUE + 5 * DAY - HOUR) == [("bob", "Test soon")]
    assert "20 April 2031, 23:59" in mail.outbox[-1].body
    assert sent_at(DUE + 6 * DAY) == [("ada", "Marks are out")]
    calendar = bob.client.get(classroom.url + "calendar.ics").content.decode()
    assert "DTSTART:20310420T215900Z\r\nDTEND:20310420T225900Z" in calendar


def test_old_marks_are_no_news_even_if_one_is_changed(classroom, student):
    assignment, ada, then = assign(classroom), student("ada"), CLOSES + 2 * DAY + HOUR
    Work(ada, assignment).answer(v="1")
    mark_by_hand(assignment, ada.member, points=1, by=classroom.member, now=then)
    assert sent_at(then) == []


def test_an_upgrade_mails_nobody_unasked(classroom, student, clock):
    old, ada, bob = assign(classroom), student("ada"), classroom.student("bob")
    for person in (ada, bob):
        Work(person, old).answer(v="1")
    clock.now = CLOSES + HOUR
    migration = "exercises.conversations.migrations.0002_choices_of_earlier_accounts"
    import_module(migration).add_choices(apps, None)
    User.objects.filter(pk=bob.user.pk).update(email="bob@example.org")
    assign(classroom, old.items.get().version, due_at=CLOSES + DAY, closes_at=CLOSES + DAY)
    assert sent_at(clock.now) == [("bob", "Due soon")]
    ada.post("/accounts/mail/", {"reminders": "on", "marks": "on"})
    assert sent_at(clock.now) == [("ada", "Due soon")]


@pytest.mark.parametrize(
    ("kept", "subject"), [("reminders", "Due soon"), ("marks", "Marks are out")]
)
def test_each_kind_is_turned_off_alone(classroom, student, kept, subject):
    ada = student("ada")
    Work(ada, assign(classroom)).answer(v="1")
    ada.open("/accounts/")
    ada.follow("Mail from my courses")
    submit(ada, "#choices", **{kept: "on"})
    assert sent_at(EVE) + sent_at(AFTERWARDS) == [("ada", subject)]


def test_mail_is_in_the_language_last_used_and_a_title_stays_in_its_header(classroom, student):
    assign(classroom, title="Jets\nBcc: someone@example.org")
    ada = student("ada")
    ada.open(classroom.url)
    ada.speak("fr")
    student("bob")
    sent_at(EVE)
    french, english = sorted(mail.outbox, key=lambda one: one.to)
    assert french.subject.startswith("À rendre bientôt") and "15 avril 2031" in french.body
    assert english.subject == "Due soon: Jets Bcc: someone@example.org"


def test_a_second_process_sends_nothing_twice(classroom, student, monkeypatch):
    assign(classroom)
    student("ada"), student("bob")
    send, others = locmem.EmailBackend.send_messages, [JOBS["course-mail"].run]

    def while_another_runs(backend, messages):
        if others:
            others.pop()(EVE)
        return send(backend, messages)

    monkeypatch.setattr(locmem.EmailBackend, "send_messages", while_another_runs)
    assert sent_at(EVE) == [("ada", "Due soon"), ("bob", "Due soon")]


@pytest.mark.parametrize(("code", "count"), [(451, 1), (554, 0)])
def test_only_a_temporary_refusal_is_tried_again(classroom, student, monkeypatch, code, count):
    assign(classroom)
    student("ada")

    def refuse(backend, messages):
        raise SMTPDataError(code, b"No")

    with monkeypatch.context() as patch:
        patch.setattr(locmem.EmailBackend, "send_messages", refuse)
        sent_at(EVE)
    assert sent_at(EVE) == []
    assert len(sent_at(EVE + MINUTE) + sent_at(EVE + HOUR)) == count


@pytest.mark.parametrize("change", ["handed in", "hidden", "archived"])
def test_a_waiting_mail_that_is_no_longer_true_is_dropped(classroom, student, change):
    work = Work(student("ada"), assign(classroom)).answer(v="1")
    queue(EVE)
    assert CourseMail.objects.count() == 1
    {
        "handed in": lambda: hand_ins.hand_in(work.paper.pk, now=EVE),
        "hidden": lambda: Assignment.objects.update(published=False),
        "archived": lambda: archive.set_archived(classroom.course, True, now=EVE),
    }[change]()
    assert sent_at(EVE) == []


def test_the_calendar_has_each_students_own_dates(classroom, ada):
    assignment, bob = assign(classroom, title="Jets; é, à\nEND:VEVENT"), classroom.student("bob")
    assign(classroom, assignment.items.get().version, title="Secret", published=False)

    def lines(person):
        response = person.client.get(classroom.url + "calendar.ics")
        assert response["Content-Type"] == "text/calendar; charset=utf-8"
        return response.content.decode().replace("\r\n ", "").split("\r\n")

    [uid] = [line for line in lines(ada) if line.startswith("UID:")]
    assignments.extend(assignment, classroom.group("A"), DUE + DAY, CLOSES, now=ON_TIME)
    assert {"DTSTART:20310416T215900Z", uid} <= set(lines(ada))
    assert "DTSTART:20310415T215900Z" in lines(bob)
    assert r"SUMMARY:Due: Jets\; é\, à\nEND:VEVENT" in lines(bob)
    assert lines(bob).count("END:VEVENT") == 1


def test_a_student_who_is_excused_is_not_reminded(classroom, student):
    assignment = assign(classroom)
    classroom.course.categories.create(name="Homework", weight=100)
    student("idle")
    assignment.excuses.create(member=student("ill").member, by="Henri", made_at=ON_TIME)
    assert sent_at(EVE) == [("idle", "Due soon")]
