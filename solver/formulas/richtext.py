"""A teacher's text as safe HTML: Markdown, with $LaTeX$, [[formulas]] and {{values}}."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from html import escape
from urllib.parse import urlsplit

from markdown_it import MarkdownIt
from markdown_it.common.utils import escapeHtml
from markdown_it.rules_block import StateBlock
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from solver.formulas.grammar import FormulaError, unknown_name
from solver.formulas.latex import MARKERS, as_one_line, latex_to_mathml
from solver.formulas.mathml import Typesetter
from solver.formulas.parser import parse_formula
from solver.text import Text

_VALUE = re.compile(r"\{\{\s*([^\W\d]\w*)\s*\}\}")
# A dollar with a space inside it, or a digit after it, is money: "from $5 to $6".
_SPANS = {
    "display_latex": re.compile(r"\$\$((?:\\.|[^\\$])+)\$\$", re.DOTALL),
    "latex": re.compile(r"\$(?!\s)((?:\\.|[^\\$])+)(?<!\s)\$(?!\d)", re.DOTALL),
    "formula": re.compile(r"\[\[((?:[^][]|\[[^][]*\])*)\]\]"),
    "value": re.compile(r"\{\{([^{}]*)\}\}"),
}
_TIMES = re.compile(r"(?<=[^\W_]|[)}])\*(?=[^\W_]|[({])|(?<=\d)\*\*(?=\d)")
_IN_ITALICS = re.compile(r"(?<![\w)}])\*\w+$")
_MARKER = re.compile(f"[{chr(MARKERS[0])}-{chr(MARKERS[-1])}]")
_TOP_HEADING = 3  # the page has its own above these
_BEFORE_PUNCTUATION = re.compile(r"<math>(?>.*?</math>)(?:\u00a0=\u00a0[^ \n<]+|\u00a0?[.,;:?!])")
_GAP = "\0"  # Markdown lets no such character through

_IN_FORMULA = Text("in [[{formula}]], {cause}", "dans [[{formula}]], {cause}")
_NOT_CLOSED = Text("{sign} is opened but never closed", "{sign} est ouvert sans être refermé")


def render_text(
    source: str, typesetter: Typesetter, values: Mapping[str, str], inline: bool = False
) -> str:
    """Render a teacher's text as safe HTML, with its formulas and values.

    What `check_text` would refuse is shown as it was typed, so that a draft still has a preview.

    >>> render_text("A *flow* of {{Q}}", Typesetter("en"), {"Q": "2 L/s"}, inline=True)
    'A <em>flow</em> of 2 L/s'
    """
    html, gaps = _template(source, inline)
    html += "".join([_html(token, typesetter, values) + after for token, after in gaps])
    # A line may break after any inline box, which would put its full stop or value on the next.
    return _BEFORE_PUNCTUATION.sub(_unbroken, html.rstrip())


def _unbroken(match: re.Match[str]) -> str:
    return f'<span class="unbroken">{match[0]}</span>'


def check_text(source: str, names: Collection[str], language: str = "en") -> None:
    """Raise `FormulaError` for the first thing in `source` that cannot be shown."""
    for token in _leaves(_parsed(source)):
        if token.type == "value":
            _require_known([token.content], names)
        elif token.type == "formula":
            try:
                parse_formula(token.content, language)
            except FormulaError as error:
                message = _IN_FORMULA.fill(formula=token.content, cause=error.message)
                raise FormulaError(message) from None
        elif token.type.endswith("latex"):
            _require_known(_VALUE.findall(token.content), names)
            _latex(token, dict.fromkeys(names, ""))
        elif token.type == "unclosed":
            raise FormulaError(_NOT_CLOSED.fill(sign=token.markup))


def plain_text(source: str, values: Mapping[str, str]) -> str:
    """Return a teacher's text as plain words on one line, without markup.

    >>> plain_text("**Find** [[v_B]] for {{h}}", {"h": "5 m"})
    'Find v_B for 5 m'
    """
    words = "".join(_plain(token, values) for token in _leaves(_parsed(source)))
    return re.sub(r"[ \n]+", " ", words).strip()


def _require_known(used: Sequence[str], names: Collection[str]) -> None:
    for name in used:
        if name not in names:
            raise unknown_name(name, names)


def _leaves(tokens: Sequence[Token]) -> Iterator[Token]:
    for token in tokens:
        yield from _leaves(token.children) if token.children else [token]


def _plain(token: Token, values: Mapping[str, str]) -> str:
    if token.type == "value":
        return values.get(token.content, token.markup)
    if token.type.endswith("latex"):
        with suppress(FormulaError):
            return as_one_line(_latex(token, values))
    return token.content + " " * (token.block or token.type.endswith("break"))


@lru_cache(maxsize=2048)
def _template(source: str, inline: bool) -> tuple[str, tuple[tuple[Token, str], ...]]:
    """Render Markdown as HTML with gaps for the things that vary, such as values and formulas.

    Return the HTML up to the first gap, then each gap's token and the HTML after it.
    """
    varying: list[Token] = []

    def with_gaps(token: Token) -> Token:
        if token.type in (*_SPANS, "unclosed", "image"):
            varying.append(token)
            gap = Token("text", "", 0, content=_GAP)
            is_shown = token.type == "image" and _is_local(str(token.attrs["src"]))
            return token.copy(children=[gap]) if is_shown else gap
        token.children = [with_gaps(child) for child in token.children or ()]
        return token

    tokens = _MARKDOWN.parseInline(source) if inline else _MARKDOWN.parse(source)
    html = _MARKDOWN.renderer.render(list(map(with_gaps, tokens)), _MARKDOWN.options, {})
    first, *others = html.split(_GAP)
    return first, tuple(zip(varying, others, strict=True))


def _html(token: Token, typesetter: Typesetter, values: Mapping[str, str]) -> str:
    if token.type == "image":
        return escapeHtml("".join(_plain(leaf, values) for leaf in _leaves(token.children or [])))
    with suppress(FormulaError):
        if token.type == "formula":
            return typesetter.inline(parse_formula(token.content, typesetter.language))
        if token.type.endswith("latex"):
            return _latex(token, values)
    return escape(_plain(token, values) if token.type == "value" else token.markup)


def _latex(token: Token, values: Mapping[str, str]) -> str:
    """Convert a LaTeX token to MathML, and fill in its {{values}}.

    Values go in after the conversion, so that they stay text and the conversion is cached.
    """
    shown: dict[str, str] = {}

    def mark(match: re.Match[str]) -> str:
        if match[1] not in values:
            return match[0]
        marker = chr(MARKERS[len(shown) % len(MARKERS)])
        shown[marker] = escape(values[match[1]])
        return marker

    latex = _VALUE.sub(mark, _MARKER.sub("", token.content))
    mathml = latex_to_mathml(latex, display=token.type == "display_latex")
    return re.sub(
        "(?<=>)[^<]+", lambda text: _MARKER.sub(lambda m: shown.get(m[0], ""), text[0]), mathml
    )


def _span_rule(state: StateInline, silent: bool) -> bool:
    if state.src[state.pos] not in "$[{":
        return False
    for kind, pattern in _SPANS.items():
        if match := pattern.match(state.src, state.pos, state.posMax):
            content = match[1].strip() if kind == "value" else match[1]
            return _push(state, kind, content, match[0], silent)
    opening = state.src[state.pos : state.pos + 2]
    return opening in ("$$", "[[", "{{") and _push(state, "unclosed", opening, opening, silent)


def _times_rule(state: StateInline, silent: bool) -> bool:
    """Keep a star between two operands, as in 2*3*4, which Markdown takes for italics."""
    match = _TIMES.match(state.src, state.pos, state.posMax)
    if not match or _IN_ITALICS.search(state.src, max(state.pos - 40, 0), state.pos):  # as in *v*²
        return False
    state.pending += "" if silent else match[0]
    state.pos = match.end()
    return True


def _push(state: StateInline, kind: str, content: str, typed: str, silent: bool) -> bool:
    if not silent:
        token = state.push(kind, "", 0)
        token.content, token.markup = content, typed
    state.pos += len(typed)
    return True


def _display_rule(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """Keep the lines between $$ and $$ together, even one that starts as a list item would."""
    start = state.bMarks[first] + state.tShift[first]
    match = _SPANS["display_latex"].match(state.src, start, state.eMarks[end - 1])
    if not match or "\n" not in match[0]:
        return False
    if not silent:
        state.line = first + match[0].count("\n") + 1
        state.push("paragraph_open", "p", 1)
        text = state.push("inline", "", 0)
        text.content = state.getLines(first, state.line, state.blkIndent, False).strip()
        text.children = []
        state.push("paragraph_close", "p", -1)
    return True


def _fit_to_page(state: StateCore) -> None:
    for token in state.tokens:
        if token.type.startswith("heading"):
            token.tag = f"h{min(6, int(token.tag[1]) + _TOP_HEADING - 1)}"
        # The content security policy forbids the style attribute of an aligned column.
        if style := token.attrs.pop("style", None):
            token.attrs["class"] = str(style).removeprefix("text-align:")


def _is_local(address: str) -> bool:
    return not address.startswith("//") and not urlsplit(address).scheme


class _Markdown(MarkdownIt):
    def validateLink(self, url: str) -> bool:
        try:
            return urlsplit(url).scheme in ("", "http", "https")
        except ValueError:
            return False


_MARKDOWN = _Markdown("commonmark", {"html": False, "xhtmlOut": False}).enable("table")
_MARKDOWN.inline.ruler.before("link", "span", _span_rule)
_MARKDOWN.inline.ruler.before("emphasis", "times", _times_rule)
_MARKDOWN.block.ruler.before("table", "display", _display_rule, {"alt": ["paragraph"]})
_MARKDOWN.core.ruler.push("fit_to_page", _fit_to_page)


@lru_cache(maxsize=1024)
def _parsed(source: str) -> Sequence[Token]:
    return _MARKDOWN.parse(source)
