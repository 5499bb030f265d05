"""What calculators and LaTeX print, put in the plain signs of a keyboard."""

import re
import unicodedata

from solver.reading.numerals import SUPERSCRIPT, from_superscript

_LATEX = {
    r"\times": "*",
    r"\cdot": "*",
    "{,}": ",",
    r"\pi": "pi",
    r"\sqrt": "sqrt",
    r"\approx": "≈",
    r"\%": "%",
    r"^\circ": "°",
    r"^{\circ}": "°",
    **dict.fromkeys((r"\,", r"\;", r"\:", "\\ "), " "),
    **dict.fromkeys((r"\left", r"\right", r"\!"), ""),
}
_IN_DOLLARS = re.compile(r"\s*\$+([^$]+)\$+([^$]*)")
_UPRIGHT = re.compile(r"~?\\(?:text|textrm|mathrm)\{~?((?:[^{}]|\{[^{}]*\})*)\}")
_MIXED_FRAC = re.compile(r"(?<=\d) ?\\[dt]?frac\{(\d+)\}\{(\d+)\}")
_GROUP = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_FRAC = re.compile(rf"\\[dt]?frac{_GROUP}{_GROUP}")

FRACTION_SIGN = re.compile(r"[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[/⁄][₀-₉]+")
_RAISED_AFTER_E = re.compile(rf"(?<=\d)([eE])({SUPERSCRIPT})")
_DISPLAYS = tuple(
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"(?<=\d)(?: ?(?:[ᴇ⏨𝐄𝐸]|EE)|\*\^) ?(?=[-+⁺⁻¯‾\d(⁰¹²³⁴-⁹])", "E"),  # TI, HP, NumWorks
        (r"(?<=\d) ?[*xX]? ?₁₀(?=[-+⁺⁻]?\d)", "E"),  # Casio
        (r"(?<=\d) ?[*xX]? ?₁₀(?=[⁺⁻]?[⁰¹²³⁴-⁹])", "*10"),
        (r"(?<=\d)⁻(?=\d)", "^-"),
        (r"(?<=\d)-(?=[⁰¹²³⁴-⁹])", "⁻"),
        (r"[⁻¯‾](?=[.,]?\d)", "-"),
        (r"(?<=\dE)⁺(?=\d)", "+"),
        (r"(?<=\d)(?:E\^?|e)\(([-+]?\d+)\)", r"E\1"),
        (r"(?<=\d)E\^(?=[-+]?\d)", "E"),
        (r"(\.\d+)D(?=[-+]\d\d)", r"\1E"),  # Fortran
        (r"^(-?\d+)[⌟┘」_](\d+)[⌟┘」/](\d+)", r"\1 \2/\3"),
        (r"(?<=\d)[⌟┘」](?=\d)", "/"),
        (r"(?i)\b(sin|cos|tan) ?(?:⁻¹|\^?-1|\^\(-1\))(?= ?\()", r"a\1"),
        (r"(?<=\d)(?:\.\.\.|…)(?! ?\d)", ""),
        (r"(?<=\d) ?\*?_(?=[^\W\d_])", " "),  # units, as in 4.63_m/_s
        (r"(?<=[*/])_(?=[^\W\d_])", ""),
        (r'^(\d+)" ?(\d+/\d+)$', r'\1 \2"'),  # a French pipe size: 1"1/2
    )
)


def without_latex(text: str) -> str:
    r"""Rewrite the LaTeX of a numeric answer in plain signs.

    >>> without_latex(r"$\frac{3}{4}\,\mathrm{m}$")
    '((3)/(4))  m'
    """
    if maths := _IN_DOLLARS.fullmatch(text):
        text = maths[1] + maths[2]
    if "\\" not in text and "{" not in text:
        return text
    for command, plain in _LATEX.items():
        text = text.replace(command, plain)
    text = _MIXED_FRAC.sub(r" \1/\2", _UPRIGHT.sub(r" \1", text))
    while (plainer := _FRAC.sub(r"((\1)/(\2))", text)) != text:
        text = plainer
    return text


def without_fraction_signs(text: str) -> str:
    """Spell out each fraction that is one sign.

    >>> without_fraction_signs("1½")
    '1 1⁄2'
    """
    return FRACTION_SIGN.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)


def as_on_a_keyboard(text: str) -> str:
    """Rewrite what a calculator's display shows as it would be typed.

    >>> as_on_a_keyboard("⁻4.63ᴇ⁻3"), as_on_a_keyboard("1⌟1⌟2")
    ('-4.63E-3', '1 1/2')
    """
    for pattern, plain in _DISPLAYS:
        text = pattern.sub(plain, text)
    return _RAISED_AFTER_E.sub(lambda power: "E" + from_superscript(power[2]), text)
