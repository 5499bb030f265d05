import psycopg
import pytest

from hydraulics_site import libpq

PREPARED = "SELECT statement FROM pg_prepared_statements"


@pytest.fixture
def connection(postgres_url):
    with psycopg.connect(postgres_url, autocommit=True, prepare_threshold=None) as connection:
        yield connection


@pytest.mark.parametrize(("after", "prepared"), [(1, [("SELECT $1 + 1",)]), (10**9, [])])
def test_a_statement_is_prepared_once_it_has_run_enough(connection, after, prepared):
    statements = libpq.Statements(connection, after)
    assert [statements.run("SELECT $1 + 1", [n])[0] for n in (1, None, 2**20)] == [
        [(2,)],
        [(None,)],
        [(2**20 + 1,)],
    ]
    assert connection.execute(PREPARED).fetchall() == prepared


def test_few_statements_are_kept(connection):
    statements = libpq.Statements(connection, 1)
    for number in 2 * list(range(2 * libpq.MOST_KEPT)):
        assert statements.run(f"SELECT {number}", [])[0] == [(number,)]
    assert len(connection.execute(PREPARED).fetchall()) == libpq.MOST_KEPT


def test_text_with_a_nul_is_refused_and_not_cut_short(connection):
    with pytest.raises(psycopg.DataError):
        libpq.Statements(connection, 1).run("SELECT $1", ["4.63\0 L/s"])


def test_a_plan_follows_its_table_as_it_grows(connection, monkeypatch):
    monkeypatch.setattr(libpq, "RUNS_ON_A_PLAN", 10)
    connection.execute("CREATE TABLE pipe (id integer PRIMARY KEY) WITH (autovacuum_enabled=false)")
    connection.execute("INSERT INTO pipe VALUES (0); ANALYZE pipe")
    statements = libpq.Statements(connection, 1)

    def plan_after(runs):
        for _ in range(runs):
            statements.run("SELECT * FROM pipe WHERE id = $1", [0])
        return connection.execute("EXPLAIN EXECUTE gradeline_0(0)").fetchone()[0]

    assert plan_after(8).startswith("Seq Scan")
    connection.execute("INSERT INTO pipe SELECT generate_series(1, 5000)")
    assert plan_after(1).startswith("Seq Scan")
    assert plan_after(10).startswith("Index")
