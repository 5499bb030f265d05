"""The languages that a draft is written in."""

from collections.abc import Iterator
from typing import Any

from exercises.editor.plain import Data, get
from solver.text import LANGUAGES, Text


def words(text: Text, languages: list[str]) -> Data:
    return {language: getattr(text, language) for language in languages}


def _translations_in(data: Any) -> Iterator[Data]:
    """Yield every text in the data that is a mapping from languages to strings."""
    if isinstance(data, dict):
        if data and all(key in LANGUAGES and isinstance(data[key], str) for key in data):
            yield data
        data = list(data.values())
    for part in data if isinstance(data, list) else ():
        yield from _translations_in(part)


def languages_of(data: Data, otherwise: str) -> list[str]:
    used = {language for text in _translations_in(data) for language in text}
    return [language for language in LANGUAGES if language in used] or [otherwise]


def switch_language(data: Data, language: str, languages: list[str]) -> None:
    """Add a language, or remove one of two. A text that has only that one is kept."""
    if language not in languages:
        title = get(data, ("title",))
        texts = title if isinstance(title, dict) else {languages[0]: title or ""}
        data["title"] = {languages[0]: ""} | texts | {language: ""}
    elif len(languages) > 1:
        (other,) = set(languages) - {language}
        for text in _translations_in(data):
            removed = text.pop(language, "")
            text[other] = text.get(other) or removed
