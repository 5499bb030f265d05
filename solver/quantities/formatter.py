"""Numbers and quantities as we print them. Whatever is printed here reads back as itself."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

from solver.quantities.dimensions import write_exponent
from solver.quantities.units import Unit
from solver.text import Text

MINUS = "−"
GROUP_SPACE = "\u202f"
UNIT_SPACE = "\u00a0"

# The powers of ten that are written out in full.
_PLAIN_POWERS = range(-4, 9)
# Halves round up, as on paper. There is room for every digit of the largest float.
_ROUNDING = Context(prec=700, rounding=ROUND_HALF_UP)


def write_number(value: float, digits: int = 4) -> Text:
    """Write `value` to `digits` significant digits, or whole if its integer part is longer.

    >>> write_number(-0.0046349)("fr"), write_number(1.5e-6)("en"), write_number(2500.4, 2)("en")
    ('−0,004635', '1.5×10⁻⁶', '2500')
    """
    if not math.isfinite(value):
        return _not_finite(value)
    number = _decimal(value)
    rounded = _round(number, digits - 1 - number.adjusted())
    power = rounded.adjusted()
    if rounded and power not in _PLAIN_POWERS:
        mantissa = rounded.scaleb(-power, _ROUNDING).normalize(_ROUNDING)
        return _write(mantissa, f"×10{write_exponent(power)}")
    if number.adjusted() >= digits:
        rounded = _round(number, 0)
    return _write(rounded.normalize(_ROUNDING))


def write_decimals(value: float, decimals: int) -> Text:
    """Write `value` with a fixed number of decimals.

    >>> write_decimals(1107.5, 2)("fr")
    '1107,50'
    """
    return _write(_round(_decimal(value), decimals)) if math.isfinite(value) else _not_finite(value)


def write_quantity(si_value: float, unit: Unit, digits: int = 4) -> Text:
    number = unit.from_si(si_value)
    # The offset of a temperature scale leaves noise where there should be a zero.
    return with_unit(write_number(round(number, 10) if unit.zero else number, digits), unit)


def with_unit(number: Text, unit: Unit) -> Text:
    """Append a unit to a written number, so that no line break separates them."""
    space = "" if unit.text in ("", "deg") else UNIT_SPACE
    return Text(number.en + space + unit.label.en, number.fr + space + unit.label.fr)


def _decimal(value: float) -> Decimal:
    # Fifteen digits give the decimal that was meant: 2.675, not 2.67499999999999982.
    return Decimal(f"{value:.15g}")


def _round(number: Decimal, decimals: int) -> Decimal:
    return _ROUNDING.quantize(number, _ROUNDING.scaleb(1, -decimals))


def _write(number: Decimal, suffix: str = "") -> Text:
    size = number.copy_abs()
    digits = f"{size:,f}".replace(",", GROUP_SPACE) if size >= 10_000 else f"{size:f}"
    english = (MINUS if number < 0 else "") + digits + suffix
    return Text(english, english.replace(".", ","))


def _not_finite(value: float) -> Text:
    if math.isnan(value):
        return Text("undefined", "indéfini")
    return Text.same("∞" if value > 0 else MINUS + "∞")
