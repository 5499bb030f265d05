"""How a web process takes requests in, queues them, and stops."""

import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import closing
from http.client import HTTPConnection
from uuid import uuid4

import pytest
import uvicorn

from hydraulics_site.ratelimits.rates import OVERFLOW, Lane
from hydraulics_site.server import lanes
from hydraulics_site.server.arrival import ARRIVAL
from tests.student import TANK

PATIENCE = 60
CHECK = f"/homework/{uuid4()}/check/v/"


class Site:
    """It echoes each request. One for a `held` path first waits for `release`."""

    def __init__(self):
        self.release, self.held, self.seen = threading.Event(), (), []
        self.lanes = lanes.Lanes(self.application)
        self.server = uvicorn.Server(uvicorn.Config(self.lanes, lifespan="off", log_config=None))
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        self.loop = threading.Thread(target=self.server.run, args=[[self.listener]], daemon=True)
        self.loop.start()

    def application(self, environ, start_response):
        self.seen.append(environ)
        if environ["PATH_INFO"] in self.held and OVERFLOW not in environ:
            self.release.wait(PATIENCE)
        start_response("429 Busy" if OVERFLOW in environ else "200 OK", [])
        return [environ["wsgi.input"].read(int(environ["CONTENT_LENGTH"]))]

    def ask(self, path, body=None, **headers):
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)) as connection:
            connection.request("GET" if body is None else "POST", path, body, headers)
            reply = connection.getresponse()
            return reply.status, reply.read()

    def wait_until_taken(self, lane, count):
        until = time.monotonic() + PATIENCE
        while self.lanes._taken[lane] < count:
            assert time.monotonic() < until
            time.sleep(0.005)


@pytest.fixture
def served():
    site = Site()
    yield site
    site.release.set()
    site.server.should_exit = True
    site.loop.join(PATIENCE)


def test_costly_requests_hold_only_their_own_threads_and_overflow(served, monkeypatch):
    monkeypatch.setattr(lanes, "LONGEST_QUEUE", 12)
    served.held, room = [TANK], 12 + lanes.THREADS[Lane.PRACTICE]
    with ThreadPoolExecutor(room + 1) as pool:
        costly = [pool.submit(served.ask, TANK) for _ in range(room + 1)]
        assert next(as_completed(costly)).result()[0] == 429
        assert served.ask("/healthz")[0] == 200
        served.release.set()
    assert [one.result()[0] for one in costly].count(200) == room


def test_homework_waits_for_no_teachers_page(served):
    served.held = ["/teach/"]
    with ThreadPoolExecutor(12) as pool:
        slow = [pool.submit(served.ask, "/teach/") for _ in range(12)]
        served.wait_until_taken(Lane.MAIN, 12)
        assert served.ask(CHECK, b"1") == (200, b"1")
        assert not any(one.done() for one in slow)
        served.release.set()


def test_queued_requests_keep_their_arrival_and_are_answered_at_shutdown(served):
    served.held = [CHECK]
    with ThreadPoolExecutor(12) as pool:
        answers = [pool.submit(served.ask, CHECK, b"%d" % number) for number in range(12)]
        served.wait_until_taken(Lane.HOMEWORK, 12)
        all_in = time.monotonic()
        served.server.should_exit = True
        while served.listener.fileno() != -1:
            time.sleep(0.005)
        served.release.set()
    assert [one.result() for one in answers] == [(200, b"%d" % number) for number in range(12)]
    assert max(environ[ARRIVAL] for environ in served.seen) < all_in


def test_a_request_arrives_with_its_last_byte_and_holds_no_thread_until_then(served):
    with socket.create_connection(("127.0.0.1", served.port), PATIENCE) as slow:
        slow.sendall(b"POST %s HTTP/1.1\r\nHost: a\r\nContent-Length: 2\r\n\r\n1" % CHECK.encode())
        assert (served.ask("/")[0], len(served.seen)) == (200, 1)
        before = time.monotonic()
        slow.sendall(b"2")
        assert b" 200 " in slow.recv(100)
    assert served.seen[1][ARRIVAL] > before


def test_a_large_or_chunked_body_comes_whole_and_a_huge_one_is_refused(served, monkeypatch):
    photo = bytes(range(256)) * 20_000
    assert served.ask("/", photo) == (200, photo)
    assert served.ask("/", iter([b"one", b"two"])) == (200, b"onetwo")
    monkeypatch.setattr(lanes, "LARGEST_REQUEST", 1000)
    status, cause = served.ask("/", bytes(1001))
    assert (status, b"smaller file" in cause) == (413, True)


def test_a_request_that_stalls_is_ended(served, monkeypatch):
    monkeypatch.setattr(lanes, "IDLE_SECONDS", 0.05)
    with socket.create_connection(("127.0.0.1", served.port), PATIENCE) as stalled:
        stalled.sendall(b"POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 2\r\n\r\n1")
        assert b" 408 " in stalled.makefile("rb").read()
    assert not served.seen


def test_a_header_with_underscores_cannot_pass_for_a_proxys(served):
    served.ask("/", **{"X_Forwarded_For": "192.0.2.1", "X-Forwarded-For": "192.0.2.2"})
    assert served.seen[0]["HTTP_X_FORWARDED_FOR"] == "192.0.2.2"
