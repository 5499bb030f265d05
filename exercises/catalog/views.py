from functools import lru_cache
from itertools import groupby

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.templatetags.static import static
from django.utils.cache import patch_cache_control
from django.views.decorators.http import require_safe

import solver
from exercises.catalog.image_names import STORED_NAME
from exercises.catalog.images import picture_of
from exercises.catalog.models import Image
from exercises.catalog.search import find_exercises
from exercises.catalog.svg import svg_response
from exercises.catalog.versions import parse, version_or_404
from hydraulics_site.web.language import page_language
from solver.presentation import pages
from solver.presentation.topics import LEVELS, TOPICS

LONGEST_SEARCH = 200
IMAGE_LIFETIME = 365 * 24 * 3600

_IMAGE_TYPES = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}


@require_safe
def catalogue(request: HttpRequest) -> HttpResponse:
    words = request.GET.get("q", "")[:LONGEST_SEARCH]
    topic = next((key for key in TOPICS if key == request.GET.get("topic")), "")
    level = next((key for key in LEVELS if str(key) == request.GET.get("level")), None)
    found = find_exercises(words, topic, level)
    context = {
        "words": words,
        "topic": topic,
        "level": level,
        "topics": list(TOPICS),
        "levels": list(LEVELS),
        "count": len(found),
        "shelves": [(key, list(shelf)) for key, shelf in groupby(found, lambda e: e.topic)],
    }
    return render(request, "catalog/catalogue.html", context)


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
