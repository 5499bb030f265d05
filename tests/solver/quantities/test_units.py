import math
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import solver
from solver.quantities import dimensions as d
from solver.quantities.spellings import ENTRIES
from solver.quantities.units import UnitError, coherent_unit, parse_unit, parse_unit_for

# Legal definitions, so that no expected factor comes from Pint.
FOOT, INCH, POUND, GRAVITY = 0.3048, 0.0254, 0.45359237, 9.80665
GALLON, POUND_FORCE = 231 * INCH**3, POUND * GRAVITY


@pytest.mark.parametrize(
    ("text", "factor", "dimension"),
    [
        ("", 1, d.NONE),
        ("‰", 0.001, d.NONE),
        ("m/km", 0.001, d.NONE),
        ("m3/h", 1 / 3600, d.FLOW),
        ("s2/m5", 1, d.TIME**2 / d.LENGTH**5),
        ("EUR/kWh", 1 / 3.6e6, d.MONEY / d.ENERGY),
        ("mPa.s", 0.001, d.DYNAMIC_VISCOSITY),
        ("kg/m.s", 1, d.DYNAMIC_VISCOSITY),
        ("m/(L/s)2", 1e6, d.LENGTH / d.FLOW**2),
        ("m^(1/3)/s", 1, d.LENGTH ** Fraction(1, 3) / d.TIME),
        ("ft/gpm2", FOOT / (GALLON / 60) ** 2, d.LENGTH / d.FLOW**2),
        ("mgd", 1e6 * GALLON / 86_400, d.FLOW),
        ("cfs", FOOT**3, d.FLOW),
        ("slug/ft3", POUND_FORCE / FOOT**4, d.DENSITY),
        ("psi", POUND_FORCE / INCH**2, d.PRESSURE),
        ("hp", 550 * FOOT * POUND_FORCE, d.POWER),
        ("ch", 75 * GRAVITY, d.POWER),
        ("mmHg", 13.5951 * GRAVITY, d.PRESSURE),
        ("atm", 101_325, d.PRESSURE),
        ("tr/min", math.pi / 30, d.ANGLE / d.TIME),
    ],
)
def test_a_unit_has_its_defined_size(text, factor, dimension):
    assert parse_unit(text).factor == pytest.approx(factor, rel=1e-12)
    assert parse_unit(text).dimension == dimension


@pytest.mark.parametrize(
    ("text", "spellings"),
    [
        ("m/s", "m.s-1; m·s⁻¹; ms-1; m s^-1; M/S; m / sec; mètres par seconde; meters per second"),
        ("m/s2", "m/s/s; m/s**2; metres per second squared; mètre par seconde au carré"),
        ("m3/h", "m³/hr; M3/H; m 3/h; mètres cubes par heure; cubic metres per hour; ㎥/h"),
        ("m3/d", "m3/j; m3/jour"),
        ("J/kg", "j/kg; J.kg-1; joules par kilogramme"),
        ("ft2", "sq ft; sq. ft; square feet; pieds carrés"),
        ("mH2O", "mCE; m CE; m.c.e.; mH₂O; m d’eau; m of water; mètres de colonne d'eau"),
        ("mmHg", "mm Hg; mmhg; millimètres de mercure"),
        ("degC", "°C; ° c; ºC; ℃; deg C; degrés Celsius"),
        ("mPa.s", "mPa·s; mPas; mpa.s; mPa s"),
        ("MPa", "Mpa; mégapascals"),
        ("bar", "Bars; barg; bar abs; bar (rel)"),
        ("kWh", "KWH; kilowatt-heures; kilowatt hours"),
        ("um", "µm; μm; microns"),
        ("%", "pour cent; percent"),
    ],
)
def test_spellings_of_one_unit(text, spellings):
    assert {parse_unit(spelling).text for spelling in spellings.split("; ")} == {text}


@pytest.mark.parametrize(
    "text", ["zorks", "m/", "(m", "m)", "m^", "m^0", "m^99", "m1", "%2", "2", "m^(1/0)", "m" * 99]
)
def test_what_is_not_a_unit_is_refused(text):
    with pytest.raises(UnitError, match="do not know the unit"):
        parse_unit(text)


@pytest.mark.parametrize(("text", "readings"), [("mw", "mW or MW"), ("mpa", "mPa or MPa")])
def test_case_is_not_guessed_where_it_matters(text, readings):
    with pytest.raises(UnitError, match=readings):
        parse_unit(text)


def test_a_pound_is_a_force_or_a_mass_as_needed():
    assert parse_unit_for("lb/ft3", d.SPECIFIC_WEIGHT).text == "lbf/ft3"
    assert parse_unit_for("lb/ft3", d.DENSITY).text == "lbm/ft3"


@pytest.mark.parametrize(("number", "text"), [(20, "°C"), (68, "°F"), (527.67, "°R")])
def test_temperature_scales_have_their_zero(number, text):
    assert parse_unit(text).to_si(number) == pytest.approx(293.15)
    assert parse_unit(text).from_si(293.15) == pytest.approx(number)


def test_round_metric_data_stay_round():
    assert parse_unit("um").to_si(45) == 4.5e-5


@settings(derandomize=True, deadline=None)
@given(st.sampled_from(ENTRIES), st.sampled_from(ENTRIES), st.sampled_from(["/", "."]))
def test_a_compound_unit_reads_back_from_its_text_and_labels(first, second, sign):
    assume(first != second or first.dimension != d.NONE)
    unit = parse_unit(first.text + sign + second.text)
    assert {parse_unit(text) for text in (unit.text, unit.label.en, unit.label.fr)} == {unit}


@pytest.mark.parametrize(
    "dimension", [d.NONE, d.POWER, d.PRESSURE, d.DYNAMIC_VISCOSITY, d.LENGTH / d.FLOW**1.852]
)
def test_coherent_units_need_no_factor_within_their_system(dimension):
    slug = POUND_FORCE / FOOT
    for system, factor in [("SI", 1), ("US", FOOT**dimension.length * slug**dimension.mass)]:
        unit = parse_unit(coherent_unit(dimension, system).text)
        assert (unit.dimension, unit.factor) == (dimension, pytest.approx(factor))


def test_metric_units_do_not_load_pint():
    script = (
        "import sys; from solver.quantities.units import parse_unit;"
        "parse_unit('L/min'); print('pint' in sys.modules)"
    )
    root = Path(solver.__file__).parents[1]
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root).strip() == b"False"
