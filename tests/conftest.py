from uuid import uuid4

import pytest
from django.utils import translation


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail a test that would be skipped")
    parser.addoption("--quick", action="store_true", help="skip the tests that start a server")
    parser.addoption(
        "--database-tests", action="store_true", help="run only the tests that DATABASE_URL changes"
    )


def pytest_configure(config):
    from django.conf import settings

    from tests import server

    server.is_quick = config.getoption("--quick")
    # Counting requests adds a query now and then. The tests of the limits turn it back on.
    settings.RATE_FACTOR = 0
    # Else each test's client lists every static file.
    settings.WHITENOISE_AUTOREFRESH = True


def pytest_collection_modifyitems(config, items):
    if config.getoption("--database-tests"):
        config.hook.pytest_deselected(items=[one for one in items if not _uses_the_database(one)])
        items[:] = filter(_uses_the_database, items)


def _uses_the_database(item):
    fixtures = set(item.fixturenames)
    if "postgres_server" in fixtures or item.get_closest_marker("own_database"):
        return False
    # A server or a command needs a temporary folder.
    return bool(fixtures & {"db", "tmp_path_factory"} or item.get_closest_marker("django_db"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    return _refuse_skip((yield), item.config)


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    return _refuse_skip((yield), collector.config)


def _refuse_skip(report, config):
    if report.skipped and not hasattr(report, "wasxfail") and config.getoption("--no-skips"):
        report.outcome = "failed"
        report.longrepr = f"Skipped, which --no-skips forbids. {report.longrepr[-1]}"
    return report


@pytest.fixture(autouse=True)
def no_language_left_over():
    """A request leaves its language active in the thread, where the next test would find it."""
    yield
    translation.deactivate()


@pytest.fixture
def site(db, settings, unguarded_writes):
    """A database with the bank in it, and passwords that are quick to hash."""
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]


@pytest.fixture
def unguarded_writes(db, monkeypatch):
    from tests.guarded_writes import watching

    with watching(monkeypatch) as found:
        yield found
    assert found == [], "Write rules, items, extensions and groups inside `confirming`."


@pytest.fixture
def student(site):
    from tests.student import Student

    return Student()


@pytest.fixture
def teacher(site):
    from tests.teacher import Teacher

    return Teacher()


@pytest.fixture
def other_teacher(site):
    from tests.teacher import Teacher

    return Teacher("osborne")


@pytest.fixture(scope="session")
def postgres_server():
    """One of the tests' own, whichever database the rest of them use."""
    from benchmarks import postgres
    from tests.server import skip_if_quick

    skip_if_quick()
    if not postgres.programs():
        pytest.skip("PostgreSQL was not found. Install it, or put its pg_ctl on the path.")
    with postgres.cluster() as server:
        yield server


@pytest.fixture
def postgres_url(postgres_server):
    """Of an empty database."""
    from benchmarks import postgres

    return postgres.create_database(postgres_server.url, f"site_{uuid4().hex}")
