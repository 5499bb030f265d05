"""When a request reached the server. In a rush, that is some time before its turn comes."""

import time
from datetime import datetime, timedelta
from typing import Any

from django.http import HttpRequest
from django.utils import timezone

# A header is all that waitress carries from its queue to the application.
_HEADER = "X_GRADELINE_ARRIVAL"
_KEY = "gradeline.arrival"  # which no client can set, under any server


def stamp(headers: dict[str, str]) -> None:
    """Once the whole request is in, and over anything that it says itself."""
    headers[_HEADER] = repr(time.monotonic())


def vouch(environ: dict[str, Any]) -> None:
    """Only for a server that stamps every request."""
    environ[_KEY] = float(environ.pop(f"HTTP_{_HEADER}"))


def arrival_of(request: HttpRequest) -> datetime:
    waited = time.monotonic() - request.META[_KEY] if _KEY in request.META else 0
    return timezone.now() - timedelta(seconds=waited)
