import errno

import pytest
from django.db import OperationalError, connection
from django.template.loader import render_to_string
from django.test import Client

from tests.student import TANK, soup

pytestmark = pytest.mark.usefixtures("site")


@pytest.mark.parametrize(
    ("accepted", "language"), [("fr-CA,en;q=0.5", "fr"), ("en-GB", "en"), ("de", "en")]
)
def test_the_page_is_in_the_browsers_language(client, accepted, language):
    assert soup(client.get("/", headers={"Accept-Language": accepted})).html["lang"] == language


def test_the_switch_overrides_the_browser_and_returns_to_the_page(student):
    student.client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    assert student.open("/formulas/").speak("fr").text("h1") == "Formulaire"


@pytest.mark.parametrize("url", ["/", TANK, "/progress/", "/accounts/sign-in/", "/nowhere/"])
def test_a_page_may_load_only_this_sites_files(client, url):
    directives = [part.split() for part in client.get(url)["Content-Security-Policy"].split(";")]
    assert ["default-src", "'none'"] in directives
    assert {source for _, *sources in directives for source in sources} == {"'self'", "'none'"}


def test_a_post_without_its_token_is_refused_and_explained(student):
    check = student.open(TANK).button("v_B", ".check")
    response = Client(enforce_csrf_checks=True).post(check, {})
    assert response.status_code == 403
    assert "reload the page" in response.text


def test_a_form_can_have_a_field_for_each_of_a_large_class(student):
    student.post("/language/", {"language": "fr"} | {f"line-{n}": "" for n in range(2000)})
    assert student.page.html["lang"] == "fr"


def test_an_unknown_host_is_refused_with_the_setting_to_change(client):
    response = client.get("/", headers={"Host": "elsewhere.example"})
    assert response.status_code == 400
    assert "GRADELINE_HOSTS" in response.text


def test_the_error_page_needs_no_request_and_no_database(django_assert_num_queries):
    with django_assert_num_queries(0):
        assert "may not have been saved" in render_to_string("500.html")


def test_health_follows_the_database(client):
    def away(*args):
        raise OperationalError

    assert client.get("/healthz").status_code == 200
    with connection.execute_wrapper(away):
        assert client.get("/healthz").status_code == 503


def test_health_fails_when_the_disk_is_full(client, monkeypatch):
    def full(**options):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("tempfile.TemporaryFile", full)
    assert (client.get("/healthz").status_code, client.get("/").status_code) == (503, 200)


def test_a_page_tells_caches_its_language(site, client):
    response = client.get("/", headers={"Accept-Language": "fr-CA"})
    assert response["Content-Language"] == "fr"
    assert "Accept-Language" in response["Vary"]
