import pytest

from solver.quantities.formatter import write_decimals, write_number, write_quantity
from solver.quantities.symbols import split_symbol
from solver.quantities.units import parse_unit


@pytest.mark.parametrize(
    ("value", "digits", "english"),
    [
        (2.35949, 4, "2.359"),
        (2.675, 3, "2.68"),
        (2.5, 4, "2.5"),
        (9.9996, 4, "10"),
        (9999.4, 4, "9999"),
        (9999.6, 4, "10\u202f000"),
        (38544.26, 4, "38\u202f544"),
        (-3.93, 4, "−3.93"),
        (-0.0, 4, "0"),
        (0.0001, 4, "0.0001"),
        (0.000045, 4, "4.5×10⁻⁵"),
        (9.9999e-7, 4, "1×10⁻⁶"),
        (2.2e9, 4, "2.2×10⁹"),
    ],
)
def test_numbers_in_both_languages(value, digits, english):
    assert write_number(value, digits)("en") == english
    assert write_number(value, digits)("fr") == english.replace(".", ",")


@pytest.mark.parametrize(
    ("value", "decimals", "french"),
    [(-0.001, 2, "0,00"), (12345.678, 1, "12\u202f345,7"), (-2.5, 0, "−3")],
)
def test_fixed_decimals(value, decimals, french):
    assert write_decimals(value, decimals)("fr") == french


@pytest.mark.parametrize(
    ("value", "unit", "french"),
    [
        (0.00463, "L/s", "4,63\u00a0L/s"),
        (0.7, "%", "70\u00a0%"),
        (0.7, "", "0,7"),
        (0.5235988, "deg", "30°"),
        (3, "mH2O", "3\u00a0mCE"),
        (459.67 * 5 / 9, "degF", "0\u00a0°F"),
    ],
)
def test_quantities(value, unit, french):
    assert write_quantity(value, parse_unit(unit))("fr") == french


@pytest.mark.parametrize(
    ("symbol", "base", "subscript"),
    [
        ("eps", "ε", ""),
        ("lambda", "λ", ""),
        ("d", "d", ""),
        ("d_1", "d", "1"),
        ("dz", "Δz", ""),
        ("Delta_p_f", "Δp", "f"),
        ("Σζ", "Σζ", ""),
        ("NPSH_a", "NPSH", "a"),
    ],
)
def test_symbols(symbol, base, subscript):
    assert split_symbol(symbol) == (base, subscript)
