"""Text that is saved as it is typed, before it is submitted.

Every request carries the whole form. So that neither a forgotten tab nor a delayed request
overwrites newer text, a field is taken only if it differs from what the same page last held, and
only if that page has sent nothing later.
"""

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime

import solver
from exercises.homework.ledger import Ledger
from exercises.homework.models import Part
from exercises.questions.pad import checksum

WORKING = "working pad"  # its key among the fields, which no question can have

_PAGES_KEPT = 8


@dataclass(frozen=True)
class Draft:
    text: str
    language: str
    saved_at: datetime

    @property
    def answer(self) -> solver.Answer:
        return solver.Answer(self.text, self.language)


@dataclass(frozen=True)
class Form:
    """The answers that a page posted, with what identifies that page and its edits."""

    typed: Mapping[str, str]
    language: str
    page: str = ""  # new at each loading
    edits: int = 0  # counted by the page's script
    loaded: Mapping[str, int] = field(default_factory=dict)  # checksums of the fields at loading

    @classmethod
    def read(cls, posted: Mapping[str, object], typed: Mapping[str, str], language: str) -> "Form":
        page, edits = str(posted.get("page", ""))[:24], str(posted.get("edits", ""))[:9]
        loaded = {}
        with suppress(ValueError, TypeError, RecursionError):
            loaded = dict(json.loads(str(posted.get("loaded", "{}"))))
        page = page if page.isalnum() else ""
        return cls(typed, language, page, int(edits) if edits.isdecimal() else 0, loaded)

    @property
    def stamp(self) -> str:
        return self.page and f"{self.page}:{self.edits}"

    def changed_since(self, held: Mapping[str, int]) -> dict[str, str]:
        return {key: text for key, text in self.typed.items() if checksum(text) != held.get(key)}


def drafts_of(part: Part) -> dict[str, Draft]:
    return {key: _draft(*stored) for key, stored in part.drafts.items()}


def early_draft(part: Part, key: str) -> Draft | None:
    return _draft(*part.early_drafts[key]) if key in part.early_drafts else None


def _draft(text: str, language: str, saved_at: str) -> Draft:
    return Draft(text, language, datetime.fromisoformat(saved_at))


def texts_of(part: Part, ledger: Ledger) -> dict[str, str]:
    """Return the text in each field: the pad's, and a question's draft or latest submission."""
    submitted = {key: entry.submission.text for key, entry in ledger.latest.items()}
    saved = {key: draft.text for key, draft in drafts_of(part).items()}
    return submitted | saved | {WORKING: part.working}


def take(part: Part, ledger: Ledger, form: Form, now: datetime, due_at: datetime) -> bool:
    """Keep what is new in the form, and say whether an answer was. The part is not saved."""
    others = [page for page in part.pages if page[0] != form.page]
    own = next((page for page in part.pages if page[0] == form.page), None)
    _, edits, held = own or (form.page, 0, form.loaded)
    if form.edits < edits:
        return False
    if form.page:
        sums = {key: checksum(text) for key, text in form.typed.items()}
        part.pages = [*others, [form.page, form.edits, sums]][-_PAGES_KEPT:]
    latest, shown = ledger.latest, texts_of(part, ledger)
    before = dict(part.drafts)
    changed = form.changed_since(held)
    part.working = changed.pop(WORKING, part.working)
    for key, text in changed.items():
        if text == (latest[key].submission.text if key in latest else ""):
            drop(part, key)
        elif text != shown.get(key):
            part.drafts[key] = [text, form.language, now.isoformat()]
        was = _draft(*before[key]) if key in before else None
        if was and was.text.strip() and was.text != text and was.saved_at <= due_at < now:
            part.early_drafts[key] = before[key]
    part.has_drafts = bool(part.drafts or part.early_drafts)
    return bool(part.drafts != before)


def drop(part: Part, key: str) -> None:
    part.drafts.pop(key, None)
    part.has_drafts = bool(part.drafts or part.early_drafts)
