"""An LMS that registers itself, and the site's key."""

from datetime import timedelta

import jwt
import pytest
from cryptography.hazmat.primitives.serialization import load_pem_public_key
from django.test import Client
from django.utils import timezone

from exercises.lms.models import Platform, RegistrationLink
from exercises.lms.protocol import keys
from tests.campus import SITE, Comer, tie
from tests.course import Classroom
from tests.lms import CLAIM, running_lms
from tests.student import Student
from tests.teacher import Teacher


@pytest.fixture
def root(site):
    return Teacher("root", is_superuser=True)


@pytest.fixture
def new_lms(site):
    with running_lms() as lms:
        yield lms


def new_address(root):
    return root.post("/lms/platforms/link/").page.select_one("#registration-url")["value"]


def paste(address, lms, status=200):
    return Student().open(f"{address}?{lms.registration_query()}", status=status)


def answering(lms, path, body):
    lms.intercept = lambda request: request.path == path and (200, {}, body)


def test_one_address_registers_both_sides_once(root, new_lms):
    address = new_address(root)
    frame = paste(address, new_lms)
    assert frame.response["Content-Security-Policy"].endswith(f"frame-ancestors {new_lms.address}")
    (asked,) = new_lms.registrations
    assert asked["jwks_uri"] == f"{SITE}/lms/keys/"
    assert {scope.rpartition("/")[2] for scope in asked["scope"].split()} == {
        "contextmembership.readonly",
        "lineitem",
        "lineitem.readonly",
        "score",
    }
    classroom = Classroom()
    tie(new_lms, classroom)
    assert Comer(new_lms).launch(graded=False).url == classroom.url
    other = {CLAIM + "deployment_id": "8"}
    assert (
        "not registered the deployment 8" in Comer(new_lms).launch(None, 403, claims=other).text()
    )
    assert "already used" in paste(address, new_lms, 403).text()
    assert not Platform.objects.get().makes_teachers


def test_without_a_good_address_the_site_calls_nobody(root, new_lms):
    replaced, expired = new_address(root), new_address(root)
    RegistrationLink.objects.update(expires_at=timezone.now())
    for address in (replaced, expired, "/lms/register/guessed/"):
        paste(address, new_lms, 403)
    assert "Paste this address into an LMS" in Student().open(new_address(root), status=403).text()
    assert new_lms.requests == []


def test_a_platform_that_names_no_deployment_may_use_any(root, new_lms):
    answering(new_lms, "/register", {"client_id": "gradeline"})
    paste(new_address(root), new_lms)
    new_lms.add_tool(SITE)
    assert "not ready" in Comer(new_lms).launch(status=403).text()


@pytest.mark.parametrize(
    ("path", "change", "words"),
    [
        ("/configuration", {"jwks_uri": "ftp://localhost/"}, "Public keyset URL · “ftp://"),
        ("/configuration", {"issuer": None}, "could not be read. (issuer)"),
        ("/register", {}, "could not be read. (client_id)"),
    ],
)
def test_a_failure_is_named_and_spends_nothing(root, new_lms, path, change, words):
    address = new_address(root)
    answering(new_lms, path, new_lms.configuration | change)
    assert words in paste(address, new_lms, 403).text()
    assert (new_lms.registrations, Platform.objects.count()) == ([], 0)
    new_lms.intercept = lambda request: None
    paste(address, new_lms)
    assert Platform.objects.get().enabled


def test_an_issuer_that_is_not_the_platforms_address_waits_for_the_administrator(root, new_lms):
    answering(new_lms, "/configuration", new_lms.configuration | {"issuer": "https://lms.example"})
    assert "must check it" in paste(new_address(root), new_lms).text()
    assert not Platform.objects.get().enabled


def test_a_registered_issuer_is_not_taken_over(root, lms, new_lms):
    answering(new_lms, "/configuration", new_lms.configuration | {"issuer": lms.address})
    assert "open each other’s accounts" in paste(new_address(root), new_lms, 403).text()
    assert new_lms.registrations == []


def test_a_new_key_signs_at_once_and_the_old_one_is_served_for_a_month(root, monkeypatch):
    def is_trusted(token):
        served = jwt.PyJWKSet.from_dict(Client().get("/lms/keys/").json())
        found = [key for key in served if key.key_id == jwt.get_unverified_header(token)["kid"]]
        return bool(found) and jwt.decode(token, found[0])["sub"] == "site"

    def shown_key():
        return load_pem_public_key(root.page.select_one("#public-key").text.encode())

    before = keys.sign({"sub": "site"})
    root.open("/lms/platforms/")
    assert jwt.decode(before, shown_key(), ["RS256"])["sub"] == "site"
    assert "The previous key stays" in root.post("/lms/platforms/key/").text()
    after = keys.sign({"sub": "site"})
    assert jwt.decode(after, shown_key(), ["RS256"])["sub"] == "site"
    with pytest.raises(jwt.InvalidSignatureError):
        jwt.decode(before, shown_key(), ["RS256"])
    now = timezone.now()
    for days, trusts_the_old in [(29, True), (31, False)]:
        monkeypatch.setattr(timezone, "now", lambda days=days: now + timedelta(days=days))
        assert (is_trusted(before), is_trusted(after)) == (trusts_the_old, True)
