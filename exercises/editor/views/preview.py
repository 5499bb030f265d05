"""The preview as a page, as the editor's pane, and as the replies to its questions."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from exercises.authoring.access import for_teachers, own_draft_or_404
from exercises.catalog.svg import svg_response
from exercises.editor.preview import Preview
from exercises.practice.questions import aid_response
from hydraulics_site.accounts.models import User
from solver.presentation import pages


def _opened(request: HttpRequest, teacher: User, slug: str) -> Preview:
    return Preview(own_draft_or_404(teacher, slug), request.GET)


@require_http_methods(["GET", "HEAD", "POST"])
@for_teachers
def preview(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    context = _opened(request, teacher, slug).context(request.POST)
    return render(request, "editor/preview.html", context)


@require_safe
@for_teachers
def pane(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    return render(request, "editor/pane.html", _opened(request, teacher, slug).context())


@require_POST
@for_teachers
def check(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    return _respond(request, _opened(request, teacher, slug).context(request.POST))


@require_POST
@for_teachers
def hint(request: HttpRequest, teacher: User, slug: str, key: str, number: int) -> HttpResponse:
    context = _opened(request, teacher, slug).context(request.POST, {key: number})
    return _respond(request, context | {"hinted": key})


@require_POST
@for_teachers
def aid(request: HttpRequest, teacher: User, slug: str, key: str) -> HttpResponse:
    if (variant := _opened(request, teacher, slug).variant) is None:
        raise Http404
    return aid_response(request, variant, key)


def _respond(request: HttpRequest, context: dict[str, Any]) -> HttpResponse:
    template = "update" if request.headers.get("HX-Request") else "preview"
    return render(request, f"editor/{template}.html", context)


@require_safe
@for_teachers
def figure(request: HttpRequest, teacher: User, slug: str, key: str) -> HttpResponse:
    opened = _opened(request, teacher, slug)
    if opened.variant is None:
        raise Http404
    try:
        return svg_response(pages.draw(opened.variant, key, opened.language))
    except KeyError:
        raise Http404 from None
