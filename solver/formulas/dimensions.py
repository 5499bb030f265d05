"""The dimension of a formula, or the reason why it has none."""

from collections.abc import Mapping, Sequence

from solver.formulas.evaluation import Undefined, evaluate
from solver.formulas.grammar import COMPARISONS, FormulaError, unknown_name
from solver.formulas.tree import PI, Apply, Expr, Number, Symbol, Tagged, names_in, walk
from solver.quantities.dimensions import ANGLE, NONE, Dimension, describe
from solver.quantities.units import parse_unit
from solver.text import Text, join

Dimensions = Mapping[str, Dimension]

MAX_EXPONENT = 100

_ADDS = Text("this adds {b} to {a}", "cette formule ajoute {b} à {a}")
_SUBTRACTS = Text("this subtracts {b} from {a}", "cette formule retranche {b} à {a}")
_COMPARES = Text("this compares {a} with {b}", "cette formule compare {a} à {b}")
_BRANCHES = Text(
    "this gives {a} in one case and {b} in the other",
    "cette formule donne {a} dans un cas et {b} dans l’autre",
)
_BARE_NUMBER = Text(
    "; a number takes its unit in brackets, as in 0.3[m]",
    " ; l’unité d’un nombre s’écrit entre crochets, comme dans 0,3[m]",
)
_TAKES = Text("{name} takes {wanted}, not {a}", "{name} attend {wanted}, et non {a}")
_EXPONENT = Text("an exponent", "un exposant")
_CONDITION = Text("a condition", "une condition")
_MUST_BE_PURE = Text("{what} cannot be {a}", "{what} ne peut pas être {a}")
_VARIABLE_EXPONENT = Text(
    "this raises {a} to a power that depends on {name}; that exponent must be a fixed number",
    "cette formule élève {a} à une puissance qui dépend de {name} ; cet exposant doit être fixe",
)
_NO_EXPONENT = Text("an exponent has no value: {cause}", "un exposant n’a pas de valeur : {cause}")
_HUGE_EXPONENT = Text(
    "this raises {a} to too high a power", "cette formule élève {a} à une puissance trop grande"
)
_WRONG = Text(
    "this gives {a}, but {wanted} is expected", "cette formule donne {a}, alors qu’il faut {wanted}"
)


def dimension_of(expr: Expr, dimensions: Dimensions) -> Dimension:
    return _dimension(expr, dimensions) or NONE


def require_dimension(expr: Expr, wanted: Dimension, dimensions: Dimensions) -> None:
    found = _dimension(expr, dimensions)
    if found not in (None, wanted):
        message = _WRONG.fill(a=describe(found or NONE), wanted=describe(wanted))
        raise FormulaError(_with_advice(message, [expr]))


def _dimension(expr: Expr, dimensions: Dimensions) -> Dimension | None:
    """Work out a formula's dimension. None stands for a bare zero, which fits any dimension."""
    match expr:
        case Number(value, unit):
            return parse_unit(unit).dimension if value or unit else None
        case Symbol(name):
            if name not in dimensions:
                raise unknown_name(name, dimensions)
            return dimensions[name]
        case Tagged(_, content):
            return _dimension(content, dimensions)
        case Apply():
            return _applied(expr, [_dimension(arg, dimensions) for arg in expr.args])


def _applied(expr: Apply, found: list[Dimension | None]) -> Dimension | None:
    op, args = expr.op, expr.args
    match op:
        case "neg" | "abs":
            return found[0]
        case "+":
            if ANGLE in found:
                found = [
                    ANGLE if dimension == NONE and _is_in_radians(arg) else dimension
                    for arg, dimension in zip(args, found, strict=True)
                ]
            return _common(args, found, _ADDS)
        case "min" | "max":
            return _common(args, found, _COMPARES)
        case "*":
            result = NONE
            for factor in found:
                result *= factor or NONE
            return None if None in found else result
        case "/":
            return found[0] and found[0] / (found[1] or NONE)
        case "sqrt":
            return found[0] and found[0] ** 0.5
        case "^":
            _require_pure(_EXPONENT, found[1])
            return found[0] and _raised(found[0], args[1])
        case "if":
            _require_pure(_CONDITION, found[0])
            return _common(args[1:], found[1:], _BRANCHES)
        case "and" | "or":
            for test in found:
                _require_pure(_CONDITION, test)
            return NONE
    if op in COMPARISONS or op == "atan2":
        _common(args, found, _COMPARES)
    else:
        wanted = ANGLE if op in ("sin", "cos", "tan") else NONE
        for argument in found:
            if argument and argument not in (NONE, wanted):
                message = _TAKES.fill(name=op, wanted=describe(wanted), a=describe(argument))
                raise FormulaError(message)
    return ANGLE if op in ("asin", "acos", "atan", "atan2") else NONE


def _is_in_radians(term: Expr) -> bool:
    """Tell whether a term is a constant with π, such as π/2: beside an angle, it is one too."""
    return not names_in(term) and PI in walk(term)


def _common(
    args: Sequence[Expr], found: Sequence[Dimension | None], message: Text
) -> Dimension | None:
    known = [(arg, dimension) for arg, dimension in zip(args, found, strict=True) if dimension]
    if not known:
        return None
    first, wanted = known[0]
    for arg, dimension in known:
        if dimension != wanted:
            if message is _ADDS and isinstance(arg, Apply) and arg.op == "neg":
                message, arg = _SUBTRACTS, arg.args[0]
            message = message.fill(a=describe(wanted), b=describe(dimension))
            raise FormulaError(_with_advice(message, [first, arg]))
    return wanted


def _with_advice(message: Text, culprits: Sequence[Expr]) -> Text:
    has_bare_number = any(isinstance(expr, Number) and not expr.unit for expr in culprits)
    return join([message, _BARE_NUMBER], "") if has_bare_number else message


def _require_pure(what: Text, found: Dimension | None) -> None:
    if found and found != NONE:
        raise FormulaError(_MUST_BE_PURE.fill(what=what, a=describe(found)))


def _raised(base: Dimension, exponent: Expr) -> Dimension:
    if base == NONE:
        return NONE
    if names := names_in(exponent):
        raise FormulaError(_VARIABLE_EXPONENT.fill(a=describe(base), name=names[0]))
    try:
        dimension = base ** evaluate(exponent, {})
    except Undefined as error:
        raise FormulaError(_NO_EXPONENT.fill(cause=error.message)) from None
    if not all(-MAX_EXPONENT <= power <= MAX_EXPONENT for power in dimension.exponents):
        raise FormulaError(_HUGE_EXPONENT.fill(a=describe(base)))
    return dimension
