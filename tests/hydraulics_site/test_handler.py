import gc
import weakref

import pytest
from django.core import signals
from django.db import close_old_connections

from hydraulics_site import arrival, handler


@pytest.fixture
def get(site, rf):
    """As a server does, less the closing of the test's connection to the database."""
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)

    def get(path):
        arrival.stamp(headers := {})
        response = handler.Handler()(rf.get(path, headers=headers).environ, lambda *_: None)
        response.close()
        return response

    yield get
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


def test_a_path_is_resolved_once_unless_it_is_too_long_to_keep():
    short, long = "/exercises/jet/", f"/exercises/{'j' * 400}/"
    assert handler.route_of(short) is handler.route_of(short)
    assert handler.route_of(long) is not handler.route_of(long)
    assert handler.route_of(long).kwargs == {"slug": "j" * 400}


def test_a_path_with_no_route_is_not_tried_again(monkeypatch):
    assert handler.route_of("/static/icon.svg") is None
    monkeypatch.setattr(handler, "resolve", lambda path: pytest.fail("It was resolved again."))
    assert handler.route_of("/static/icon.svg") is None


def test_each_path_reaches_its_own_view(get):
    paths = ["/healthz", "/nowhere/", "/explore", "/exercises/nothing/"] * 2
    assert [get(path).status_code for path in paths] == [200, 404, 301, 404] * 2


def test_a_request_is_freed_with_no_collection(get, monkeypatch):
    requests, resolve = [], handler.Handler.resolve_request

    def noting(self, request):
        requests.append(weakref.ref(request))
        return resolve(self, request)

    monkeypatch.setattr(handler.Handler, "resolve_request", noting)
    gc.disable()
    try:
        assert get("/healthz").status_code == 200
        assert [request() for request in requests] == [None]
    finally:
        gc.enable()
