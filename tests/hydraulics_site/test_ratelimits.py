from datetime import UTC, datetime, timedelta

import pytest
from django.db import OperationalError, connection
from django.urls import URLResolver, get_resolver, resolve
from django.urls.resolvers import ResolverMatch
from django.utils import timezone

from exercises.practice.models import Submission
from hydraulics_site.models import RequestCount
from hydraulics_site.ratelimits import counters, middleware, rates
from hydraulics_site.ratelimits.counters import Counter
from hydraulics_site.ratelimits.rates import Lane, Period, kind_of
from tests.server import ROOT
from tests.student import TANK, Student, soup

NOW = datetime(2030, 1, 1, 12, 0, 15, tzinfo=UTC)
VARIANT = f"{TANK}0123456789ab/"


@pytest.fixture
def limited(site, settings, monkeypatch):
    settings.RATE_FACTOR = 1
    monkeypatch.setattr(middleware, "counter", Counter())
    monkeypatch.setattr(timezone, "now", lambda: NOW)


def use_up(who, most, period=Period.MINUTE):
    """From another process."""
    other = Counter()
    while not other.spend(who, most, period, NOW):
        pass


def test_processes_share_a_rate_and_write_seldom(db, django_assert_max_num_queries):
    processes = [Counter() for _ in range(3)]
    with django_assert_max_num_queries(500):
        refusals = [processes[n % 3].spend("a", 1250, Period.MINUTE, NOW) for n in range(3000)]
    assert refusals.count(None) == 1250
    assert set(refusals) == {None, NOW + timedelta(seconds=45)}
    assert processes[0].spend("b", 1250, Period.MINUTE, NOW) is None
    assert processes[0].spend("a", 1250, Period.MINUTE, NOW + timedelta(seconds=45)) is None


def test_the_memory_of_addresses_is_bounded(db, monkeypatch):
    monkeypatch.setattr(counters, "MOST_REMEMBERED", 5)
    counter = Counter()
    for n in range(20):
        counter.spend(str(n), 1000, Period.MINUTE, NOW)
    assert len(counter._in_hand) == 5


def test_a_count_that_cannot_be_written_refuses_nobody(limited, student):
    def full(execute, sql, *rest):
        if sql.startswith("INSERT"):
            raise OperationalError
        return execute(sql, *rest)

    with connection.execute_wrapper(full):
        assert "Torricelli" in student.open(TANK).text("h1")


def test_past_the_rate_an_answer_is_refused_clearly_and_given_back(limited):
    visitor, ada = Student("192.0.2.1").open(TANK), Student("192.0.2.1").sign_up().open(TANK)
    use_up("answers 192.0.2.1", 1200)
    visitor.post(visitor.button("v_B", ".check"), {"answer-v_B": "9 m/s"}, status=429)
    assert visitor.response["Retry-After"] == "45"
    assert "1,200 requests of this kind a minute" in visitor.text()
    assert (visitor.text("kbd"), Submission.objects.count()) == ("9 m/s", 0)
    assert ada.answer(v_B="10 m/s").verdict("v_B") == "correct"
    assert Student("192.0.2.2").open(TANK).answer(v_B="10 m/s").verdict("v_B") == "correct"
    assert "192.0.2" not in str(list(RequestCount.objects.values()))


def test_visitors_together_cannot_fill_the_disk(limited):
    use_up("answers all", 100_000, Period.DAY)
    visitor = Student("192.0.2.9").open(TANK)
    assert "With an account" in visitor.post(visitor.button("v_B", ".check"), status=429).text()
    assert visitor.sign_up().open(TANK).answer(v_B="10 m/s").verdict("v_B") == "correct"


def test_an_ipv6_network_counts_as_one_address(limited):
    use_up("numbers 2001:db8::/64", 2400)
    Student("2001:db8::5").open(TANK, status=429)
    Student("2001:db8:0:1::5").open(TANK)


def test_a_hall_behind_one_address_is_not_refused(limited):
    """In one minute, each of 200 does all this, and a tenth of them are dragging at any time."""
    each = {rates.SIGN_UPS: 3, rates.PASSWORDS: 3, rates.NUMBERS: 8, rates.ANSWERS: 5}
    each |= {rates.FIGURES: 12, rates.SLIDERS: 55}
    processes = [Counter() for _ in range(4)]
    for kind, count in each.items():
        for rate in kind.rates:
            spent = (
                processes[n % 4].spend(f"{kind.name} {rate}", rate.most, rate.period, NOW)
                for n in range(200 * count)
            )
            assert not any(spent), kind.name


@pytest.mark.parametrize(
    ("method", "path", "kind"),
    [
        ("POST", f"{VARIANT}check/", rates.ANSWERS),
        ("POST", f"{VARIANT}correction/", rates.ANSWERS),
        ("GET", f"{VARIANT}numbers/use/", rates.NUMBERS),
        ("GET", f"{VARIANT}figures/en/schematic.svg", rates.FIGURES),
        ("GET", f"{VARIANT}what-if/update/", rates.SLIDERS),
        ("GET", "/explore/siphon/update/", rates.SLIDERS),
        ("POST", "/accounts/sign-up/", rates.SIGN_UPS),
        ("POST", "/accounts/sign-in/", rates.PASSWORDS),
        ("POST", "/accounts/data/", rates.EXPORTS),
        ("GET", "/lms/login/", rates.ENTRANCES),
        ("GET", "/healthz", rates.HEALTH),
        ("GET", "/courses/", None),
    ],
)
def test_each_costly_route_has_its_rate_in_the_manual(method, path, kind):
    assert kind_of(method, resolve(path)) == kind
    manual = (ROOT / "docs" / "deployment.md").read_text(encoding="utf-8")
    for rate in kind.rates if kind else ():
        assert f"{rate.most:,} {rate.period.label}" in manual


def kinds_in(urls, patterns=None):
    """Each route's name, with the kinds of its reads and of its writes."""
    for one in get_resolver(urls).url_patterns if patterns is None else patterns:
        if isinstance(one, URLResolver):
            yield from kinds_in(urls, one.url_patterns)
        else:
            match = ResolverMatch(one.callback, (), {})
            yield one.name, kind_of("GET", match), kind_of("POST", match)


@pytest.mark.parametrize("app", ["practice", "explore"])
def test_whatever_a_visitor_can_have_solved_declares_a_limit(app):
    for name, *kinds in kinds_in(f"exercises.{app}.urls"):
        assert any(
            kind and kind.rates and kind.lane in (Lane.PRACTICE, Lane.PLOTS) for kind in kinds
        ), name


def test_plots_have_a_lane_that_no_check_shares():
    own = {
        name for name, *kinds in kinds_in(None) for one in kinds if one and one.lane == Lane.PLOTS
    }
    assert own == {"plot", "homework-plot", "print-plot", "moody"}


def test_what_waits_for_a_worker_has_a_lane_of_its_own():
    lanes = {name: writes.lane for name, _, writes in kinds_in("exercises.editor.urls")}
    assert {name for name, lane in lanes.items() if lane == Lane.HEAVY} >= {
        "edit",
        "save-draft",
        *(name for name in lanes if name.startswith("preview")),
    }


def test_homework_has_its_own_lane_and_limits_no_account(limited, student):
    reserved = set()
    for name, reads, writes in kinds_in("exercises.homework.urls"):
        assert not (reads and reads.rates), name
        assert writes.spares_accounts or name == "begin-test", name  # a room code can be guessed
        if writes.lane == Lane.HOMEWORK:
            reserved.add(name)
    assert reserved >= {"open-item", "homework-part", "homework-check", "homework-keep", "hand-in"}
    student.sign_up()
    for who in ("127.0.0.1", f"account {student.client.session['_auth_user_id']}"):
        use_up(f"entrances {who}", 3000)
    student.post("/language/", {"language": "en"})
    Student().post("/language/", {"language": "en"}, status=429)


def test_a_request_that_overflowed_its_lane_is_refused(site, client):
    response = client.get(TANK, **{rates.OVERFLOW: True})
    assert response.status_code == 429
    assert "more requests of this kind than it can answer" in soup(response).main.text
