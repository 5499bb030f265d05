"""The editor's forms for a draft, as HTML."""

from dataclasses import dataclass
from typing import Any

from django.template.loader import render_to_string
from django.utils.translation import gettext as _

import solver
from exercises.editor.bound_forms import Binder
from exercises.editor.edits import Outcome
from exercises.editor.errors import notices
from exercises.editor.parsed_drafts import document_of, problems_of, read
from exercises.editor.plain import mapping_at, text_at
from exercises.editor.question_presets import picks
from exercises.editor.tabs import SOURCE, TABS
from hydraulics_site.heavy_work.pool import TEACHERS, TooHeavy
from hydraulics_site.web.language import page_language
from solver.exercise.document import Document, Problem
from solver.text import LANGUAGES


@dataclass(frozen=True)
class Forms:
    title: str
    tab: str
    html: str
    notices_html: str


def forms_of(outcome: Outcome, tab: str) -> Forms:
    """Render the editor's forms and error notices for a draft, in a worker. Raises `Busy`.

    A draft that is too heavy for the forms can still be mended as source.
    """
    problems = problems_of(outcome.source)
    try:
        return TEACHERS.run(_whole_forms, outcome, tab, problems)
    except TooHeavy as stopped:
        problems = problems or (Problem(1, stopped.message),)
        return _rendered(_context(outcome, SOURCE, problems, None, None))


def _whole_forms(outcome: Outcome, tab: str, problems: tuple[Problem, ...]) -> Forms:
    exercise = None if problems else read(outcome.source).exercise
    return _rendered(_context(outcome, tab, problems, document_of(outcome.source), exercise))


def _rendered(context: dict[str, Any]) -> Forms:
    return Forms(
        context["draft_title"],
        context["tab"],
        render_to_string("editor/forms.html", context),
        render_to_string("editor/notices.html", context),
    )


def _context(
    outcome: Outcome,
    tab: str,
    problems: tuple[Problem, ...],
    document: Document | None,
    exercise: solver.Exercise | None,
) -> dict[str, Any]:
    language = page_language()
    binder = Binder(document.data, language) if document else None
    data = document.data if document else {}
    tab = tab if tab in (*TABS, SOURCE) else "text" if binder else SOURCE
    found = notices(problems, binder, language)
    for control in binder.controls() if binder else ():
        if control.id in outcome.refused:
            typed, cause = outcome.refused[control.id]
            control.value = typed if control.widget == "name" else control.value
            control.errors.append(cause(language))
    labels = {name: entry.label(language) for name, entry in TABS.items()} | {SOURCE: _("Source")}
    offered = picks(exercise) if exercise and tab in ("questions", "steps") else []
    titles = (text_at(data, ("title", *key)) for key in ((language,), ("en",), ("fr",), ()))
    return {
        "draft_title": next(filter(None, titles), _("Untitled")),
        "tab": tab,
        "tabs": [
            (name, label, sum(notice.tab == name for notice in found))
            for name, label in labels.items()
        ],
        "form": binder and binder.tabs.get(tab),
        "source": outcome.source,
        "notices": found,
        "symbols": binder.symbols if binder else [],
        "parameters": list(mapping_at(data, ("parameters",))),
        "languages": [(one, one in binder.languages) for one in LANGUAGES] if binder else [],
        "is_bilingual": binder and len(binder.languages) > 1,
        "has_installation": bool(data.get("installation")),
        "has_cases": bool(data.get("cases")),
        "picks": [
            {
                "id": pick.id,
                "find": pick.offer.find,
                "label": pick.label(language),
                "group": pick.offer.group(language),
            }
            for pick in offered
        ],
    }
