"""The views that print tutorial sheets and tests, and their figures.

A paper's address holds all that it depends on: each exercise's version, and the series.
"""

import secrets
from collections.abc import Sequence

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

import solver
from exercises.authoring.access import for_teachers, own_draft_or_404, readable_or_404
from exercises.catalog.models import Exercise, Version, Visibility
from exercises.catalog.svg import drawing_response, svg_response
from exercises.catalog.versions import title_in
from exercises.practice.links import Problem, data_in
from exercises.printing.drafts import (
    DRAFT,
    address_name,
    draft_figure,
    draft_version,
    is_draft,
    unpublished_draft,
)
from exercises.printing.forms import LAST_SERIES, MOST_EXERCISES, PrintForm
from exercises.printing.papers import papers_of
from exercises.questions import plot_files
from exercises.questions.figures import plot_response
from hydraulics_site.accounts.models import User
from hydraulics_site.heavy_work.pool import TEACHERS
from hydraulics_site.ratelimits.rates import COURSE_PLOTS, heavy_lane, limited
from hydraulics_site.web.language import page_language
from solver.presentation import pages
from solver.text import LANGUAGES, Refusal

USUAL_COPIES = 4


@heavy_lane
@require_safe
@for_teachers
def print_page(request: HttpRequest, teacher: User) -> HttpResponse:
    """Show a sheet or a test to print, with the form of its options.

    Each `slug` is an exercise's, followed once it is pinned by a dot and a version's digest.
    `SLUG.draft` asks for the owner's draft, as `unpublished=draft` does where there is no other.
    """
    names = list(dict.fromkeys(request.GET.getlist("slug")))
    if not 1 <= len(names) <= MOST_EXERCISES:
        advice = _("Choose from 1 to %(most)d exercises to print.")
        messages.error(request, advice % {"most": MOST_EXERCISES})
        return redirect("library")
    versions = []
    for name in names:
        slug, _dot, digest = name.partition(".")
        exercise = readable_or_404(teacher, slug)
        if exercise.current is None and request.GET.get("unpublished") == DRAFT:
            digest = DRAFT
        if digest.partition("-")[0] == DRAFT:
            versions.append(_draft(request, teacher, exercise, digest.partition("-")[2]))
        elif exercise.current is None:
            advice = _("Publish this exercise before printing it. It can stay private.")
            messages.error(request, advice)
            return redirect("publish", slug)
        else:
            versions.append(_version(exercise, digest or exercise.current.digest))
    if (query := _pinned(request.GET, versions)) != request.GET:
        return redirect(reverse("print", query=query))

    form = PrintForm(query, exercises=len(versions))
    latest = query.copy()
    latest.setlist(
        "slug", [address_name(one) if is_draft(one) else one.exercise.slug for one in versions]
    )
    context = {
        "sources": [_source(request, teacher, version) for version in versions],
        "has_draft": any(map(is_draft, versions)),
        "form": form,
        "names": names,
        "is_outdated": any(one.pk not in (None, one.exercise.current_id) for one in versions),
        "latest_url": reverse("print", query=latest),
        "is_public": any(one.exercise.visibility == Visibility.PUBLIC for one in versions),
    }
    if form.is_valid():
        try:
            context["papers"] = papers_of(teacher, versions, form.cleaned_data)
        except solver.InvalidExercise:
            form.add_error(None, _("A draft has errors. Correct them in the editor first."))
        except Refusal as refusal:
            form.add_error(None, refusal.message(page_language()))
    return render(request, "printing/print.html", context, status=400 if form.errors else 200)


@require_safe
@for_teachers
def figure(
    request: HttpRequest, teacher: User, slug: str, digest: str, language: str, key: str
) -> HttpResponse:
    variant = _variant(request, teacher, slug, digest)
    if language not in LANGUAGES:
        raise Http404
    try:
        return svg_response(pages.draw(variant, key, language))
    except KeyError:
        raise Http404 from None


@limited(COURSE_PLOTS)
@require_safe
@for_teachers
def plot(
    request: HttpRequest,
    teacher: User,
    slug: str,
    digest: str,
    language: str,
    key: str,
    extension: str,
) -> HttpResponse:
    return plot_response(_variant(request, teacher, slug, digest), language, key, extension)


@heavy_lane
@require_safe
@for_teachers
def figure_of_draft(
    request: HttpRequest,
    teacher: User,
    slug: str,
    digest: str,
    language: str,
    key: str,
    extension: str,
) -> HttpResponse:
    version = draft_version(own_draft_or_404(teacher, slug))
    # After an edit, no figure is better than one that may not match the page.
    if version.digest != digest or language not in LANGUAGES:
        raise Http404
    arguments = (version.source, request.GET.dict(), language, key, extension)
    content = TEACHERS.run(draft_figure, *arguments, seconds=plot_files.SECONDS, owner=teacher.pk)
    if content is None:
        raise Http404
    return drawing_response(content, extension)


def _draft(request: HttpRequest, teacher: User, exercise: Exercise, digest: str) -> Version:
    """Return the draft that an address names, or the version that it has become."""
    draft = draft_version(own_draft_or_404(teacher, exercise.slug))
    digest = digest or draft.digest
    if digest.isalnum() and (published := exercise.versions.filter(digest=digest).first()):
        return published
    if digest != draft.digest:
        note = _("A draft has been edited since this address was made. Its numbers may differ.")
        messages.warning(request, note)
    return draft


def _variant(request: HttpRequest, teacher: User, slug: str, digest: str) -> solver.Variant:
    version = _version(readable_or_404(teacher, slug), digest)
    try:
        return Problem.with_data(version, data_in(request.GET, version)).variant
    except (solver.InvalidExercise, solver.ImpossibleData):
        raise Http404 from None


def _version(exercise: Exercise, digest: str) -> Version:
    if not digest.isalnum():
        raise Http404
    return get_object_or_404(exercise.versions.all(), digest=digest)


def _pinned(asked: QueryDict, versions: Sequence[Version]) -> QueryDict:
    """Return the query with its versions, series and defaults written in.

    Nothing is then left to chance or to a later edit.
    """
    query = asked.copy()
    query.pop("unpublished", None)
    names = map(address_name, versions)
    query.setlist("slug", list(dict.fromkeys(names)))
    if "series" not in query:  # else the form was sent, and an absent part was unticked
        query["series"] = str(1 + secrets.randbelow(LAST_SERIES))
        query.setlistdefault("part", ["questions"])
    query.setdefault("kind", "sheet")
    query.setdefault("copies", str(USUAL_COPIES))
    return query


def _source(request: HttpRequest, teacher: User, version: Version) -> dict[str, object]:
    """Say which text of an exercise is printed, with the address of the other if there is one."""
    exercise, other_url = version.exercise, ""
    if exercise.current and unpublished_draft(version, teacher.pk):
        other = exercise.slug if is_draft(version) else f"{exercise.slug}.{DRAFT}"
        query, this = request.GET.copy(), address_name(version)
        query.setlist("slug", [other if one == this else one for one in query.getlist("slug")])
        other_url = reverse("print", query=query)
    title = title_in(version.source, page_language()) or exercise.slug
    return {"title": title, "is_draft": is_draft(version), "other_url": other_url}
