import select

import psycopg
import pytest

from hydraulics_site import liveness

PATIENCE = 60


@pytest.fixture
def database(postgres_connections, monkeypatch):
    monkeypatch.setattr(liveness, "connections", postgres_connections)
    return postgres_connections["default"]


def request(database):
    """Gives the server process that answered."""
    database.close_if_unusable_or_obsolete()  # Django's own receiver
    liveness.trust_a_quiet_connection()
    with database.cursor() as cursor:
        return cursor.execute("SELECT pg_backend_pid()").fetchone()[0]


def test_a_sound_connection_is_used_with_no_question(database, monkeypatch):
    first = request(database)
    monkeypatch.setattr(database, "is_usable", lambda: pytest.fail("The server was asked."))
    assert request(database) == first


def test_a_connection_that_the_server_ended_is_replaced_with_no_error(database, postgres_url):
    first = request(database)
    with psycopg.connect(postgres_url) as other:
        other.execute("SELECT pg_terminate_backend(%s)", [first])
    select.select([database.connection], [], [], PATIENCE)
    assert request(database) != first
