"""The right forms here were derived on paper from the statements."""

import json
from random import Random

import pytest

import solver
from solver.exercise.checks import check
from solver.presentation import pages
from tests.solver.writing import bank, jet, line, source, tank

SLUGS = {
    "v_formula": "torricelli-tank",
    "Q_formula": "sudden-expansion",
    "H_formula": "water-tower",
    "p_E_formula": "suction-limit",
}


def mark(key, text, language="en"):
    variant = bank(SLUGS.get(key, "siphon-draining")).variant()
    return variant.mark({key: text}, language)[key]


RIGHT = {
    "v_formula": [
        "√(2gh)", "sqrt(2*g*h)", "v = √(2 g h)", "v_B=(2gh)^0.5", "V = (2hg)^(1/2)", "(2gh)^1/2",
        "√2gh", "√2 √g √h", "√(2g)·√h", "racine(2.g.h)", "(2×g×h)**0,5", "sqrt(2 x g x h)",
        "= √[2gh]",
        "g√(2h/g)", "2gh/√(2gh)", "1.414√(gh)", r"\sqrt{2gh}", "sqrt2gh", "(2gh)^½", "√(2𝑔ℎ)",
        "(4g²h²)^0.25", "Sqrt(2gh)", "√ 2gh", "h√(2g/h)", "√(2gh)\u200b", "sqrt 2 g h", "(2gh)^.5",
        "√2.g.h", "√2×g×h", "√g.h.2", "√(2xgxh)", "√(gxhx2)", "(gxh/0.5)^0.5", "racine de (2gh)",
        "racine carrée de 2gh", "v ≈ √(2gh)", "v = √(2gh).", "√(2gH)", "√(2Gh)", "H = √(2gh)",
        "root(2gh)", r"$v_B = \sqrt{2\,g\,h}$",
    ],
    "Q_formula": [
        "S1 S2 √(2 g Δh/(S2² − S1²))", "Q = S_1*sqrt(2*g*dh/(1-(S_1/S_2)^2))",
        "√(2g∆h/(1/S₁² - 1/S₂²))", "S2√(2gdh/((S2/S1)²-1))", "S1S2√(2g delta h)/√(S2^2-S1^2)",
        "√(-2gΔh/(S2⁻² - S1⁻²))", "S_{1}S_{2}/√((S2-S1)(S2+S1))√(2g Delta_h)",
        "s1 s2 √(2gΔh/(s2²-s1²))", "S1S2√2gΔh/(S2²-S1²)",
        r"Q=S_1S_2\sqrt{\frac{2g\Delta h}{S^2_2-S_1^2}}",
    ],
    "H_formula": [
        "Δz + v²/2g + h_L", "HMT = dz + hf + hs + v^2/(2g)", "dz + 1/2g v² + hL", "dz+hL+½v²/g",
        "dz + hL + 1/2 v²/g", "dz + v^2/2/g + h_L", "H_pump = dz + v²/2 g + h_L",
        "dz + 0,5v²/g + hL", "Δz+v²/2.g+hL", "Δz+v²/2·g+hL", "dz + v²/2*g + hL", "dz+V²/2g+hL",
        r"\Delta z+\frac{v^2}{2g}+h_L",
    ],
    "v_C_formula": ["√(2g(zD − zC))", "√2g(z_D-z_C)", "sqrt(2g(zd-zc))", "√(2g abs(zC - zD))",
        "√(2g|zC-zD|)", "√2g(z(D)-z(C))", r"v_{C}^{} = \sqrt{2g(z_D-z_C)}\,,"],
    "p_A_formula": ["p_atm + ρg(z_C − z_A)", "Patm + rho g (zD - zA) - rho g (zD - zC)",
        "p_A,abs = patm-ρgzA+ρgzC", "patm + ρg(zD-zA) - 1/2ρ2g(zD-zC)"],
    "p_B_formula": ["patm − ρg(zB − zC)", "ρg(patm/ρg + zC - zB)"],
    "z_formula": [
        "z(t) = zC + (√(zD−zC) − s/S √(g/2) t)²", "zD − s/S√(2g(zD−zC))t + g/2(s t/S)²",
        "z_D(t) = zC + (√(zD−zC) − st√(2g)/2S)²", "zD - (s/S)t√(2g(zD-zC)) + gs²t²/2S²",
    ],
    "p_E_formula": [
        "patm − ρg(h + jh + (1 + K_strainer + K_valve)v²/2g)",
        "p_atm - ρgh(1+j) - 1/2ρv²(1 + K_crépine + K_vanne)",
        "patm - ρg(h(1+j) + v²/2g(1 + Kcrepine + Kvanne))",
        "patm - ρ.g.(h.(1+j) + v²/2.g.(1 + Kcrepine + Kvanne))",
        r"p_\text{atm} - \rho gh(1+j) - \tfrac12\rho v^2(1+K_{\text{crépine}}+K_\mathrm{vanne})",
        r"p_{atm}-\rho gh(1+j)-\rho\frac{V^2}{2}(1+K_{vanne}+K_{cr\acute{e}pine})",
    ],
}  # fmt: skip


@pytest.mark.parametrize(("key", "text"), [(k, text) for k in RIGHT for text in RIGHT[k]])
def test_any_equivalent_form_is_right_in_either_language_and_so_is_its_echo(key, text):
    for language in ("en", "fr"):
        found = mark(key, text, language)
        assert found.verdict == "correct", found
        assert mark(key, found.echo, language).verdict == "correct"


@pytest.mark.parametrize(
    ("key", "text", "mistake"),
    [
        ("v_formula", "√(gh)", "formula_factor"),
        ("v_formula", "1.4√(gh)", "formula_factor"),
        ("v_formula", "√(2.0001gh)", "formula_factor"),
        ("v_formula", "-√(2gh)", "formula_sign"),
        ("v_formula", "√(-2gh)", None),
        ("v_formula", "√(2gh)/0", None),
        ("Q_formula", "S1√(2gΔh)", "own:Q_formula:1"),
        ("Q_formula", "S1S2√(2gΔh/(S1²-S2²))", None),
        ("Q_formula", "S1S2√(2gΔh/(S1²+S2²))", "formula_sign"),
        ("Q_formula", "S2√(2gΔh/15)", None),  # right for the nominal areas alone
        ("H_formula", "dz + hL", "own:H_formula:1"),
        ("H_formula", "dz + v²/2g", "formula_term"),
        ("H_formula", "dz + v²/2g - hL", "formula_sign"),
        ("H_formula", "dz + v²/g + hL", "formula_factor"),
        ("H_formula", "dz + v²/2g + hs", None),
        ("v_C_formula", "√(2g(zB - zC))", None),
        ("p_A_formula", "patm + ρg(zD - zA)", "own:p_A_formula:1"),
        ("p_B_formula", "patm - ρg(zA - zC)", None),
        ("z_formula", "zC + (√(zD−zC) − S/s √(g/2) t)²", None),
        ("z_formula", "zD - s/S t√(2g(zD - zC))", None),
    ],
)
def test_a_wrong_formula_is_incorrect_and_its_slip_named(key, text, mistake):
    found = mark(key, text)
    assert (found.verdict, found.credit, found.mistake) == ("incorrect", 0, mistake)
    if mistake:
        exercise = bank(SLUGS.get(key, "siphon-draining"))
        assert "particular" not in pages.mistake_name(exercise, mistake, "en")


@pytest.mark.parametrize(
    ("key", "text", "words"),
    [
        ("v_formula", "", "empty"),
        ("v_formula", "√(2gz)", "“z” is not a symbol of this question. Use g and h."),
        ("v_formula", "√(2gh_1)", "“h_1” is not a symbol"),
        ("v_formula", "√(gh2)", "“h2” is not a symbol"),
        ("v_formula", "√(2g hauteur)", "“hauteur” is not a symbol"),
        ("Q_formula", "S1√(2gh)", "“h” is not a symbol of this question; did you mean Δh?"),
        ("p_A_formula", "patm + pg(zC-zA)", "“p” is not a symbol of this question; did you mean"),
        ("p_A_formula", "patm + pg(zC-zA)", "ρ"),
        ("v_formula", "sqrt(2*g*x)", "“x” is not a symbol of this question. Use g and h."),
        ("v_formula", "v_B", "not a symbol"),
        ("v_formula", "√(2gh", "never closed"),
        ("v_formula", "2gh", "wrong dimension"),
        ("v_formula", "√(2g + h)", "adds a length to an acceleration"),
        ("v_formula", "√(2*9.81*h)", "as its symbol"),
        ("v_formula", "√(20h)", "as its symbol"),
        ("v_formula", "10", "This is a number"),
        ("v_formula", "v² = √(2gh)", "left side"),
        ("v_formula", "2v = √(2gh)", "left side"),
        ("v_formula", "h = √(2gh)", "left side"),
        ("v_formula", "v = √(2gh) = 10", "one expression"),
        ("v_formula", "√(2gh)" + " " * 300, "longer than"),
        ("v_formula", "__import__('os')", "no meaning"),
        ("v_formula", "h^9^9^9^9", "dimension"),
        ("Q_formula", "d_1 S2", "not a symbol"),
        ("Q_formula", "S3", "not a symbol"),
        ("H_formula", "v²/g + dz/2g + hL", "each root in parentheses"),
        ("H_formula", "dz + 2", "adds a pure number to a length."),
    ],
)
def test_what_cannot_be_a_right_answer_is_unreadable_and_says_why(key, text, words):
    found = mark(key, text)
    assert found.verdict == "unreadable"
    assert words in found.message


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(
    ("key", "text", "verdicts"),
    [
        ("v_formula", "√4gh/2", {"√(4·g·h)/2": "incorrect", "√(4·g·h/2)": "correct"}),
        ("v_formula", "√8gh/2", {"√(8·g·h)/2": "correct", "√(8·g·h/2)": "incorrect"}),
        ("v_formula", "√3gh/2", {"√(3·g·h)/2": "incorrect", "√(3·g·h/2)": "incorrect"}),
        (
            "v_formula",
            "√(2gh) log(10)",
            {"√(2·g·h)·log10(10)": "correct", "√(2·g·h)·ln(10)": "incorrect"},
        ),
        (
            "v_formula",
            "√(8gh) sin 30",
            {"√(8·g·h)·sin(30 rad)": "incorrect", "√(8·g·h)·sin(30°)": "correct"},
        ),
        (
            "p_E_formula",
            "patm - ρg(h + jh + v²/2g(1+K_strainer)) - ρg v²/2gK_valve",
            {
                "p_atm − ρ·g·(h + j·h + (v²/(2·g))·(1 + {0})) − ρ·g·v²/(2·g·{1})": "incorrect",
                "p_atm − ρ·g·(h + j·h + (v²/(2·g))·(1 + {0})) − (ρ·g·v²/(2·g))·{1}": "correct",
            },
        ),
        (
            "Q_formula",
            "S1√2gΔh/(1-S1²/S2²)",
            {
                "S_1·√(2·g·Δh)/(1 − S_1²/S_2²)": "incorrect",
                "S_1·√(2·g·Δh/(1 − S_1²/S_2²))": "correct",
            },
        ),
    ],
)
def test_a_text_with_two_readings_is_asked_about_whichever_is_right(key, text, verdicts, language):
    fittings = {"en": ("K_strainer", "K_valve"), "fr": ("K_crépine", "K_vanne")}[language]
    verdicts = {reading.format(*fittings): verdict for reading, verdict in verdicts.items()}
    found = mark(key, text, language)
    assert (found.verdict, found.readings) == ("unreadable", tuple(verdicts))
    for reading, verdict in verdicts.items():
        assert reading in found.message
        assert mark(key, reading, language).verdict == verdict


def test_readings_of_equal_value_are_one():
    assert mark("v_formula", "√2gh/1").verdict == "correct"


def test_a_key_follows_the_rules_of_authors_where_a_student_would_be_asked():
    variant = written(write="√(g*h)*2^3/2/√8").variant()
    assert variant.mark({"f": "√(2gh)"})["f"].verdict == "correct"


@pytest.mark.slow
def test_no_text_makes_marking_or_typesetting_raise():
    pieces = [
        *"gh2()√^/*-+=²½ ._,;{}\\\0<|é٣①",
        "sqrt",
        "ln",
        "min",
        "if",
        "1e+308",
        "pi",
        "0",
        "⁻",
        *(
            "\\frac",
            "\\sqrt[",
            "]",
            "\\over",
            "\\text",
            "$",
            "sin",
            "log",
            "e^",
            "∛",
            "₁",
            "°",
            "30",
        ),
    ]
    random, variant = Random(0), bank("torricelli-tank").variant()
    aid = pages.fields(variant, "fr")[0].presenter.aid
    texts = ["".join(random.choices(pieces, k=random.randint(1, 9))) for _ in range(4000)]
    texts += [
        piece * (290 // len(piece)) + "h" for piece in ("√", "(", "g/", "g/2h ", "h^", "-", "g")
    ]
    verdicts = set()
    for text in texts:
        verdicts.add(variant.mark({"v_formula": text})["v_formula"].verdict)
        assert bool(aid(text).line_html or aid(text).cause) == bool(text.strip())
    assert verdicts >= {"unreadable"}


def test_the_typesetting_shows_the_reading():
    presenter = pages.fields(bank("water-tower").variant(), "en")[-1].presenter
    assert presenter.aid("v²/2g") == presenter.aid("v^2/(2*g)") != presenter.aid("(v^2/2)*g")


def test_the_typesetting_shows_both_readings_of_a_doubtful_text():
    aid = pages.fields(bank("torricelli-tank").variant(), "en")[0].presenter.aid
    first, second = aid("√gh/2").line_html.split("&nbsp;or&nbsp;")
    assert first.index("<mfrac>") < first.index("<msqrt>")
    assert second.index("<msqrt>") < second.index("<mfrac>")


def written(data=None, constraints=(), level="h", **keys):
    file = json.loads(
        source(line(tank(level), jet(0)), {"v": "speed(B)"}, data=data or {"h": "2 m"})
    )
    question = {"text": "?", "write": "sqrt(2*g*h)", "in_terms_of": ["g", "h"], "equals": "v"}
    file["questions"]["f"] = question | keys
    return solver.parse_exercise(json.dumps(file | {"constraints": constraints}, indent=1))


def test_a_key_may_have_any_raised_exponent():
    variant = written(write="sqrt(2*g*h⁴*h⁻³)").variant()
    assert variant.mark({"f": "√(2gh)"})["f"].verdict == "correct"


def test_another_case_is_refused_where_it_is_another_datum():
    marked = written({"h": "2 m", "H": "3 m"}).variant().mark({"f": "√(2gH)"})["f"]
    assert marked.message == "“H” is not a symbol of this question; did you mean h?"


def test_a_fixed_datum_varies_too_even_from_zero():
    data = {"h": "2 m", "z": "0 m", "k": "1"}
    keys = {"write": "sqrt(2*g*(k*h + z))", "in_terms_of": "g, h, z, k"}
    variant = written(data, level="k*h + z", **keys).variant()
    verdicts = [variant.mark({"f": t})["f"].verdict for t in ("√2g(kh+z)", "√2gkh", "√2g(h+z)")]
    assert verdicts == ["correct", "incorrect", "incorrect"]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"write": "sqrt(g*h)"}, "gives 4.429447, but the solution gives 6.264184"),
        ({"write": "2*g*h"}, "but a speed is expected"),
        ({"in_terms_of": ["g"]}, "h is not among the symbols"),
        ({"in_terms_of": ["g", "h", "w"]}, "no quantity named w"),
        ({"in_terms_of": ["g", "h", "v"]}, "cannot be one of its symbols"),
        ({"equals": "sqrt(2*g*h)"}, "names a step or a question"),
        ({"equals": ""}, "needs the step or question that it must equal$"),
        ({"in_terms_of": []}, "needs the symbols that it is in terms of$"),
        ({"write": "", "equals": ""}, "needs the right formula and the step"),
        ({"find": "speed(B)"}, "find has no use"),
        ({"write": "sqrt(19.62[m/s2]*h)"}, "could not type"),
        ({"where": {"sqrt": "h"}}, "already used"),
    ],
)
def test_a_faulty_key_is_refused(keys, cause):
    with pytest.raises(solver.InvalidExercise, match=cause):
        written(**keys)


def test_the_checks_catch_a_key_that_holds_for_the_nominal_data_alone():
    assert not check(written(), 3).errors
    exercise = written({"h": "2 m", "a": "2 m"}, write="sqrt(2*g*a)", in_terms_of=["g", "a"])
    (error,) = check(exercise, 3).errors
    assert "but the solution gives" in error.cause("en")
    assert '"write"' in exercise.source.splitlines()[error.line - 1]


def test_the_checks_catch_a_symbol_that_cannot_vary():
    (error,) = check(written(constraints=[{"that": "h = 2[m]"}]), 3).errors
    assert "in which h varies" in error.cause("en")


def test_a_formula_changes_no_other_mark():
    variant, numbers = bank("torricelli-tank").variant(), {"v_B": "7.07", "Q": "7.07"}
    beside = variant.mark(numbers | {"v_formula": "√(gh)"})
    assert {key: beside[key] for key in numbers} == variant.mark(numbers)
    assert list(beside) == ["v_formula", "v_B", "Q"]
