"""A teacher's LaTeX as safe MathML Core: latex2mathml, with its faults mended, then nh3."""

import re
import unicodedata
from functools import lru_cache
from html import unescape
from xml.etree.ElementTree import Element, ParseError, fromstring, tostring

import nh3
from latex2mathml.converter import convert_to_element

from solver.formulas.grammar import FormulaError
from solver.text import Text

MAX_LENGTH = 2000
MAX_DEPTH = 30

# Characters of this private range come through as text, for the caller to replace.
MARKERS = range(0xE000, 0xE800)

_ARITY = {
    **dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2),
    **dict.fromkeys(("msubsup", "munderover"), 3),
}
_ROWS = {"math", "mrow", "mstyle", "msqrt", "mtd", "mpadded", "mphantom"}
_CLEANER = nh3.Cleaner(
    tags={*_ARITY, *_ROWS, "mi", "mn", "mo", "mtext", "mspace", "mtable", "mtr"},
    attributes={
        "*": {"displaystyle", "scriptlevel"},
        "math": {"display"},
        "mi": {"mathvariant"},
        "mo": {"stretchy", "form", "lspace", "rspace", "minsize", "maxsize", "movablelimits"},
        "mspace": {"width"},
        "mstyle": {"mathcolor"},
        "mfrac": {"linethickness"},
        "mover": {"accent"},
    },
    allowed_classes={"mrow": {"struck", "boxed"}, "mtd": {"left", "right"}},
)
_LENGTHS = ("width", "lspace", "rspace", "minsize", "maxsize", "linethickness")
_MODEST_LENGTH = re.compile(r"-?\d(?:\.\d+)?(?:em|ex|pt|px|mm)?")
_ENVIRONMENTS = {
    **dict.fromkeys(("aligned", "align", "align*", "split", "eqnarray", "eqnarray*"), "align*"),
    **dict.fromkeys(("gathered", "gather", "gather*", "equation", "equation*"), "matrix"),
    **{name: name for name in ("array", "cases", "matrix", "pmatrix", "bmatrix", "vmatrix")},
}
_ENVIRONMENT = re.compile(r"\\(begin|end)\s*\{([^{}]*)\}")
# A macro can expand without bound, and a link has no place in a formula.
_FORBIDDEN = re.compile(
    r"\\(?:(?:re)?new(?:command|environment)|def|let|DeclareMathOperator|href|url)(?![A-Za-z])"
)
_DEGREES = re.compile(r"\^\s*(?:\\circ(?![A-Za-z])|\{\s*\\circ\s*\})")
# \mathrm leaves a lone letter in italics, which \rm does not.
_LONE_UPRIGHT = re.compile(r"\\mathrm(?:\s*\{\s*([^\W\d])\s*\}|\s+([^\W\d]))")
_BARE_PERCENT = re.compile(r"(?<!\\)%")

_BROKEN = Text(
    "the LaTeX “{latex}” cannot be read: {cause}", "le LaTeX « {latex} » est illisible : {cause}"
)
_TOO_LARGE = Text("it is too long or too deeply nested", "il est trop long ou trop imbriqué")
_BRACES = Text("its braces do not match", "ses accolades ne sont pas appariées")
_INCOMPLETE = Text(
    "a command lacks an argument, or its closing part",
    "il manque un argument à une commande, ou sa partie fermante",
)
_UNSUPPORTED = Text("{command} is not supported", "{command} n’est pas pris en charge")


@lru_cache(maxsize=2048)
def latex_to_mathml(latex: str, *, display: bool = False) -> str:
    """Convert LaTeX to safe MathML Core, or raise `FormulaError`.

    >>> latex_to_mathml("4{,}63")
    '<math><mrow><mn>4,63</mn></mrow></math>'
    """
    try:
        root = _converted(_prepared(latex), display=display)
        _mend(root)
    except FormulaError as error:
        shown = "".join("…" if ord(sign) in MARKERS else sign for sign in latex.strip())
        shown = shown if len(shown) <= 60 else shown[:60] + "…"
        raise FormulaError(_BROKEN.fill(latex=shown, cause=error.message)) from None
    root.attrib = {"display": "block"} if display else {}
    return _CLEANER.clean(tostring(root, encoding="unicode", short_empty_elements=False))


def _prepared(latex: str) -> str:
    if len(latex) > MAX_LENGTH:
        raise FormulaError(_TOO_LARGE)
    if forbidden := _FORBIDDEN.search(latex):
        raise FormulaError(_UNSUPPORTED.fill(command=forbidden[0]))
    _require_balanced(latex)
    latex = _DEGREES.sub(r"\\text{°}", _BARE_PERCENT.sub(r"\\%", latex))
    latex = _LONE_UPRIGHT.sub(r"{\\rm \1\2}", latex)
    if "\\\\" in latex and not _ENVIRONMENT.search(latex):
        name = "aligned" if "&" in latex else "gathered"
        latex = rf"\begin{{{name}}}{latex}\end{{{name}}}"
    return _ENVIRONMENT.sub(_known_environment, latex)


def _require_balanced(latex: str) -> None:
    depth = 0
    for sign in re.findall(r"\\.|[{}]", latex):
        depth += (sign == "{") - (sign == "}")
        if not 0 <= depth <= MAX_DEPTH:
            raise FormulaError(_BRACES if depth < 0 else _TOO_LARGE)
    if depth:
        raise FormulaError(_BRACES)


def _known_environment(match: re.Match[str]) -> str:
    if match[2] not in _ENVIRONMENTS:
        raise FormulaError(_UNSUPPORTED.fill(command=match[0]))
    return rf"\{match[1]}{{{_ENVIRONMENTS[match[2]]}}}"


def _converted(latex: str, *, display: bool) -> Element:
    try:
        return convert_to_element(latex, display="block" if display else "inline")
    except Exception:  # its errors share no base class, and some are plain IndexErrors
        raise FormulaError(_INCOMPLETE) from None


def _mend(node: Element, depth: int = 0) -> None:
    if depth > 3 * MAX_DEPTH:
        raise FormulaError(_TOO_LARGE)
    if len(node) != _ARITY.get(node.tag, len(node)):
        raise FormulaError(_INCOMPLETE)
    for child in node:
        _mend(child, depth + 1)
    if node.text:
        _mend_token(node, unescape(node.text))
    _mend_attributes(node)
    if node.tag in _ROWS:
        _join_decimals(node)
        _space_functions(node)


def _mend_token(node: Element, text: str) -> None:
    node.text = text
    if node.tag != "mtext" and len(text) > 1 and text.startswith("\\"):
        raise FormulaError(_UNSUPPORTED.fill(command=text))
    if any(ord(sign) in MARKERS for sign in text):
        node.tag, node.attrib = "mtext", {}
    elif node.tag == "mo" and text == "/":
        node.attrib |= {"lspace": "0em", "rspace": "0em"}
    elif node.tag == "mi" and (text == "Δ" or (text, node.get("mathvariant")) == ("d", "normal")):
        node.tag, node.attrib = "mtext", {}  # else Firefox leaves a gap in Δp and in dh
    elif node.tag == "mo" and text == "¯":
        node.set("stretchy", "false")  # stretched, WebKit draws it through the letter
    elif node.tag == "mi" and len(text) == 1 and "Α" <= text <= "Ω":
        node.set("mathvariant", "normal")
    elif node.tag == "mi" and node.get("mathvariant", "normal").startswith("bold"):
        node.text = "".join(_bold_italic(letter) for letter in text)


def _bold_italic(letter: str) -> str:
    """Return a letter's bold italic Unicode form, since MathML Core has no bold variant."""
    name = re.sub("^(?:LATIN|GREEK) (SMALL|CAPITAL) LETTER", r"\1", unicodedata.name(letter, ""))
    try:
        return unicodedata.lookup(f"MATHEMATICAL BOLD ITALIC {name}")
    except KeyError:
        return letter


def _mend_attributes(node: Element) -> None:
    """Put a class, for the style sheet, in place of what MathML Core lacks."""
    if node.tag == "menclose":
        node.tag = "mrow"
        node.set("class", "struck" if "strike" in node.get("notation", "") else "boxed")
    if alignment := node.get("columnalign"):
        node.set("class", alignment)
    if node.get("mathvariant") != "normal":
        node.attrib.pop("mathvariant", None)
    for name in _LENGTHS:
        if not _MODEST_LENGTH.fullmatch(node.get(name, "0")):
            del node.attrib[name]


def _join_decimals(parent: Element) -> None:
    """Merge a number with a decimal comma into one element: 4{,}63 comes as three."""
    for place in reversed(range(len(parent) - 2)):
        if place + 2 >= len(parent):
            continue
        whole, comma, following = parent[place : place + 3]
        decimals = following[0] if following.tag in ("msup", "msub") else following
        is_comma = comma.tag == "mrow" and "".join(comma.itertext()) == ","
        if is_comma and whole.tag == decimals.tag == "mn":
            decimals.text = f"{whole.text},{decimals.text}"
            del parent[place : place + 2]


def _space_functions(parent: Element) -> None:
    """Put thin spaces around function names, so that sin x is not set as sinx."""
    for place in reversed(range(len(parent))):
        node = parent[place]
        if node.tag == "mi" and len(node.text or "") > 1:
            for side in (place + 1, place):
                neighbour = side if side > place else place - 1
                if 0 <= neighbour < len(parent) and parent[neighbour].tag in ("mi", "mn", "msub"):
                    parent.insert(side, Element("mspace", width="0.17em"))


_IN_ONE_LINE = {
    "msqrt": "√{0}",
    "msup": "{0}^{1}",
    "msub": "{0}_{1}",
    "mfrac": "{0}/{1}",
    "msubsup": "{0}_{1}^{2}",
}


def as_one_line(mathml: str) -> str:
    """Write MathML as plain text that keeps its roots, powers and fractions.

    >>> as_one_line(latex_to_mathml(r"\\sqrt{2gy} + h_0^2 + \\frac{a+b}{2}"))
    '√(2gy)+h_0^2+(a+b)/2'
    """

    def written(node: Element) -> str:
        parts = [written(child) for child in node]
        parts = ["".join(parts)] if node.tag == "msqrt" else parts
        form = _IN_ONE_LINE.get(node.tag, "")
        if not form or len(parts) != form.count("{"):
            return (node.text or "") + "".join(parts)
        return form.format(*(one if len(one) < 2 or one.isdigit() else f"({one})" for one in parts))

    try:
        return written(fromstring(mathml.replace("&nbsp;", "\u00a0")))
    except ParseError:  # HTML allows characters that XML does not
        return unescape(re.sub("<[^>]*>", "", mathml))
