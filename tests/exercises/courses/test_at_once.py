"""Parallel requests to a real server."""

import re
from concurrent.futures import ThreadPoolExecutor
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from tests.class_lists import HEADER, choosing
from tests.server import query, running
from tests.student import PASSWORD


class Browser:
    def __init__(self):
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())

    def sender(self, url, form=None, file=None):
        page = self.opener.open(url).read().decode()
        headers = {"X-CSRFToken": re.search(r'csrfmiddlewaretoken" value="(\w+)', page)[1]}
        body = urlencode(form or {})
        if file:
            headers["Content-Type"] = "multipart/form-data; boundary=cut"
            part = 'Content-Disposition: form-data; name="file"; filename="list.csv"'
            body = f"--cut\r\n{part}\r\n\r\n{file}\r\n--cut--\r\n"

        def send():
            try:
                return self.opener.open(Request(url, body.encode(), headers))
            except HTTPError as refusal:
                return refusal

        return send


def at_once(senders):
    with ThreadPoolExecutor(len(senders)) as pool:
        return sorted(pool.map(lambda send: send().status, senders))


def test_parallel_imports_make_no_duplicates_and_one_request_wins_a_link(tmp_path):
    rows = HEADER + "".join(f"Ada,Number{n},,{n},TD{n % 2}\n" for n in range(40))
    course = {"name": "Fluids", "time_zone": "UTC", "scale": 20}
    with running(tmp_path) as server:
        teacher = Browser()
        account = {"username": "henri", "password1": PASSWORD, "password2": PASSWORD}
        teacher.sender(server.setup_link, account)()
        pages = [teacher.sender(f"{server.address}/courses/new/", course)().url for _ in range(2)]
        previews = [teacher.sender(f"{people}import/", file=rows)().url for people in pages * 3]
        assert at_once([teacher.sender(url) for url in previews]) == [200] * 6

        slips = teacher.sender(f"{pages[0]}links/", {"action": "print"})().read().decode()
        link = re.search(r'class="link">([^<]+)', slips)[1]
        senders = [Browser().sender(link, choosing(f"{PASSWORD} {n}")) for n in range(4)]
        assert at_once(senders) == [200, 410, 410, 410]
    counts = query(tmp_path, "SELECT count(*) FROM courses_member GROUP BY course_id")
    assert counts == [(41,), (41,)]
    assert query(tmp_path, "SELECT count(*) FROM accounts_user") == [(81,)]
