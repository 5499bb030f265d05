import re
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from urllib.error import HTTPError
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest
from django.core.management import call_command
from django.utils import timezone

from hydraulics_site.accounts import invitations
from hydraulics_site.accounts.models import Invitation, User
from tests.server import query, running
from tests.student import PASSWORD, TANK, Student
from tests.teacher import Teacher

TEACHERS = "/accounts/teachers/"


@pytest.fixture
def administrator(site):
    return Teacher("daniel", is_superuser=True)


@pytest.fixture
def link(administrator):
    administrator.post(TEACHERS, {"note": "Claude Navier"})
    return urlsplit(administrator.page.select_one("#invitation-link")["value"]).path


def new_account(username):
    return {"username": username, "password1": PASSWORD, "password2": PASSWORD}


def rights(username):
    user = User.objects.get(username=username)
    return user.is_teacher, user.is_superuser


def setup_link():
    return f"/accounts/join/{invitations.offer_setup(now=timezone.now())}/"


def test_an_invitation_has_the_sites_public_address(administrator, settings):
    settings.SITE_URL = "https://hydraulics.example"
    link = administrator.post(TEACHERS, {"note": ""}).page.select_one("#invitation-link")["value"]
    assert link.startswith("https://hydraulics.example/accounts/join/")


def test_the_setup_link_makes_an_administrator_who_teaches(student):
    link = setup_link()
    assert student.open(link).post(link, new_account("ada")).url == "/teach/"
    assert rights("ada") == (True, True)
    assert student.follow("Invite teachers").url == TEACHERS
    Student().post(link, new_account("bob"), status=410)
    assert invitations.offer_setup(now=timezone.now()) is None


def test_a_restart_replaces_the_setup_link(student):
    first, second = setup_link(), setup_link()
    student.open(first, status=410).open(second)


def test_the_setup_link_dies_once_there_is_an_administrator_by_other_means(student):
    link = setup_link()
    call_command("createsuperuser", username="ada", email="", interactive=False, verbosity=0)
    assert rights("ada") == (True, True)
    student.post(link, new_account("bob"), status=410)


def test_serve_prints_a_link_that_one_of_many_parallel_requests_wins(tmp_path):
    def sender(link, username):
        browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())
        page = browser.open(link).read().decode()
        token = {"csrfmiddlewaretoken": re.search(r'csrfmiddlewaretoken" value="(\w+)', page)[1]}

        def send():
            try:
                return browser.open(link, urlencode(token | new_account(username)).encode()).status
            except HTTPError as refusal:
                return refusal.code

        return send

    with running(tmp_path) as server:
        senders = [sender(server.setup_link, f"user{n}") for n in range(6)]
        with ThreadPoolExecutor(6) as pool:
            assert sorted(pool.map(lambda send: send(), senders)) == [200] + 5 * [410]
    assert query(tmp_path, "SELECT is_superuser FROM accounts_user") == [(True,)]
    stored = query(tmp_path, "SELECT * FROM accounts_invitation")
    assert server.setup_link.split("/")[-2] not in str(stored)
    with running(tmp_path) as server:
        assert server.setup_link is None


def test_an_invitation_makes_one_teacher_and_no_administrator(link, administrator, student):
    student.open(TANK).answer(v_B="10")
    student.post(link, new_account("ada") | {"keep_work": "on", "is_superuser": "on"})
    assert rights("ada") == (True, False)
    assert student.open(TANK).typed("v_B") == "10"
    Student().post(link, new_account("bob"), status=410)
    assert not User.objects.filter(username="bob").exists()
    assert "ada · Claude Navier" in administrator.open(TEACHERS).text("#teachers")
    assert not administrator.page.select("#invitations, #invitation-link")


def test_an_existing_account_accepts_after_signing_in(link, student):
    student.sign_up().sign_out().open(link).follow("I already have one")
    assert student.post(student.url, {"username": "ada", "password": PASSWORD}).url == link
    assert rights("ada") == (False, False)  # opening a link accepts nothing
    student.post(link)
    assert rights("ada") == (True, False)
    assert student.sign_out().sign_in().url == "/teach/"


def test_neither_a_refused_form_nor_a_teacher_spends_the_link(link, administrator, student):
    assert "already exists" in student.post(link, new_account("daniel")).text()
    assert "already a teacher" in administrator.open(link).text()
    administrator.post(link)
    student.post(link, new_account("ada"))
    assert rights("ada") == (True, False)


def test_a_link_lasts_seven_days(site):
    made = timezone.now()
    token, week = invitations.invite(now=made), timedelta(days=7)
    assert invitations.find(token, now=made + week - timedelta(seconds=1))
    with pytest.raises(invitations.Unusable):
        invitations.find(token, now=made + week)


def test_a_revoked_or_mangled_link_is_refused(link, administrator, student):
    assert "cut short" in student.open(link[:-3] + "/", status=410).text()
    administrator.post(administrator.page.select_one("#invitations form")["action"])
    student.post(link, new_account("ada"), status=410)


def test_only_the_administrator_invites_and_revokes(link, administrator, teacher, student):
    revoke = administrator.page.select_one("#invitations form")["action"]
    for url in (TEACHERS, revoke):
        assert Student().post(url).url.startswith("/accounts/sign-in/")
        teacher.post(url, status=403)
        student.sign_up().post(url, status=403)
    assert not teacher.open("/teach/").page.find("a", string="Invite teachers")
    assert Invitation.objects.count() == 1


def test_nobody_makes_themselves_a_teacher(student):
    wishes = {"is_teacher": "on", "is_superuser": "on"}
    student.sign_up(**wishes).post("/accounts/", wishes)
    assert rights("ada") == (False, False)
    assert "Teach" not in student.text("nav")
    assert "invites teachers" in student.open("/teach/", status=403).text()
