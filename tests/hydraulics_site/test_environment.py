import os
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import ImproperlyConfigured

from hydraulics_site import environment


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in ("GRADELINE_SECRET_KEY", "GRADELINE_HOSTS", "GRADELINE_URL", "DATABASE_URL"):
        monkeypatch.delenv(name, raising=False)


def test_each_site_has_a_key_of_its_own_and_keeps_it(tmp_path_factory):
    one, other = tmp_path_factory.mktemp("one"), tmp_path_factory.mktemp("other")
    key = environment.secret_key(one)
    assert len(key) >= 50
    assert environment.secret_key(one) == key != environment.secret_key(other)
    assert [path.name for path in one.iterdir()] == ["secret-key"]
    assert os.name == "nt" or (one / "secret-key").stat().st_mode & 0o077 == 0


def test_processes_that_start_together_agree_on_the_key(tmp_path):
    with ThreadPoolExecutor(8) as pool:
        assert len(set(pool.map(environment.secret_key, [tmp_path] * 8))) == 1


def test_an_emptied_key_is_refused(tmp_path):
    (tmp_path / "secret-key").touch()
    with pytest.raises(ImproperlyConfigured, match="is empty"):
        environment.secret_key(tmp_path)


def test_a_data_folder_that_cannot_be_made_names_the_setting(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("GRADELINE_DATA", str(tmp_path / "file" / "data"))
    with pytest.raises(ImproperlyConfigured, match="GRADELINE_DATA"):
        environment.data_folder()


def test_a_database_url_replaces_sqlite(tmp_path, monkeypatch):
    monkeypatch.setenv("DATABASE_URL", "postgres://ada@localhost/course")
    config = environment.database(tmp_path)
    assert (config["ENGINE"], config["NAME"]) == ("django.db.backends.postgresql", "course")
    assert "init_command" not in config["OPTIONS"]
    assert config["OPTIONS"]["connect_timeout"] > 0


@pytest.mark.parametrize(("query", "runs"), [("", None), ("?prepare_threshold=1000000000", 10**9)])
def test_the_url_says_when_statements_are_prepared(tmp_path, monkeypatch, query, runs):
    monkeypatch.setenv("DATABASE_URL", f"postgres://ada@localhost/course{query}")
    config = environment.database(tmp_path)
    assert config["OPTIONS"].get("prepare_threshold") == runs


def test_an_unreadable_database_url_is_explained(tmp_path, monkeypatch):
    monkeypatch.setenv("DATABASE_URL", "course")
    with pytest.raises(ImproperlyConfigured, match="postgres://"):
        environment.database(tmp_path)


def test_a_missing_driver_is_explained(tmp_path, monkeypatch):
    monkeypatch.setenv("DATABASE_URL", "postgres://ada@localhost/course")
    for driver in ("psycopg", "psycopg2"):
        monkeypatch.setitem(sys.modules, driver, None)
    with pytest.raises(ImproperlyConfigured, match="pip install"):
        environment.database(tmp_path)


def test_hosts_are_added_to_loopback(monkeypatch):
    monkeypatch.setenv("GRADELINE_HOSTS", "a.example, b.example")
    assert environment.allowed_hosts()[-3:] == ["[::1]", "a.example", "b.example"]


@pytest.mark.parametrize(
    ("url", "server"),
    [
        ("smtp://ada%40uni:p%2Fw@mail.example", ("mail.example", 587, "ada@uni", "p/w", "smtp")),
        ("smtps://mail.example", ("mail.example", 465, "", "", "smtps")),
        ("smtp+plain://localhost:2525", ("localhost", 2525, "", "", "smtp+plain")),
        ("", ("", 0, "", "", "")),
    ],
)
def test_one_url_names_the_mail_server(monkeypatch, url, server):
    monkeypatch.setenv("GRADELINE_SMTP_URL", url)
    assert environment.mail_server() == server


def test_the_sites_url_gives_a_host_a_sender_and_a_proxy(monkeypatch):
    assert environment.proxies() == []
    monkeypatch.setenv("GRADELINE_URL", "https://Flow.example:8443/")
    assert environment.site_url() == "https://flow.example:8443"
    assert environment.allowed_hosts()[-1] == "flow.example"
    assert environment.mail_sender() == "Gradeline <gradeline@flow.example>"
    assert list(map(str, environment.proxies())) == ["127.0.0.1/32", "::1/128"]


@pytest.mark.parametrize(
    ("name", "text", "read"),
    [
        ("GRADELINE_URL", "flow.example", environment.site_url),
        ("GRADELINE_URL", "https://uni.example/flow", environment.site_url),
        ("GRADELINE_SMTP_URL", "mail.example:25", environment.mail_server),
        ("GRADELINE_SMTP_URL", "smtp://ada:hunter2@mail.example:port", environment.mail_server),
        ("GRADELINE_PROXIES", "proxy.example", environment.proxies),
        ("GRADELINE_RATE_FACTOR", "-1", lambda: environment.number("GRADELINE_RATE_FACTOR", 1)),
    ],
)
def test_an_unreadable_setting_is_named_and_shows_no_password(monkeypatch, name, text, read):
    monkeypatch.setenv(name, text)
    with pytest.raises(ImproperlyConfigured, match=name) as refusal:
        read()
    assert "hunter2" not in str(refusal.value)
