"""Formulas as authors write them: `sqrt(2*g*h)`, `if(Re < 2000, 64/Re, f)`, `0,3[m]`."""

import math
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from solver.formulas.evaluation import OPERATIONS
from solver.formulas.grammar import FormulaError, Token, parse_tokens, stray_sign
from solver.formulas.tree import Expr, Number
from solver.quantities.units import UnitError, parse_unit
from solver.text import Text

MAX_LENGTH = 1000

_TOKEN = re.compile(
    r"""(?P<number>(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)
        (?:\s*\[(?P<unit>[^][]*)\])?
      | (?P<name>[A-Za-z][A-Za-z0-9_]*)
      | (?P<raised>⁻?[⁰¹²³⁴-⁹]+)
      | \*\*|[<>=]=|\S""",
    re.VERBOSE,
)
_COMMA_BEFORE_POINT = re.compile(r"(?<=[0-9]),(?=[0-9]+\.)")
_TIGHT_COMMA = re.compile(r"(?<![\w.])(?<![eE][-+])[0-9]+,[0-9]+")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_OPERATORS = {
    **{sign: sign for sign in ("+", "-", "*", "/", "^", "(", ")", ";", "√", "and", "or")},
    **{sign: sign for sign in ("<", "<=", ">", ">=", "=")},
    **{"**": "^", "==": "=", ",": ";", "−": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">="},
}

_TOO_LONG = Text(
    "the formula is longer than {limit} characters; split it into steps",
    "la formule dépasse {limit} caractères ; découpez-la en étapes",
).fill(limit=MAX_LENGTH)
_STRAY_BRACKET = Text(
    "square brackets hold the unit of a number, as in 0.3[m]; use parentheses to group",
    "les crochets donnent l’unité d’un nombre, comme dans 0,3[m] ; groupez avec des parenthèses",
)
_HUGE = Text("the number {number} is too large", "le nombre {number} est trop grand")
_ONE_OR_TWO = Text(
    "“{a},{b}” in {name}(…) could be one number or two; write “{a}.{b}” or “{a}; {b}”",
    "« {a},{b} » dans {name}(…) peut être un nombre ou deux ; écrivez « {a}.{b} » ou « {a} ; {b} »",
)
_DECIMAL_OR_GROUP = Text(
    "“{a},{b}” could be {a}.{b} or {a}{b}; write one of these",
    "« {a},{b} » peut se lire {a}.{b} ou {a}{b} ; écrivez l’un des deux",
)


@lru_cache(maxsize=4096)
def parse_formula(text: str, language: str = "en") -> Expr:
    """Parse an author's formula into a tree.

    Only in French is the comma of 1,852 surely a decimal mark.

    >>> parse_formula("0,5*v")
    Apply(op='*', args=(Number(value=0.5, unit=''), Symbol(name='v')))
    """
    if len(text) > MAX_LENGTH:
        raise FormulaError(_TOO_LONG)
    return parse_tokens(list(_tokens(_settle_commas(_from_a_spreadsheet(text)), language)))


def _from_a_spreadsheet(text: str) -> str:
    """Rewrite a formula pasted from a spreadsheet in this parser's syntax.

    >>> _from_a_spreadsheet("=RACINE(PI()*D) – MAX(a;b)")
    'sqrt(pi*D) - max(a;b)'
    """

    def function(match: re.Match[str]) -> str:
        name = "sqrt" if match[0].lower() == "racine" else match[0].lower()
        return name if name in OPERATIONS else match[0]

    text = re.sub(r"^\s*=(?!=)", "", text).replace("–", "-")
    return re.sub(r"\bpi\(\)", "pi", re.sub(r"\b[A-Za-z]\w*(?=\()", function, text))


def _settle_commas(text: str) -> str:
    """Put a space after each comma between digits that separates arguments."""
    text = _COMMA_BEFORE_POINT.sub(", ", text)
    separators = set()
    for name, own_text in _calls(text):
        count = OPERATIONS[name][1]
        tight = _TIGHT_COMMA.search(own_text)
        if count == 1 or ";" in own_text or not tight:
            continue
        if count is None or own_text.count(",") != count - 1:
            whole, decimals = tight[0].split(",")
            raise FormulaError(_ONE_OR_TWO.fill(name=name, a=whole, b=decimals))
        separators |= {place for place, sign in enumerate(own_text) if sign == ","}
    return "".join(", " if place in separators else sign for place, sign in enumerate(text))


def _calls(text: str) -> Iterator[tuple[str, str]]:
    """Yield each function called, with `text` blanked but for what is directly in its brackets."""
    opened: list[tuple[str, list[int]]] = []
    for match in re.finditer(r"(\w*)\s*\(|\w+|.", text, re.DOTALL):
        if match[1] is not None:
            opened.append((match[1], []))
        elif opened and match[0] == ")":
            name, places = opened.pop()
            if name in OPERATIONS and name not in ("and", "or"):
                own = set(places)
                yield name, "".join(c if place in own else " " for place, c in enumerate(text))
        elif opened:
            opened[-1][1].extend(range(*match.span()))


def _tokens(text: str, language: str) -> Iterator[Token]:
    for match in _TOKEN.finditer(text):
        typed = match[0]
        if match["number"]:
            yield Token("number", typed, _number(match["number"], match["unit"] or "", language))
        elif typed in _OPERATORS:
            yield Token(_OPERATORS[typed], typed)
        elif match["name"] or typed == "π":
            yield Token("name", match["name"] or "pi")
        elif match["raised"]:
            yield Token("^", typed)
            if typed.startswith("⁻"):
                yield Token("-", typed)
            digits = unicodedata.normalize("NFKC", typed.removeprefix("⁻"))
            yield Token("number", typed, _number(digits, "", language))
        else:
            raise FormulaError(_STRAY_BRACKET) if typed in "[]" else stray_sign(typed)


def _number(digits: str, spelling: str, language: str) -> Number:
    if _THOUSANDS.fullmatch(digits) and not language.startswith("fr"):
        whole, decimals = digits.split(",")
        raise FormulaError(_DECIMAL_OR_GROUP.fill(a=whole, b=decimals))
    try:
        unit = parse_unit(spelling)
    except UnitError as error:
        raise FormulaError(error.message) from None
    value = unit.to_si(float(digits.replace(",", ".").replace("−", "-")))
    if not math.isfinite(value):
        raise FormulaError(_HUGE.fill(number=digits))
    return Number(value, unit.text)
