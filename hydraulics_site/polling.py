"""Waitress's loop over its sockets, less the work that grows with the size of a class.

Its own asks every connection what it waits for, at every turn, and takes a turn after every reply.
Here a connection rests, watched for its next request, unless it has something left to send or to
close. A request that is answered in one piece wakes the loop once.
"""

import time
from contextlib import suppress
from functools import partial
from selectors import EVENT_READ, EVENT_WRITE, BaseSelector, DefaultSelector
from types import SimpleNamespace
from typing import Any

from waitress import wasyncore

from hydraulics_site.channels import Channel

SWEEP_SECONDS = 1  # waitress may have timed a resting connection out


def take_over(server: Any) -> None:
    """Before waitress's server runs."""
    server.resting = set[int]()
    server.channel_class = _RestingChannel
    server.pull_trigger = lambda: None  # a connection knows better when to
    server.asyncore = SimpleNamespace(loop=partial(_loop, server.resting))


class _RestingChannel(Channel):
    server: Any
    _fileno: int

    def write_soon(self, data: Any) -> int:
        written = super().write_soon(data)
        if self.writable():
            self._stir()
        return written

    def service(self) -> None:
        try:
            super().service()
        finally:
            if self.writable() or self._fileno not in self.server.resting:
                self._stir()

    def del_channel(self, map: Any = None) -> None:
        self.server.resting.discard(self._fileno)  # a new connection will have its number
        super().del_channel(map)

    def _stir(self) -> None:
        self.server.resting.discard(self._fileno)
        self.server.trigger.pull_trigger()


def _loop(resting: set[int], timeout: float, map: dict[int, Any], use_poll: bool) -> None:
    swept = time.monotonic()
    with DefaultSelector() as selector:
        while map:
            if time.monotonic() - swept > SWEEP_SECONDS:
                resting.clear()
                swept = time.monotonic()
            for number in map.keys() - resting:
                if (peer := map.get(number)) is None:
                    continue
                watched = _watched(selector, number, peer)
                # Before it is asked, or another thread could stir it in between, to no effect.
                if watched == EVENT_READ and isinstance(peer, Channel):
                    resting.add(number)
                # One that is being served seldom speaks, so it stays watched until it does.
                if (wanted := _wanted(peer)) and wanted != watched:
                    resting.discard(number)
                    _watch(selector, number, peer, wanted)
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


def _watched(selector: BaseSelector, number: int, peer: Any) -> int:
    key = selector.get_map().get(number)
    return key.events if key and key.data is peer else 0


def _watch(selector: BaseSelector, number: int, peer: Any, events: int) -> None:
    with suppress(KeyError):
        selector.unregister(number)
    with suppress(OSError):  # closed meanwhile by another thread
        selector.register(number, events, peer)
