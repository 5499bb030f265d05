"""The languages that a draft is written in."""

from exercises.editor.draft_data import Data, get
from solver.exercise.stale_texts import texts_in
from solver.text import LANGUAGES, Text


def words(text: Text, languages: list[str]) -> Data:
    return {language: getattr(text, language) for language in languages}


def languages_of(data: Data, otherwise: str) -> list[str]:
    used = {language for _, text in texts_in(data) for language in text}
    return [language for language in LANGUAGES if language in used] or [otherwise]


def switch_language(data: Data, language: str, languages: list[str]) -> None:
    """Add a language, or remove one of two. A text that has only that one is kept."""
    if language not in languages:
        title = get(data, ("title",))
        texts = title if isinstance(title, dict) else {languages[0]: title or ""}
        data["title"] = {languages[0]: ""} | texts | {language: ""}
    elif len(languages) > 1:
        (other,) = set(languages) - {language}
        for _, text in texts_in(data):
            marks = text.pop("stale", None)
            removed = text.pop(language, "")
            text[other] = text.get(other) or removed
            if isinstance(marks, dict) and marks.get(other, language) != language:
                text["stale"] = {other: marks[other]}
