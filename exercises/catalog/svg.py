from django.http import HttpResponse
from django.utils.cache import patch_cache_control

# A drawing's address fixes what it shows; only a new release draws it differently.
LIFETIME = 24 * 3600


def svg_response(svg: str, *, public: bool = True) -> HttpResponse:
    response = HttpResponse(svg, content_type="image/svg+xml; charset=utf-8")
    patch_cache_control(response, max_age=LIFETIME, **{"public" if public else "private": True})
    return response
