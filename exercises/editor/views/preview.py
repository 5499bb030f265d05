"""Views of a draft's preview: its page, the editor's pane, and the replies to its questions."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST, require_safe

from exercises.authoring.access import for_teachers, own_draft_or_404
from exercises.catalog.svg import svg_response
from exercises.editor.preview import Preview
from exercises.questions.posted import is_scripted
from hydraulics_site.accounts.models import User
from hydraulics_site.ratelimits.rates import heavy_lane
from hydraulics_site.web.view_helpers import require_safe_or_post
from solver.tutor.rungs import DERIVED


def _opened(request: HttpRequest, teacher: User, slug: str) -> Preview:
    return Preview.of(request, own_draft_or_404(teacher, slug), request.GET.dict())


@heavy_lane
@require_safe_or_post
@for_teachers
def preview(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    return _page(request, _opened(request, teacher, slug))


@heavy_lane
@require_safe
@for_teachers
def pane(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    return HttpResponse(_opened(request, teacher, slug).pane().html)


@heavy_lane
@require_POST
@for_teachers
def check(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    return _respond(request, _opened(request, teacher, slug))


@heavy_lane
@require_POST
@for_teachers
def hint(request: HttpRequest, teacher: User, slug: str, key: str, number: int) -> HttpResponse:
    return _respond(request, _opened(request, teacher, slug).with_hint(key, number))


@heavy_lane
@require_POST
@for_teachers
def rung(request: HttpRequest, teacher: User, slug: str, key: str, rung: str) -> HttpResponse:
    if rung not in DERIVED:
        raise Http404
    return _respond(request, _opened(request, teacher, slug).with_rung(key, rung))


@heavy_lane
@require_POST
@for_teachers
def steps(request: HttpRequest, teacher: User, slug: str, key: str) -> HttpResponse:
    opened = _opened(request, teacher, slug)
    if is_scripted(request):
        return opened.steps(key)
    return _page(request, opened.with_rung(key, "steps"))


@heavy_lane
@require_POST
@for_teachers
def aid(request: HttpRequest, teacher: User, slug: str, key: str) -> HttpResponse:
    return HttpResponse(_opened(request, teacher, slug).aid(key))


@heavy_lane
@require_safe
@for_teachers
def figure(request: HttpRequest, teacher: User, slug: str, key: str) -> HttpResponse:
    return svg_response(_opened(request, teacher, slug).figure(key))


@heavy_lane
@require_safe
@for_teachers
def plot(request: HttpRequest, teacher: User, slug: str, key: str, extension: str) -> HttpResponse:
    return _opened(request, teacher, slug).plot(key, extension)


def _respond(request: HttpRequest, opened: Preview) -> HttpResponse:
    if is_scripted(request):
        return HttpResponse(opened.update())
    return _page(request, opened)


def _page(request: HttpRequest, opened: Preview) -> HttpResponse:
    context = {"slug": opened.slug, "pane": opened.pane(is_page=True)}
    return render(request, "editor/preview.html", context)
