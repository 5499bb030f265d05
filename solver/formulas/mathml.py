"""A formula as a textbook sets it, in MathML Core."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum, auto
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from solver.formulas import markup
from solver.formulas.markup import THIN_SPACE, WORD_SPACE, element, operator, row
from solver.formulas.tree import ONE, Apply, Expr, Number, Symbol, names_in, untagged
from solver.quantities.formatter import write_number, write_quantity
from solver.quantities.units import parse_unit
from solver.text import Text

Shown = Mapping[str, float | str]
_Symbols = tuple[tuple[str, str], ...]  # each name of a formula, with the symbol shown for it

_LITERAL_DIGITS = 7
RELATIONS = {"=": "=", "<": "<", ">": ">", "<=": "≤", ">=": "≥"}
_CONNECTIVES = {"and": Text("and", "et"), "or": Text("or", "ou")}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_IF = Text("if", "si")
_OTHERWISE = Text("otherwise", "sinon")
_ARGUMENT_SEPARATOR = Text(",", ";")
_TIMES = operator("×")
_INVISIBLE_TIMES = operator("\u2062")


@dataclass(frozen=True)
class Typesetter:
    """A writer of formulas as MathML, in one language.

    `symbols` maps a name to the symbol shown for it, such as f to lambda.
    """

    language: str
    symbols: Mapping[str, str] = field(default_factory=dict)

    def _symbols_in(self, expr: Expr) -> _Symbols:
        return tuple((name, self.symbols.get(name, name)) for name in names_in(expr))

    def inline(self, expr: Expr) -> str:
        return _inline(expr, self.language, self._symbols_in(expr))

    def line(
        self,
        expr: Expr,
        values: Shown | None = None,
        struck: Collection[Expr] = (),
        continued: bool = False,
    ) -> str:
        """Typeset a displayed formula, with the numbers of `values` in place of their names.

        MathML Core never breaks a line, so each term is a <math> of its own, for the page to wrap.
        """
        symbols = self._symbols_in(expr)
        if values:
            return _Layout(self.language, dict(symbols), values).line(expr, struck, continued)
        return _law(expr, self.language, symbols, tuple(struck), continued)

    def result(self, name: str, *written: str) -> str:
        """Typeset the symbol of `name` as equal to each of the quantities `written`."""
        return _displayed(markup.symbol(self.symbols.get(name, name))) + self.equals(*written)

    def equals(self, *written: str) -> str:
        """Typeset the end of a chain: an equals sign before each of these quantities."""
        return "".join(
            _displayed(_infix("=") + markup.number_mathml(quantity)) for quantity in written
        )


# Without numbers, a formula looks the same to every student.
@lru_cache(maxsize=512)
def _inline(expr: Expr, language: str, symbols: _Symbols) -> str:
    return element("math", _Layout(language, dict(symbols), {}).box(untagged(expr)).markup)


@lru_cache(maxsize=512)
def _law(
    expr: Expr, language: str, symbols: _Symbols, struck: tuple[Expr, ...], continued: bool
) -> str:
    return _Layout(language, dict(symbols), {}).line(expr, struck, continued)


def _displayed(content: str) -> str:
    return element("math", content, attributes='displaystyle="true"')


def _cell(content: str) -> str:
    return element("mtd", content, attributes='class="left"')


def _infix(sign: str) -> str:
    # Said outright, because a sign that opens a piece would be spaced as a prefix.
    return operator(sign, 'form="infix"')


def _flat(expr: Expr, op: str) -> Iterator[Expr]:
    if isinstance(expr, Apply) and expr.op == op:
        for arg in expr.args:
            yield from _flat(arg, op)
    else:
        yield expr


def _product(factors: Sequence[Expr]) -> Expr:
    return factors[0] if len(factors) == 1 else Apply("*", tuple(factors))


def _is(expr: Expr, *ops: str) -> bool:
    return isinstance(expr, Apply) and expr.op in ops


def _chain(expr: Expr) -> list[tuple[str, Expr]]:
    """Split a = b or a < b < c into sides, each after its sign. Anything else is a single side."""
    tests = [test for test in _flat(expr, "and") if isinstance(test, Apply)]
    if not tests or not all(_is(test, *RELATIONS) for test in _flat(expr, "and")):
        return [("", expr)]
    if any(left.args[1] != right.args[0] for left, right in pairwise(tests)):
        return [("", expr)]
    return [("", tests[0].args[0]), *((RELATIONS[test.op], test.args[1]) for test in tests)]


def _without_minus(expr: Expr) -> Expr | None:
    """Return `expr` without its leading minus sign, or None if it has none."""
    match expr:
        case Apply("neg", (content,)):
            return content
        case Number(value, unit) if value < 0 and not parse_unit(unit).zero:
            return Number(-value, unit)
        case Apply("*", (first, *others)) if (positive := _without_minus(first)) is not None:
            return _product(others if positive == ONE else [positive, *others])
    return None


class _Level(IntEnum):
    """How tightly a piece holds together. A looser one takes parentheses inside a tighter one."""

    CASES = auto()
    LOGIC = auto()
    RELATION = auto()
    SUM = auto()
    SIGNED = auto()
    PRODUCT = auto()
    FACTOR = auto()
    ATOM = auto()


class _Box(NamedTuple):
    markup: str
    level: _Level
    is_tall: bool = False
    needs_times_before: bool = False  # it starts with figures
    needs_times_after: bool = False  # it ends with a value, a unit or the angle of "cos θ"
    needs_room: bool = False

    def within(self, level: _Level) -> "_Box":
        if self.level >= level:
            return self
        fenced = markup.fenced(self.markup, is_tall=self.is_tall)
        return _Box(fenced, _Level.ATOM, self.is_tall, self.is_numeric, self.is_numeric)

    @property
    def is_numeric(self) -> bool:
        return self.needs_times_before and self.needs_times_after


def _sequence(boxes: Sequence[_Box], separators: Sequence[str], level: _Level) -> _Box:
    """Join `boxes` in a row, each after its separator."""
    parts = [separator + box.markup for separator, box in zip(separators, boxes, strict=True)]
    return _Box(
        element("mrow", *parts),
        level,
        any(box.is_tall for box in boxes),
        boxes[0].needs_times_before,
        boxes[-1].needs_times_after,
    )


def _times(left: _Box, right: _Box) -> str:
    if left.needs_times_after or right.needs_times_before:
        return _TIMES
    return _INVISIBLE_TIMES + THIN_SPACE * (left.needs_room or right.needs_room)


@lru_cache(maxsize=256)  # a value comes back in several steps
def _written(text: str, *, is_value: bool) -> _Box:
    match = markup.WRITTEN.fullmatch(text)
    if not match or match["sign"]:
        level = _Level.SIGNED
    else:
        level = (
            _Level.PRODUCT if match["power"] else _Level.FACTOR if match["unit"] else _Level.ATOM
        )
    needs_times_after = is_value or level != _Level.ATOM
    return _Box(markup.number_mathml(text), level, False, True, needs_times_after)


@dataclass(frozen=True)
class _Layout:
    language: str
    symbols: Mapping[str, str]
    values: Shown

    def say(self, text: Text) -> str:
        return text(self.language)

    def line(self, expr: Expr, struck: Collection[Expr], continued: bool) -> str:
        parts = [part for term in struck for part in _flat(untagged(term), "+")]
        crossed = [_without_minus(part) or part for part in parts]
        pieces, sides = [], _chain(expr := untagged(expr))
        if any(_is(side, *RELATIONS, *_CONNECTIVES) for _, side in sides):
            sides = [("", expr)]  # tests that are themselves compared keep their parentheses
        for relation, side in sides:
            before = _infix(relation or "=") if relation or continued else ""
            for sign, term, box in self.terms(side):
                is_struck = term in crossed
                shown = element("mrow", box.markup, attributes='class="struck"' * is_struck)
                pieces.append(_displayed(before + sign + shown))
                before = ""
        return "".join(pieces)

    def box(self, expr: Expr) -> _Box:
        if _is(expr, "+") or _without_minus(expr) is not None:
            terms = list(self.terms(expr))
            level = _Level.SUM if len(terms) > 1 else _Level.SIGNED
            return _sequence([box for *_, box in terms], [sign for sign, *_ in terms], level)
        match expr:
            case Number(value, unit):
                text = write_quantity(value, parse_unit(unit), _LITERAL_DIGITS)
                return _written(self.say(text), is_value=False)
            case Symbol(name) if name in self.values:
                given = self.values[name]
                shown = given if isinstance(given, str) else self.say(write_number(given))
                return _written(shown, is_value=True)
            case Symbol(name):
                return self.symbol(name)
            case Apply("pi"):
                return _Box(element("mi", "π"), _Level.ATOM)
            case Apply("*"):
                return self.product(list(_flat(expr, "*")))
            case Apply("/", (numerator, denominator)):
                return self.quotient(numerator, denominator)
            case Apply("^", (base, exponent)):
                return self.power(base, exponent)
            case Apply("if"):
                return self.cases(expr)
            case Apply(op) if op in RELATIONS or op in _CONNECTIVES:
                return self.test(expr)
        assert isinstance(expr, Apply)
        return self.function(expr.op, expr.args)

    def symbol(self, name: str, exponent: str = "") -> _Box:
        shown = self.symbols[name]
        level = _Level.FACTOR if exponent else _Level.ATOM
        return _Box(markup.symbol(shown, exponent), level, needs_room=markup.is_word(shown))

    def terms(self, expr: Expr) -> Iterator[tuple[str, Expr, _Box]]:
        """Yield each term's sign, the term itself, and how it looks after that sign."""
        terms = list(_flat(expr, "+"))
        for place, term in enumerate(terms):
            if (positive := _without_minus(term)) is not None:
                sign = _infix("−") if place else operator("−", 'form="prefix"')
                yield sign, positive, self.box(positive).within(_Level.PRODUCT)
            elif place:
                yield _infix("+"), term, self.box(term).within(_Level.PRODUCT)
            else:
                box = self.box(term)
                yield "", term, box if len(terms) == 1 else box.within(_Level.SIGNED)

    def product(self, factors: Sequence[Expr]) -> _Box:
        boxes = [self.box(factor).within(_Level.PRODUCT) for factor in factors]
        return _sequence(boxes, ["", *map(_times, boxes, boxes[1:])], _Level.PRODUCT)

    def quotient(self, numerator: Expr, denominator: Expr) -> _Box:
        """Typeset a division without stacking fractions.

        a/b/c has bc below, and a/b*c/d is two fractions side by side.
        """
        if isinstance(numerator, Apply) and numerator.op == "/":
            divisors = sorted(
                [numerator.args[1], denominator], key=lambda f: not isinstance(f, Number)
            )
            return self.quotient(numerator.args[0], _product(divisors))
        factors = list(_flat(numerator, "*"))
        cut = max((n + 1 for n, factor in enumerate(factors) if _is(factor, "/")), default=0)
        if 0 < cut < len(factors):
            last = Apply("/", (_product(factors[cut:]), denominator))
            return self.product([*factors[:cut], last])
        above, below = self.box(numerator), self.box(denominator)
        has_values = above.is_numeric or below.is_numeric
        return _Box(
            element("mfrac", above.markup, below.markup),
            _Level.FACTOR,
            is_tall=True,
            # 2 before one half would look like two and a half.
            needs_times_before=has_values or isinstance(numerator, Number),
            needs_times_after=has_values,
            needs_room=True,
        )

    def power(self, base: Expr, exponent: Expr) -> _Box:
        match exponent:
            case Apply("/", (Number(), Number()) as parts):
                above, below = (self.box(part).within(_Level.ATOM).markup for part in parts)
                raised = row(above, operator("/", 'lspace="0" rspace="0"'), below)
            case _:
                raised = self.box(exponent).markup
        if isinstance(base, Symbol) and base.name not in self.values:
            return self.symbol(base.name, raised)
        box = self.box(base).within(_Level.ATOM)
        return box._replace(markup=element("msup", box.markup, raised), level=_Level.FACTOR)

    def function(self, op: str, args: Sequence[Expr]) -> _Box:
        boxes = [self.box(arg) for arg in args]
        separator = operator(self.say(_ARGUMENT_SEPARATOR))
        inside = _sequence(boxes, ["", *[separator] * (len(boxes) - 1)], _Level.CASES)
        times = inside.is_numeric, inside.is_numeric
        if op == "sqrt":
            return _Box(element("msqrt", inside.markup), _Level.FACTOR, True, *times, True)
        if op == "abs":
            bars = markup.fenced(inside.markup, is_tall=inside.is_tall, fences="||")
            return _Box(bars, _Level.ATOM, inside.is_tall, *times, True)
        name = markup.upright(_FUNCTION_NAMES.get(op, op))
        if op == "log10":
            name = element("msub", markup.upright("log"), element("mn", "10"))
        is_short = isinstance(args[0], Symbol | Number) and boxes[0].level >= _Level.FACTOR
        if is_short and op in ("sin", "cos", "tan", "ln"):
            shown = row(name, THIN_SPACE, inside.markup)
            return _Box(shown, _Level.FACTOR, False, inside.is_numeric, True, True)
        shown = row(name, markup.fenced(inside.markup, is_tall=inside.is_tall))
        return _Box(shown, _Level.FACTOR, inside.is_tall, *times, True)

    def test(self, expr: Apply) -> _Box:
        if len(chain := _chain(expr)) > 1:
            sides = [self.box(side).within(_Level.SUM) for _, side in chain]
            return _sequence(sides, [sign and operator(sign) for sign, _ in chain], _Level.RELATION)
        word = WORD_SPACE + markup.words(self.say(_CONNECTIVES[expr.op])) + WORD_SPACE
        tests = [self.box(test).within(_Level.RELATION) for test in expr.args]
        return _sequence(tests, ["", *[word] * (len(tests) - 1)], _Level.LOGIC)

    def cases(self, expr: Expr) -> _Box:
        rows = []
        while isinstance(expr, Apply) and expr.op == "if":
            test, then, expr = expr.args
            condition = markup.words(self.say(_IF)) + WORD_SPACE + self.box(test).markup
            rows.append((self.box(then).markup, element("mrow", condition)))
        rows.append((self.box(expr).markup, markup.words(self.say(_OTHERWISE))))
        lines = [element("mtr", *map(_cell, cells)) for cells in rows]
        table = element("mtable", *lines, attributes='displaystyle="true"')
        return _Box(row(operator("{"), table), _Level.CASES, is_tall=True)
