"""Waitress's loop over its sockets, less the work that grows with the size of a class.

Its own asks every connection what it waits for, at every turn. Here one that waits for its next
request is left alone until that comes.
"""

import time
from contextlib import suppress
from selectors import EVENT_READ, EVENT_WRITE, BaseSelector, DefaultSelector
from typing import Any

from waitress import wasyncore
from waitress.channel import HTTPChannel

_SWEEP_SECONDS = 1  # waitress may have timed a resting connection out


def loop(timeout: float, map: dict[int, Any], use_poll: bool) -> None:
    """Takes the arguments of `waitress.wasyncore.loop`."""
    resting: set[int] = set()
    swept = time.monotonic()
    with DefaultSelector() as selector:
        while map:
            if time.monotonic() - swept > _SWEEP_SECONDS:
                resting.clear()
                swept = time.monotonic()
            for number in map.keys() - resting:
                if (peer := map.get(number)) is None:
                    continue
                # Read first: while it has a request, another thread may change what it waits for.
                is_idle = isinstance(peer, HTTPChannel) and not peer.requests
                wanted = _wanted(peer)
                # One that is being served seldom speaks, so it stays watched until it does.
                if wanted:
                    _watch(selector, number, peer, wanted)
                if is_idle and wanted == EVENT_READ:
                    resting.add(number)
            for key, events in selector.select(timeout):
                resting.discard(key.fd)
                # A new connection may have a closed one's number.
                due = events & _wanted(key.data) if map.get(key.fd) is key.data else 0
                if due & EVENT_WRITE:
                    wasyncore.write(key.data)
                elif due:
                    wasyncore.read(key.data)
                else:
                    selector.unregister(key.fd)


def _wanted(peer: Any) -> int:
    reading = EVENT_READ if peer.readable() else 0
    return reading | (EVENT_WRITE if peer.writable() and not peer.accepting else 0)


def _watch(selector: BaseSelector, number: int, peer: Any, events: int) -> None:
    if key := selector.get_map().get(number):
        if key.data is peer and key.events == events:
            return
        selector.unregister(number)
    with suppress(OSError):  # closed meanwhile by another thread
        selector.register(number, events, peer)
