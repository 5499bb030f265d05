"""What the templates of the editor's forms are given."""

from typing import Any

from django.utils.translation import gettext as _

from exercises.editor.asking import picks
from exercises.editor.binding import Binder
from exercises.editor.edits import Outcome
from exercises.editor.errors import notices
from exercises.editor.plain import mapping_at, text_at
from exercises.editor.reading import document_of, read
from exercises.editor.tabs import SOURCE, TABS
from hydraulics_site.language import page_language
from solver.text import LANGUAGES


def forms_context(outcome: Outcome, tab: str) -> dict[str, Any]:
    language, reading = page_language(), read(outcome.source)
    document = document_of(outcome.source)
    binder = Binder(document.data, language) if document else None
    data = document.data if document else {}
    tab = tab if tab in (*TABS, SOURCE) else "text" if binder else SOURCE
    found = notices(reading.problems, binder, language)
    for control in binder.controls() if binder else ():
        if control.id in outcome.refused:
            typed, cause = outcome.refused[control.id]
            control.value = typed if control.widget == "name" else control.value
            control.errors.append(cause(language))
    labels = {name: entry.label(language) for name, entry in TABS.items()} | {SOURCE: _("Source")}
    offered = picks(reading.exercise) if reading.exercise and tab in ("questions", "steps") else []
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
