"""The content security policy: only this site's own files, and nothing inline."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase

Handler = Callable[[HttpRequest], HttpResponseBase]

PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
# Drawings carry their styles inline. Opened by itself, one can neither run nor load anything.
IMAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox"


def content_security_policy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        # A 304's headers replace the cached ones, and it does not say what type it stands for.
        if response.status_code != 304:
            is_image = response.get("Content-Type", "").startswith("image/")
            response["Content-Security-Policy"] = IMAGE_POLICY if is_image else PAGE_POLICY
        return response

    return middleware
