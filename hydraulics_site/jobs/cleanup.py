"""Delete what has expired."""

from datetime import datetime
from typing import Any

from django.contrib.sessions.models import Session
from django.db.models import QuerySet

from hydraulics_site.models import RequestCount, SentForm

BATCH = 200


def clear_expired(now: datetime) -> None:
    delete_in_batches(Session.objects.filter(expire_date__lt=now))
    delete_in_batches(RequestCount.objects.filter(expires_at__lt=now))
    delete_in_batches(SentForm.objects.filter(expires_at__lt=now))


def delete_in_batches(rows: QuerySet[Any]) -> None:
    """Delete rows in short transactions: on SQLite, every answer waits while one is open."""
    while keys := list(rows.values_list("pk", flat=True)[:BATCH]):
        rows.filter(pk__in=keys).delete()
