"""How a web process takes its connections, watches them and replies on them."""

import socket
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from types import SimpleNamespace

import pytest
from waitress import create_server, wasyncore

from hydraulics_site import polling, sharing
from hydraulics_site.channels import Channel

PATIENCE = 60
LONG = b"x" * 8_000_000  # more than a socket takes at once


def echo(environ, start_response):
    path = environ["PATH_INFO"]
    if path in ("/204", "/304"):
        start_response(f"{path[1:]} Nothing", [])
        return []
    if path == "/stream":
        start_response("200 OK", [])
        return iter([b"one", b"two"])
    body = LONG if path == "/long" else environ["wsgi.input"].read()
    start_response("200 OK", [("Content-Length", str(len(body)))])
    return [body]


@pytest.fixture
def serve(monkeypatch):
    # No clock wakes the loop, so a connection that it forgets stays forgotten.
    monkeypatch.setattr(polling, "SWEEP_SECONDS", 10 * PATIENCE)
    with ExitStack() as stack:

        def start(share=None, **options):
            sockets, options = {}, options or {"asyncore_loop_timeout": 10 * PATIENCE}
            server = create_server(echo, sockets, host="127.0.0.1", port=0, **options)
            if share:
                share.keep(server)
            polling.take_over(server)
            loop = threading.Thread(target=server.run, daemon=True)
            loop.start()
            stack.callback(loop.join, PATIENCE)
            stack.callback(server.trigger.pull_trigger, lambda: wasyncore.close_all(sockets))
            stack.callback(server.task_dispatcher.shutdown)
            return server

        yield start


def connect(server):
    return closing(HTTPConnection("127.0.0.1", server.effective_port, timeout=PATIENCE))


def ask(connection, text, path="/"):
    connection.request("POST", path, text)
    return connection.getresponse().read()


def test_connections_that_rest_close_and_take_each_others_numbers_are_all_served(serve):
    port = serve().effective_port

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
    with connect(serve()) as connection:
        assert [ask(connection, "", "/long") == LONG for _ in range(2)] == [True, True]


def test_a_connection_that_says_nothing_is_closed(serve, monkeypatch):
    monkeypatch.setattr(polling, "SWEEP_SECONDS", 0.1)
    port = serve(channel_timeout=1, cleanup_interval=1).effective_port
    with socket.create_connection(("127.0.0.1", port), PATIENCE) as silent:
        assert silent.recv(1) == b""


def test_a_request_sent_during_another_is_served_after_it(serve):
    request = b"POST %s HTTP/1.1\r\nContent-Length: 3\r\n%s\r\n%s"
    with socket.create_connection(("127.0.0.1", serve().effective_port), PATIENCE) as client:
        client.sendall(request % (b"/long", b"", b"one"))
        heard = client.recv(1)
        client.sendall(request % (b"/", b"Connection: close\r\n", b"two"))
        heard += client.makefile("rb").read()
    assert LONG + b"HTTP/1.1 200" in heard
    assert heard.endswith(b"two")


def test_headers_and_body_leave_together(serve, monkeypatch):
    sent, send = [], Channel.send

    def noting(channel, data, **options):
        sent.append(data)
        return send(channel, data, **options)

    monkeypatch.setattr(Channel, "send", noting)
    with connect(serve()) as connection:
        assert ask(connection, "hello") == b"hello"
    assert [(one[:12], one[-9:]) for one in sent] == [(b"HTTP/1.1 200", b"\r\n\r\nhello")]


def test_a_reply_of_unknown_length_leaves_whole(serve):
    with connect(serve()) as connection:
        assert ask(connection, "", "/stream") == b"onetwo"


@pytest.mark.parametrize("path", ["/204", "/304"])
def test_a_reply_with_no_body_keeps_its_connection(serve, path):
    with connect(serve()) as connection:
        assert ask(connection, "", path) == b""
        kept = connection.sock
        assert ask(connection, "again") == b"again"
        assert connection.sock is kept is not None


@pytest.mark.parametrize(
    "ending", [b"1.1\r\nConnection: Close", b"1.0", b"1.0\r\nConnection: keep-alive"]
)
def test_a_client_that_waits_for_the_closing_gets_it(serve, ending):
    with socket.create_connection(("127.0.0.1", serve().effective_port), PATIENCE) as client:
        client.sendall(b"GET /204 HTTP/%s\r\n\r\n" % ending)
        assert b" 204 " in client.makefile("rb").read()


def test_the_loop_waits_for_a_thread_that_is_sending(serve):
    server = serve()
    with connect(server) as connection, ThreadPoolExecutor(1) as loop:
        ask(connection, "hello")
        (channel,) = server.active_channels.values()
        with channel.outbuf_lock:
            channel.total_outbufs_len = 1
            must_write = loop.submit(channel.writable)
            assert not wait([must_write], 0.05).done
            channel.total_outbufs_len = 0
        assert not must_write.result(PATIENCE)


@pytest.mark.parametrize(("other", "deferences"), [(0, 4), (3, 1), (4, 0), (sharing.ABSENT, 0)])
def test_a_process_two_connections_ahead_gives_way_and_then_serves(
    serve, monkeypatch, other, deferences
):
    naps, counts = [], [sharing.ABSENT, other]
    monkeypatch.setattr(sharing, "time", SimpleNamespace(sleep=naps.append))
    server = serve(sharing.Share(counts, 0))
    with ExitStack() as stack:
        for _ in range(6):
            assert ask(stack.enter_context(connect(server)), "hello") == b"hello"
        assert (counts, len(naps)) == ([6, other], deferences)
