from contextlib import nullcontext
from datetime import UTC, datetime

import pytest
from django.db import IntegrityError, OperationalError
from django.db.transaction import TransactionManagementError
from django.db.utils import ConnectionHandler
from django.test.utils import CaptureQueriesContext

from hydraulics_site.cursors import execute

ADD = "INSERT INTO pipe (id, name) VALUES (%s, %s)"
ODD = "100% %s ? $1 {} '"


@pytest.fixture
def sqlite_connections(tmp_path, django_db_blocker):
    config = {"ENGINE": "django.db.backends.sqlite3", "NAME": tmp_path / "site"}
    connections = ConnectionHandler({"default": config})
    with django_db_blocker.unblock():
        yield connections
        connections.close_all()


@pytest.fixture(params=["sqlite", "postgres"])
def database(request):
    database = request.getfixturevalue(f"{request.param}_connections")["default"]
    with database.cursor() as cursor:
        cursor.execute("CREATE TABLE pipe (id integer PRIMARY KEY, name text)")
    return database


@pytest.mark.parametrize("is_logged", [False, True])
def test_it_writes_counts_and_reads_and_text_stays_text(database, is_logged):
    with CaptureQueriesContext(database) if is_logged else nullcontext():
        assert execute(database, ADD, [1, ODD])[:2] == ([], 1)
        execute(database, ADD, [2, "plain"])
        assert execute(database, "UPDATE pipe SET id = id + 2 WHERE id < %s", [3]).changed == 2
        assert execute(database, "DELETE FROM pipe WHERE id = %s", [1]).changed == 0
        found = execute(database, "SELECT * FROM pipe WHERE name LIKE '1%%' AND id > %s", [0])
    assert found.rows == [(3, ODD)]
    assert len(database.queries) == (5 if is_logged else 0)


def test_an_error_is_djangos_and_the_statement_serves_again(database):
    execute(database, ADD, [1, "first"])
    with pytest.raises(IntegrityError):
        execute(database, ADD, [1, "twin"])
    assert execute(database, ADD, [2, "second"]).changed == 1


def test_a_broken_transaction_takes_no_statement(database, monkeypatch):
    monkeypatch.setattr(database, "needs_rollback", True)
    with pytest.raises(TransactionManagementError):
        execute(database, ADD, [1, "lost"])


def test_a_new_connection_takes_over(database):
    execute(database, ADD, [1, "before"])
    database.close()
    execute(database, ADD, [2, "after"])
    assert execute(database, "SELECT count(*) FROM pipe", []).rows == [(2,)]


def test_a_lost_connection_is_replaced_at_the_next_request(postgres_connections):
    database = postgres_connections["default"]
    assert execute(database, "SELECT 1", []).rows == [(1,)]
    with pytest.raises(OperationalError):
        execute(database, "SELECT pg_terminate_backend(pg_backend_pid())", [])
    database.close_if_unusable_or_obsolete()
    assert execute(database, "SELECT 1", []).rows == [(1,)]


def test_a_transaction_holds_from_its_first_statement(database):
    for name in ("first run", "prepared", "after a rollback"):
        database.set_autocommit(False, force_begin_transaction_with_broken_autocommit=True)
        execute(database, ADD, [1, name])
        database.rollback()
        database.set_autocommit(True)
        assert execute(database, "SELECT * FROM pipe", []).rows == []


def test_a_server_that_crashes_is_an_outage_and_not_a_fault(postgres_connections, postgres_server):
    database = postgres_connections["default"]
    for _ in range(2):
        execute(database, "SELECT 1", [])
    postgres_server.stop()
    postgres_server.start()
    with pytest.raises(OperationalError):
        execute(database, "SELECT 1", [])


def test_a_time_comes_back_as_it_went(postgres_connections):
    moment = datetime(2030, 3, 31, 1, 30, 0, 7, tzinfo=UTC)
    ((found,),) = execute(postgres_connections["default"], "SELECT %s::timestamptz", [moment]).rows
    assert found.isoformat() == "2030-03-31T01:30:00.000007+00:00"
