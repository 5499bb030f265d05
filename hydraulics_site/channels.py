"""Waitress's connections, with fewer packets to a reply and fewer closings."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from waitress.channel import HTTPChannel
from waitress.task import WSGITask


class _Reply(WSGITask):
    channel: "Channel"
    request: Any

    def write(self, data: bytes) -> None:
        with self.channel.in_one_piece():  # the headers would leave by themselves
            super().write(data)

    def set_close_on_finish(self) -> None:
        """Waitress closes after any reply that states no length, such as an autosave's 204."""
        is_last = "close" in self.request.headers.get("CONNECTION", "").lower()
        if self.has_body or is_last or self.version != "1.1":
            super().set_close_on_finish()


class Channel(HTTPChannel):
    task_class = _Reply
    _pieces: list[bytes] | None = None

    @contextmanager
    def in_one_piece(self) -> Iterator[None]:
        self._pieces = pieces = list[bytes]()
        try:
            yield
        finally:
            self._pieces = None
        self.write_soon(b"".join(pieces))

    def write_soon(self, data: Any) -> int:
        if self._pieces is None:
            return super().write_soon(data)
        self._pieces.append(data)
        return len(data)

    def writable(self) -> bool:
        if not self.total_outbufs_len:
            return super().writable()
        # A thread may be sending it. Told to write, the loop would spin, and hold that thread up.
        with self.outbuf_lock:
            return super().writable()
