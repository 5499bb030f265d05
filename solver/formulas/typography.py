"""One plain spelling for what LaTeX, Word, phones and calculators print in many ways."""

import re
import unicodedata

from solver.formulas.typed_latex import closing_place, without_latex

_RAISED_DIGITS = "⁰¹²³⁴-⁹"
_RAISED_SIGNS = _RAISED_DIGITS + "⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
_RAISED = re.compile(rf"[{_RAISED_SIGNS}]+(?:[/⁄ᐟ·⋅˙.,][{_RAISED_DIGITS}][{_RAISED_SIGNS}]*(?!√))?")
_IN_AN_EXPONENT = str.maketrans("⁄ᐟ·⋅˙", "//...")
_LOWERED = re.compile("[₀-₉ₐ-ₜᵢ-ᵪⱼ]+")
_SMALL_FRACTION = re.compile(rf"[¼-¾⅐-⅞]|(?<![\w)])[{_RAISED_DIGITS}]+[⁄/][₀-₉]+")
_SAME_SIGNS = str.maketrans(
    {
        **dict.fromkeys("∆△▵", "Δ"), **dict.fromkeys("ˆ˄∧↑", "^"), **dict.fromkeys("≈≃≅≔", "="),
        **dict.fromkeys("’′´", "'"), **dict.fromkeys("º˚", "°"), **dict.fromkeys("∣│", "|"),
        **dict.fromkeys("├┤\ufe0e\ufe0f", ""), "〖": "(", "〗": ")", "∑": "Σ", "ᴇ": "E", "⎷": "√",
    }
)  # fmt: skip
_GROUP = r"\{[^{}]*\}|\([^()]*\)"
# In this order, on text that has no LaTeX command and no raised or lowered sign left.
_REWRITES = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r":=", "="),
        (r"\b(?:[Mm]ath|np|numpy)\.(?=[A-Za-z]{2})", ""),
        (r"(?i)\b(pi)\(\)", r"\1"),
        (r"(?i)(?:racine\s+cubique|cub(?:e|ic)\s+root)(?:\s+(?:de|of)\b)?", "∛"),
        (r"(?i)racine(?:\s+carr[ée]e)?(?:\s+de\b)?|square\s+root(?:\s+of\b)?|root\s+of\b", "√"),
        (r"(?i)\s*(?:\bau\s+carr[ée]|\bsquared)\b", "^(2)"),
        (r"(?i)\s*(?:\bau\s+cube|\bcubed)\b", "^(3)"),
        (r"(^|[-−+*×·/(=])\s*\^\(3\)√", r"\1∛"),  # but h³√g is h³ times √g
        (r"(^|[-−+*×·/(=])\s*\^\(4\)√", r"\1∜"),
        (r"√\(3&", "∛("),  # Word
        (r"√\(4&", "∜("),
        (r"√\(2?&", "√("),
        (rf"(\^(?:{_GROUP}|[0-9]))(_(?:{_GROUP}|\w))", r"\2\1"),  # v^2_B
        (r"(?<![√^])\{(\w+)\}(?=_)", r"\1"),
        (r"(Δ|Σ|[Dd]elta)\s*(?:\{(\w+)\}|(?<=\s)(?=\w))", r"\1\2"),
        (r"(?<![\w.,^)])([0-9]+)(\(\([0-9]\)/\([0-9]\)\))", r"(\1+\2)"),  # 1½
    )
]
_SUBSCRIPT = re.compile(r"""\s*_\s*[{("]+([\w,\s]+?)(?:\}+|"?\)|")""")


def plain_line(text: str) -> str:
    r"""Rewrite a typed or pasted formula as one plain line, with one spelling for each sign.

    >>> plain_line(r"S₁² x \rho_{m} ∆ h")
    'S_1^(2) x ρ_m Δh'
    """
    text = "".join(sign for sign in text if unicodedata.category(sign) != "Cf")
    text = _SMALL_FRACTION.sub(_fraction, text.translate(_SAME_SIGNS))
    text = _RAISED.sub(lambda raised: f"^({raised[0].translate(_IN_AN_EXPONENT)})", text)
    text = unicodedata.normalize("NFKC", _LOWERED.sub(r"_{\g<0>}", text)).replace("__{", "_{")
    text = unicodedata.normalize("NFC", without_latex(text)).strip()
    text = re.sub(r"\s*[.,;]$", "", text)  # the sentence that it was copied from
    if "=" in text and text[0] == "{" and closing_place(text) == len(text) - 1:
        text = text[1:-1]  # as copied from Wikipedia
    for pattern, plain in _REWRITES:
        text = pattern.sub(plain, text)
    text = _SUBSCRIPT.sub(lambda found: "_" + "".join(found[1].split()).replace(",", "_"), text)
    return _with_abs_for_bars(text)


def _fraction(found: re.Match[str]) -> str:
    above, below = re.split("[⁄/]", unicodedata.normalize("NFKC", found[0]))
    return f"(({above})/({below}))"


def _with_abs_for_bars(text: str) -> str:
    """Rewrite |x| as abs(x).

    A bar closes when one is open and a term has just ended. An odd one stays, as a fault.
    """
    if text.count("|") % 2:
        return text
    line, depth = "", 0
    for sign in text:
        if sign == "|":
            last = line.rstrip()[-1:]
            closes = depth > 0 and (last.isalnum() or last in ")]}'°")
            sign, depth = ("))", depth - 1) if closes else ("(abs(", depth + 1)
        line += sign
    return line
