"""Lines of text with italic symbols and subscripts, their widths, and their SVG."""

import re
import unicodedata
from functools import lru_cache
from html import escape
from typing import Literal, NamedTuple

FONTS = ["Arial", "Helvetica", "Liberation Sans", "Arimo", "Roboto", "sans-serif"]
FONT = ", ".join(f"'{name}'" if " " in name else name for name in FONTS)
SIZE = 13.5  # 11 px when a figure 440 wide is shown on a phone
LINE_HEIGHT = 17.0
SMALL = 0.78
SHIFTS = {"base": 0.0, "sub": 3.0, "super": -4.5}

# Advances in ems of the fonts above, rounded up, and the allowance for another font in their place.
_ADVANCES = {
    letter: advance
    for advance, letters in {
        0.23: "'ijl’",
        0.28: " !,./:;I[\\]ft·|\u00a0\u202f\u2009",
        0.34: "()-`r{}²³",
        0.45: '"*°ζε',
        0.5: "Jcksvxyzγλν^",
        0.56: "#$0123456789?L_abdeghnopquδηθ",
        0.62: "+<=>~αβμµρ×−FTZ",
        0.67: "&ABEKPSVXYΔφ",
        0.73: "CDHNRUw",
        0.84: "GOQωMm",
    }.items()
    for letter in letters
}
_ALLOWANCE = 1.05
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class Run(NamedTuple):
    text: str
    style: Literal["upright", "italic", "bold"] = "upright"
    level: Literal["base", "sub", "super"] = "base"


Line = tuple[Run, ...]


def plain(text: str) -> Line:
    return (Run(text),)


def bold(text: str) -> Line:
    return (Run(text, "bold"),)


def italic(text: str) -> Line:
    return (Run(text, "italic"),)


@lru_cache(maxsize=512)
def _advance(letter: str) -> float:
    """Return the width of a letter in ems. An accent takes no room."""
    parts = unicodedata.normalize("NFD", letter)
    return sum(_ADVANCES.get(part, 1.02) for part in parts if not unicodedata.combining(part))


def advance_of(run: Run) -> float:
    """Return how far a run moves the pen, in pixels, in Arial."""
    ems = sum(map(_advance, run.text)) + 0.06 * len(run.text) * (run.style == "bold")
    return ems * SIZE * (1 if run.level == "base" else SMALL)


@lru_cache(maxsize=1024)
def width_of(line: Line) -> float:
    """Return an upper bound on the width of a line, in pixels."""
    return sum(map(advance_of, line)) * _ALLOWANCE + 1


def printable(text: str) -> str:
    """Replace each character that XML forbids with a space."""
    return _NOT_XML.sub(" ", text)


def wrap(line: Line, width: float) -> list[Line]:
    """Break a line at spaces, and inside a word only where that word alone is too wide."""
    if width_of(line) <= width:
        return [line]
    longest = max(1, int(width / SIZE / 1.15))
    lines: list[Line] = [()]
    for run in line:
        for word in re.findall(f"[^ ]{{1,{longest}}} ?| ", run.text):
            piece = run._replace(text=word)
            if lines[-1] and width_of((*lines[-1], piece)) > width:
                lines.append(())
            lines[-1] += (piece,)
    return lines


@lru_cache(maxsize=1024)
def markup(line: Line) -> str:
    """Return a line as the content of an SVG `text` element.

    Shifts use `dy`, as Firefox has no `baseline-shift`.
    """
    pieces, shift = [], 0.0
    for run in line:
        attributes = {"italic": ' font-style="italic"', "bold": ' font-weight="bold"'}.get(
            run.style, ""
        )
        if run.level != "base":
            attributes += f' font-size="{SIZE * SMALL:.1f}"'
        if SHIFTS[run.level] != shift:
            attributes += f' dy="{SHIFTS[run.level] - shift:g}"'
            shift = SHIFTS[run.level]
        text = escape(printable(run.text), quote=False)
        pieces.append(f"<tspan{attributes}>{text}</tspan>" if attributes else text)
    return "".join(pieces)
