"""A launch is signed by the platform, meant for this site and this browser, and used once."""

from datetime import timedelta

import jwt
import pytest
from django.test import Client
from django.utils import timezone

from exercises.lms.models import Launch, Platform
from hydraulics_site.jobs.registry import JOBS
from tests.campus import IN_A_TAB, Comer
from tests.lms import CLAIM, LEARNER, Click, key_of


def test_a_student_arrives_signed_in_and_enrolled(lms, classroom, jets):
    names = {"given_name": "Ada", "family_name": "Lovelace"}
    claims = names | {CLAIM + "lis": {"person_sourcedid": "0042"}}
    ada = Comer(lms, email="ada@example.edu").launch(jets, claims=claims)
    assert ada.url == f"{classroom.url}assignments/{jets.pk}/"
    member = ada.member
    assert (str(member), member.email) == ("Ada Lovelace", "ada@example.edu")
    assert (member.course, member.role, member.student_id) == (classroom.course, "student", "0042")
    assert Comer(lms).launch(jets).user_id == ada.user_id


def test_a_launch_is_accepted_once(lms, jets):
    ada = Comer(lms)
    fields = ada.begin(jets)
    ada.finish(fields).sign_out()
    assert "already used" in ada.finish(fields, 403).text()
    assert not ada.is_signed_in


def test_a_token_does_not_serve_for_another_launch(lms, jets):
    ada = Comer(lms)
    old, new = ada.begin(jets), ada.begin(jets)
    assert "(nonce)" in ada.finish(new | {"id_token": old["id_token"]}, 403).text()


def test_two_launches_may_be_under_way_in_one_browser(lms, jets):
    ada = Comer(lms)
    first, second = ada.begin(jets), ada.begin(jets)
    assert ada.finish(second).url == ada.finish(first).url == jets.get_absolute_url()


def test_another_browser_cannot_finish_a_launch_nor_can_the_one_that_began_it(lms, jets):
    ada, other = Comer(lms), Comer(lms)
    fields = ada.begin(jets)
    assert "did not keep the cookie" in other.finish(fields, 403).text()
    ada.open(f"/lms/launches/{fields['state']}/", status=403)
    assert not ada.is_signed_in and not other.is_signed_in


def test_the_cookie_is_nothing_without_the_ticket(lms, jets):
    ada = Comer(lms)
    fields = ada.begin(jets)
    ticket = Client().post("/lms/launch/", fields)["Location"]
    for guess in ("", "guess/"):
        ada.open(f"/lms/launches/{fields['state']}/{guess}", status=403)
    assert not ada.is_signed_in
    assert ada.open(ticket).is_signed_in
    assert not ada.sign_out().open(ticket, status=403).is_signed_in


@pytest.mark.parametrize(
    ("click", "cause"),
    [
        ({"claims": {"iss": "https://elsewhere.example"}}, "issuer"),
        ({"claims": {"aud": "another-tool"}}, "Audience"),
        ({"claims": {"aud": ["gradeline", "other"], "azp": None}}, "azp"),
        ({"claims": {"azp": "other"}}, "azp"),
        ({"claims": {"nonce": None}}, "nonce"),
        ({"claims": {"sub": None}}, "sub"),
        ({"claims": {"sub": "a\0b"}}, "sub"),
        ({"claims": {"sub": "a" * 256}}, "sub"),
        ({"claims": {"sub": "\ud800"}}, "sub"),
        ({"claims": {CLAIM + "version": "1.1"}}, "version"),
        ({"claims": {CLAIM + "message_type": "LtiSubmissionReviewRequest"}}, "message_type"),
        ({"claims": {CLAIM + "deployment_id": "8"}}, "the deployment 8"),
        ({"claims": {CLAIM + "context": None}}, "context"),
        ({"claims": {CLAIM + "resource_link": None}}, "resource_link"),
        ({"claims": {CLAIM + "roles": "Learner"}}, "roles"),
        ({"lifetime": -120}, "expired"),
    ],
)
def test_a_wrong_claim_is_named(lms, jets, click, cause):
    ada = Comer(lms).launch(jets, 403, **click)
    assert cause in ada.text("#cause")
    assert not ada.is_signed_in


@pytest.mark.parametrize(
    "claims",
    [
        {"aud": ["gradeline"], "azp": None},
        {"aud": ["gradeline", "other"]},
        {"name": None, CLAIM + "lis": {"person_sourcedid": None}},
        {"name": "<b>\0\ud800" + "é" * 500},
        {CLAIM + "roles": ["Learner"]},
    ],
)
def test_what_platforms_vary_in_is_accepted(lms, jets, claims):
    assert Comer(lms).launch(jets, claims=claims).url == jets.get_absolute_url()


@pytest.mark.parametrize("algorithm", ["RS256", "HS256", "none"])
def test_only_the_platforms_key_signs(lms, jets, algorithm):
    ada = Comer(lms)
    fields = ada.begin(jets)
    claims = jwt.decode(fields["id_token"], options={"verify_signature": False})
    key = {"RS256": key_of("other").get_op_key("sign"), "HS256": "k" * 32, "none": None}[algorithm]
    name = {"kid": jwt.get_unverified_header(fields["id_token"])["kid"]}
    ada.finish(fields | {"id_token": jwt.encode(claims, key, algorithm, name)}, 403)
    assert not ada.is_signed_in


@pytest.mark.parametrize("fields", [{"id_token": ""}, {"id_token": "é.\0.c"}, {"state": "\0"}])
def test_rubbish_is_refused(lms, jets, fields):
    ada = Comer(lms)
    assert not ada.finish(ada.begin(jets) | fields, 403).is_signed_in


def test_the_platforms_own_refusal_is_shown(lms):
    assert "login_required" in Comer(lms).finish({"error": "login_required"}, 403).text()


def test_keys_are_kept_and_fetched_again_when_they_rotate(lms, jets):
    Comer(lms).launch(jets)
    assert lms.count("/keys") == 1
    lms.use_key("second")
    assert Comer(lms).launch(jets).is_signed_in
    assert lms.count("/keys") == 2


def test_an_unknown_key_is_not_looked_for_again_and_again(lms, jets):
    published = lms.get_jwks()
    lms.intercept = lambda request: (200, {}, published)
    lms.use_key("second")
    for _ in range(3):
        assert "(kid)" in Comer(lms).launch(jets, 403).text()
    assert lms.count("/keys") == 2


def test_old_keys_serve_while_the_platform_is_down_but_not_once_withdrawn(lms, jets):
    ada, bob = Comer(lms), Comer(lms, "bob")
    first, second = ada.begin(jets), bob.begin(jets)
    Platform.objects.update(keys_fetched_at=timezone.now() - timedelta(hours=2))
    lms.intercept = lambda request: (503, {}, b"")
    assert ada.finish(first).is_signed_in
    Platform.objects.update(keys_missed_at=None)
    lms.intercept = lambda request: None
    lms.use_key("second")
    assert not bob.finish(second, 403).is_signed_in


def test_a_launch_expires_and_is_cleared(lms, jets):
    ada = Comer(lms)
    fields = ada.begin(jets)
    Launch.objects.filter(pk=fields["state"]).update(expires_at=timezone.now())
    ada.finish(fields, 403)
    JOBS["lms-launches"].run(timezone.now())
    assert Launch.objects.count() == 1  # the teacher's, which is recent


def test_a_platform_must_be_registered_and_in_service(lms, jets):
    ada = Comer(lms)
    fields = ada.begin(jets)
    Platform.objects.update(enabled=False)
    ada.finish(fields, 403)
    assert lms.address in ada.open(lms.start(Click("ada", [LEARNER])), status=403).text()
    for path in ("/lms/login/", "/lms/launch/"):
        assert "for an LMS to call" in ada.open(path, status=403).text()


def test_login_may_be_posted_and_need_not_name_the_client(lms, jets):
    ada = Comer(lms)
    lms.start(Click("ada", [LEARNER], custom={"gradeline_assignment": str(jets.pk)}))
    hints = {"iss": lms.address, "login_hint": "ada", "lti_message_hint": len(lms.clicks)}
    redirection = Client(enforce_csrf_checks=True).post("/lms/login/", hints, headers=IN_A_TAB)
    ada.client.cookies = redirection.cookies
    assert ada.finish(ada.ask_lms(redirection)).url == jets.get_absolute_url()


def test_a_frame_offers_a_tab_and_only_the_platform_may_frame_it(lms):
    url, framed = lms.start(Click("ada", [LEARNER])), {"Sec-Fetch-Dest": "iframe"}
    page = Client().get(url, headers=framed | {"Referer": f"{lms.address}/course"})
    assert page["Content-Security-Policy"].endswith(f"frame-ancestors {lms.address}")
    assert b'target="_blank"' in page.content and not Launch.objects.exists()
    page = Client().get(url, headers=framed | {"Referer": "https://school.example/"})
    assert page.status_code == 403 and b"must add https://school.example" in page.content
