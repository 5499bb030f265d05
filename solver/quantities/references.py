"""What a pressure is measured from, and the words that say so: psia, kPa(g), bar relatif."""

import re
from typing import Literal

# A vacuum is the opposite of a gauge pressure. A difference of pressures has no reference.
Reference = Literal["gauge", "absolute", "vacuum", "difference"]

_THE_ATMOSPHERE = r"(?:the |l'|la pression )?atm\w*"
_WORDS: dict[Reference, str] = {
    "absolute": r"abs\w*",
    "gauge": r"gau?ge|guage|rel\w*|eff\w*|man(?:o\w*)?|jauge|surpression|overpressure"
    rf"|(?:above|au-dessus de) {_THE_ATMOSPHERE}",
    "vacuum": r"vac(?:uum)?|(?:sous )?vide|d[eé]pression|suction|underpressure"
    rf"|(?:below|sous|en dessous de) {_THE_ATMOSPHERE}",
    "difference": r"diff\w*",
}
_LETTERS: dict[str, Reference] = {
    "a": "absolute",
    "g": "gauge",
    "e": "gauge",
    "r": "gauge",
    "v": "vacuum",
    "d": "difference",
}
_WORD = "|".join(f"(?P<{reference}>{words})" for reference, words in _WORDS.items())
# Only after one of these may the reference be run on, or be a lone letter: "mg" is a milligram.
_UNIT_END = r"pa|pascals?|bars?|[pk]s[if]|atm|torr|hg|ce|h[2₂]o|/[cm]?m\^?[2²]|/(?:in|ft)\^?[2²]"
_SUFFIXES = tuple(
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?:(?P<end>{_UNIT_END})[ ,_-]*\(?|[ ,_-]+\(?|\()(?:of |de |en )?(?:pression )?"
        rf"(?:{_WORD})(?: pressure)?\.?\)?$",
        rf"(?P<end>{_UNIT_END})[ _-]?(?P<letter>[agvd])$",
        r"(?P<end>[^\W_]) ?\((?P<letter>[agervd])\)$",
    )
)
_PREFIX = re.compile(
    rf"\s*(?:pression |an? |une? |[ph][\w,]*?\(?)?(?:{_WORD})\)?(?: pressure)?"
    r"(?:\s*[=:≈]|\s+(?:of|de)\s)\s*",
    re.IGNORECASE,
)
# A barrel is no relative bar, and inches of water gauge measure differences too.
_UNITS_OF_THEIR_OWN = re.compile(r"(?:barrels?|water gau?ge)$", re.IGNORECASE)


def split_suffix(text: str) -> tuple[str, Reference | None]:
    """Split a trailing pressure reference from a text, and return the rest and the reference.

    >>> split_suffix("30 psig"), split_suffix("0,4 bar de dépression"), split_suffix("5 mg")
    (('30 psi', 'gauge'), ('0,4 bar', 'vacuum'), ('5 mg', None))
    """
    for suffix in () if _UNITS_OF_THEIR_OWN.search(text) else _SUFFIXES:
        if match := suffix.search(text):
            return text[: match.start()] + (match["end"] or ""), _named(match)
    return text, None


def ends_in_a_pressure(spelling: str) -> bool:
    """Tell whether a unit's last symbol is that of a pressure, as in L/bar."""
    return bool(re.search(rf"(?:{_UNIT_END})$", spelling, re.IGNORECASE))


def split_prefix(text: str) -> tuple[str, Reference | None]:
    """Split a leading pressure reference from a text, and return the rest and the reference.

    >>> split_prefix("p_abs = 2 bar"), split_prefix("p_A = 2 bar")
    (('2 bar', 'absolute'), ('p_A = 2 bar', None))
    """
    match = _PREFIX.match(text)
    return (text[match.end() :], _named(match)) if match else (text, None)


def _named(match: re.Match[str]) -> Reference:
    if letter := match.groupdict().get("letter"):
        return _LETTERS[letter.lower()]
    return next(reference for reference in _WORDS if match[reference])
