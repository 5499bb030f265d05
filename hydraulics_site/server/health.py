"""The site's health check."""

import tempfile

from django.conf import settings
from django.db import Error
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from hydraulics_site.db.locks import short_transaction
from hydraulics_site.models import RequestCount
from hydraulics_site.ratelimits.rates import HEALTH, limited

_PROBE = bytes(2**16)


@limited(HEALTH)
@require_safe
@never_cache
def health(request: HttpRequest) -> HttpResponse:
    """Say whether an answer could be saved. Only a write tells that a disk is not full."""
    try:
        row = RequestCount(key="health", expires_at=timezone.now())
        with short_transaction():
            RequestCount.objects.bulk_create(
                [row], update_conflicts=True, update_fields=["expires_at"], unique_fields=["key"]
            )
        # A database may write for a while in room that its log already has.
        with tempfile.TemporaryFile(dir=settings.DATA_FOLDER) as probe:
            probe.write(_PROBE)
    except Error:
        return HttpResponse("database unavailable\n", content_type="text/plain", status=503)
    except OSError:
        return HttpResponse("disk full or read-only\n", content_type="text/plain", status=503)
    return HttpResponse("ok\n", content_type="text/plain")
