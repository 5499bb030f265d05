import math

import pytest

import solver
from tests.solver.writing import bank


def refusal_of(typed, unit, language):
    with pytest.raises(solver.Unreadable) as refusal:
        solver.read_quantity(typed, unit, language)
    return refusal.value


@pytest.mark.parametrize(
    ("typed", "unit", "language", "values"),
    [
        ("93,480", "Pa", "en", [93.48, 93_480]),
        ("p = −93,480 kPa.", "Pa", "en", [-93_480, -93_480_000]),
        ("4,63×10-3 m³/s", "L/s", "fr", [4.63, 43_300]),
        ("1,234×10-3", "m", "fr", [0.001234, 9.34]),
        ("1,234×10-3", "m", "en", [0.001234, 9.34, 1.234, 12_337]),
        ("1.2×105 Pa", "Pa", "en", [120_000, 126]),
        ("4.63x10e-3", "m", "en", [0.00463, 0.0463]),
        ("5.10^6 W", "W", "en", [5e6, 5.1**6]),
        ("5.10-3", "m", "fr", [0.005, 2.1]),
        ("5.10 -3", "m", "fr", [0.005, 2.1]),
        ("2.10-3", "m", "fr", [0.002, -0.9]),
        ('6-3"', "in", "en", [75, 3]),
        ("10 sin(30) N", "N", "fr", [5, 10 * math.sin(30)]),
        ("sin(30)+cos(2*30)", "", "en", [1, math.sin(30) + math.cos(60)]),
        ("log(100)", "", "en", [2, math.log(100)]),
        ("1/2pi", "", "en", [1 / math.tau, math.pi / 2]),
        ("1/2×10³ m", "m", "en", [0.0005, 500]),
        ("1:30", "s", "fr", [5400, 90]),
        ("1 min 2,500 s", "s", "en", [62.5]),
        ("5 mw", "W", "fr", [0.005, 5e6]),
        ("5 ML/S", "L/s", "fr", [0.005, 5e6]),
        ("1-1/2", "m", "en", [1.5, 0.5]),
        ("1-1/3 m", "m", "en", [4 / 3, 2 / 3]),
        ('11/2"', "in", "en", [1.5, 5.5]),
        ("1.1/4 in", "in", "en", [1.25, 0.275]),
        ("10-3 m3/s", "m3/s", "en", [0.001, 7]),
        ("10e5 Pa", "Pa", "fr", [1e5, 1e6]),
        ("1,013 105 Pa", "Pa", "fr", [101_300, 1.013105]),
        ("1,013.105 Pa", "Pa", "fr", [101_300, 1013.105]),
        ("4.63x10 -3", "m", "en", [0.00463, 43.3]),
        ("4.63x10+3", "m", "en", [4630, 49.3]),
        ("4.63-03", "m", "en", [0.00463, 1.63]),
        ("4.63⁻⁰³", "m", "en", [0.00463, 4.63**-3]),
        ("4.63^-3", "m", "en", [0.00463, 4.63**-3]),
        ("4.63 exp(-3)", "m", "en", [0.00463, 4.63 * math.exp(-3)]),
        ("9·81 m/s²", "m/s2", "en", [9.81, 729]),
        ("2.36(5)", "m", "en", [2.36, 11.8]),
        ("(2*10*5)^1/2", "m/s", "en", [10, 50]),
        ("√2×10×5", "m/s", "fr", [10, 50 * math.sqrt(2)]),
        ("1/2(1000)(2)²", "Pa", "en", [1 / 8000, 2000]),
        ("pi/6", "deg", "en", [30, math.pi / 6]),
        ("5 pi", "ft", "fr", [5, 5 * math.pi]),
        ("0,001 PI", "Pa.s", "fr", [0.001, 0.001 * math.pi]),
        ("38,540 Pa vacuum", "Pa", "en", [-38.54, -38_540]),
        ("vacuum = 38,540", "Pa", "en", [-38.54, -38_540]),
        ("-38,541 kPa de dépression", "kPa", "fr", [-38.541, 38.541]),
    ],
)
def test_each_reading_reads_back_as_the_value_meant(typed, unit, language, values):
    readings = refusal_of(typed, unit, language).readings
    for again in ("en", "fr"):
        read = [solver.read_quantity(reading, unit, again) for reading in readings]
        assert read == pytest.approx(values)


@pytest.mark.parametrize("typed", ["", "3 zorks", "3 kg", "93,480 kg", "*".join(["1,234"] * 30)])
def test_nothing_is_offered_that_would_not_be_read(typed):
    assert refusal_of(typed, "Pa", "en").readings == ()


def test_a_mark_offers_the_same_readings_whatever_the_right_answer():
    for seed in (None, 1):
        mark = bank("siphon-draining").variant(seed).mark({"p_A": "93,480 Pa"})["p_A"]
        assert (mark.verdict, mark.readings) == ("unreadable", ("93.480 Pa", "93480 Pa"))
