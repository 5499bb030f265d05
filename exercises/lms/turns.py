"""Share the worker between platforms, so that one that is slow or down starves no other."""

import logging
import time
from collections.abc import Callable
from datetime import datetime
from typing import TypeVar

from django.db import OperationalError
from django.db.models import QuerySet

from exercises.lms.faults import FIRST_WAIT, Fault
from exercises.lms.models import Retried

SECONDS_A_TURN = 10.0
MOST_A_TURN = 500

_Row = TypeVar("_Row", bound=Retried)

logger = logging.getLogger(__name__)


def take_turn(due: QuerySet[_Row], do: Callable[[_Row, datetime], None], now: datetime) -> None:
    """Do one platform's work that is due. `do` records a `Fault` in its row, then raises it."""
    deadline = time.monotonic() + SECONDS_A_TURN
    # What has failed goes last: it may be the very thing that the platform chokes on.
    for key in list(due.order_by("failures", "due_at").values_list("pk", flat=True)[:MOST_A_TURN]):
        if time.monotonic() > deadline:
            return
        try:
            if row := due.filter(pk=key).first():
                do(row, now)
        except Fault as fault:
            if fault.is_outage:
                due.update(due_at=now + FIRST_WAIT, cause=fault.cause, detail=fault.detail)
                return
        except OperationalError:
            raise  # the database is away
        except Exception:
            logger.exception("%s %s is put off.", due.model.__name__, key)
            due.filter(pk=key).update(due_at=now + FIRST_WAIT)
