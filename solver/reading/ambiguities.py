"""Texts that are sound arithmetic, but that their writer may not have meant as arithmetic.

Each is put in plain terms where it has one likely meaning, and is else refused with its readings.
"""

import re
from fractions import Fraction

from solver.quantities.dimensions import ANGLE, DYNAMIC_VISCOSITY, LENGTH, SPEED, TEMPERATURE
from solver.quantities.formatter import with_unit
from solver.quantities.units import Unit
from solver.reading import refusals
from solver.reading.calculators import FRACTION_SIGN
from solver.reading.normalise import clean
from solver.reading.numerals import SUPERSCRIPT, from_superscript
from solver.reading.refusals import Unreadable, two_readings
from solver.text import Text

_N = r"\d+(?:[.,]\d+)?"
_START = r"^(?:[-+] ?)?"
# The calculation ends here, and only a unit may follow.
_END = r"(?![.,]?\d| ?[-+*/^xX] ?[-\d(√]| ?\( ?\d| ?[√⁺⁻⁰¹²³⁴-⁹])"
_INCHES = re.compile(r" ?(?:\"|''|(?:in|inch(?:es)?|po|pouces?|ft|feet)\b)", re.IGNORECASE)

_RAISED_POINT = re.compile(
    r"[^\d]*?(?P<doubt>(\d+)[·∙⋅](?!10 ?[-^⁺⁻⁰¹²³⁴-⁹])(\d+))(?![.,·∙⋅]\d|\d)"
)
_HYPHENATED = re.compile(rf"{_START}(?P<doubt>(\d+)- ?([1-9]\d?)/([1-9]\d?)){_END}")
_RUN_ON = re.compile(rf"{_START}(?P<doubt>([1-9])\.?([1357])/([248])){_END}")
_BOUND = rf"(?:\d{{1,3}}(?: \d{{3}})+|{_N}|[.,]\d+)(?:[eE][-+]?\d+)?"
_RANGE = re.compile(rf"({_BOUND}) ?- ?({_BOUND})(?! \d){_END}")
_AS_FLOAT = str.maketrans(",", ".", " ")
_UNCERTAINTY = re.compile(rf"{_START}{_N}(?: ?(?:\+ ?/? ?-|- ?/? ?\+) ?{_N}{_END}| ?\+ ?{_N} ?%)")
_BARE_PI = re.compile(r"(?!.*180)[-+*/()\d., ]*(?:pi|π)[-+*/()\d., ]*", re.IGNORECASE)
_DEGREE_SIGN = re.compile(r"(?<=\d)(?<!\b10)(?:\^0|\^?o| o)(?= ?[CF]?$)")
_BINDS = re.compile(rf" ?(?:\^|\*\*|\( ?\d|{SUPERSCRIPT})")
_SWISS = re.compile(rf"{_START}\d{{1,3}}(?:'\d{{3}})+(?!\d)")

# Each pattern, and what it can only mean.
_PLAIN = tuple(
    (re.compile(pattern), meaning)
    for pattern, meaning in (
        (rf"({_START}\d[\d.,]*) 10-(\d\d?){_END}", r"\1*10^-\2"),  # pasted from 4,63 10⁻³
        (rf"({_START}\d+,(?!\d{{3}}\.)\d+)\. ?10 ?- ?(\d\d?){_END}", r"\1*10^-\2"),  # and 2,5.10⁻²
        (r"(?<=\d)(?<![*xX. ]10)(?<!^10)⁰(?![⁰¹²³⁴-⁹])", "°"),
    )
)
# Each pattern, and the two meanings of its part named "doubt".
_TWOFOLD = tuple(
    (re.compile(pattern), first, second)
    for pattern, first, second in (
        # Powers of ten that lost their raised exponent, or their ten.
        (rf"{_START}(?P<doubt>10-(?!\d+ ?[\"'])(?P<n>\d\d?)){_END}", r"10^-\g<n>", r"(10)-\g<n>"),
        (
            rf"{_START}(?P<doubt>(?P<m>[1-9]\d*)\.10 ?- ?(?P<n>\d\d?)){_END}",
            r"\g<m>×10^-\g<n>",
            r"(\g<m>.10)-\g<n>",
        ),
        (rf"{_START}(?P<doubt>10 ?[eE] ?(?P<n>[-+]?\d+)){_END}", r"10^\g<n>", r"10×10^\g<n>"),
        (
            rf"{_START}(?P<doubt>(?P<m>{_N}) ?[*xX] ?10(?: ?(?P<s>\+) ?| (?P<t>-) ?|(?P<u>-) )"
            rf"(?P<n>\d\d?)){_END}",
            r"\g<m>×10^\g<t>\g<u>\g<n>",
            r"(\g<m>×10)\g<s>\g<t>\g<u>\g<n>",
        ),
        (
            rf"{_START}(?P<doubt>(?P<m>\d(?:[.,]\d+)?) 10(?P<n>[2-9]))(?! \d){_END}",
            r"\g<m>×10^\g<n>",
            r"\g<m>10\g<n>",
        ),
        (
            rf"{_START}(?P<doubt>(?P<a>[1-9]),(?P<b>\d{{3}})\.10(?P<n>[2-9])){_END}",
            r"\g<a>.\g<b>×10^\g<n>",
            r"\g<a>\g<b>.10\g<n>",
        ),
        (
            rf"{_START}(?P<doubt>(?P<m>{_N}) ?(?P<s>[-+])0(?P<n>[1-9])){_END}",
            r"\g<m>e\g<s>\g<n>",
            r"(\g<m>)\g<s>\g<n>",
        ),
        (
            rf"{_START}(?P<doubt>(?P<m>{_N}) ?(?:(?i:exp) ?|e\^)(?P<p>\()?(?P<n>[-+]?\d+)(?(p)\)))"
            + _END,
            r"\g<m>×10^\g<n>",
            r"\g<m>×exp(\g<n>)",
        ),
        # Feet and inches that lost the sign for feet.
        (
            rf"{_START}(?P<doubt>(?P<a>\d+) ?- ?(?P<b>\d|1[01]) ?(?:\"|''))$",
            r"\g<a> ft \g<b> in",
            r"(\g<a>)-\g<b> in",
        ),
        # An uncertainty on the last digits, or a product.
        (
            rf"{_START}(?P<doubt>(?P<m>\d+[.,]\d\d+)\((?P<n>\d\d?)\)){_END}",
            r"\g<m>",
            r"\g<m>×\g<n>",
        ),
        # How far an exponent or a root reaches.
        (
            r"(?<=[\d)])(?<!\b10)(?P<doubt>(?:\^|\*\*)(?=-?(?:1/[2-9]|2/[35]|[35]/2|4/3))"
            r"(?P<a>-?\d)/(?P<b>\d))(?![.,]?\d)",
            r"^(\g<a>/\g<b>)",
            r"^(\g<a>)/\g<b>",
        ),
        (
            rf"(?P<doubt>√ ?(?P<a>{_N})(?P<b>(?:(?: ?[*xX] ?{_N}|(?: ?[*xX] ?)?\(\d[^()]*\))"
            rf"(?:[eE][-+]?\d+|\^-?\d+|{SUPERSCRIPT})?)+))",
            r"√(\g<a>\g<b>)",
            r"√(\g<a>)\g<b>",
        ),
        # With the caps lock on, mL and ML look the same.
        (r"(?P<doubt>ML/S)$", "mL/s", "ML/s"),
        (r"(?P<doubt>ML/MIN)$", "mL/min", "ML/min"),
    )
)
# A calculator shows 4.63×10⁻³ as 4.63⁻⁰³. Squares and cubes are what they seem.
_TEN_LEFT_OUT = re.compile(
    rf"{_START}(?P<doubt>(?P<m>[1-9](?:,\d+|\.(?!10\D)\d+)?) ?(?:\^(?P<p>\()?(?P<n>-?\d+)(?(p)\))"
    rf"|(?P<raised>{SUPERSCRIPT}))){_END}"
)
# French Canada writes pi for feet, and the poiseuille's Pl is often taken for PI.
_UNITS_LIKE_PI = {LENGTH: ("", "ft"), SPEED: ("/s", "ft"), DYNAMIC_VISCOSITY: ("", "Pl")}


def unambiguous(typed: str, asked: Unit) -> str:
    """Clean a typed answer so that its arithmetic is what was meant, or raise `Unreadable`.

    >>> from solver.quantities.units import parse_unit
    >>> unambiguous("1-1/2 in", parse_unit("mm"))
    '1 1/2 in'
    """
    if point := _RAISED_POINT.match(typed):  # older British books write 9·81
        meanings = point.expand(r"\2.\3"), point.expand(r"\2×\3")
        raise two_readings(typed, point.span("doubt"), *meanings)
    text = _settle_mixed_number(clean(_with_whole_fractions(typed)), asked)
    if swiss := _SWISS.match(text):  # or 12'000 would be 12 ft 0 in
        text = swiss[0].replace("'", "") + text[swiss.end() :]
    if asked.dimension in (ANGLE, TEMPERATURE):
        text = _DEGREE_SIGN.sub("°", text)
    for pattern, meaning in _PLAIN:
        text = pattern.sub(meaning, text)
    for pattern, first, second in _TWOFOLD:
        if match := pattern.search(text):
            raise two_readings(text, match.span("doubt"), match.expand(first), match.expand(second))
    _refuse_ten_left_out(text)
    _refuse_doubtful_pi(text, asked)
    _refuse_several_values(text)
    return text


def _with_whole_fractions(typed: str) -> str:
    """Put parentheses round a fraction sign that an operator binds.

    9^½ is not 9^1/2, and ½(4) is not 1/2(4).
    """

    def bound(sign: re.Match[str]) -> str:
        before, after = typed[: sign.start()].rstrip(), typed[sign.end() :]
        is_bound = before.endswith(("/", "÷", "^", "√", "**")) or _BINDS.match(after)
        return f"({sign[0]})" if is_bound and not before[-1:].isdigit() else sign[0]

    return FRACTION_SIGN.sub(bound, typed)


def _settle_mixed_number(text: str, asked: Unit) -> str:
    match = _HYPHENATED.match(text) or _RUN_ON.match(text)
    if not match or int(match[3]) >= int(match[4]):
        return text
    rest = text[match.end() :]
    is_in_inches = _INCHES.match(rest) if rest else asked.text in ("in", "ft")
    whole, fraction = int(match[2]), Fraction(int(match[3]), int(match[4]))
    mixed, above = match.expand(r"\2 \3/\4"), match["doubt"].partition("/")[0]
    if match.re is _RUN_ON:  # 1½ as it is pasted, or as a plumber writes it
        if not is_in_inches:
            return text
        other = f"{float(above) / int(match[4]):g}"
    elif is_in_inches or text.startswith("-"):  # both readings of -1-1/2 are the same
        return text[: match.start("doubt")] + mixed + rest
    else:
        other = _decimal(whole - fraction) or f"({whole})-{fraction}"
    raise two_readings(text, match.span("doubt"), _decimal(whole + fraction) or mixed, other)


def _decimal(number: Fraction) -> str:
    """Write a fraction in decimals, or return "" if they are endless."""
    return f"{float(number):.15g}" if 10**6 % number.denominator == 0 else ""


def _refuse_ten_left_out(text: str) -> None:
    if not (match := _TEN_LEFT_OUT.match(text)):
        return
    mantissa, figures = match["m"], match["n"] or from_superscript(match["raised"])
    power = int(figures)
    is_odd_base = mantissa == "1" or not mantissa.isdigit()
    if figures.lstrip("+-").startswith("0") or (is_odd_base and not 0 <= power <= 3):
        meanings = f"{mantissa}×10^{power}", f"({mantissa})^{power}"
        raise two_readings(text, match.span("doubt"), *meanings)


def _refuse_doubtful_pi(text: str, asked: Unit) -> None:
    if asked.dimension == ANGLE and asked.text != "rad" and _BARE_PI.fullmatch(text):
        raise two_readings(
            text, (0, len(text)), f"{text} rad", with_unit(Text.same(text), asked).en
        )
    if asked.dimension in _UNITS_LIKE_PI:
        after, unit = _UNITS_LIKE_PI[asked.dimension]
        if match := re.fullmatch(rf"{_START}{_N}( pi){after}", text, re.IGNORECASE):
            number = text[: match.start(1)]
            raise two_readings(text, (0, match.end(1)), f"{number} {unit}", f"{number}×π")


def _refuse_several_values(text: str) -> None:
    if re.search(r"[%‰] ?[%‰]", text):
        raise Unreadable(refusals.NOT_ONE_VALUE.fill(typed=text))
    if _UNCERTAINTY.match(text):
        raise Unreadable(refusals.UNCERTAINTY.fill(typed=text))
    if match := _RANGE.match(text):
        low, high = match.groups()
        if float(low.translate(_AS_FLOAT)) < float(high.translate(_AS_FLOAT)):
            raise Unreadable(refusals.RANGE.fill(typed=text, low=low, high=high))
