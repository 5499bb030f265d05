"""Remember each account's language, since mail is written when no request says it."""

from contextlib import suppress

from django.conf import settings
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponseBase

from hydraulics_site.accounts.models import User
from hydraulics_site.web.view_helpers import Handler


def remember_language(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        # To look at a session that the view did not would keep caches from sharing its reply.
        if settings.SENDS_MAIL and response.status_code == 200 and request.session.accessed:
            with suppress(DatabaseError):  # the page matters more, and the next one tries again
                user, language = request.user, request.LANGUAGE_CODE
                if isinstance(user, User) and user.language != language:
                    User.objects.filter(pk=user.pk).update(language=language)
        return response

    return middleware
