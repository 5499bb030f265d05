"""The language of a request."""

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.utils.cache import patch_vary_headers
from django.utils.translation import activate, get_language, get_language_from_request

from hydraulics_site.security import Handler


def page_language() -> str:
    """The language being served, as `solver` takes it: "en" or "fr"."""
    return get_language() or settings.LANGUAGE_CODE


def in_their_language(get_response: Handler) -> Handler:
    """Django's `LocaleMiddleware`, less its search of each address for a language."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        activate(get_language_from_request(request))
        response = get_response(request)
        patch_vary_headers(response, ["Accept-Language"])
        response.headers.setdefault("Content-Language", page_language())
        return response

    return middleware
