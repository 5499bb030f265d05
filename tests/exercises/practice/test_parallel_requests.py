import re
from concurrent.futures import ThreadPoolExecutor
from html import unescape
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from tests.server import query, serving
from tests.student import TANK


def test_an_answer_sent_many_times_at_once_is_stored_once(tmp_path):
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())
    with serving(tmp_path) as address:

        def sender(path):
            page = browser.open(address + path).read().decode()
            token = re.search(r'csrfmiddlewaretoken" value="(\w+)', page)[1]
            url = address + unescape(re.search(r'hx-post="([^"]+/check/v_B/[^"]+)', page)[1])
            form = urlencode({"csrfmiddlewaretoken": token, "answer-v_B": "10"}).encode()
            return lambda: browser.open(Request(url, form, {"HX-Request": "true"})).status

        sender(TANK)()  # the visitor now has a session
        send = sender(f"{TANK}?h=20+m")
        with ThreadPoolExecutor(8) as pool:
            assert set(pool.map(lambda _: send(), range(16))) == {200}

    for table in ("attempt", "submission", "marking"):
        assert query(tmp_path, f"SELECT count(*) FROM practice_{table}") == [(2,)]
