"""How a web process watches its connections, and lets their requests take turns."""

import select
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from http.client import HTTPConnection

import pytest
from waitress import create_server, wasyncore

from hydraulics_site import locks, polling
from hydraulics_site.limits import pace

PATIENCE = 60
LONG = b"x" * 8_000_000  # more than a socket takes at once


def echo(environ, start_response):
    body = LONG if environ["PATH_INFO"] == "/long" else environ["wsgi.input"].read()
    start_response("200 OK", [("Content-Length", str(len(body)))])
    return [body]


@pytest.fixture
def serve():
    if not hasattr(select, "poll"):
        pytest.skip("This system has no poll.")
    with ExitStack() as stack:

        def start(**options):
            sockets = {}
            server = create_server(echo, sockets, host="127.0.0.1", port=0, **options)
            server.asyncore = polling
            loop = threading.Thread(target=server.run, daemon=True)
            loop.start()
            stack.callback(loop.join, PATIENCE)
            stack.callback(server.trigger.pull_trigger, lambda: wasyncore.close_all(sockets))
            stack.callback(server.task_dispatcher.shutdown)
            return server.effective_port

        yield start


def ask(connection, text, path="/"):
    connection.request("POST", path, text)
    return connection.getresponse().read()


def test_connections_that_rest_close_and_take_each_others_numbers_are_all_served(serve):
    port = serve()

    def talk(number):
        connection, heard = HTTPConnection("127.0.0.1", port, timeout=PATIENCE), []
        for turn in range(20):
            heard.append(ask(connection, f"{number} {turn}"))
            if (number + turn) % 3 == 0:
                connection.close()
        connection.close()
        return heard

    with ThreadPoolExecutor(12) as pool:
        heard = list(pool.map(talk, range(24)))
    assert heard == [[f"{n} {turn}".encode() for turn in range(20)] for n in range(24)]


def test_a_long_reply_leaves_whole(serve):
    connection = HTTPConnection("127.0.0.1", serve(), timeout=PATIENCE)
    assert [ask(connection, "", "/long") == LONG for _ in range(2)] == [True, True]
    connection.close()


def test_a_connection_that_says_nothing_is_closed(serve):
    port = serve(channel_timeout=1, cleanup_interval=1)
    with socket.create_connection(("127.0.0.1", port), PATIENCE) as silent:
        assert silent.recv(1) == b""


@pytest.mark.parametrize(("vendor", "most"), [("sqlite", 1), ("postgresql", 2)])
def test_few_quick_requests_run_at_once(monkeypatch, vendor, most):
    monkeypatch.setattr(pace, "QUICK_SECONDS", PATIENCE)
    turns, running, company = pace.Pace(vendor), [], threading.Barrier(most, timeout=PATIENCE)

    def request(number):
        with turns.turn():
            running.append(number)
            company.wait()
            time.sleep(0.001)  # for any other that can come in
            together = len(running)
            company.wait()
            running.remove(number)
        return together

    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(request, range(40))) == {most}


def test_slow_requests_hold_up_nobody():
    turns, everyone = pace.Pace("sqlite"), threading.Barrier(6, timeout=PATIENCE)

    def request(number):
        with turns.turn():
            return everyone.wait()

    with ThreadPoolExecutor(6) as pool:
        assert sorted(pool.map(request, range(6))) == list(range(6))


@pytest.mark.parametrize("trouble", ["held by a thread", "held by a process", "cannot be opened"])
def test_a_write_goes_on_without_the_writers_queue(monkeypatch, tmp_path, trouble):
    fcntl = pytest.importorskip("fcntl")
    folder = tmp_path / ("missing" if trouble == "cannot be opened" else "")
    monkeypatch.setattr(locks, "sqlite_file", lambda: str(folder / "site"))
    monkeypatch.setattr(locks, "QUEUE_SECONDS", 0.01)

    def write():
        with locks._writers_turn():
            return "written"

    with ThreadPoolExecutor(1) as pool, ExitStack() as held:
        if trouble == "held by a thread":
            held.enter_context(locks._SQLITE_WRITER)
        elif trouble == "held by a process":
            fcntl.flock(held.enter_context((folder / "site-queue").open("w")), fcntl.LOCK_EX)
        assert pool.submit(write).result(PATIENCE) == "written"
