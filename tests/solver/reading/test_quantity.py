import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.quantities.formatter import write_decimals, write_number, write_quantity
from solver.quantities.spellings import ENTRIES
from solver.quantities.units import parse_unit
from solver.reading.quantity import read, read_quantity
from solver.reading.refusals import Unreadable

LANGUAGES = st.sampled_from(["en", "fr"])
UNITS = [entry.text for entry in ENTRIES] + ["", "m3/s", "s2/m5", "s-1", "Pa.s", "m/(m3/h)2"]

POWERS_OF_CALCULATORS = [
    "ᴇ-3", "E⁻3", "E⁻³", "×10⁻3", "×10-³", "×₁₀-3", "EE-3", "*^-3", "D-03", "e(-3)", " 10-3",
]  # fmt: skip
READABLE = {
    "marks and groups": [
        ("7,25", "m", 7.25),
        (",5", "m", 0.5),
        ("0,125", "m", 0.125),
        ("12.500", "m", 12.5),
        ("1 204 300,5", "Pa", 1_204_300.5),
        ("1,204,300", "Pa", 1_204_300),
        ("1.204,5", "Pa", 1204.5),
        ("12'400", "Pa", 12_400),
        ("0,001 25", "m", 0.00125),
        ("1½ in", "in", 1.5),
        ("1 1/2 in", "in", 1.5),
        ('3/4"', "mm", 19.05),
    ],
    "powers of ten": [
        ("1,2E+5", "Pa", 120_000),
        ("1.2 e -3", "m", 0.0012),
        ("1.2 X 10**(-3) m", "m", 0.0012),
        ("1,2·10⁵ Pa", "bar", 1.2),
        ("1,2 10^5", "Pa", 120_000),
        ("1.2.10^-3", "m", 0.0012),
        ("10⁻⁶ m²/s", "cSt", 1),
        (r"1{,}2\times10^{-3}", "m", 0.0012),
    ],
    "pasted characters and words around": [
        ("\ufeff\u200e– 2,5\u00a0m\u200b\n", "m", -2.5),
        ("１２．５", "m", 12.5),
        ("٣٫٥", "m", 3.5),
        ("Δp = 2 kPa.", "Pa", 2000),
        ("v_B≈3", "m/s", 3),
        ("environ 3 m", "m", 3),
        ("3 [L/s]", "m3/s", 0.003),
        ("3 (L/s)", "m3/s", 0.003),
        ("3 k Pa", "Pa", 3000),
        ("5.105", "m", 5.105),
        ("3 /s", "Hz", 3),
        ("-$1,204.50", "USD", -1204.5),
        ("20°", "degC", 20),
        ("-40 °F", "degC", -40),
        ("2 kg/cm²", "Pa", 196_133),
    ],
    "arithmetic": [
        ("-2^2", "", -4),
        ("2^3^2", "", 512),
        ("2^3×10²", "", 800),
        ("2*1025", "", 2050),
        ("2*102.5", "", 205),
        ("2×(105)", "", 210),
        ("8/4/2", "", 1),
        ("2 x 3,5 m", "m", 7),
        ("3²/(2(4.5))", "m", 1),
        ("π×0.2²/4", "m2", math.pi / 100),
        ("2pi rad", "deg", 360),
        ("3√4", "", 6),
        ("Racine(16)", "", 4),
        ("10 sin(30°) N", "N", 5),
        ("cos(pi/3)", "", 0.5),
        ("arctan(1)", "deg", 45),
    ],
    "fractions": [
        ("1-1/2 in", "in", 1.5),
        ("5 ft 6", "in", 66),
        ("2,5.10-2", "m", 0.025),
        ('2-3/4"', "in", 2.75),
        ("1-½", "in", 1.5),
        ('1"1/2', "in", 1.5),
        ("1¹/₂ in", "in", 1.5),
        ("9^½", "", 3),
        ("3/½", "", 6),
        ("½(4)", "", 2),
        ("1:200", "", 0.005),
        ("5 %o", "", 0.005),
    ],
    "arithmetic that is in no doubt": [
        ("101325-7850", "Pa", 93_475),
        ("(2)-3 m", "m", -1),
        ("1.5^2", "m", 2.25),
        ("3^2/2", "m", 4.5),
        ("√4/2", "", 1),
        ("2·10^3", "m", 2000),
        ("12 105", "Pa", 12_105),
        ("100-20%", "", 0.8),
        ("0.5*180/pi", "deg", math.degrees(0.5)),
    ],
    "calculators and LaTeX": [
        *((f"4.63{power}", "m", 0.00463) for power in POWERS_OF_CALCULATORS),
        ("⁻3.93", "m", -3.93),
        ("1⌟1⌟2", "m", 1.5),
        ("3⌟4", "m", 0.75),
        ("4.63_m^3/_s", "m3/s", 4.63),
        ("2.36…", "m", 2.36),
        ("tan⁻¹(1)", "deg", 45),
        ("tg(45°)", "", 1),
        ("30⁰", "deg", 30),
        ("20^0C", "degC", 20),
        (r"30^\circ", "deg", 30),
        (r"$\frac{3}{4}\,\mathrm{m}$", "cm", 75),
        (r"1\frac{1}{2} \text{ in}", "in", 1.5),
        ("1,00,000", "Pa", 100_000),
        ("12'000", "m", 12_000),
    ],
    "units of books and of the trade": [
        ("3600 CMH", "m3/s", 1),
        ("86.4 MLD", "m3/s", 1),
        ("3.6e6 lph", "m3/s", 1),
        ("2 cms", "m3/s", 2),
        ("2 cms", "m", 0.02),
        ("60 igpm", "L/s", 4.54609),
        ("60 imperial gallons per minute", "L/s", 4.54609),
        ("60 gpm (UK)", "L/s", 4.54609),
        ("0.0864 imgd", "L/s", 4.54609),
        ("1 bbl", "gal", 42),
        ("0.01 ksi", "psi", 10),
        ("1 ksf", "psf", 1000),
        ("62.4 pcf", "lbf/ft3", 62.4),
        ("1 pcf", "kg/m3", 0.45359237 / 0.3048**3),
        ("10 lb_f", "N", 4.5359237 * 9.80665),
        ("1 tf", "N", 9806.65),
        ("1 m of mercury", "mmHg", 1000),
        ("25 kNm-2", "kPa", 25),
        ("2 Nmm⁻²", "MPa", 2),
        ("250 cms-1", "m/s", 2.5),
        ("120 mmin-1", "m/s", 2),
        ("1 gcm-3", "kg/m3", 1000),
        ("1 Nsm-2", "Pa.s", 1),
        ("10 ft of head", "ft", 10),
        ("10 m of oil", "m", 10),
        ("10 m de fluide", "m", 10),
        ("10 m d’eau de mer", "m", 10),
        ("30 psig", "psi", 30),
        ("1.5 bar-g", "kPa", 150),
        ("38 kPa vacuum", "kPa", -38),
    ],
    "several parts": [
        ("5'-6\"", "in", 66),
        ("5' - 6 1/2\"", "in", 66.5),
        ("5′ 6-1/2″", "in", 66.5),
        ("5 ft. 6½ in.", "in", 66.5),
        ("5'", "in", 60),
        ("5 m 30", "m", 5.3),
        ("1 m 5 cm", "m", 1.05),
        ("1 h 30", "min", 90),
        ("1h05", "min", 65),
        ("2 heures et 15 minutes", "h", 2.25),
        ("3 min 20,5 s", "s", 200.5),
        ("3'20\"", "s", 200),
        ("1:02:03", "s", 3723),
        ("-40° 30′", "deg", -40.5),
        ("0°0'36''", "deg", 0.01),
        ("5 ft 3 in", "in", 63),
        ("5'3", "in", 63),
        ("29€50", "EUR", 29.5),
    ],
}


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(
    ("typed", "unit", "value"), [row for rows in READABLE.values() for row in rows]
)
def test_what_people_type(typed, unit, value, language):
    assert read_quantity(typed, unit, language) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "french", "readings"),
    [("12,345", 12.345, "12.345 or 12345"), ("2.10^5", 2e5, "2×10^5 or (2.10)^5")],
)
def test_what_is_plain_in_french_gets_both_readings_in_english(typed, french, readings):
    assert read_quantity(typed, "Pa", "fr") == french
    with pytest.raises(Unreadable) as refusal:
        read_quantity(typed, "Pa", "en")
    assert readings in str(refusal.value)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        (" \u200b", "m", "Nothing was typed"),
        ("1" * 201, "m", "longer than 200"),
        ("(" * 60 + "1" + ")" * 60, "m", "nested"),
        ("inf", "m", "does not start with a number"),
        ("< 3", "m", "does not start with a number"),
        ("v² = 4", "m/s", "does not start with a number"),
        ("p (bar) = 2", "Pa", "does not start with a number"),
        ("12 34", "m", "not a number"),
        ("1,2,3", "m", "not a number"),
        ("4, 63", "m", "one value"),
        ("12\t345", "m", "one value"),
        ("2 ± 0.1", "m", "one value"),
        ("v = 2 ou v = 3", "m/s", "one value"),
        ("2-3 m", "m", "range from 2 to 3, or a subtraction"),
        ("1 200 – 1 300", "m", "range from 1 200 to 1 300"),
        ("2+-0.1", "m", "margin"),
        ("50+10%", "", "margin"),
        ("5 %%", "", "one value"),
        ("5 barrels", "Pa", "a volume"),
        ("10 kg", "N", "a mass"),
        ("10 m of mercury", "m", "a pressure"),
        ("10 m of oil", "Pa", "a length"),
        ("2 psig abs", "Pa", "two kinds of pressure"),
        ("2 m + 30 cm", "m", "one value"),
        ("1 m 1", "m", "one value"),
        ("10₁", "", "one value"),
        ("2.36 (2.4)", "m", "operator"),
        ("4,63×10-3", "m", "could mean 4,63×10^-3"),
        ("4.63x10e-3", "m", "4.63×10^-3 or 4.63×(10e-3)"),
        ("1.2×105 Pa", "Pa", "1.2×10^5 or 1.2×(105)"),
        ("5.10-3", "m", "could mean 5×10^-3"),
        ("2.10^2/19.62", "m", "could mean"),
        ("1/2×10³", "m", "divisor"),
        ("1/2pi", "", "divisor"),
        ("sin(30)", "", "degrees or radians"),
        ("atan(1)*180/pi", "deg", "degrees or radians"),
        ("log(100)", "", "ln or log10"),
        ("1e-999", "m", "too large or too small"),
        ("1e308 km", "m", "too large or too small"),
        ("1:30", "s", "1 h 30 min or 1 min 30 s"),
        ("1 h 75", "s", "do not fit"),
        ("30 s 2 min", "s", "do not fit"),
        ("5 ft2", "m", "an area"),
        ("2 bar", "m", "a pressure. This field asks for a length"),
        ("2 m", "", "no unit"),
        ("5 mw", "W", "mW or MW"),
        ("$30", "EUR", "currencies"),
    ],
)
def test_a_refusal_names_its_cause(typed, unit, cause, language):
    with pytest.raises(Unreadable) as refusal:
        read_quantity(typed, unit, language)
    assert cause in refusal.value.message.en
    assert str(refusal.value) == refusal.value.message(language)


@pytest.mark.parametrize(
    ("typed", "unit", "conventions", "value"),
    [
        ("2 mCE", "Pa", {"g": 10}, 20_000),
        ("2 mCE", "Pa", {}, 19_613.3),
        ("2 mCE", "m", {"density": 800}, 2.5),
        ("2 mCE", "m", {"density": 998}, 2),
        ("200 cmCE", "mH2O", {"density": 800}, 2),
        ("0,5 bar", "mH2O", {"g": 10}, 5),
        ("10 m of oil", "mH2O", {"density": 800}, 8),
        ("10 m of water", "m", {"density": 800}, 12.5),
        ("10 mmCE/m", "Pa/m", {"g": 10}, 100),
    ],
)
def test_metres_of_water(typed, unit, conventions, value):
    assert read_quantity(typed, unit, "fr", **conventions) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "digits"),
    [("0.018", 2), ("0.0180", 3), ("38 500", 3), ("100.0", 4), ("-2,0×10⁵", 2), ("1/2", None)],
)
def test_significant_digits(typed, digits):
    assert read(typed, parse_unit("m"), "fr").digits == digits


@pytest.mark.parametrize(
    ("typed", "has_unit", "echo"),
    [
        ("0.00463", False, "0,00463 m³/s"),
        ("4.63 l/s", True, "4,63 L/s = 0,00463 m³/s"),
        ("1/3 m3/s", True, "0,333333 m³/s"),
    ],
)
def test_the_echo_shows_how_the_answer_was_read(typed, has_unit, echo):
    answer = read(typed, parse_unit("m3/s"), "fr")
    assert (answer.has_unit, answer.echo("fr").replace("\u00a0", " ")) == (has_unit, echo)


NUMBERS = st.floats(-1e6, 1e6, allow_subnormal=False) | st.floats(
    -1e200, 1e200, allow_subnormal=False
)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(NUMBERS, st.integers(1, 12), LANGUAGES)
def test_a_printed_number_reads_back(value, digits, language):
    again = read_quantity(write_number(value, digits)(language), "", language)
    assert abs(again - value) <= abs(value) * 5.01 * 10**-digits
    assert write_number(again, digits) == write_number(value, digits)


@settings(derandomize=True, deadline=None)
@given(st.integers(-(10**12), 10**12), st.integers(0, 6), LANGUAGES)
def test_printed_decimals_read_back(figures, decimals, language):
    value = figures / 10**decimals
    assert read_quantity(write_decimals(value, decimals)(language), "", language) == value


@pytest.mark.parametrize("text", UNITS)
@settings(derandomize=True, deadline=None, max_examples=8)
@given(st.integers(-9999, 9999), st.integers(-9, 9), LANGUAGES)
def test_a_printed_quantity_reads_back(text, figures, power, language):
    unit = parse_unit(text)
    number = figures * 10.0 ** (max(power, -3) if unit.zero else power)
    answer = read(write_quantity(unit.to_si(number), unit)(language), unit, language)
    assert (answer.number, answer.unit) == (pytest.approx(number, rel=1e-12), unit)


PIECES = [*"0123456789.,  -+*/^()eEx°'\"%€=:²⁻√π½", "10", "000", "m", "s", "h", "min", "ft", "sin("]
PIECES += [*"·_⁰ᴇ⌟", "1/2", "pi", "exp(", "kPa", " abs", " vacuum", "\\frac{", "}"]


@settings(derandomize=True, deadline=None, max_examples=1000)
@given(
    st.text() | st.lists(st.sampled_from(PIECES)).map("".join),
    st.sampled_from(["", "m", "Pa", "s", "deg", "EUR", "degC"]),
    LANGUAGES,
)
def test_any_text_gives_a_finite_value_or_a_refusal(typed, unit, language):
    try:
        answer = read(typed, parse_unit(unit), language)
    except Unreadable as refusal:
        assert refusal.message.en != refusal.message.fr
        for reading in refusal.readings:
            assert read_quantity(reading, unit, "en") == read_quantity(reading, unit, "fr")
    else:
        assert math.isfinite(answer.value)
        assert answer.echo(language)


@pytest.mark.parametrize("figures", ["0", "120", "04.50", "7,25"])
def test_plain_figures_are_read_as_they_are_in_a_sentence(figures):
    for unit in map(parse_unit, UNITS):
        for spelling in ("", unit.text, unit.label.en):
            typed = f"{figures} {spelling}"
            assert read(typed, unit, "en") == read(f"x = {typed}", unit, "en")
