"""Waitress's loop over its sockets, less the work that grows with the size of a class.

Its own asks every connection what it waits for, at every turn. Here one that waits for its next
request is left alone until that comes.
"""

import select
import time
from typing import Any

from waitress.channel import HTTPChannel
from waitress.wasyncore import readwrite

_SWEEP_SECONDS = 1  # waitress may have timed a resting connection out


def loop(timeout: float, map: dict[int, Any], use_poll: bool) -> None:
    """Takes the arguments of `waitress.wasyncore.loop`. Windows has no `select.poll`."""
    poller, reading = select.poll(), select.POLLIN | select.POLLPRI
    resting: set[int] = set()
    swept = time.monotonic()
    while map:
        if time.monotonic() - swept > _SWEEP_SECONDS:
            resting.clear()
            swept = time.monotonic()
        for number in map.keys() - resting:
            if (peer := map.get(number)) is None:
                continue
            # Read first: while it has a request, another thread may change what it waits for.
            is_idle = isinstance(peer, HTTPChannel) and not peer.requests
            wanted = reading if peer.readable() else 0
            if peer.writable() and not peer.accepting:
                wanted |= select.POLLOUT
            poller.register(number, wanted)
            if not wanted:
                poller.unregister(number)  # or else a hang-up would still be reported
            elif is_idle and wanted == reading:
                resting.add(number)
        ready = [(number, map.get(number), got) for number, got in poller.poll(timeout * 1000)]
        for number, owner, events in ready:
            resting.discard(number)
            if owner is None:
                poller.unregister(number)
            elif owner is map.get(number):  # a new connection may have a closed one's number
                readwrite(map[number], events)
