"""Asking for an account to be erased, and what erasing a teacher does to other people."""

import json

import pytest
from django.utils import timezone

from exercises.homework.models import ManualMark
from hydraulics_site.accounts import emails
from hydraulics_site.accounts.models import User
from tests import gradebook
from tests.administrator import Administrator
from tests.authoring import DROP, published
from tests.class_lists import ADA, BLAISE, choosing, import_rows, mailed_link, slips
from tests.course import Classroom, signed_in
from tests.forms import submit
from tests.homework import Work, assign
from tests.hydraulics_site.test_privacy import download
from tests.student import Student

# Each field that names an account. Those that reach other people have a test below.
THEIR_OWN = """conversations.CourseMail.user conversations.MailChoices.user
    conversations.Reading.user
    accounts.Invitation.accepted_by accounts.Letter.user accounts.PasswordLink.user
    accounts.User_groups.user accounts.User_user_permissions.user practice.Attempt.user
    exams.Exam.user lms.Launch.user"""
SETTLED = """accounts.Letter.made_by accounts.PasswordLink.made_by catalog.Exercise.owner
    courses.Member.user lms.Identity.user"""


@pytest.fixture
def daniel(site):
    return Administrator()


@pytest.fixture
def room(site):
    return Classroom()


def test_every_relation_to_an_account_has_been_thought_about():
    relations = (one for one in User._meta.get_fields(include_hidden=True) if one.auto_created)
    found = {str(one.field) for one in relations if one.is_relation}
    assert found == set(f"{THEIR_OWN} {SETTLED}".split())


@pytest.mark.parametrize("has_colleague", [True, False])
def test_students_keep_the_links_that_an_erased_teacher_made(
    daniel, room, settings, mailoutbox, has_colleague
):
    successor = room.co_teacher() if has_colleague else daniel
    import_rows(room, ADA, BLAISE)
    ada, blaise = slips(room)
    settings.SENDS_MAIL = True
    room.teacher.post(f"{room.url}people/links/", {"action": "mail"})
    assert "for 2 students of Hydraulics stay good" in daniel.erase(room.teacher)
    assert not User.objects.filter(username="henri").exists()

    emails.send_queued(timezone.now())
    assert "Blaise Pascal" in Student().open(mailed_link(mailoutbox[1])).text()
    assert "Hydraulics" in Student().post(ada, choosing()).text("#courses")
    successor.post(f"{room.url}people/links/", {"action": "cancel"})
    Student().open(blaise, status=410)


def test_links_that_had_ended_do_not_come_back(daniel, room):
    import_rows(room, ADA)
    [link] = slips(room)
    User.objects.filter(username="henri").update(is_teacher=False)
    assert "stay good" not in daniel.erase(room.teacher)
    Student().open(link, status=410)


def test_an_erased_administrators_links_and_invitations_stay_good(daniel):
    root, ada = Administrator("root"), signed_in()
    reset = root.post(f"/accounts/people/{ada.user.pk}/").page.select_one("#password-link")
    invitation = root.post("/accounts/teachers/").page.select_one("#invitation-link")
    foretold = daniel.erase(root)
    assert "for 1 person, stay good" in foretold and "Invitations" in foretold
    Student().open(reset["value"]).open(invitation["value"])


def test_students_keep_their_marks_and_a_teacher_who_can_see_them(daniel, room):
    daniel.change("disable", room.co_teacher())
    ada, jets = room.student(), assign(room, opens_at=timezone.now())
    work = Work(ada, jets)
    work.answer(v=work.v)
    gradebook.mark(room.teacher, jets, ada, "Q", points="3", comment="Nearly")
    foretold = daniel.erase(room.teacher)
    assert "passes to you" in foretold and "Marks given by hand keep its name" in foretold
    assert (work.points, ManualMark.objects.get().by) == (pytest.approx(6 + 3), "henri")
    ada.open(work.part.get_absolute_url())
    assert "Nearly" in daniel.open(gradebook.paper_url(jets, ada)).text()


def test_the_preview_says_that_others_lose_a_shared_exercise(daniel, teacher):
    shared, private = (published(teacher, DROP, seen) for seen in ("teachers", "private"))
    foretold = daniel.erase(teacher)
    assert f"{shared.title['en']} ({shared.slug}) was shared" in foretold
    assert f"({private.slug}) was shared" not in foretold


def test_a_request_reaches_the_administrator_who_carries_it_out(daniel, room):
    ada = submit(room.student().open("/accounts/data/"), "form[action$='erasure/']")
    assert "You asked for this" in ada.text() and ada.open(room.url).url == room.url
    assert json.loads(download(ada)["account.json"])["erasure_asked_at"]
    assert "erased" not in room.teacher.open("/teach/").text()
    daniel.open("/teach/").follow("1 person asks for their account to be erased.")
    assert "Hydraulics · Ada Student" in daniel.text("#requests")
    assert "Its owner asked for this" in submit(daniel, "#requests button").text()
    assert not submit(daniel, "[name=confirmed]").page.select("#requests")
    assert not User.objects.filter(username="ada").exists()


def test_a_request_can_be_withdrawn(daniel):
    ada = signed_in().post("/accounts/data/erasure/")
    form = {"username": "ada"}
    assert "Its owner asked" in daniel.post("/accounts/erase/", form).text()
    submit(ada, "[name=withdraw]")
    assert "no request" in daniel.post("/accounts/erase/", form).text()
    assert not daniel.open("/accounts/erase/").page.select("#requests")
