"""Django keeps a request's state where coroutines can find it too, which is slow to reach.

A page asks for it hundreds of times, and `gradeline serve` runs no coroutine.
"""

import threading
from typing import Any

from django.core.cache import caches
from django.db import connections
from django.urls import base
from django.utils import timezone
from django.utils.translation import trans_real

STORES: tuple[tuple[Any, str], ...] = (
    (base, "_prefixes"),
    (base, "_urlconfs"),
    (caches, "_connections"),
    (connections, "_connections"),
    (timezone, "_active"),
    (trans_real, "_active"),
)


def declare() -> None:
    """Before any request, and before any other thread uses Django."""
    connections.close_all()
    for owner, name in STORES:
        setattr(owner, name, threading.local())
