"""The page where a teacher starts a new exercise, blank or from a template."""

from functools import cache

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

import solver
from exercises.authoring.access import for_teachers
from exercises.authoring.drafts import start_draft
from exercises.catalog.svg import svg_response
from exercises.editor.starter_files import BLANK, STARTERS, first_source, starter_source
from hydraulics_site.accounts.models import User
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import require_safe_or_post
from solver.loader import parse_draft
from solver.presentation import pages
from solver.text import LANGUAGES, Refusal

LONGEST_TITLE = 200


@cache
def _starter(name: str) -> solver.Exercise:
    return parse_draft(starter_source(name))


@cache
def _thumbnail(name: str) -> str | None:
    return pages.thumbnail(_starter(name))


@require_safe_or_post
@for_teachers
def new_exercise(request: HttpRequest, teacher: User) -> HttpResponse:
    language = page_language()
    if (name := request.POST.get("starter", "")) in STARTERS:
        title = " ".join(request.POST.get("title", "")[:LONGEST_TITLE].replace("\0", "").split())
        chosen = request.POST.get("languages", "both")
        languages = [chosen] if chosen in LANGUAGES else list(LANGUAGES)
        try:
            source = first_source(name, title, languages)
        except Refusal as refusal:
            messages.error(request, refusal.message(language))
        else:
            draft = start_draft(teacher, source, title or _starter(name).title(language))
            return redirect("edit", slug=draft.exercise.slug)
    starters = [
        (
            name,
            _("Blank") if name == BLANK else one.title(language),
            one.summary(language),
            bool(one.cases),
        )
        for name, one in zip(STARTERS, map(_starter, STARTERS), strict=True)
    ]
    return render(request, "editor/new.html", {"starters": starters, "longest": LONGEST_TITLE})


@require_safe
@for_teachers
def thumbnail(request: HttpRequest, teacher: User, name: str) -> HttpResponse:
    if name not in STARTERS or not (svg := _thumbnail(name)):
        raise Http404
    return svg_response(svg)
