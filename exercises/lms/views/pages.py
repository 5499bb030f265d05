"""Helpers that the views of a launch share: cookies, framing and the refusal page."""

from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.cache import never_cache

from exercises.courses.enrolment import Refused
from exercises.lms.addresses import origin_of
from exercises.lms.models import Launch
from hydraulics_site.web.view_helpers import View


def cookie_name(launch_id: UUID) -> str:
    """Name a launch's cookie. Each has its own, since two may be under way in two tabs."""
    return f"lms-{launch_id.hex}"


def cookie_path(launch_id: UUID) -> str:
    return reverse("lms-arrive", args=[launch_id])


def sender_of(request: HttpRequest) -> str:
    """Return the origin of the page that sent the browser here, if the request says."""
    return origin_of(request.headers.get("Origin", "")) or origin_of(
        request.headers.get("Referer", "")
    )


def allow(
    response: HttpResponse, *, framing: Iterable[str] = (), posting: Iterable[str] = ()
) -> HttpResponse:
    vars(response).update(frame_ancestors=list(framing), form_actions=list(posting))
    return response


def reply_page(request: HttpRequest, launch: Launch, url: str) -> HttpResponse:
    origins = launch.platform.origins
    page = render(request, "lms/reply.html", {"launch": launch, "return_url": url})
    return allow(page, framing=origins, posting=origins)


def explains_refusals(view: Callable[..., HttpResponse]) -> View:
    """Wrap a view so that `Refused` becomes a 403 page that gives the cause.

    The page has nothing to press, so whoever sent the browser may show it in a frame.
    """

    @never_cache
    @wraps(view)
    def explained(request: HttpRequest, **parts: Any) -> HttpResponse:
        try:
            return view(request, **parts)
        except Refused as refusal:
            page = render(request, "lms/refused.html", {"cause": refusal}, status=403)
            return allow(page, framing=filter(None, [sender_of(request)]))

    return explained
