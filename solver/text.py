"""Text in both languages. A message cannot be written without its translation."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

LANGUAGES = ("en", "fr")

_PLACEHOLDER = re.compile(r"\{([a-zA-Z_]\w*)\}")
_BEFORE_HIGH_PUNCTUATION = re.compile(r" ([:;?!»])")


@dataclass(frozen=True, slots=True)
class Text:
    """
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
        # French sets a space before these marks, and a line must not break there.
        return _BEFORE_HIGH_PUNCTUATION.sub("\u00a0\\1", self.fr).replace("« ", "«\u00a0")

    def __bool__(self) -> bool:
        return bool(self.en or self.fr)

    def capitalised(self) -> "Text":
        return Text(self.en[:1].upper() + self.en[1:], self.fr[:1].upper() + self.fr[1:])

    def fill(self, **values: "Text | str | int") -> "Text":
        """Replace each `{name}`. Braces inside a value stay as they are."""
        texts = {
            name: value if isinstance(value, Text) else Text.same(str(value))
            for name, value in values.items()
        }
        return Text(
            _PLACEHOLDER.sub(lambda m: texts[m[1]].en if m[1] in texts else m[0], self.en),
            _PLACEHOLDER.sub(lambda m: texts[m[1]].fr if m[1] in texts else m[0], self.fr),
        )


EMPTY = Text("", "")
AND = Text(" and ", " et ")
OR = Text(" or ", " ou ")


def join(parts: Iterable[Text | str], separator: str = " ") -> Text:
    texts = [part if isinstance(part, Text) else Text.same(part) for part in parts if part]
    return Text(separator.join(t.en for t in texts), separator.join(t.fr for t in texts))


def listing(parts: Iterable[Text | str], last: Text = AND) -> Text:
    """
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
