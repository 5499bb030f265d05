"""The form for a student's own numbers, with the reasons why some were refused."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

import solver
from exercises.practice.links import Problem, variant_url
from exercises.questions.figures import figures_of
from hydraulics_site.web.language import page_language
from solver.exercise.own_numbers import data_names
from solver.page_parts.sheet import Datum
from solver.presentation import pages
from solver.text import Text


@dataclass(frozen=True)
class Row:
    datum: Datum
    text: str
    cause: str
    readings: tuple[str, ...]  # to choose from, where the text has several


def render_form(
    request: HttpRequest, start: Problem, typed: Mapping[str, str], causes: Mapping[str, Text]
) -> HttpResponse:
    """Render the form for a student's own numbers, with what was typed or else `start`'s data."""
    language = page_language()
    unplaced = {name: cause(language) for name, cause in causes.items()}

    def row(datum: Datum) -> Row:
        text = typed.get(datum.name, datum.value if datum.editable else "")
        unit = start.variant.scheme.units[datum.name].text
        cause = unplaced.pop(datum.name, "")
        return Row(datum, text, cause, _readings(text, unit) if cause else ())

    data, names = pages.data(start.variant, language), data_names(start.exercise)
    rows = [row(datum) for datum in data if datum.name in names]
    others = [row(datum) for datum in pages.other_conventions(start.variant, language)]
    context = {
        "problem": start,
        "title": start.exercise.title(language),
        "rows": rows,
        "others": others,
        "refusals": [one for one in rows + others if one.cause],
        "computed": [datum for datum in data if datum.name not in names],
        "refused": bool(causes),
        "general_causes": list(unplaced.values()),
        "figures": figures_of(start.variant, language, start.url),
        "action": variant_url("use-numbers", start.version, {}),
    }
    return render(request, "practice/numbers.html", context, status=400 if causes else 200)


def _readings(text: str, unit: str) -> tuple[str, ...]:
    try:
        solver.read_quantity(text, unit, page_language())
    except solver.Unreadable as refusal:
        return refusal.readings
    return ()
