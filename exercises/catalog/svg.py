"""Responses that carry a drawing."""

from django.http import HttpResponse
from django.utils.cache import patch_cache_control

# A drawing's address fixes what it shows; only a new release draws it differently.
LIFETIME = 24 * 3600

_TYPES = {"svg": "image/svg+xml; charset=utf-8", "png": "image/png", "pdf": "application/pdf"}


def svg_response(svg: str, *, public: bool = False) -> HttpResponse:
    return drawing_response(svg.encode(), "svg", public=public)


def drawing_response(content: bytes, extension: str, *, public: bool = False) -> HttpResponse:
    """Return an SVG, PNG or PDF drawing as a response, with its cache headers.

    `public` is for what can never be closed to anyone. For the rest, browsers ask each time.
    """
    response = HttpResponse(content, content_type=_TYPES[extension])
    if public:
        patch_cache_control(response, max_age=LIFETIME, public=True)
    else:
        patch_cache_control(response, private=True, no_cache=True)
    return response
