"""The one grammar of formulas, from tokens to a tree. Each kind of input brings its own tokens."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import pairwise

from solver.formulas.evaluation import OPERATIONS
from solver.formulas.tree import PI, Apply, Expr, Number, Symbol, operands
from solver.quantities.units import parse_unit
from solver.text import EMPTY, Refusal, Text, join

MAX_DEPTH = 32
MAX_NODES = 400

COMPARISONS = ("<", "<=", ">", ">=", "=")
FUNCTIONS = tuple(
    name for name in OPERATIONS if name.isalnum() and name not in ("neg", "and", "or", "pi")
)


class FormulaError(Refusal):
    """A formula that cannot be used. The message is a clause: "a parenthesis is never closed"."""


@dataclass(frozen=True, slots=True)
class Function:
    """A function that the tree spells with other operations, such as cot or sin²."""

    build: Callable[..., Expr]
    count: int = 1  # of arguments


@dataclass(frozen=True, slots=True)
class Token:
    """One piece of a typed formula: a number, a name or an operator.

    `kind` is "number", "name", "beside" (a product with no sign) or the operator itself.

    Arguments are separated by ";". `text` is what was typed, for messages.
    """

    kind: str
    text: str
    number: Number | None = None
    function: Function | None = None


_END = Token("end", "")

_EMPTY = Text("the formula is empty", "la formule est vide")
_TOO_DEEP = Text(
    "operations are nested more than {limit} deep",
    "les opérations sont imbriquées sur plus de {limit} niveaux",
).fill(limit=MAX_DEPTH)
_TOO_LARGE = Text(
    "there are more than {limit} numbers, names and operations",
    "il y a plus de {limit} nombres, noms et opérations",
).fill(limit=MAX_NODES)
_NOT_CLOSED = Text("a parenthesis is never closed", "une parenthèse n’est pas refermée")
_NOT_OPENED = Text(
    "a parenthesis is closed but was never opened", "une parenthèse est fermée sans être ouverte"
)
_NOTHING_AFTER = Text("something is missing after “{a}”", "il manque un terme après « {a} »")
_NOTHING_BEFORE = Text("something is missing before “{a}”", "il manque un terme avant « {a} »")
_NO_OPERATOR = Text(
    "an operator, such as *, is missing between “{a}” and “{b}”",
    "il manque un opérateur, comme *, entre « {a} » et « {b} »",
)
_UNIT_IN_BRACKETS = Text(
    "; if that is a unit, write {a}[{b}]", " ; s’il s’agit d’une unité, écrivez {a}[{b}]"
)
_STRAY_SEPARATOR = Text(
    "“{a}” separates arguments, but stands outside a function",
    "« {a} » sépare des arguments, mais se trouve hors d’une fonction",
)
_DOUBTFUL_DIVISOR = Text(
    "it is not clear where the divisor ends; add parentheses",
    "on ne sait pas où s’arrête le diviseur ; ajoutez des parenthèses",
)
_WHICH_LOGARITHM = Text(
    "“log” has two meanings; write ln or log10", "« log » a deux sens ; écrivez ln ou log10"
)
_NO_FUNCTION = Text(
    "there is no function named {name} (a product is written {name}*(…))",
    "aucune fonction ne s’appelle {name} (un produit s’écrit {name}*(…))",
)
_NO_ARGUMENTS = Text(
    "{name} is a function; write {name}(…)", "{name} est une fonction ; écrivez {name}(…)"
)
_ONE_ARGUMENT = Text(
    "{name} takes one argument, not {given}", "{name} attend un seul argument, et non {given}"
)
_ARGUMENTS = Text(
    "{name} takes {count} arguments, not {given}",
    "{name} attend {count} arguments, et non {given}",
)
_TWO_OR_MORE = Text("at least 2", "au moins 2")
_STRAY = Text("“{sign}” has no meaning in a formula", "« {sign} » n’a pas de sens dans une formule")
_UNKNOWN = Text("no quantity named {name}", "aucune grandeur ne s’appelle {name}")
_DID_YOU_MEAN = Text("; did you mean {name}?", " ; vouliez-vous dire {name} ?")


def did_you_mean(name: str, known: Iterable[str]) -> Text:
    """Suggest a close known name, to end a message about an unknown one. Empty if none is close."""

    def outline(spelling: str) -> str:
        return spelling.replace("_", "").lower()

    names = sorted(known, key=lambda other: other[:1] != name[:1])
    close = [other for other in names if outline(other) == outline(name)]
    close = close or get_close_matches(name, names, n=1)
    return _DID_YOU_MEAN.fill(name=close[0]) if close else EMPTY


def unknown_name(name: str, known: Iterable[str]) -> FormulaError:
    return FormulaError(join([_UNKNOWN.fill(name=name), did_you_mean(name, known)], ""))


def stray_sign(sign: str) -> FormulaError:
    return FormulaError(_STRAY.fill(sign=sign if sign.isprintable() else "�"))


def parse_tokens(tokens: Sequence[Token]) -> Expr:
    if not tokens:
        raise FormulaError(_EMPTY)
    parser = _Parser(tokens)
    expr = parser.formula()
    if parser.next is not _END:
        raise parser.unexpected()
    _require_bounded(expr)
    return expr


def _require_bounded(expr: Expr) -> None:
    """Raise `FormulaError` if a tree is too deep or has too many nodes.

    A tree can outgrow its text: a/b/c nests, and a < b < c repeats b.
    """
    level, nodes = [expr], 1
    for _ in range(MAX_DEPTH):
        level = [arg for node in level if isinstance(node, Apply) for arg in node.args]
        nodes += len(level)
        if nodes > MAX_NODES:
            raise FormulaError(_TOO_LARGE)
        if not level:
            return
    raise FormulaError(_TOO_DEEP)


def _joined(op: str, parts: list[Expr]) -> Expr:
    if len(parts) == 1:
        return parts[0]
    return Apply(op, tuple(operand for part in parts for operand in operands(part, op)))


def _negated(expr: Expr) -> Expr:
    """Negate a formula, or a temperature's reading on its own scale.

    -5[°C] is a temperature below freezing, not the opposite of 278.15 K.
    """
    if isinstance(expr, Number) and (unit := parse_unit(expr.unit)).zero:
        return Number(unit.to_si(-unit.from_si(expr.value)), expr.unit)
    return Apply("neg", (expr,))


class _Parser:
    """A recursive descent parser, with a method for each level of precedence, loosest first."""

    def __init__(self, tokens: Sequence[Token]) -> None:
        self.tokens = iter(tokens)
        self.last = _END
        self.next = next(self.tokens)
        self.depth = 0

    def take(self, *kinds: str) -> bool:
        if self.next.kind not in kinds:
            return False
        self.last, self.next = self.next, next(self.tokens, _END)
        return True

    def series(self, separator: str, part: Callable[[], Expr]) -> list[Expr]:
        parts = [part()]
        while self.take(separator):
            parts.append(part())
        return parts

    def nested(self, part: Callable[[], Expr]) -> Expr:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise FormulaError(_TOO_DEEP)
        expr = part()
        self.depth -= 1
        return expr

    def formula(self) -> Expr:
        return _joined("or", self.series("or", self.conjunction))

    def conjunction(self) -> Expr:
        return _joined("and", self.series("and", self.comparison))

    def comparison(self) -> Expr:
        sides, signs = [self.sum()], []
        while self.take(*COMPARISONS):
            signs.append(self.last.kind)
            sides.append(self.sum())
        tests: list[Expr] = [Apply(*test) for test in zip(signs, pairwise(sides), strict=True)]
        return _joined("and", tests or sides)

    def sum(self) -> Expr:
        terms = [self.signed(self.product)]
        while self.take("+", "-"):
            is_subtracted = self.last.kind == "-"
            term = self.signed(self.product)
            terms.append(Apply("neg", (term,)) if is_subtracted else term)
        return _joined("+", terms)

    def signed(self, part: Callable[[], Expr]) -> Expr:
        if self.take("-"):
            return _negated(part())
        self.take("+")
        return part()

    def product(self) -> Expr:
        expr, has_just_divided = self.power(), False
        while self.take("*", "/", "beside"):
            kind = self.last.kind
            if kind == "beside" and has_just_divided:
                raise FormulaError(_DOUBTFUL_DIVISOR)
            has_just_divided = kind == "/"
            factor = self.signed(self.power)
            expr = Apply("/", (expr, factor)) if kind == "/" else _joined("*", [expr, factor])
        return expr

    def power(self) -> Expr:
        if self.take("√"):
            return Apply("sqrt", (self.nested(self.power),))
        base = self.atom()
        if self.take("^"):
            return Apply("^", (base, self.nested(lambda: self.signed(self.power))))
        return base

    def atom(self) -> Expr:
        if (number := self.next.number) is not None:
            self.take("number")
            return number
        if self.take("name"):
            return self.named(self.last.text, self.last.function)
        if self.take("("):
            inside = self.nested(self.formula)
            self.close()
            return inside
        if self.last is _END:
            raise FormulaError(_NOTHING_BEFORE.fill(a=self.next.text))
        raise FormulaError(_NOTHING_AFTER.fill(a=self.last.text))

    def named(self, name: str, derived: Function | None) -> Expr:
        if name == "pi":
            return PI
        if not self.take("("):
            if derived or name in FUNCTIONS:
                raise FormulaError(_NO_ARGUMENTS.fill(name=name))
            return Symbol(name)
        if name == "log":
            raise FormulaError(_WHICH_LOGARITHM)
        if not derived and name not in FUNCTIONS:
            raise FormulaError(
                join([_NO_FUNCTION.fill(name=name), did_you_mean(name, FUNCTIONS)], "")
            )
        args = self.series(";", lambda: self.nested(self.formula))
        self.close()
        count = derived.count if derived else OPERATIONS[name][1]
        if len(args) != count and (count is not None or len(args) < 2):
            message = _ONE_ARGUMENT if count == 1 else _ARGUMENTS
            raise FormulaError(
                message.fill(name=name, count=count or _TWO_OR_MORE, given=len(args))
            )
        return derived.build(*args) if derived else Apply(name, tuple(args))

    def close(self) -> None:
        if not self.take(")"):
            raise self.unexpected()

    def unexpected(self) -> FormulaError:
        """Build the error that says why the next token cannot follow a whole formula."""
        message = {"end": _NOT_CLOSED, ")": _NOT_OPENED, ";": _STRAY_SEPARATOR}.get(self.next.kind)
        if message:
            return FormulaError(message.fill(a=self.next.text))
        missing = _NO_OPERATOR.fill(a=self.last.text, b=self.next.text)
        maybe_a_unit = self.last.kind == "number" and self.next.kind == "name"
        advice = (
            _UNIT_IN_BRACKETS.fill(a=self.last.text, b=self.next.text) if maybe_a_unit else EMPTY
        )
        return FormulaError(join([missing, advice], ""))
