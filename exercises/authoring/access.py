"""Who may see and change an exercise."""

from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.cache import add_never_cache_headers

from exercises.authoring.models import Draft
from exercises.catalog.models import Exercise, Visibility
from hydraulics_site.accounts.models import User
from hydraulics_site.heavy_work.pool import Stopped
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import View


def for_teachers(view: View) -> View:
    """Restrict a view to signed-in teachers, and pass it the teacher after the request.

    If the view's heavy work is stopped, show a page that says why.
    """

    @login_required
    @wraps(view)
    def guarded(request: HttpRequest, **parts: Any) -> HttpResponse:
        if not (isinstance(request.user, User) and request.user.is_teacher):
            raise PermissionDenied
        try:
            response = view(request, request.user, **parts)
        except Stopped as stopped:
            context = {"cause": stopped.message(page_language())}
            response = render(request, "authoring/stopped.html", context, status=stopped.status)
        if "Cache-Control" not in response:
            add_never_cache_headers(response)
        return response

    return guarded


def readable_by(teacher: User) -> QuerySet[Exercise]:
    """Return the teacher's own exercises, and the published ones that others share."""
    shared = ~Q(visibility=Visibility.PRIVATE) & Q(current__isnull=False, archived=False)
    return Exercise.objects.filter(Q(owner=teacher) | shared).select_related("current")


def readable_or_404(teacher: User, slug: str) -> Exercise:
    if "\0" in slug:  # a query may hold one, and PostgreSQL fails on it
        raise Http404
    return get_object_or_404(readable_by(teacher), slug=slug)


def own_draft_or_404(teacher: User, slug: str) -> Draft:
    drafts = Draft.objects.select_related("exercise")
    return get_object_or_404(drafts, exercise__slug=slug, exercise__owner=teacher)
