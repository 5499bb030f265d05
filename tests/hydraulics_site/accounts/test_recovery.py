from datetime import timedelta
from urllib.parse import urlsplit

import pytest
from django.utils import timezone

from hydraulics_site.accounts import emails, links
from hydraulics_site.accounts.models import Letter, PasswordLink, User
from hydraulics_site.jobs.registry import JOBS
from tests.class_lists import NEW_PASSWORD, choosing, mailed_link
from tests.course import Classroom, signed_in
from tests.student import PASSWORD, Student
from tests.teacher import Teacher

FORGOTTEN = "/accounts/forgotten/"


@pytest.fixture
def ada(site, settings):
    settings.SENDS_MAIL = True
    return signed_in(email="ada@example.org")


@pytest.fixture
def administrator(site):
    return Teacher("daniel", is_superuser=True)


def forget(account="ada"):
    reply = Student().post(FORGOTTEN, {"account": account}).text()
    JOBS["send-password-links"].run(timezone.now())
    return reply


def link_from(administrator, user):
    administrator.post(f"/accounts/people/{user.pk}/")
    return urlsplit(administrator.page.select_one("#password-link")["value"]).path


@pytest.mark.parametrize("typed", ["Ada", "ADA@example.org"])
def test_a_forgotten_password_is_reset_by_mail(ada, mailoutbox, student, typed):
    assert forget(typed) == forget("nobody")
    [message] = mailoutbox
    link = mailed_link(message)
    assert student.open(link).page.select_one("#id_email")["value"] == "ada@example.org"
    student.post(link, choosing(NEW_PASSWORD)).open(link, status=410)
    assert Student().sign_in(password=NEW_PASSWORD).is_signed_in


def test_it_is_not_offered_without_mail(student):
    assert "ask your teacher" in student.open("/accounts/sign-in/").text()
    student.open(FORGOTTEN, status=404)


def test_its_link_never_leads_to_a_host_that_the_asker_chose(ada, settings, mailoutbox):
    def ask():
        return Student().client.post(FORGOTTEN, {"account": "ada"}, HTTP_HOST="other.example")

    settings.ALLOWED_HOSTS = ["*"]
    assert ask().status_code == 404
    settings.SITE_URL = "https://hydraulics.example"
    ask()
    emails.send_queued(timezone.now())
    assert mailoutbox[0].body.split()[-1].startswith("https://hydraulics.example/accounts/reset/")


def test_nobody_is_flooded(ada, mailoutbox):
    for _ in range(5):
        forget()
    assert len(mailoutbox) == 3


def test_its_link_lasts_an_hour_and_is_then_forgotten(ada, mailoutbox):
    forget()
    token, now = mailed_link(mailoutbox[0]).split("/")[-2], timezone.now()
    assert links.find(token, now=now + timedelta(minutes=59))
    with pytest.raises(links.Unusable):
        links.find(token, now=now + timedelta(hours=1))
    emails.forget_old(now + timedelta(days=30))
    assert (PasswordLink.objects.count(), Letter.objects.count()) == (0, 0)


@pytest.mark.parametrize(
    ("url", "form"),
    [
        ("/accounts/", choosing(NEW_PASSWORD, old_password=PASSWORD)),
        ("/accounts/address/", {"email": "new@example.org", "password": PASSWORD}),
    ],
)
def test_a_new_password_or_address_ends_the_link(ada, mailoutbox, student, url, form):
    forget()
    ada.post(url, form)
    student.open(mailed_link(mailoutbox[0]), status=410)


def test_changing_the_address_takes_the_password(ada):
    ada.post("/accounts/address/", {"email": "eve@example.org", "password": "guess"})
    assert "not your password" in ada.text()
    assert User.objects.get().email == "ada@example.org"


def test_the_administrator_finds_and_resets_anyone(administrator, student):
    room = Classroom()
    room.student("countess", last_name="Lovelace")
    assert "countess" in administrator.open("/accounts/people/?q=lovel").text("#accounts")
    assert "henri" not in administrator.text("#accounts")
    student.post(link_from(administrator, room.teacher.user), choosing(NEW_PASSWORD))
    assert Student().sign_in("henri", NEW_PASSWORD).is_signed_in


def test_a_reset_drops_the_address_that_an_intruder_may_have_set(ada, administrator, student):
    link = link_from(administrator, ada.user)
    assert not student.open(link).page.select_one("#id_email").get("value")
    student.post(link, choosing(NEW_PASSWORD))
    assert User.objects.get(username="ada").email == ""


def test_a_former_administrator_s_link_is_dead(ada, administrator, student):
    link = link_from(administrator, ada.user)
    User.objects.update(is_superuser=False)
    student.open(link, status=410)


def test_nobody_else_reaches_the_site_s_accounts(ada, teacher):
    for url in ("/accounts/people/", f"/accounts/people/{ada.user.pk}/"):
        assert Student().post(url).url.startswith("/accounts/sign-in/")
        teacher.post(url, status=403)
        ada.post(url, status=403)


@pytest.mark.parametrize("address", ["ada@example.org", ""])
def test_sign_up_offers_an_address_that_recovers_the_password(
    student, settings, mailoutbox, address
):
    settings.SENDS_MAIL = True
    assert "needs no e-mail" not in student.open("/accounts/sign-up/").text()
    assert student.sign_up(email="ada.example.org").page.select("#id_email_error")
    assert student.sign_up(email=address).is_signed_in
    forget()
    assert [message.to for message in mailoutbox] == [[address]] * bool(address)


def test_sign_up_takes_no_address_where_no_mail_is_sent(student):
    assert not student.open("/accounts/sign-up/").page.select("#id_email")
    student.sign_up(email="ada@example.org")
    assert User.objects.get().email == ""
