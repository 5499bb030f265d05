from functools import lru_cache

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.templatetags.static import static
from django.utils.cache import patch_cache_control
from django.views.decorators.http import require_safe

import solver
from exercises.catalog.image_names import STORED_NAME
from exercises.catalog.images import picture_of
from exercises.catalog.models import Image
from exercises.catalog.svg import svg_response
from exercises.catalog.versions import parse, version_or_404
from hydraulics_site.web.language import page_language
from solver.presentation import pages

IMAGE_LIFETIME = 365 * 24 * 3600

_IMAGE_TYPES = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}


@require_safe
def thumbnail(request: HttpRequest, slug: str, digest: str) -> HttpResponse:
    version = version_or_404(slug, digest)
    if not version.exercise.opens_to(request.user):
        raise Http404
    try:
        if svg := _thumbnail(version.source):
            return svg_response(svg, public=version.exercise.built_in)
        picture = picture_of(parse(version.source), page_language())
    except solver.InvalidExercise:  # published under an earlier release
        picture = None
    return redirect(picture[0] if picture else static("icon.svg"))


@require_safe
def image(request: HttpRequest, name: str) -> HttpResponse:
    """Serve a stored image to anyone: only those who were shown an image can know its name."""
    if not STORED_NAME.fullmatch(name):
        raise Http404
    stored = get_object_or_404(Image, name=name)
    response = HttpResponse(
        bytes(stored.content), content_type=_IMAGE_TYPES[name.rpartition(".")[2]]
    )
    audience = "public" if name.endswith(".svg") else "private"  # an SVG came with the site
    patch_cache_control(response, max_age=IMAGE_LIFETIME, immutable=True, **{audience: True})
    return response


@require_safe
def formula_sheet(request: HttpRequest) -> HttpResponse:
    sections = pages.formula_sheet(page_language())
    return render(request, "catalog/formula_sheet.html", {"sections": sections})


@lru_cache(maxsize=128)
def _thumbnail(source: str) -> str | None:
    return pages.thumbnail(parse(source))
