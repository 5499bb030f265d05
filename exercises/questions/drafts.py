"""Text that is saved as it is typed, by static/js/autosave.js, before it is marked.

Every request carries the whole form. So that neither a forgotten tab nor a delayed request
overwrites newer text, a field is taken only if it differs from what the same page last held, if
that page has sent nothing later, and if nobody has typed in it since, on another page.
"""

import json
import secrets
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from math import ceil
from typing import Any

import solver
from exercises.questions.pad import checksum
from exercises.questions.posted import INPUT_PREFIX

SIGNED_OUT, CLOSED = 401, 409  # the script tells the student of each
WORKING = "working pad"  # its key among the fields, which no question can have

_PAGES_KEPT = 8
# A delay on the way makes text look newer than it is. The script gives a request up after this.
_LONGEST_DELAY = timedelta(seconds=20)

# What each of the latest pages last sent: its name, its count of edits, its fields' checksums, and
# when it changed each field. Release 0.2.1 stored no times.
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
    typed_at: Mapping[str, datetime] = field(default_factory=dict)  # by the server's clock

    @classmethod
    def read(
        cls, posted: Mapping[str, object], typed: Mapping[str, str], language: str, now: datetime
    ) -> "Form":
        page, edits = str(posted.get("page", ""))[:24], str(posted.get("edits", ""))[:9]
        loaded = {}
        with suppress(ValueError, TypeError, RecursionError):
            loaded = dict(json.loads(str(posted.get("loaded", "{}"))))
        page = page if page.isalnum() else ""
        count = int(edits) if edits.isdecimal() else 0
        return cls(typed, language, page, count, loaded, _typing_times(posted, typed, now))

    @property
    def stamp(self) -> str:
        return self.page and f"{self.page}:{self.edits}"

    def changed_since(self, held: Mapping[str, int]) -> dict[str, str]:
        return {key: text for key, text in self.typed.items() if checksum(text) != held.get(key)}

    def news(self, pages: Pages, now: datetime) -> tuple[dict[str, str], Pages]:
        """Return the fields to take from this page, and `pages` with this request noted."""
        pages = [[*page, {}][:4] for page in pages]
        own = next((page for page in pages if page[0] == self.page), None)
        _, edits, held, times = own or (self.page, 0, self.loaded, {})
        if self.edits < edits:
            return {}, pages
        others, taken = [page for page in pages if page is not own], {}
        for key, text in self.changed_since(held).items():
            typed_at = self.typed_at.get(key, now)
            if key not in self.typed_at or not _is_typed_since(key, typed_at, others):
                taken[key], times = text, times | {key: typed_at.isoformat()}
        if self.page:
            sums = {key: checksum(text) for key, text in self.typed.items()}
            pages = [*others, [self.page, self.edits, sums, times]][-_PAGES_KEPT:]
        return taken, pages


def _typing_times(
    posted: Mapping[str, object], keys: Iterable[str], now: datetime
) -> dict[str, datetime]:
    """Work out when each field was typed in, from its age. A page with no script does not say."""
    opened_at = datetime.fromtimestamp(0, UTC) + _duration(posted.get("opened"))
    times = {}
    for key in keys:
        name = "working" if key == WORKING else INPUT_PREFIX + key
        if age := _duration(posted.get(f"age-{name}")):
            # Text that a reload brought back must not yield to its own earlier, delayed save.
            # Other text is later than its page, even if the device's clock has jumped since.
            is_restored = f"restored-{name}" in posted
            typed_at = now - age + _LONGEST_DELAY if is_restored else max(now - age, opened_at)
            times[key] = min(typed_at, now)
    return times


def _duration(milliseconds: object) -> timedelta:
    text = str(milliseconds)[:13]
    return timedelta(milliseconds=int(text) if text.isdecimal() else 0)


def _is_typed_since(key: str, time: datetime, pages: Pages) -> bool:
    return any(datetime.fromisoformat(times[key]) > time for *_, times in pages if key in times)


def stamp_of(saved: Mapping[str, str], now: datetime) -> dict[str, str]:
    """Build the context of templates/questions/stamp.html, for fields that hold these texts."""
    loaded = {key: checksum(text) for key, text in saved.items()}
    opened = str(ceil(now.timestamp() * 1000))
    return {"page": secrets.token_hex(8), "opened": opened, "loaded": json.dumps(loaded)}
