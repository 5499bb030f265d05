"""The content security policy: only this site's own files, and nothing inline.

A view may set `response.frame_ancestors` to the origins that can frame it, and
`response.form_actions` to those, besides the site, that its forms can post to.
"""

import re
from collections.abc import Iterable

from django.http import HttpRequest, HttpResponseBase

from hydraulics_site.web.view_helpers import Handler

POLICY_ATTRIBUTES = ("frame_ancestors", "form_actions")
_HEADER = "Content-Security-Policy"
_ORIGIN = re.compile(r"https?://([a-z0-9._-]+|\[[0-9a-f:]+\])(:\d+)?", re.IGNORECASE | re.ASCII)
# Drawings carry their styles inline. Opened by itself, one can neither run nor load anything.
IMAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox"


def page_policy(frame_ancestors: Iterable[str] = (), form_actions: Iterable[str] = ()) -> str:
    """Build the Content-Security-Policy header for a page.

    What is not a plain origin is left out: it could add a directive of its own.
    """
    ancestors = " ".join(filter(_ORIGIN.fullmatch, frame_ancestors)) or "'none'"
    actions = " ".join(["'self'", *filter(_ORIGIN.fullmatch, form_actions)])
    return (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
        f"connect-src 'self'; form-action {actions}; base-uri 'none'; frame-ancestors {ancestors}"
    )


def content_security_policy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        # A 304's headers replace the cached ones, and it does not say what type it stands for.
        if response.status_code == 304 or _HEADER in response:
            return response
        if response.get("Content-Type", "").startswith("image/"):
            response[_HEADER] = IMAGE_POLICY
            return response
        if ancestors := getattr(response, "frame_ancestors", ()):
            del response["X-Frame-Options"]  # it cannot name an origin
        response[_HEADER] = page_policy(ancestors, getattr(response, "form_actions", ()))
        return response

    return middleware
