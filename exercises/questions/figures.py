"""A variant's statement and its figures, each figure at an address of its own."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from django.http import Http404, HttpResponse
from django.urls import reverse
from django.utils.http import content_disposition_header

import solver
from exercises.catalog.images import picture_of
from exercises.catalog.svg import drawing_response
from exercises.questions.component import Address
from exercises.questions.plot_files import plot_file_from_worker
from hydraulics_site.heavy_work.pool import Stopped
from solver.page_parts.illustrations import Render, grade_line_overlays, needs_a_chart, overlays
from solver.page_parts.sheet import Illustration
from solver.presentation import pages
from solver.text import LANGUAGES

# How the address of a correction's figure ends. A statement's are all named "schematic".
PLOT_FILE = r"(?!schematic)(?P<key>[a-z0-9-]+)\.(?P<extension>svg|png|pdf)$"


class Download(NamedTuple):
    format: str
    url: str


@dataclass(frozen=True)
class Figure:
    illustration: Illustration
    url: str
    downloads: tuple[Download, ...] = ()
    overlay_html: str = ""


def figures_of(variant: solver.Variant, language: str, address: Address) -> list[Figure]:
    return [
        Figure(one, address("figure", key=one.key, language=language))
        for one in pages.statement_figures(variant, language)
    ]


def plots_of(variant: solver.Variant, language: str, address: Address) -> list[Figure]:
    """List a correction's figures with their addresses, and draw none of them."""

    def url(one: Illustration, extension: str) -> str:
        return address("plot", language=language, key=one.key, extension=extension)

    return [
        Figure(one, url(one, "svg"), tuple(Download(e.upper(), url(one, e)) for e in one.downloads))
        for one in pages.correction_figures(variant, language)
    ]


def plot_response(
    variant: solver.Variant,
    language: str,
    key: str,
    extension: str,
    render: Render = plot_file_from_worker,
) -> HttpResponse:
    """Draw a figure of the correction. It gives answers away, so the caller checks who asks."""
    shown = pages.correction_figures(variant, language) if language in LANGUAGES else []
    if not any(one.key == key and extension in one.downloads for one in shown):
        raise Http404
    try:
        content = pages.figure_file(variant, key, language, extension, render)
    except Stopped as stopped:
        return stopped_response(stopped, language)
    response = drawing_response(content, extension)
    name = f"{variant.exercise.slug}-{key}.{extension}"
    response["Content-Disposition"] = content_disposition_header(extension != "svg", name) or ""
    return response


def stopped_response(stopped: Stopped, language: str) -> HttpResponse:
    cause = stopped.message(language)
    return HttpResponse(cause, "text/plain; charset=utf-8", status=stopped.status)


def statement_of(variant: solver.Variant, language: str, address: Address) -> dict[str, Any]:
    """Build the context of templates/sheet/statement.html and desk.html, with the title."""
    return {
        "title": variant.exercise.title(language),
        "statement_html": pages.statement(variant, language),
        "picture": picture_of(variant.exercise, language),
        "data": pages.data(variant, language),
        "figures": figures_of(variant, language, address),
        "moody_url": reverse("moody", args=[language]) if needs_a_chart(variant.scheme) else "",
    }


def correction_figures(
    variant: solver.Variant, language: str, address: Address
) -> dict[str, list[Figure]]:
    """Build the context of a correction's figures, with the marks that its steps can light."""
    marks = overlays(variant, language) | grade_line_overlays(variant, language)

    def lit(figures: list[Figure]) -> list[Figure]:
        return [
            replace(one, overlay_html=html)
            for one in figures
            if (html := marks.get(one.illustration.key))
        ]

    plots = plots_of(variant, language, address)
    schematics = lit(figures_of(variant, language, address))
    return {"figures": schematics, "plots": plots, "desk_plots": lit(plots)}


def is_in_statement(variant: solver.Variant, key: str, language: str) -> bool:
    return language in LANGUAGES and any(
        one.key == key for one in pages.statement_figures(variant, language)
    )
