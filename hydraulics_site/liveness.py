"""Django asks PostgreSQL before each request whether it is there. Its socket tells as much."""

import select
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections


def trust_a_quiet_connection(**signal: Any) -> None:
    """For `request_started`, after Django's own receiver. Windows has no `select.poll`.

    A server that stops closes the socket, and keepalives end one whose server has vanished.
    """
    database = connections[DEFAULT_DB_ALIAS]
    if database.vendor == "postgresql" and database.connection and not database.connection.closed:
        poller = select.poll()
        poller.register(database.connection, select.POLLIN)
        database.health_check_done = not poller.poll(0)
