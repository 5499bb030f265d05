"""The formula tree. Python's operators build one, and leave out zeros and factors of one."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import wraps
from operator import is_
from typing import TypeVar

_Fact = TypeVar("_Fact")


class _Arithmetic:
    __slots__ = ("_evaluator", "_hash", "_names", "_untagged")  # see `cached_on_node`

    def __add__(self, other: "Expr | float") -> "Expr":
        return total([_node(self), _node(other)])

    def __radd__(self, other: float) -> "Expr":
        return total([_node(other), _node(self)])

    def __sub__(self, other: "Expr | float") -> "Expr":
        return total([_node(self), -_node(other)])

    def __rsub__(self, other: float) -> "Expr":
        return total([_node(other), -_node(self)])

    def __neg__(self) -> "Expr":
        node = _node(self)
        if isinstance(node, Apply) and node.op == "neg":
            return node.args[0]
        return node if is_zero(node) else Apply("neg", (node,))

    def __mul__(self, other: "Expr | float") -> "Expr":
        return product([_node(self), _node(other)])

    def __rmul__(self, other: float) -> "Expr":
        return product([_node(other), _node(self)])

    def __truediv__(self, other: "Expr | float") -> "Expr":
        node = _node(self)
        return node if _node(other) == ONE or is_zero(node) else Apply("/", (node, _node(other)))

    def __rtruediv__(self, other: float) -> "Expr":
        return _node(other) / _node(self)

    def __pow__(self, other: "Expr | float") -> "Expr":
        node = _node(self)
        return node if ONE in (node, _node(other)) else Apply("^", (node, _node(other)))


@dataclass(frozen=True, slots=True)
class Number(_Arithmetic):
    """A number in a formula. `value` is in SI; `unit` is the one written, as in `2[mm]`."""

    value: float
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Symbol(_Arithmetic):
    name: str


@dataclass(frozen=True, slots=True)
class Apply(_Arithmetic):
    """An operator or a function, by its name in `evaluation.OPERATIONS`.

    `+` and `*` take any number of arguments, and a - b is a + neg(b).
    """

    op: str
    args: tuple["Expr", ...]

    def __hash__(self) -> int:
        return _hash(self)


@dataclass(frozen=True, slots=True)
class Tagged(_Arithmetic):
    """A part with a physical meaning, which known mistakes look for. It has its content's value."""

    tag: str
    content: "Expr"


Expr = Number | Symbol | Apply | Tagged

ZERO = Number(0.0)
ONE = Number(1.0)
PI = Apply("pi", ())


def cached_on_node(function: Callable[[Expr], _Fact]) -> Callable[[Expr], _Fact]:
    """Keep a function's result on the node, in the slot that has its name.

    A tree never changes. Unlike a cache, this hashes nothing and goes when the tree does.
    """
    slot = "_" + function.__name__.lstrip("_")

    @wraps(function)
    def recall(expr: Expr) -> _Fact:
        fact: _Fact | None = getattr(expr, slot, None)
        if fact is None:
            object.__setattr__(expr, slot, fact := function(expr))
        return fact

    return recall


@cached_on_node
def _hash(expr: Expr) -> int:
    assert isinstance(expr, Apply)
    return hash((expr.op, expr.args))


def _node(value: "_Arithmetic | float") -> Expr:
    if isinstance(value, Number | Symbol | Apply | Tagged):
        return value
    assert not isinstance(value, _Arithmetic)
    return Number(float(value))


def call(op: str, *args: Expr | float) -> Expr:
    return Apply(op, tuple(_node(arg) for arg in args))


def tag_of(node: Expr | None) -> str:
    return node.tag if isinstance(node, Tagged) else ""


def tagged(tag: str, content: Expr) -> Expr:
    return content if is_zero(content) else Tagged(tag, content)


def bare(expr: Expr) -> Expr:
    """Return `expr` without the tags around it."""
    while isinstance(expr, Tagged):
        expr = expr.content
    return expr


def is_zero(expr: Expr) -> bool:
    return isinstance(expr, Number) and expr.value == 0


def operands(expr: Expr, op: str) -> tuple[Expr, ...]:
    return expr.args if isinstance(expr, Apply) and expr.op == op else (expr,)


def total(terms: Iterable[Expr]) -> Expr:
    flat = tuple(part for term in terms for part in operands(term, "+") if not is_zero(part))
    return Apply("+", flat) if len(flat) > 1 else flat[0] if flat else ZERO


def product(factors: Iterable[Expr]) -> Expr:
    flat = tuple(part for factor in factors for part in operands(factor, "*") if part != ONE)
    if any(is_zero(factor) for factor in flat):
        return ZERO
    return Apply("*", flat) if len(flat) > 1 else flat[0] if flat else ONE


def walk(expr: Expr) -> Iterator[Expr]:
    yield expr
    if isinstance(expr, Tagged):
        yield from walk(expr.content)
    elif isinstance(expr, Apply):
        for arg in expr.args:
            yield from walk(arg)


@cached_on_node
def _names(expr: Expr) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.name for node in walk(expr) if isinstance(node, Symbol)))


def names_in(*exprs: Expr | None) -> tuple[str, ...]:
    """Return the names of the symbols used, in reading order, each once."""
    if len(exprs) == 1 and exprs[0] is not None:
        return _names(exprs[0])
    names = [name for expr in exprs if expr is not None for name in _names(expr)]
    return tuple(dict.fromkeys(names))


def rewrite(expr: Expr, rule: Callable[[Expr], Expr | None]) -> Expr:
    """Replace each outermost part for which `rule` gives a formula. The rest is not copied."""
    if (replacement := rule(expr)) is not None:
        return replacement
    if isinstance(expr, Tagged):
        content = rewrite(expr.content, rule)
        return expr if content is expr.content else Tagged(expr.tag, content)
    if isinstance(expr, Apply):
        args = tuple(rewrite(arg, rule) for arg in expr.args)
        return expr if all(map(is_, args, expr.args)) else Apply(expr.op, args)
    return expr


def substitute(expr: Expr, formulas: Mapping[str, Expr]) -> Expr:
    return rewrite(expr, lambda node: formulas.get(node.name) if isinstance(node, Symbol) else None)


@cached_on_node
def untagged(expr: Expr) -> Expr:
    return rewrite(expr, lambda node: untagged(node.content) if isinstance(node, Tagged) else None)
