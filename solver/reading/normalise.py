"""Cleaning an answer of what keyboards and pasting add, and of the words around its value."""

import re
import unicodedata

from solver.reading.calculators import as_on_a_keyboard, without_fraction_signs, without_latex

_LOOKALIKES = {
    "-": "−–—‐‑‒﹣",
    "*": "×·⋅•∙∗✕✖⨯",
    "/": "÷⁄∕",
    "'": "’‘′´`ʼ",
    '"': "”“″",
    "°": "º˚",
    "^": "ˆ",
    ",": "٫",
    "(": "[{",
    ")": "]}",
}
_PLAIN = str.maketrans({sign: plain for plain, signs in _LOOKALIKES.items() for sign in signs})
_FULL_WIDTH = range(0xFF01, 0xFF5F)
_VARIATION_SELECTORS = range(0xFE00, 0xFE10)

_BETWEEN_CELLS = re.compile(r"(?<=\d) *[\t\n\r]\s*(?=\d)")
_NAME = r"(?:[^\W\d²³]|∆)(?:[^\W²³]|[,'])*"
_LEAD_IN = re.compile(
    rf"(?:{_NAME} ?(?:[=≈≃≅~]+|:=?) ?|[=≈≃≅~]+ ?)?"
    r"(?:(?:about|around|approx(?:\.|imately)?|environ|env\.) )?",
    re.IGNORECASE,
)
_CLOSING = re.compile(r"(?: environ)? ?(?:(?<!\.)\.|[;,])?$")
_CURRENCY_FIRST = re.compile(r"([-+]?) ?([€$£]|(?:EUR|USD|GBP|CHF|CAD)(?![A-Za-z])) ?([^€$£]+)")


def clean(typed: str) -> str:
    """Reduce an answer to its value and unit, in plain characters.

    Superscripts stay, since 10² is not 102.

    >>> clean("Q ≈ −4,63×10⁻³\\u00a0m³/s.")
    '-4,63*10⁻³ m³/s'
    """
    text = typed if typed.isascii() else "".join(map(_plain, typed))
    text = without_fraction_signs(without_latex(text))
    text = " ".join(_BETWEEN_CELLS.sub(" ; ", text).translate(_PLAIN).split())
    text = _CLOSING.sub("", as_on_a_keyboard(_LEAD_IN.sub("", text, count=1)), count=1)
    if money := _CURRENCY_FIRST.fullmatch(text):
        return f"{money[1]}{money[3]} {money[2]}"
    return text


def _plain(character: str) -> str:
    if character == "\u2062":  # the unseen product sign of pasted mathematics
        return "*"
    if unicodedata.category(character) == "Cf" or ord(character) in _VARIATION_SELECTORS:
        return ""
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    if ord(character) in _FULL_WIDTH:
        return unicodedata.normalize("NFKC", character)
    return character
