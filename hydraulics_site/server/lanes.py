"""The ASGI application in front of Django: it takes in a whole request, then gives it a lane.

Each lane has threads of its own, so that homework never queues behind anything else. A request
holds no thread while it arrives or waits, so a burst from a class is queued and not refused.
"""

import asyncio
import time
from collections import Counter
from collections.abc import Awaitable, Callable, Iterable
from http import HTTPStatus
from tempfile import SpooledTemporaryFile
from typing import IO, Any
from wsgiref.util import FileWrapper

from a2wsgi import WSGIMiddleware
from django.urls import Resolver404, resolve

from hydraulics_site.ratelimits.rates import OVERFLOW, Lane, kind_of
from hydraulics_site.server.arrival import ARRIVAL

THREADS = {
    Lane.HOMEWORK: 3,
    Lane.MAIN: 4,
    Lane.PRACTICE: 2,
    Lane.PASSWORDS: 2,
    Lane.PLOTS: 2,
    Lane.HEAVY: 4,
}
LONGEST_QUEUE = 300  # in a lane that anyone can fill
LARGEST_REQUEST = 32 * 2**20  # a phone's photograph, or a zip of exercises with their images
IDLE_SECONDS = 30

_OPEN_TO_ALL = (Lane.PRACTICE, Lane.PASSWORDS, Lane.PLOTS)
_IN_MEMORY = 2**19  # bytes of a request; a larger one waits on disk
_BLOCK, _BLOCKS_AHEAD = 2**18, 128  # of a file, so that a slow reader seldom holds a thread
_ENVIRON = "gradeline.environ"
# In both languages, since Django has not seen the request.
_CAUSES = {
    HTTPStatus.REQUEST_TIMEOUT: "The request was cut short. Send it again.\n"
    "L’envoi a été interrompu. Recommencez.\n",
    HTTPStatus.REQUEST_ENTITY_TOO_LARGE: "This is over 32 MB. Send a smaller file.\n"
    "L’envoi dépasse 32 Mo. Choisissez un fichier plus petit.\n",
    HTTPStatus.SERVICE_UNAVAILABLE: "The site’s disk is full. Try again later.\n"
    "Le disque du site est plein. Réessayez plus tard.\n",
}

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]


class _Refused(Exception):
    """Its argument is the status."""


class Lanes:
    def __init__(self, application: Callable[[Any, Any], Iterable[bytes]]) -> None:
        def with_notes(environ: Any, start_response: Any) -> Iterable[bytes]:
            environ.update(environ["asgi.scope"][_ENVIRON])
            return application(environ, start_response)

        self._lanes: dict[Lane, Any] = {
            lane: WSGIMiddleware(with_notes, workers=count, send_queue_size=_BLOCKS_AHEAD)
            for lane, count in THREADS.items()
        }
        self._taken = Counter[Lane]()  # running or waiting

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        with SpooledTemporaryFile(_IN_MEMORY) as body:
            try:
                if (length := await _read(receive, body)) is None:
                    return
            except _Refused as refusal:
                await _refuse(send, *refusal.args)
                return
            notes = {
                ARRIVAL: time.monotonic(),
                "CONTENT_LENGTH": str(length),
                "wsgi.input": body,
                "wsgi.file_wrapper": lambda file, _: FileWrapper(file, _BLOCK),
            }
            lane = _lane_of(scope["method"], scope["path"])
            if lane in _OPEN_TO_ALL and self._taken[lane] >= THREADS[lane] + LONGEST_QUEUE:
                lane, notes[OVERFLOW] = Lane.MAIN, True  # to be refused at once
            # WSGI would take X_Forwarded_For, which a proxy passes on, for X-Forwarded-For.
            headers = [header for header in scope["headers"] if b"_" not in header[0]]
            self._taken[lane] += 1
            try:
                await self._lanes[lane](
                    scope | {"headers": headers, _ENVIRON: notes}, receive, send
                )
            finally:
                self._taken[lane] -= 1


async def _read(receive: Receive, body: IO[bytes]) -> int | None:
    """Fill `body` and give its length, or None if the client has left."""
    message: Message = {"more_body": True}
    while message.get("more_body"):
        try:
            async with asyncio.timeout(IDLE_SECONDS):
                message = await receive()
            body.write(message.get("body", b""))
        except TimeoutError:
            raise _Refused(HTTPStatus.REQUEST_TIMEOUT) from None
        except OSError:  # the disk is full
            raise _Refused(HTTPStatus.SERVICE_UNAVAILABLE) from None
        if message["type"] == "http.disconnect":
            return None
        if body.tell() > LARGEST_REQUEST:
            raise _Refused(HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
    length = body.tell()
    body.seek(0)
    return length


async def _refuse(send: Send, status: HTTPStatus) -> None:
    headers = [(b"content-type", b"text/plain; charset=utf-8"), (b"connection", b"close")]
    await send({"type": "http.response.start", "status": status.value, "headers": headers})
    await send({"type": "http.response.body", "body": _CAUSES[status].encode()})


def _lane_of(method: str, path: str) -> Lane:
    try:
        kind = kind_of(method, resolve(path))
    except Resolver404:
        return Lane.MAIN
    return kind.lane if kind else Lane.MAIN
