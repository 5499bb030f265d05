"""Share the worker between platforms, so that one that is slow or down starves no other."""

import logging
import time
from collections.abc import Callable, Sequence
from datetime import datetime
from typing import TypeVar

from django.db import OperationalError
from django.db.models import QuerySet

from exercises.lms.errors import FIRST_WAIT, OWN_ERROR, Fault, wait_after
from exercises.lms.models import Retried

SECONDS_A_TURN = 10.0
MOST_A_TURN = 500

_Row = TypeVar("_Row", bound=Retried)

logger = logging.getLogger(__name__)


def take_turn(
    due: QuerySet[_Row], order: Sequence[int], do: Callable[[_Row, datetime], None], now: datetime
) -> None:
    """Do one platform's work that is due. `do` records a `Fault` in its row, then raises it.

    In `order`, what has failed should go last: it may be the very thing the platform chokes on.
    """
    deadline = time.monotonic() + SECONDS_A_TURN
    for key in order[:MOST_A_TURN]:
        if time.monotonic() > deadline:
            return
        if not (row := due.filter(pk=key).first()):
            continue
        try:
            do(row, now)
        except Fault as fault:
            if fault.is_outage:
                due.update(due_at=now + FIRST_WAIT, cause=fault.cause, detail=fault.detail)
                return
        except OperationalError:
            raise  # the database is away
        except Exception as error:
            logger.exception("%s %s is put off.", due.model.__name__, key)
            failures, detail = row.failures + 1, type(error).__name__
            due.filter(pk=key).update(
                due_at=now + wait_after(failures), failures=failures, cause=OWN_ERROR, detail=detail
            )
