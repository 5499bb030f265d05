"""One written number: its decimal mark, its groups of digits and its power of ten."""

import math
import re
from dataclasses import dataclass

from solver.reading import refusals
from solver.reading.refusals import Unreadable, two_readings

SUPERSCRIPT = "[⁺⁻]?[⁰¹²³⁴-⁹]+"
_LOWERED = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")

_RAISED = rf" ?(?:\^|\*\*) ?(?:[-+]? ?\d+(?!\d|[.,]\d)|\( ?[-+]? ?\d+ ?\))| ?{SUPERSCRIPT}"
# As many digits as seem to belong together. What they mean is settled afterwards.
_NUMERAL = re.compile(
    rf"""(?P<digits>[.,]?\d+(?:(?![.\ ]10(?:\ ?\^|\ ?\*\*|\ ?{SUPERSCRIPT}))[.,'\ ]\d+)*
                    (?:\.(?![\d.])(?!\ ?10))?)
         (?: \ ?[eE]\ ?(?P<e>[-+]?\ ?\d+)
           | (?P<times>\ ?[*xX.]\ ?|\ )10(?P<power>{_RAISED.replace(" ", "[ ]")}) )?""",
    re.VERBOSE | re.ASCII,
)
# Pasting turns ×10⁻³ into ×10-3 and ×10⁵ into ×105, and ×10e5 is ten times what its writer means.
_FLATTENED_POWER = re.compile(
    r"(?P<mantissa>\d[\d.,]*?) ?(?:[*xX] ?|\.(?= ?10-) ?)"
    r"(?P<ten>10(?:[eE](?P<e>[-+]?\d+)|(?P<power>-\d\d?|[2-9])))(?![\d.,]?\d)",
    re.ASCII,
)
_POINT_AS_DECIMAL = re.compile(r"\d\.(?!10\D)\d")
_COMMA_OR_GROUP = re.compile(r"[1-9]\d{0,2},\d{3}")
_FORMS = tuple(
    re.compile(form)
    for form in (
        r"(\d*)(?:[.,](\d*|(?:\d{3} )+\d{1,3}))?",
        r"([1-9]\d{0,2}(?: \d{3})+|[1-9]\d{0,2}(?:'\d{3})+)(?:[.,](\d*|(?:\d{3} )+\d{1,3}))?",
        r"([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?",
        r"([1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?",  # India's lakhs
        r"([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?",
    )
)
_NOT_A_DIGIT = re.compile(r"\D")


@dataclass(frozen=True, slots=True)
class Numeral:
    text: str
    value: float
    digits: int  # significant; the zeros that end a whole number are not
    mantissa: float
    power: int | None  # of a written "×10"; an "e" is part of the mantissa


def from_superscript(superscript: str) -> str:
    return superscript.translate(_LOWERED)


def numeral_at(text: str, start: int, language: str) -> Numeral | None:
    """Read the number that starts at this place of a text, if one does.

    >>> numeral_at("32,75.10^3 Pa", 0, "fr").value
    32750.0
    """
    match = _NUMERAL.match(text, start)
    if not match:
        return None
    _refuse_doubtful(match, is_french=language.startswith("fr"))
    whole, decimals = _split(match["digits"])
    raised = match["e"] or match["power"]
    exponent = int(re.sub(r"[ ^*()]", "", from_superscript(raised))) if raised else 0
    value = float(f"{whole}.{decimals}e{exponent}")
    significant = (whole + decimals).lstrip("0") if decimals else whole.strip("0")
    if not math.isfinite(value) or (significant and not value):
        raise Unreadable(refusals.OUT_OF_RANGE.fill(typed=match[0]))
    digits = len(significant) or 1
    if match["power"]:
        return Numeral(match[0], value, digits, float(f"{whole}.{decimals}"), exponent)
    return Numeral(match[0], value, digits, value, None)


def _split(digits: str) -> tuple[str, str]:
    """Split a numeral into the figures before and after the decimal mark."""
    for form in _FORMS:
        if match := form.fullmatch(digits):
            return _NOT_A_DIGIT.sub("", match[1]), _NOT_A_DIGIT.sub("", match[2] or "")
    raise Unreadable(refusals.MALFORMED.fill(typed=digits))


def _refuse_doubtful(match: re.Match[str], *, is_french: bool) -> None:
    text, digits = match.string, match["digits"]
    if not is_french and _COMMA_OR_GROUP.fullmatch(digits):
        raise two_readings(
            text, match.span("digits"), digits.replace(",", "."), digits.replace(",", "")
        )
    if flat := _FLATTENED_POWER.match(match.string, match.start()):
        as_power = f"{flat['mantissa']}×10^{flat['e'] or flat['power']}"
        before, minus, after = flat[0].rpartition("-")
        is_difference = minus and not flat["e"]
        as_typed = f"({before})-{after}" if is_difference else flat.expand(r"\1×(\2)")
        raise two_readings(text, flat.span(), as_power, as_typed)
    if match["times"] == "." and digits.isdigit():
        # French writes 5.10^6 for 5×10⁶, but not where points serve as decimal marks.
        is_product = is_french and int(digits) and not _POINT_AS_DECIMAL.search(match.string)
        if not is_product:
            power = match["power"].strip()
            raise two_readings(text, match.span(), f"{digits}×10{power}", f"({digits}.10){power}")
