"""Django's handler of requests, as `gradeline serve` runs it."""

from functools import lru_cache, partial
from typing import Any

from django.core.handlers.wsgi import WSGIHandler
from django.http import HttpRequest, HttpResponseBase
from django.urls import Resolver404, ResolverMatch, resolve

from hydraulics_site import arrival

_LONGEST_PATH = 400  # longer than any route's, and too long to cache
_TIED_TO_THE_REQUEST = ("user", "auser", "_messages")


def route_of(path: str) -> ResolverMatch | None:
    """Asked for twice: to choose the request's lane, then its view. A static file has none."""
    return _resolved(path) if len(path) <= _LONGEST_PATH else _resolved.__wrapped__(path)


@lru_cache(maxsize=256)
def _resolved(path: str) -> ResolverMatch | None:
    try:
        return resolve(path)
    except Resolver404:
        return None


class Handler(WSGIHandler):
    def __call__(self, environ: Any, start_response: Any) -> HttpResponseBase:
        arrival.vouch(environ)
        return super().__call__(environ, start_response)

    def resolve_request(self, request: HttpRequest) -> ResolverMatch:
        request.resolver_match = route = route_of(request.path_info)
        return route or super().resolve_request(request)  # which raises its 404

    def get_response(self, request: HttpRequest) -> HttpResponseBase:
        response = super().get_response(request)
        response._resource_closers.append(partial(_untie, request))  # type: ignore[attr-defined]
        return response


def _untie(request: HttpRequest) -> None:
    """These point back to it, so all that it holds would wait for the garbage collector."""
    for name in _TIED_TO_THE_REQUEST:
        vars(request).pop(name, None)
