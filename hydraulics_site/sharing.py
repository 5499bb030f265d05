"""Web processes that share a socket take equal shares of its connections.

Left alone, whichever wakes first takes each one, and keeps it. In a rush, students would then
queue for one process while another has time to spare.
"""

import time
from collections.abc import MutableSequence
from dataclasses import dataclass
from typing import Any

ABSENT = 2**30  # the count of a process that is not serving
_DEFERENCE_SECONDS = 0.002  # for another to wake. Should none do so, this is all that is lost


@dataclass(frozen=True)
class Share:
    """A process's place among the counts of open connections, which all of them see."""

    counts: MutableSequence[int]
    place: int

    def keep(self, server: Any) -> None:
        """Make waitress's server tell its count, and give way while another's is lower."""
        readable, accept = server.readable, server.handle_accept

        def telling() -> Any:  # asked at each turn of the loop
            self.counts[self.place] = len(server.active_channels)
            return readable()

        def giving_way() -> None:
            if len(server.active_channels) > min(self.counts) + 1:
                time.sleep(_DEFERENCE_SECONDS)
            accept()  # which finds nothing if another has taken it

        server.readable, server.handle_accept = telling, giving_way
