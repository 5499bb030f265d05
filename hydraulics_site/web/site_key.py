"""Keep the secret key in the database, so that every host signs alike and a backup has it.

The key in the data folder only gives the first value. GRADELINE_SECRET_KEY overrides both, and is
not stored.
"""

from typing import Any

from django.conf import settings
from django.db import connection
from django.http import HttpRequest, HttpResponseBase

from hydraulics_site.models import SiteKey
from hydraulics_site.web.view_helpers import Handler


def adopt_key() -> None:
    """Switch to the database's secret key, storing this process's there if it has none.

    Costs a query until it has once succeeded.
    """
    if not settings.SECRET_KEY_IS_FINAL:
        stored, _ = SiteKey.objects.get_or_create(pk=1, defaults={"value": settings.SECRET_KEY})
        settings.SECRET_KEY, settings.SECRET_KEY_IS_FINAL = stored.value, True


def adopt_key_once_migrated(**signal: Any) -> None:
    if SiteKey._meta.db_table in connection.introspection.table_names():
        adopt_key()


def shared_key(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        adopt_key()
        return get_response(request)

    return middleware
