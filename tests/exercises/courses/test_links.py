from datetime import timedelta
from io import BytesIO
from smtplib import SMTPRecipientsRefused

import pytest
from django.core.mail.backends import locmem
from django.utils import timezone
from openpyxl import load_workbook

from exercises.courses.enrolment import enrol
from hydraulics_site.accounts import emails, links
from hydraulics_site.accounts.models import Letter, PasswordLink, User
from tests.class_lists import (
    ADA,
    BLAISE,
    NEW_PASSWORD,
    choosing,
    import_rows,
    link_for,
    listed,
    mailed_link,
    slips,
)
from tests.course import signed_in
from tests.student import Student

USE_ACCOUNT = {"use_account": ""}


@pytest.fixture
def place(room):
    import_rows(room, ADA)
    return room.course.members.get(role="student")


@pytest.fixture
def link(room, place):
    return slips(room)[0]


@pytest.fixture
def mail(room, settings):
    settings.SENDS_MAIL = True

    def mail(action="mail"):
        room.teacher.post(f"{room.url}people/links/", {"action": action})
        emails.send_queued(timezone.now())
        return room.teacher.open(f"{room.url}people/links/")

    return mail


def extend(room, *members):
    now = timezone.now()
    assignment = room.course.assignments.create(opens_at=now, due_at=now, closes_at=now)
    for member in members:
        assignment.extensions.create(member=member, due_at=now, closes_at=now)
    return assignment.extensions


def test_a_link_outlasts_being_opened_and_works_once(link, student):
    Student().open(link).open(link)
    assert "too common" in student.post(link, choosing("password")).text()
    assert student.post(link, choosing()).url == "/courses/"
    assert "Hydraulics" in student.text("#courses")
    Student().post(link, choosing(NEW_PASSWORD), status=410)
    assert Student().sign_in("ada.lovelace").url == "/courses/"


def test_a_link_may_be_typed_in_any_case_and_is_not_stored(link, student):
    token = link.split("/")[-2]
    student.open(link.lower().replace("-", "")).open(link[:-2] + "/", status=410)
    stored = str(list(PasswordLink.objects.values())).upper()
    assert token not in stored
    assert token.replace("-", "") not in stored


def test_a_second_printing_keeps_the_first_good_until_one_is_used(room, link, student):
    [second] = slips(room)
    student.post(link, choosing()).open(second, status=410)
    assert slips(room) == []


def test_an_activation_link_lasts_thirty_days(link):
    token, now = link.split("/")[-2], timezone.now()
    assert links.find(token, now=now + timedelta(days=29, hours=23))
    with pytest.raises(links.Unusable):
        links.find(token, now=now + timedelta(days=30))


def test_slips_can_be_made_for_one_group(room):
    import_rows(room, ADA, BLAISE)
    assert len(slips(room, group=room.group("TD2").pk)) == 1
    assert "Blaise Pascal" in room.teacher.text(".slips")


def test_the_download_keeps_text_as_text(room, student):
    import_rows(room, "Ada,=SUM(A1),,0042,@TD\n")
    reply = room.teacher.client.post(f"{room.url}people/links/", {"action": "download"})
    cells = load_workbook(BytesIO(reply.content)).active[2]
    assert [cells[i].value for i in (0, 3, 4)] == ["=SUM(A1)", "0042", "@TD"]
    assert {cell.data_type for cell in cells if cell.value} == {"s"}
    assert "no-store" in reply["Cache-Control"]
    assert student.post(cells[6].value, choosing()).is_signed_in


def test_links_end_when_cancelled_or_when_their_student_is_removed(room, place, link, student):
    room.teacher.post(f"{room.url}people/links/", {"action": "cancel"})
    student.open(link, status=410)
    [link] = slips(room)
    room.teacher.post(f"{room.url}people/{place.pk}/presence/", {"remove": ""}).confirm()
    student.open(link, status=410)
    assert link_for(room, place) is None


def test_a_teacher_who_is_removed_takes_no_link_away(room, link, student):
    claude = room.co_teacher()
    [theirs] = slips(room, claude)
    room.teacher.post(f"{room.url}teachers/{claude.member.pk}/remove/")
    student.open(theirs, status=410).open(link)


def test_a_student_on_two_lists_ends_with_one_account(room, other_room, link, student):
    import_rows(other_room, ADA)
    [second] = slips(other_room)
    student.post(link, choosing()).sign_out().open(second)
    student.follow("Sign in to use it for this course")
    student.post(student.url, {"username": "ada.lovelace", "password": choosing()["new_password1"]})
    assert student.post(student.url, USE_ACCOUNT).url == other_room.url
    assert len(student.open("/courses/").page.select("#courses li")) == 2
    assert User.objects.filter(is_teacher=False).count() == 1
    Student().open(second, status=410)
    # Only the course that made the account can reset it.
    assert link_for(other_room, other_room.course.members.get(role="student")) is None
    assert link_for(room, room.course.members.get(role="student"))


def test_opening_a_link_while_signed_in_attaches_nothing(link):
    eve = signed_in("eve").open(link)
    assert not eve.user.memberships.exists()
    assert not Student().post(link, USE_ACCOUNT).is_signed_in
    assert "ada.lovelace" in eve.post(link, choosing()).open("/accounts/").text()


def test_a_student_who_had_joined_takes_their_listed_place(room, place, link):
    ada = room.student("countess", first_name="Ada", last_name="Lovelace")
    extensions = extend(room, place)
    ada.post(link, USE_ACCOUNT)
    assert listed(room) == [("Ada", "Lovelace", "ada@example.org", "0042", "TD1")]
    assert extensions.get().member == ada.member
    assert link_for(room, ada.member) is None


def test_a_merge_that_would_lose_something_is_refused(room, place, link):
    ada = room.student("countess", first_name="Ada", last_name="Lovelace")
    extensions = extend(room, place, ada.member)
    assert "cannot be merged" in ada.post(link, USE_ACCOUNT).text()
    assert (extensions.count(), len(listed(room))) == (2, 2)


def test_the_wrong_account_does_not_spend_a_link(room, link, student):
    classmate, removed = room.student("blaise", listed=True), room.student("eve", active=False)
    assert "You teach this course" in room.teacher.post(link, USE_ACCOUNT).text()
    assert "as Blaise Student" in classmate.post(link, USE_ACCOUNT).text()
    assert "You were removed" in removed.post(link, USE_ACCOUNT).text()
    assert student.post(link, choosing()).is_signed_in


def test_the_teacher_merges_a_listed_student_who_joined_by_code(room, place, link, student):
    ada = room.student("countess", first_name="Ada", last_name="Lovelace")
    form = room.teacher.open(f"{room.url}people/").page.select_one("#doubles form")
    room.teacher.post(form["action"], {"joined": form.button["value"]})
    assert room.course.members.get(student_id="0042").user == ada.user
    assert link_for(room, ada.member) is None
    student.open(link, status=410)


def test_a_merge_never_deletes_an_account_that_is_in_use(room, place, link, student):
    student.post(link, choosing())
    eve = room.student("eve")
    room.teacher.post(f"{room.url}people/{place.pk}/merge/", {"joined": eve.member.pk})
    assert "already in use" in room.teacher.text()
    assert Student().sign_in("ada.lovelace").is_signed_in


def test_a_reset_signs_out_the_old_sessions_and_lifts_the_throttle(room, place, link, student):
    student.post(link, choosing())
    for _ in range(5):
        Student().sign_in("ada.lovelace", "guess")
    reset = link_for(room, place)
    assert student.open("/courses/").url == "/courses/"
    Student().post(reset, choosing(NEW_PASSWORD))
    assert student.open("/courses/").url.startswith("/accounts/sign-in/")
    assert Student().sign_in("ada.lovelace", NEW_PASSWORD).is_signed_in


def test_a_teacher_cannot_reset_an_account_that_the_course_did_not_create(room, mail, mailoutbox):
    ada = room.student()
    person = f"{room.url}people/{ada.member.pk}/"
    room.teacher.post(person, {"last_name": "A", "email": "henri@example.org", "made_account": 1})
    assert link_for(room, ada.member) is None
    assert "only the student accounts" in room.teacher.text(".refusal")
    room.teacher.post(f"{person}link/", {"action": "mail"})
    Student().post("/accounts/forgotten/", {"account": "henri@example.org"})
    mail()
    assert (mailoutbox, PasswordLink.objects.count()) == ([], 0)


@pytest.mark.parametrize("right", ["is_teacher", "is_superuser"])
def test_a_student_who_becomes_a_teacher_is_out_of_reach(room, place, link, student, right):
    student.post(link, choosing())
    kept = link_for(room, place)
    User.objects.filter(pk=place.user_id).update(**{right: True})
    Student().post(kept, choosing(NEW_PASSWORD), status=410)
    assert link_for(room, place) is None


def test_so_is_one_who_teaches_another_course(room, other_room, place):
    enrol(other_room.course, place.user, "teacher")
    assert link_for(room, place) is None


def test_a_class_is_mailed_in_the_background_and_once(room, mail, mailoutbox, student):
    import_rows(room, ADA, "Blaise,Pascal,,43,\n")
    for _ in range(2):
        room.teacher.post(f"{room.url}people/links/", {"action": "mail"})
    assert (mailoutbox, PasswordLink.objects.count()) == ([], 0)
    assert "Sent: 1" in mail().text("#deliveries")
    assert "Blaise Pascal" in mail().text("#without-address")
    [message] = mailoutbox
    assert message.to == ["ada@example.org"]
    assert mailed_link(message).split("/")[-2] not in str(list(Letter.objects.values()))
    mail("remind")
    assert len(mailoutbox) == 2
    page = student.open(mailed_link(message)).page
    assert page.select_one("#id_email")["value"] == "ada@example.org"


def test_a_refused_mail_is_shown_and_stops_no_other(room, mail, mailoutbox, monkeypatch):
    send = locmem.EmailBackend.send_messages

    def refuse_ada(backend, messages):
        if messages[0].to == ["ada@example.org"]:
            raise SMTPRecipientsRefused({"ada@example.org": (550, b"No such user")})
        return send(backend, messages)

    import_rows(room, ADA, BLAISE)
    with monkeypatch.context() as patch:
        patch.setattr(locmem.EmailBackend, "send_messages", refuse_ada)
        assert "No such user" in mail().text("#failures")
    assert "1 mail could not be sent" in room.teacher.open(f"{room.url}people/").text()
    assert "Sent: 2. Failed: 0" in mail().text("#deliveries")
    assert [message.to for message in mailoutbox] == [["blaise@example.org"], ["ada@example.org"]]


def test_a_mail_server_that_is_down_is_shown(room, mail, monkeypatch):
    def refuse(backend):
        raise ConnectionRefusedError("Connection refused")

    monkeypatch.setattr(locmem.EmailBackend, "open", refuse)
    import_rows(room, ADA, BLAISE)
    assert mail().text("#failures").count("Connection refused") == 2


def test_mending_an_address_ends_the_link_that_went_to_the_wrong_one(
    room, link, mail, mailoutbox, student
):
    mail()
    import_rows(room, ADA.replace("ada@", "lovelace@"))
    student.open(mailed_link(mailoutbox[0]), status=410).open(link)


def test_without_a_mail_server_nothing_is_queued(room, place):
    assert (
        "sends no mail" in room.teacher.post(f"{room.url}people/links/", {"action": "mail"}).text()
    )
    assert not Letter.objects.exists()
