"""The editor's forms for a draft, as HTML."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

from django.template.loader import render_to_string
from django.utils.translation import gettext as _

import solver
from exercises.editor.bound_forms import Binder
from exercises.editor.cases import case_of
from exercises.editor.draft_data import mapping_at, text_at
from exercises.editor.drawing import Selection, drawing_context, part_holding
from exercises.editor.edits import Outcome
from exercises.editor.errors import Notice, notices, warning_notices
from exercises.editor.parsed_drafts import document_of, looked_over, problems_of, read
from exercises.editor.question_presets import picks
from exercises.editor.remarks import add_remarks, values_drawn, variants
from exercises.editor.tabs import DRAWING, SOURCE, TABS
from hydraulics_site.heavy_work.pool import TEACHERS, TooHeavy
from hydraulics_site.web.language import page_language
from solver.exercise.checks import Report
from solver.exercise.document import Document, Problem
from solver.text import LANGUAGES


@dataclass(frozen=True)
class Forms:
    title: str
    tab: str
    html: str
    notices_html: str


def forms_of(outcome: Outcome, tab: str, last_sound: str = "") -> Forms:
    """Render the editor's forms and error notices for a draft, in a worker. Raises `Busy`.

    A draft that is too heavy for the forms can still be mended as source. One that has an error
    is drawn as in its `last_sound` source.
    """
    problems = problems_of(outcome.source)
    try:
        return TEACHERS.run(_whole_forms, outcome, tab, problems, last_sound)
    except TooHeavy as stopped:
        problems = problems or (Problem(1, stopped.message),)
        return _rendered(_context(outcome, SOURCE, problems, None, None, None))


def _whole_forms(
    outcome: Outcome, tab: str, problems: tuple[Problem, ...], last_sound: str
) -> Forms:
    exercise = None if problems else read(outcome.source).exercise
    drawn = exercise or (read(last_sound).exercise if last_sound else None)
    return _rendered(_context(outcome, tab, problems, document_of(outcome.source), exercise, drawn))


def _rendered(context: dict[str, Any]) -> Forms:
    return Forms(
        context["draft_title"],
        context["tab"],
        render_to_string("editor/forms.html", context),
        render_to_string("editor/notices.html", context),
    )


def _selection(tab: str, outcome: Outcome) -> Selection:
    """Return what is selected on the drawing: what the last edit added, or else what was."""
    selection = Selection.of(tab)
    is_on_it = outcome.focus.startswith(("installation", "case"))
    stays = (
        f"{outcome.focus}-".startswith(f"{selection.id}-")
        and "-along-" not in outcome.focus[len(selection.id) :]
    )
    return (
        Selection(outcome.focus) if is_on_it and not (stays and "-" in selection.id) else selection
    )


def _on_the_drawing(notice: Notice, binder: Binder) -> Notice:
    """Make an error of the installation lead to its part on the drawing."""
    if notice.tab == DRAWING and (rank := notice.target.split("-")[3:4]):
        return replace(notice, tab=str(Selection(f"case{rank[0]}")))
    if notice.tab == "installation" and (part := part_holding(binder, notice.target)):
        return replace(notice, tab=str(Selection(part.id)))
    return (
        replace(notice, tab=DRAWING) if notice.target == binder.tabs["installation"].id else notice
    )


def _context(
    outcome: Outcome,
    tab: str,
    problems: tuple[Problem, ...],
    document: Document | None,
    exercise: solver.Exercise | None,
    drawn: solver.Exercise | None,
) -> dict[str, Any]:
    language = page_language()
    data = document.data if document else {}
    selection, tab = _selection(tab, outcome), tab.partition(":")[0]
    if tab not in (*TABS, SOURCE):
        is_drawn = data.get("installation") or not (data.get("statement") or data.get("questions"))
        tab = SOURCE if not document else DRAWING if is_drawn else "text"
    case = case_of(data, selection.id) if tab == DRAWING else ""
    binder = Binder(data, language, case=case) if document else None
    report = looked_over(exercise) if exercise else Report()
    found = notices([*problems, *report.errors], binder, language)
    warnings = warning_notices(report.warnings, binder) if binder else []
    if binder:
        add_remarks(binder, exercise)
    for control in binder.controls() if binder else ():
        if control.id in outcome.refused:
            typed, cause = outcome.refused[control.id]
            control.value = typed if control.widget == "name" else control.value
            control.errors.append(cause(language))
    labels = {name: entry.label(language) for name, entry in TABS.items()} | {SOURCE: _("Source")}
    offered = picks(exercise) if exercise and tab in ("questions", "steps", DRAWING) else []
    titles = (text_at(data, ("title", *key)) for key in ((language,), ("en",), ("fr",), ()))
    counts = Counter(notice.tab for notice in found)
    drawing = None
    if binder and tab == DRAWING:
        drawing = drawing_context(binder, selection, drawn, offered)
        found = [_on_the_drawing(notice, binder) for notice in found]
        warnings = [_on_the_drawing(notice, binder) for notice in warnings]
    parameters = exercise.parameters if exercise else {}
    return {
        "draft_title": next(filter(None, titles), _("Untitled")),
        "tab": str(selection) if drawing and selection != Selection() else tab,
        "tab_name": tab,
        "drawing": drawing,
        "drawing_notices": [
            one for one in found if one.tab.startswith(DRAWING) and one.tab != str(selection)
        ],
        "is_one_case": bool(case),
        "is_stale": not exercise,
        "variants": variants(exercise)(language) if exercise else "",
        "draws": [
            (name, values_drawn(one)(language)) for name, one in parameters.items() if one.is_drawn
        ],
        "tabs": [(name, label, counts[name]) for name, label in labels.items()],
        "form": binder and binder.tabs.get(tab),
        "source": outcome.source,
        "notices": found,
        "warnings": warnings,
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
