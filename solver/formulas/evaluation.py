"""The value of a formula. A tree becomes nested closures, so no text is ever run as code."""

import math
import operator
from collections.abc import Callable, Mapping

from solver.formulas.tree import Apply, Expr, Number, Symbol, Tagged, cached_on_node
from solver.text import Refusal, Text

Values = Mapping[str, float]
Evaluator = Callable[[Values], float]

# What an evaluator raises outside a formula's domain.
OUT_OF_DOMAIN = (ArithmeticError, ValueError)


class Undefined(Refusal):
    """A formula has no value with these numbers."""


def _colebrook(
    reynolds: float, relative_roughness: float, logarithm: float = math.log(10)
) -> float:
    """Solve Colebrook's equation for Darcy's factor, by Newton's method on 1/√f.

    With a `logarithm` of 1, ln stands for log10, which is a known mistake.
    """
    if reynolds <= 0 or relative_roughness < 0:
        raise ValueError("outside Colebrook's domain")
    rough, smooth, scale = relative_roughness / 3.7, 2.51 / reynolds, 2 / logarithm
    x = min(7.0, 0.5 / smooth)
    for _ in range(60):
        inside = rough + smooth * x
        change = (x + scale * math.log(inside)) / (1 + scale * smooth / inside)
        x = x - change if change < x else x / 2
        if abs(change) < 1e-13 * x:
            return 1 / x**2
    raise ValueError("Colebrook's equation has no root")


# Each operation with its number of arguments; None is two or more. A test is worth 1 or 0.
OPERATIONS: dict[str, tuple[Callable[..., float], int | None]] = {
    "+": (lambda *terms: sum(terms), None),
    "*": (lambda *factors: math.prod(factors), None),
    "neg": (operator.neg, 1),
    "/": (operator.truediv, 2),
    "^": (math.pow, 2),
    "<": (operator.lt, 2),
    "<=": (operator.le, 2),
    ">": (operator.gt, 2),
    ">=": (operator.ge, 2),
    "=": (math.isclose, 2),
    "and": (lambda *tests: all(tests), None),
    "or": (lambda *tests: any(tests), None),
    "if": (lambda test, then, otherwise: then if test else otherwise, 3),
    "pi": (lambda: math.pi, 0),
    "sqrt": (math.sqrt, 1),
    "abs": (abs, 1),
    "exp": (math.exp, 1),
    "ln": (math.log, 1),
    "log10": (math.log10, 1),
    "sin": (math.sin, 1),
    "cos": (math.cos, 1),
    "tan": (math.tan, 1),
    "asin": (math.asin, 1),
    "acos": (math.acos, 1),
    "atan": (math.atan, 1),
    "atan2": (math.atan2, 2),
    "min": (min, None),
    "max": (max, None),
    "colebrook": (_colebrook, 2),
}


@cached_on_node
def evaluator(expr: Expr) -> Evaluator:
    """Build a fast function that evaluates `expr`.

    That function raises one of `OUT_OF_DOMAIN`, and may return infinity.
    """
    match expr:
        case Number(value):
            number = float(value)  # a tree built in code may hold an int
            return lambda _: number
        case Symbol(name):
            return operator.itemgetter(name)
        case Tagged(_, content):
            return evaluator(content)
        case Apply("if", args):
            test, then, otherwise = map(evaluator, args)
            return lambda values: then(values) if test(values) else otherwise(values)
        case Apply("+" | "*" as op, (first, *others)) if len(others) > 1:
            for other in others:
                so_far = evaluator(first := Apply(op, (first, other)))
            return so_far
        case Apply(op, (left, right)):
            return _binary(op, left, right)
        case Apply(op, (arg,)):
            function, only = OPERATIONS[op][0], evaluator(arg)
            return lambda values: function(only(values))
        case Apply(op, args):
            function, parts = OPERATIONS[op][0], [evaluator(arg) for arg in args]
            return lambda values: function(*[part(values) for part in parts])


def _binary(op: str, left: Expr, right: Expr) -> Evaluator:
    """Build the evaluator of an operation with two arguments.

    Calls are most of a formula's cost, so its usual shapes make as few as they can.
    """
    function, a, b = OPERATIONS[op][0], evaluator(left), evaluator(right)
    match op, left, right:
        case "+", _, Apply("neg", (subtracted,)):
            c = evaluator(subtracted)
            return lambda values: a(values) - c(values)
        case "+", _, _:
            return lambda values: a(values) + b(values)
        case "*", Number(factor), _:
            return lambda values: factor * b(values)
        case "*", _, Symbol(name):
            return lambda values: a(values) * values[name]
        case "*", _, _:
            return lambda values: a(values) * b(values)
        case "/", _, Symbol(name):
            return lambda values: a(values) / values[name]
        case _, Symbol(name), Number(constant):
            return lambda values: function(values[name], constant)
        case _, _, Number(constant):
            return lambda values: function(a(values), constant)
        case "/", _, _:
            return lambda values: a(values) / b(values)
    return lambda values: function(a(values), b(values))


_DIVISION = Text("it divides by zero", "on y divise par zéro")
_TOO_LARGE = Text("its value is too large", "sa valeur est trop grande")
_DOMAIN = Text(
    "it takes a root, a logarithm or an angle of a number that has none",
    "on y prend la racine, le logarithme ou l’angle d’un nombre qui n’en a pas",
)


def evaluate(expr: Expr, values: Values) -> float:
    """Return a formula's finite value, or raise `Undefined`.

    The error gives the cause as a clause: "it divides by zero".
    """
    try:
        value = float(evaluator(expr)(values))
    except ZeroDivisionError:
        raise Undefined(_DIVISION) from None
    except OverflowError:
        raise Undefined(_TOO_LARGE) from None
    except ValueError:
        raise Undefined(_DOMAIN) from None
    if not math.isfinite(value):
        raise Undefined(_TOO_LARGE)
    return value


def magnitude(expr: Expr, values: Values) -> float:
    """Return the size that a formula would have if its terms did not cancel."""
    match expr:
        case Tagged(_, content) | Apply("neg", (content,)):
            return magnitude(content, values)
        case Apply("+", terms):
            return max(magnitude(term, values) for term in terms)
        case Apply("*", factors):
            return math.prod(magnitude(factor, values) for factor in factors)
        case Apply("/", (numerator, denominator)):
            return magnitude(numerator, values) / abs(evaluator(denominator)(values))
        case Apply("sin" | "cos", _):
            return 1.0
    return abs(evaluator(expr)(values))
