"""Types and small helpers for the views and middleware of every app."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, QueryDict
from django.views.decorators.http import require_http_methods

View = Callable[..., HttpResponse]
Handler = Callable[[HttpRequest], HttpResponseBase]  # what a middleware wraps, and is
_Row = TypeVar("_Row")

# For a page that shows a form, and takes it.
require_safe_or_post = require_http_methods(["GET", "HEAD", "POST"])


def first_or_404(rows: Iterable[_Row]) -> _Row:
    for row in rows:
        return row
    raise Http404


def posted_data(request: HttpRequest, button: str | None = None) -> QueryDict | None:
    """Return the POST data if a form was sent, with this button where one is named, or None."""
    is_sent = request.method == "POST" and (button is None or button in request.POST)
    return request.POST if is_sent else None
