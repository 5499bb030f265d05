"""The names that students give to functions and to π, each with its token."""

from collections.abc import Callable
from functools import partial

from solver.formulas.grammar import FUNCTIONS, Function, Token
from solver.formulas.tree import ONE, Expr, Number, call

INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan"}
OF_AN_ANGLE = (*INVERSES, "cot", "sec", "csc")
ROOTS = {"√": "sqrt", "∛": "cbrt", "∜": "∜"}


def _root(degree: int) -> Callable[[Expr], Expr]:
    return lambda x: call("^", x, call("/", ONE, Number(degree)))


def _twice_sinh(x: Expr) -> Expr:
    return call("exp", x) - call("exp", -x)


def _twice_cosh(x: Expr) -> Expr:
    return call("exp", x) + call("exp", -x)


# Those that the tree has no operation for.
_DERIVED = {
    "cbrt": Function(_root(3)),
    "∜": Function(_root(4)),
    "cot": Function(lambda x: call("/", ONE, call("tan", x))),
    "sec": Function(lambda x: call("/", ONE, call("cos", x))),
    "csc": Function(lambda x: call("/", ONE, call("sin", x))),
    "sinh": Function(lambda x: _twice_sinh(x) / 2),
    "cosh": Function(lambda x: _twice_cosh(x) / 2),
    "tanh": Function(lambda x: _twice_sinh(x) / _twice_cosh(x)),
    "pow": Function(lambda base, exponent: call("^", base, exponent), 2),
}

COMMON_WORDS = {name: name for name in (*FUNCTIONS, "pi") if name != "colebrook"} | {
    "π": "pi", "Pi": "pi", "PI": "pi", "rac": "sqrt", "Sqrt": "sqrt", "SQRT": "sqrt",
    "arcsin": "asin", "arccos": "acos", "arctan": "atan", "log": "log",
}  # fmt: skip
_OTHER_WORDS = {name: name for name in _DERIVED if name.isalpha()} | {
    "root": "sqrt", "tg": "tan", "arctg": "atan", "cotan": "cot", "cotg": "cot", "ctg": "cot",
    "cosec": "csc", "sh": "sinh", "ch": "cosh", "th": "tanh", "lg": "log10", "log_10": "log10",
    "log_e": "ln", "power": "pow", "puissance": "pow",
}  # fmt: skip
# These come second to the question's symbols: tg is t·g wherever that makes sense.
RARE_WORDS = {
    spelling: name
    for word, name in (COMMON_WORDS | _OTHER_WORDS).items()
    for spelling in (word, word.capitalize(), word.upper())
    if spelling not in COMMON_WORDS
}


def word_token(name: str) -> Token:
    return Token("name", name, function=_DERIVED.get(name))


def is_function(token: Token) -> bool:
    return token.kind == "name" and (token.text in FUNCTIONS or token.function is not None)


def with_exponent(token: Token, exponent: float) -> Token | None:
    """Return the token of a function with an exponent, such as sin² or sin⁻¹.

    Return None where the exponent has no usual meaning, as in ln⁻¹.
    """
    if exponent == -1:
        return word_token(INVERSES[token.text]) if token.text in INVERSES else None
    if token.text not in (*OF_AN_ANGLE, "ln", "log10", "sinh", "cosh", "tanh"):
        return None
    inner = token.function.build if token.function else partial(call, token.text)
    return Token("name", token.text, function=Function(lambda x: call("^", inner(x), exponent)))
