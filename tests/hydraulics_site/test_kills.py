"""A small class answers on a real server while its processes are killed."""

import sys

import pytest

from benchmarks.load.crowd import ANSWERS, Size, run
from benchmarks.load.faults import rush_with_faults
from benchmarks.load.rush import rush
from benchmarks.load.site import new_database, served
from benchmarks.load.sitting import set_test, sit
from benchmarks.load.tally import Tally
from benchmarks.postgres import cluster, programs
from tests.server import environment, skip_if_quick

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="processes are found in /proc")

STUDENTS = 8


def assert_each_answer_is_stored_once(site, tally):
    assert not tally.errors, site.logged()
    assert len(tally.acknowledged) >= STUDENTS * ANSWERS
    audit = tally.audit(site)
    assert audit.is_met, audit.figure


@pytest.fixture
def database_url(tmp_path):
    return environment(tmp_path).get("DATABASE_URL", "")


def test_twenty_kills_lose_no_answer_and_double_none(database_url):
    tally, size = Tally(), Size(seconds=2, kills=20)
    with served(database_url, STUDENTS, readers=1) as site:
        faults = run(rush_with_faults(site, tally, size), size)
        assert faults == {"web process killed": 16, "whole server killed": 4}
        assert tally.resent["check"]
        assert_each_answer_is_stored_once(site, tally)


def test_a_timed_test_loses_no_saved_text_to_kills_or_to_the_clock(database_url):
    skip_if_quick()
    with served(database_url, STUDENTS) as site:
        test = set_test(site, seconds=20)
        run(sit(site, test, 20, kills=2), Size(bound=180))
        assert not test.tally.errors, site.logged()
        assert test.audit(site).is_met, test.audit(site).figure
        assert site.query("SELECT id FROM homework_submission WHERE origin = 'deadline'")
        site.query("UPDATE homework_submission SET text = 'x' || id WHERE origin = 'deadline'")
        assert not test.audit(site).is_met


@pytest.mark.own_database
@pytest.mark.skipif(not programs(), reason="PostgreSQL was not found")
def test_a_crash_of_postgresql_loses_no_answer_and_doubles_none():
    skip_if_quick()
    tally, size = Tally(), Size(seconds=2, kills=2)
    with cluster() as postgres, served(new_database(postgres), STUDENTS) as site:
        faults = run(rush_with_faults(site, tally, size, postgres), size)
        assert faults["PostgreSQL crashed"] == 1
        assert "The database or the disk refused a request" in site.logged()
        assert_each_answer_is_stored_once(site, tally)


def test_the_audit_sees_an_answer_that_is_lost_doubled_or_unmarked(database_url):
    tally = Tally()
    with served(database_url, 1) as site:
        run(rush(site, tally, seconds=0), Size())
        assert tally.audit(site).figure == "10 of 10: 0 lost, 0 extra, 0 unmarked"
        site.query("DELETE FROM homework_marking WHERE submission_id = 1")
        site.query("DELETE FROM homework_submission WHERE id = 1")
        columns = "part_id, question, text, language, submitted_at, origin, stamp"
        site.query(
            f"INSERT INTO homework_submission ({columns})"
            f" SELECT {columns} FROM homework_submission WHERE id = 2"
        )
        audit = tally.audit(site)
        assert (audit.figure, audit.is_met) == ("10 of 10: 1 lost, 1 extra, 1 unmarked", False)
