import time
from concurrent.futures import ThreadPoolExecutor
from copy import copy
from datetime import UTC, datetime, timedelta

from tests.homework import seeded
from tests.remote import Remote
from tests.server import query, serving


def test_parallel_requests_cannot_exceed_the_tries(tmp_path):
    with serving(tmp_path) as address:
        url = seeded(tmp_path, ["ada"], tries=3)["parts"]["ada"]
        ada = Remote(address).sign_in().open(url)
        ada.headers = {"HX-Request": "true"}
        requests = [("v", str(900 + number)) for number in range(16)] + [("Q", "777")] * 8
        with ThreadPoolExecutor(12) as pool:
            statuses = set(pool.map(lambda one: copy(ada).answer(*one).status, requests))
    assert statuses == {200}
    counts = "SELECT question, count(*) FROM homework_submission GROUP BY question"
    assert dict(query(tmp_path, counts)) == {"v": 3, "Q": 1}


def test_a_real_server_does_not_take_a_students_word_for_the_time(tmp_path):
    with serving(tmp_path) as address:
        url = seeded(tmp_path, ["ada"])["parts"]["ada"]
        ada = Remote(address).sign_in().open(url)
        ada.headers = {"HX-Request": "true", "X-Gradeline-Arrival": repr(time.monotonic() - 7200)}
        before = datetime.now(UTC)
        assert ada.answer("v", "1").status == 200
    ((stored,),) = query(tmp_path, "SELECT submitted_at FROM homework_submission")
    if isinstance(stored, str):  # SQLite's
        stored = datetime.fromisoformat(stored).replace(tzinfo=UTC)
    assert stored > before - timedelta(minutes=1)
