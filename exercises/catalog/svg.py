from django.http import HttpResponse
from django.utils.cache import patch_cache_control

# A drawing's address fixes what it shows; only a new release draws it differently.
LIFETIME = 24 * 3600


def svg_response(svg: str, *, public: bool = False) -> HttpResponse:
    """`public` is for what can never be closed to anyone. For the rest, browsers ask each time."""
    response = HttpResponse(svg, content_type="image/svg+xml; charset=utf-8")
    if public:
        patch_cache_control(response, max_age=LIFETIME, public=True)
    else:
        patch_cache_control(response, private=True, no_cache=True)
    return response
