from concurrent.futures import ThreadPoolExecutor
from copy import copy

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
