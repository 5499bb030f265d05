"""Text that is saved as it is typed, by static/js/autosave.js, before it is marked.

Every request carries the whole form. So that neither a forgotten tab nor a delayed request
overwrites newer text, a field is taken only if it differs from what the same page last held, and
only if that page has sent nothing later.
"""

import json
import secrets
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

import solver
from exercises.questions.pad import checksum

SIGNED_OUT, CLOSED = 401, 409  # the script tells the student of each

_PAGES_KEPT = 8

# What each of the latest pages last sent: its name, its count of edits, and its fields' checksums.
Pages = list[list[Any]]


@dataclass(frozen=True)
class Draft:
    text: str
    language: str
    saved_at: datetime

    @classmethod
    def read(cls, text: str, language: str, saved_at: str) -> "Draft":
        return cls(text, language, datetime.fromisoformat(saved_at))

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

    def news(self, pages: Pages) -> tuple[dict[str, str], Pages]:
        """Return the fields that this page has changed, and `pages` with this request noted."""
        own = next((page for page in pages if page[0] == self.page), None)
        _, edits, held = own or (self.page, 0, self.loaded)
        if self.edits < edits:
            return {}, pages
        if self.page:
            others = [page for page in pages if page is not own]
            sums = {key: checksum(text) for key, text in self.typed.items()}
            pages = [*others, [self.page, self.edits, sums]][-_PAGES_KEPT:]
        return self.changed_since(held), pages


def stamp_of(saved: Mapping[str, str]) -> dict[str, str]:
    """Build the context of templates/questions/stamp.html, for fields that hold these texts."""
    loaded = {key: checksum(text) for key, text in saved.items()}
    return {"page": secrets.token_hex(8), "loaded": json.dumps(loaded)}
