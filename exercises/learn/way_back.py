"""The way back from a lesson to the work that led there. It is only ever a path of this site."""

from urllib.parse import quote, urlsplit

from django.http import HttpRequest
from django.urls import Resolver404, resolve
from django.utils.http import url_has_allowed_host_and_scheme

_LONGEST = 2000


def way_back(request: HttpRequest) -> str:
    """Return the path in `?back=`, or "" if there is none of this site."""
    return _own_path(request.GET.get("back", ""))


def way_to_question(request: HttpRequest) -> str:
    """Return the path of the page that linked here, at the element that `?at=` names.

    A question's HTML is shared between pages and students, so its link cannot name the page.
    """
    referrer = request.headers.get("Referer", "")
    if not url_has_allowed_host_and_scheme(referrer, {request.get_host()}):
        return ""
    anchor = quote(request.GET.get("at", ""), safe="")
    return _own_path(urlsplit(referrer)._replace(scheme="", netloc="", fragment=anchor).geturl())


def _own_path(address: str) -> str:
    is_path = address.startswith("/") and url_has_allowed_host_and_scheme(address, None)
    if not is_path or len(address) > _LONGEST:
        return ""
    try:
        resolve(urlsplit(address).path)
    except Resolver404:
        return ""
    return address
