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
from solver.reading.numerals import SUPERSCRIPT, Numeral, from_superscript, numeral_at
from solver.reading.refusals import Unreadable

_DIRECT = ("sin", "cos", "tan")
_INVERSE = ("asin", "acos", "atan")
_NAMES = {
    **{name: name for name in ("pi", "sqrt", "abs", "exp", "ln", "log", "log10")},
    **{name: name for name in _DIRECT + _INVERSE},
    **{f"arc{name}": f"a{name}" for name in _DIRECT},
    **{"π": "pi", "racine": "sqrt", "rac": "sqrt", "tg": "tan", "arctg": "atan"},
}
_ANY_NAME = f"(?i:{'|'.join(sorted(_NAMES, key=len, reverse=True))})"
_TOKEN = re.compile(
    rf"(?P<sign>\*\*|[-+*/^()√]|[xX](?= ?(?:[-\d.,(√]|{_ANY_NAME})))"
    rf"|(?P<name>{_ANY_NAME})(?![^\W\d²³xXπ])|(?P<raised>{SUPERSCRIPT})"
)
_SIGNS = {"**": "^", "x": "*", "X": "*"}
_ANGLE_UNIT = re.compile(
    r" ?(?:(?P<degrees>°|deg(?:rees?|r[eé]s?)?)|rad(?:ians?)?)(?![^\W\d])", re.I
)
_CALL = re.compile(rf"({_ANY_NAME}) ?\(")
# 1/2pi and 1/2×10³: the divisor, then what stands beside it.
_LOOSE_DIVISOR = re.compile(
    rf"/ ?(?P<divisor>[\d.,]*\d)(?: ?[*xX.] ?(?=10(?: ?\^| ?\*\*|{SUPERSCRIPT}))| ?(?=[(√pπ])| )"
    rf"(?P<beside>10(?: ?(?:\^|\*\*) ?(?:[-+]?\d+|\([-+]?\d+\))|{SUPERSCRIPT})"
    rf"|(?:(?:pi|π|√[\d.,]*\d|√?\([^()]*\))(?:\^-?[\d.,]*\d|{SUPERSCRIPT})?)+)"
)
_MIXED_NUMBER = re.compile(r"([-+]? ?)(\d+) ([1-9]\d?)/([1-9]\d?)(?= ?[^\W\d²³]|[ ]?[\"'°%]|$)")


@dataclass(frozen=True, slots=True)
class Calculation:
    number: float
    digits: int | None  # significant, where a single number was typed
    rest: str
    is_angle: bool = False  # in radians whatever the unit, as from atan(3/4)


def calculate(text: str, language: str) -> Calculation:
    """Work out the number that starts a cleaned text, and keep what follows it.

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
        _refuse_doubtful_angles(expr, text)
        is_angle = dimension_of(expr, {}) == ANGLE
        return Calculation(evaluate(expr, {}), None, rest, is_angle)
    except FormulaError as error:
        message = refusals.BAD_CALCULATION.fill(cause=error.message)
        raise Unreadable(message, readings=_mended(text)) from None
    except Undefined as error:
        raise Unreadable(refusals.NO_VALUE.fill(cause=error.message)) from None


def _mended(text: str) -> list[str]:
    """List the readings of a calculation whose logarithm or divisor is in doubt."""
    if log := re.search(r"(?i)log(?= ?\()", text):
        return [text[: log.start()] + name + text[log.end() :] for name in ("log10", "ln")]
    if loose := _LOOSE_DIVISOR.search(text):
        divisor, beside = loose["divisor"], loose["beside"]
        factor = f"({beside})" if beside.startswith("10") else beside  # or it joins the divisor
        forms = (f"/({divisor}*{beside})", f"/{divisor}*{factor}")
        return [text[: loose.start()] + form + text[loose.end() :] for form in forms]
    return []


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
            if (unit := _ANGLE_UNIT.match(text, place)) and _is_in_sine(tokens):
                tokens.append(Token("number", numeral.text, _angle(numeral.value, unit)))
                place = unit.end()
            else:
                tokens += _tokens_of(numeral)
        elif (unit := _ANGLE_UNIT.match(text, place)) and _is_in_sine(tokens):
            tokens += [Token("beside", ""), Token("number", unit[0], _angle(1, unit))]
            place = unit.end()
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
        return _raised_to(int(from_superscript(match[0])), match[0])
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


def _angle(number: float, unit: re.Match[str]) -> Number:
    return Number(math.radians(number), "deg") if unit["degrees"] else Number(number, "rad")


def _refuse_doubtful_angles(expr: Expr, text: str) -> None:
    """Refuse a calculation whose angles could be in degrees or in radians.

    A calculator may be set to degrees or to radians, and we cannot see which.
    """
    for node in walk(expr):
        if not isinstance(node, Apply):
            continue
        if node.op in _INVERSE and expr not in (node, -node):
            raise Unreadable(refusals.INVERSE_ANGLE.fill(name=node.op))
        if node.op in _DIRECT and not any(
            part == PI or (isinstance(part, Number) and part.unit) for part in walk(node)
        ):
            readings = [_with_angles_in(unit, text) for unit in ("°", " rad")]
            raise Unreadable(refusals.WHICH_ANGLE.fill(name=node.op), readings=readings)


def _with_angles_in(unit: str, text: str) -> str:
    """Give this unit to every bare angle, as a calculator's mode does.

    >>> _with_angles_in("°", "sin(30)+cos(2*15)+tan(pi)")
    'sin(30°)+cos((2*15)°)+tan(pi)'
    """
    for call in reversed(list(_CALL.finditer(text))):
        end, depth = call.end(), 1
        while end < len(text) and (depth := depth + (text[end] == "(") - (text[end] == ")")):
            end += 1
        angle = text[call.end() : end].strip()
        if _NAMES.get(call[1].casefold()) in _DIRECT and not re.search(
            r"(?i)pi|π|°|deg|rad", angle
        ):
            angle = angle if re.fullmatch(r"-?[\d.,]+", angle) else f"({angle})"
            text = text[: call.end()] + angle + unit + text[end:]
    return text
