"""Text in both English and French. A message cannot be written without its translation."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

LANGUAGES = ("en", "fr")

_PLACEHOLDER = re.compile(r"\{([a-zA-Z_]\w*)\}")
# French sets a space beside these marks, and a line must not break there.
_UNBREAKABLE = [
    (spaced, spaced.replace(" ", "\u00a0")) for spaced in (" :", " ;", " ?", " !", " »", "« ")
]


@dataclass(frozen=True, slots=True)
class Text:
    """Words in both languages. Call it with a language to get one of them.

    >>> Text("No {what}", "Pas de {what}").fill(what=Text("pump", "pompe"))("fr")
    'Pas de pompe'
    """

    en: str
    fr: str

    @classmethod
    def same(cls, text: str) -> "Text":
        return cls(text, text)

    def __call__(self, language: str) -> str:
        if not language.startswith("fr"):
            return self.en
        french = self.fr
        for spaced, bound in _UNBREAKABLE if " " in french else ():
            french = french.replace(spaced, bound)
        return french

    def __bool__(self) -> bool:
        return bool(self.en or self.fr)

    def capitalised(self) -> "Text":
        return Text(self.en[:1].upper() + self.en[1:], self.fr[:1].upper() + self.fr[1:])

    def fill(self, **values: "Text | str | int") -> "Text":
        """Replace each `{name}`. Braces inside a value stay as they are."""
        english = {name: v.en if isinstance(v, Text) else str(v) for name, v in values.items()}
        french = {name: v.fr if isinstance(v, Text) else str(v) for name, v in values.items()}
        return Text(
            _PLACEHOLDER.sub(lambda match: english.get(match[1], match[0]), self.en),
            _PLACEHOLDER.sub(lambda match: french.get(match[1], match[0]), self.fr),
        )


EMPTY = Text("", "")
AND = Text(" and ", " et ")
OR = Text(" or ", " ou ")


def join(parts: Iterable[Text | str], separator: str = " ") -> Text:
    texts = [part if isinstance(part, Text) else Text.same(part) for part in parts if part]
    return Text(separator.join([t.en for t in texts]), separator.join([t.fr for t in texts]))


def listing(parts: Iterable[Text | str], last: Text = AND) -> Text:
    """Join parts with commas, and with `last` before the final one.

    >>> listing(["a", "b", "c"])("fr")
    'a, b et c'
    """
    *first, final = list(parts) or [EMPTY]
    return join([join(first, ", "), last, final] if first else [final], "")


class Refusal(ValueError):
    """Input that cannot be used. `message` names the cause in the user's terms."""

    def __init__(self, message: Text, language: str = "en") -> None:
        super().__init__(message(language))
        self.message = message
