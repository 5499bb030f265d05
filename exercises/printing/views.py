"""The views that print tutorial sheets and tests, and their figures.

A paper's address holds all that it depends on: each exercise's version, and the series.
"""

import secrets
from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

import solver
from exercises.authoring.access import for_teachers, readable_or_404
from exercises.catalog.models import Exercise, Version, Visibility
from exercises.catalog.svg import svg_response
from exercises.practice.links import Problem, data_in
from exercises.printing.forms import LAST_SERIES, MOST_EXERCISES, PrintForm
from exercises.printing.layout import Printed, answer_key
from exercises.printing.series import drawn_papers, nominal_paper
from exercises.questions.figures import plot_response
from hydraulics_site.accounts.models import User
from hydraulics_site.ratelimits.rates import COURSE_PLOTS, limited
from hydraulics_site.web.language import page_language
from solver.presentation import pages
from solver.text import LANGUAGES, Refusal

USUAL_COPIES = 4


@require_safe
@for_teachers
def print_page(request: HttpRequest, teacher: User) -> HttpResponse:
    """Show a sheet or a test to print, with the form of its options.

    Each `slug` is an exercise's, followed once it is pinned by a dot and a version's digest.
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
        if exercise.current is None:
            advice = _("Publish this exercise before printing it. It can stay private.")
            messages.error(request, advice)
            return redirect("publish", slug)
        versions.append(_version(exercise, digest or exercise.current.digest))
    if (query := _pinned(request.GET, versions)) != request.GET:
        return redirect(reverse("print", query=query))

    form = PrintForm(query, exercises=len(versions))
    latest = query.copy()
    latest.setlist("slug", [version.exercise.slug for version in versions])
    context = {
        "form": form,
        "names": names,
        "is_outdated": any(version.pk != version.exercise.current_id for version in versions),
        "latest_url": reverse("print", query=latest),
        "is_public": any(one.exercise.visibility == Visibility.PUBLIC for one in versions),
    }
    if form.is_valid():
        try:
            context |= _papers(versions, form.cleaned_data)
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
    names = (f"{version.exercise.slug}.{version.digest}" for version in versions)
    query.setlist("slug", list(dict.fromkeys(names)))
    if "series" not in query:  # else the form was sent, and an absent part was unticked
        query["series"] = str(1 + secrets.randbelow(LAST_SERIES))
        query.setlistdefault("part", ["questions"])
    query.setdefault("kind", "sheet")
    query.setdefault("copies", str(USUAL_COPIES))
    return query


def _papers(versions: Sequence[Version], options: dict[str, Any]) -> dict[str, Any]:
    is_test = options["kind"] == "test"
    problems = (
        drawn_papers(versions, options["series"], options["copies"])
        if is_test
        else [nominal_paper(versions)]
    )
    papers = [
        [Printed(number, problem, page_language()) for number, problem in enumerate(paper, 1)]
        for paper in problems
    ]
    return {
        "is_test": is_test,
        "papers": papers,
        "parts": options["part"],
        "series": options["series"],
        "heading": options["heading"] or (_("Hydraulics test") if is_test else _("Tutorial sheet")),
        "key": answer_key(papers) if "key" in options["part"] else [],
        "repeated": [
            variants[0].title
            for variants in zip(*papers, strict=True)
            if len({one.problem.fingerprint for one in variants}) < len(variants)
        ],
    }
