"""What a typed formula means. The values due are worked out by Python, not by our parser."""

from math import asin, atan, cos, exp, log, log10, pi, radians, sin, sqrt, tan, tanh

import pytest

from solver.formulas.evaluation import evaluate
from solver.formulas.grammar import FormulaError
from solver.formulas.student_parser import in_one_line, read_handwriting
from solver.formulas.student_tokens import Alphabet
from solver.quantities.units import parse_unit

g, h, v, t, a, K, r, theta, rho = 9.7, 2.3, 1.9, 0.8, 1.3, 1.7, 0.37, 0.6, 1.1
h_L, v_B, z_max, dz, p_i, e, E_1, flow, total = 0.4, 3.1, 5.3, 4.1, 7.7, 0.21, 6.1, 2.9, 3.7
DATA = {
    "g": (g, "m/s2"), "h": (h, "m"), "v": (v, "m/s"), "t": (t, "s"), "a": (a, "m"), "K": (K, ""),
    "r": (r, ""), "theta": (theta, "rad"), "rho": (rho, "kg/m3"), "h_L": (h_L, "m"),
    "v_B": (v_B, "m/s"), "z_B_max": (z_max, "m"), "dz": (dz, "m"), "p_i": (p_i, "Pa"),
}  # fmt: skip
RARE = {
    "e": (e, "m"), "h": (h, "m"), "E_1": (E_1, "m"), "ṁ": (flow, "kg/s"), "ΣK": (total, ""),
    "v'": (v, "m/s"),
}  # fmt: skip


def readings(text, unit, language="en", data=DATA):
    """The value of each reading, once its echo has been seen to mean that alone."""
    alphabet = Alphabet({name: (name,) for name in data}, language=language)
    dimensions = {name: parse_unit(of).dimension for name, (_, of) in data.items()}
    values = {name: value for name, (value, _) in data.items()}

    def read(line):
        return read_handwriting(line, alphabet, dimensions, parse_unit(unit).dimension)

    found = []
    for formula in read(text):
        (again,) = read(in_one_line(formula, alphabet, language))
        found.append(evaluate(formula, values))
        assert evaluate(again, values) == pytest.approx(found[-1])
    return found


# The unit due, the value, and ways to write it.
SPELLINGS = [
    ("m", v**2 / (2 * g), [
        r"\frac{v^2}{2g}", r"\dfrac{v^{2}}{2\,g}", r"\tfrac {v^2} {2 \cdot g}",
        r"\frac12\frac{v^2}g",
        r"$\frac{v^2}{2g}$", r"$$H=\frac{v^2}{2g}.$$", r"\(\frac{v^2}{2\times g}\)",
        r"\[ H_{\text{pump}} = \frac{1}{2g}\,v^2 \]", r"{\displaystyle H={\frac {v^{2}}{2g}}}",
        r"\begin{equation}H=\frac{v^2}{2g}\end{equation}", r"\boxed{H \approx \frac{v^2}{2g}}",
        r"{v^2 \over 2g}", r"H = v^2 \over 2g", r"\frac{\frac{v^2}{2}}{g}",
        r"\frac{\mathrm{v}^2}{2\mathrm g}",
        r"\frac{\left(v\right)^2}{2\ g}", r"\frac{\bigl[v\bigr]^2}{2~g}", r"0{,}5\;v^2\!/g",
        r"v^2 \div (2g)", r"\Delta H = \frac{v^2}{2g}", r"H\left(t\right)=\frac{v^2}{2g}",
        "v^2/2g", "𝑣²/2𝑔", "〖v〗^2/(2∙g)", "v²:(2g)", "v²➗(2✖️g)", "¹⁄₂v²/g", "v au carré/(2g)",
        "v squared/2g", "pow(v, 2)/(2*g)", "PUISSANCE(v;2)/2/g", "5e-1v²/g", "5ᴇ−1v²/g",
        "H := v²/2g",
    ]),
    ("m/s", sqrt(2 * g * h), [
        "root(2gh)", "Root 2gh", "root of 2gh", "square root of (2gh)", "RACINE(2*g*h)",
        "math.sqrt(2*g*h)", "Sqrt[2 g h]", r"\sqrt{2}\sqrt{gh}", r"\sqrt2\sqrt g\sqrt h",
        r"\sqrt[2]{2gh}", r"\left(2gh\right)^{\frac12}", r"(2gh)^\frac{1}{2}",
        r"g\sqrt\frac{2h}{g}",
        r"\left\{2gh\right\}^{1/2}", "(2gh)¹ᐟ²", "(2gh)¹/²", "(2gh)⁰·⁵", "√(2&2gh)", "√(&2gh)",
        "g√2h/g", "(1/2gh)^-1/2",
    ]),
    ("", K ** (1 / 3), [
        r"\sqrt[3]{K}", r"\sqrt[3]K", "∛K", "∛(K)", "³√K", "√(3&K)", "cbrt(K)", "K^⅓", "K^1/3",
        "racine cubique de K", "cube root of K",
    ]),
    ("", 2 * K**0.25, ["2∜K", "2×⁴√K", r"2\sqrt[4]{K}"]),
    ("", r**3 * sqrt(K), ["r³√K"]),
    ("", sqrt(2), ["2^1/2"]),
    ("", K**r, ["Kʳ", "K^r", "K^{r}"]),
    ("", sin(theta) ** 2, [
        "sin²θ", "sin² θ", "sin²(θ)", "sin^2(theta)", "sin^2θ", r"\sin^{2}\theta", "sin(θ)²",
        r"\sin^2\left(\vartheta\right)", "sin^2\u2061〖θ〗", "SIN²(θ)", "1-cos²θ", "1/cosec²θ",
    ]),
    ("m", v**2 * sin(2 * theta) ** 2 / (2 * g), ["v²sin²2θ/2g", r"\frac{v^2\sin^2 2\theta}{2g}"]),
    ("", sin(2 * theta), ["sin 2θ", "sin2θ", "Sin(2θ)", "2 sinθ cosθ", "2sinθcosθ"]),
    ("", tan(theta), [
        "tg θ", "tg(θ)", "tgθ", r"\operatorname{tg}\theta", "sinθ/cosθ", "1/cotan θ", "1/cot(θ)",
        "sinθ sec θ",
    ]),
    ("m/s", t * g, ["tg"]),
    ("rad", asin(r), ["sin^-1(r)", "sin⁻¹r", r"\sin^{-1} r", "Arcsin(r)", "asin(r)"]),
    ("rad", atan(K), ["tg⁻¹(K)", "arctg K", "ATAN(K)"]),
    ("m", a * sin(theta), ["asinθ", "asin(θ)", r"a\sin\theta", "a cos(90° − θ)", "a cos(π/2 − θ)",
        "a cos(90 − θ)"]),
    ("", 0.5, ["sin 30°", "sin(30 deg)", "cos(60º)", r"\sin 30^\circ", "sin(π/6)", "sin(30π/180)"]),
    ("", sin(2), ["sin(2)", "sin(2 rad)"]),
    ("", exp(-g * t / v), ["e^(-gt/v)", "e^{-gt/v}", "e^-gt/v", r"\mathrm{e}^{-\frac{gt}{v}}",
        "EXP(-g*t/v)"]),
    ("", K * exp(-2 * r), ["Ke^-2r", "K e⁻²ʳ", "K/e^2r"]),
    ("", tanh(K), ["tanh(K)", r"\tanh K", "th(K)", "sinh(K)/cosh(K)"]),
    ("", log(h / a), ["ln h/a", "Ln(h/a)", "log_e(h/a)", r"\ln\frac ha"]),
    ("", log10(K), ["log10(K)", "log₁₀K", r"\log_{10} K", "lg K", "LOG10(K)"]),
    ("m", abs(a - h), [
        "|a−h|", r"\left|a-h\right|", r"\lvert a-h\rvert", "||a|−|h||", "|−|a|+h|", "Abs(a-h)",
    ]),
    ("m", dz + h_L, [
        r"\Delta z+h_L", r"\Delta{z}+h_{\mathrm{L}}", r"\mathrm{\Delta z}+{h}_{L}", "△z+h_(L)",
        '𝛥𝑧+h_"L"', r"\varDelta z + h_\text{L}", r"\Delta\,z+h_{\rm L}", "Δz+hₗ",
    ]),
    ("m", z_max, [r"z_{B,\max}", r"z_{B, \text{max}}", "z_(B,max)"]),
    ("m", v_B**2 / g, ["v^2_B/g", "v^{2}_{B}/g", "v²_B/g", "v_B^2/g"]),
    ("Pa", rho * g * h, [r"\rho gh", r"\varrho\,g\,h", r"\rhogh", "𝜌𝑔ℎ", "ϱgh"]),
    ("Pa", p_i + rho * g * h, ["pi + ρgh", "pᵢ + ρgh"]),
    ("m", pi * h, ["pi h", "PI()*h", "Math.PI*h", r"\pi h", "𝜋h"]),
    ("m", 1.5 * h, ["1½h", r"1\frac12 h", "1,5h", "15e-1h", "0.15e1h"]),
    ("m", 1.414 * h, ["1,414h"]),
    ("m", max(0.5 * h, a), ["max(0,5h; a)", "max(0.5h, a)", "max(0,5h, a)"]),
    ("m", 2 * h, ["max(0,2h)"]),
    # Custom or the dimension settles these.
    ("m", h / (K * r), ["h/Kr", "h/(Kr)"]),
    ("m", h / K * r, ["h/K r", "h/K*r", "h/(K)r"]),
    ("m", v**2 / (2 * g) * (1 + K), ["v²/2g(1+K)", "v²/(2g)(1+K)", "v²/2.g.(1+K)"]),
    ("m3", 4 / 3 * pi * h**3, ["4/3πh³", "4/3 π h³"]),
    ("m", sqrt(3) / 2 * h, ["√3/2 h"]),
    ("m", sqrt(h**2 + a**2), ["√h²+a²"]),
    ("m", h / sqrt(1 + K) + a, ["h/√1+K + a"]),
    ("m/s", sqrt(2 * g * h / (1 + K)), ["√(2gh/1+K)"]),
    ("", K**2 / 2, ["K^2/2", "K²/2"]),
    ("m3", h**3 / 2, ["h^3/2"]),
    ("m2", h**1.5 * sqrt(a), ["h^3/2 √a"]),
]  # fmt: skip


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [(text, unit, value) for unit, value, texts in SPELLINGS for text in texts],
)
def test_an_ordinary_spelling_has_one_reading_in_either_language(text, unit, value):
    for language in ("en", "fr"):
        assert readings(text, unit, language) == pytest.approx([value])


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("2e+3h", "m", 2 * e + 3 * h),
        ("2e-3*h", "m", 0.002 * h),
        ("2E1", "m", 2 * E_1),
        ("E(1)", "m", E_1),
        ("h(2)", "m", 2 * h),
        ("e^2", "m2", e**2),
        (r"\dot{m}", "kg/s", flow),
        (r"h\sum K", "m", h * total),
        ("∑K v’", "m/s", total * v),
        (r"2v^{\prime}", "m/s", 2 * v),
    ],
)
def test_a_symbol_of_the_question_comes_before_a_notation(text, unit, value):
    assert readings(text, unit, data=RARE) == pytest.approx([value])


@pytest.mark.parametrize(
    ("text", "unit", "values"),
    [
        ("√2gh/(1-r²)", "m/s", [sqrt(2 * g * h) / (1 - r**2), sqrt(2 * g * h / (1 - r**2))]),
        ("√gh/2", "m/s", [sqrt(g * h) / 2, sqrt(g * h / 2)]),
        ("√h√a+h", "m", [sqrt(h * a) + h, sqrt(h * (a + h))]),
        ("1/√1+K", "", [1 + K, 1 / sqrt(1 + K)]),
        ("√2*g*h*K", "m/s", [sqrt(2 * g * h * K), sqrt(2 * g * h) * K]),
        ("h/K(1+r)", "m", [h / K * (1 + r), h / (K * (1 + r))]),
        ("h/(1-r)(1+r)", "m", [h / (1 - r) * (1 + r), h / (1 - r**2)]),
        ("v²/2gK", "m", [v**2 / (2 * g * K), v**2 / (2 * g) * K]),
        ("1/1+K", "", [1 + K, 1 / (1 + K)]),
        ("h/K√2", "m", [h / K * sqrt(2), h / (K * sqrt(2))]),
        ("h / K r", "m", [h / K * r, h / (K * r)]),
        ("1/2K", "", [K / 2, 1 / (2 * K)]),
        ("1/2π √(g/h)", "Hz", [pi / 2 * sqrt(g / h), sqrt(g / h) / (2 * pi)]),
        ("K^3/2", "", [K**3 / 2, K**1.5]),
        ("(h/a)^2/3", "", [(h / a) ** 2 / 3, (h / a) ** (2 / 3)]),
        ("K^-1/2", "", [1 / K / 2, K**-0.5]),
        ("tan θ/2", "", [tan(theta) / 2, tan(theta / 2)]),
        ("e^-r/K", "", [exp(-r) / K, exp(-r / K)]),
        ("log(K)", "", [log10(K), log(K)]),
        (r"\log^2 K", "", [log10(K) ** 2, log(K) ** 2]),
        ("h cos 45", "m", [h * cos(45), h * cos(radians(45))]),
        ("h sin(30)", "m", [h * sin(30), h / 2]),
        ("min(1,5,K)", "", [1.5, 1]),
        ("1,000h", "m", [h, 1000 * h]),
    ],
)
def test_every_reading_is_given_where_nothing_decides(text, unit, values):
    assert readings(text, unit) == pytest.approx(values)


def test_a_comma_never_groups_thousands_in_french():
    assert readings("1,000h", "m", "fr") == pytest.approx([h])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (r"\frac{h}", r"“\frac” is incomplete; write \frac{a}{b}"),
        (r"\frac{h}{}", r"“\frac” is incomplete"),
        (r"\frac{h}{2", r"“\frac” is incomplete"),
        (r"\int h", r"the LaTeX command “\int” cannot be used"),
        (r"h \pm a", r"“\pm” cannot be used"),
        ("v2/2g", "“v2” is not a symbol of this question; did you mean v²?"),
        ("h e^2", "“e” is not a symbol"),
        ("h aₜ", "“a_t” is not a symbol"),
        ("h Kⁿ", "“n” is not a symbol"),
        ("h ln⁻¹K", "ln is a function"),
        ("h sin²", "sin is a function"),
        ("|h", "“|” has no meaning"),
        ("h{0}", "“h_0” is not a symbol"),
        ("h(1)", "“h_1” is not a symbol"),
        ("h{+}", "missing after “+”"),
        ("{}h", "missing after “{”"),
        ("ln(H) = h", "left side"),
        (r"\frac{H}{2} = h", "left side"),
        ("H² = h", "left side"),
        (r"\frac{" * 20 + "h" + "}{2}" * 20, "nested"),
        ("{" * 140 + "h" + "}" * 140, "nested"),
        ("TANH(" * 12 + "K" + ")" * 12, "more than 400"),
        (r"\frac" * 70, "longer than"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(FormulaError) as refusal:
        readings(text, "m")
    assert cause in str(refusal.value)
