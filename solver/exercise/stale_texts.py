"""The texts that the editor has marked to be read again, since what they describe has changed."""

import re
from collections.abc import Iterator
from typing import Any

from solver.exercise.document import Location
from solver.text import LANGUAGES, Text, listing

SEPARATOR = "; "  # between the causes of one mark

_NAMES = {"en": Text("English", "anglais"), "fr": Text("French", "français")}
_TWIN = Text(
    "the {other} text has changed since this {own} one was written: read it again",
    "le texte {other} a changé depuis l’écriture de ce texte {own} : relisez-le",
)
_QUOTES = Text(
    "this {own} text mentions {words}, which has since changed or gone: read it again",
    "ce texte {own} mentionne {words}, qui a changé ou disparu depuis : relisez-le",
)
_QUOTED = Text("“{words}”", "« {words} »")


def is_a_text(data: Any) -> bool:
    """Tell whether plain data is a text in one or both languages."""
    if not isinstance(data, dict):
        return False
    texts = {key: one for key, one in data.items() if key != "stale"}
    return bool(texts) and all(key in LANGUAGES and isinstance(texts[key], str) for key in texts)


def texts_in(data: Any, where: Location = ()) -> Iterator[tuple[Location, dict[str, Any]]]:
    """Yield every text in a file's plain data that is written by language, with its place."""
    if is_a_text(data):
        yield where, data
    elif isinstance(data, dict | list):
        for key, part in data.items() if isinstance(data, dict) else enumerate(data):
            yield from texts_in(part, (*where, key))


def mentions(text: str, words: str) -> bool:
    """Tell whether a text has these words on their own, with either decimal mark.

    >>> mentions("un tube de 0,5 m", "0.5 m"), mentions("10.5 m", "0.5 m"), mentions("Mr", "M")
    (True, False, False)
    """
    pattern = r"\s*".join(re.escape(word).replace(r"\.", "[.,]") for word in words.split())
    return bool(re.search(rf"(?<!\w)(?<!\d[.,]){pattern}(?![\w/]|[.,]\d)", text))


def causes_of(text: dict[str, Any], language: str) -> list[str]:
    """List why one language of a text is still stale: the other's code, or words that it quotes."""
    marks = text.get("stale")
    mark = marks.get(language) if isinstance(marks, dict) else None
    own = text.get(language, "")
    causes = mark.split(SEPARATOR) if own and isinstance(mark, str) else []
    return [one for one in causes if (text.get(one) if one in LANGUAGES else mentions(own, one))]


def stale_texts(data: Any) -> Iterator[tuple[Location, Text]]:
    for where, text in texts_in(data):
        for language in LANGUAGES:
            causes, own = causes_of(text, language), _NAMES[language]
            for other in set(causes).intersection(LANGUAGES):
                yield (*where, language), _TWIN.fill(own=own, other=_NAMES[other])
            if quoted := [_QUOTED.fill(words=one) for one in causes if one not in LANGUAGES]:
                yield (*where, language), _QUOTES.fill(own=own, words=listing(quoted))
