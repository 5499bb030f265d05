"""A part's drafts: the text that is saved as it is typed, before it is submitted."""

from datetime import datetime

from exercises.homework.ledger import Ledger
from exercises.homework.models import Part
from exercises.questions.drafts import WORKING, Draft, Form


def drafts_of(part: Part) -> dict[str, Draft]:
    return {key: Draft.read(*stored) for key, stored in part.drafts.items()}


def early_draft(part: Part, key: str) -> Draft | None:
    return Draft.read(*part.early_drafts[key]) if key in part.early_drafts else None


def texts_of(part: Part, ledger: Ledger) -> dict[str, str]:
    """Return the text in each field: the pad's, and a question's draft or latest submission."""
    submitted = {key: entry.submission.text for key, entry in ledger.latest.items()}
    saved = {key: draft.text for key, draft in drafts_of(part).items()}
    return submitted | saved | {WORKING: part.working}


def take(part: Part, ledger: Ledger, form: Form, now: datetime, due_at: datetime) -> bool:
    """Keep what is new in the form, and say whether an answer was. The part is not saved."""
    changed, part.pages = form.news(part.pages, now)
    latest, shown = ledger.latest, texts_of(part, ledger)
    before = dict(part.drafts)
    part.working = changed.pop(WORKING, part.working)
    for key, text in changed.items():
        if text == (latest[key].submission.text if key in latest else ""):
            drop(part, key)
        elif text != shown.get(key):
            part.drafts[key] = [text, form.language, now.isoformat()]
        was = Draft.read(*before[key]) if key in before else None
        if was and was.text.strip() and was.text != text and was.saved_at <= due_at < now:
            part.early_drafts[key] = before[key]
    part.has_drafts = bool(part.drafts or part.early_drafts)
    return bool(part.drafts != before)


def drop(part: Part, key: str) -> None:
    part.drafts.pop(key, None)
    part.has_drafts = bool(part.drafts or part.early_drafts)
