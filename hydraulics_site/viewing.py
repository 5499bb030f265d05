"""What the views of every app share."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, QueryDict

View = Callable[..., HttpResponse]


def posted(request: HttpRequest, button: str | None = None) -> QueryDict | None:
    """A form's data, if it was sent, and with this button where one is named."""
    is_sent = request.method == "POST" and (button is None or button in request.POST)
    return request.POST if is_sent else None
