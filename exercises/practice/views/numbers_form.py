"""The form for a student's own numbers, with the reasons why some were refused."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from exercises.practice.figures import figures_of
from exercises.practice.links import Problem, variant_url
from hydraulics_site.language import page_language
from solver.presentation import pages
from solver.presentation.sheet import Datum
from solver.text import Text


@dataclass(frozen=True)
class Row:
    datum: Datum
    text: str
    cause: str


def render_form(
    request: HttpRequest, start: Problem, typed: Mapping[str, str], causes: Mapping[str, Text]
) -> HttpResponse:
    """The fields hold what was typed, or else the data of `start`."""
    language = page_language()
    data = pages.data(start.variant, language)
    unplaced = {name: cause(language) for name, cause in causes.items()}
    rows = [
        Row(datum, typed.get(datum.name, datum.value), unplaced.pop(datum.name, ""))
        for datum in data
        if datum.editable
    ]
    context = {
        "problem": start,
        "title": start.exercise.title(language),
        "rows": rows,
        "conventions": [datum for datum in data if not datum.editable],
        "refused": bool(causes),
        "general_causes": list(unplaced.values()),
        "figures": figures_of(start.variant, language, start.url),
        "action": variant_url("use-numbers", start.version, {}),
    }
    return render(request, "practice/numbers.html", context, status=400 if causes else 200)
