import pytest

from solver.formulas.dimensions import dimension_of, require_dimension
from solver.formulas.grammar import FormulaError
from solver.formulas.parser import parse_formula
from solver.quantities import dimensions as d

KNOWN = {
    "g": d.ACCELERATION,
    "h": d.LENGTH,
    "D_2": d.LENGTH,
    "p": d.PRESSURE,
    "rho": d.DENSITY,
    "Q": d.FLOW,
    "theta": d.ANGLE,
    "n": d.NONE,
}


@pytest.mark.parametrize(
    ("text", "dimension"),
    [
        ("sqrt(2*g*h)", d.SPEED),
        ("p/(rho*g) - 0.3[ft] + 0", d.LENGTH),
        ("(Q^2/g)^(1/5)", d.LENGTH),
        ("Q^1.852/Q^0.852", d.FLOW),
        ("n^n", d.NONE),
        ("h*cos(theta) + h*sin(n)", d.LENGTH),
        ("atan2(h, D_2)", d.ANGLE),
        ("if(h > 0, 0, p)", d.PRESSURE),
        ("max(0, Q)", d.FLOW),
        ("0 < h < D_2", d.NONE),
    ],
)
def test_the_dimension_of_a_formula(text, dimension):
    assert dimension_of(parse_formula(text), KNOWN) == dimension


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("h + p", "this adds a pressure to a length"),
        ("h - p", "this subtracts a pressure from a length"),
        ("h + 0[Pa]", "this adds a pressure to a length"),
        ("h + 2", "unit in brackets"),
        ("D2", "no quantity named D2; did you mean D_2?"),
        ("0*zork", "no quantity named zork"),
        ("h < Q", "compares a length with a flow rate"),
        ("if(n > 1, h, p)", "a length in one case and a pressure in the other"),
        ("if(h, 1, 2)", "a condition cannot be a length"),
        ("ln(h)", "ln takes a pure number, not a length"),
        ("sin(h)", "sin takes an angle, not a length"),
        ("h^n", "depends on n"),
        ("2^h", "an exponent cannot be a length"),
        ("h^(1/0)", "divides by zero"),
        ("h^1e300", "too high a power"),
    ],
)
def test_a_refusal_is_in_a_teachers_terms(text, cause):
    with pytest.raises(FormulaError) as refusal:
        dimension_of(parse_formula(text), KNOWN)
    assert cause in str(refusal.value)


def test_only_a_bare_zero_fits_any_dimension():
    require_dimension(parse_formula("0"), d.SPEED, KNOWN)
    with pytest.raises(FormulaError, match="gives a length, but a speed is expected"):
        require_dimension(parse_formula("0[m]"), d.SPEED, KNOWN)
