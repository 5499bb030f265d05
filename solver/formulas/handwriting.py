"""Formulas as students write them on paper: `v = √(2gh)`, `v²/2g`, `½ρv²`.

One line of text cannot show where a fraction's bar or a root's ends. Each such place has a usual
reading, and others that are tried when the usual one has the wrong dimension, as a teacher would.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations, islice, product

from solver.formulas.dimensions import Dimensions, require_dimension
from solver.formulas.grammar import FUNCTIONS, FormulaError, Token, parse_tokens
from solver.formulas.spelling import Alphabet, Written
from solver.formulas.tree import Apply, Expr, Number, Symbol, bare
from solver.quantities.dimensions import Dimension
from solver.quantities.writing import write_number
from solver.text import Text

MAX_LENGTH = 300
_MOST_READINGS = 64
_OPEN, _CLOSE, _TIMES = Token("(", "("), Token(")", ")"), Token("*", "*")
_FACTORS = ("number", "name", "function", "(")
_LEFT_SIDE = re.compile(
    r"(?:Δ|∆|\\)?[^\W\d_⁰¹²³⁴-⁹](?:(?![⁰¹²³⁴-⁹])[\w,{}'′])*(?:\s*\(\s*\w+\s*\))?"
)

_TOO_LONG = Text(
    "the formula is longer than {limit} characters", "la formule dépasse {limit} caractères"
).fill(limit=MAX_LENGTH)
_NOT_ISOLATED = Text(
    "give one expression: the left side, if you write it, is the quantity sought and nothing else",
    "donnez une seule expression : le membre de gauche, si vous l’écrivez, est la seule grandeur"
    " cherchée",
)

_Span = tuple[int, int]  # the tokens to put in parentheses


def _right_side(text: str, alphabet: Alphabet, subject: str) -> str:
    """`v² = 2gh` and `2v = …` must not pass for their right sides."""
    text = re.sub("[≈≃≅]", "=", text).rstrip().removesuffix(".")
    left, equals, right = (part.strip() for part in text.partition("="))
    if not equals:
        return text
    if "=" in right or (left and not _LEFT_SIDE.fullmatch(left)):
        raise FormulaError(_NOT_ISOLATED)
    try:
        made_of_the_data = bool(alphabet.tokens(left, strictly=True))
    except FormulaError:
        made_of_the_data = False
    is_a_function = left.endswith(")")  # z_D(t) is not z_D
    if made_of_the_data and left != subject and not is_a_function:
        raise FormulaError(_NOT_ISOLATED)
    return right


class _Line:
    def __init__(self, written: Sequence[Written]) -> None:
        self.written = written
        self.kinds = [_kind(one.token) for one in written] + ["end"] * 4

    def _factor_end(self, start: int) -> int:
        """Where the factor that starts here ends, with its exponent."""
        end = start
        while True:
            while self.kinds[end] in ("function", "-", "+"):
                end += 1
            if self.kinds[end] not in ("number", "name", "("):
                return end
            depth = 0
            while self.kinds[end] != "end":
                depth += {"(": 1, ")": -1}.get(self.kinds[end], 0)
                end += 1
                if not depth:
                    break
            if self.kinds[end] != "^":
                return end
            end += 1

    def _ends(self, start: int) -> list[int]:
        """Those of the factors that stand side by side from here."""
        ends = [self._factor_end(start)]
        while self.kinds[ends[-1]] in _FACTORS:
            ends.append(self._factor_end(ends[-1]))
        return ends

    def _extents(self, start: int, at_once: bool, is_root: bool) -> list[_Span | None]:
        """How far a bar may reach. Usually, up to a space, a root or a product's sign."""
        ends = self._ends(start)
        tight = ("number", "name", "(") if is_root else ("number", "name")
        usual = next(
            end
            for end in ends
            if at_once or self.kinds[end] not in tight or self.written[end].spaced
        )
        past_signs, last = [], ends[-1]
        while self.kinds[last] == "*" and self.kinds[last + 1] in _FACTORS:
            past_signs += self._ends(last + 1)
            last = past_signs[-1]
        ends.sort(key=lambda end: (end != usual, -end))
        # √g.h.2 is all under the root, but K is not under the bar of v²/2.g.K.
        return [(start, end) for end in (*ends, *sorted(past_signs, reverse=is_root))]

    def doubts(self) -> Iterator[list[_Span | None]]:
        """The readings of each doubtful place, the usual one first."""
        kinds = self.kinds
        for at, kind in enumerate(kinds):
            before = kinds[max(at - 2, 0) : at]
            if kind == "function" and kinds[at + 1] in ("number", "name", "function"):
                is_root = self.written[at].token.text == "sqrt"
                yield self._extents(at + 1, False, is_root)
            elif kinds[at : at + 4] == ["^", "number", "/", "number"]:
                fraction: list[_Span | None] = [(at + 1, at + 4), None]
                yield fraction if self._is_one(at + 1) else fraction[::-1]
            elif kind == "/" and kinds[at + 1] in _FACTORS:
                if before == ["^", "number"] and self._is_one(at - 1):
                    continue
                is_a_coefficient = (
                    before[-1:] == ["number"] and before[0] != "^" and kinds[at + 1] == "number"
                )
                closed = kinds[at + 1] == "(" or kinds[at + 1 : at + 3] == ["function", "("]
                yield self._extents(at + 1, is_a_coefficient or closed, is_root=False)

    def _is_one(self, at: int) -> bool:
        return self.written[at].token.text == "1"

    def read(self, spans: Sequence[_Span | None]) -> Expr:
        tokens: list[Token] = []
        for at in range(len(self.written) + 1):
            tokens += [_CLOSE for span in spans if span and span[1] == at]
            following = [_OPEN for span in spans if span and span[0] == at]
            for token in following + [one.token for one in self.written[at : at + 1]]:
                if tokens and _stand_side_by_side(tokens[-1], token):
                    tokens.append(_TIMES)
                tokens.append(token)
        return parse_tokens(tokens)


def _kind(token: Token) -> str:
    return "function" if token.kind == "name" and token.text in (*FUNCTIONS, "log") else token.kind


def _stand_side_by_side(left: Token, right: Token) -> bool:
    kinds = _kind(left), _kind(right)
    return (
        kinds[0] in ("number", "name", ")")
        and kinds[1] in _FACTORS
        and kinds != ("number", "number")
    )


def _unusual(doubts: list[list[_Span | None]]) -> Iterator[list[_Span | None]]:
    """Readings that depart from the usual one at one place, then at two, and so on."""
    open_ones = [rank for rank, doubt in enumerate(doubts) if len(doubt) > 1]
    for count in range(1, len(open_ones) + 1):
        for ranks in combinations(open_ones, count):
            for others in product(*(doubts[rank][1:] for rank in ranks)):
                changed = dict(zip(ranks, others, strict=True))
                yield [changed.get(rank, doubt[0]) for rank, doubt in enumerate(doubts)]


def read_handwriting(
    text: str, alphabet: Alphabet, dimensions: Dimensions, wanted: Dimension, subject: str = ""
) -> Expr:
    """Raises `FormulaError`. The result need not have the `wanted` dimension. `subject` is the
    symbol of what the formula gives."""
    if len(text) > MAX_LENGTH:
        raise FormulaError(_TOO_LONG)
    line = _Line(alphabet.tokens(_right_side(text, alphabet, subject)))
    doubts = list(line.doubts())
    usual = line.read([doubt[0] for doubt in doubts])
    with suppress(FormulaError):
        require_dimension(usual, wanted, dimensions)
        return usual
    for spans in islice(_unusual(doubts), _MOST_READINGS):
        with suppress(FormulaError):
            require_dimension(formula := line.read(spans), wanted, dimensions)
            return formula
    return usual


_LEVELS = {"+": 1, "neg": 1, "*": 2, "/": 2, "^": 3}


def in_one_line(expr: Expr, alphabet: Alphabet, language: str, within: int = 0) -> str:
    """Plain text that has one reading only."""
    expr = bare(expr)
    if isinstance(expr, Number):
        written = write_number(expr.value, 12)(language).replace("\u202f", "")
        return f"({written})" if "×" in written and within > 1 else written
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
            text = f"{part(0, 2)}/{part(1, 3)}"
        case "^":
            exponent = part(1, 4)
            text = part(0, 4) + {"2": "²", "3": "³"}.get(exponent, f"^{exponent}")
        case name:
            inside = "; ".join(part(rank, 0) for rank in ranks)
            return f"{'√' if name == 'sqrt' else name}({inside})"
    return f"({text})" if _LEVELS[expr.op] < within else text
