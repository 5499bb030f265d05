"""Make every HTTP call to a platform: bounded in time and size, and to its own addresses only."""

import json
import socket
import threading
from contextlib import closing, suppress
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from typing import Any, TypeVar
from urllib.parse import urlsplit

from pydantic import BaseModel, ValidationError

from exercises.lms.addresses import origin_of
from exercises.lms.errors import Cause, Fault
from exercises.lms.models import Platform

SECONDS = 10.0  # to connect, and again for the whole exchange
MOST_BYTES = 8_000_000

_CAUSES = {
    **dict.fromkeys((401, 403), Cause.FORBIDDEN),
    **dict.fromkeys((404, 410), Cause.GONE),
    **dict.fromkeys((408, 409, 423, 425), Cause.FAILED),  # Moodle's 409 is a clock that is ahead
    **dict.fromkeys((429, 502, 503, 504), Cause.BUSY),
}
_USUAL_CAUSES = {3: Cause.REDIRECTED, 4: Cause.REFUSED}  # by a status's first digit
# Canvas gives one status to causes that pass and to others that last. Only its words differ.
_CAUSES_BY_WORDS = {
    "rate limit exceeded": Cause.BUSY,
    "timestamp": Cause.FAILED,
    "still unpublished": Cause.UNPUBLISHED,
    "allowed attempts": Cause.NO_ATTEMPTS,
}

_Shape = TypeVar("_Shape", bound=BaseModel)


@dataclass(frozen=True)
class Reply:
    body: bytes
    links: str  # its Link headers

    def json(self) -> Any:
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            raise Fault(Cause.UNREADABLE, "JSON") from None

    def read(self, shape: type[_Shape]) -> _Shape:
        try:
            return shape.model_validate(self.json())
        except ValidationError as error:
            raise Fault(Cause.UNREADABLE, " ".join(map(str, error.errors()[0]["loc"]))) from error


def call(platform: Platform, url: str, headers: dict[str, str], body: str | None = None) -> Reply:
    """GET, or POST a body. Raises `Fault` for anything but a success."""
    origin = origin_of(url)
    if origin not in platform.origins:
        raise Fault(Cause.FOREIGN, origin or url)
    parts = urlsplit(url)
    target = (parts.path or "/") + (parts.query and f"?{parts.query}")
    kind = HTTPSConnection if parts.scheme == "https" else HTTPConnection
    is_late = threading.Event()
    try:
        with closing(kind(urlsplit(origin).netloc, timeout=SECONDS)) as connection:
            connection.connect()
            # A socket's timeout starts again at each byte, so a trickle would never meet it.
            watch = threading.Timer(SECONDS, _cut, [connection.sock, is_late])
            watch.start()
            try:
                method = "GET" if body is None else "POST"
                connection.request(method, target, body, headers | {"User-Agent": "Gradeline"})
                with connection.getresponse() as response:
                    content = response.read(MOST_BYTES + 1)
            finally:
                watch.cancel()
    except (OSError, HTTPException) as error:
        if not (is_late.is_set() or isinstance(error, TimeoutError)):
            raise Fault(Cause.UNREACHABLE, str(error)) from error
        is_late.set()
    if is_late.is_set():
        raise Fault(Cause.SLOW)
    if not 200 <= response.status < 300:
        raise _refusal(response.status, response.reason, content)
    if len(content) > MOST_BYTES:
        raise Fault(Cause.TOO_LARGE)
    return Reply(content, response.getheader("Link", ""))


def _cut(wire: socket.socket, is_late: threading.Event) -> None:
    is_late.set()
    with suppress(OSError):
        socket.socket.shutdown(wire, socket.SHUT_RDWR)  # beneath TLS, which is in use


def _refusal(status: int, reason: str, content: bytes) -> Fault:
    words = content[:300].decode(errors="replace").strip()
    cause = _CAUSES.get(status) or _USUAL_CAUSES.get(status // 100, Cause.FAILED)
    if cause in (Cause.REFUSED, Cause.FORBIDDEN):
        cause = next(
            (one for said, one in _CAUSES_BY_WORDS.items() if said in words.lower()), cause
        )
    return Fault(cause, f"{status} {reason} {'' if words.startswith('<') else words}", status)
