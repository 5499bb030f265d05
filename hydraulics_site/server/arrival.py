"""The time at which a request reached the server.

In a rush, that is some time before its turn comes.
"""

import time
from datetime import datetime, timedelta

from django.http import HttpRequest
from django.utils import timezone

ARRIVAL = "gradeline.arrival"  # in the WSGI environment, where no client can set such a name


def arrival_of(request: HttpRequest) -> datetime:
    """Return when a request reached the server, or now under a server that does not note it."""
    waited = time.monotonic() - request.META[ARRIVAL] if ARRIVAL in request.META else 0
    return timezone.now() - timedelta(seconds=waited)
