"""The little algebra that a correction needs: cancel, collect and isolate."""

from collections.abc import Iterator

from solver.formulas.tree import (
    ONE,
    ZERO,
    Apply,
    Expr,
    Number,
    Symbol,
    Tagged,
    bare,
    call,
    is_zero,
    operands,
    product,
    total,
    walk,
)


def occurrences(expr: Expr, name: str) -> int:
    return sum(isinstance(node, Symbol) and node.name == name for node in walk(expr))


def is_negated(expr: Expr) -> bool:
    return isinstance(expr, Apply) and expr.op == "neg"


def terms_of(expr: Expr) -> Iterator[Expr]:
    """Yield the terms of a sum, out of their brackets, each with its sign outside."""
    match expr:
        case Apply("+", args):
            for arg in args:
                yield from terms_of(arg)
        case Apply("neg", (arg,)):
            yield from (-term for term in terms_of(arg))
        case Number(value, unit) if value < 0:
            yield -Number(-value, unit)
        case _ if not is_zero(expr):
            yield expr


def _sign_taken_in(term: Expr) -> Expr:
    """Rewrite -(a - b)/c as (b - a)/c, which reads better."""
    match term:
        case Apply("neg", (Apply("/", (Apply("+", (a, Apply("neg", (b,)))), divisor)),)):
            return (b - a) / divisor
    return term


def tidy(expr: Expr) -> Expr:
    """Drop the terms of a sum that cancel, and lead with an added term where there is one."""
    kept: list[Expr] = []
    for term in map(_sign_taken_in, terms_of(expr)):
        if -term in kept:
            kept.remove(-term)
        else:
            kept.append(term)
    lead = next((rank for rank, term in enumerate(kept) if not is_negated(term)), 0)
    return total(kept[lead : lead + 1] + kept[:lead] + kept[lead + 1 :])


def scaled(factor: Expr, amount: Expr, divisor: Expr = ONE) -> Expr:
    """Return factor × amount / divisor, with the sign in front if all of `amount` is subtracted."""
    terms = list(terms_of(amount))
    if terms and all(map(is_negated, terms)):
        return -(factor * total(-term for term in terms) / divisor)
    return factor * amount / divisor


def _fraction(expr: Expr, name: str) -> tuple[list[Expr], list[Expr]]:
    """Split a formula into the factors above and below the fraction bar.

    Tags around the name are opened, others kept.
    """
    match bare(expr) if occurrences(expr, name) else expr:
        case Apply("*", args):
            parts = [_fraction(arg, name) for arg in args]
            return [f for top, _ in parts for f in top], [f for _, low in parts for f in low]
        case Apply("/", (numerator, denominator)):
            (a, b), (c, d) = _fraction(numerator, name), _fraction(denominator, name)
            return a + d, b + c
        case whole:
            return [whole], []


def _precedence(factor: Expr) -> tuple[bool, bool]:
    """Return a factor's sort key: numbers first, then single symbols."""
    return not isinstance(factor, Number), isinstance(factor, Apply) and bool(factor.args)


def _quotient(above: list[Expr], below: list[Expr]) -> Expr:
    """Build the fraction `above` over `below`, without the factors that cancel."""
    above, below = list(above), list(below)
    for factor in list(above):
        if factor in below:
            above.remove(factor)
            below.remove(factor)
    return product(sorted(above, key=_precedence)) / product(sorted(below, key=_precedence))


def isolate(side: Expr, other: Expr, name: str) -> Expr | None:
    """Solve side = other for a name that stands once in `side`; None where that cannot be undone.

    An even power is undone by its positive root.
    """
    node = bare(side)
    if not isinstance(node, Apply):
        return other
    inside = next(arg for arg in node.args if occurrences(arg, name))
    match node:
        case Apply("+", args):
            return isolate(inside, tidy(other - total(a for a in args if a is not inside)), name)
        case Apply("neg"):
            return isolate(inside, tidy(-other), name)
        case Apply("*" | "/"):
            (above, below), (top, bottom) = _fraction(node, name), _fraction(other, name)
            factor = next(f for f in above + below if occurrences(f, name))
            if factor in above:
                above.remove(factor)
                return isolate(factor, _quotient(below + top, above + bottom), name)
            below.remove(factor)
            return isolate(factor, _quotient(above + bottom, below + top), name)
        case Apply("^", (base, exponent)) if base is inside:
            power, degree = (*operands(exponent, "/"), ONE)[:2]
            root = call("sqrt", other) if exponent == Number(2) else other ** (degree / power)
            return isolate(base, root, name)
        case Apply("sqrt"):
            return isolate(inside, other**2, name)
        case Apply("colebrook", (reynolds, roughness)) if roughness is inside:
            root = call("sqrt", other)
            return isolate(
                inside, 3.7 * (Number(10) ** -(1 / (2 * root)) - 2.51 / (reynolds * root)), name
            )
    return None


def linear(expr: Expr, name: str) -> tuple[Expr, Expr] | None:
    """Return a and b where `expr` is a × name + b, or None where it is not linear."""
    if not occurrences(expr, name):
        return ZERO, expr
    match expr:
        case Symbol():
            return ONE, ZERO
        case Tagged(tag, content) if parts := linear(content, name):
            slope, rest = (p if is_zero(p) else Tagged(tag, p) for p in parts)
            return slope, rest
        case Apply("neg", (arg,)) if parts := linear(arg, name):
            return -parts[0], -parts[1]
        case Apply("+", args):
            pairs = [pair for arg in args if (pair := linear(arg, name))]
            if len(pairs) == len(args):
                return total(a for a, _ in pairs), total(b for _, b in pairs)
        case Apply("*" | "/"):
            above, below = _fraction(expr, name)
            carrying = [factor for factor in above + below if occurrences(factor, name)]
            if len(carrying) == 1 and carrying[0] in above and (parts := linear(carrying[0], name)):
                above.remove(carrying[0])
                slope, rest = (scaled(product(above), p, product(below)) for p in parts)
                return slope, rest
    return None
