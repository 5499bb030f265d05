"""The number or the calculation that starts an answer. What follows it is the unit."""

import math
import re
from dataclasses import dataclass

from solver.formulas.dimensions import dimension_of
from solver.formulas.evaluation import Undefined, evaluate
from solver.formulas.grammar import FormulaError, Token, parse_tokens
from solver.formulas.tree import PI, Apply, Expr, Number, walk
from solver.quantities.dimensions import ANGLE
from solver.reading import refusals
from solver.reading.numerals import SUPERSCRIPT, Numeral, lowered, numeral_at
from solver.reading.refusals import Unreadable

_DIRECT = ("sin", "cos", "tan")
_INVERSE = ("asin", "acos", "atan")
_NAMES = {
    **{name: name for name in ("pi", "sqrt", "abs", "exp", "ln", "log", "log10")},
    **{name: name for name in _DIRECT + _INVERSE},
    **{f"arc{name}": f"a{name}" for name in _DIRECT},
    **{"π": "pi", "racine": "sqrt", "rac": "sqrt"},
}
_ANY_NAME = f"(?i:{'|'.join(sorted(_NAMES, key=len, reverse=True))})"
_TOKEN = re.compile(
    rf"(?P<sign>\*\*|[-+*/^()√]|[xX](?= ?(?:[-\d.,(√]|{_ANY_NAME})))"
    rf"|(?P<name>{_ANY_NAME})(?![^\W\d²³xXπ])|(?P<raised>{SUPERSCRIPT})"
)
_SIGNS = {"**": "^", "x": "*", "X": "*"}
_MIXED_NUMBER = re.compile(r"([-+]? ?)(\d+) ([1-9]\d?)/([1-9]\d?)(?= ?[^\W\d²³]|[ ]?[\"'°%]|$)")


@dataclass(frozen=True, slots=True)
class Calculation:
    number: float
    digits: int | None  # significant, where a single number was typed
    rest: str
    is_angle: bool = False  # in radians whatever the unit, as from atan(3/4)


def calculate(text: str, language: str) -> Calculation:
    """
    >>> calculate("√(2*4,5) m/s", "fr")
    Calculation(number=3.0, digits=None, rest='m/s', is_angle=False)
    """
    if (mixed := _MIXED_NUMBER.match(text)) and int(mixed[3]) < int(mixed[4]):
        text = mixed.expand(r"\1(\2+\3/\4)") + text[mixed.end() :]
    tokens, numerals, rest = _scan(text, language)
    if not numerals and not any(token.text == "pi" for token in tokens):
        raise Unreadable(refusals.NO_NUMBER.fill(typed=text))
    sign = tokens[0].kind if tokens[0].kind in ("+", "-") else ""
    if len(numerals) == 1 and tokens[len(sign) :] == _tokens_of(numerals[0]):
        value = numerals[0].value
        return Calculation(-value if sign == "-" else value, numerals[0].digits, rest)
    if rest and tokens[-1].kind in ("+", "-", "*", "^"):
        raise Unreadable(refusals.NOT_ONE_VALUE.fill(typed=text))
    if ")" in rest and rest.count(")") > rest.count("("):  # letters stopped the calculation short
        raise Unreadable(refusals.LETTERS.fill(typed=text))
    try:
        expr = parse_tokens(tokens)
        _refuse_doubtful_angles(expr)
        is_angle = dimension_of(expr, {}) == ANGLE
        return Calculation(evaluate(expr, {}), None, rest, is_angle)
    except FormulaError as error:
        raise Unreadable(refusals.BAD_CALCULATION.fill(cause=error.message)) from None
    except Undefined as error:
        raise Unreadable(refusals.NO_VALUE.fill(cause=error.message)) from None


def _scan(text: str, language: str) -> tuple[list[Token], list[Numeral], str]:
    tokens: list[Token] = []
    numerals: list[Numeral] = []
    place = unit_start = kept = 0
    while place < len(text):
        if text[place] == " ":
            place += 1
            continue
        if numeral := numeral_at(text, place, language):
            numerals.append(numeral)
            place += len(numeral.text)
            if text.startswith("°", place) and _is_in_sine(tokens):
                tokens.append(Token("number", numeral.text, _degrees(numeral)))
                place += 1
            else:
                tokens += _tokens_of(numeral)
        elif match := _TOKEN.match(text, place):
            tokens += _tokens_for(match, tokens[-1] if tokens else None)
            place = match.end()
        else:
            break
        # A unit may open with these signs, as in "5 /s" and "5 (m/s)".
        if tokens[-1].kind not in ("/", "(", "beside") or place == len(text):
            unit_start, kept = place, len(tokens)
    return tokens[:kept], numerals, text[unit_start:].strip()


def _tokens_of(numeral: Numeral) -> list[Token]:
    mantissa = Token("number", numeral.text, Number(numeral.mantissa))
    if numeral.power is None:
        return [mantissa]
    # As a product with no sign, so that 1/2×10³ is doubtful and 2^3×10² is not.
    ten = Token("number", numeral.text, Number(10.0))
    return [mantissa, Token("beside", ""), ten, *_raised_to(numeral.power, numeral.text)]


def _raised_to(power: int, typed: str) -> list[Token]:
    return [Token("^", typed), Token("number", typed, Number(float(power)))]


def _tokens_for(match: re.Match[str], before: Token | None) -> list[Token]:
    if match["raised"]:
        return _raised_to(int(lowered(match[0])), match[0])
    if match["name"]:
        token = Token("name", _NAMES.get(match[0].casefold(), match[0]))
    else:
        token = Token(_SIGNS.get(match[0], match[0]), match[0])
    follows_value = before and (before.kind in ("number", ")") or before.text == "pi")
    # 2(9.81) is a product, but "2.36 (2.4)" is two answers.
    is_tight_group = token.kind == "(" and match.string[match.start() - 1] != " "
    if follows_value and (token.kind in ("name", "√") or is_tight_group):
        return [Token("beside", ""), token]
    return [token]


def _is_in_sine(tokens: list[Token]) -> bool:
    opened = []
    for before, token in zip([None, *tokens], tokens, strict=False):
        if token.kind == "(":
            opened.append(before is not None and before.text in _DIRECT)
        elif token.kind == ")" and opened:
            opened.pop()
    return any(opened)


def _degrees(numeral: Numeral) -> Number:
    return Number(math.radians(numeral.value), "deg")


def _refuse_doubtful_angles(expr: Expr) -> None:
    """A calculator may be set to degrees or to radians, and we cannot see which."""
    for node in walk(expr):
        if not isinstance(node, Apply):
            continue
        if node.op in _INVERSE and expr not in (node, -node):
            raise Unreadable(refusals.INVERSE_ANGLE.fill(name=node.op))
        if node.op in _DIRECT and not any(
            part == PI or (isinstance(part, Number) and part.unit) for part in walk(node)
        ):
            raise Unreadable(refusals.WHICH_ANGLE.fill(name=node.op))
