"""Formulas as students write them on paper: `v = √(2gh)`, `v²/2g`, `½ρv²`.

Each doubtful place has a usual reading, and others that are tried when the usual one has the wrong
dimension, as a teacher would. Where neither custom nor the dimension decides, all are returned.
"""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import combinations, islice, product

from solver.formulas.dimensions import Dimensions, require_dimension
from solver.formulas.doubts import Choice, Doubt, Line
from solver.formulas.function_names import INVERSES
from solver.formulas.grammar import FormulaError
from solver.formulas.mathml import RELATIONS
from solver.formulas.student_tokens import Alphabet, Written
from solver.formulas.tree import Apply, Expr, Number, Symbol, bare
from solver.formulas.typography import plain_line
from solver.quantities.dimensions import Dimension
from solver.quantities.formatter import write_number
from solver.quantities.units import parse_unit
from solver.text import Text

MAX_LENGTH = 300
_MOST_TRIED = 64  # readings of one line, in each search
_LEFT_SIDE = re.compile(r"(?P<name>[^\W\d_][\w\u0300-\u036f,{}']*)(?P<of>\s*\(\s*\w+\s*\))?")

_TOO_LONG = Text(
    "the formula is longer than {limit} characters", "la formule dépasse {limit} caractères"
).fill(limit=MAX_LENGTH)
_NOT_ISOLATED = Text(
    "give one expression: the left side, if you write it, is the quantity sought and nothing else",
    "donnez une seule expression : le membre de gauche, si vous l’écrivez, est la seule grandeur"
    " cherchée",
)

_Fits = Callable[[Expr], bool]


def read_handwriting(
    text: str, alphabet: Alphabet, dimensions: Dimensions, wanted: Dimension, subject: str = ""
) -> list[Expr]:
    """Parse a student's formula into its possible readings, the usual one first.

    Raises `FormulaError`.

    A lone reading need not have the `wanted` dimension. Several all have it, and may be equal in
    value. `subject` is the symbol of what the formula gives.
    """

    def fits(formula: Expr) -> bool:
        try:
            require_dimension(formula, wanted, dimensions)
        except FormulaError:
            return False
        return True

    if len(text) > MAX_LENGTH:
        raise FormulaError(_TOO_LONG)
    lines = []
    for written in _cuts(_right_side(plain_line(text), alphabet, subject), alphabet):
        lines.append(line := Line(written))
        if readings := likely_readings(line, fits):
            return readings
    return [lines[0].read([doubt[0] for doubt in lines[0].doubts()])]


def _right_side(text: str, alphabet: Alphabet, subject: str) -> str:
    """Return the right side of a typed equation, or the whole text if it has no equals sign.

    Raise `FormulaError` if the left side is not isolated: `v² = 2gh`, `2v = …` and `ln(v) = …` must
    not pass for their right sides.
    """
    left, equals, right = (part.strip() for part in text.partition("="))
    if not equals:
        return text
    side = _LEFT_SIDE.fullmatch(left)
    if "=" in right or (left and not side):
        raise FormulaError(_NOT_ISOLATED)
    if side and side["of"]:  # z_D(t) is not z_D
        if side["name"] in alphabet.words and side["name"] != subject:
            raise FormulaError(_NOT_ISOLATED)
        return right
    try:
        made_of_the_data = bool(alphabet.tokens(left, strictly=True))
    except FormulaError:
        made_of_the_data = False
    if made_of_the_data and left != subject:
        raise FormulaError(_NOT_ISOLATED)
    return right


def _cuts(text: str, alphabet: Alphabet) -> Iterator[list[Written]]:
    """Yield the different ways to cut the text into tokens. Raise `FormulaError` if none works."""
    cuts: list[list[Written]] = []
    errors = []
    for letters in (alphabet, *alphabet.fallbacks):
        try:
            written = letters.tokens(text)
        except FormulaError as error:
            errors.append(error)
            continue
        if written not in cuts:
            cuts.append(written)
            yield written
    if not cuts:
        raise errors[1]  # that of the alphabet with the most words


def likely_readings(line: Line, fits: _Fits) -> list[Expr]:
    """List the likeliest reading that fits, then its rivals at the places where it is not firm."""

    def fitting(choices: Sequence[Choice]) -> Expr | None:
        with suppress(FormulaError):
            return formula if fits(formula := line.read(choices)) else None
        return None

    doubts = list(line.doubts())
    near = [[choice for choice in doubt if not choice.is_far] for doubt in doubts]
    for tried in (near,) if near == doubts else (near, doubts):
        for chosen in _by_likelihood(tried):
            if fitting(chosen):
                rivals = [
                    [choice, *(other for other in doubt if other != choice and not choice.is_firm)]
                    for choice, doubt in zip(chosen, doubts, strict=True)
                ]
                return list(dict.fromkeys(filter(None, map(fitting, _by_likelihood(rivals)))))
    return []


def _by_likelihood(doubts: list[Doubt]) -> Iterator[list[Choice]]:
    """Yield combinations of one choice per doubt, the likeliest first.

    The first choices lead, then those that depart from them at one place, at two, and so on.
    """
    open_ones = [rank for rank, doubt in enumerate(doubts) if len(doubt) > 1]
    departures = (
        dict(zip(ranks, others, strict=True))
        for count in range(len(open_ones) + 1)
        for ranks in combinations(open_ones, count)
        for others in product(*(doubts[rank][1:] for rank in ranks))
    )
    for changed in islice(departures, 1 + _MOST_TRIED):
        yield [changed.get(rank, doubt[0]) for rank, doubt in enumerate(doubts)]


_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_ANGLE_UNITS = {parse_unit("deg").text: "°", parse_unit("rad").text: " rad"}
_LEVELS = {"+": 1, "neg": 1, "*": 2, "/": 2, "^": 3}


def in_one_line(expr: Expr, alphabet: Alphabet, language: str, within: int = 0) -> str:
    """Write a formula as plain text that has one reading only."""
    expr = bare(expr)
    if isinstance(expr, Number):
        label = expr.unit and " " + parse_unit(expr.unit).label(language)
        unit = _ANGLE_UNITS.get(expr.unit, label)
        value = parse_unit(expr.unit).from_si(expr.value) if unit else expr.value
        written = write_number(value, 12)(language).replace("\u202f", "") + unit
        is_loose = "×" in written or (label and unit == label)
        return f"({written})" if is_loose and within > 1 else written
    if isinstance(expr, Symbol):
        return alphabet.shown(expr.name)
    assert isinstance(expr, Apply)

    def part(rank: int, level: int) -> str:
        return in_one_line(expr.args[rank], alphabet, language, level)

    ranks = range(len(expr.args))
    match expr.op:
        case "pi":
            return "π"
        case "+":
            text = " + ".join(part(rank, 1) for rank in ranks).replace("+ −", "− ")
        case "neg":
            text = "−" + part(0, 2)
        case "*":
            text = "·".join(part(rank, 3) for rank in ranks)
        case "/":
            divisor = part(1, 3)
            text = f"{part(0, 2)}/{'(1)' if divisor == '1' else divisor}"  # 1/1 + K is doubtful
        case "^":
            exponent = part(1, 4)
            text = part(0, 4) + (
                exponent.translate(_RAISED) if exponent.isdecimal() else f"^{exponent}"
            )
        case sign if sign in RELATIONS:
            return f" {RELATIONS[sign]} ".join(part(rank, 0) for rank in ranks)
        case name:
            inside = "; ".join(part(rank, 0) for rank in ranks)
            angle = expr.args[0]
            if name in INVERSES and isinstance(angle, Number) and not angle.unit:
                inside += " rad" * (angle.value > math.tau)
            return f"{'√' if name == 'sqrt' else name}({inside})"
    return f"({text})" if _LEVELS[expr.op] < within else text
