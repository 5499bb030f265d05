r"""The LaTeX that a student types or pastes, as a plain line: `\frac{a}{b}` becomes `((a)/(b))`."""

import re

from solver.formulas.function_names import COMMON_WORDS, RARE_WORDS
from solver.formulas.grammar import FormulaError
from solver.text import Text

_GREEK = (
    "alpha beta gamma epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
    "phi chi psi omega Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega"
)
_LAYOUT = (
    "left right middle big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr displaystyle "
    "textstyle rm it bf funcapply nonumber"
)
_LETTERS = dict(zip(_GREEK.split(), "αβγεζηθικλμνξπρστυφχψωΓΔΘΛΞΣΦΨΩ", strict=True))
_COMMANDS = {
    **{word: f" {word}" for word in (*COMMON_WORDS, *RARE_WORDS)},  # a\sin is not asin
    **_LETTERS, **{f"var{name}": letter for name, letter in _LETTERS.items()},
    **dict.fromkeys((*_LAYOUT.split(), *"!()[]"), ""),
    **dict.fromkeys(("quad", "qquad", "thinspace", "enspace", "space", *",;: \\"), " "),
    **dict.fromkeys(("cdot", "cdotp", "times", "ast", "bullet"), "*"),
    **dict.fromkeys(("vert", "lvert", "rvert", "mid"), "|"),
    **dict.fromkeys(("approx", "simeq", "cong", "equiv"), "="),
    "sqrt": "√", "surd": "√", "div": "/", "sum": "Σ", "ell": "l", "prime": "'", "degree": "°",
    "{": "(", "}": ")", "lbrace": "(", "rbrace": ")", "lbrack": "(", "rbrack": ")", "_": "_",
    "delta": "delta",  # δ, or the Δ of a difference
}  # fmt: skip
# The longest known name is enough, so that \rhogh is read although LaTeX would refuse it.
_COMMAND = re.compile(
    rf"\\(?:({'|'.join(map(re.escape, sorted(_COMMANDS, key=len, reverse=True)))})|([A-Za-z]+))"
)
_WRAPPING = re.compile(
    r"\\(?:begin|end)\{(?:equation|align|aligned|gather|displaymath|math)\*?\}"
    r"|\\(?:left|right)\.|\$|&(?=\s*=)"
)
_ACCENTS = {"dot": "\u0307", "bar": "\u0304", "overline": "\u0304", "acute": "\u0301"}
_WITH_ARGUMENTS = re.compile(
    r"\\(?:(?P<fraction>(?:[dtcs]|nice)?frac)|(?P<root>sqrt(?=\s*\[[^][]*\]\s*[{\\\w]))"
    r"|(?P<accent>dot|bar|overline|acute)(?![a-z])"
    r"|math(?:rm|it|bf|sf|normal|cal)|text(?:rm|it|bf|normal|(?!style))|operatorname|mbox"
    r"|boldsymbol|boxed)"
)
_OVER = re.compile(r"\\over(?![A-Za-z])")
_ONE_SIGN = re.compile(r"\\[A-Za-z]+|[^\W_]|[^\w\s\\(){}^*/+=-]")
_PAIRS = {"{": "}", "(": ")", "[": "]"}

_UNKNOWN = Text(
    "the LaTeX command “{command}” cannot be used here",
    "la commande LaTeX « {command} » n’est pas utilisable ici",
)
_INCOMPLETE = Text(
    "“{command}” is incomplete; write {model}", "« {command} » est incomplet ; écrivez {model}"
)


def without_latex(text: str) -> str:
    r"""Rewrite the LaTeX commands in a student's text as plain signs and letters.

    >>> without_latex(r"$\rho\cdot\frac{v^2}2 + p_{\text{atm}}$")
    'ρ*((v^2)/(2)) + p_{atm}'
    """
    text = _WRAPPING.sub("", text).replace("{,}", ",").replace("~", " ")
    text = re.sub(r"\^\s*(?:\\circ|\{\s*\\circ\s*\})", "°", text)
    text = re.sub(r"\^\s*(?:\\prime|\{\s*\\prime\s*\})", "'", text)
    text = text.replace("^{}", "").replace(r"\'", r"\acute ")
    while over := _OVER.search(text):
        text = _with_slash(text, over)
    # From the right, so that an argument is already plain when its command is reached.
    for command in reversed(list(_WITH_ARGUMENTS.finditer(text))):
        text = text[: command.start()] + _applied(command, text[command.end() :])
    return _COMMAND.sub(_plain_command, text)


def closing_place(text: str) -> int | None:
    """Find the index at which the bracket that starts `text` is closed; None if it never is."""
    depth = 0
    for place, sign in enumerate(text):
        depth += (sign == text[0]) - (sign == _PAIRS[text[0]])
        if not depth:
            return place
    return None


def _argument(text: str, command: str, model: str) -> tuple[str, str]:
    """Split `text` into a command's argument (a group or a single sign) and what follows it."""
    text = text.lstrip()
    if text[:1] in _PAIRS:
        if end := closing_place(text):
            return text[1:end], text[end + 1 :]
    elif sign := _ONE_SIGN.match(text):
        return sign[0], text[sign.end() :]
    raise FormulaError(_INCOMPLETE.fill(command=command, model=command + model))


def _applied(command: re.Match[str], rest: str) -> str:
    model = "{a}{b}" if command["fraction"] else "[3]{a}" if command["root"] else "{a}"
    first, rest = _argument(rest, command[0], model)
    if not (command["fraction"] or command["root"]):
        if command[0] == r"\operatorname":
            return f" {first}{rest}"
        return first + _ACCENTS.get(command["accent"], "") + rest
    second, rest = _argument(rest, command[0], model)
    if not (first.strip() and second.strip()):
        raise FormulaError(_INCOMPLETE.fill(command=command[0], model=command[0] + model))
    return (f"(({second})^(1/({first})))" if command["root"] else f"(({first})/({second}))") + rest


def _with_slash(text: str, over: re.Match[str]) -> str:
    r"""Rewrite `\over` as a slash that divides the whole group that it stands in."""
    start, end = text.rfind("=", 0, over.start()) + 1, len(text)
    for place in (place for place in range(over.start()) if text[place] == "{"):
        closing = place + (closing_place(text[place:]) or 0)
        if closing > over.start():
            start, end = place + 1, closing
    return f"{text[:start]}({text[start : over.start()]})/({text[over.end() : end]}){text[end:]}"


def _plain_command(found: re.Match[str]) -> str:
    if found[1] is not None:
        return _COMMANDS[found[1]]
    if len(found[2]) > 1:
        raise FormulaError(_UNKNOWN.fill(command=found[0][:30]))
    return found[2]
