"""Send a queue of mail rows, and try again after a temporary failure."""

import logging
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timedelta
from smtplib import SMTPRecipientsRefused, SMTPResponseException
from typing import TypeVar

from django.core import mail
from django.core.mail.backends.base import BaseEmailBackend
from django.db.models import Q, QuerySet

from hydraulics_site.accounts.models import Delivery, Outgoing

FIRST_WAIT = timedelta(minutes=1)  # after a temporary failure. It doubles at each
MOST_TRIES = 11  # over 17 hours
_PER_CONNECTION = 50

_Row = TypeVar("_Row", bound=Outgoing)

logger = logging.getLogger(__name__)


def due(rows: QuerySet[_Row], now: datetime) -> QuerySet[_Row]:
    return rows.filter(Q(retry_at=None) | Q(retry_at__lte=now), delivery=Delivery.QUEUED)


def send_due(
    rows: QuerySet[_Row], send: Callable[[int, BaseEmailBackend, datetime], bool], now: datetime
) -> None:
    """Call `send(pk, connection, now)` for each row that is due, in the order of `rows`.

    It must leave the row no longer due, and return False if the mail server failed.
    """
    while batch := list(due(rows, now).values_list("pk", flat=True)[:_PER_CONNECTION]):
        connection = mail.get_connection()
        try:
            connection.open()
        except OSError as error:
            # All at once: each mail would otherwise wait for the same timeout.
            fail(due(rows, now), error, now)
            return
        else:
            for number in batch:
                if not send(number, connection, now):
                    break  # the server may have hung up
        finally:
            with suppress(OSError):
                connection.close()  # after a refused sign-in too


def fail(rows: QuerySet[_Row], error: Exception, now: datetime, hiding: str = "\0") -> None:
    # A filter's refusal may quote the link.
    fault = f"{type(error).__name__}: {error}".replace(hiding, "…").replace("\0", "")[:300]
    logger.error("Mail could not be sent. %s", fault)
    for failures in set(rows.values_list("failures", flat=True)):
        is_last = _is_permanent(error) or failures + 1 >= MOST_TRIES
        rows.filter(failures=failures).update(
            delivery=Delivery.FAILED if is_last else Delivery.QUEUED,
            fault=fault,
            failures=failures + 1,
            retry_at=now + FIRST_WAIT * 2**failures,
        )


def _is_permanent(error: Exception) -> bool:
    """Say whether a mail failure is final: a 5xx reply, a bad address or a bad certificate.

    A 4xx reply, or none, is worth a new try.
    """
    if isinstance(error, SMTPRecipientsRefused):
        return any(code >= 500 for code, _reply in error.recipients.values())
    if isinstance(error, SMTPResponseException):
        return error.smtp_code >= 500
    return isinstance(error, ValueError)
