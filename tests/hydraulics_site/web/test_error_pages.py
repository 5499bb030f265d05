"""An answer that was not saved is said to be so, and is given back."""

import pytest
from django.db import OperationalError, connection
from django.test import Client

from benchmarks.postgres import cluster, create_database
from exercises.practice.models import Submission
from tests.remote import Remote
from tests.server import query, running, serving
from tests.student import TANK, soup

TYPED = '10 "m/s" <b>'


def failing(on):
    def wrapper(execute, sql, *rest):
        if on in sql:
            raise OperationalError("database or disk is full")
        return execute(sql, *rest)

    return connection.execute_wrapper(wrapper)


def resend(client, response):
    form = soup(response).select_one("#resend")
    return client.post(form["action"], {one["name"]: one["value"] for one in form("input")})


@pytest.fixture
def check(student):
    return student.open(TANK).button("v_B", ".check")


@pytest.mark.parametrize("on", ["", "django_session", 'INSERT INTO "practice_marking"'])
def test_with_the_database_away_the_answer_is_shown_and_can_be_sent_again(student, check, on):
    student.sign_up().client.raise_request_exception = False
    with failing(on):
        response = student.client.post(check, {"answer-v_B": TYPED, "answer-Q": ""})
    assert (response.status_code, response["Retry-After"]) == (503, "10")
    assert "Your answer was not saved" in response.text
    assert [one.text for one in soup(response).select("#unsent kbd")] == [TYPED]
    assert not Submission.objects.exists()
    assert resend(student.client, response).status_code == 302
    assert Submission.objects.get().text == TYPED


@pytest.mark.parametrize("on", ["django_session", 'INSERT INTO "practice_marking"'])
def test_an_outage_is_logged_without_a_traceback(student, check, caplog, on):
    student.sign_up().client.raise_request_exception = False
    with failing(on):
        student.client.post(check, {"answer-v_B": TYPED})
    assert caplog.text.count("The database or the disk refused a request") == 1
    assert "Traceback" not in caplog.text


def test_a_session_that_cannot_be_written_is_an_outage_too(student, check):
    student.answer(v_B="9")
    with failing('UPDATE "django_session"'):
        response = student.client.post(check, {"answer-v_B": "10"})
    assert response.status_code == 503


def test_an_answer_in_parts_is_listed_once_and_sent_again_whole(student, check):
    posted = {
        "answer-setup": "A,B;p:A=open",
        "answer-setup.first": "A",
        "answer-setup.second": "B",
        "answer-v_B": "10",
    }
    with failing(""):
        page = soup(student.client.post(check, posted))
    assert [one.text for one in page.select("#unsent li")] == [
        "setup: your choices, which this page still holds",
        "v_B: 10",
    ]
    assert "Anything that was checked or saved earlier is kept." in page.text
    resent = {one["name"]: one["value"] for one in page.select("#resend [name^=answer]")}
    assert resent == posted


def test_the_page_is_in_french_too(student, check):
    student.speak("fr")
    with failing(""):
        response = student.client.post(check, {"answer-v_B": "10", "answer-Q": "2"})
    assert "Vos réponses n’ont pas été enregistrées" in response.text


def test_any_other_error_gives_the_answer_back_too(student, check, monkeypatch, caplog):
    monkeypatch.setattr(Submission, "save", lambda *args, **kwargs: 1 / 0)
    student.client.raise_request_exception = False
    response = student.client.post(check, {"answer-v_B": TYPED})
    assert (response.status_code, soup(response).kbd.text) == (500, TYPED)
    assert "Traceback" in caplog.text


def test_a_password_is_never_written_in_the_page(student):
    student.client.raise_request_exception = False
    with failing(""):
        response = student.client.post("/accounts/sign-in/", {"username": "a", "password": "xyzzy"})
    assert (response.status_code, "xyzzy" in response.text) == (503, False)


def test_an_answer_with_a_stale_token_can_be_sent_again(check):
    client = Client(enforce_csrf_checks=True, headers={"Origin": "http://testserver"})
    client.defaults["HTTP_HOST"] = "testserver"
    response = client.post(check, {"answer-v_B": TYPED, "csrfmiddlewaretoken": "stale"})
    assert (response.status_code, soup(response).kbd.text) == (403, TYPED)
    assert resend(client, response).status_code == 302
    assert Submission.objects.get().text == TYPED


@pytest.mark.parametrize(
    "headers",
    [{"Origin": "https://other.example"}, {"Origin": "null"}, {"Sec-Fetch-Site": "same-site"}],
)
def test_another_sites_form_is_given_no_token(check, headers):
    response = Client(enforce_csrf_checks=True).post(check, {"answer-v_B": "1"}, headers=headers)
    assert response.status_code == 403
    assert not soup(response).select("form, kbd")


def test_a_real_server_whose_files_cannot_grow_loses_no_answer(tmp_path):
    resource = pytest.importorskip("resource")
    if not hasattr(resource, "prlimit"):
        pytest.skip("Only Linux limits another process.")
    with running(tmp_path, DATABASE_URL="") as server:
        ada = Remote(server.address).sign_up().open(TANK)
        limits = resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE)
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (1, limits[1]))
        assert (ada.answer("v_B", "10 m/s").status, ada.page.kbd.text) == (503, "10 m/s")
        assert Remote(server.address).open("/healthz").status == 503
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, limits)
        assert Remote(server.address).open("/healthz").status == 200
        assert ada.send_again().verdict("v_B") == "correct"
    assert query(tmp_path, "SELECT text FROM practice_submission", DATABASE_URL="") == [("10 m/s",)]


@pytest.mark.usefixtures("postgres_server")  # for its skip: this test stops a server of its own
def test_the_site_comes_back_with_postgresql(tmp_path):
    with cluster() as postgres:
        url = create_database(postgres.url, "site")
        with serving(tmp_path, DATABASE_URL=url) as address:
            ada = Remote(address).sign_up().open(TANK).answer("v_B", "10 m/s")
            postgres.stop()
            assert (ada.answer("Q", "10 L/s").status, ada.page.kbd.text) == (503, "10 L/s")
            assert Remote(address).open("/healthz").status == 503
            postgres.start()
            assert ada.send_again().verdict("Q") == "correct"
            # Each thread still holds a connection to the server that crashed.
            assert {ada.open(path).status for path in [TANK, "/healthz"] * 12} == {200}
        texts = query(
            tmp_path, "SELECT text FROM practice_submission ORDER BY id", DATABASE_URL=url
        )
    assert texts == [("10 m/s",), ("10 L/s",)]
