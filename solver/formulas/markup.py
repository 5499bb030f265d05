"""The smallest pieces of MathML: a symbol, a written number, a unit. All text is escaped here."""

import re
from functools import lru_cache
from html import escape

from solver.quantities.symbols import split_symbol

THIN_SPACE = '<mspace width="0.17em"></mspace>'
WORD_SPACE = '<mspace width="0.3em"></mspace>'

_RAISED = "[⁻⁰¹²³⁴-⁹]+"
_LEVELLED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹₂-", "−01234567892−")
_SCRIPTED = re.compile(rf"(.+?)(?:({_RAISED})|\^\(([-\d/]+)\)|\^([-\d.]+)|(₂)|$)", re.DOTALL)
WRITTEN = re.compile(
    rf"(?P<sign>[−-]?)(?P<digits>\d(?:[\d.,\u202f]*\d)?)(?:×10(?P<power>{_RAISED}))?(?P<unit>.*)",
    re.DOTALL,
)


def element(tag: str, *children: str, attributes: str = "") -> str:
    return f"<{tag}{' ' * bool(attributes)}{attributes}>{''.join(children)}</{tag}>"


def row(*children: str) -> str:
    return children[0] if len(children) == 1 else element("mrow", *children)


def operator(sign: str, attributes: str = "") -> str:
    return element("mo", escape(sign), attributes=attributes)


def words(text: str) -> str:
    return element("mtext", escape(text))


def upright(name: str) -> str:
    # Browsers slant a lone letter, and leave a longer name upright.
    return element("mi", escape(name), attributes='mathvariant="normal"' * (len(name) == 1))


def fenced(content: str, *, is_tall: bool, fences: str = "()") -> str:
    attributes = "" if is_tall else 'stretchy="false"'
    return row(operator(fences[0], attributes), content, operator(fences[1], attributes))


@lru_cache(maxsize=2048)
def symbol(shown: str, exponent: str = "") -> str:
    """Return the MathML of a symbol such as v_B, raised to the markup `exponent` if given."""
    base, subscript = split_symbol(shown)
    scripts = [_subscript(subscript)] if subscript else []
    scripts += [exponent] if exponent else []
    tag = "m" + "sub" * bool(subscript) + "sup" * bool(exponent)
    return element(tag, _letters(base), *scripts) if scripts else _letters(base)


def is_word(shown: str) -> bool:
    """Tell whether the symbol has several letters, such as Re, and so needs room around it."""
    return len(split_symbol(shown)[0]) > 1


def _letters(base: str) -> str:
    if len(base) > 1 and base[0] in "ΔΣ":
        # As text, since Firefox leaves a gap after an upright <mi>.
        return row(words(base[0]), _letters(base[1:]))
    if len(base) > 1 and base[-1] in "'′":
        return element("msup", _letters(base[:-1]), operator("′"))
    if base.isdecimal():
        return element("mn", base)
    return upright(base) if "Α" <= base <= "Ω" else element("mi", escape(base))


def _subscript(subscript: str) -> str:
    comma = operator(",", 'lspace="0" rspace="0"')
    parts = [markup for part in subscript.split(",") for markup in (comma, _letters(part))]
    return row(*parts[1:])


def number_mathml(text: str) -> str:
    """Return the MathML of a number as `quantities.formatter` prints it, with any unit."""
    match = WRITTEN.fullmatch(text)
    if not match:
        return words(text)
    parts = [operator("−", 'form="prefix"')] if match["sign"] else []
    parts.append(element("mn", match["digits"]))
    if match["power"]:
        parts += [operator("×"), element("msup", element("mn", "10"), _script(match["power"]))]
    if match["unit"][:1].isspace():
        parts.append(WORD_SPACE)
    return row(*parts, *_unit(match["unit"].strip()))


def _unit(label: str) -> list[str]:
    parts = []
    for text, *exponents, lowered in _SCRIPTED.findall(label):
        script = "".join(exponents) or lowered
        tag = "msub" if lowered else "msup"
        parts.append(element(tag, words(text), _script(script)) if script else words(text))
    return parts


def _script(characters: str) -> str:
    return element("mn", characters.translate(_LEVELLED))
