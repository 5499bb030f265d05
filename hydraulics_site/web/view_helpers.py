"""Types and small helpers for the views and middleware of every app."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, QueryDict

View = Callable[..., HttpResponse]
Handler = Callable[[HttpRequest], HttpResponseBase]  # what a middleware wraps, and is
_Row = TypeVar("_Row")


def first_or_404(rows: Iterable[_Row]) -> _Row:
    for row in rows:
        return row
    raise Http404


def posted_data(request: HttpRequest, button: str | None = None) -> QueryDict | None:
    """Return the POST data if a form was sent, with this button where one is named, or None."""
    is_sent = request.method == "POST" and (button is None or button in request.POST)
    return request.POST if is_sent else None
