"""Delete the work of visitors who can no longer come back to it."""

from datetime import datetime, timedelta

from django.conf import settings
from django.db.models import Exists, OuterRef

from exercises.practice.models import Attempt
from hydraulics_site.jobs.cleanup import delete_in_batches


def clear_old_visits(now: datetime) -> None:
    """Delete the attempts of visitors who have not worked for as long as a session lasts.

    A visitor who still works keeps their older attempts too.
    """
    long_ago = now - timedelta(seconds=settings.SESSION_COOKIE_AGE)
    recent = Attempt.objects.filter(visitor=OuterRef("visitor"), worked_at__gte=long_ago)
    old = Attempt.objects.filter(visitor__isnull=False, worked_at__lt=long_ago)
    delete_in_batches(old.filter(~Exists(recent)))
