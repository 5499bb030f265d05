"""Close the rest of the site to an account whose clock is running.

A route is closed unless it is named here, so a new page cannot leak by being forgotten.
"""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from django.conf import settings
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.cache import add_never_cache_headers
from django.utils.deprecation import MiddlewareMixin

from exercises.homework.models import Paper
from exercises.homework.storage import with_clocks
from exercises.homework.submissions import PartState
from hydraulics_site.db.prepared import prepared

# The ways back into the test, and pictures that statements use and that caches share.
OPEN_ROUTES = frozenset({
    "sign-in", "sign-out", "forgotten-password", "reset-password", "set-language", "health",
    "lms-login", "lms-launch", "lms-keys", "lms-frame", "lms-frame-reply", "lms-arrive",
    "lms-admit", "courses", "course", "test-clock",
    "image", "moody", "figure", "thumbnail", "explorer-thumbnail",
})  # fmt: skip
_ROUTES_OF_A_TEST = frozenset({
    "assignment", "begin-test", "open-item", "attach", "hand-in", "attachment",
    "withdraw-attachment",
})  # fmt: skip


@prepared
def _running(user_id: Any, now: datetime) -> QuerySet[Paper]:
    papers = with_clocks().filter(member__user=user_id, due_at__gte=now)
    return papers.select_related("assignment")


class LockdownMiddleware(MiddlewareMixin):
    def process_view(self, request: HttpRequest, *view: object) -> HttpResponse | None:
        assert request.resolver_match
        route, parts = request.resolver_match.url_name or "", request.resolver_match.kwargs
        # A part's own views call `refusal_of_part`, which spares each answer a query.
        is_part = request.resolver_match.route.startswith("homework/<uuid:part_id>/")
        if route in OPEN_ROUTES or is_part or settings.SESSION_COOKIE_NAME not in request.COOKIES:
            return None
        running = _running(request.user.pk, timezone.now()) if request.user.pk else []
        if not running or any(_is_open(route, parts, paper) for paper in running):
            return None
        return _refusal(request, running[0].assignment.get_absolute_url())


def refusal_of_part(request: HttpRequest, state: PartState) -> HttpResponse | None:
    """Return the page that closes this part to a user who is sitting another test, if they are."""
    paper, end = state.paper, state.snapshot.other_test_ends_at
    if paper.member.user_id == request.user.pk and (end is None or end < state.now):
        return None
    running = _running(request.user.pk, state.now)
    if not running or paper in running:
        return None
    return _refusal(request, running[0].assignment.get_absolute_url())


def _is_open(route: str, parts: Mapping[str, Any], paper: Paper) -> bool:
    if route == "formula-sheet":
        return paper.assignment.offers_formulas
    if route not in _ROUTES_OF_A_TEST:
        return False
    if "attachment_id" in parts:
        return paper.attachments.filter(pk=parts["attachment_id"]).exists()
    return bool(parts["assignment_id"] == paper.assignment_id)


def _refusal(request: HttpRequest, test_url: str) -> HttpResponse:
    response = render(request, "homework/timed/lockdown.html", {"test_url": test_url}, status=403)
    add_never_cache_headers(response)
    return response
